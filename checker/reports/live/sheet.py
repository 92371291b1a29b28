"""How a sheet of the live workbook looks and behaves: headings, folds, drop-downs and colours."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from checker.engine.verdicts import Verdict
from checker.reports import summary, words
from checker.reports.live.formulas import in_row
from checker.reports.live.inputs import Entry
from checker.reports.live.layout import HEADER_ROWS, RANKS, Column, Table, rank_text
from checker.reports.live.package import LivePackage
from checker.text import Text

INPUT_FILL, INPUT_INK = "#FFFBE6", "#0000C0"

_FROZEN_COLUMNS = 6
_WIDTHS = {"name": 9, "verdict": 13, "utilisation": 10, "clause": 14, "reason": 46, "figure": 11, "divider": 3}
_LONGEST_HINT = 255
_LAST_ROW = Text(
    "» Fin. Para agregar filas, copie una fila entera e insértela arriba de esta línea.",
    "» End. To add rows, copy a whole row and insert it above this line.",
)
_ONLY_NUMBERS = Text(
    "Escriba solo el número, en la unidad del encabezado.", "Type the number alone, in the header's unit."
)
_ONLY_LISTED = Text("Elija un valor de la lista.", "Pick a value from the list.")


def colours(rank: Verdict | Text) -> tuple[str, str]:
    return words.COLOURS[rank] if isinstance(rank, Verdict) else ("#FFD9B3", "#8A3B00")


def colour_verdicts(package: LivePackage, sheet: Any, area: tuple[int, int, int, int], test: str) -> None:
    """`test` is a condition with `{}` for the verdict's word."""
    for rank in RANKS:
        if rank is not None:
            fill, ink = colours(rank)
            look = package.book.add_format({"bg_color": fill, "font_color": ink})
            criteria = test.format(f'"{rank_text(rank)[package.language]}"')
            sheet.conditional_format(*area, {"type": "formula", "criteria": criteria, "format": look})


