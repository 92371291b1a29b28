"""How the report workbooks look: styles, tables with frozen headers and filters, print set-up."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from checker.engine.verdicts import VERDICT_WORDS, Verdict
from checker.reports import words
from checker.reports.bulk_workbook import SHEET_ROWS, BulkWorkbook, Cells
from checker.text import Language, Text

_A4 = 9
_NAME_LENGTH = 31
# In characters; longer texts wrap.
_WIDEST = {"title": 34, "would_pass": 34, "reason": 34, "note": 52, "remark": 130, "file": 50, "check": 34}
_WIDEST_OTHER = 20
_COVER_WIDTHS = (22, 80, 11, 15)
_CHARACTER = 0.84  # of our font, in the unit of column widths
_LINE_HEIGHT = 12.5
_MOST_LINES = 32  # Excel allows a row no more
_TRANSLATED: Mapping[str, Mapping[str, Text]] = {
    "verdict": words.VERDICT_OF_WORD,
    "evidence": words.EVIDENCE,
    "decision": {"": Text.same(""), "ACCEPTED": words.ACCEPTED},
}


class Layout(BulkWorkbook):
    def __init__(self, language: Language, role: str = "report") -> None:
        super().__init__(role)
        self.language = language
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}

    def style(self, **properties: Any) -> Any:
        key = tuple(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self.book.add_format(
                {"font_name": "Arial", "font_size": 9, "valign": "top", **properties}
            )
        return self._formats[key]

    def ruled(self, **properties: Any) -> Any:
        return self.style(**{"border": 1, "border_color": "#D0D0D0", **properties})

    def header(self, **properties: Any) -> Any:
        return self.ruled(bold=True, bg_color="#1F3448", font_color="#FFFFFF", text_wrap=True, **properties)

    def coloured(self, verdict: Verdict, **properties: Any) -> Any:
        fill, ink = words.COLOURS[verdict]
        return self.ruled(bg_color=fill, font_color=ink, bold=verdict > Verdict.WARN, align="center", **properties)

    def sheet(self, title: Text, landscape: bool = True) -> Any:
        wanted = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", title[self.language])
        taken = {sheet.name.lower() for sheet in self.book.worksheets()}
        endings = ("", *(f" ({number})" for number in range(2, len(taken) + 2)))
        names = (wanted[: _NAME_LENGTH - len(ending)] + ending for ending in endings)
        sheet = self.book.add_worksheet(next(name for name in names if name.lower() not in taken))
        sheet.set_paper(_A4)
        if landscape:
            sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        sheet.set_footer("&L&8&F — &A&R&8&P / &N")
        sheet.hide_gridlines(2)
        return sheet

    def _cells(self, name: str, column: "pd.Series[Any]") -> Cells:
        values = column
        if name in _TRANSLATED:
            values = column.astype("category").cat.rename_categories(lambda w: _TRANSLATED[name][w][self.language])
        if name == "verdict":
            verdicts = pd.Categorical(column, VERDICT_WORDS).codes
            return Cells(values, [self.coloured(verdict) for verdict in Verdict], verdicts)
        if name.endswith("utilisation"):
            return Cells(values, [self.ruled(num_format="0.000")])
        if pd.api.types.is_float_dtype(column) and name != "row":
            formats = [self.ruled(num_format=pattern) for pattern in ("0.00000", "0.000", "0.00", "0.0", "0")]
            size = np.abs(np.nan_to_num(column.to_numpy()))
            return Cells(values, formats, np.where(size == 0, 4, np.digitize(size, [0.1, 10, 100, 1000])))
        return Cells(values, [self.ruled(text_wrap=True)])

    def table(self, title: Text, table: pd.DataFrame, frozen: int = 0, unprinted: int = 0) -> None:
        """What outgrows a sheet goes on in further ones. The last `unprinted` columns stay off the page."""
        for start in range(0, max(len(table), 1), SHEET_ROWS - 1):
            part, sheet = table.iloc[start : start + SHEET_ROWS - 1], self.sheet(title)
            self.lay_out(sheet, 0, part, frozen)
            if unprinted:
                sheet.print_area(0, 0, len(part), len(part.columns) - unprinted - 1)

    def lay_out(self, sheet: Any, top: int, table: pd.DataFrame, frozen: int, further: Sequence[Cells] = ()) -> None:
        """The headers go in row `top`; the caller writes those of the `further` columns."""
        columns, lines = [], np.ones(len(table), np.intp)
        for index, name in enumerate(table.columns):
            heading = words.HEADERS[name][self.language]
            columns.append(self._cells(name, table[name]))
            width = len(heading) + 4  # with room for the filter's button
            if not pd.api.types.is_numeric_dtype(table[name]):
                codes, distinct = pd.factorize(columns[-1].values)
                texts = [text if isinstance(text, str) else "" for text in (*distinct, "")]
                width = max(width, min(max(map(len, texts)) + 3, _WIDEST.get(name, _WIDEST_OTHER)))
                lines = np.maximum(lines, np.array([_lines(text, width) for text in texts])[codes])
            sheet.set_column(index, index, width * _CHARACTER)
            sheet.write_string(top, index, heading, self.header())
        sheet.freeze_panes(top + 1, frozen)
        sheet.repeat_rows(0, top)
        sheet.autofilter(top, 0, top + len(table), len(columns) + len(further) - 1)
        self.fill(sheet, top + 1, [*columns, *further], np.where(lines > 1, lines * _LINE_HEIGHT + 2, 0))


def _lines(text: str, width: int) -> int:
    """An estimate, since LibreOffice does not fit a row to its text on opening."""
    pieces = text.split("\n")
    return min(sum(1 if len(p) < width else math.ceil(len(p) / width * 1.1) for p in pieces), _MOST_LINES)


class CoverSheet:
    """A page of headings and short tables: a label, a long text and two counts."""

    def __init__(self, layout: Layout, title: Text, conclusion: Text, verdict: Verdict) -> None:
        self.layout, self.row = layout, 3
        self.sheet = layout.sheet(Text("Resumen", "Summary"), landscape=False)
        for index, width in enumerate(_COVER_WIDTHS):
            self.sheet.set_column(index, index, width * _CHARACTER)
        self.sheet.set_row(0, 28)
        self.sheet.write_string(0, 0, title[layout.language], layout.style(bold=True, font_size=16))
        self.sheet.set_row(1, 22)
        self.sheet.merge_range(1, 0, 1, 3, conclusion[layout.language], layout.coloured(verdict, valign="vcenter"))

    def section(self, headings: Sequence[Text | str], rows: Sequence[Sequence[Text | str | int | Verdict]]) -> None:
        if not rows:
            return
        for number, cells in enumerate([headings, *rows]):
            lines = 1
            for index, (cell, width) in enumerate(zip([*cells, "", "", ""], _COVER_WIDTHS, strict=False)):
                style = self.layout.ruled(text_wrap=True) if number else self.layout.header()
                if isinstance(cell, Verdict):
                    style = self.layout.coloured(cell)
                    cell = words.VERDICTS[cell]
                value = cell[self.layout.language] if isinstance(cell, Text) else cell
                if isinstance(value, str):
                    self.sheet.write_string(self.row, index, value, style)
                else:
                    self.sheet.write_number(self.row, index, value, style)
                lines = max(lines, _lines(str(value), width + 2))
            self.sheet.set_row(self.row, lines * _LINE_HEIGHT + 2)
            self.row += 1
        self.row += 1

    def counts(self, members: Mapping[Verdict, int], checks: Mapping[Verdict, int]) -> None:
        headings: list[Text | str] = [words.HEADERS["verdict"], "", words.HEADERS["members"], words.HEADERS["checks"]]
        self.section(headings, [[v, words.MEANINGS[v], members[v] if v else "", checks[v]] for v in words.VERDICTS])

    def signature(self) -> None:
        lines = (
            Text("Revisó", "Checked by"),
            Text("Matrícula", "Licence"),
            Text("Fecha y firma", "Date and signature"),
        )
        for label in lines:
            self.sheet.set_row(self.row, 28)
            self.sheet.write_string(self.row, 0, label[self.layout.language], self.layout.style(valign="bottom"))
            self.sheet.write_blank(self.row, 1, None, self.layout.style(bottom=1))
            self.row += 1
