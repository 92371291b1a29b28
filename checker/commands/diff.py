"""`checker diff`."""

from pathlib import Path

import click

from checker.commands.options import reading_options, said
from checker.errors import CheckerError
from checker.request import Request
from checker.text import Text


@click.command(
    "diff", help=said("Compara dos planillas o dos resultados JSON.", "Compares two schedules or two JSON results.")
)
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
@reading_options
@click.option(
    "-o",
    "--output",
    metavar="OUT",
    type=click.Path(path_type=Path),
    help=said("Todos los cambios, en .xlsx o .csv.", "Every change, as .xlsx or .csv."),
)
def command(old: Path, new: Path, request: Request, output: Path | None) -> int:
    from checker.reports import changes
    from checker.reports.outputs import protect
    from checker.review.diff import changed_packs, compare, load_revision

    if output:
        if output.suffix.lower() not in (".xlsx", ".csv"):
            raise CheckerError(
                Text("{p}: debe terminar en .xlsx o .csv", "{p}: must end in .xlsx or .csv").format(p=output)
            )
        protect(output, [old, new, *request.forces])
    before, after = load_revision(old, request), load_revision(new, request)
    table = compare(before, after)
    changes.show(table, changed_packs(before, after), request.language)
    if output:
        changes.write(table, output, request.language)
    kinds = set(table["change"])
    return 1 if "newly_fails" in kinds else 3 if "no_longer_checked" in kinds else 0
