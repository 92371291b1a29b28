"""`checker check` on a folder, a pattern or several files."""

from collections.abc import Sequence
from pathlib import Path

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

from checker.batch import outputs
from checker.batch.buildings import Job, check_buildings
from checker.batch.finding_files import find_schedules, report_stems
from checker.batch.portfolio import Portfolio
from checker.language.loader import load_pack
from checker.reports.outputs import protect
from checker.reports.terminal import say_written
from checker.request import Request


def audit_many(
    arguments: Sequence[str], request: Request, together: Sequence[Path], folder: Path | None, formats: Sequence[str]
) -> int:
    """`together` receive all the buildings' results; `folder` a report for each, and the portfolio summary."""
    if request.code:
        load_pack(request.code)  # a wrong name is a fault of the call, to be said once
    side_inputs = [*request.forces, *filter(None, [request.review])]
    found = find_schedules(arguments, side_inputs)
    summaries = (
        [folder / f"portfolio.{ending}" for ending in ("xlsx", "html") if ending == "xlsx" or ending in formats]
        if folder
        else []
    )
    for path in (*together, *summaries):
        protect(path, [*found.schedules.values(), *side_inputs])
    endings, stems = {path.suffix.lower() for path in together}, report_stems(found.schedules)
    jobs = [
        Job(
            label,
            path,
            request,
            reports=tuple(folder / f"{stems[label]}.{ending}" for ending in formats) if folder else (),
            keeps_checks=bool(endings & {".csv", ".xlsx"}),
            keeps_document=".json" in endings,
        )
        for label, path in found.schedules.items()
    ]
    console = Console(stderr=True)
    columns = (BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    # Refreshed by hand: a refreshing thread must not be running when the workers are forked.
    with Progress(
        *columns, console=console, transient=True, auto_refresh=False, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task("", total=len(jobs))
        buildings = check_buildings(jobs, lambda: bar.update(task, advance=1, refresh=True))
    portfolio = Portfolio(buildings, found.passed_over, request)
    outputs.show(portfolio)
    for path in (*together, *summaries):
        outputs.write(portfolio, path, with_checks=path in together)
        say_written(path, request.language)
    return portfolio.exit_status
