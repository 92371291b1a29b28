"""Runs the examples written beside the rules, through the same cell reader and engine as a schedule."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from checker.engine.display import Units, number_text
from checker.engine.evaluator import Evaluator
from checker.engine.judge import ABSENT, Judge, Outcome, governing, utilisation
from checker.engine.notes import Notes, NoteWriter
from checker.engine.verdicts import VERDICT_WORDS
from checker.language.faults import RuleError, at
from checker.language.fields import value_in
from checker.language.model import Example, Kind, Pack, word_of
from checker.schedule.cells import read_column
from checker.schedule.table import Block, Place
from checker.text import Text
from checker.units import NO_UNIT, Unit

_ZERO_WITHIN = 1e-6  # of the expectation's unit
_DIFFERS = Text("{k}: se esperaba {e} y da {f}", "{k}: expected {e}, found {f}")


@dataclass(frozen=True)
class Mismatch:
    example: Example
    message: Text


@dataclass(frozen=True)
class _Line:
    outcome: Outcome
    row: int

    @property
    def verdict(self) -> str:
        verdict = self.outcome.verdicts[self.row]
        return "-" if verdict == ABSENT else VERDICT_WORDS[verdict]

    def figure(self, name: str) -> float:
        demand, limit = self.outcome.demand[self.row], self.outcome.limit[self.row]
        return float({"demand": demand, "limit": limit, "utilisation": utilisation(demand, limit)}[name])


def example_block(pack: Pack, kind: Kind) -> Block:
    """All of a kind's examples as one table, each a member."""
    cells = [(str(number), row) for number, example in enumerate(kind.examples) for row in example.rows]
    identity = {"member": [member for member, _ in cells], "case": [row.get("case", "") for _, row in cells]}
    rows = pd.DataFrame({"file": "", "sheet": "", "row": np.arange(len(cells)) + 1, "level": "", **identity})
    columns = {
        name: read_column(field, raw, None, pack, Place(name), rows["row"].to_numpy(), plain=True)
        for name, field in kind.fields.items()
        if any(raw := [row.get(name) for _, row in cells])
    }
    return Block(pack.name, kind.name, pack, kind, rows, columns)


def run_examples(pack: Pack, kind: Kind) -> list[Mismatch]:
    return list(ExampleRun(example_block(pack, kind)).mismatches()) if kind.examples else []


class ExampleRun:
    def __init__(self, block: Block, kind: Kind | None = None) -> None:
        """`kind` stands in for the block's own, to try changed rules on the same examples."""
        self.evaluator = Evaluator(replace(block, kind=kind) if kind else block)
        self.kind, self.judge = self.evaluator.kind, Judge(self.evaluator)
        self.starts = np.cumsum([0, *(len(example.rows) for example in self.kind.examples)])[:-1]
        self._checks = defaultdict(list)
        for check in self.kind.checks.values():
            self._checks[check.id].append(check)
        self._governing: dict[str, tuple[list[Outcome], Sequence[int]]] = {}

    def mismatches(self) -> Iterator[Mismatch]:
        for number, example in enumerate(self.kind.examples):
            for key, expected in example.expect.items():
                with at(example.location):
                    found = self.difference(number, key, expected)
                if found:
                    yield Mismatch(example, _DIFFERS.format(k=key, e=expected, f=found))

    def difference(self, number: int, key: str, expected: str) -> Text | None:
        """What the rules give, if it is not what the example expects."""
        example = self.kind.examples[number]
        if key in self._checks or (example.check and key == "verdict"):
            return self._verdict_difference(
                self._line(example.check if key == "verdict" else key, number), expected, example
            )
        line = self._line(example.check, number) if example.check else None
        if line and key in ("demand", "limit", "utilisation"):
            unit = NO_UNIT if key == "utilisation" else line.outcome.check.unit
            return _number_difference(line.figure(key), expected, unit, example.tolerance)
        quantity = self.kind.quantities[key]
        value = float(self.evaluator.numbers(key)[line.row if line else self.starts[number]])
        if quantity.type == "number":
            return _number_difference(value, expected, quantity.unit, example.tolerance)
        word = "?" if math.isnan(value) else word_of(value) if quantity.type == "word" else str(value == 1).lower()
        return None if word == expected else Text.same(word)

    def _verdict_difference(self, line: _Line, expected: str, example: Example) -> Text | None:
        verdict, _, ratio = expected.partition(" ")
        if verdict not in VERDICT_WORDS:
            raise RuleError("«{v}» no es un veredicto", "'{v}' is not a verdict", v=verdict)
        found = line.figure("utilisation")
        if line.verdict == verdict and not (ratio and _number_difference(found, ratio, NO_UNIT, example.tolerance)):
            return None
        notes = Notes()
        writer = NoteWriter(self.evaluator, Units(self.evaluator.block), notes)
        note = notes.all[writer.write(line.outcome, np.array([line.row]))[0]].text
        details: list[Text | str] = [line.verdict, *([] if math.isnan(found) else [number_text(found)])]
        return Text.join(" ", [*details, Text.join("", ["(", note, ")"])] if note.en else details)

    def _line(self, check_id: str | None, number: int) -> _Line:
        assert check_id is not None
        if check_id not in self._governing:
            outcomes = [self.judge.outcome(check) for check in self._checks[check_id]]
            verdicts, demand, limit = (
                np.column_stack([getattr(outcome, name) for outcome in outcomes]).ravel()
                for name in ("verdicts", "demand", "limit")
            )
            self._governing[check_id] = outcomes, governing(verdicts, demand, limit, self.starts * len(outcomes))
        outcomes, leaders = self._governing[check_id]
        row, part = divmod(int(leaders[number]), len(outcomes))
        return _Line(outcomes[part], row)


def _number_difference(found: float, expected: str, unit: Unit, tolerance: float) -> Text | None:
    wanted = value_in(expected, unit)
    if abs(found - wanted) <= (tolerance * abs(wanted) if wanted else _ZERO_WITHIN * unit.factor):
        return None
    return Text.join(" ", [number_text(found / unit.factor, 5), *filter(None, [unit.symbol])])
