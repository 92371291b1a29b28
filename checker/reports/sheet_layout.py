"""How the report workbooks look: styles, tables with frozen headers and filters, print set-up."""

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
# Beyond this, working out the heights of wrapped rows makes a sheet slow to open.
_MOST_WRAPPED_ROWS = 20_000
_WIDTHS = {
    **dict.fromkeys(("row", "level", "unit"), 9),
    **dict.fromkeys(("case", "clause", "evidence", "code", "file", "reviewer", "change", "old", "new"), 17),
    **dict.fromkeys(("title", "reason", "would_pass"), 38),
    "verdict": 14,
    "check": 27,
    "note": 56,
    "remark": 140,
    "fingerprint": 26,
}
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
            self._formats[key] = self.book.add_format({"font_size": 10, "valign": "top", **properties})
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

    def cells(self, name: str, column: "pd.Series[Any]", wrap: bool = True) -> Cells:
        values = column
        if name in _TRANSLATED:
            values = column.astype("category").cat.rename_categories(lambda w: _TRANSLATED[name][w][self.language])
        if name == "verdict":
            verdicts = pd.Categorical(column, VERDICT_WORDS).codes
            return Cells(values, [self.coloured(verdict) for verdict in Verdict], verdicts)
        if name == "utilisation":
            return Cells(values, [self.ruled(num_format="0.000")])
        if pd.api.types.is_float_dtype(column):
            formats = [self.ruled(num_format=pattern) for pattern in ("0.00000", "0.000", "0.00", "0.0", "0")]
            size = np.abs(np.nan_to_num(column.to_numpy()))
            return Cells(values, formats, np.where(size == 0, 4, np.digitize(size, [0.1, 10, 100, 1000])))
        return Cells(values, [self.ruled(text_wrap=wrap)])

    def table(self, title: Text, table: pd.DataFrame, frozen: int = 0) -> None:
        """What outgrows a sheet goes on in further ones."""
        for start in range(0, max(len(table), 1), SHEET_ROWS - 1):
            part, sheet = table.iloc[start : start + SHEET_ROWS - 1], self.sheet(title)
            self.headings(sheet, 0, list(table.columns))
            self.body(sheet, 1, [self.cells(n, part[n], len(part) <= _MOST_WRAPPED_ROWS) for n in part.columns], frozen)

    def headings(self, sheet: Any, row: int, names: Sequence[str]) -> None:
        for index, name in enumerate(names):
            sheet.set_column(index, index, _WIDTHS.get(name, 13))
            sheet.write_string(row, index, words.HEADERS[name][self.language], self.header())

    def body(self, sheet: Any, first_row: int, columns: Sequence[Cells], frozen: int) -> None:
        sheet.freeze_panes(first_row, frozen)
        sheet.repeat_rows(0, first_row - 1)
        sheet.autofilter(first_row - 1, 0, first_row - 1 + len(columns[0].values), len(columns) - 1)
        self.fill(sheet, first_row, columns)


class CoverSheet:
    """A page of headings and short tables: a label, a long text and two counts."""

    def __init__(self, layout: Layout, title: Text, conclusion: Text, verdict: Verdict) -> None:
        self.layout, self.row = layout, 3
        self.sheet = layout.sheet(Text("Resumen", "Summary"), landscape=False)
        for index, width in enumerate((22, 76, 11, 14)):
            self.sheet.set_column(index, index, width)
        self.sheet.set_row(0, 28)
        self.sheet.write_string(0, 0, title[layout.language], layout.style(bold=True, font_size=16))
        self.sheet.set_row(1, 22)
        self.sheet.merge_range(1, 0, 1, 3, conclusion[layout.language], layout.coloured(verdict, valign="vcenter"))

    def section(self, headings: Sequence[Text | str], rows: Sequence[Sequence[Text | str | int | Verdict]]) -> None:
        if not rows:
            return
        for number, cells in enumerate([headings, *rows]):
            for index, cell in enumerate([*cells, "", "", ""][:4]):
                style = self.layout.ruled(text_wrap=True) if number else self.layout.header()
                if isinstance(cell, Verdict):
                    style = self.layout.coloured(cell)
                    cell = words.VERDICTS[cell]
                self.sheet.write(self.row, index, cell[self.layout.language] if isinstance(cell, Text) else cell, style)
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
