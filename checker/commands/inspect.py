"""`checker inspect`: how a file is read, and a settings file in which to correct it."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

import click

from checker.commands.options import reading_options, said
from checker.errors import CheckerError
from checker.request import Request
from checker.text import Text

if TYPE_CHECKING:
    from checker.reports.terminal import Screen
    from checker.schedule.table import Schedule

_LONGEST_SAMPLE = 24


@click.command(
    help=said(
        "Muestra cómo se lee una planilla, y escribe un checker.yaml para corregirlo.",
        "Show how a schedule is read, and write a checker.yaml to correct it in.",
    )
)
@click.argument("file", type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    help=said(
        "Dónde escribir los ajustes; por omisión, junto a la planilla.",
        "Where to write the settings; by default beside the schedule.",
    ),
)
@click.option("--no-write", is_flag=True, help=said("No escribe los ajustes.", "Do not write the settings."))
@reading_options
def command(file: Path, output: Path | None, no_write: bool, request: Request) -> None:
    from checker.pipeline import read
    from checker.reports.terminal import Screen
    from checker.schedule.read import NoMembersError
    from checker.schedule.settings import SETTINGS_NAME

    try:
        schedule = read(file, request)
    except NoMembersError as fault:
        if not fault.holds_forces:
            raise
        schedule = fault.schedule
    screen = Screen(request.language)
    _show_tables(screen, schedule)
    lacking = _show_gaps(screen, schedule)
    target = output or request.settings or file.parent / SETTINGS_NAME
    if no_write:
        return
    if target.exists():
        kept = Text(
            "{p} ya existe y no se modifica; -o escribe uno nuevo en otro lugar",
            "{p} exists and is left as it is; -o writes a new one elsewhere",
        )
        if output:
            raise CheckerError(kept.format(p=target))
        screen.heading(kept.format(p=target), style="")
        return
    _write_settings(target, schedule, request, lacking)
    screen.heading(Text("Corrija lo que haga falta en {p}", "Correct whatever is wrong in {p}").format(p=target))


def _show_tables(screen: "Screen", schedule: "Schedule") -> None:
    for table in schedule.tables:
        screen.heading(Text.join(": ", [table.where, table.summary]))
        widest = min(max(len(column.header) for column in table.columns), 40)
        for column in table.columns:
            sample = (
                column.sample if len(column.sample) <= _LONGEST_SAMPLE else column.sample[: _LONGEST_SAMPLE - 1] + "…"
            )
            start = f"{column.letters:>2}  {column.header:<{widest}}  {sample:<{_LONGEST_SAMPLE}}  "
            screen.say(start, column.outcome, style="" if column.read else "yellow", indent=2)


def _show_gaps(screen: "Screen", schedule: "Schedule") -> dict[str, Text]:
    """Prints what is unreadable, missing or left out, and returns the titles of the missing fields."""
    import numpy as np

    from checker.engine.audit import audit
    from checker.engine.notes import unreadable_cell
    from checker.reports.summary import missing_inputs

    faults = []
    gaps: list[Text] = []
    lacking: dict[str, Text] = {}
    for block in schedule.blocks:
        faults += [finding.note for finding in block.findings]
        for column in block.columns.values():
            for problem in np.unique(column.problem[column.problem >= 0]):
                rows = np.flatnonzero(column.problem == problem)
                others = len(np.unique(column.place[rows].astype(np.int64) << 32 | column.row[rows])) - 1
                more = Text(" (y {n} más)", " (and {n} more)").format(n=others) if others else ""
                faults.append(Text.join("", [unreadable_cell(column, int(rows[0])), more]))
    if schedule.blocks:
        results = audit(schedule)
        gaps = missing_inputs(results)
        fields = (gap.kind.fields[name] for gap in results.missing_inputs for name in gap.fields)
        lacking = {field.name: field.title for field in fields if not field.force}
    notices = [Text.join(": ", [notice.where, notice.message]) for notice in schedule.notices]
    for title, items in (
        (Text("Lo que impide aprobar", "What keeps members from passing"), faults),
        (
            Text(
                "Datos que faltan",
                "What is missing",
            ),
            gaps,
        ),
        (Text("Lo que se decidió o se omitió", "What was settled or left out"), notices),
    ):
        screen.listing(title, list(dict.fromkeys(items)), most=len(items))
    return lacking


def _write_settings(target: Path, schedule: "Schedule", request: Request, lacking: dict[str, Text]) -> None:
    from checker.files import atomic_output
    from checker.schedule.template import settings_text

    def relative(path: Path) -> str:
        try:
            return Path(os.path.relpath(path, target.parent)).as_posix()
        except ValueError:  # on another drive
            return path.resolve().as_posix()

    code = relative(Path(request.code)) if request.code and Path(request.code).is_dir() else request.code
    text = settings_text(
        schedule, code, request.values, lacking, [relative(path) for path in request.forces], request.language
    )
    with atomic_output(target) as temporary:
        temporary.write_text(text, encoding="utf-8")
