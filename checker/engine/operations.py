"""The language's operators, tables and mechanics on plain numbers. NaN stands for no answer."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce

import numpy as np
import pandas as pd

from checker.engine.values import UNKNOWN, Mask, Numbers
from checker.language.model import Table, word_code
from checker.language.tree import ABSOLUTE_NOISE, RELATIVE_NOISE
from checker.mechanics.registry import Mechanic

WHOLE_NUMBER_DIGITS = 9  # floor and ceil round to these first, so that 2.9999999999999996 counts as 3


def noise(numbers: Numbers) -> Numbers:
    return RELATIVE_NOISE * np.abs(numbers) + ABSOLUTE_NOISE


def at_most(left: Numbers, right: Numbers) -> Mask:
    return left <= right + noise(right)


COMPARISONS: Mapping[str, Callable[[Numbers, Numbers], Mask]] = {
    "<=": at_most,
    ">": lambda a, b: a > b + noise(b),
    ">=": lambda a, b: a >= b - noise(b),
    "<": lambda a, b: a < b - noise(b),
    "==": lambda a, b: np.abs(a - b) <= noise(b),
    "!=": lambda a, b: np.abs(a - b) > noise(b),
}
# These pass NaN on, and have an answer for all else.
TOTAL: Mapping[str, Callable[..., Numbers]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "negate": np.negative,
    "not": lambda truth: 1 - truth,
    "abs": np.abs,
    "min": lambda *numbers: reduce(np.minimum, numbers),
    "max": lambda *numbers: reduce(np.maximum, numbers),
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "floor": lambda x: np.floor(np.round(x, WHOLE_NUMBER_DIGITS)),
    "ceil": lambda x: np.ceil(np.round(x, WHOLE_NUMBER_DIGITS)),
}
PARTIAL: Mapping[str, Callable[..., Numbers]] = {
    "/": np.divide,
    "**": np.power,
    "sqrt": np.sqrt,
    "asin": np.arcsin,
    "acos": np.arccos,
    "ln": np.log,
    "exp": np.exp,
}


def read_table(function: str, table: Table, column: str, key: Numbers) -> Numbers:
    keys = np.array([word_code(k) if isinstance(k, str) else k for k in table.keys])
    order = np.argsort(keys)
    keys, values = keys[order], np.array(table.columns[column])[order]
    if function == "interpolate":
        return np.where(at_most(keys[0], key) & at_most(key, keys[-1]), np.interp(key, keys, values), UNKNOWN)
    row = np.minimum(np.searchsorted(keys + noise(keys), key), len(keys) - 1)
    found = COMPARISONS["==" if function == "lookup" else "<="](key, keys[row])
    return np.where(found, values[row], UNKNOWN)


def call_mechanic(mechanic: Mechanic, arguments: Sequence[Numbers], known: Mask, count: int) -> Numbers:
    """Calls it once for each distinct input among the known rows."""
    if known.all() and not any(argument.ndim for argument in arguments):
        return mechanic.function(*(np.full(1, argument) for argument in arguments))[0]
    answers = np.full(count, UNKNOWN)
    rows = np.flatnonzero(np.broadcast_to(known, count))
    if len(rows):
        varying = [argument[rows] for argument in arguments if argument.ndim]
        firsts, repeats = _distinct(varying, len(rows))
        chosen = rows[firsts]
        inputs = [argument[chosen] if argument.ndim else np.full(len(chosen), argument) for argument in arguments]
        answers[rows] = np.broadcast_to(mechanic.function(*inputs), len(chosen))[repeats]
    return answers


def _distinct(columns: Sequence[Numbers], count: int) -> tuple[Numbers, Numbers]:
    """One row of each distinct combination, and for every row which of those it repeats."""
    digest = np.zeros(count, np.uint64)
    for column in columns:
        digest = (digest ^ (digest >> np.uint64(29))) * np.uint64(0x9E3779B97F4A7C15) + column.view(np.uint64)
    repeats, digests = pd.factorize(digest)
    firsts = np.empty(len(digests), np.intp)
    firsts[repeats] = np.arange(count)
    twins = firsts[repeats]
    if len(digests) == count or all(np.array_equal(column[twins], column) for column in columns):
        return firsts, repeats
    return np.arange(count), np.arange(count)
