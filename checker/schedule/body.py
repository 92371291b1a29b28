"""The rows under a header: members apart from subheadings, totals and notes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any
from unicodedata import normalize

import numpy as np
from numpy.typing import NDArray

from checker.schedule.cells import Cells, distinct
from checker.schedule.headers import Header
from checker.schedule.layout import Line, Table, is_figure, line_at
from checker.schedule.opening import OWN_PREFIX
from checker.schedule.remarks import finding, notice, quoted, some
from checker.schedule.spelling import as_text
from checker.schedule.table import Finding, Notice, Rows
from checker.schedule.words import key_of, matches

# A note with its values, such as "Date: | 3 May | Engineer: | AB", fills no more cells than this.
_MOST_NOTE_CELLS = 4


@dataclass
class Body:
    table: Table
    rows: Rows  # in the sheet, from 0
    cells: Cells  # those rows, with merged cells filled in
    subheadings: list[Line] = field(default_factory=list)
    notes: list[Line] = field(default_factory=list)
    next_titles: list[Line] = field(default_factory=list)

    @property
    def numbers(self) -> NDArray[np.int32]:
        return (self.rows + 1).astype(np.int32)

    def texts(self, header: Header | None) -> Cells:
        if header is None:
            return np.full(len(self.rows), "", dtype=object)
        return mapped(self.cells[:, header.column], lambda cell: " ".join(normalize("NFC", as_text(cell)).split()))

    def under(self, lines: list[Line]) -> Rows:
        """For each row, which of the lines is the last above it; -1 for none."""
        return np.searchsorted([line.row for line in lines], self.rows) - 1

    def take(self, which: Rows | NDArray[np.bool_]) -> "Body":
        return Body(self.table, self.rows[which], self.cells[which], self.subheadings, self.notes)


def mapped(cells: Cells, function: Callable[[Any], object]) -> Cells:
    codes, uniques = distinct(cells)
    return np.fromiter(map(function, uniques), dtype=object, count=len(uniques))[codes]


def read_body(
    table: Table, names: Mapping[str, Header], kind_words: Mapping[str, str], last: bool, notices: list[Notice]
) -> Body:
    """`names` are the table's identity columns; `last` is whether no table follows in the sheet."""
    sheet, start = table.sheet, table.body.start
    columns = [header.column for header in table.headers if header.shown != OWN_PREFIX]
    cells = sheet.cells[start : table.body.stop]
    # A note or subheading may start to the left of the table.
    margin = [column for column in range(columns[0]) if table.first_across and column not in columns]
    present = (cells != "")[:, margin + columns]
    counts = present.sum(axis=1)
    first_columns = np.array(margin + columns)[present.argmax(axis=1)]
    firsts = cells[np.arange(len(cells)), first_columns]
    odd = mapped(firsts, lambda cell: not as_text(cell) or matches(as_text(cell), "rows", "total")).astype(bool)
    if merges := [merge for merge in sheet.merges if merge.top in table.body]:
        cells = cells.copy()
    for merge in merges:
        block = cells[merge.top - start : merge.bottom - start + 1, merge.left : merge.right + 1]
        block[...] = block[0, 0] if block.size else ""
    is_data = counts > 0
    lines, member = [], names.get("member")
    for at in np.flatnonzero(is_data & (odd | (counts <= _MOST_NOTE_CELLS))).tolist():
        line = line_at(sheet, start + at, margin + columns)
        if line is None or sheet.header_row is not None:
            is_data[at] = line is not None
            continue
        first = as_text(sheet.cells[line.row, line.column])
        mark = as_text(cells[at, member.column]) if member else ""
        if matches(first, "rows", "total"):
            notices.append(
                notice(sheet.address(line.row, line.column), "se omite la fila de totales", "totals row skipped")
            )
        elif (mark in ("", first) or ":" in first) and any(matches(first, "rows", p) for p in ("note", "labelled")):
            lines.append(line)
        elif line.text != first or mark not in ("", first) or _is_lone_data(line, names, kind_words):
            continue
        else:
            lines.append(line)
        is_data[at] = False
    body = Body(table, start + np.flatnonzero(is_data), cells if is_data.all() else cells[is_data])
    for line in lines:
        if matches(line.text, "rows", "note"):
            body.notes.append(line)
        elif not last and line.row > body.rows.max(initial=-1):
            body.next_titles.append(line)
        elif is_level(line, names) or key_of(line.text) in kind_words:
            body.subheadings.append(line)
        else:
            body.notes.append(line)
    for line in body.notes:
        where = sheet.address(line.row, line.column)
        notices.append(
            notice(where, "{t}: es una nota, no un elemento", "{t}: a note, not a member", t=quoted(line.text))
        )
    if hidden := sorted(sheet.hidden_rows.intersection(body.rows.tolist())) if sheet.hidden_rows else []:
        notices.append(
            notice(
                sheet.address(hidden[0], columns[0]),
                "las filas ocultas también se leen: {r}",
                "hidden rows are read too: {r}",
                r=some(row + 1 for row in hidden),
            )
        )
    return body


