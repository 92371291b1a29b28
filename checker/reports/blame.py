"""Which of a row's cells a finding is about."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from checker.engine.evaluator import Evaluator
from checker.engine.judge import Judge
from checker.engine.values import Impossible, Missing, Numbers
from checker.engine.verdicts import Verdict
from checker.language import tree
from checker.language.model import Check
from checker.language.tree import Apply, Cell, Expression, Name
from checker.schedule.table import Block

# Attributes that say how much steel there is, rather than where it lies.
_AMOUNTS = ("area", "per_length", "spacing")
_MOST_FIELDS = 3


class Blame:
    def __init__(self, block: Block) -> None:
        self.evaluator = Evaluator(block)
        self.kind, self.columns = self.evaluator.kind, block.columns
        self._outcome = cache(Judge(self.evaluator).outcome)
        self._conditions: dict[int, Numbers] = {}

    def fields(self, check: Check, verdict: Verdict, row: int) -> list[str]:
        """Unreadable cells are left out: they are at fault whatever the check."""
        if verdict in (Verdict.FAIL, Verdict.WARN):
            return self._to_change([check.limit, check.demand], row)
        causes = [cause for cause, rows in self._outcome(check).causes.items() if self._in_all_rows(rows)[row]]
        if verdict == Verdict.INCOMPLETE:
            return [cause.field for cause in causes if isinstance(cause, Missing) and cause.field in self.columns]
        conditions = [cause.condition for cause in causes if isinstance(cause, Impossible)]
        return list(dict.fromkeys(cell.field for _, cell in self._cells(conditions, row)))[:_MOST_FIELDS]

    def _in_all_rows(self, numbers: Numbers) -> Numbers:
        return np.broadcast_to(numbers, self.evaluator.count)

    def _to_change(self, sides: Sequence[Expression], row: int) -> list[str]:
        """The nearest amount of steel; failing that, the nearest inputs that are not forces."""
        steel: dict[int, list[str]] = defaultdict(list)
        others: dict[int, list[str]] = defaultdict(list)
        for distance, cell in self._cells(sides, row):
            if not self.kind.fields[cell.field].force:
                (steel if cell.attribute in _AMOUNTS else others)[distance].append(cell.field)
        found = steel or others
        return list(dict.fromkeys(found[min(found)]))[:_MOST_FIELDS] if found else []

    def _cells(self, expressions: Sequence[Expression], row: int) -> Iterator[tuple[int, Cell]]:
        """The filled cells behind the branches that the row takes, the nearest first."""
        pending, seen = [(0, expression) for expression in expressions], set()
        for distance, expression in pending:
            for leaf in self._leaves(expression, row):
                if isinstance(leaf, Cell) and leaf.field in self.columns and self.columns[leaf.field].given[row]:
                    yield distance, leaf
                elif isinstance(leaf, Name) and leaf.name not in seen:
                    seen.add(leaf.name)
                    quantity = self.kind.quantities[leaf.name]
                    blank = quantity.given is not None and self._holds(quantity.given, row) == 0
                    pending.append((distance + 1, quantity.default if blank and quantity.default else quantity.formula))

    def _leaves(self, expression: Expression, row: int) -> Iterator[Expression]:
        if not isinstance(expression, Apply):
            yield expression
        elif expression.operation == tree.CONDITIONAL:
            condition, if_true, if_false = expression.arguments
            yield from self._leaves(if_true if self._holds(condition, row) == 1 else if_false, row)
        else:
            for argument in expression.arguments:
                yield from self._leaves(argument, row)

    def _holds(self, condition: Expression, row: int) -> float:
        if id(condition) not in self._conditions:
            self._conditions[id(condition)] = self._in_all_rows(self.evaluator.evaluate(condition).numbers)
        return float(self._conditions[id(condition)][row])
