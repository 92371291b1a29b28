"""Runs every check over a schedule, and keeps each member's governing case."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from checker.engine import leftovers
from checker.engine.across import number_groups
from checker.engine.display import Units
from checker.engine.evaluator import MEMBER_KEYS, Evaluator
from checker.engine.judge import ABSENT, Judge, Outcome, governing
from checker.engine.lines import Ledger, Lines, joined
from checker.engine.notes import Note, Notes, NoteWriter
from checker.engine.results import Assumption, Clause, Derived, Results
from checker.engine.values import UNKNOWN, Assumed, Mask, Numbers, Unreadable, merged, restricted
from checker.engine.verdicts import Verdict
from checker.language.assembly import is_selected
from checker.language.model import Check, Quantity
from checker.schedule.table import Block, Rows, Schedule
from checker.text import Text

# Rows are taken in batches, to keep memory flat; a kind with thousands of quantities takes fewer.
ROWS_AT_A_TIME = 65_536
_VALUES_AT_A_TIME = 40_000_000


@dataclass
class _Batch:
    """Whole members, their rows side by side."""

    number: int  # of the block
    block: Block
    positions: Rows  # of its rows in the block
    members: Rows  # of each row
    starts: Rows  # each member's first row
    ledger: Ledger


def audit(
    schedule: Schedule, *, all_cases: bool = False, only: Sequence[str] = (), skip: Sequence[str] = ()
) -> Results:
    """`only` and `skip` are patterns of check ids; findings about the schedule itself are never left out."""
    return _Audit(schedule, all_cases, tuple(only), tuple(skip)).run()


class _Audit:
    def __init__(self, schedule: Schedule, all_cases: bool, only: tuple[str, ...], skip: tuple[str, ...]) -> None:
        self.schedule, self.all_cases, self.only, self.skip = schedule, all_cases, only, skip
        self.units = [Units(block) for block in schedule.blocks]
        self.notes = Notes()
        self.clause_numbers: dict[tuple[int, str], int] = {}
        self.clauses: list[Clause] = []
        self.assumed: dict[tuple[int, Assumed], list[Rows]] = defaultdict(list)
        self.derived: dict[tuple[int, Quantity], Numbers] = {}

    def run(self) -> Results:
        member_of_row, blocks, ledgers = [], [], []
        firsts: list[Rows] = []
        for number, block in enumerate(self.schedule.blocks):
            members = number_groups(block.rows, MEMBER_KEYS) + sum(map(len, firsts))
            member_of_row.append(members)
            for batch in _batches(number, block, members):
                self._check(batch)
                ledgers.append(batch.ledger)
                blocks.append(np.full(len(batch.starts), number))
                firsts.append(batch.positions[batch.starts])
        counts = joined([ledger.counts for ledger in ledgers])
        members_table = pd.DataFrame(
            {
                "block": joined(blocks),
                "position": joined(firsts),
                "verdict": joined([ledger.verdicts for ledger in ledgers]),
                "line": np.cumsum(counts) - counts + joined([ledger.governing for ledger in ledgers]),
            }
        )
        return Results(
            schedule=self.schedule,
            ledgers=ledgers,
            members=members_table,
            clauses=self.clauses,
            notes=self.notes.all,
            assumptions=[
                Assumption(b, a.message, a.field, a.optional, np.concatenate(m)) for (b, a), m in self.assumed.items()
            ],
            derived=[Derived(block, quantity, values) for (block, quantity), values in self.derived.items()],
            member_of_row=member_of_row,
            units=self.units,
            only=self.only,
            skip=self.skip,
            all_cases=self.all_cases,
        )

    def _check(self, batch: _Batch) -> None:
        for finding in batch.block.findings:
            notes = dict.fromkeys(np.flatnonzero(finding.rows).tolist(), finding.note)
            self._add_finding(batch, finding.check, finding.title, Verdict[finding.verdict], notes)
        if batch.block.kind:
            evaluator = Evaluator(batch.block)
            blamed = self._apply_rules(batch, evaluator)
            self._derive(batch, evaluator)
            for check_id, verdict, notes in leftovers.leftovers(batch.block, blamed):
                self._add_finding(batch, check_id, leftovers.TITLES[check_id], verdict, notes)
        unchecked = batch.ledger.verdicts == Verdict.NOT_APPLICABLE
        notes = dict.fromkeys(batch.starts[unchecked].tolist(), leftovers.NOTHING_APPLIES_NOTE)
        title = leftovers.TITLES[leftovers.NOTHING_APPLIES]
        self._add_finding(batch, leftovers.NOTHING_APPLIES, title, Verdict.INCOMPLETE, notes)

    def _apply_rules(self, batch: _Batch, evaluator: Evaluator) -> dict[str, Mask]:
        """Returns, by field, the unreadable cells that the checks account for."""
        judge, writer = Judge(evaluator), NoteWriter(evaluator, self.units[batch.number], self.notes)
        by_id: dict[str, list[Check]] = defaultdict(list)
        for check in evaluator.kind.checks.values():
            by_id[check.id].append(check)
        causes, assumed = [], []
        for check_id, checks in by_id.items():
            outcomes = [judge.outcome(check) for check in checks]
            causes += [restricted(o.causes, o.verdicts == Verdict.ERROR) for o in outcomes if o.causes]
            if is_selected(check_id, self.only, self.skip):
                assumed += [outcome.assumed for outcome in outcomes]
                batch.ledger.add(self._lines(batch, outcomes, writer))
        for assumption, rows in merged(assumed).items():
            touched = batch.starts[np.logical_or.reduceat(rows, batch.starts)] if rows.ndim else batch.starts
            self.assumed[batch.number, assumption].append(batch.members[touched].astype(np.int32))
        return {cause.field: rows for cause, rows in merged(causes).items() if isinstance(cause, Unreadable)}

    def _lines(self, batch: _Batch, outcomes: list[Outcome], writer: NoteWriter) -> Lines:
        """The outcomes are those of one check id: one for each part of an assembly."""
        first, parts = outcomes[0], len(outcomes)
        if parts == 1 and first.check.present is None:
            one_each = len(batch.starts) == len(batch.members)
            if one_each or not (self.all_cases or first.verdicts.any()):
                # There is no case to choose: each member has only one, or the check applies to none.
                rows = slice(None) if one_each else batch.starts
                clause, notes = self._clause_of(batch, first.check), writer.write(first, batch.starts)
                figures = first.demand[rows], first.limit[rows]
                return Lines(None, clause, batch.positions[rows], first.verdicts[rows], notes, *figures)

        def interleaved(array_of: Callable[[Outcome], Numbers]) -> Numbers:
            return array_of(outcomes[0]) if parts == 1 else np.column_stack(list(map(array_of, outcomes))).ravel()

        verdicts, starts = interleaved(lambda o: o.verdicts), batch.starts * parts
        demand, limit = interleaved(lambda o: o.demand), interleaved(lambda o: o.limit)
        leaders = governing(verdicts, demand, limit, starts)
        leads, partly_unknown = np.zeros((2, len(verdicts)), np.bool_)
        leads[leaders] = True
        if len(leaders) < len(verdicts):
            unknown = (verdicts == Verdict.INCOMPLETE) | (verdicts == Verdict.ERROR)
            partly_unknown[leaders] = (verdicts[leaders] == Verdict.FAIL) & np.logical_or.reduceat(unknown, starts)
        kept = np.flatnonzero(verdicts != ABSENT) if self.all_cases else leaders[verdicts[leaders] != ABSENT]
        rows, part_of = np.divmod(kept, parts)
        notes, clauses = np.zeros((2, len(kept)), np.int32)
        for part, outcome in enumerate(outcomes):
            own = part_of == part
            if own.any():
                notes[own] = writer.write(outcome, rows[own])
                clauses[own] = self._clause_of(batch, outcome.check)
        if not self.all_cases:
            hiding = partly_unknown[kept]
            notes[hiding] = list(map(self.notes.with_other_cases_unknown, notes[hiding].tolist()))
        columns = (column[kept] for column in (demand, limit, leads, partly_unknown))
        members = batch.members[rows] - batch.members[0]
        return Lines(members, clauses, batch.positions[rows], verdicts[kept], notes, *columns)

    def _add_finding(self, batch: _Batch, check_id: str, title: Text, verdict: Verdict, notes: dict[int, Text]) -> None:
        if not notes:
            return
        rows = np.array(sorted(notes))
        leads = np.diff(batch.members[rows], prepend=-1) > 0
        if not self.all_cases:
            rows, leads = rows[leads], leads[leads]
        numbers = [self.notes.number(Note(notes[row])) for row in rows.tolist()]
        clause = self._clause(batch.number, f"{check_id} {title.en}", check_id, title, None)
        members = batch.members[rows] - batch.members[0]
        batch.ledger.add(Lines(members, clause, batch.positions[rows], np.int8(verdict), numbers, leads=leads))

    def _clause_of(self, batch: _Batch, check: Check) -> int:
        return self._clause(batch.number, check.key, check.id, check.title, check)

    def _clause(self, block: int, key: str, check_id: str, title: Text, check: Check | None) -> int:
        if (block, key) not in self.clause_numbers:
            self.clause_numbers[block, key] = len(self.clauses)
            shown = [self.units[block].shown(check.unit)] if check else []
            self.clauses.append(Clause(block, check_id, title, check, *shown))
        return self.clause_numbers[block, key]

    def _derive(self, batch: _Batch, evaluator: Evaluator) -> None:
        for quantity in evaluator.kind.quantities.values():
            if quantity.show:
                key, values = (batch.number, quantity), evaluator.numbers(quantity.name)
                if quantity.present:
                    values = np.where(evaluator.evaluate(quantity.present).numbers == 1, values, UNKNOWN)
                if key not in self.derived:
                    self.derived[key] = np.full(len(self.schedule.blocks[batch.number]), UNKNOWN)
                self.derived[key][batch.positions] = values


def _batches(number: int, block: Block, members: Rows) -> Iterator[_Batch]:
    order = np.argsort(members, kind="stable")
    starts = np.flatnonzero(np.diff(members[order], prepend=-1))
    size = min(ROWS_AT_A_TIME, _VALUES_AT_A_TIME // (1 + len(block.kind.quantities if block.kind else ())))
    cuts = np.flatnonzero(np.diff(starts // size, prepend=-1))
    for first, last in zip(cuts, [*cuts[1:], len(starts)], strict=False):
        positions = order[starts[first] : starts[last] if last < len(starts) else None]
        own_starts = starts[first:last] - starts[first]
        rows = slice(positions[0], positions[-1] + 1) if (np.diff(positions) == 1).all() else positions
        yield _Batch(number, block.take(rows), positions, members[positions], own_starts, Ledger(len(own_starts)))
