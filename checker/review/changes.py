"""The changes worth trying on one member."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import pydantic
import yaml

from checker.engine.display import Units
from checker.engine.notes import typed
from checker.language.model import Field, Pack
from checker.schedule.cells import read_column
from checker.schedule.table import Block, Place, Rows
from checker.text import Text
from checker.units import unit_named

# What a change disturbs, the least first.
PLACING, REINFORCEMENT, SIZE, GRADE = range(4)

_LEGS = Text("{n} ramas", "{n} legs")
_CM = unit_named("cm")
_LEAST_STEEL, _MOST_STEEL = 0.6, 4.0  # times what is there


class _Practice(pydantic.BaseModel):
    diameters: list[int]
    bar_numbers: list[int]
    spacings: list[float]
    strengths: list[float]
    grades: list[str]
    counts: list[str]
    sizes: dict[str, dict[str, int]]
    placing: list[str]
    fixed: dict[str, list[str]]
    together: dict[str, list[str]]
    growth: list[float]
    thin: float
    growth_when_thin: dict[str, list[float]]


@cache
def _practice() -> _Practice:
    return _Practice(**yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")))


@dataclass(frozen=True, slots=True)
class Option:
    """A value for a field; for a size, an increase of several."""

    values: Mapping[tuple[str, str], float]  # by field and attribute
    disturbance: int
    cost: float  # the logarithm of the ratio that it brings about
    text: Text

    @property
    def adds(self) -> bool:
        return self.disturbance in (PLACING, SIZE)


@dataclass(frozen=True)
class Choices:
    """Options for the same fields in the same rows of a member."""

    fields: tuple[str, ...]
    rows: Rows
    options: tuple[Option, ...]
    was: str = ""  # said where the member's other rows hold something else


def choices_for(block: Block, units: Units, rows: Rows, failing: Rows, fields: set[str]) -> Iterator[Choices]:
    """`rows` are the member's, `failing` those of them that fail, and `fields` what the failed checks rest on."""
    assert block.kind and block.pack
    practice, declared = _practice(), block.kind.fields
    known = [
        name
        for name, field in declared.items()
        if name in fields and name in block.columns and block.columns[name].values[field.attributes[0]][rows].min() >= 0
    ]
    for name in known:
        field, column = declared[name], block.columns[name]
        if field.type in ("bars", "spaced", "mat"):
            held = np.column_stack([column.values[attribute][rows] for attribute in field.attributes])
            for steel, row in {tuple(held[i].tolist()): rows[i] for i in rows.searchsorted(failing)}.items():
                alike = rows[(held == steel).all(axis=1)]
                # Where there is no steel yet, the member's other bars tell how bars are named.
                named = [column] if any(steel) else [c for c in block.columns.values() if "diameter" in c.values]
                by_number = any(_is_numbered(block.pack, c.values["diameter"][row]) for c in named)
                was = typed(column, row) if len(alike) < len(rows) else ""
                yield Choices((name,), alike, _steel_options(block.pack, field, steel, by_number), was)
        elif name in practice.grades:
            yield Choices((name,), rows, _grade_options(field, float(column.values[""][rows].max())))
        elif name in practice.counts:
            yield Choices((name,), rows, _count_options(field, float(column.values[""][rows].max())))
    sizes = [
        (name,) for name in known if name in practice.sizes and name not in practice.fixed.get(block.kind_name, ())
    ]
    together = tuple(practice.together.get(block.kind_name, ()))
    for names in [*sizes, *([together] if together and set(together) <= set(known) else [])]:
        present = [block.columns[name].values[""][rows] for name in names]
        if all(np.ptp(values) == 0 for values in present):
            followers = tuple(
                pair for name in names for pair in practice.sizes[name].items() if pair[0] in block.columns
            )
            growing = tuple((declared[name], float(values[0])) for name, values in zip(names, present, strict=True))
            yield Choices(names, rows, _size_options(growing, followers, units))


