"""A loaded pack: what the reader, the engine and the reports work from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from checker.language.tree import Expression, names_in
from checker.text import Text
from checker.units import NO_UNIT, Unit, unit_named
from checker.yamlfile import Location

FieldType = Literal["number", "integer", "grade", "choice", "bars", "spaced", "mat"]
Evidence = Literal["code", "secondary", "unverified"]
Loading = Literal["service", "factored"]

_MM, _CM2, _CM = unit_named("mm"), unit_named("cm2"), unit_named("cm")
_ATTRIBUTES = {
    "area": (_CM2, Text("área", "area")),
    "count": (NO_UNIT, Text("cantidad", "count")),
    "diameter": (_MM, Text("diámetro", "diameter")),
    "smallest": (_MM, Text("diámetro menor", "smallest diameter")),
    "layers": (NO_UNIT, Text("capas", "layers")),
    "outer_area": (_CM2, Text("área de la capa exterior", "area of the outer layer")),
    "outer_count": (NO_UNIT, Text("barras de la capa exterior", "bars in the outer layer")),
    "outer_width": (_MM, Text("suma de diámetros de la capa exterior", "sum of diameters in the outer layer")),
    "spacing": (_CM, Text("separación", "spacing")),
    "per_length": (unit_named("cm2/m"), Text("área por metro", "area per metre")),
    "legs": (NO_UNIT, Text("ramas", "legs")),
}
# What a reinforcement cell yields, each with its unit and title. All are 0 where there is no steel.
ATTRIBUTES: Mapping[str, Mapping[str, tuple[Unit, Text]]] = {
    field_type: {name: _ATTRIBUTES[name] for name in names.split()}
    for field_type, names in (
        ("bars", "area count diameter smallest layers outer_area outer_count outer_width"),
        ("spaced", "area diameter spacing per_length legs"),
        ("mat", "area count diameter spacing per_length"),
    )
}

_WORDS: dict[str, float] = {}


def word_code(word: str) -> float:
    """The number that stands for a choice's word in arrays. It holds within this process only: never store it."""
    return _WORDS.setdefault(word, float(len(_WORDS)))


def word_of(code: float) -> str:
    return list(_WORDS)[int(code)]


@dataclass(frozen=True)
class Choice:
    title: Text
    aliases: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Field:
    """A column of the schedule. Bounds are in N, mm and radians."""

    name: str
    type: FieldType
    title: Text
    symbol: str
    unit: Unit
    aliases: tuple[str, ...]
    default: Expression | None
    default_text: Text | None
    choices: Mapping[str, Choice]
    grades: Mapping[str, float]
    only_grades: bool
    minimum: float | None
    above: float | None
    maximum: float | None
    plausible: tuple[float, float] | None
    zero_below: float
    force: Loading | None
    origin: str

    @property
    def attributes(self) -> tuple[str, ...]:
        return tuple(ATTRIBUTES.get(self.type, ("",)))

    def slot(self, attribute: str) -> str:
        """The name under which one of its values stands in `Kind.quantities`."""
        return f"{self.name}.{attribute}" if attribute else self.name


@dataclass(frozen=True, eq=False)
class Guard:
    """Where `require` is false the value is unknown: an ERROR if `impossible`, else INCOMPLETE.

    A guard against the impossible is passed over where it cannot be evaluated; a guard of scope is not.
    """

    require: Expression
    message: Text
    impossible: bool
    location: Location


@dataclass(frozen=True, eq=False)
class Quantity:
    """A named value. Fields have one too: `formula` where `given` holds, else `default`, which is an assumption."""

    name: str
    title: Text
    symbol: str
    unit: Unit
    type: Literal["number", "truth", "word"]
    formula: Expression
    location: Location
    guards: tuple[Guard, ...] = ()
    clause: str = ""
    assumes: Text | None = None
    show: bool = False
    field: Field | None = None
    given: Expression | None = None
    default: Expression | None = None
    part: Text | None = None
    present: Expression | None = None  # where false, the assembly has no such part

    def expressions(self) -> Iterator[Expression]:
        yield from (e for e in (self.given, self.formula, self.default) if e is not None)
        yield from (guard.require for guard in self.guards)


@dataclass(frozen=True, eq=False)
class Check:
    """`demand <= limit`. In an assembly one id recurs, once for each part, under different keys."""

    key: str
    id: str
    clause: str
    title: Text
    evidence: Evidence
    source: str
    advice: bool
    demand: Expression
    limit: Expression
    unit: Unit
    location: Location
    when: Expression | None = None
    not_applicable: Text | None = None
    guards: tuple[Guard, ...] = ()
    or_else: tuple[str, ...] = ()  # keys
    note: Text | None = None
    note_values: tuple[tuple[str, str], ...] = ()  # place in the note, quantity that fills it
    part: Text | None = None
    present: Expression | None = None  # where false, the assembly has no such part and the check gives no row

    def expressions(self) -> Iterator[Expression]:
        yield from (e for e in (self.present, self.when) if e is not None)
        yield from (guard.require for guard in self.guards)
        yield from (self.demand, self.limit)


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of values in N, mm and radians. The first is the key, which may hold words."""

    name: str
    title: Text
    source: str
    evidence: Evidence
    units: Mapping[str, Unit]
    keys: tuple[float, ...] | tuple[str, ...]
    columns: Mapping[str, tuple[float, ...]]
    location: Location


@dataclass(frozen=True, eq=False)
class Example:
    """Schedule rows, as text, with what they must give. `check` is the id that `verdict` and the like refer to."""

    name: str
    source: str
    rows: tuple[Mapping[str, str], ...]
    expect: Mapping[str, str]
    tolerance: float
    check: str | None
    location: Location


@dataclass(frozen=True, eq=False)
class Kind:
    """A kind of member. An assembly's parts are already written out in its quantities and checks."""

    name: str
    title: Text
    aliases: tuple[str, ...]
    fields: Mapping[str, Field]
    quantities: Mapping[str, Quantity]
    checks: Mapping[str, Check]
    tables: Mapping[str, Table]
    examples: tuple[Example, ...]
    not_checked: tuple[Text, ...]

    def needed_by(self, *expressions: Expression) -> list[Quantity]:
        """The quantities that the expressions rest on, through any branch, each after those that it needs."""
        ordered: list[Quantity] = []
        seen: set[str] = set()

        def visit(expression: Expression) -> None:
            for name in names_in(expression):
                if name not in seen:
                    seen.add(name)
                    for inner in self.quantities[name].expressions():
                        visit(inner)
                    ordered.append(self.quantities[name])

        for expression in expressions:
            visit(expression)
        return ordered


@dataclass(frozen=True)
class BarSize:
    diameter: float
    area: float


@dataclass(frozen=True, eq=False)
class Pack:
    name: str
    title: Text
    folder: Path
    lineage: tuple[str, ...]  # its own name, then those of the packs that it extends
    sha256: str
    forces: Loading
    symbols: Mapping[str, str]  # what a bare header such as `d` or `h` means under this code
    bar_sizes: Mapping[str, BarSize]  # `#7`, or `12` for a diameter in mm; others are taken as circles
    kinds: Mapping[str, Kind]  # compiled on first use
    kind_words: Mapping[str, tuple[str, ...]]  # each kind's name, titles and aliases
    parts: Mapping[str, Kind]  # groups that serve only as parts of assemblies
    tables: Mapping[str, Table]