def is_level(line: Line, names: Mapping[str, Header]) -> bool:
    in_level_column = "level" in names and names["level"].column == line.column and len(line.text) < 12
    return len(line.text) < 60 and (in_level_column or matches(line.text, "rows", "level"))


def _is_lone_data(line: Line, names: Mapping[str, Header], kind_words: Mapping[str, str]) -> bool:
    """A mark with nothing beside it is a member that lacks everything; a stray value is not a note either."""
    if is_level(line, names) or key_of(line.text) in kind_words:
        return False
    if "member" in names and names["member"].column == line.column:
        return matches(line.text, "rows", "mark") and (any(map(str.isdigit, line.text)) or len(line.text) < 5)
    return is_figure(line.text) and len(line.text) < 25


def copy_dittos(body: Body) -> None:
    for header in body.table.headers:
        column = body.cells[:, header.column]
        codes, uniques = distinct(column)
        dittos = [
            at
            for at, cell in enumerate(uniques)
            if type(cell) is str and cell[:1] in "\"'iIíÍdD" and matches(cell, "rows", "ditto")
        ]
        for at in np.flatnonzero(np.isin(codes, dittos)).tolist():
            column[at] = column[max(at - 1, 0)]


def broken_lines(body: Body, notices: list[Notice]) -> list[Finding]:
    """Lines of a text file whose cells do not line up with the header."""
    sheet, table = body.table.sheet, body.table
    if sheet.widths is None or not len(body.rows):
        return []
    widths, expected = sheet.widths[body.rows], sheet.widths[table.top : table.body.start].max()
    # A separator at the end of every line moves nothing.
    usual = max(expected, widths.min())
    long = (widths > usual) | (body.cells[:, expected:] != "").any(axis=1)
    short = widths <= table.headers[-1].column
    cut = short & (body.rows == len(sheet.cells) - 1) & sheet.cut_short
    if (short & ~cut).any():
        notices.append(
            notice(
                sheet.address(int(body.rows[short][0]), 0),
                "filas con menos celdas que el encabezado; las que faltan quedan en blanco: {r}",
                "rows with fewer cells than the header; the missing ones are blank: {r}",
                r=some(body.numbers[short]),
            )
        )
    return [
        *finding(
            "schedule.row",
            "ERROR",
            long,
            "{f}: la fila tiene más celdas que el encabezado, de modo que sus valores pueden estar corridos (¿una coma "
            "decimal sin comillas?)",
            "{f}: the row has more cells than the header, so its values may have shifted (a decimal comma without "
            "quotes?)",
            f=sheet.file,
        ),
        *finding(
            "schedule.row",
            "ERROR",
            cut,
            "{f}: el archivo termina en medio de esta fila",
            "{f}: the file ends in the middle of this row",
            f=sheet.file,
        ),
    ]
