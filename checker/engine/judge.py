"""One check over all the rows of a block."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.engine.evaluator import Evaluator
from checker.engine.operations import at_most
from checker.engine.values import UNKNOWN, Assumptions, Causes, Mask, Numbers, Value, erroneous, merged, restricted
from checker.engine.verdicts import Facts, Verdict, decide
from checker.language.model import Check
from checker.language.tree import TRUE

ABSENT = -1  # in place of a verdict, where the assembly has no such part
_ZERO = np.float64(0)


@dataclass(frozen=True)
class Outcome:
    """Arrays have an entry for each row. Demand and limit are NaN unless they decided the verdict."""

    check: Check
    verdicts: NDArray[np.int8]
    demand: Numbers
    limit: Numbers
    causes: Causes
    assumed: Assumptions
    met_by: dict[str, Mask]  # by key, the rows that pass through that alternative


@dataclass(frozen=True)
class _Standing:
    """A check by itself, before any alternative is considered."""

    absent: Mask
    excluded: Mask
    known: Mask
    holds: Mask
    demand: Numbers
    limit: Numbers
    grounds: Value


class Judge:
    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator

    def outcome(self, check: Check) -> Outcome:
        own, count = self._standing(check), self.evaluator.count
        unmet = ~own.excluded & ~own.holds
        causes, assumed = [own.grounds.causes], [own.grounds.assumed]
        met_by: dict[str, Mask] = {}
        rescued: Mask = np.False_
        doubtful: Mask = np.False_
        for key in check.or_else if unmet.any() else ():
            other = self._standing(self.evaluator.kind.checks[key])
            met_by[key] = unmet & other.holds & ~rescued
            rescued = rescued | met_by[key]
            doubtful = doubtful | (~other.excluded & ~other.known)
            causes.append(restricted(other.grounds.causes, unmet & own.known))
            assumed.append(restricted(other.grounds.assumed, unmet))
        all_causes = restricted(merged(causes), ~rescued)
        facts = Facts(own.excluded, own.known, own.holds, rescued, doubtful, erroneous(all_causes), check.advice)
        verdicts = decide(facts)
        shown = own.known & ~rescued & (verdicts != Verdict.INCOMPLETE) & (verdicts != Verdict.ERROR)
        if own.absent.any():
            verdicts = np.where(own.absent, np.int8(ABSENT), verdicts)
        figures = (n if shown.all() else np.where(shown, n, UNKNOWN) for n in (own.demand, own.limit))
        verdicts, demand, limit = (np.broadcast_to(column, count) for column in (verdicts, *figures))
        return Outcome(check, verdicts, demand, limit, all_causes, merged(assumed), met_by)

    def _standing(self, check: Check) -> _Standing:
        evaluate = self.evaluator.evaluate
        present = evaluate(check.present or TRUE, check.title)
        absent = present.numbers == 0
        when = evaluate(TRUE if absent.all() else check.when or TRUE, check.title).within(~absent)
        excluded = absent | (when.numbers == 0)
        if excluded.all():
            grounds = Value(UNKNOWN, {}, merged([present.assumed, when.assumed]))
            return _Standing(absent, excluded, np.False_, np.False_, UNKNOWN, UNKNOWN, grounds)
        demand, limit = evaluate(check.demand, check.title), evaluate(check.limit, check.title)
        # It is unknown wherever either side is.
        margin = Value.derived(
            limit.numbers - demand.numbers if demand.causes or limit.causes else _ZERO, [demand, limit]
        )
        margin = self.evaluator.guarded(margin, check.guards, check.title).within(~excluded)
        known = (present.numbers == 1) & (when.numbers == 1) & ~np.isnan(margin.numbers)
        grounds = Value.derived(UNKNOWN, [present, when, margin])
        grounds = Value(UNKNOWN, restricted(grounds.causes, ~excluded), grounds.assumed)
        holds = known & at_most(demand.numbers, limit.numbers)
        return _Standing(absent, excluded, known, holds, demand.numbers, limit.numbers, grounds)


def utilisation(demand: Numbers, limit: Numbers) -> Numbers:
    """NaN unless the limit is positive."""
    return demand / np.where(limit > 0, limit, UNKNOWN)


def severity(demand: Numbers, limit: Numbers) -> Numbers:
    """Orders rows of one verdict. With no positive limit a row ranks above all others if it fails, else below."""
    with np.errstate(all="ignore"):
        ranks = demand / limit
    if np.any(limit <= 0):
        ranks = np.where(limit > 0, ranks, demand - limit + np.where(at_most(demand, limit), -1e12, 1e12))
    return np.fmax(ranks, -1e300)


def governing(verdicts: NDArray[np.int8], demand: Numbers, limit: Numbers, starts: Numbers) -> Numbers:
    """In each run of rows that begins at one of `starts`: the row with the worst verdict and utilisation."""
    if len(starts) == len(verdicts):
        return starts
    lengths = np.diff(starts, append=len(verdicts))
    worst = verdicts == np.repeat(np.maximum.reduceat(verdicts, starts), lengths)
    ranks = np.where(worst, severity(demand, limit), -np.inf)
    leaders = np.flatnonzero(ranks == np.repeat(np.maximum.reduceat(ranks, starts), lengths))
    return leaders[np.searchsorted(leaders, starts)]
