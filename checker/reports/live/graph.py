"""One row's calculation as a graph, in which equal subexpressions are one node and constants are folded.

A value is a number (a condition is 1 or 0) or unknown. In a cell the unknown is a mark such as `?012`: `?` stands for
missing and `!` for impossible, and the digits number the reason. Arithmetic on a mark is an error that the cell's
IFERROR turns into a mark again, so an unknown can never be taken for a number.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.engine import operations
from checker.language.tree import ABSOLUTE_NOISE, RELATIVE_NOISE
from checker.text import Text
from checker.units import NO_UNIT, Unit

EXACT_COMPARISONS: Mapping[str, Callable[..., Any]] = {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "=": np.equal,
    "<>": np.not_equal,
}
# Unknown as soon as one argument is.
STRICT: Mapping[str, Callable[..., Any]] = {**operations.TOTAL, **operations.PARTIAL, **EXACT_COMPARISONS}
# Conditions about a value, which have an answer even where it is unknown.
PROBES = ("equals", "known", "impossible")
MARK_LENGTH = 4

_UNDEFINED = Text(
    "no se puede calcular con estos datos (división por cero o raíz de un negativo)",
    "cannot be computed from these inputs (a division by zero or the root of a negative number)",
)
_OTHER_REASON = Text("vea el motivo con «checker check»", "see the reason with 'checker check'")
_MOST_REASONS = 1000


def mark(cause: int) -> str:
    """A cause is a reason's number, negative where the input is impossible."""
    return f"{'!' if cause < 0 else '?'}{abs(cause):03d}"


@dataclass(frozen=True)
class Label:
    title: Text
    symbol: str = ""
    unit: Unit = NO_UNIT  # that of the cell
    clause: str = ""


@dataclass(eq=False)
class Node:
    number: int  # greater than those of its arguments
    operation: str
    arguments: tuple["Node", ...]
    detail: Any
    certain: bool  # never unknown
    subject: Text  # what it is a step of
    label: Label | None = None

    @property
    def constant(self) -> float | None:
        return float(self.detail) if self.operation == "constant" else None


