"""Reads a live workbook back: each of its sheets becomes a plain table, with every cell at its own address.

Only the input cells count. What the formulas show is never read, so it does not matter whether they were recalculated.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from checker.schedule.sheet import Sheet, refusal
from checker.schedule.spelling import Spoilt, as_text
from checker.text import Text

FORMAT = "1"
NOT_READ = "»"
UNRESOLVED = "unresolved"

_SIGNATURE = re.compile(r"» live (\S+) \| (.*?) \| (.*)")
_PIECE = re.compile(r"(\w+)\.((?:count|size)\.\d+\.\d+|size|spacing|legs)(?: \[(.+)\])?")
_ROWS_SEARCHED = 50
_NOT_WHOLE = Text(
    "la armadura está a medio llenar, o una de sus celdas no es un número",
    "the reinforcement is half filled in, or one of its cells is not a number",
)


def signature(code: str, kind: str) -> str:
    """The cell that marks the row of keys."""
    return f"» live {FORMAT} | {code} | {kind}"


def piece(name: str, layer: int, place: int) -> str:
    return f"{name}.{layer}.{place}"


def place_of(name: str) -> tuple[int, int]:
    _, layer, place = name.split(".")
    return int(layer), int(place)


def size_text(size: str | float) -> str:
    return size if isinstance(size, str) else f"Ø{size:.15g}"


def plain_sheet(sheet: Sheet) -> Sheet:
    """Any other sheet comes back as it is."""
    for (row, column), cell in np.ndenumerate(sheet.cells[:_ROWS_SEARCHED, :_ROWS_SEARCHED]):
        if isinstance(cell, str) and (signed := _SIGNATURE.fullmatch(cell)):
            if signed[1] != FORMAT:
                raise refusal(
                    sheet.address(row, column),
                    "este libro es de otra versión del programa",
                    "this workbook comes from another version of the program",
                )
            return _plain(sheet, row, column, signed[2], signed[3])
    return sheet


def _plain(sheet: Sheet, top: int, signed: int, code: str, kind: str) -> Sheet:
    keys = [as_text(key) for key in sheet.cells[top]]
    inputs = [column for column, key in enumerate(keys) if not key.startswith(NOT_READ)]
    cells = np.full((len(sheet.cells), max([*inputs, signed]) + 2), "", dtype=object)
    cells[top:, inputs] = sheet.cells[top:, inputs]
    steel: dict[str, dict[str, int]] = defaultdict(dict)
    units: dict[str, str | None] = {}
    for column in inputs:
        if named := _PIECE.fullmatch(keys[column]):
            steel[named[1]][named[2]] = column
            units[named[1]] = units.get(named[1]) or named[3]
    for row in range(top + 1, len(cells)):
        if as_text(cells[row, inputs[0]]).startswith(NOT_READ):
            cells[row, inputs[0]] = ""
        if any(map(as_text, cells[row])):
            cells[row, signed], cells[row, -1] = kind, code
    for name, columns in steel.items():
        pieces = cells[top + 1 :, list(columns.values())]
        joined = [_joined(dict(zip(columns, row, strict=True)), units[name]) for row in pieces]
        cells[top:, list(columns.values())] = ""
        cells[top:, min(columns.values())] = np.fromiter([name, *joined], object)
    cells[top, signed], cells[top, -1] = "kind", "code"
    return replace(sheet, cells=cells, merges=[], header_row=top)


def _joined(cells: Mapping[str, Any], unit: str | None) -> str | Spoilt:
    filled = {name: cell for name, cell in cells.items() if as_text(cell)}
    if not filled:
        return ""
    text = _spaced(filled, unit) if "size" in cells or "spacing" in filled else _counted(filled)
    return text or Spoilt(" ".join(map(as_text, filled.values())), _NOT_WHOLE)


def _are_numbers(cells: Iterable[Any]) -> bool:
    return all(type(cell) in (int, float) for cell in cells)


def _size(cell: Any) -> str | None:
    named = isinstance(cell, str) and re.fullmatch(r"#\d+", cell)
    return size_text(cell) if named or _are_numbers([cell]) else None


def _spaced(filled: Mapping[str, Any], unit: str | None) -> str | None:
    if filled.get("size") == 0:
        return "0"
    others = dict(filled)
    size = _size(others.pop("size", None) or others.pop(piece("size", 1, 1), None))
    spacing, legs = others.pop("spacing", None), others.pop("legs", None)
    if others or not size or not _are_numbers([spacing, 1 if legs is None else legs]) or legs == 0:
        return None
    return f"{size} c/{spacing:.15g} {unit}" + (f" ({legs:g} ramas)" if legs else "")


def _counted(filled: Mapping[str, Any]) -> str | None:
    layers = defaultdict(list)
    for place in sorted(set(map(place_of, filled))):
        count, size = filled.get(piece("count", *place)), _size(filled.get(piece("size", *place)))
        if not _are_numbers([count]) or (count and not size):
            return None
        if count:
            layers[place[0]].append(f"{count:.15g}{size}")
    return "++".join("+".join(groups) for groups in layers.values()) or "0"
