"""The cells that a user fills in: their columns, what the schedule puts in them, and how formulas read them.

The formulas understand less than the reader does (plain numbers, and words from a list). All else is an ERROR.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np

from checker.engine.display import Units
from checker.language.model import Field, word_of
from checker.language.tree import RELATIVE_NOISE
from checker.reports.live.graph import Graph, Label, Node
from checker.reports.live.lists import Listing, Lists
from checker.schedule.cells import choice_named
from checker.schedule.spelling import as_text, squeeze
from checker.schedule.table import Block, Column
from checker.text import Text
from checker.units import NO_UNIT, Unit

Typed: TypeAlias = str | float | None

_LONGEST_QUOTE = 200
_UNREAD = Text("ilegible: {t}", "unreadable: {t}")
_MISSING = Text("falta: {t}", "missing: {t}")
_UNREADABLE = Text("«{t}»: ilegible o fuera de rango", "'{t}': unreadable or out of range")


@dataclass(frozen=True)
class Bounds:
    """What a number may be, in its cell's unit."""

    low: float | None = None
    above: float | None = None
    high: float | None = None
    usual: tuple[float, float] | None = None  # zero is let through
    decimals: int | None = None
    zero_below: float = 0.0

    @staticmethod
    def of(declared: Field, unit: Unit) -> "Bounds":
        def widened(bound: float, way: int) -> float:
            return float(f"{(bound + way * RELATIVE_NOISE * abs(bound)) / unit.factor:.15g}")

        usual = declared.plausible
        return Bounds(
            low=None if declared.minimum is None else widened(declared.minimum, -1),
            above=None if declared.above is None else widened(declared.above, 0),
            high=None if declared.maximum is None else widened(declared.maximum, 1),
            usual=usual and (widened(usual[0], -1), widened(usual[1], 1)),
            decimals=0 if declared.type == "integer" else None,
            zero_below=widened(declared.zero_below, 0),
        )

    def admit(self, number: float) -> bool:
        return (
            (self.low is None or number >= self.low)
            and (self.above is None or number > self.above)
            and (self.high is None or number <= self.high)
            and (self.usual is None or number == 0 or self.usual[0] <= number <= self.usual[1])
            and (self.decimals is None or round(number, self.decimals) == number)
        )


@dataclass(eq=False)
class Entry:
    """A column of input cells."""

    key: str  # the header by which it is read back
    title: Text
    typed: Sequence[Typed]
    band: Text | None = None  # the field, where this is one piece of it
    unit: Unit = NO_UNIT
    hint: Text | None = None
    options: str = ""  # the address of its drop-down list
    bounds: Bounds | None = None  # None where it takes no free number
    shown: bool = True
    state: Node | None = field(default=None, repr=False)  # impossible where the cell cannot be read


@dataclass(frozen=True)
class Amount:
    """The detail of a node that reads a number."""

    entry: Entry
    bounds: Bounds
    blank: int  # causes
    wrong: int