class Graph:
    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.reasons: dict[Text, int] = {_UNDEFINED: 0, _OTHER_REASON: 1}
        self.subject = Text.same("")
        self._interned: dict[object, Node] = {}
        self.false, self.true = self.constant(0), self.constant(1)

    def node(self, operation: str, *arguments: Node, detail: Any = None, certain: bool = False) -> Node:
        key = (operation, arguments, detail)
        if key not in self._interned:
            self.nodes.append(Node(len(self.nodes), operation, arguments, detail, certain, self.subject))
            self._interned[key] = self.nodes[-1]
        return self._interned[key]

    def constant(self, value: float) -> Node:
        if not math.isfinite(value):
            return self.node("unknown", detail=0)
        return self.node("constant", detail=float(value) + 0.0, certain=True)

    def cause(self, reason: Text, impossible: bool = False) -> int:
        room = len(self.reasons) < _MOST_REASONS
        number = self.reasons.setdefault(reason, len(self.reasons)) if room else self.reasons.get(reason, 1)
        return -number if impossible else number

    def unknown(self, reason: Text, impossible: bool = False) -> Node:
        return self.node("unknown", detail=self.cause(reason, impossible))

    def apply(self, operation: str, *operands: Node | float) -> Node:
        arguments = [a if isinstance(a, Node) else self.constant(a) for a in operands]
        constants = [argument.constant for argument in arguments]
        if None not in constants:
            with np.errstate(all="ignore"):
                return self.constant(float(STRICT[operation](*map(np.float64, constants))))
        if operation in ("min", "max"):
            arguments = list(dict.fromkeys(arguments))
            if len(arguments) == 1:
                return arguments[0]
        neutral = {"+": 0, "-": 0, "*": 1, "/": 1, "**": 1}.get(operation)
        if neutral is not None and constants[1] == neutral:
            return arguments[0]
        if operation in ("+", "*") and constants[0] == neutral:
            return arguments[1]
        certain = operation not in operations.PARTIAL and all(argument.certain for argument in arguments)
        return self.node(operation, *arguments, certain=certain)

    def total(self, terms: Iterable[Node]) -> Node:
        total = self.false
        for term in terms:
            total = self.apply("+", total, term)
        return total

    def noise(self, value: Node) -> Node:
        return self.apply("+", self.apply("*", RELATIVE_NOISE, self.apply("abs", value)), ABSOLUTE_NOISE)

    def compare(self, comparison: str, left: Node, right: Node) -> Node:
        """As the engine compares: numbers within the noise are equal."""
        if comparison in ("==", "!="):
            gap = self.apply("abs", self.apply("-", left, right))
            return self.apply("<=" if comparison == "==" else ">", gap, self.noise(right))
        if right.constant is not None:
            edge = self.apply("+" if comparison in ("<=", ">") else "-", right, self.noise(right))
            return self.apply(comparison, left, edge)
        gap = self.apply("-", left, right) if comparison in ("<=", ">") else self.apply("-", right, left)
        return self.apply("<=" if "=" in comparison else ">", gap, self.noise(right))

    def choose(self, condition: Node, if_true: Node, if_false: Node) -> Node:
        if condition.constant is not None:
            return if_true if condition.constant else if_false
        if condition.operation == "unknown":
            return condition
        if if_true.operation == "if" and if_true.arguments[0] is condition:
            if_true = if_true.arguments[1]
        if if_false.operation == "if" and if_false.arguments[0] is condition:
            if_false = if_false.arguments[2]
        if if_true is if_false:
            return self.after([condition], if_true)
        certain = condition.certain and if_true.certain and if_false.certain
        return self.node("if", condition, if_true, if_false, certain=certain)

    def after(self, needed: Iterable[Node], value: Node) -> Node:
        """`value`, but unknown wherever one of `needed` is."""
        doubtful = [node for node in dict.fromkeys(needed) if not node.certain and node is not value]
        return self.node("after", *doubtful, value) if doubtful else value

    def equals(self, value: Node, number: float) -> Node:
        if value.operation in ("constant", "unknown"):
            return self.constant(value.constant == number)
        if value.certain:
            return self.apply("=", value, number)
        return self.node("equals", value, detail=number, certain=True)

    def known(self, value: Node) -> Node:
        if value.certain or value.operation == "unknown":
            return self.constant(value.certain)
        return self.node("known", value, certain=True)

    def impossible(self, value: Node) -> Node:
        if value.certain or value.operation == "unknown":
            return self.constant(not value.certain and value.detail < 0)
        return self.node("impossible", value, certain=True)

    def any_of(self, conditions: Iterable[Node]) -> Node:
        return self._connect("or", self.true, conditions)

    def all_of(self, conditions: Iterable[Node]) -> Node:
        return self._connect("and", self.false, conditions)

    def _connect(self, operation: str, deciding: Node, conditions: Iterable[Node]) -> Node:
        """One deciding operand settles it, even beside an unknown one."""
        otherwise = self.apply("not", deciding)
        operands = [node for node in dict.fromkeys(conditions) if node is not otherwise]
        if deciding in operands:
            return deciding
        if len(operands) < 2:
            return operands[0] if operands else otherwise
        if all(operand.certain for operand in operands):
            return self.node(operation, *operands, certain=True)
        decided = self.any_of(self.equals(operand, deciding.detail) for operand in operands)
        return self.choose(decided, deciding, self.after(operands, otherwise))

    def explained(self, value: Node, reason: Text) -> Node:
        return self.choose(self.known(value), value, self.unknown(reason))

    def cell(self, value: Node, label: Label | None = None) -> Node:
        """The same value in a cell of its own."""
        cell = self.node("cell", value, detail=label and len(self.nodes), certain=value.certain)
        cell.label = label
        return cell

    def upstream(self, roots: Iterable[Node]) -> list[Node]:
        """The roots and all that they rest on, each after its arguments."""
        seen, pending = set(), list(roots)
        while pending:
            if (node := pending.pop()) not in seen:
                seen.add(node)
                pending += node.arguments
        return sorted(seen, key=lambda node: node.number)
