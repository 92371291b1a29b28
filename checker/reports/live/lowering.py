"""A kind's quantities and checks as nodes of the graph, with the meaning that the engine gives them."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from enum import IntEnum

from checker.language import tree
from checker.language.model import Check, Guard, Kind, Table
from checker.language.tree import Apply, Cell, Expression, Given, Name, Number, TableColumn, Truth, Word
from checker.mechanics.registry import Mechanic, all_mechanics
from checker.reports.live.graph import STRICT, Label, Node
from checker.reports.live.inputs import Entry, Inputs
from checker.reports.live.tracing import trace
from checker.text import Text
from checker.units import Unit

FAR = 1e300  # stands in for infinity

_OFF_THE_TABLE = Text("fuera de la tabla «{t}»", "outside the table '{t}'")
_NO_ANSWER = Text("{t}: {why}", "{t}: {why}")
STALE = Text(
    "cambió un dato de un cálculo que no es fórmula: ejecute «checker workbook» o «checker check» sobre este archivo",
    "an input of a calculation that is no formula has changed: run 'checker workbook' or 'checker check' on this file",
)
# What a recalculation may differ by without being an edit.
_UNCHANGED = 1e-9


class Standing(IntEnum):
    """How a check comes out, where that is known."""

    FAILS = 0
    HOLDS = 1
    EXCLUDED = 2
    ABSENT = 3  # the assembly has no such part
    MET_OTHERWISE = 4
    STALE = 5


@dataclass(frozen=True)
class LiveCheck:
    check: Check
    demand: Node
    limit: Node
    standing: Node
    stored: bool  # it rests on a value that only the engine can compute


class Lowering:
    def __init__(self, kind: Kind, inputs: Inputs, names: Sequence[Entry], unroll: bool) -> None:
        """`names` are the columns of level, member and case. Without `unroll` no mechanic becomes cells."""
        self.kind, self.inputs, self.graph, self.names, self.unroll = kind, inputs, inputs.graph, tuple(names), unroll
        self._quantities: dict[str, Node] = {}
        self._own: dict[str, tuple[Node, Node, Node]] = {}
        self._stale: dict[Node, Node] = {}  # for each stored answer, the condition that it is out of date

    def check(self, check: Check) -> LiveCheck:
        graph, (demand, limit, own) = self.graph, self._by_itself(check)
        with self._steps_of(check.title, check.part):
            standing = own
            if others := [self._by_itself(self.kind.checks[key])[2] for key in check.or_else]:
                unmet = graph.any_of([graph.equals(own, Standing.FAILS), graph.apply("not", graph.known(own))])
                rescued = graph.all_of([unmet, graph.any_of(graph.equals(other, Standing.HOLDS) for other in others)])
                unrescued = graph.choose(graph.equals(own, Standing.FAILS), graph.after(others, own), own)
                standing = graph.choose(rescued, graph.constant(Standing.MET_OTHERWISE), unrescued)
            # A guard passes over what is unknown, so being unknown is not enough to flag an old value.
            stale = self._any_stale([standing])
            if stale is not graph.false:
                applies = graph.all_of(
                    graph.apply("not", graph.equals(own, s)) for s in (Standing.EXCLUDED, Standing.ABSENT)
                )
                conditions = [self.lower(e) for e in (check.present, check.when) if e is not None]
                stale = graph.any_of([graph.all_of([applies, stale]), self._any_stale(conditions)])
                standing = graph.choose(stale, graph.constant(Standing.STALE), standing)
            standing = graph.cell(standing, Label(graph.subject, clause=check.clause))
        return LiveCheck(check, demand, limit, standing, stale is not graph.false)

    def _any_stale(self, roots: Iterable[Node]) -> Node:
        nodes = self.graph.upstream(roots) if self._stale else []
        return self.graph.any_of(self._stale[node] for node in nodes if node in self._stale)

    def _by_itself(self, check: Check) -> tuple[Node, Node, Node]:
        if check.key not in self._own:
            graph = self.graph
            with self._steps_of(check.title, check.part):
                label = Label(graph.subject, unit=self.inputs.units.shown(check.unit))
                present, when = (self.lower(e or tree.TRUE) for e in (check.present, check.when))
                demand, limit = (graph.cell(self.lower(e), label) for e in (check.demand, check.limit))
                holds = graph.after([present, when], self._guarded(graph.compare("<=", demand, limit), check.guards))
                holds = graph.choose(graph.equals(when, 0), graph.constant(Standing.EXCLUDED), holds)
                holds = graph.choose(graph.equals(present, 0), graph.constant(Standing.ABSENT), holds)
            self._own[check.key] = demand, limit, holds
        return self._own[check.key]

    @contextmanager
    def _steps_of(self, title: Text, part: Text | None = None) -> Iterator[None]:
        outer, self.graph.subject = self.graph.subject, Text.join(" / ", filter(None, [part, title]))
        yield
        self.graph.subject = outer

    def _guarded(self, value: Node, guards: Iterable[Guard]) -> Node:
        graph = self.graph
        tests = []
        for guard in guards:
            holds = self.lower(guard.require)
            broken = graph.unknown(guard.message, guard.impossible)
            passed = graph.true if guard.impossible else holds
            tests.append(graph.choose(graph.equals(holds, 0), broken, passed))
        return graph.after(tests, value)

    def _quantity(self, name: str) -> Node:
        if name not in self._quantities:
            quantity, graph = self.kind.quantities[name], self.graph
            with self._steps_of(quantity.title, quantity.part):
                value = self.lower(quantity.formula)
                if quantity.given is not None and quantity.default is not None:
                    value = graph.choose(self.lower(quantity.given), value, self.lower(quantity.default))
                label = Label(graph.subject, quantity.symbol, self.inputs.units.shown(quantity.unit), quantity.clause)
                # Stored first, because a guard may name the value that it guards.
                self._quantities[name] = _named(value, label)
                self._quantities[name] = _named(self._guarded(value, quantity.guards), label)
        return self._quantities[name]

    def lower(self, expression: Expression) -> Node:
        graph = self.graph
        match expression:
            case Name():
                return self._quantity(expression.name)
            case Number():
                return graph.constant(expression.value)
            case Word():
                return graph.constant(self.inputs.word(expression.text))
            case Truth():
                return graph.constant(expression.holds)
            case Given():
                return self.inputs.given.get(expression.field, graph.false)
            case Cell():
                lacks = Text("falta: {f}", "missing: {f}").format(f=expression.field)
                return self.inputs.cells.get((expression.field, expression.attribute)) or graph.unknown(lacks)
            case Apply(function, (TableColumn() as source, key)):
                return self._read(function, self.kind.tables[source.table], source.column, key)
            case Apply():
                return self._apply(expression)
        raise TypeError(expression)

    def _apply(self, expression: Apply) -> Node:
        graph, operation = self.graph, expression.operation
        arguments = [self.lower(argument) for argument in expression.arguments]
        if operation == tree.CONDITIONAL:
            return graph.choose(*arguments)
        if operation in ("and", "or"):
            return graph.all_of(arguments) if operation == "and" else graph.any_of(arguments)
        if operation in tree.COMPARISONS:
            if any(isinstance(argument, Word) for argument in expression.arguments):
                return graph.apply("=" if operation == "==" else "<>", *arguments)
            return graph.compare(operation, *arguments)
        if operation in STRICT:
            return graph.apply(operation, *arguments)
        if operation in tree.ACROSS_ROWS:
            return self._across(operation, arguments)
        return self._mechanic(all_mechanics()[operation], arguments)

    def _read(self, function: str, table: Table, column: str, written_key: Expression) -> Node:
        graph, key = self.graph, self.lower(written_key)
        outside = graph.unknown(_OFF_THE_TABLE.format(t=table.title))
        values, key_name = table.columns[column], next(iter(table.units))
        if isinstance(table.keys[0], str):
            found = outside
            for word, value in zip(reversed(table.keys), reversed(values), strict=True):
                found = graph.choose(graph.apply("=", key, self.inputs.word(str(word))), graph.constant(value), found)
            return found
        keys = table.columns[key_name]

        def listed(operation: str, name: str, argument: Node) -> Node:
            unit: Unit = table.units[name]
            title = Text.join(": ", [table.title, f"{name} {unit.symbol}".strip()])
            listing = self.inputs.lists.add(title, (value / unit.factor for value in table.columns[name]))
            if operation == "rank":
                return graph.node("rank", graph.apply("/", argument, unit.factor), detail=listing)
            return graph.apply("*", graph.node("index", argument, detail=listing), unit.factor)

        if function == "interpolate" and len(keys) > 1:
            low = graph.apply("min", graph.apply("max", listed("rank", key_name, key), 1), len(keys) - 1)
            x0, x1, y0, y1 = (
                listed("index", name, row) for name in (key_name, column) for row in (low, graph.apply("+", low, 1))
            )
            ends = graph.constant(keys[0]), graph.constant(keys[-1])
            inside = graph.apply("min", graph.compare(">=", key, ends[0]), graph.compare("<=", key, ends[1]))
            held = graph.apply("min", graph.apply("max", key, ends[0]), ends[1])
            return graph.choose(inside, self._between(held, x0, x1, y0, y1), outside)
        below = listed("rank", key_name, graph.apply("-", key, graph.noise(key)))
        row = graph.apply("min", graph.apply("+", below, 1), len(keys))
        found = graph.compare("<=" if function == "step" else "==", key, listed("index", key_name, row))
        return graph.choose(found, listed("index", column, row), outside)

    def _between(self, x: Node, x0: Node, x1: Node, y0: Node, y1: Node) -> Node:
        apply = self.graph.apply
        return apply("+", y0, apply("*", apply("/", apply("-", y1, y0), apply("-", x1, x0)), apply("-", x, x0)))

    def _across(self, function: str, arguments: Sequence[Node]) -> Node:
        graph, apply = self.graph, self.graph.apply
        names = self.names[:2] if function.startswith("member") else self.names
        group = graph.node("group", detail=names, certain=True)
        heights = arguments[0]
        known = graph.node("whole_group", group, graph.cell(graph.after(arguments, heights)))

        def greatest(values: Node, *window: Node) -> Node:
            """Over the group's rows; with a window, over those whose station is within it."""
            stations = (graph.cell(arguments[1]),) if window else ()
            return graph.node("group_max", group, graph.cell(values), *stations, *window)

        def least(values: Node, *window: Node) -> Node:
            return apply("negate", greatest(apply("negate", values), *window))

        if function != "diagram_max":
            return graph.after([known], greatest(heights) if function.endswith("_max") else least(heights))
        _, station, reach = arguments

        def height_at(x: Node) -> Node:
            x0, x1 = greatest(station, graph.constant(-FAR), x), least(station, x, graph.constant(FAR))
            y0, y1 = greatest(heights, x0, x0), greatest(heights, x1, x1)
            return graph.choose(apply(">", x1, x0), self._between(x, x0, x1, y0, y1), y0)

        low = apply("max", apply("-", station, apply("abs", reach)), least(station))
        high = apply("min", apply("+", station, apply("abs", reach)), greatest(station))
        return graph.after([known], apply("max", greatest(heights, low, high), height_at(low), height_at(high)))

    def _mechanic(self, mechanic: Mechanic, arguments: Sequence[Node]) -> Node:
        graph, reason = self.graph, _NO_ANSWER.format(t=mechanic.title, why=mechanic.outside)
        if self.unroll and mechanic.closed_form and (traced := trace(graph, mechanic, arguments)):
            return graph.after(arguments, graph.explained(traced, reason))
        answer = graph.node("answer", *arguments, detail=(mechanic.name, graph.cause(reason)))
        answer.label = Label(
            Text("{t} (valor guardado, en N y mm)", "{t} (stored value, in N and mm)").format(t=mechanic.title)
        )
        varying = [argument for argument in arguments if argument.constant is None]
        then = [graph.node("snapshot", argument) for argument in varying]
        drifts = (
            graph.apply("/", graph.apply("abs", graph.apply("-", a, b)), graph.apply("+", graph.apply("abs", b), 1))
            for a, b in zip(varying, then, strict=True)
        )
        unchanged = graph.apply("<=", graph.apply("max", 0, *drifts), _UNCHANGED)
        fresh = graph.equals(graph.after(then, unchanged), 1)
        self._stale[answer] = graph.all_of([graph.known(graph.after(arguments, graph.true)), graph.apply("not", fresh)])
        return graph.after(arguments, graph.choose(fresh, answer, graph.unknown(STALE)))


def _named(node: Node, label: Label) -> Node:
    if node.operation == "amount" and node.label and not node.label.symbol:
        node.label = replace(node.label, symbol=label.symbol)
    elif node.label is None and node.operation not in ("constant", "unknown", "group_max"):
        node.label = label
    return node
