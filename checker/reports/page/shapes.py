"""What the drawings share: a member's measures in one row, and bars set out from them."""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from checker.engine.display import Units, number_text
from checker.language.model import ATTRIBUTES, word_of
from checker.reports.page.canvas import Canvas, Point
from checker.text import Language, Text
from checker.units import unit_named

MOST_BARS = 200  # in one line; more would be a smear
_CM, _MM = unit_named("cm"), unit_named("mm")
INDICATIVE = Text("Posición de las barras, indicativa", "Bar positions are indicative")


@dataclass
class Measures:
    """Values by name, in mm. One that is unknown, or that the pack does not have, is NaN."""

    values: Mapping[str, float]
    units: Units
    language: Language
    remarks: list[Text] = field(default_factory=list)

    def __getitem__(self, name: str) -> float:
        return self.values[name]

    def first(self, *names: str, otherwise: float = 0.0) -> float:
        return next((self.values[name] for name in names if math.isfinite(self.values[name])), otherwise)

    def word(self, name: str) -> str:
        return word_of(self[name]) if math.isfinite(self[name]) else ""

    def length(self, millimetres: float) -> str:
        return self.units.amount(millimetres, _CM)[self.language]

    def framed(self, width: float, depth: float, right: float = 0, left: float = 0) -> Canvas:
        """A canvas round a box centred on the origin, with its two dimensions marked."""
        low, high = (-width / 2 - left, -depth / 2), (width / 2 + right, depth / 2)
        canvas = Canvas(low, high)
        canvas.width_mark(-width / 2, width / 2, self.length(width))
        canvas.height_mark(-depth / 2, depth / 2, self.length(depth))
        return canvas

    def edge_distance(self, known: float, least_side: float) -> float:
        """From the face to the bars' centres. Where the schedule does not fix it, the drawing says so."""
        if 0 < known < least_side / 2:
            return known
        self.remarks.append(INDICATIVE)
        return least_side / 7

    def layers(self, bars: str) -> list[list[float]]:
        """The diameters in each layer from the face inwards, the largest at the ends."""
        count, outer_count, layers = (int(self.first(f"{bars}.{n}")) for n in ("count", "outer_count", "layers"))
        if not 0 < count <= MOST_BARS:
            return []
        large, small = self[f"{bars}.diameter"], self[f"{bars}.smallest"]
        excess = self[f"{bars}.outer_width"] - outer_count * small
        larger = round(excess / (large - small)) if large > small else outer_count
        found = [[large] * math.ceil(larger / 2) + [small] * (outer_count - larger) + [large] * (larger // 2)]
        if count > outer_count:
            inner_area = (self[f"{bars}.area"] - self[f"{bars}.outer_area"]) / (count - outer_count)
            share, spare = divmod(count - outer_count, layers - 1)
            diameter = min(max(math.sqrt(4 * inner_area / math.pi), small), large)
            found += [[diameter] * (share + (layer < spare)) for layer in range(layers - 1)]
        return found

    def steel(self, name: str, field_type: str) -> str:
        """Reinforcement in the schedule's notation, for a part that has no cell of its own."""
        diameter = self.first(f"{name}.diameter")
        if field_type == "bars":
            counts = Counter(size for layer in self.layers(name) for size in layer)
            return "+".join(f"{count}Ø{number_text(size, 3)[self.language]}" for size, count in counts.items())
        if not diameter:
            return ""
        size, spacing = f"Ø{number_text(diameter / _MM.factor, 3)[self.language]}", self.first(f"{name}.spacing")
        return f"{size} c/{self.length(spacing)}" if spacing else f"{self.first(f'{name}.count'):.0f}{size}"


@dataclass(frozen=True)
class Drawing:
    """How one kind is drawn. The first two `names` are its outline, without which there is no drawing."""

    title: Text
    names: tuple[str, ...]
    steel: Mapping[str, str]  # reinforcement fields, with their types
    draw: Callable[[Measures], Canvas]

    @property
    def all_names(self) -> list[str]:
        return [*self.names, *(f"{name}.{part}" for name, type_ in self.steel.items() for part in ATTRIBUTES[type_])]


def spread(count: int, half_width: float) -> list[float]:
    """So many places from one end to the other; a single one in the middle."""
    count = min(count, MOST_BARS)
    return [half_width * (2 * place / (count - 1) - 1) for place in range(count)] if count > 1 else [0.0] * count


def on_ring(angles: list[float], half_width: float, half_depth: float) -> list[Point]:
    return [(half_width * math.cos(angle), half_depth * math.sin(angle)) for angle in angles]