def _is_numbered(pack: Pack, diameter: float) -> bool:
    return any(name.startswith("#") and size.diameter == diameter for name, size in pack.bar_sizes.items())


@cache
def _steel_options(pack: Pack, field: Field, held: tuple[float, ...], by_number: bool) -> tuple[Option, ...]:
    practice, now = _practice(), dict(zip(field.attributes, held, strict=True))
    bars = [f"#{n}" for n in practice.bar_numbers] if by_number else [f"Ø{d}" for d in practice.diameters]
    spaced = field.type == "spaced" or bool(now.get("spacing"))
    if spaced:
        cells = [f"{bar} c/{spacing:g} cm" for bar in bars for spacing in practice.spacings]
    else:
        count = int(now["count"])
        counts = {*range(max(count - 2, 2), count + 5), *(round(count * more) for more in (1.25, 1.5, 1.75, 2))} - {
            0,
            1,
        }
        cells = [f"{n}{bar}" for bar in bars for n in sorted(counts)]
    column = read_column(field, cells, None, pack, Place(""), np.zeros(len(cells), np.int32), plain=True)
    amount = "per_length" if spaced else "area"
    options = []
    for index in np.flatnonzero(column.problem < 0):
        new = {attribute: float(values[index]) for attribute, values in column.values.items()}
        if "legs" in now:
            new["legs"] = now["legs"]
        steel = new[amount] / (now[amount] or float(np.nanmin(column.values[amount])))
        # More pieces are more work, whatever they weigh.
        pieces = (now["spacing"] or new["spacing"]) / new["spacing"] if spaced else new["count"] / (now["count"] or 2)
        if new != now and (_LEAST_STEEL <= steel <= _MOST_STEEL or not now[amount]):
            cost = abs(math.log(steel)) + abs(math.log(pieces)) / (1 if spaced else 4)
            cell = cells[index].removesuffix(" cm")
            legs = [_LEGS.format(n=f"{now['legs']:g}")] if now.get("legs") else []
            text = Text.join(" ", [field.title, Text(cell.replace(".", ","), cell), *legs])
            options.append(Option({(field.name, a): value for a, value in new.items()}, REINFORCEMENT, cost, text))
    return tuple(options)


@cache
def _grade_options(field: Field, now: float) -> tuple[Option, ...]:
    named = {strength: Text.same(name) for name, strength in reversed([*field.grades.items()])}
    classes = named or {s: Text(f"{s:g} MPa".replace(".", ","), f"{s:g} MPa") for s in _practice().strengths}
    return tuple(
        Option({(field.name, ""): s}, GRADE, math.log(s / now), Text.join(" ", [field.title, classes[s]]))
        for s in sorted(classes)
        if s > now
    )


@cache
def _count_options(field: Field, now: float) -> tuple[Option, ...]:
    return tuple(
        Option({(field.name, ""): n}, REINFORCEMENT, 2 * math.log(n / now), Text.join(" ", [field.title, f"{n:g}"]))
        for n in (now + 1, now + 2)
    )


@cache
def _size_options(
    growing: tuple[tuple[Field, float], ...], followers: tuple[tuple[str, int], ...], units: Units
) -> tuple[Option, ...]:
    practice, least = _practice(), min(size for _, size in growing)
    fine = practice.growth_when_thin.get(growing[0][0].name, []) if least < practice.thin * _CM.factor else []
    steps = {*practice.growth, *fine}
    signs = [*((field.name, 1) for field, _ in growing), *followers]
    return tuple(
        Option(
            {(name, ""): sign * step for name, sign in signs},
            PLACING if growing[0][0].name in practice.placing else SIZE,
            sum(math.log(1 + step / size) for _, size in growing),
            Text.join(", ", (Text.join(" ", [f.title, units.amount(size + step, f.unit)]) for f, size in growing)),
        )
        for step in sorted(step * _CM.factor for step in steps)
        if step <= least
    )
