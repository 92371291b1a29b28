"""`checker explain`."""

from dataclasses import replace
from pathlib import Path

import click

from checker.commands.options import reading_options, said
from checker.request import Request


@click.command(
    "explain",
    help=said("Muestra el cálculo de un elemento, paso a paso.", "Shows the working for one member, step by step."),
)
@click.argument("schedule", type=click.Path(path_type=Path))
@click.argument("member")
@click.option("--level", help=said("Nivel, si el nombre se repite.", "The level, where the name recurs."))
@click.option(
    "--only", "checks", metavar="GLOB", multiple=True, help=said("Solo estas verificaciones.", "Only these checks.")
)
@click.option("--case", help=said("Este caso o parte, en lugar del peor.", "This case or part, in place of the worst."))
@reading_options
def command(
    schedule: Path, member: str, level: str | None, checks: tuple[str, ...], case: str | None, request: Request
) -> None:
    from checker import pipeline
    from checker.sheets import printout, selection

    request = replace(request, all_cases=case is not None)
    report = pipeline.check_schedule(selection.narrowed(pipeline.read(schedule, request), member, level), request)
    # One name may stand for members of two kinds, or under two codes.
    sheets = selection.lines_to_explain(report, checks, case)
    for place, (number, lines) in enumerate(sheets.items()):
        if place:
            click.echo()
        printout.show_sheet(report, number, lines, whole=not checks and case is None)
