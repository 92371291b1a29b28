"""Picks the format by the file's ending, and writes it whole or not at all."""

import importlib
from pathlib import Path
from typing import TYPE_CHECKING

from checker.errors import CheckerError
from checker.files import atomic_output, refuse_overwriting
from checker.text import Text

if TYPE_CHECKING:
    from checker.reports.report import Report

# Each module has `write(report, path)`.
_WRITERS = {".xlsx": "workbook", ".csv": "csv_table", ".json": "json_results", ".html": "page"}


def require_format(path: Path) -> None:
    if path.suffix.lower() not in _WRITERS:
        cause = Text("{p}: la salida debe terminar en {e}", "{p}: an output must end in {e}")
        raise CheckerError(cause.format(p=path, e=", ".join(_WRITERS)))


def write_report(report: "Report", path: Path) -> None:
    require_format(path)
    refuse_overwriting(path, (source.path for source in report.results.schedule.sources))
    writer = importlib.import_module(f"checker.reports.{_WRITERS[path.suffix.lower()]}")
    with atomic_output(path) as temporary:
        writer.write(report, temporary)
