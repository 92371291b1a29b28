"""`checker check`."""

from dataclasses import replace
from pathlib import Path

import click

from checker.commands.options import reading_options, said
from checker.request import Request


@click.command("check", help=said("Verifica planillas contra un reglamento.", "Checks schedules against a code."))
@click.argument("schedules", metavar="SCHEDULE...", nargs=-1, required=True)
@reading_options
@click.option(
    "-o",
    "--output",
    "outputs",
    metavar="OUT",
    type=click.Path(path_type=Path),
    multiple=True,
    help=said("Informe: .xlsx, .csv, .json o .html.", "A report: .xlsx, .csv, .json or .html."),
)
@click.option(
    "--all-cases", is_flag=True, help=said("Todos los casos, no solo el peor.", "Every case, not just the worst.")
)
@click.option("--only", metavar="GLOB", multiple=True, help=said("Solo estas verificaciones.", "Only these checks."))
@click.option(
    "--skip", metavar="GLOB", multiple=True, help=said("Omite estas verificaciones.", "Leaves these checks out.")
)
def command(
    schedules: tuple[str, ...],
    request: Request,
    outputs: tuple[Path, ...],
    all_cases: bool,
    only: tuple[str, ...],
    skip: tuple[str, ...],
) -> int:
    from checker import pipeline
    from checker.reports import terminal
    from checker.reports.outputs import require_format, write_report

    request = replace(request, all_cases=all_cases, only=only, skip=skip)
    for output in outputs:
        require_format(output)
    report = pipeline.run(Path(schedules[0]), request)
    terminal.show(report)
    for output in outputs:
        write_report(report, output)
    return report.exit_status
