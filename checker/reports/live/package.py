"""The live workbook's file.

A column has one formula, so its rows are written as a shared formula, which XlsxWriter cannot do: the file is
several times smaller and quicker to write.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape
from zipfile import ZipFile

from xlsxwriter.utility import xl_col_to_name

from checker.reports import seal
from checker.reports.bulk_workbook import xml_text
from checker.reports.live.formulas import in_row
from checker.reports.live.inputs import Typed
from checker.reports.live.layout import HEADER_ROWS, Column, Table
from checker.reports.sheet_layout import Layout
from checker.text import Language


class LivePackage(Layout):
    def __init__(self, language: Language) -> None:
        super().__init__(language, role="live")
        self.book.set_custom_property(seal.PROPERTY, seal.UNSEALED)
        self._live: dict[str, Table] = {}

    def fill_live(self, sheet: Any, table: Table, styles: Sequence[Any]) -> None:
        # A row of samples, which shows what number XlsxWriter gives each column's format.
        for place, style in enumerate(styles):
            sheet.write_blank(HEADER_ROWS, place, None, style)
        self._live[f"xl/worksheets/sheet{sheet.index + 1}.xml"] = table

    def save(self, path: Path) -> None:
        self.book.close()
        with ZipFile(self._skeleton) as skeleton:
            sheets = {name: _filled(skeleton.read(name).decode(), table) for name, table in self._live.items()}
            seal.write_sealed(skeleton, sheets, path)


def _filled(xml: str, table: Table) -> Iterator[str]:
    start = xml.index(f'<row r="{HEADER_ROWS + 1}"')
    end = xml.index("</row>", start) + len("</row>")
    styles = re.findall(r'<c [^>]*s="(\d+)"', xml[start:end])
    shared = accumulate((bool(column.formula) and not column.array for column in table.columns), initial=0)
    columns = [
        _cells(column, xl_col_to_name(place), style, next(shared), table.height)
        for place, (column, style) in enumerate(zip(table.columns, styles, strict=True))
    ]
    yield xml[:start]
    for row, cells in enumerate(zip(*columns, strict=True), HEADER_ROWS + 1):
        yield f'<row r="{row}">{"".join(cells)}</row>'
    yield xml[end:]


def _cells(column: Column, letters: str, style: str, number: int, height: int) -> Iterator[str]:
    for index in range(height):
        row = HEADER_ROWS + 1 + index
        value = column.values[index] if index < len(column.values) else None
        opening = f'<c r="{letters}{row}" s="{style}"'
        if not column.formula:
            yield opening + _constant(value)
            continue
        if column.array:
            formula = f'<f t="array" ref="{letters}{row}">{escape(in_row(column.formula, row))}</f>'
        elif index:
            formula = f'<f t="shared" si="{number}"/>'
        else:
            area = f"{letters}{row}:{letters}{row + height - 1}"
            formula = f'<f t="shared" ref="{area}" si="{number}">{escape(in_row(column.formula, row))}</f>'
        if isinstance(value, float):
            yield f"{opening}>{formula}<v>{value!r}</v></c>"
        else:
            yield f'{opening} t="str">{formula}<v>{xml_text(value) if value else ""}</v></c>'


def _constant(value: Typed) -> str:
    if value is None:
        return "/>"
    if isinstance(value, str):
        return f' t="inlineStr"><is><t xml:space="preserve">{xml_text(value)}</t></is></c>'
    return f"><v>{value!r}</v></c>"
