"""The note beside a verdict: what is missing, which cell is at fault, why a clause does not apply."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from numpy.typing import NDArray

from checker.engine.display import Units
from checker.engine.evaluator import Evaluator
from checker.engine.judge import Outcome
from checker.engine.values import Cause, Impossible, Missing, OutOfScope, Unreadable
from checker.engine.verdicts import Verdict
from checker.language import tree
from checker.language.model import Kind
from checker.schedule.table import Column, Rows
from checker.text import Text

_MOST_CELLS_NAMED = 6
_LONGEST_QUOTE = 60
_OTHER_CASES = Text("otros casos no se pudieron verificar", "other cases could not be checked")


@dataclass(frozen=True, slots=True)
class Note:
    text: Text
    missing: tuple[str, ...] = ()  # fields, where their absence is all that stands in the way
    faults: tuple[Text, ...] = ()  # of an ERROR, each by itself


class Notes:
    """Each distinct note once; results hold its number. Number 0 is no note."""

    def __init__(self) -> None:
        self.numbers: dict[Note, int] = {Note(Text.same("")): 0}
        self.all: list[Note] = list(self.numbers)

    def number(self, note: Note) -> int:
        if note not in self.numbers:
            self.numbers[note] = len(self.all)
            self.all.append(note)
        return self.numbers[note]

    def with_other_cases_unknown(self, number: int) -> int:
        note = self.all[number]
        return self.number(replace(note, text=Text.join("; ", [note.text, _OTHER_CASES] if number else [_OTHER_CASES])))


def typed(column: Column, row: int) -> str:
    """The cell's content on one line."""
    cell = column.raw[row]
    return f"{cell:.10g}" if isinstance(cell, float) else " ".join(str(cell).split())


def quoted_cell(column: Column, row: int) -> Text:
    quote = typed(column, row)
    quote = quote if len(quote) <= _LONGEST_QUOTE else quote[:_LONGEST_QUOTE] + "…"
    return Text("{c} «{v}»", "{c} '{v}'").format(c=column.cell(row), v=quote)


def unreadable_cell(column: Column, row: int) -> Text:
    return Text.join(": ", [quoted_cell(column, row), column.problems[column.problem[row]]])


