"""A column of numbers, with the reasons why some are unknown and the assumptions that the others rest on."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias

import numpy as np

from checker.language.tree import Expression
from checker.text import Text

# An array with an entry for each row, or one scalar that holds for all of them.
Numbers: TypeAlias = Any
Mask: TypeAlias = Any


@dataclass(frozen=True, slots=True)
class Missing:
    field: str


@dataclass(frozen=True, slots=True)
class Unreadable:
    field: str


@dataclass(frozen=True, slots=True, eq=False)
class Impossible:
    message: Text
    condition: Expression


@dataclass(frozen=True, slots=True)
class OutOfScope:
    message: Text


@dataclass(frozen=True, slots=True, eq=False)
class Assumed:
    """Made by `assumption`, so that equal ones are the same object: they are hashed at every step."""

    message: Text
    field: str  # empty where a quantity assumes it
    optional: bool  # the rules asked whether the field is given, and went on without it; `message` is its title


@cache
def assumption(message: Text, field: str, optional: bool) -> Assumed:
    return Assumed(message, field, optional)


Cause: TypeAlias = Missing | Unreadable | Impossible | OutOfScope
Causes: TypeAlias = Mapping[Cause, Mask]
Assumptions: TypeAlias = Mapping[Assumed, Mask]

UNKNOWN = np.float64("nan")


@dataclass(frozen=True, slots=True)
class Value:
    """`numbers` is NaN exactly where some cause holds. A condition is 1 or 0, a word its `word_code`."""

    numbers: Numbers
    causes: Causes
    assumed: Assumptions

    @staticmethod
    def plain(number: float) -> "Value":
        return Value(np.float64(number), {}, {})

    @staticmethod
    def derived(numbers: Numbers, sources: "Iterable[Value]") -> "Value":
        sources = list(sources)
        return Value(numbers, merged(s.causes for s in sources), merged(s.assumed for s in sources))

    def within(self, rows: Mask) -> "Value":
        """The same numbers, answering for those rows alone."""
        return Value(self.numbers, restricted(self.causes, rows), restricted(self.assumed, rows))

    def voided(self, cause: Cause, rows: Mask) -> "Value":
        if not rows.any():
            return self
        return Value(np.where(rows, UNKNOWN, self.numbers), merged([self.causes, {cause: rows}]), self.assumed)

    def assuming(self, assumed: Assumed, rows: Mask) -> "Value":
        return Value(self.numbers, self.causes, merged([self.assumed, {assumed: rows}]))


def settled(rows: Mask) -> Mask:
    """A scalar where all rows agree, which makes all that follows from it cheap."""
    if rows.ndim and len(rows):
        true = np.count_nonzero(rows)
        if true in (0, len(rows)):
            return np.bool_(true)
    return rows


def truth(rows: Mask) -> Numbers:
    return settled(rows).view(np.int8)


def merged(all_masks: Iterable[Mapping[Any, Mask]]) -> Mapping[Any, Mask]:
    filled = [masks for masks in all_masks if masks]
    if len(filled) == 1:
        return filled[0]
    union: dict[Any, Mask] = dict(filled[0]) if filled else {}
    for masks in filled[1:]:
        for key, rows in masks.items():
            earlier = union.setdefault(key, rows)
            if earlier is not rows and earlier is not np.True_:
                union[key] = rows if rows is np.True_ else settled(earlier | rows)
    return union


def restricted(masks: Mapping[Any, Mask], rows: Mask) -> Mapping[Any, Mask]:
    if not masks or rows.all():
        return masks
    if not rows.any():
        return {}
    narrowed = ((key, mask & rows if mask.ndim else rows) for key, mask in masks.items())
    return {key: mask for key, mask in narrowed if mask is rows or mask.any()}


def erroneous(causes: Causes) -> Mask:
    """The rows in which an input is unreadable or impossible, rather than just absent."""
    rows = np.False_
    for cause, mask in causes.items():
        if isinstance(cause, Unreadable | Impossible):
            rows = rows | mask
    return rows
