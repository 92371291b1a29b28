"""Traces checks back to the cells, for many rows at once.

Rows that take the same branch of a formula share one `Branch`, so a sheet is a few small numbers and its values.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from checker.engine.evaluator import Evaluator
from checker.engine.values import Impossible, Mask, Numbers, OutOfScope
from checker.language.model import Check, Guard, Kind, Quantity
from checker.language.tree import TRUE, Expression, Name
from checker.schedule.table import Block, Rows
from checker.sheets.branches import Branch, branch_of, conditions_in
from checker.text import Text
from checker.units import NO_UNIT

_APPLIES = Text("La cláusula se aplica", "The clause applies")
_DEMAND = Text("Demanda", "Demand")
_LIMIT = Text("Límite", "Limit")
_OUTCOMES = (False, True, None)


def roots_of(check: Check) -> tuple[str, str, str]:
    """The names under which a check's condition, demand and limit are traced like any quantity."""
    return f"{check.key}:when", f"{check.key}:demand", f"{check.key}:limit"


def roots_shown(check: Check, applies: bool) -> list[str]:
    when, *sides = roots_of(check)
    return [*([when] if check.when else []), *(sides if applies else [])]


def _as_quantities(check: Check) -> Iterator[Quantity]:
    when, demand, limit = roots_of(check)
    yield Quantity(when, _APPLIES, "", NO_UNIT, "truth", check.when or TRUE, check.location)
    yield Quantity(demand, _DEMAND, "", check.unit, "number", check.demand, check.location)
    yield Quantity(limit, _LIMIT, "", check.unit, "number", check.limit, check.location, check.guards)


@dataclass(frozen=True)
class Track:
    """One quantity over the rows traced. Where no sheet needs it, `branches` is -1."""

    branches: Rows  # into `Working.branches`
    values: Numbers


@dataclass(frozen=True)
class Trace:
    branches: list[Branch]
    tracks: Mapping[str, Track]

    def steps(self, roots: Iterable[str], index: int, seen: set[str]) -> Iterator[Branch]:
        """At one of the rows traced: each step after those that it needs, leaving out and adding to `seen`."""
        for name in roots:
            if name not in seen:
                seen.add(name)
                branch = self.branches[self.tracks[name].branches[index]]
                yield from self.steps(branch.needs, index, seen)
                yield branch


class Working:
    """Gathers the branches of one kind over any number of traces."""

    def __init__(self, kind: Kind) -> None:
        added = {quantity.name: quantity for check in kind.checks.values() for quantity in _as_quantities(check)}
        self.kind = replace(kind, quantities={**kind.quantities, **added})
        self.branches: list[Branch] = []
        self._numbers: dict[Branch, int] = {}
        self._users_first = self.kind.needed_by(*map(Name, self.kind.quantities))[::-1]

    def evaluator(self, block: Block) -> Evaluator:
        """The block must hold whole members, since a formula may look across their rows."""
        return Evaluator(replace(block, kind=self.kind))

    def trace(self, evaluator: Evaluator, rows: Rows, wanted: Mapping[str, Mask]) -> Trace:
        """`wanted` says, by name, at which of `rows` a sheet starts from that quantity."""
        needed, tracks = dict(wanted), {}
        for quantity in self._users_first:
            if quantity.name not in needed or not needed[quantity.name].any():
                continue
            branches = np.full(len(rows), -1, np.intp)
            branches[needed[quantity.name]] = self._branches(evaluator, quantity, rows[needed[quantity.name]])
            tracks[quantity.name] = Track(branches, evaluator.numbers(quantity.name)[rows])
            for number in np.unique(branches[branches >= 0]):
                taking = branches == number
                for name in self.branches[number].needs:
                    needed[name] = needed.get(name, np.False_) | taking
        return Trace(self.branches, tracks)

    def _branches(self, evaluator: Evaluator, quantity: Quantity, rows: Rows) -> Rows:
        def at_rows(numbers: Numbers) -> Numbers:
            return np.broadcast_to(numbers, evaluator.count)[rows]

        outcomes: dict[Expression, Rows] = {
            condition: np.nan_to_num(at_rows(evaluator.evaluate(condition).numbers), nan=2).astype(np.intp)
            for condition in conditions_in(quantity)
        }
        breaches = {guard: at_rows(_breached(evaluator, quantity, guard)) for guard in quantity.guards}
        patterns = np.zeros(len(rows), np.intp)
        for column in (*outcomes.values(), *breaches.values()):
            patterns = pd.factorize(patterns * len(_OUTCOMES) + column)[0]

        def number_at(row: int) -> int:
            breach = next((guard for guard, breached in breaches.items() if breached[row]), None)
            branch = branch_of(quantity, lambda condition: _OUTCOMES[outcomes[condition][row]], breach)
            if branch not in self._numbers:
                self._numbers[branch] = len(self.branches)
                self.branches.append(branch)
            return self._numbers[branch]

        firsts = np.unique(patterns, return_index=True)[1]
        return np.array([number_at(row) for row in firsts.tolist()], np.intp)[patterns]


def _breached(evaluator: Evaluator, quantity: Quantity, guard: Guard) -> Mask:
    """Read off the causes, because a guard that names the value it has voided can no longer be evaluated."""
    rows: Mask = np.False_
    for cause, mask in evaluator.evaluate(Name(quantity.name)).causes.items():
        if isinstance(cause, Impossible | OutOfScope) and cause.message == guard.message:
            rows = rows | mask
    return rows & (evaluator.evaluate(guard.require).numbers != 1) if rows.any() else rows
