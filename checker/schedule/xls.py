"""Excel 97-2003 workbooks, through xlrd, which unlike calamine tells an error from a blank."""

import io
import re
from collections.abc import Iterator
from typing import Any

import xlrd

from checker.schedule.sheet import FORMULA_ERROR, Merge, Sheet, as_percentage, grid_of
from checker.schedule.spelling import Spoilt


def read_xls(file: str, data: bytes) -> Iterator[Sheet]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    formats = {key: re.sub(r'"[^"]*"|\\.', "", about.format_str or "") for key, about in book.format_map.items()}

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Spoilt(xlrd.error_text_from_code.get(cell.value, "#"), FORMULA_ERROR)
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value))
        if cell.ctype == xlrd.XL_CELL_NUMBER and "%" in formats.get(book.xf_list[cell.xf_index].format_key, ""):
            return as_percentage(cell.value)
        return cell.value

    for sheet in book.sheets():
        yield Sheet(
            file,
            sheet.name,
            grid_of(file, [[value(cell) for cell in row] for row in sheet.get_rows()]),
            [Merge(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells],
            {row for row, about in sheet.rowinfo_map.items() if about.hidden},
            bool(sheet.visibility),
        )
