"""Finds the tables of a sheet: where each header is, what its columns are called, and the titles above it."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from checker.schedule.headers import Header
from checker.schedule.opening import OWN_PREFIX
from checker.schedule.sheet import Sheet
from checker.schedule.spelling import as_text
from checker.schedule.words import indexed, key_of, listed, split_unit, unit_in, vocabulary, words_of

# Further down, only a row with no figure at all is tried as a header.
_ROWS_TRIED_WHOLE = 60
_DEEPEST_HEADER = 4
_FIGURE = re.compile(r"\s*[-+(#Øø.,]?\d")


@dataclass(frozen=True)
class Line:
    """A title, subheading or note."""

    row: int
    column: int
    text: str


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    headers: tuple[Header, ...]
    top: int  # the header's first row
    body: range
    titles: tuple[Line, ...]  # for a sheet's first table; later ones find theirs at the foot of the table before
    first_across: bool  # no table stands to its left

    @property
    def where(self) -> str:
        return self.sheet.address(self.top, self.headers[0].column)


def line_at(sheet: Sheet, row: int, columns: Collection[int] | None = None) -> Line | None:
    texts = {c: as_text(sheet.cells[row, c]) for c in columns or range(sheet.cells.shape[1])}
    texts = {column: text for column, text in texts.items() if text}
    return Line(row, min(texts), "  ".join(texts.values())) if texts else None


@cache
def _header_keys() -> frozenset[str]:
    lists = (indexed("identity"), indexed("fields"), indexed("exports", "columns"), listed("remarks"))
    return frozenset(("d", "h", *vocabulary("part_headers"), *(key for keys in lists for key in keys)))


@cache
def _header_words() -> frozenset[str]:
    indexes = (indexed(name) for name in ("zones", "upright_zones", "signs", "parts", "kinds"))
    lists = (listed(name) for name in ("steel_words", "group_words", "layers", "extras", "member_words"))
    forces = (symbol + loading for symbol in listed("force_symbols") for loading in indexed("loadings"))
    return _header_keys().union(*indexes, *lists, forces, indexed("loadings"))


def is_figure(cell: Any) -> bool:
    if not isinstance(cell, str):
        return True
    return bool(_FIGURE.match(cell)) and not set(words_of(cell)) & set(listed("layers"))


class _Finder:
    def __init__(self, sheet: Sheet, own_keys: Collection[str]) -> None:
        self.sheet, self.cells, self.own_keys = sheet, sheet.cells, own_keys

    def known(self, cell: Any) -> bool:
        if not isinstance(cell, str) or cell.rstrip().endswith(":") or "=" in cell or is_figure(cell):
            return False
        name, unit = split_unit(cell)
        if key_of(name) in self.own_keys or key_of(cell) in self.own_keys or key_of(name) in _header_keys():
            return True
        # "V1" and "H-21" are a mark and a grade, though their letters are headers.
        words = words_of(name)
        numbered_part = len(words) == 2 and words[0] in ("n", "db", "ø") and words[1].isdecimal()
        if numbered_part or set(words) & set(listed("layers")):
            return True
        return bool(words) and (unit is not None or all(word in _header_words() for word in words))

    def names_members(self, cell: Any) -> bool:
        key = key_of(as_text(cell))
        return key in listed("identity", "member") or key in indexed("kinds")

    def filled(self, row: int) -> dict[int, Any]:
        cells = enumerate(self.cells[row].tolist())
        return {c: cell for c, cell in cells if as_text(cell) and not as_text(cell).startswith(OWN_PREFIX)}

    def is_header(self, row: int, first: bool) -> bool:
        cells = list(self.filled(row).values())
        known = sum(map(self.known, cells))
        if sum(map(is_figure, cells)) > (known / 4 if first else 0):
            return False
        with_digits = sum(not self.known(cell) and any(map(str.isdigit, as_text(cell))) for cell in cells)
        if first:
            return known >= 2 and known > with_digits
        return known >= 3 and known > 3 * with_digits and known >= len(cells) / 2

    def is_units(self, row: int) -> bool:
        cells = self.filled(row).values()
        units = sum(unit_in(cell) is not None for cell in cells)
        spare = sum(key_of(as_text(cell)) in ("", "-", *listed("exports", "unit_row_words")) for cell in cells)
        # M and N are symbols, though m is a unit.
        symbols = all(cell in ("M", "N", "T", "MT", "M2", "M3") for cell in cells if unit_in(cell))
        return units > 0 and not symbols and not any(map(is_figure, cells)) and units + spare > 2 * len(cells) / 3

    def continues_header(self, row: int) -> bool:
        cells = self.filled(row)
        if not cells or any(map(is_figure, cells.values())):
            return False
        above = self.filled(row - 1)
        marked = (c for c in cells if c in above and self.names_members(above[c]))
        if not self.is_units(row) and any(not self.known(cells[column]) for column in marked):
            return False
        # A member's row has its mark; a lower header row leaves the first header alone, or all of it is known.
        known = sum(self.known(cell) or unit_in(cell) is not None for cell in cells.values())
        if len(cells) == 1 or not above:
            return self.is_units(row)
        mostly_known = known > len(cells) / 2 or self.is_header(row, first=False)
        return self.is_units(row) or mostly_known or (known > 0 and min(cells) > min(above))

    def is_groups(self, row: int, below: int) -> bool:
        cells, under = self.filled(row), self.filled(below)
        if not cells or any(is_figure(cell) or re.search("[:=]", cell) for cell in cells.values()):
            return False
        unknown_with_digits = any(
            len(cell) < 10 and not self.known(cell) and re.search(r"\d", cell) for cell in cells.values()
        )
        return not unknown_with_digits and (len(cells) > 1 or min(cells) > min(under))

    def candidates(self) -> Iterator[int]:
        height, width = self.cells.shape
        rows = np.arange(min(height, _ROWS_TRIED_WHOLE), height)
        # The columns that hold figures early on strike out nearly every row at once.
        early = self.cells[:_ROWS_TRIED_WHOLE]
        for column in sorted(range(width), key=lambda c: -sum(map(is_figure, early[:, c]))):
            cells = self.cells[rows, column].tolist()
            rows = rows[np.array([type(cell) is str and not is_figure(cell) for cell in cells], dtype=bool)]
        yield from range(min(height, _ROWS_TRIED_WHOLE))
        yield from rows[(self.cells[rows] != "").sum(axis=1) > 1].tolist()

    def header_rows(self) -> Iterator[range]:
        end = 0
        for row in self.candidates():
            if row < end or not self.is_header(row, first=not end):
                continue
            top = row - 1 if row > end and self.is_groups(row - 1, row) else row
            end = row + 1
            while end < len(self.cells) and end - row < _DEEPEST_HEADER and self.continues_header(end):
                end += 1
                if self.is_units(end - 1):
                    break
            yield range(top, end)

    def headers(self, rows: range) -> list[Header]:
        texts = [[as_text(cell) for cell in self.cells[row]] for row in rows]
        units = texts.pop() if len(rows) > 1 and self.is_units(rows[-1]) else [""] * self.cells.shape[1]
        for row, line in zip(rows, texts, strict=False):
            merges = [merge for merge in self.sheet.merges if merge.top == row]
            for merge in merges:
                for column in range(merge.left + 1, min(merge.right + 1, len(line))):
                    line[column] = line[merge.left]
            if not merges:
                _spread(texts, row - rows.start)
        headers = []
        for column, unit_cell in enumerate(units):
            typed = list(dict.fromkeys(" ".join(line[column].split()) for line in texts if line[column]))
            if not typed:
                continue
            own = any(text.startswith(OWN_PREFIX) for text in typed)
            named = [
                ("", unit_in(text)) if at and _only_unit(text) else split_unit(text) for at, text in enumerate(typed)
            ]
            unit = unit_in(unit_cell) or next((unit for _, unit in reversed(named) if unit), None)
            names = () if own else tuple(name for name, _ in named if name)
            headers.append(Header(column, names, unit, OWN_PREFIX if own else " / ".join(typed), ignored=own))
        return headers


def _only_unit(text: str) -> bool:
    return unit_in(text) is not None and text.lower() not in ("m", "n", "t", "mt", "m2", "m3", "pie")


def _spread(texts: list[list[str]], at: int) -> None:
    """Where merges were lost, as in a CSV, a group runs on over the headers below it."""
    line, below = texts[at], texts[at + 1 :]
    for column in range(1, len(line)):
        same_group = all(upper[column] == upper[column - 1] for upper in texts[:at])
        if not line[column] and same_group and all(any(lower[c] for lower in below) for c in (column - 1, column)):
            line[column] = line[column - 1]


def _side_by_side(headers: list[Header]) -> list[list[Header]]:
    """Tables that share their header rows: the first header comes again, followed by the same second one."""
    names = [header.shown for header in headers]
    starts = [at for at in range(len(names)) if names[at : at + 2] == names[:2] and names[0] != OWN_PREFIX] or [0]
    return [headers[start:end] for start, end in zip(starts, [*starts[1:], len(headers)], strict=True)]


def find_tables(sheet: Sheet, own_keys: Collection[str]) -> list[Table]:
    """`own_keys` are further headers to recognise: the kinds' names, and those that checker.yaml maps."""
    finder = _Finder(sheet, own_keys)
    known = sheet.header_row
    blocks = list(finder.header_rows()) if known is None else [range(known, known + 1)]
    tables: list[Table] = []
    for rows, end in zip(blocks, [*(rows.start for rows in blocks[1:]), len(sheet.cells)], strict=False):
        titles = () if tables else tuple(filter(None, (line_at(sheet, row) for row in range(rows.start))))
        for across, headers in enumerate(_side_by_side(finder.headers(rows))):
            tables.append(Table(sheet, tuple(headers), rows.start, range(rows.stop, end), titles, not across))
    return tables


def looks_transposed(sheet: Sheet) -> bool:
    """Whether the fields run down the first columns, with the members across."""
    finder = _Finder(sheet, ())
    return any(len(set(filter(finder.known, column))) >= 3 for column in sheet.cells[:_ROWS_TRIED_WHOLE, :3].T)
