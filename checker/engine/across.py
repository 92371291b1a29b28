"""Functions over the rows of one member, or of one of its load cases."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from checker.engine.values import UNKNOWN, Mask, Numbers, Value
from checker.schedule.table import Rows


def number_groups(rows: pd.DataFrame, keys: Sequence[str]) -> Rows:
    """For each row its group's number, counted in order of first appearance."""
    numbers = np.zeros(len(rows), np.intp)
    for key in keys:
        codes, distinct = pd.factorize(rows[key])
        numbers = pd.factorize(numbers * len(distinct) + codes)[0]
    return numbers


def across_rows(function: str, arguments: Sequence[Value], groups: Rows) -> Value:
    """One unknown row makes its whole group unknown."""
    columns = [np.broadcast_to(argument.numbers, len(groups)) for argument in arguments]
    unknown = _spread(np.isnan(sum(columns)), groups)
    columns = [np.where(unknown, 0.0, column) for column in columns]
    if function == "diagram_max":
        numbers = _diagram_max(groups, *columns)
    else:
        sign = 1.0 if function.endswith("_max") else -1.0
        numbers = sign * _group_max(sign * columns[0], groups)[groups]
    together = Value.derived(np.where(unknown, UNKNOWN, numbers), arguments)
    return Value(together.numbers, _spread_all(together.causes, groups), _spread_all(together.assumed, groups))


def _group_max(numbers: Numbers, groups: Rows) -> Numbers:
    greatest = np.full(groups.max() + 1, -np.inf)
    np.maximum.at(greatest, groups, numbers)
    return greatest


def _spread(rows: Mask, groups: Rows) -> Mask:
    return (np.bincount(groups, rows) > 0)[groups] if rows.ndim else rows


def _spread_all(masks: Mapping[Any, Mask], groups: Rows) -> Mapping[Any, Mask]:
    return {key: _spread(rows, groups) for key, rows in masks.items()}


def _diagram_max(groups: Rows, heights: Numbers, stations: Numbers, reach: Numbers) -> Numbers:
    # The groups' diagrams are laid end to end on one axis, so that one search serves them all.
    start, end = -_group_max(-stations, groups), _group_max(stations, groups)
    shift = (np.cumsum(end - start + 1) - end)[groups]
    axis, point = np.unique(stations + shift, return_inverse=True)
    tops = _group_max(heights, point)
    low = np.maximum(stations - np.abs(reach), start[groups]) + shift
    high = np.minimum(stations + np.abs(reach), end[groups]) + shift
    bounds = np.column_stack([np.searchsorted(axis, low), np.searchsorted(axis, high, side="right")])
    # In order of position the stretches between one window and the next, which reduceat also scans, stay short.
    order = np.argsort(point)
    inside = np.empty(len(groups))
    inside[order] = np.maximum.reduceat(np.append(tops, -np.inf), bounds[order].ravel())[::2]
    return np.maximum(inside, np.maximum(np.interp(low, axis, tops), np.interp(high, axis, tops)))
