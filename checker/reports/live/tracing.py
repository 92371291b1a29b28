"""Runs a closed-form mechanic on symbols in place of arrays, so that its one definition also gives its cells."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from checker.mechanics.registry import Mechanic
from checker.reports.live.graph import EXACT_COMPARISONS, Graph, Node

_OPERATIONS: Mapping[Any, str] = {
    **{function: comparison for comparison, function in EXACT_COMPARISONS.items()},
    np.add: "+",
    np.subtract: "-",
    np.multiply: "*",
    np.divide: "/",
    np.power: "**",
    np.negative: "negate",
    np.absolute: "abs",
    np.minimum: "min",
    np.maximum: "max",
    np.sqrt: "sqrt",
    np.sin: "sin",
    np.cos: "cos",
    np.tan: "tan",
    np.arcsin: "asin",
    np.arccos: "acos",
    np.arctan: "atan",
    np.log: "ln",
    np.exp: "exp",
    np.floor: "floor",
    np.ceil: "ceil",
    np.logical_not: "not",
    np.invert: "not",
    np.logical_and: "min",
    np.bitwise_and: "min",
    np.logical_or: "max",
    np.bitwise_or: "max",
}
_REWRITTEN: Mapping[Any, Callable[..., Any]] = {
    np.positive: lambda x: x,
    np.square: lambda x: x * x,
    np.hypot: lambda x, y: np.sqrt(x * x + y * y),
    np.sign: lambda x: np.where(x > 0, 1.0, np.where(x < 0, -1.0, 0.0)),
    np.cbrt: lambda x: np.sign(x) * np.abs(x) ** (1 / 3),
    np.clip: lambda x, low, high: np.minimum(np.maximum(x, low), high),
    np.zeros_like: lambda x: 0 * x,
    np.ones_like: lambda x: 0 * x + 1,
    np.full_like: lambda x, value: 0 * x + value,
}


class _Symbol(NDArrayOperatorsMixin):
    def __init__(self, graph: Graph, node: Node) -> None:
        self.graph, self.node = graph, node

    def __bool__(self) -> bool:
        raise TypeError("a closed form cannot branch on its arguments")

    def _node(self, operand: Any) -> Node:
        if isinstance(operand, _Symbol):
            return operand.node
        if np.isinf(operand):
            raise TypeError("a cell cannot hold infinity")
        return self.graph.constant(float(operand))

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__" or options:
            return NotImplemented
        return self.__array_function__(ufunc, (), inputs, {})

    def __array_function__(self, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
        if function in _REWRITTEN:
            return _REWRITTEN[function](*args, **kwargs)
        if function is not np.where and function not in _OPERATIONS:
            return NotImplemented
        graph, nodes = self.graph, [self._node(argument) for argument in args]
        # The arguments are known to be finite, which allows folds that a rule's formula does not.
        if function is np.where:
            return _Symbol(graph, nodes[1] if nodes[1] is nodes[2] else graph.choose(*nodes))
        if (function is np.multiply and graph.false in nodes) or (function is np.subtract and nodes[0] is nodes[1]):
            return _Symbol(graph, graph.false)
        return _Symbol(graph, graph.apply(_OPERATIONS[function], *nodes))


def trace(graph: Graph, mechanic: Mechanic, arguments: Sequence[Node]) -> Node | None:
    """None where the function uses something that cells cannot do."""
    # Its steps need not pass on why an argument is unknown: the caller does that once.
    inner = [a if a.certain else graph.node("unexplained", a) for a in arguments]
    try:
        answer = mechanic.function(*(_Symbol(graph, argument) for argument in inner))
    except (TypeError, AttributeError):
        return None
    return answer.node if isinstance(answer, _Symbol) else None
