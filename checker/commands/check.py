"""`checker check`."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from checker.commands.options import annotate_option, output_option, reading_options, said
from checker.errors import CheckerError
from checker.request import Request
from checker.text import Text


@click.command(
    "check",
    help=said(
        "Verifica planillas, o carpetas de ellas, contra un reglamento.",
        "Checks schedules, or folders of them, against a code.",
    ),
)
@click.argument("schedules", metavar="SCHEDULE...", nargs=-1, required=True)
@reading_options
@output_option
@click.option(
    "--all-cases", is_flag=True, help=said("Todos los casos, no solo el peor.", "Every case, not just the worst.")
)
@click.option("--only", metavar="GLOB", multiple=True, help=said("Solo estas verificaciones.", "Only these checks."))
@click.option(
    "--skip", metavar="GLOB", multiple=True, help=said("Omite estas verificaciones.", "Leaves these checks out.")
)
@click.option(
    "--review",
    type=click.Path(path_type=Path),
    help=said("Archivo de revisión con los hallazgos aceptados.", "A review file with the accepted findings."),
)
@annotate_option
@click.option(
    "--out-dir",
    type=click.Path(file_okay=False, path_type=Path),
    help=said(
        "Carpeta para un informe por planilla y el resumen.", "A folder for a report per schedule, and the summary."
    ),
)
@click.option(
    "--format",
    "formats",
    type=click.Choice(["xlsx", "csv", "json", "html"]),
    multiple=True,
    help=said("De los informes en --out-dir; por omisión, xlsx.", "Of the reports in --out-dir; by default xlsx."),
)
def command(
    schedules: tuple[str, ...],
    request: Request,
    outputs: tuple[Path, ...],
    annotate: Path | None,
    out_dir: Path | None,
    formats: tuple[str, ...],
    **choices: Any,
) -> int:
    from checker.batch.finding_files import is_one_file
    from checker.reports.outputs import require_format

    request = replace(request, **choices)
    for output in outputs:
        require_format(output)
    if formats and not out_dir:
        raise CheckerError(Text("--format va con --out-dir", "--format goes with --out-dir"))
    if is_one_file(schedules) and not out_dir:
        return _check_one(Path(schedules[0]), request, outputs, annotate)
    if annotate:
        raise CheckerError(
            Text(
                "--annotate va con una sola planilla, sin --out-dir",
                "--annotate goes with one schedule, without --out-dir",
            )
        )
    from checker.batch.run import audit_many

    return audit_many(schedules, request, outputs, out_dir, formats or ("xlsx",))


def _check_one(schedule: Path, request: Request, outputs: tuple[Path, ...], annotate: Path | None) -> int:
    from checker import pipeline
    from checker.reports import terminal
    from checker.reports.outputs import protect, write_report

    for output in outputs:
        protect(output, [schedule])
    if annotate:
        from checker.reports.annotate import require_output, write_annotated

        require_output(annotate, schedule)
        if annotate.resolve() in {output.resolve() for output in outputs}:
            raise CheckerError(Text("-o y --annotate nombran el mismo archivo", "-o and --annotate name the same file"))
    report = pipeline.run(schedule, request)
    terminal.show(report)
    for output in outputs:
        write_report(report, output)
        terminal.say_written(output, request.language)
    if annotate:
        for loss in write_annotated(report, annotate):
            terminal.Screen(request.language).say(loss, style="yellow")
        terminal.say_written(annotate, request.language)
    return report.exit_status
