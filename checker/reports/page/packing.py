"""Compact forms for the page's data. `data.js` reads them back."""

import json
import math
from collections.abc import Callable, Hashable
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from checker.engine.values import Mask, Numbers

# Every printable character that needs no escape in JSON or HTML.
DIGITS = "".join(c for c in map(chr, range(35, 127)) if c not in "\\<>&'")
_DIGIT_BYTES = np.frombuffer(DIGITS.encode(), np.uint8)

Json: TypeAlias = Any


class Pool:
    """Keeps each distinct value once; the data holds its number."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}

    def number(self, value: Hashable) -> int:
        return self._numbers.setdefault(value, len(self._numbers))

    @property
    def values(self) -> list[Json]:
        return list(self._numbers)


def column(values: Numbers, spell: Callable[[Any], Json] | None = None, used: Mask = None) -> Json:
    """`[distinct values, for each row its value's number in DIGITS]`. Rows that are not `used` may hold anything."""
    values = np.asarray(values)
    if used is not None and used.any():
        values = np.where(used, values, values[used][0])
    picks, distinct = pd.factorize(values, use_na_sentinel=False)
    listed = distinct.tolist()
    if spell:
        pool = Pool()
        picks = np.array([pool.number(spell(value)) for value in listed], np.intp)[picks]
        listed = pool.values
    if len(listed) <= 1:
        return [listed, ""]
    width = next(n for n in range(1, 9) if len(DIGITS) ** n >= len(listed))
    places = len(DIGITS) ** np.arange(width - 1, -1, -1)
    return [listed, _DIGIT_BYTES[picks[:, None] // places % len(DIGITS)].tobytes().decode()]


def series(numbers: list[float]) -> str:
    """Points of a chart, to the precision of a drawing; `_` is a gap."""
    return " ".join(f"{number:.4g}" if math.isfinite(number) else "_" for number in numbers)


def embedded(data: Json) -> str:
    """JSON in which no text can close the script element, or open a comment in it."""
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")
