"""xlsx and xlsm.

calamine reads the values, but shows an error or a formula with no stored value as a blank, knows nothing of hidden
rows and allocates the whole rectangle up to the farthest cell. A scan of each sheet's XML makes up for that.
"""

import io
import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree
from zipfile import ZipFile

import numpy as np
from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from checker.schedule.sheet import (
    FORMULA_ERROR,
    NO_STORED_VALUE,
    Merge,
    Sheet,
    as_percentage,
    column_index,
    grid_of,
    refusal,
    require_size,
)
from checker.schedule.spelling import Spoilt

_CHUNK = 4_000_000
_PROPERTIES = "docProps/custom.xml"
_BUILT_IN_PERCENTAGES = ("9", "10")
_CELL = re.compile(rb"<c\b([^>]*)(?<!/)>(.*?)</c>", re.DOTALL)
_ADDRESS = re.compile(rb'\br="([A-Z]{1,3})(\d+)"')
_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})\d+"[^>]*(?<!/)>(?!</c>)')
_HIDDEN = re.compile(rb'hidden="(?:1|true)"')
_STORED = re.compile(rb"<v\b[^>]*>([^<]+)</v>|<is\b")


@dataclass
class _Scan:
    rows: int = 0
    columns: int = 1
    spoilt: dict[tuple[int, int], Spoilt] = field(default_factory=dict)
    percentages: list[tuple[int, int]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)


def _elements(archive: ZipFile, part: str, tag: str) -> list[ElementTree.Element]:
    if part not in archive.namelist():
        return []
    return ElementTree.fromstring(archive.read(part)).findall(f".//{{*}}{tag}")


def custom_properties(archive: ZipFile) -> dict[str, str]:
    """Asked of any file, before its unpacked size has been held against the limit."""
    if any(part.filename == _PROPERTIES and part.file_size > _CHUNK for part in archive.infolist()):
        return {}
    found = _elements(archive, _PROPERTIES, "property")
    return {element.get("name", ""): "".join(element.itertext()).strip() for element in found}


def _sheet_parts(archive: ZipFile) -> dict[str, str]:
    relations = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    stored = {name.lower(): name for name in archive.namelist()}
    parts = {}
    for sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        target = next(targets[value] for key, value in sheet.items() if key.endswith("}id"))
        parts[sheet.get("name", "")] = stored.get(posixpath.join("xl", target).lstrip("/").lower(), target)
    return parts


def _percentage_styles(archive: ZipFile) -> list[int]:
    formats = _elements(archive, "xl/styles.xml", "numFmt")
    own = [f.get("numFmtId") for f in formats if "%" in re.sub(r'"[^"]*"|\\.', "", f.get("formatCode", ""))]
    styles = _elements(archive, "xl/styles.xml", "cellXfs/{*}xf")
    return [index for index, style in enumerate(styles) if style.get("numFmtId") in (*_BUILT_IN_PERCENTAGES, *own)]


def _whole_rows(archive: ZipFile, part: str) -> Iterator[bytes]:
    with archive.open(part) as stream:
        rest, prefix = b"", None
        while chunk := stream.read(_CHUNK):
            if prefix is None:
                root = re.search(rb"<(\w+:)?worksheet\b", chunk)
                prefix = (root and root[1]) or b""
            text = rest + chunk
            end = max(text.rfind(b"<" + prefix + b"row "), 0) if len(chunk) == _CHUNK else len(text)
            text, rest = text[:end], text[end:]
            yield text.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</") if prefix else text
        yield rest.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</") if prefix else rest


def _cells_marked(xml: bytes, marker: bytes) -> Iterator[re.Match[bytes]]:
    at = xml.find(marker)
    while at >= 0:
        cell = _CELL.match(xml, max(xml.rfind(b"<c ", 0, at), xml.rfind(b"<c>", max(at - 3, 0), at), 0))
        if cell and cell.end() > at:
            yield cell
        at = xml.find(marker, at + 1)


def _farthest_column(xml: bytes) -> int:
    """How many columns the values reach, if they go beyond Z."""
    # Most sheets have no quotation mark before two capitals, which is far quicker to rule out than to search for.
    codes = np.frombuffer(xml, dtype=np.uint8)
    capital = codes - np.uint8(ord("A")) < 26
    if not ((codes[:-2] == ord('"')) & capital[1:-1] & capital[2:]).any():
        return 0
    return max((column_index(far.decode()) + 1 for far in set(_FAR_COLUMN.findall(xml))), default=0)


def _scan(file: str, archive: ZipFile, part: str, percentage_styles: list[int]) -> _Scan:
    scan = _Scan()

    def position(cell: re.Match[bytes]) -> tuple[int, int]:
        if address := _ADDRESS.search(cell[1]):
            return int(address[2]) - 1, column_index(address[1].decode())
        raise refusal(
            file,
            "tiene fórmulas que no se pueden ubicar; ábralo en Excel o LibreOffice y guárdelo",
            "it holds formulas that cannot be located; open it in Excel or LibreOffice and save it",
        )

    for xml in _whole_rows(archive, part):
        for cell in _cells_marked(xml, b"<f"):
            empty_text = b't="str"' in cell[1] and b"<v" in cell[2]
            if not empty_text and not _STORED.search(cell[2]):
                scan.spoilt[position(cell)] = NO_STORED_VALUE
        for cell in _cells_marked(xml, b't="e"'):
            stored = _STORED.search(cell[2])
            shown = stored[1].decode(errors="replace") if stored and stored[1] else "#"
            scan.spoilt[position(cell)] = Spoilt(shown, FORMULA_ERROR)
        for style in percentage_styles:
            scan.percentages += map(position, _cells_marked(xml, b' s="%d"' % style))
        for hidden in _HIDDEN.finditer(xml):
            tag = xml[xml.rfind(b"<", 0, hidden.start()) : xml.find(b">", hidden.start())]
            if tag.startswith(b"<row") and (number := re.search(rb'\br="(\d+)"', tag)):
                scan.hidden_rows.add(int(number[1]) - 1)
        last_value = -1
        for ending in (b"</v>", b"</is>", b"</f>"):
            last_value = max(last_value, xml.rfind(ending, max(last_value, 0)))
        if last_value > 0 and (address := _ADDRESS.search(xml, max(xml.rfind(b"<c ", 0, last_value), 0))):
            scan.rows = max(scan.rows, int(address[2]))
        scan.columns = max(scan.columns, _farthest_column(xml))
        require_size(file, scan.rows, scan.columns)
    return scan


def read_xlsx(file: str, data: bytes, archive: ZipFile, skip_prefix: str) -> Iterator[Sheet]:
    parts, percentage_styles = _sheet_parts(archive), _percentage_styles(archive)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet or about.name.startswith(skip_prefix):
            continue
        scan = _scan(file, archive, parts[about.name], percentage_styles)
        read = book.get_sheet_by_name(about.name)
        sheet = Sheet(
            file,
            about.name,
            grid_of(file, read.to_python(skip_empty_area=False)),
            [Merge(*first, *last) for first, last in read.merged_cell_ranges or ()],
            scan.hidden_rows,
            about.visible != SheetVisibleEnum.Visible,
        )
        del read
        height, width = sheet.cells.shape
        for row, column in scan.percentages:
            if row < height and column < width and isinstance(sheet.cells[row, column], float):
                sheet.cells[row, column] = as_percentage(sheet.cells[row, column])
        for (row, column), spoilt in reversed(scan.spoilt.items()):
            sheet.put(row, column, spoilt)
        yield sheet
