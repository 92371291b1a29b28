"""The review file: a workbook with a row for each finding, in which a reviewer writes decisions."""

import hashlib
import io
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from python_calamine import load_workbook

from checker.errors import CheckerError
from checker.files import atomic_output
from checker.reports import words
from checker.schedule.spelling import as_text
from checker.schedule.table import Place, Source
from checker.text import LANGUAGES, Language, Text

# With their widths.
COLUMNS = {
    "level": 9,
    "member": 13,
    "clause": 16,
    "title": 38,
    "verdict": 13,
    "utilisation": 12,
    "decision": 14,
    "reviewer": 24,
    "reason": 56,
    "date": 12,
    "check": 27,
    "fingerprint": 30,
}
REJECTED = Text("RECHAZADO", "REJECTED")
_TO_FILL = ("decision", "reviewer", "reason", "date")
_REQUIRED = ("level", "member", "check", "fingerprint", "decision", "reviewer", "reason")
_BY_HEADER = {
    header.lower(): name for name in COLUMNS for header in (name, *map(words.HEADERS[name].__getitem__, LANGUAGES))
}
_MOST_BYTES = 50_000_000


@dataclass(frozen=True)
class ReviewRow:
    where: str
    cells: Mapping[str, str]

    @property
    def finding(self) -> tuple[str, str, str]:
        return self.cells["level"], self.cells["member"], self.cells["check"]


@dataclass(frozen=True)
class ReviewFile:
    source: Source
    sheet: str
    headers: Sequence[str | None]  # the name of each column that is ours
    rows: Sequence[ReviewRow]


def _refusal(path: Path, cause: Text) -> CheckerError:
    return CheckerError(Text.join(": ", [str(path), cause]))


def read_review(path: Path) -> ReviewFile:
    not_ours = Text(
        "no es un archivo de revisión; se crea con `checker review PLANILLA REVISION.xlsx`",
        "is not a review file; one is made by `checker review SCHEDULE REVIEW.xlsx`",
    )
    try:
        if path.stat().st_size > _MOST_BYTES:
            raise _refusal(path, not_ours)
        content = path.read_bytes()
    except OSError as fault:
        raise _refusal(path, Text("no se puede leer ({w})", "cannot be read ({w})").format(w=fault.strerror)) from None
    source = Source(path, hashlib.sha256(content).hexdigest(), "review")
    for sheet, grid in _sheets(content):
        for top, cells in enumerate(grid):
            headers = [_BY_HEADER.get(as_text(cell).lower()) for cell in cells]
            if set(_REQUIRED) <= set(headers):
                rows = [
                    ReviewRow(
                        f"{Place(path.name, sheet).cell(number)} {number}:{number}",
                        {name: as_text(cell) for name, cell in zip(headers, row, strict=True) if name},
                    )
                    for number, row in enumerate(grid[top + 1 :], top + 2)
                ]
                return ReviewFile(source, sheet, headers, rows)
    raise _refusal(path, not_ours)


def _sheets(content: bytes) -> Iterator[tuple[str, list[list[Any]]]]:
    try:
        book = load_workbook(io.BytesIO(content))
        grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except Exception:
        return
    yield from grids.items()


def add_rows(path: Path, existing: ReviewFile | None, rows: Sequence[Mapping[str, Any]], language: Language) -> None:
    """Rows are only ever added, so that no decision is lost."""
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Alignment, PatternFill
    from openpyxl.worksheet.datavalidation import DataValidation

    book = openpyxl.load_workbook(path) if existing else _blank_book(language)
    sheet, headers = (book[existing.sheet], existing.headers) if existing else (book.worksheets[0], list(COLUMNS))
    choice = DataValidation(
        type="list", formula1=f'"{words.ACCEPTED[language]},{REJECTED[language]}"', allow_blank=True
    )
    first, decision = sheet.max_row + 1, headers.index("decision") + 1
    for number, row in enumerate(rows, first):
        for column, name in enumerate(headers, 1):
            cell, value = sheet.cell(number, column), row.get(name or "")
            cell.alignment = Alignment(vertical="top", wrap_text=True)
            if isinstance(value, str):
                cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
                cell.data_type, cell.number_format = "s", "@"
            elif value is not None:
                cell.value, cell.number_format = value, "0.000"
            if name in _TO_FILL:
                cell.fill = PatternFill("solid", fgColor="FFF9DB")
    if rows:
        choice.add(f"{sheet.cell(first, decision).coordinate}:{sheet.cell(sheet.max_row, decision).coordinate}")
        sheet.add_data_validation(choice)
    if not existing or sheet.auto_filter.ref:
        sheet.auto_filter.ref = (
            f"{(sheet.auto_filter.ref or 'A1').partition(':')[0]}:{sheet.dimensions.partition(':')[2]}"
        )
    with atomic_output(path) as temporary:
        book.save(temporary)


def _blank_book(language: Language) -> Any:
    import openpyxl
    from openpyxl.packaging.custom import StringProperty
    from openpyxl.styles import Font, PatternFill

    book: Any = openpyxl.Workbook()
    book.custom_doc_props.append(StringProperty(name="concrete-checker", value="review"))
    sheet = book.active
    sheet.title, sheet.freeze_panes = words.ROLES["review"][language], "C2"
    for column, (name, width) in enumerate(COLUMNS.items(), 1):
        cell = sheet.cell(1, column, words.HEADERS[name][language])
        cell.font, cell.fill = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="1F3448")
        sheet.column_dimensions[cell.column_letter].width = width
    return book
