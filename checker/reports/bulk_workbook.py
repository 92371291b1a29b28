"""A workbook whose long tables are written as XML directly.

XlsxWriter lays out the sheets, styles and print set-up, but spends several microseconds on a cell. A results table
repeats few distinct cells many times, so here each is spelt once and the rows are joined from those pieces.
"""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np
import pandas as pd
import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from checker.engine.values import Numbers

SHEET_ROWS = 1_048_576
_LONGEST_TEXT = 32_767
_ROWS_AT_A_TIME = 20_000
_STRINGS = "xl/sharedStrings.xml"
# What XML cannot hold, and text that Excel would take for its own escape of that.
_NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


@dataclass(frozen=True)
class Cells:
    """A column. Numbers stay numbers, text stays text, and NaN is blank."""

    values: Any
    formats: Sequence[Any]
    format_numbers: Numbers = 0  # for each row, or for all, an index into `formats`
    in_place_of_blank: Sequence[str] = ()  # by format number


class BulkWorkbook:
    def __init__(self, role: str) -> None:
        """`role` marks the file as this program's own, so that it is never taken for a schedule."""
        self._skeleton = io.BytesIO()
        options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        self.book = xlsxwriter.Workbook(self._skeleton, options)
        self.book.set_custom_property("concrete-checker", role)
        self._tables: dict[str, tuple[int, Sequence[Cells], Numbers]] = {}
        self._strings: dict[str, int] = {}
        self._strings_before = 0

    def fill(self, sheet: Any, first_row: int, columns: Sequence[Cells], heights: Numbers) -> None:
        """The columns go from `first_row` down; nothing else may stand there or below. A height of 0 is the usual."""
        if len(columns[0].values):
            # A row of samples, which shows what number XlsxWriter gives each format.
            for index, sample in enumerate(_distinct_formats(columns)):
                sheet.write_blank(first_row, index, None, sample)
            self._tables[f"xl/worksheets/sheet{sheet.index + 1}.xml"] = first_row, columns, heights

    def save(self, path: Path) -> None:
        self.book.close()
        with ZipFile(self._skeleton) as skeleton, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
            strings = skeleton.read(_STRINGS).decode()
            self._strings_before = strings.count("<si>")
            for name in skeleton.namelist():
                if name in self._tables:
                    with archive.open(name, "w") as part:
                        for piece in self._sheet(skeleton.read(name).decode(), *self._tables[name]):
                            part.write(piece.encode())
                elif name != _STRINGS:
                    archive.writestr(name, skeleton.read(name))
            added = "".join(f'<si><t xml:space="preserve">{xml_text(text)}</t></si>' for text in self._strings)
            strings = re.sub(r' count="\d+" uniqueCount="\d+"', "", strings, count=1)
            archive.writestr(_STRINGS, strings.replace("</sst>", added + "</sst>"))

    def _sheet(self, xml: str, first_row: int, columns: Sequence[Cells], heights: Numbers) -> Iterator[str]:
        start, end, count = xml.index(f'<row r="{first_row + 1}"'), xml.index("</sheetData>"), len(columns[0].values)
        styles = dict(zip(_distinct_formats(columns), re.findall(r'<c [^>]*s="(\d+)"', xml[start:end]), strict=True))
        corner = xl_rowcol_to_cell(first_row + count - 1, len(columns) - 1)
        yield re.sub(r'<dimension ref="[^"]*"', f'<dimension ref="A1:{corner}"', xml[:start], count=1)
        spelt = [self._spelt(column, styles) for column in columns]
        for top in range(0, count, _ROWS_AT_A_TIME):
            bottom = min(top + _ROWS_AT_A_TIME, count)
            openings = [
                f'<row r="{row}" ht="{height}" customHeight="1">' if height else f'<row r="{row}">'
                for row, height in enumerate(heights[top:bottom].tolist(), first_row + 1 + top)
            ]
            cells = (pieces[numbers[top:bottom]].tolist() for pieces, numbers in spelt)
            yield "</row>".join(map("".join, zip(openings, *cells, strict=True))) + "</row>"
        yield xml[end:]

    def _spelt(self, column: Cells, styles: dict[Any, str]) -> tuple[Numbers, Numbers]:
        """The XML of each distinct cell, and which of them each row holds."""
        codes, distinct = pd.factorize(pd.Series(column.values))
        values = [None, *distinct.tolist()]
        numbers, pairs = pd.factorize((codes + 1) * len(column.formats) + column.format_numbers)
        pieces = []
        for pair in pairs.tolist():
            code, format_number = divmod(pair, len(column.formats))
            value, style = values[code], styles[column.formats[format_number]]
            if value is None and column.in_place_of_blank:
                value = column.in_place_of_blank[format_number]
            if value is None or value == "":
                pieces.append(f'<c s="{style}"/>')
            elif isinstance(value, str):
                index = self._strings_before + self._strings.setdefault(value, len(self._strings))
                pieces.append(f'<c s="{style}" t="s"><v>{index}</v></c>')
            else:
                pieces.append(f'<c s="{style}"><v>{value:.10g}</v></c>')
        return np.array(pieces, object), numbers.astype(np.int32)


def _distinct_formats(columns: Sequence[Cells]) -> list[Any]:
    return list(dict.fromkeys(sample for column in columns for sample in column.formats))


def xml_text(text: str) -> str:
    text = text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 1] + "…"
    return escape(_NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", text))
