"""OpenDocument spreadsheets. calamine would show their errors as blanks and lose their merged and hidden cells."""

import datetime
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from checker.schedule.sheet import FORMULA_ERROR, NO_STORED_VALUE, Merge, Sheet, as_percentage, grid_of, require_size
from checker.schedule.spelling import Spoilt

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def _value(cell: Element) -> Any:
    paragraphs = cell.findall(_TEXT + "p")
    for space in cell.iter(_TEXT + "s"):
        space.text = " "
    text = " ".join("".join(paragraph.itertext()) for paragraph in paragraphs)
    if cell.get(_CALC_TYPE) == "error":
        return Spoilt(text, FORMULA_ERROR)
    match cell.get(_OFFICE + "value-type"):
        case "float" | "currency":
            return float(cell.attrib[_OFFICE + "value"])
        case "percentage":
            return as_percentage(float(cell.attrib[_OFFICE + "value"]))
        case "date":
            return datetime.date.fromisoformat(cell.attrib[_OFFICE + "date-value"][:10])
        case None if cell.get(_TABLE + "formula") and not paragraphs:
            return NO_STORED_VALUE
    return cell.get(_OFFICE + "string-value") or text


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def read_ods(file: str, archive: ZipFile) -> Iterator[Sheet]:
    rows: list[list[Any]] = []
    merges: list[Merge] = []
    hidden: set[int] = set()
    top = widest = 0
    with archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag == _TABLE + "table":
                yield Sheet(file, element.get(_TABLE + "name", ""), grid_of(file, rows), merges, hidden)
                rows, merges, hidden, top, widest = [], [], set(), 0, 0
            elif element.tag == _TABLE + "table-row":
                row: list[Any] = []
                left, times = 0, _count(element, "rows-repeated")
                for cell in element:
                    value, across = _value(cell), _count(cell, "columns-repeated")
                    # Blanks are repeated to the edge of the sheet, so they are laid down only before a value.
                    if value != "":
                        widest = max(widest, left + across)
                        require_size(file, top + times, widest)
                        row += [""] * (left - len(row)) + [value] * across
                        down, wide = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                        if down * wide > 1:
                            merges += [
                                Merge(top, at, top + down - 1, at + wide - 1) for at in range(left, left + across)
                            ]
                    left += across
                if row:
                    rows += [[]] * (top - len(rows)) + [row] * times
                    if element.get(_TABLE + "visibility", "visible") != "visible":
                        hidden.update(range(top, top + times))
                top += times
                element.clear()
