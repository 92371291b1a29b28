"""Reinforcement as separate cells for counts, sizes and spacing, which are easier to edit than `2Ø10+2Ø12`."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from checker.language.model import BarSize, Field
from checker.reports.live.graph import Node
from checker.reports.live.inputs import Bounds, Entry, Inputs, Typed, tidy
from checker.schedule import live
from checker.schedule.reinforcement import DIAMETERS, MOST_BARS, SPACINGS, bar_layers, parse_bars
from checker.schedule.spelling import UnreadableError, as_text, notation
from checker.schedule.table import Column
from checker.text import Text
from checker.units import unit_named

_USUAL_DIAMETERS = (4.2, 5, 6, 8, 10, 12, 14, 16, 20, 25, 32, 40)
_SIZES = Text("Barras", "Bars")
_MM, _CM = unit_named("mm"), unit_named("cm")
_MOST_LEGS = 99
_ANY_DIAMETER = Bounds(usual=DIAMETERS, decimals=2)

Pieces = dict[str, Typed]  # one row's cells of a field, by the piece's name


@dataclass(frozen=True)
class _Group:
    """Bars of one size in one layer. All is 0 where there are none."""

    layer: int
    count: Node
    diameter: Node
    area: Node


class Steel:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs, self.graph = inputs, inputs.graph
        assert inputs.block.pack is not None
        self.tabulated = inputs.block.pack.bar_sizes

    @cached_property
    def sizes(self) -> Mapping[str | float, BarSize]:
        """The drop-down list, with each size as the reader takes it."""
        diameters = sorted({*map(float, _USUAL_DIAMETERS), *(float(n) for n in self.tabulated if n[0] != "#")})
        numbered = {*(f"#{n}" for n in notation("numbered_bars")), *(n for n in self.tabulated if n[0] == "#")}
        names: list[str | float] = [*diameters, *sorted(numbered, key=lambda name: int(name[1:]))]
        bars = {name: parse_bars(f"1{live.size_text(name)}", self.tabulated) for name in names}
        return {name: BarSize(bar["diameter"], bar["area"]) for name, bar in bars.items()}

    def add(self, declared: Field, shown: bool) -> None:
        inputs, column = self.inputs, self.inputs.block.columns.get(declared.name)
        self.declared, self.shown, self.entries = declared, shown, list[Entry]()
        self.spacing_unit = inputs.units.shown(_CM)
        self.rows = [self._pieces(column, row) for row in range(len(inputs.block))]
        self.wrong = inputs.unreadable(declared)
        reading = {"bars": self._bars, "spaced": self._spaced, "mat": self._mat}[declared.type]
        state, attributes = reading()
        state = self.graph.choose(self.graph.any_of(map(inputs.filled, self.entries)), state, inputs.missing(declared))
        for name, value in attributes.items():
            inputs.cells[declared.name, name] = self.graph.choose(self.graph.known(state), value, state)
        inputs.add(declared, self.entries, state)

    def _name_of(self, size: BarSize) -> str | float:
        return next((name for name, listed in self.sizes.items() if listed == size), tidy(size.diameter))

    def _pieces(self, column: Column | None, row: int) -> Pieces:
        if column is None or not column.given[row]:
            return {}
        first = "size" if self.declared.type == "spaced" else live.piece("count", 1, 1)
        if column.problem[row] >= 0:
            return {first: self.inputs.unread_text(column, row)}
        values = {name: float(numbers[row]) for name, numbers in column.values.items()}
        if not values["diameter"]:
            return {first: 0.0}
        if spacing := values.get("spacing"):
            size = self._nearest(values["diameter"], values["per_length"] * spacing)
            size_piece = "size" if self.declared.type == "spaced" else live.piece("size", 1, 1)
            legs = values.get("legs") or None
            return {size_piece: size, "spacing": tidy(spacing / self.spacing_unit.factor), "legs": legs}
        pieces: Pieces = {}
        for layer, groups in enumerate(self._layers(as_text(column.raw[row]), values), 1):
            counts = Counter[str | float]()
            for count, name in groups:
                counts[name] += count
            for place, (name, count) in enumerate(counts.items(), 1):
                pieces |= {live.piece("count", layer, place): float(count), live.piece("size", layer, place): name}
        return pieces

    def _nearest(self, diameter: float, area: float) -> str | float:
        alike = (size for size in self.sizes.values() if size.diameter == diameter and math.isclose(size.area, area))
        return self._name_of(next(alike, BarSize(diameter, area)))

    def _layers(self, text: str, values: Mapping[str, float]) -> list[list[tuple[int, str | float]]]:
        try:
            layers = bar_layers(text, self.tabulated)
        except UnreadableError:
            # A mat that gives both count and spacing, which the reader takes by its count.
            return [[(int(values["count"]), self._nearest(values["diameter"], values["area"] / values["count"]))]]
        return [[(count, self._name_of(size)) for count, size in layers[layer]] for layer in sorted(layers)]

    def _entry(self, piece: str, title: Text, bounds: Bounds, *, spare: bool = False) -> Entry:
        typed = [row.get(piece) for row in self.rows]
        shown = self.shown and (not spare or any(cell is not None for cell in typed))
        entry = Entry(f"{self.declared.name}.{piece}", title, typed, self.declared.title, bounds=bounds, shown=shown)
        self.entries.append(entry)
        return entry

    def _size(self, entry: Entry) -> tuple[Node, Node]:
        """Diameter and area; impossible where the cell is blank or 0 too."""
        inputs, graph, sizes = self.inputs, self.graph, self.sizes
        listing = inputs.lists.add(_SIZES, sizes)
        entry.options, entry.unit = listing.address(), _MM
        position, typed = inputs.position(entry, listing), inputs.amount(entry, self.wrong, self.wrong)
        typed = graph.choose(graph.equals(typed, 0), self.wrong, typed)
        circle = graph.apply("*", math.pi / 4, graph.apply("**", typed, 2))
        return (
            inputs.listed(position, Text.join(": ", [_SIZES, "Ø mm"]), (s.diameter for s in sizes.values()), typed),
            inputs.listed(position, Text.join(": ", [_SIZES, "mm²"]), (s.area for s in sizes.values()), circle),
        )

    def _spacing(self) -> tuple[Entry, Node]:
        unit = self.spacing_unit
        low, high = (tidy(bound / unit.factor) for bound in SPACINGS)
        entry = self._entry("spacing", Text("sep.", "spacing"), Bounds(low=low, high=high))
        entry.key, entry.unit = f"{entry.key} [{unit.symbol}]", unit
        return entry, self.inputs.amount(entry, self.wrong, self.wrong)

    def _group(self, layer: int, place: int, spare: bool) -> _Group:
        inputs, graph = self.inputs, self.graph
        title = Text.same("n" if place == 1 else "+ n")
        if layer > 1:
            title = Text("{n} capa {l}", "{n} layer {l}").format(n=title, l=layer)
        whole = Bounds(low=0, high=MOST_BARS, decimals=0)
        counts = self._entry(live.piece("count", layer, place), title, whole, spare=spare)
        sizes = self._entry(live.piece("size", layer, place), Text.same("Ø"), _ANY_DIAMETER, spare=spare)
        stated = graph.any_of([inputs.filled(counts), inputs.filled(sizes)])
        count = graph.choose(stated, inputs.amount(counts, self.wrong, self.wrong), graph.false)
        diameter, area = self._size(sizes)
        some = graph.apply(">", count, 0)
        steel = graph.apply("*", count, area)
        return _Group(layer, count, graph.choose(some, diameter, graph.false), graph.choose(some, steel, graph.false))

    def _groups(self, always: Iterable[tuple[int, int]], spare: Iterable[tuple[int, int]]) -> list[_Group]:
        used = {live.place_of(piece) for row in self.rows for piece in row if piece.startswith("count")}
        always = set(always)
        return [self._group(*place, spare=place not in always) for place in sorted({*always, *spare, *used})]

    def _bars(self) -> tuple[Node, dict[str, Node]]:
        graph, main = self.graph, self.declared.default is None
        groups = self._groups([(1, 1), (1, 2)], [(2, 1)]) if main else self._groups([(1, 1)], [(1, 2)])
        layers = [[group for group in groups if group.layer == layer] for layer in sorted({g.layer for g in groups})]
        filled = [graph.apply(">", graph.total(group.count for group in layer), 0) for layer in layers]

        def outer(figure: Iterable[Iterable[Node]]) -> Node:
            totals = [graph.total(terms) for terms in figure]
            value = totals[-1]
            for has_bars, total in reversed(list(zip(filled, totals, strict=True))[:-1]):
                value = graph.choose(has_bars, total, value)
            return value

        area, largest = graph.total(g.area for g in groups), graph.apply("max", *(g.diameter for g in groups))
        present = (graph.choose(graph.apply(">", g.count, 0), g.diameter, largest) for g in groups)
        return area, {
            "area": area,
            "count": graph.total(group.count for group in groups),
            "diameter": largest,
            "smallest": graph.apply("min", *present),
            "layers": graph.total(filled),
            "outer_area": outer((group.area for group in layer) for layer in layers),
            "outer_count": outer((group.count for group in layer) for layer in layers),
            "outer_width": outer((graph.apply("*", g.count, g.diameter) for g in layer) for layer in layers),
        }

    def _spaced(self) -> tuple[Node, dict[str, Node]]:
        inputs, graph = self.inputs, self.graph
        sizes = self._entry("size", Text.same("Ø"), _ANY_DIAMETER)
        diameter, area = self._size(sizes)
        _, spacing = self._spacing()
        legs = graph.false
        if any(row.get("legs") for row in self.rows):
            entry = self._entry("legs", Text("ramas", "legs"), Bounds(low=1, high=_MOST_LEGS, decimals=0))
            legs = graph.choose(inputs.filled(entry), inputs.amount(entry, self.wrong, self.wrong), legs)
        none = graph.equals(inputs.amount(sizes, self.wrong, self.wrong), 0)
        per_length = graph.apply("/", area, spacing)
        attributes = {"area": area, "diameter": diameter, "spacing": spacing, "per_length": per_length, "legs": legs}
        state = graph.choose(none, graph.false, graph.after([area, spacing], legs))
        return state, {name: graph.choose(none, graph.false, value) for name, value in attributes.items()}

    def _mat(self) -> tuple[Node, dict[str, Node]]:
        """Counted; or spaced, with nothing but the first size."""
        inputs, graph = self.inputs, self.graph
        groups = self._groups([(1, 1)], [])
        first_size, others = self.entries[1], [self.entries[0], *self.entries[2:]]
        diameter, bar = self._size(first_size)
        entry, spacing = self._spacing()
        per_length = graph.choose(graph.any_of(map(inputs.filled, others)), self.wrong, graph.apply("/", bar, spacing))
        area, zero = graph.total(group.area for group in groups), graph.false
        either = {
            "area": (zero, area),
            "count": (zero, graph.total(group.count for group in groups)),
            "diameter": (diameter, graph.apply("max", *(group.diameter for group in groups))),
            "spacing": (spacing, zero),
            "per_length": (per_length, zero),
        }
        spaced = inputs.filled(entry)
        return graph.choose(spaced, per_length, area), {n: graph.choose(spaced, *pair) for n, pair in either.items()}