class NoteWriter:
    def __init__(self, evaluator: Evaluator, units: Units, notes: Notes) -> None:
        self.evaluator, self.units, self.notes = evaluator, units, notes
        self.kind, self.columns = evaluator.kind, evaluator.block.columns

    def write(self, outcome: Outcome, rows: Rows) -> NDArray[np.int32]:
        """`rows` are distinct and in rising order."""
        check, verdicts = (
            outcome.check,
            outcome.verdicts if len(rows) == self.evaluator.count else outcome.verdicts[rows],
        )
        reason = check.not_applicable or Text(
            "no se da la condición de la cláusula", "the clause's condition is not met"
        )
        excluded = self.notes.number(Note(reason))
        if not outcome.met_by and (verdicts == verdicts[0]).all() and verdicts[0] <= Verdict.PASS:
            return np.broadcast_to(np.int32(0 if verdicts[0] else excluded), len(rows))
        numbers: NDArray[np.int32] = (verdicts == Verdict.NOT_APPLICABLE) * np.int32(excluded)
        for key, met in outcome.met_by.items():
            other = self.kind.checks[key]
            through = Text("cumple por la alternativa: {t} ({c})", "met through the alternative: {t} ({c})")
            note = Note(through.format(t=other.title, c=other.clause))
            numbers[np.broadcast_to(met, self.evaluator.count)[rows]] = self.notes.number(note)
        failing = (verdicts == Verdict.FAIL) | (verdicts == Verdict.WARN)
        if check.note and failing.any():
            numbers[failing] = self._failures(outcome, check.note, rows[failing])
        unknown = (verdicts == Verdict.INCOMPLETE) | (verdicts == Verdict.ERROR)
        if unknown.any():
            numbers[unknown] = self._unknowns(outcome, rows[unknown])
        return numbers

    def _failures(self, outcome: Outcome, template: Text, rows: Rows) -> list[int]:
        places = outcome.check.note_values
        if not places:
            return [self.notes.number(Note(template.format()))] * len(rows)

        @cache
        def note(*values: float) -> int:
            filled = {
                place: self.units.value_of(self.kind.quantities[name], value)
                for (place, name), value in zip(places, values, strict=True)
            }
            return self.notes.number(Note(template.format(**filled)))

        return list(map(note, *(self.evaluator.numbers(name)[rows].tolist() for _, name in places)))

    def _unknowns(self, outcome: Outcome, rows: Rows) -> NDArray[np.int32]:
        causes = list(outcome.causes)
        if not causes:
            # Arithmetic that overflowed both ways is the one unknown without a cause.
            return np.full(len(rows), self.notes.number(Note(Text("valor indefinido", "undefined value"))), np.int32)
        held = np.column_stack([np.broadcast_to(outcome.causes[c], self.evaluator.count)[rows] for c in causes])
        packed = np.packbits(held, axis=1)
        _, firsts, pattern_of_row = np.unique(
            packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True
        )
        numbers = np.empty(len(rows), np.int32)
        for pattern, first in enumerate(firsts):
            active = [cause for cause, holds in zip(causes, held[first], strict=True) if holds]
            alike = np.flatnonzero(pattern_of_row == pattern)
            if any(isinstance(cause, Unreadable | Impossible) for cause in active):
                numbers[alike] = [self.notes.number(self._error(active, row)) for row in rows[alike].tolist()]
            else:
                numbers[alike] = self.notes.number(self._incomplete(active))
        return numbers

    def _incomplete(self, causes: Sequence[Cause]) -> Note:
        missing = tuple(sorted(cause.field for cause in causes if isinstance(cause, Missing)))
        reasons = [cause.message for cause in causes if isinstance(cause, OutOfScope)]
        lacks = Text("falta: {f}", "missing: {f}").format(f=Text.join(", ", (named(self.kind, f) for f in missing)))
        return Note(Text.join("; ", [*reasons, lacks] if missing else reasons), () if reasons else missing)

    def _error(self, causes: Sequence[Cause], row: int) -> Note:
        parts = []
        for cause in causes:
            if isinstance(cause, Unreadable):
                parts.append(self._unreadable(self.columns[cause.field], row))
            elif isinstance(cause, Impossible):
                columns = (self.columns.get(field) for field in _fields_behind(self.kind, cause))
                cells = [quoted_cell(column, row) for column in columns if column and column.given[row]]
                listed = Text.join(", ", dict.fromkeys(cells[:_MOST_CELLS_NAMED]))
                parts.append(Text.join(": ", [listed, cause.message]) if cells else cause.message)
        faults = tuple(dict.fromkeys(parts))
        return Note(Text.join("; ", faults), faults=faults)

    def _unreadable(self, column: Column, row: int) -> Text:
        if column.problem[row] < 0:
            # It came through a function across the member's rows.
            members = self.evaluator.members
            row = int(np.argmax((members == members[row]) & (column.problem >= 0)))
        return unreadable_cell(column, row)


def named(kind: Kind, field: str) -> Text:
    """A field's title with the header that supplies it."""
    declared = kind.fields.get(field)
    return Text.join("", [declared.title, f" ({field})"]) if declared else Text.same(field)


@cache
def _fields_behind(kind: Kind, cause: Impossible) -> list[str]:
    """The fields that a guard rests on, the nearest first."""
    pending, seen, fields = [cause.condition], set(), []
    for expression in pending:
        for node in tree.walk(expression):
            if isinstance(node, tree.Cell):
                fields.append(node.field)
            elif isinstance(node, tree.Name) and node.name not in seen:
                seen.add(node.name)
                quantity = kind.quantities[node.name]
                pending += [e for e in (quantity.formula, quantity.default) if e is not None]
    return list(dict.fromkeys(fields))
