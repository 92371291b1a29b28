"""Picks the format by the file's ending, and writes it whole or not at all."""

import importlib
import re
from collections.abc import Iterable
from pathlib import Path

from checker.errors import CheckerError
from checker.files import atomic_output, refuse_overwriting
from checker.reports.report import Report
from checker.schedule.opening import own_output_role
from checker.text import Text

# Each module has `write(report, path)`.
_WRITERS = {".xlsx": "workbook", ".csv": "csv_table", ".json": "json_results", ".html": "page"}
# A zipped or compound workbook, or a line of three cells or more with another after it.
_TABLE = re.compile(rb"\APK\x03\x04|\A\xd0\xcf\x11\xe0|[,;\t|][^,;\t|\r\n]*[,;\t|][^,;\t|\r\n]*[\r\n]\s*\S")


def require_format(path: Path) -> None:
    if path.suffix.lower() not in _WRITERS:
        cause = Text("{p}: la salida debe terminar en {e}", "{p}: an output must end in {e}")
        raise CheckerError(cause.format(p=path, e=", ".join(_WRITERS)))


def protect(path: Path, inputs: Iterable[Path]) -> None:
    """Refuses an input, and any table but one of our reports: it may be a schedule that this run does not read."""
    refuse_overwriting(path, inputs)
    if path.suffix.lower() in (".xlsx", ".csv") and _holds_a_table(path) and own_output_role(path) != "report":
        cause = Text(
            "{p}: ya existe y no es un informe de este programa; elija otro nombre",
            "{p}: exists and is not one of this program's reports; choose another name",
        )
        raise CheckerError(cause.format(p=path))


def _holds_a_table(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return _TABLE.search(file.read(65_536)) is not None
    except OSError:
        return False


def write_report(report: Report, path: Path) -> None:
    require_format(path)
    protect(path, (source.path for source in report.results.schedule.sources))
    writer = importlib.import_module(f"checker.reports.{_WRITERS[path.suffix.lower()]}")
    with atomic_output(path) as temporary:
        writer.write(report, temporary)
