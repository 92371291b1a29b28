"""From a check's facts to its verdict.

durable-rules decides where it is installed. It is slow and refuses some floats, so it is fed booleans alone, once
for each distinct pattern. It has no wheel for Windows or Python 3.13; there `decide_builtin` gives the same verdicts.
"""

from collections.abc import Callable
from enum import IntEnum
from functools import cache
from threading import Lock
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.engine.values import Mask, settled


class Verdict(IntEnum):
    """The greater is the worse."""

    NOT_APPLICABLE = 0
    PASS = 1
    WARN = 2
    INCOMPLETE = 3
    ERROR = 4
    FAIL = 5

    @property
    def word(self) -> str:
        return VERDICT_WORDS[self]


VERDICT_WORDS = ("N/A", "PASS", "WARN", "INCOMPLETE", "ERROR", "FAIL")


class Facts(NamedTuple):
    excluded: Mask  # the clause is known not to apply
    known: Mask  # it applies, and demand and limit are known
    holds: Mask
    alternative_holds: Mask
    alternative_unknown: Mask
    erroneous: Mask  # what is unknown is so for an unreadable or impossible input
    advice: Mask

    @staticmethod
    def of_pattern(pattern: int) -> "Facts":
        return Facts(*(bool(pattern >> bit & 1) for bit in range(len(Facts._fields))))


PATTERNS = 2 ** len(Facts._fields)


def decide_builtin(facts: Facts) -> Verdict:
    if facts.excluded:
        return Verdict.NOT_APPLICABLE
    if (facts.known and facts.holds) or facts.alternative_holds:
        return Verdict.PASS
    if facts.known and not facts.alternative_unknown:
        return Verdict.WARN if facts.advice else Verdict.FAIL
    return Verdict.ERROR if facts.erroneous else Verdict.INCOMPLETE


_OPEN: dict[str, str | bool] = {"state": "applies", "alternative_holds": False}
# Each rule leads from a state and some facts to the next state; the last state is a verdict.
_CHAIN: tuple[tuple[dict[str, str | bool], str], ...] = (
    ({"state": "start", "excluded": True}, "N/A"),
    ({"state": "start", "excluded": False}, "applies"),
    ({"state": "applies", "alternative_holds": True}, "PASS"),
    ({**_OPEN, "known": True, "holds": True}, "PASS"),
    ({**_OPEN, "known": True, "holds": False}, "unmet"),
    ({**_OPEN, "known": False}, "unknown"),
    ({"state": "unmet", "alternative_unknown": True}, "unknown"),
    ({"state": "unmet", "alternative_unknown": False, "advice": True}, "WARN"),
    ({"state": "unmet", "alternative_unknown": False, "advice": False}, "FAIL"),
    ({"state": "unknown", "erroneous": True}, "ERROR"),
    ({"state": "unknown", "erroneous": False}, "INCOMPLETE"),
)


@cache
def durable_decider() -> Callable[[Facts], Verdict] | None:
    try:
        from durable.engine import Host
    except ImportError:
        return None

    class QuietHost(Host):  # type: ignore[misc]
        def _run(self) -> None:
            """The rules have no timers, so the host needs none of its polling threads."""

    reached: list[Verdict] = []

    def step_to(state: str) -> Callable[[Any], None]:
        def step(context: Any) -> None:
            if state in VERDICT_WORDS:
                reached.append(Verdict(VERDICT_WORDS.index(state)))
            else:
                context.post({**{fact: context.m[fact] for fact in Facts._fields}, "state": state})

        return step

    rules = {
        f"rule_{index}": {"all": [{"m": {"$and": [{k: v} for k, v in condition.items()]}}], "run": step_to(state)}
        for index, (condition, state) in enumerate(_CHAIN)
    }
    host = QuietHost({"verdicts": rules})

    def decide_durable(facts: Facts) -> Verdict:
        with _ONE_AT_A_TIME:
            host.post("verdicts", {**facts._asdict(), "state": "start"})
            return reached.pop()

    return decide_durable


_ONE_AT_A_TIME = Lock()
_UNDECIDED = -1
_DECIDED = np.full(PATTERNS, _UNDECIDED, np.int8)


def decide(facts: Facts) -> NDArray[np.int8]:
    patterns: Any = np.uint8(0)
    for bit, fact in enumerate(facts):
        fact = settled(np.asarray(fact))
        if fact.ndim or fact:
            patterns = patterns | fact.astype(np.uint8) * np.uint8(1 << bit)
    verdicts: NDArray[np.int8] = _DECIDED.take(patterns)
    if verdicts.min() == _UNDECIDED:
        decider = durable_decider() or decide_builtin
        for pattern in np.unique(np.extract(verdicts == _UNDECIDED, patterns)):
            _DECIDED[pattern] = decider(Facts.of_pattern(int(pattern)))
        verdicts = _DECIDED.take(patterns)
    return verdicts