class LiveSheet:
    def __init__(self, package: LivePackage, table: Table, name: Text) -> None:
        self.package, self.table, self.language = package, table, package.language
        self.sheet = package.sheet(name)
        self.top, self.bottom = HEADER_ROWS, HEADER_ROWS + table.height - 1
        self._headings()
        self._columns()
        self._colours()
        self.sheet.freeze_panes(HEADER_ROWS, _FROZEN_COLUMNS)
        self.sheet.autofilter(HEADER_ROWS - 1, 0, self.bottom, len(table.columns) - 1)
        self.sheet.repeat_rows(0, HEADER_ROWS - 2)
        self.sheet.print_area(0, 0, self.bottom, table.places["more"] - 1)
        self.sheet.outline_settings(symbols_right=False)
        self.sheet.ignore_errors({"number_stored_as_text": f"A1:C{self.bottom + 1}"})
        note = package.style(italic=True, font_color="#666666", top=1)
        self.sheet.write_string(self.bottom + 1, 0, _LAST_ROW[self.language], note)
        package.fill_live(self.sheet, table, [self._style(column) for column in table.columns])

    def _headings(self) -> None:
        package, sheet, block = self.package, self.sheet, self.table.model.block
        title = Text.join(" · ", [summary.kind_title(block), block.pack.title if block.pack else block.code])
        sheet.write_string(0, 0, title[self.language], package.style(bold=True, font_size=13))
        for row, height in enumerate((22, 66, 40, 15)):
            sheet.set_row(row, height)
        heading = package.header(align="center", valign="vcenter", font_size=9)
        quiet = package.ruled(bg_color="#E4E8EC", text_wrap=True, align="center", valign="vcenter", font_size=8)
        key = package.style(font_size=7, font_color="#808080", bg_color="#F2F2F2")
        for first, columns in self._bands():
            last, look = first + len(columns) - 1, quiet if columns[0].role in ("working", "figure") else heading
            if columns[0].role == "divider":
                look = package.ruled(bg_color="#C9D2DB", rotation=90, align="center", valign="vcenter", font_size=8)
            if not columns[0].band:
                sheet.merge_range(1, first, 2, first, "", look)
                sheet.write_string(1, first, columns[0].title, look)
                continue
            if last > first:
                sheet.merge_range(1, first, 1, last, "", look)
            sheet.write_string(1, first, columns[0].band, look)
            for place, column in enumerate(columns, first):
                sheet.write_string(2, place, column.title, look)
        for place, column in enumerate(self.table.columns):
            sheet.write_string(HEADER_ROWS - 1, place, column.key, key)

    def _bands(self) -> Iterator[tuple[int, list[Column]]]:
        """Neighbours under one heading, with the place of the first."""

        def band(placed: tuple[int, Column]) -> object:
            place, column = placed
            return (column.band, column.folded) if column.band and column.role != "working" else place

        for _, group in groupby(enumerate(self.table.columns), band):
            places, columns = zip(*group, strict=True)
            yield places[0], list(columns)

    def _style(self, column: Column) -> Any:
        ruled = self.package.ruled
        match column.role:
            case "name":
                return ruled(bg_color=INPUT_FILL, font_color=INPUT_INK, num_format="@")
            case "input":
                return ruled(bg_color=INPUT_FILL, font_color=INPUT_INK, align="center")
            case "verdict":
                return ruled(bold=True, align="center")
            case "utilisation":
                return ruled(num_format="0.000", align="center")
            case "clause" | "reason":
                return ruled(font_size=9, shrink=column.role == "clause")
            case "divider":
                return self.package.style(bg_color="#C9D2DB")
        return ruled(font_color="#555555", align="right")

    def _columns(self) -> None:
        columns = self.table.columns
        for place, column in enumerate(columns):
            opens = not column.folded and place + 1 < len(columns) and columns[place + 1].folded
            folds = {"level": int(column.folded), "hidden": bool(column.folded), "collapsed": bool(opens)}
            self.sheet.set_column(place, place, _width(column), None, folds)
            if column.entry:
                self._validate(place, column, column.entry)

    def _validate(self, place: int, column: Column, entry: Entry) -> None:
        rule: dict[str, Any] = {"validate": "any"}
        if entry.options:
            rule = {"validate": "list", "source": f"={entry.options}", "error_message": _ONLY_LISTED[self.language]}
            rule["show_error"] = entry.bounds is None
        elif column.role == "input":
            test = in_row(f"=ISNUMBER({self.table.formulas.at(entry)})", self.top + 1)
            rule = {"validate": "custom", "value": test, "error_message": _ONLY_NUMBERS[self.language]}
        if entry.hint:
            rule["input_message"] = entry.hint[self.language][:_LONGEST_HINT]
        if len(rule) > 1:
            self.sheet.data_validation(self.top, place, self.bottom, place, rule)

    def _colours(self) -> None:
        table, places = self.table, self.table.places

        def cell(owner: object, anchor: str = "$") -> str:
            return in_row(anchor + table.formulas.at(owner), self.top + 1)

        area = (self.top, places["verdict"], self.bottom, places["clause"])
        colour_verdicts(self.package, self.sheet, area, f"={cell('verdict')}={{}}")
        first, after = list(places)[places["verdict", table.model.row_inputs] :][:2]
        area = (self.top, places[first], self.bottom, places["workings"] - 1)
        # A utilisation takes the colour of the verdict on its right.
        colour_verdicts(self.package, self.sheet, area, f"=OR({cell(first, '')}={{0}},{cell(after, '')}={{0}})")
        wrong, wanted = (
            self.package.book.add_format({"bg_color": words.COLOURS[verdict][0]})
            for verdict in (Verdict.ERROR, Verdict.INCOMPLETE)
        )
        standings = f"{cell(table.standings[0])}:{cell(table.standings[-1])}"
        for entry in table.model.entries:
            if entry.state in places:
                state, area = cell(entry.state), (self.top, places[entry], self.bottom, places[entry])
                blamed = f'=AND(LEFT({state},1)="?",SUMPRODUCT(--({standings}={state}))>0)'
                for test, look in ((f'=LEFT({state},1)="!"', wrong), (blamed, wanted)):
                    self.sheet.conditional_format(*area, {"type": "formula", "criteria": test, "format": look})


def _width(column: Column) -> float:
    if column.role not in ("name", "input"):
        return _WIDTHS.get(column.role, 15)
    longest_word = max(map(len, column.title.split()))
    typed = max((len(cell) if isinstance(cell, str) else 5 for cell in column.values), default=0)
    if column.band:
        return max(6.5, longest_word + 1, min(typed + 1, 14))
    listed = 14 if column.entry and column.entry.options and not column.entry.unit.symbol else 0
    return min(max(8, listed, longest_word + 2, typed + 2), 24 if column.role == "input" else 40)
