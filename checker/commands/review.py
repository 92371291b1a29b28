"""`checker review`."""

from pathlib import Path

import click

from checker.commands.options import reading_options, said
from checker.request import Request
from checker.text import Text


@click.command(
    "review",
    help=said("Lista los hallazgos en un archivo de revisión.", "Lists the findings in a review file."),
)
@click.argument("schedule", type=click.Path(path_type=Path))
@click.argument("review", metavar="REVIEW.xlsx", type=click.Path(path_type=Path))
@reading_options
def command(schedule: Path, review: Path, request: Request) -> None:
    from checker import pipeline
    from checker.engine.audit import audit
    from checker.files import refuse_overwriting
    from checker.reports.report import Report
    from checker.reports.terminal import Screen
    from checker.review.decisions import list_findings

    results = audit(pipeline.read(schedule, request))
    refuse_overwriting(review, (source.path for source in results.schedule.sources))
    added = list_findings(Report(results, request.language), review)
    done = Text(
        "{p}: {n} hallazgo(s) nuevo(s). Complete decisión, revisor y motivo, y verifique con --review.",
        "{p}: {n} new finding(s). Fill in decision, reviewer and reason, then check with --review.",
    )
    Screen(request.language).say(done.format(p=review, n=added))