class Inputs:
    def __init__(self, block: Block, graph: Graph, lists: Lists) -> None:
        self.block, self.graph, self.lists, self.language = block, graph, lists, lists.language
        self.units = Units(block)
        self.entries: list[Entry] = []
        self.cells: dict[tuple[str, str], Node] = {}  # by field and attribute
        self.given: dict[str, Node] = {}
        self.states: list[Node] = []
        self._words: dict[str, float] = {}

    def word(self, word: str) -> float:
        """The number that stands for a choice in this sheet's workings."""
        return self._words.setdefault(word, len(self._words) + 1.0)

    def filled(self, entry: Entry) -> Node:
        return self.graph.node("filled", detail=entry, certain=True)

    def position(self, entry: Entry, listing: Listing) -> Node:
        """From 1; 0 where the cell is not in the list."""
        return self.graph.node("position", detail=(entry, listing), certain=True)

    def amount(self, entry: Entry, blank: Node, wrong: Node) -> Node:
        assert entry.bounds is not None
        node = self.graph.node("amount", detail=Amount(entry, entry.bounds, blank.detail, wrong.detail))
        node.label = Label(Text.join(": ", filter(None, [entry.band, entry.title])), unit=entry.unit)
        return node

    def listed(self, position: Node, title: Text, values: Iterable[float], otherwise: Node) -> Node:
        found = self.graph.node("index", position, detail=self.lists.add(title, values))
        return self.graph.choose(self.graph.apply(">", position, 0), found, otherwise)

    def missing(self, declared: Field) -> Node:
        return self.graph.unknown(_MISSING.format(t=declared.title))

    def unreadable(self, declared: Field) -> Node:
        return self.graph.unknown(_UNREADABLE.format(t=declared.title), impossible=True)

    def unread_text(self, column: Column, row: int) -> str:
        """The words in front keep a number that the reader refused from being taken in another sense."""
        typed, prefixes = as_text(column.raw[row]), (_UNREAD.es.format(t=""), _UNREAD.en.format(t=""))
        return typed if typed.startswith(prefixes) else _UNREAD.format(t=typed[:_LONGEST_QUOTE])[self.language]

    def add(self, declared: Field, entries: Sequence[Entry], state: Node) -> None:
        for entry in entries:
            entry.state = state
            if declared.default_text:
                entry.hint = Text("En blanco: {d}", "If blank: {d}").format(d=declared.default_text)
        self.entries += entries
        self.states.append(state)
        self.given[declared.name] = self.graph.any_of(map(self.filled, entries))

    def add_plain(self, declared: Field, shown: bool) -> None:
        """A number, a grade or a choice."""
        column, graph = self.block.columns.get(declared.name), self.graph
        unit = (column and column.unit) or self.units.shown(declared.unit)
        unit = NO_UNIT if declared.only_grades else unit
        typed = [self._typed(declared, column, row, unit) for row in range(len(self.block))]
        key = f"{declared.name} [{unit.symbol}]" if unit.symbol else declared.name
        entry = Entry(key, declared.title, typed, unit=unit, shown=shown)
        missing, value = self.missing(declared), self.unreadable(declared)
        if declared.type != "choice" and not declared.only_grades:
            entry.bounds = Bounds.of(declared, unit)
            value = self.amount(entry, missing, value)
        if options := self._options(declared):
            listing = self.lists.add(declared.title, options)
            entry.options = listing.address(len(declared.choices) or len(options))
            title = Text.join(": ", [declared.title, "MPa" if declared.grades else Text("número", "number")])
            found = self.listed(self.position(entry, listing), title, options.values(), value)
            value = graph.choose(self.filled(entry), found, missing)
        self.cells[declared.name, ""] = value
        self.add(declared, [entry], value)

    def _options(self, declared: Field) -> dict[str | float, float]:
        if declared.type != "choice":
            return {name: value for name, value in declared.grades.items() if not name.isdigit()}
        titles = [choice.title for choice in declared.choices.values()]
        names = [*(self._choice_text(declared, word) for word in declared.choices), *declared.choices]
        names += [text for title in titles for text in (title.es, title.en)]
        return {_as_typed(name): self.word(choice_named(declared, name)) for name in names}

    def _choice_text(self, declared: Field, word: str) -> str:
        title = declared.choices[word].title[self.language]
        return title if choice_named(declared, title) == word else word

    def _typed(self, declared: Field, column: Column | None, row: int, unit: Unit) -> Typed:
        if column is None or not column.given[row]:
            return None
        value = float(column.values[""][row])
        if column.problem[row] >= 0 or np.isnan(value):
            return self.unread_text(column, row)
        if declared.type == "choice":
            return _as_typed(self._choice_text(declared, word_of(value)))
        names = [name for name, strength in self._options(declared).items() if strength == value]
        # Two grades may share a strength, and a strength that was typed as a number stays one.
        as_typed = [name for name in names if squeeze(str(name)) == squeeze(as_text(column.raw[row]))]
        return [*as_typed, *(names if declared.only_grades else ()), tidy(value / unit.factor)][0]


def tidy(number: float) -> float:
    """Without the noise of a conversion of units."""
    return float(f"{number:.14g}")


def _as_typed(word: str) -> str | float:
    return float(word) if word.isascii() and word.isdigit() else word
