"""Collects the lines of a batch of members check by check, and lays them out member by member for the reports."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from checker.engine.judge import severity, utilisation
from checker.engine.operations import at_most
from checker.engine.values import UNKNOWN, Mask, Numbers
from checker.engine.verdicts import Verdict
from checker.schedule.table import Rows

_TYPES = {
    "clause": np.int32,
    "position": np.int32,
    "verdict": np.int8,
    "demand": np.float64,
    "limit": np.float64,
    "note": np.int32,
    "leads": np.bool_,
    "partly_unknown": np.bool_,
}


@dataclass(frozen=True)
class Lines:
    """One check's lines. Each column is an array, or a scalar for them all; `Results.lines` says what they hold."""

    members: Rows | None  # counted within the batch, in rising order; None where each member has one line
    clause: Numbers
    position: Numbers
    verdict: Numbers
    note: Numbers
    demand: Numbers = UNKNOWN
    limit: Numbers = UNKNOWN
    leads: Mask = np.True_
    partly_unknown: Mask = np.False_


class Ledger:
    """Knows at any time each member's verdict, and which of its lines governs."""

    def __init__(self, members: int) -> None:
        self.checks: list[Lines] = []
        self.counts, self.governing = np.zeros((2, members), np.int32)
        self.verdicts = np.full(members, Verdict.NOT_APPLICABLE, np.int8)
        self._severity = np.full(members, -np.inf)

    def add(self, lines: Lines) -> None:
        self.checks.append(lines)
        if np.any(lines.verdict):
            self._challenge(lines)
        _count(self.counts, lines)

    def _challenge(self, lines: Lines) -> None:
        members: Rows | slice = slice(None)
        verdict, demand, limit, place = lines.verdict, lines.demand, lines.limit, _places(self.counts, lines)
        if lines.members is not None:
            leads = np.broadcast_to(lines.leads, len(place))
            columns = (lines.members, verdict, demand, limit, place)
            members, verdict, demand, limit, place = (np.broadcast_to(c, len(leads))[leads] for c in columns)
        rank = severity(demand, limit)
        if np.max(rank) > 0.999:
            # A minimum met exactly, such as two legs of two, would hide the margin that the member really has.
            rank = np.where((verdict == Verdict.PASS) & at_most(limit, demand), severity(UNKNOWN, UNKNOWN), rank)
        held = self.verdicts[members]
        wins = (verdict > held) | ((verdict == held) & (rank > self._severity[members]))
        if wins.any():
            for kept, new in ((self.verdicts, verdict), (self._severity, rank), (self.governing, place)):
                kept[members] = np.where(wins, new, kept[members])


def _places(next_free: Numbers, lines: Lines) -> Numbers:
    if lines.members is None:
        return next_free
    return next_free[lines.members] + np.arange(len(lines.members)) - lines.members.searchsorted(lines.members)


def _count(next_free: Numbers, lines: Lines) -> None:
    next_free += 1 if lines.members is None else np.bincount(lines.members, minlength=len(next_free))


def joined(arrays: Sequence[Numbers]) -> Numbers:
    return np.concatenate(arrays) if arrays else np.empty(0, np.int32)


def lay_out(ledgers: Sequence[Ledger]) -> pd.DataFrame:
    counts = joined([ledger.counts for ledger in ledgers])
    table = {name: np.empty(counts.sum(), type_) for name, type_ in _TYPES.items()}
    start = 0
    for ledger in ledgers:
        next_free = start + np.cumsum(ledger.counts) - ledger.counts
        start += int(ledger.counts.sum())
        for lines in ledger.checks:
            places = _places(next_free, lines)
            for name, column in table.items():
                column[places] = getattr(lines, name)
            _count(next_free, lines)
    members = np.repeat(np.arange(len(counts), dtype=np.int32), counts)
    ratios = utilisation(table["demand"], table["limit"])
    return pd.DataFrame({"member": members, **table, "utilisation": ratios}, copy=False)
