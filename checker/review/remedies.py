"""What would pass: the least change that mends a failing member, found by running the rules again.

Each round tries every single change on every failing member at once, and keeps for each the one that disturbs least,
then mends most, then costs least, among those that make no check worse. The forces stay as given.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import compress

import numpy as np

from checker.engine.display import Units
from checker.engine.evaluator import Evaluator
from checker.engine.judge import Judge
from checker.engine.results import Results
from checker.engine.values import Numbers
from checker.engine.verdicts import Verdict
from checker.language.assembly import is_selected
from checker.language.model import Check, Kind
from checker.review.changes import PLACING, Choices, Option, choices_for
from checker.schedule.table import Block, Rows
from checker.text import Text

MOST_CHANGES = 4
# A member is tried in a hundred or two variants, so this many of the failing members' rows take about a second.
MOST_ROWS = 400
_NO_CHANGE = Option({}, PLACING, -1.0, Text.same(""))


@dataclass(frozen=True)
class Remedies:
    by_member: dict[int, Text]
    unsearched: int  # failing members beyond `MOST_ROWS`


@dataclass
class _Patient:
    number: int
    rows: Rows  # in the working block
    changes: list[tuple[Choices, Option]] = field(default_factory=list)


def find_remedies(results: Results) -> Remedies:
    failing = results.members[results.members["verdict"] == Verdict.FAIL]
    severity = results.lines["utilisation"].iloc[failing["line"]].fillna(np.inf).to_numpy()
    worst_first = failing.index.to_numpy()[np.argsort(-severity, kind="stable")]
    if not len(worst_first):
        return Remedies({}, 0)
    sizes = np.bincount(np.concatenate(results.member_of_row))[worst_first]
    chosen = worst_first[np.cumsum(sizes) - sizes < MOST_ROWS]
    found: dict[int, Text] = {}
    for block, members, units in zip(results.schedule.blocks, results.member_of_row, results.units, strict=True):
        rows = np.flatnonzero(np.isin(members, chosen))
        if len(rows):
            found |= _search(block.take(rows), members[rows], units, results)
    return Remedies(found, len(worst_first) - len(chosen))


def _search(block: Block, members: Rows, units: Units, results: Results) -> dict[int, Text]:
    assert block.kind
    checks = list(block.kind.checks.values())
    patients = [_Patient(int(number), np.flatnonzero(members == number)) for number in np.unique(members)]
    selected = np.array([is_selected(check.id, results.only, results.skip) for check in checks])
    first = _verdicts(block, checks, selected)
    verdicts, waiting, untouched = first.copy(), patients, block.take(np.arange(len(block)))
    for _ in range(MOST_CHANGES):
        trials = [trial for patient in waiting for trial in _trials(block, units, checks, patient, verdicts)]
        if not trials:
            break
        origins, starts, varied = _varied(block, trials)
        before, after = verdicts[origins], _verdicts(varied, checks, selected)
        broken = np.logical_or.reduceat(((after != before) & (after > Verdict.PASS)).any(axis=1), starts)
        mended = np.add.reduceat(((before == Verdict.FAIL) & (after <= Verdict.PASS)).sum(axis=1), starts)
        costs, disturbance = np.array([(option.cost, option.disturbance) for _, _, option in trials]).T
        useful = np.flatnonzero(~broken & (mended > 0))
        # Bars are changed in as many places as it takes before the section or the concrete is.
        best: dict[int, int] = {}
        for index in useful[np.lexsort((costs[useful], -mended[useful], disturbance[useful]))].tolist():
            best.setdefault(trials[index][0].number, index)
        for index in best.values():
            patient, choices, option = trials[index]
            patient.changes.append((choices, option))
            _apply(block, option, choices.rows)
            verdicts[patient.rows] = after[starts[index] : starts[index] + len(patient.rows)]
        waiting = [p for p in waiting if p.number in best and (verdicts[p.rows] == Verdict.FAIL).any()]
    for place in range(MOST_CHANGES - 2, -1, -1):
        if several := [patient for patient in patients if len(patient.changes) > place + 1]:
            _lighten(untouched, several, place, partial(_verdicts, checks=checks, selected=selected), verdicts)
    described = {p.number: _describe(p, checks, first[p.rows], verdicts[p.rows]) for p in patients if p.changes}
    return {number: text for number, text in described.items() if text}


Trial = tuple[_Patient, Choices, Option]


def _verdicts(block: Block, checks: list[Check], selected: Numbers) -> Numbers:
    """A check that the run leaves out need not be mended, but must not be broken."""
    judge = Judge(Evaluator(block))
    verdicts = np.column_stack([judge.outcome(check).verdicts for check in checks])
    return np.where((verdicts == Verdict.FAIL) & ~selected, np.int8(Verdict.WARN), verdicts)


@cache
def _fields_of(kind: Kind, check: Check) -> frozenset[str]:
    return frozenset(q.field.name for q in kind.needed_by(*check.expressions()) if q.field and "/" not in q.name)


def _trials(block: Block, units: Units, checks: list[Check], patient: _Patient, verdicts: Numbers) -> list[Trial]:
    fails = verdicts[patient.rows] == Verdict.FAIL
    fields = {name for index in np.flatnonzero(fails.any(axis=0)) for name in _fields_of(block.kind, checks[index])}
    return [
        (patient, choices, option)
        for choices in choices_for(block, units, patient.rows, patient.rows[fails.any(axis=1)], fields)
        if not any(c.fields == choices.fields and choices.rows[0] in c.rows for c, _ in patient.changes)
        for option in choices.options
    ]


def _varied(block: Block, trials: list[Trial]) -> tuple[Rows, Rows, Block]:
    """Each trial as a member of its own: the rows that it copies, where it starts, and the block of them all."""
    lengths = [len(patient.rows) for patient, _, _ in trials]
    origins, starts = np.concatenate([patient.rows for patient, _, _ in trials]), np.cumsum([0, *lengths[:-1]])
    varied = block.take(origins)
    targets: dict[int, tuple[Option, list[Rows]]] = {}
    for (patient, choices, option), start in zip(trials, starts.tolist(), strict=True):
        targets.setdefault(id(option), (option, []))[1].append(start + patient.rows.searchsorted(choices.rows))
    for option, rows in targets.values():
        _apply(varied, option, np.concatenate(rows))
    return origins, starts, replace(varied, rows=varied.rows.assign(member=np.repeat(np.arange(len(trials)), lengths)))


def _lighten(
    untouched: Block, patients: list[_Patient], place: int, judged: Callable[[Block], Numbers], reached: Numbers
) -> None:
    """Chooses each member's change at `place` again: with the later ones made, a cheaper one or none may do."""
    block = untouched.take(np.arange(len(untouched)))
    trials: list[Trial] = []
    for patient in patients:
        for choices, option in patient.changes[:place] + patient.changes[place + 1 :]:
            _apply(block, option, choices.rows)
        choices, chosen = patient.changes[place]
        trials += [(patient, choices, o) for o in (_NO_CHANGE, *choices.options) if o.cost < chosen.cost]
    origins, starts, varied = _varied(block, trials)
    after = judged(varied)
    worse = np.logical_or.reduceat(((after != reached[origins]) & (after > Verdict.PASS)).any(axis=1), starts)
    for patient, choices, option in compress(trials, ~worse):
        if option.cost < patient.changes[place][1].cost:
            patient.changes[place] = choices, option
    for patient in patients:
        if patient.changes[place][1] is _NO_CHANGE:
            del patient.changes[place]


def _apply(block: Block, option: Option, rows: Rows) -> None:
    """In place: `Block.take` has made these arrays our own."""
    for (name, attribute), value in option.values.items():
        values = block.columns[name].values[attribute]
        values[rows] = values[rows] + value if option.adds else value


def _describe(patient: _Patient, checks: list[Check], first: Numbers, last: Numbers) -> Text | None:
    failed, failing = ({checks[i].id: checks[i].title for i in np.nonzero(v == Verdict.FAIL)[1]} for v in (first, last))
    if failed.keys() == failing.keys():
        return None
    instead = Text("{t} en lugar de {w}", "{t} in place of {w}")
    changes = Text.join("; ", (instead.format(t=o.text, w=c.was) if c.was else o.text for c, o in patient.changes))
    if not failing:
        return changes
    partly = Text("{c} (solo en parte: sigue sin cumplir {f})", "{c} (only in part: still fails {f})")
    return partly.format(c=changes, f=Text.join(", ", failing.values()))
