"""Numbers typed as text: decimal commas, thousands marks and a unit after them."""

import math
import re
from collections.abc import Iterable
from typing import Literal

from checker.schedule.spelling import UnreadableError, fold
from checker.units import Unit, parse_unit

Mark = Literal[".", ","]

_AMOUNT = re.compile(r"([+-]?) ?([.,]?\d(?:[\d.,]|[ '](?=\d{3}(?!\d)))*)(e[+-]?\d{1,3})? ?(.*)", re.ASCII)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_THREE_DECIMALS = re.compile(r"[.,]\d{3}(?!\d)")
_WRITTEN_WITH = {
    ".": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.\d*)?"),
    ",": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?"),
}
_FEET_AND_INCHES = re.compile(r"(?:(\d+)' ?-? ?)?(\d+(?:\.\d+)?)(?: (\d+)/([1-9]\d*))? ?\"", re.ASCII)


def _marks_fitting(digits: str) -> list[Mark]:
    marks: tuple[Mark, ...] = (".", ",")
    return [mark for mark in marks if _WRITTEN_WITH[mark].fullmatch(digits)]


def marks_shown(cells: Iterable[object]) -> set[Mark]:
    """The decimal marks that some cell proves: `4,85` proves the comma, `1.250` nothing."""
    shown: set[Mark] = set()
    for cell in cells:
        if isinstance(cell, str) and ("," in cell or ("." in cell and "." not in shown)):
            match = _AMOUNT.fullmatch(fold(cell))
            if match and parse_unit(match[4]) and len(marks := _marks_fitting(match[2])) == 1:
                shown.add(marks[0])
    return shown


def reads_two_ways(text: str) -> bool:
    match = _THREE_DECIMALS.search(text) and _AMOUNT.fullmatch(fold(text))
    return bool(match and not match[3] and _EITHER_WAY.fullmatch(match[2]))


def parse_amount(text: str, mark: Mark | None) -> tuple[float, Unit | None]:
    """The number and its own unit, if any. `mark` settles only what could be read two ways."""
    text = fold(text)
    if text.endswith('"') and (imperial := _FEET_AND_INCHES.fullmatch(text)):
        feet, inches, above, below = imperial.groups()
        return 12 * float(feet or 0) + float(inches) + float(above or 0) / float(below or 1), parse_unit("in")
    match = _AMOUNT.fullmatch(text)
    marks = _marks_fitting(match[2]) if match else []
    if not match or not marks:
        raise UnreadableError("no es un número", "not a number")
    sign, digits, exponent, rest = match.groups()
    unit = parse_unit(rest) if rest else None
    if rest and (unit is None or not unit.symbol):
        raise UnreadableError("no es un número con una unidad conocida", "not a number with a known unit")
    if not _EITHER_WAY.fullmatch(digits):
        mark = marks[0]
    elif exponent:
        mark = "." if "." in digits else ","
    elif mark is None:
        raise UnreadableError(
            "puede leerse como {small} o como {large}; indique `decimal` en checker.yaml o escríbalo sin separador de "
            "miles y con otra cantidad de decimales",
            "could be {small} or {large}; state `decimal` in checker.yaml, or type it with no thousands mark and "
            "another number of decimals",
            small=digits + "0",
            large=re.sub(r"\D", "", digits),
        )
    value = float(sign + re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".") + (exponent or ""))
    if not math.isfinite(value):
        raise UnreadableError("no es un número", "not a number")
    return value, unit
