"""What each cell holds when the workbook is written, so that a viewer that does not calculate still shows it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from checker.engine.across import number_groups
from checker.engine.operations import call_mechanic
from checker.engine.values import UNKNOWN, Numbers
from checker.mechanics.registry import all_mechanics
from checker.reports.live.graph import STRICT, Node
from checker.reports.live.inputs import Amount, Entry
from checker.reports.live.lowering import FAR


class Value(NamedTuple):
    numbers: Numbers  # NaN where unknown
    causes: Numbers  # 0 where known, or where no reason is passed on


def _worst(causes: Iterable[Numbers]) -> Numbers:
    """The first that is impossible, else the first."""
    found: Numbers = np.int16(0)
    for cause in causes:
        found = np.where((found == 0) | ((found > 0) & (cause < 0)), cause, found)
    return found


def _unknown(values: Iterable[Value]) -> Numbers:
    return np.isnan(sum((value.numbers * 0 for value in values), np.float64(0)))


class Calculation:
    def __init__(self, nodes: Iterable[Node], count: int, first_row: int) -> None:
        self.count, self.first_row = count, first_row
        self.values: dict[Node, Value] = {}
        with np.errstate(all="ignore"):
            for node in nodes if count else ():
                numbers, causes = self._value(node, [self.values[argument] for argument in node.arguments])
                numbers = np.where(np.isfinite(numbers), np.asarray(numbers, np.float64), UNKNOWN)
                self.values[node] = Value(numbers, np.where(np.isnan(numbers), causes, 0).astype(np.int16))

    def __getitem__(self, node: Node) -> Value:
        if not self.count:
            return Value(np.empty(0), np.empty(0, np.int16))
        return Value(*(np.broadcast_to(array, self.count) for array in self.values[node]))

    def _value(self, node: Node, arguments: Sequence[Value]) -> tuple[Numbers, Numbers]:
        operation, detail = node.operation, node.detail
        numbers = [argument.numbers for argument in arguments]
        if operation in STRICT or operation in ("after", "cell", "rank", "index"):
            answer = STRICT[operation](*numbers) if operation in STRICT else _listed(node, numbers[-1])
            return np.where(_unknown(arguments), UNKNOWN, answer), _worst(a.causes for a in arguments)
        match operation:
            case "constant":
                return np.float64(detail), 0
            case "unknown":
                return UNKNOWN, detail
            case "if":
                taken = [numbers[0] == 1, numbers[0] == 0]
                causes = np.select(taken, [arguments[1].causes, arguments[2].causes], arguments[0].causes)
                return np.select(taken, numbers[1:], UNKNOWN), causes
            case "and" | "or":
                return STRICT["min" if operation == "and" else "max"](*numbers), 0
            case "equals":
                return numbers[0] == detail, 0
            case "known":
                return ~np.isnan(numbers[0]), 0
            case "impossible":
                return arguments[0].causes < 0, 0
            case "unexplained" | "snapshot":
                return numbers[0], 0
            case "answer":
                known = ~_unknown(arguments)
                return call_mechanic(all_mechanics()[detail[0]], numbers, known, self.count), detail[1]
            case "whole_group" | "group_max":
                return self._across(node)
        return self._input(node)

    def _input(self, node: Node) -> tuple[Numbers, Numbers]:
        match node.operation, node.detail:
            case "filled", Entry() as entry:
                return np.array([cell is not None for cell in entry.typed]), 0
            case "starts", (Entry() as entry, word):
                return np.array([str(cell).startswith(word) for cell in entry.typed]), 0
            case "position", (Entry() as entry, listing):
                places = {item: place for place, item in enumerate(listing.items, 1)}
                return np.array([places.get(cell, 0) for cell in entry.typed]), 0
            case "amount", Amount(entry, bounds, blank, wrong):
                numbers = [cell if isinstance(cell, float) and bounds.admit(cell) else UNKNOWN for cell in entry.typed]
                causes = [blank if cell is None else wrong for cell in entry.typed]
                return np.array(numbers) * entry.unit.factor, np.array(causes)
            case "group", entries:
                names = pd.DataFrame({e.key: [" ".join(str(c or "").split()) for c in e.typed] for e in entries})
                rows = pd.Series(np.arange(self.count) + self.first_row + 1)
                return rows.groupby(number_groups(names, [entry.key for entry in entries])).transform(
                    "max"
                ).to_numpy(), 0
        raise TypeError(node.operation)

    def _across(self, node: Node) -> tuple[Numbers, Numbers]:
        groups, values, *window = (self[argument] for argument in node.arguments)
        numbers, causes = np.zeros(self.count), np.zeros(self.count, np.int16)
        for rows in pd.Series(groups.numbers).groupby(groups.numbers).indices.values():
            heights = values.numbers[rows]
            if node.operation == "whole_group":
                numbers[rows], causes[rows] = heights.sum() * 0, _worst(values.causes[rows])
                continue
            counted = ~np.isnan(heights)[np.newaxis]
            if window:
                station, low, high = (value.numbers[rows] for value in window)
                counted = counted & (station >= low[:, np.newaxis]) & (station <= high[:, np.newaxis])
            numbers[rows] = np.where(counted, heights, -FAR).max(axis=1)
        return np.where(_unknown(window[1:]), UNKNOWN, numbers), causes


def _listed(node: Node, numbers: Numbers) -> Numbers:
    if node.operation == "rank":
        return np.searchsorted(node.detail.items, numbers)
    if node.operation == "index":
        found = np.take(node.detail.items, np.nan_to_num(numbers).astype(np.intp) - 1, mode="clip")
        return np.where(numbers >= 1, found, UNKNOWN)
    return numbers
