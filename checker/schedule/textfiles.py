"""CSV and TSV in any usual encoding and separator, and the HTML tables that some programs save as `.xls`."""

import codecs
import csv
import io
import re
from html.parser import HTMLParser
from itertools import islice

import numpy as np

from checker.schedule.sheet import MAX_CELLS, MAX_ROWS, Merge, Sheet, grid_of, refusal, require_size
from checker.schedule.table import Notice
from checker.text import Text

_SEPARATORS = "\t;,|"
_SAMPLE_LINES = 200
_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Excel's "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)" write; the one that yields most expected letters wins.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_EXPECTED = "áéíóúñÑØø²·°º"


def decode(file: str, data: bytes, notices: list[Notice]) -> str:
    encoding = next((name for mark, name in _MARKED if data.startswith(mark)), None)
    head = data[:4000]
    if encoding is None and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        readings = {page: data.decode(page, errors="replace") for page in _CODE_PAGES}
        # A UTF-8 file to which another program added a few letters.
        escaped = data.decode("utf-8", errors="surrogateescape")
        readings["UTF-8 + cp1252"] = re.sub(
            "[\udc80-\udcff]", lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252", "replace"), escaped
        )
        page = max(readings, key=lambda page: sum(map(readings[page].count, _EXPECTED)))
        text = readings[page]
        notices.append(Notice(file, Text("no es UTF-8: se lee como {p}", "not UTF-8: read as {p}").format(p=page)))
    text = re.sub('\0+(?=[,;\t\r\n"])', "", text.lstrip("\ufeff").rstrip("\x1a"))
    if re.search("[\x00-\x08]", text):
        raise refusal(
            file,
            "no es una planilla (xlsx, xlsm, xls, ods, CSV o TSV), o está dañado",
            "not a schedule (xlsx, xlsm, xls, ods, CSV or TSV), or damaged",
        )
    return text


def _separator(text: str) -> str:
    """The one that gives a header of many words and many lines about as wide; decimal commas give neither."""

    def score(separator: str) -> int:
        try:
            rows = list(islice(csv.reader(io.StringIO(text[:100_000], newline=""), delimiter=separator), _SAMPLE_LINES))
        except csv.Error:
            return 0
        words = max((sum(cell.strip()[:1].isalpha() for cell in row) for row in rows), default=0)
        return (words - 1) * sum(len(row) > words / 2 for row in rows)

    return max(_SEPARATORS, key=score)


def read_delimited(file: str, text: str) -> Sheet:
    if declared := re.match(r'"?sep=(.)"?[;,\t]*(?:\r\n|\r|\n)', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text)
    if text.count(separator) > MAX_CELLS:
        require_size(file, lines := max(text.count("\n"), 1), text.count(separator) // lines + 1)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    rows: list[list[str]] = []
    try:
        rows.extend(islice(reader, MAX_ROWS + 1))
    except (csv.Error, ValueError):
        raise refusal(
            file,
            "fila {r}: comillas mal cerradas, o una celda de más de {n} caracteres",
            "row {r}: a quotation mark is not closed properly, or a cell is longer than {n} characters",
            r=len(rows) + 1,
            n=csv.field_size_limit(),
        ) from None
    return Sheet(
        file,
        "",
        grid_of(file, rows),
        mark="." if separator == "," else None,
        widths=np.fromiter(map(len, rows), dtype=np.intp, count=len(rows)),
        cut_short=not text.endswith(("\n", "\r")),
    )


class _Tables(HTMLParser):
    def __init__(self, file: str) -> None:
        super().__init__()
        self.file, self.row = file, -1
        self.column = 0
        self.texts: dict[tuple[int, int], str] = {}
        self.merges: list[Merge] = []
        self.open: tuple[int, int] | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.row, self.column = self.row + 1, 0
        elif tag == "br":
            self.handle_data(" ")
        elif tag in ("td", "th") and self.row >= 0:
            while (self.row, self.column) in self.texts:
                self.column += 1
            spans = [dict(attrs).get(name) or "" for name in ("rowspan", "colspan")]
            down, across = (max(int(span), 1) if re.fullmatch("[0-9]{1,3}", span) else 1 for span in spans)
            require_size(self.file, self.row + down, self.column + across)
            self.texts.update({(self.row + r, self.column + c): "" for r in range(down) for c in range(across)})
            self.open = (self.row, self.column)
            if down * across > 1:
                self.merges.append(Merge(self.row, self.column, self.row + down - 1, self.column + across - 1))

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self.open = None

    def handle_data(self, data: str) -> None:
        if self.open:
            self.texts[self.open] += data


def read_html(file: str, text: str) -> Sheet:
    tables = _Tables(file)
    tables.feed(text)
    height, width = (max((at[axis] + 1 for at in tables.texts), default=0) for axis in (0, 1))
    require_size(file, height, width)
    cells = np.full((height, width), "", dtype=object)
    for at, words in tables.texts.items():
        cells[at] = " ".join(words.split())
    return Sheet(file, "", cells, tables.merges)
