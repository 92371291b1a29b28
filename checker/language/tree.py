"""The expression tree. Evaluation, the printed formula and the Excel formula all come from it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

from checker.units import NO_UNIT, Unit


@dataclass(frozen=True, slots=True)
class Number:
    """A literal as written: `30 cm` has amount 30 and value 300."""

    amount: float
    unit: Unit = NO_UNIT

    @property
    def value(self) -> float:
        return self.amount * self.unit.factor


@dataclass(frozen=True, slots=True)
class Word:
    text: str


@dataclass(frozen=True, slots=True)
class Truth:
    holds: bool


@dataclass(frozen=True, slots=True)
class Name:
    """A key of `Kind.quantities`: `tau_0`, `width`, `stirrups.spacing`, or in an assembly `tie/width`."""

    name: str


@dataclass(frozen=True, slots=True)
class Cell:
    """What the schedule holds for a field; `attribute` is empty except for reinforcement."""

    field: str
    attribute: str = ""


@dataclass(frozen=True, slots=True)
class Given:
    """Whether the schedule has anything, readable or not, for a field."""

    field: str


@dataclass(frozen=True, slots=True)
class TableColumn:
    table: str
    column: str


@dataclass(frozen=True, slots=True)
class Apply:
    """An operator or function. A mechanic's arguments stand in the order of its signature."""

    operation: str
    arguments: tuple["Expression", ...]


Expression: TypeAlias = Number | Word | Truth | Name | Cell | Given | TableColumn | Apply

TRUE, FALSE = Truth(True), Truth(False)

ARITHMETIC = ("+", "-", "*", "/", "**", "negate")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
LOGIC = ("and", "or", "not")
CONDITIONAL = "if"  # condition, value when true, value when false
PURE_FUNCTIONS = ("sin", "cos", "tan", "asin", "acos", "atan", "floor", "ceil", "ln", "exp")
TABLE_FUNCTIONS = ("lookup", "interpolate", "step")
ACROSS_ROWS = ("member_max", "member_min", "case_max", "case_min", "diagram_max")

# Two numbers this close are equal in every comparison: |a - b| <= RELATIVE_NOISE * |b| + ABSOLUTE_NOISE.
RELATIVE_NOISE = 1e-9
ABSOLUTE_NOISE = 1e-12


def walk(expression: Expression) -> Iterator[Expression]:
    """Every node, parents first, left to right."""
    pending = [expression]
    while pending:
        node = pending.pop()
        yield node
        if isinstance(node, Apply):
            pending.extend(reversed(node.arguments))


def names_in(expression: Expression) -> list[str]:
    return list(dict.fromkeys(node.name for node in walk(expression) if isinstance(node, Name)))


def replace_leaves(expression: Expression, replacement: Callable[[Expression], Expression]) -> Expression:
    if isinstance(expression, Apply):
        return Apply(expression.operation, tuple(replace_leaves(a, replacement) for a in expression.arguments))
    return replacement(expression)
