"""A copy of a user's schedule to write on, and an account of what the copy cannot keep."""

import datetime
import io
import re
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from zipfile import ZipFile, is_zipfile

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.packaging.custom import StringProperty
from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet.worksheet import Worksheet

from checker.errors import CheckerError
from checker.reports import seal
from checker.reports.bulk_workbook import xml_text
from checker.schedule.opening import open_sheets
from checker.text import Text

_MACROS = "xl/vbaProject.bin"
# A part's name, what in it gives the feature away, and the feature.
_LOST = (
    (
        r"xl/drawings/drawing\d*\.xml",
        rb"<(\w+:)?(sp|cxnSp)[ >]",
        Text("formas y cuadros de texto", "shapes and text boxes"),
    ),
    (r"xl/charts/.*", b"", Text("parte del formato de los gráficos", "some of the charts' formatting")),
    (r"xl/media/.*\.(emf|wmf|svg)", b"", Text("imágenes vectoriales", "vector pictures")),
    (r"xl/richData/.*", b"", Text("imágenes dentro de celdas", "pictures inside cells")),
    (
        r"xl/(activeX|ctrlProps|embeddings)/.*",
        b"",
        Text("controles y objetos incrustados", "controls and embedded objects"),
    ),
    (
        r"xl/(slicers|timelines|queryTables)/.*|xl/connections\.xml",
        b"",
        Text("segmentaciones y consultas", "slicers and queries"),
    ),
    (
        r"xl/threadedComments/.*",
        b"",
        Text("los hilos de comentarios (quedan como notas)", "comment threads (they become notes)"),
    ),
    (r"xl/comments.*\.xml", rb"<[biu]/>", Text("el formato de las notas", "the notes' formatting")),
    (
        r"xl/worksheets/[^/]*\.xml",
        b"<legacyDrawingHF",
        Text("imágenes de encabezado y pie", "header and footer pictures"),
    ),
    (
        r"xl/worksheets/[^/]*\.xml",
        rb"<x14:(conditionalFormatting|dataValidation|sparklineGroup)\b",
        Text(
            "minigráficos, y validaciones y formatos condicionales extendidos",
            "sparklines, and extended validations and conditional formats",
        ),
    ),
)
_FORMULA_CELL = re.compile(r'<c r="([A-Z]+\d+)"([^>]*)>(<f[^>]*/>|<f[^>]*>[^<]*</f>)<v(?: ?/>|></v>)')


class WorkbookCopy:
    def __init__(self, source: Path, keep_macros: bool) -> None:
        self.lost: list[Text] = []
        self._results: dict[str, Any] = {}  # by sheet, the values that its formulas had
        self._sheets: dict[str, Worksheet] = {}
        data = source.read_bytes()
        is_excel = is_zipfile(source) and "xl/workbook.xml" in ZipFile(io.BytesIO(data)).namelist()
        has_macros = is_excel and _MACROS in ZipFile(io.BytesIO(data)).namelist()
        if keep_macros and not has_macros:
            cause = Text(
                "{p} no tiene macros: la copia debe terminar en .xlsx", "{p} has no macros: the copy must end in .xlsx"
            )
            raise CheckerError(cause.format(p=source))
        if has_macros and not keep_macros:
            self.lost.append(Text("las macros (se conservan en un .xlsm)", "the macros (an .xlsm keeps them)"))
        if not (is_excel and self._load(data, keep_macros)):
            self._rebuild(source)

    def __getitem__(self, name: str) -> Worksheet:
        """By the name that the reader gave the sheet."""
        return self._sheets[name]

    def _load(self, data: bytes, keep_macros: bool) -> bool:
        try:
            with warnings.catch_warnings(action="ignore"):
                self.book = openpyxl.load_workbook(io.BytesIO(data), keep_vba=keep_macros, rich_text=True)
                stored = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
        except Exception:  # openpyxl is stricter than the reader, in many ways
            return False
        self._sheets = {sheet.title: sheet for sheet in self.book.worksheets}
        self._results = {sheet.title: sheet for sheet in stored.worksheets}
        with ZipFile(io.BytesIO(data)) as archive:
            for pattern, telltale, feature in _LOST:
                parts = (name for name in archive.namelist() if re.fullmatch(pattern, name))
                if any(re.search(telltale, archive.read(name)) for name in parts):
                    self.lost.append(feature)
        return True

    def _rebuild(self, source: Path) -> None:
        self.book = openpyxl.Workbook()
        self.book.remove(self.book.worksheets[0])
        sheets, _ = open_sheets(source, [])
        for sheet in sheets:
            title = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", sheet.name or source.stem)[:31]
            copy = self._sheets[sheet.name] = self.book.create_sheet(title)
            for row, cells in enumerate(sheet.cells.tolist(), 1):
                for column, cell in enumerate(cells, 1):
                    if isinstance(cell, float | int | datetime.date | datetime.time):
                        copy.cell(row, column, cell)
                    elif cell != "":
                        put_text(copy, row, column, str(cell))
            for merge in sheet.merges:
                copy.merge_cells(None, merge.top + 1, merge.left + 1, merge.bottom + 1, merge.right + 1)
        if any(sheet.widths is None for sheet in sheets):
            self.lost.append(
                Text("formatos y fórmulas (se copian los valores)", "formats and formulas (values are copied)")
            )

    def save(self, path: Path, properties: Mapping[str, str]) -> None:
        """Puts back the formulas' stored values, which openpyxl drops and a check of the copy needs."""
        own = self.book.custom_doc_props  # type: ignore[attr-defined]
        for name, value in {**properties, seal.PROPERTY: seal.UNSEALED}.items():
            if name in own.names:
                del own[name]
            own.append(StringProperty(name=name, value=value))
        written = io.BytesIO()
        self.book.save(written)
        with ZipFile(written) as archive:
            parts = {sheet.path.lstrip("/"): self._results.get(sheet.title) for sheet in self.book.worksheets}
            restored = {
                part: [_with_values(archive.read(part).decode(), results)] for part, results in parts.items() if results
            }
            seal.write_sealed(archive, restored, path)


def put_text(sheet: Worksheet, row: int, column: int, text: str) -> Any:
    """As text, even if it starts with `=`."""
    cell = sheet.cell(row, column, ILLEGAL_CHARACTERS_RE.sub(" ", text))
    cell.data_type = "s"
    return cell


def _with_values(xml: str, results: Any) -> str:
    def restored(found: re.Match[str]) -> str:
        cell = results[found[1]]
        value, kind = cell.value, {"s": "str", "inlineStr": "str", "d": "n"}.get(cell.data_type, cell.data_type)
        if value is None and kind != "str":
            return found[0]
        if cell.data_type == "d":
            value = to_excel(value, results.parent.epoch)  # type: ignore[no-untyped-call]
        text = str(int(value)) if kind == "b" else xml_text("" if value is None else str(value))
        attributes = re.sub(r' t="\w+"', "", found[2])
        return f'<c r="{found[1]}"{attributes} t="{kind}">{found[3]}<v>{text}</v>'

    return _FORMULA_CELL.sub(restored, xml)
