"""`checker workbook`."""

from pathlib import Path

import click

from checker.commands.options import reading_options, said
from checker.errors import CheckerError
from checker.request import Request
from checker.text import Text

_NEEDS_CODE = Text("sin planilla hace falta --code", "without a schedule, --code is needed")
_NEEDS_SCHEDULE = Text(
    "--set, --forces y --settings van con una planilla", "--set, --forces and --settings go with a schedule"
)
_SHEET = Text("{k}: {r} fila(s), {c} verificaciones", "{k}: {r} row(s), {c} checks")
_STORED = Text(", {n} con un valor que no es fórmula", ", {n} with a value that is no formula")


@click.command(
    "workbook",
    help=said(
        "Escribe un libro que verifica con fórmulas, sin macros. Sin planilla, la plantilla en blanco.",
        "Writes a workbook that checks by formulas, with no macros. Without a schedule, the blank template.",
    ),
)
@click.argument("schedule", required=False, type=click.Path(path_type=Path))
@reading_options
@click.option(
    "--kind",
    "kinds",
    metavar="KIND",
    multiple=True,
    help=said(
        "Hoja en blanco de este tipo; en una plantilla, solo esas.",
        "A blank sheet of this kind; in a template, only those.",
    ),
)
@click.option(
    "-o", "--output", metavar="OUT", required=True, type=click.Path(path_type=Path), help=said("Un .xlsx.", "An .xlsx.")
)
def command(schedule: Path | None, request: Request, kinds: tuple[str, ...], output: Path) -> int:
    from checker import pipeline
    from checker.language.loader import load_pack
    from checker.reports import summary, words
    from checker.reports.live.book import require_output, template, write_live
    from checker.reports.terminal import Screen

    require_output(output)
    if schedule:
        members = pipeline.read(schedule, request)
        for pack in dict.fromkeys(block.pack for block in members.blocks if block.pack and kinds):
            present = {block.kind for block in members.blocks}
            members.blocks += [block for block in template(pack, kinds).blocks if block.kind not in present]
    elif not request.code:
        raise CheckerError(_NEEDS_CODE)
    elif request.values or request.forces or request.settings:
        raise CheckerError(_NEEDS_SCHEDULE)
    else:
        members = template(load_pack(request.code), kinds)
    tables = write_live(members, output, request.language)
    screen = Screen(request.language)
    screen.say(Text("Se escribió {p}", "Wrote {p}").format(p=output), style="bold")
    for model in (table.model for table in tables):
        line = _SHEET.format(k=summary.kind_title(model.block), r=len(model.block), c=len(model.checks))
        stored = sum(check.stored for check in model.checks)
        screen.say(line, _STORED.format(n=stored) if stored else "", indent=2)
    screen.listing(words.NOTICES, [Text.join(": ", filter(None, [n.where, n.message])) for n in members.notices])
    return 0
