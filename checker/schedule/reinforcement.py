"""Bars (`2Ø10+2Ø12`) and spaced steel (`Ø6 c/20`). A cell is understood whole or not at all."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from types import SimpleNamespace

from checker.language.model import BarSize
from checker.schedule.spelling import UnreadableError, any_of, fold, notation
from checker.text import Text
from checker.units import LENGTH, Unit, unit_named

Sizes = Mapping[str, BarSize]

_INCH = unit_named("in")
DIAMETERS = (3.0, 60.0)
SPACINGS = (20.0, 1500.0)
MOST_BARS = 2000
# A bare spacing is in m below 1, in cm up to the first figure and in mm from the second.
_WIDEST_IN_CM, _CLOSEST_IN_MM = 45, 70
# A number before spaced steel counts the ties along the member from here on; below, it may mean legs or stirrups.
_FEWEST_ALONG = 5
_DECIMAL = r"(?:\d{1,4}(?:[.,]\d+)?|[.,]\d+)"
_SPACING = rf'(?P<spacing>{_DECIMAL}) ?(?P<unit>mm|cms?|mts?|m|in|")?\.?(?P<centres> ?o\.?c\.?)?'


@dataclass(frozen=True)
class Spaced:
    size: BarSize
    spacing: float  # the widest, if there are zones
    legs: int = 0
    end_zones: tuple[tuple[float, float], ...] = ()  # reach from the support's face, spacing
    count: int = 0
    remark: Text | None = None

    def attributes(self) -> dict[str, float]:
        area = self.size.area
        sizes = {"area": area, "diameter": self.size.diameter, "legs": self.legs}
        return {**sizes, "spacing": self.spacing, "per_length": area / self.spacing}


@cache
def _patterns() -> SimpleNamespace:
    inches = r'(?:1[ -])?[1357]/(?:2|4|8|16)(?!\d) ?(?:"|\'\')?|[12] ?(?:"|\'\')'
    size = (
        rf"(?:(?:ø ?)?# ?(?P<number>\d{{1,2}})(?!\d)|n ?(?P<short>[2-9])(?!\d)|(?:[øx] ?)?(?P<inches>{inches})"
        rf"|(?:ø|{any_of(notation('diameter_letters'))}) ?(?P<mm>\d{{1,3}}(?:[.,]\d{{1,2}})?)(?!\d)(?: ?mm)?)"
    )
    legs, every = any_of(notation("leg_words")), any_of(notation("spacing_words"))
    return SimpleNamespace(
        diameter_sign=re.compile(any_of(notation("diameter_signs"))),
        number_sign=re.compile(rf"(?<![a-z]){any_of(notation('number_signs'))}(?= ?\d)"),
        bars=re.compile(
            rf"\(?(?P<count>\d{{1,4}})(?![\d/])\)? ?-? ?{size}"
            rf"(?: ?l ?= ?{_DECIMAL} ?(?:m|cm|mm)?| ?\(\d{{3,4}}\))?"
            r"(?: ?\(?(?:en )?(?P<layer>[1-4]) ?(?:a|da|ra|°|st|nd|rd)?\.? ?(?:capa|fila|layer)\)?)?"
        ),
        head=re.compile(
            rf"(?:(?P<legs>\d{{1,2}}) ?{legs}[ -]+|(?P<count>\d{{1,3}})(?![\d/])(?P<gap> ?-? ?))?"
            rf"(?P<word>{any_of(notation('stirrup_words'))}\.?:? ?)?{size}(?P<rest>.*)"
        ),
        legs=re.compile(rf"[ ,]*[(x]? ?(\d{{1,2}}) ?{legs}\.?\)?$"),
        area=re.compile(rf" ?\({_DECIMAL} ?cm2/m\)"),
        even=re.compile(rf" ?(?:{every}|[/-]) ?{_SPACING}"),
        ends_and_middle=re.compile(rf" ?{every} ?({_DECIMAL}) ?/ ?({_DECIMAL})(?: ?/ ?({_DECIMAL}))? ?(mm|cm|m)?"),
        zone=re.compile(
            rf"[ ,;:+]*(?:(?P<count>\d{{1,3}})|{any_of(notation('rest_words'))}\.?) ?{every} ?"
            + _SPACING.replace(r"[.,]\d+)?|", r"[.,]\d+(?! ?[\d@]))?|", 1)
        ),
        each_end=re.compile(rf"[ ,]*{any_of(notation('each_end_words'))}\.?$"),
        mesh=re.compile(r"(?:(?:malla|mesh|me) ?)?(?:q[ -]?(\d+)|(\d+) ?x ?\2 ?ø ?([\d.,]+)(?:-\3)?)"),
    )


def _normal(text: str) -> str:
    patterns = _patterns()
    return str(patterns.number_sign.sub("#", patterns.diameter_sign.sub("ø", fold(text))))


def _decimal(text: str) -> float:
    return float(text.replace(",", "."))


def _circle(diameter: float) -> BarSize:
    return BarSize(diameter, math.pi * diameter**2 / 4)


def _numbered(number: int, sizes: Sizes) -> BarSize:
    if tabulated := sizes.get(f"#{number}"):
        return tabulated
    if diameter := notation("numbered_bars").get(str(number)):
        return _circle(float(diameter))
    raise UnreadableError("no existe la barra #{n}", "there is no #{n} bar", n=number)


def _size(match: re.Match[str], sizes: Sizes) -> BarSize:
    if number := match["number"] or match["short"]:
        return _numbered(int(number), sizes)
    if match["inches"]:
        terms = [term.partition("/") for term in re.findall(r"[\d/]+", match["inches"])]
        inches = sum(int(above) / int(below or 1) for above, _, below in terms)
        if 8 * inches % 1 == 0 and 2 <= 8 * inches <= 8:
            return _numbered(int(8 * inches), sizes)
        diameter = inches * _INCH.factor
    else:
        diameter = _decimal(match["mm"])
    if not DIAMETERS[0] <= diameter <= DIAMETERS[1]:
        raise UnreadableError("un diámetro de {d:g} mm no es verosímil", "a {d:g} mm bar is not plausible", d=diameter)
    return sizes.get(f"{diameter:g}") or _circle(diameter)


def means_no_steel(text: str) -> bool:
    return text.strip() in notation("dashes") or fold(text) in ("0", "0.0", "0,0", *notation("no_steel"))


def bar_layers(text: str, sizes: Sizes) -> dict[int, list[tuple[int, BarSize]]]:
    """Each layer's groups of bars, as count and size. `++` starts the next layer in from the face."""
    layers: dict[int, list[tuple[int, BarSize]]] = {}
    for depth, layer in enumerate(_normal(text).split("++"), 1):
        for term in layer.split("+"):
            match = _patterns().bars.fullmatch(term.strip())
            if not match or int(match["count"]) > MOST_BARS:
                raise UnreadableError(
                    "no se entiende como barras; escriba, por ejemplo, 2Ø10+2Ø12 o 3#7",
                    "not understood as bars; write, for example, 2Ø10+2Ø12 or 3#7",
                )
            if count := int(match["count"]):
                layers.setdefault(int(match["layer"] or depth), []).append((count, _size(match, sizes)))
    return layers


def parse_bars(text: str, sizes: Sizes) -> dict[str, float]:
    """The attributes of counted bars; none if there are no bars."""
    layers = bar_layers(text, sizes)
    if not layers:
        return {}
    groups, outer = [group for layer in layers.values() for group in layer], layers[min(layers)]
    return {
        "area": sum(count * size.area for count, size in groups),
        "count": sum(count for count, _ in groups),
        "diameter": max(size.diameter for _, size in groups),
        "smallest": min(size.diameter for _, size in groups),
        "layers": len(layers),
        "outer_area": sum(count * size.area for count, size in outer),
        "outer_count": sum(count for count, _ in outer),
        "outer_width": sum(count * size.diameter for count, size in outer),
    }


def _spacing(digits: str, own_unit: str | None, header: Unit | None) -> float:
    """In mm. A metric unit in the header may be the diameter's, so it settles only what the size leaves open."""
    value = _decimal(digits)
    if own_unit:
        unit = unit_named(own_unit)
    elif header == _INCH:
        unit = _INCH
    elif not _WIDEST_IN_CM < value < _CLOSEST_IN_MM:
        unit = unit_named("m" if value < 1 else "cm" if value <= _WIDEST_IN_CM else "mm")
    elif header and header.dimension == LENGTH:
        unit = header
    else:
        raise UnreadableError(
            "la separación {s} puede estar en cm o en mm; escriba la unidad",
            "the spacing {s} could be in cm or in mm; write the unit",
            s=digits,
        )
    spacing = round(value * unit.factor, 6)
    if not SPACINGS[0] <= spacing <= SPACINGS[1]:
        raise UnreadableError(
            "una separación de {s:g} mm no es verosímil", "a spacing of {s:g} mm is not plausible", s=spacing
        )
    return spacing


def _not_spaced() -> UnreadableError:
    return UnreadableError(
        "no se entiende como diámetro y separación; escriba, por ejemplo, Ø6 c/20 o #3 c/15",
        "not understood as a size and a spacing; write, for example, Ø6 c/20 or #3 c/15",
    )


def _zones(text: str, header: Unit | None) -> tuple[float, tuple[tuple[float, float], ...]]:
    patterns = _patterns()
    if even := patterns.even.fullmatch(text):
        return _spacing(even["spacing"], even["unit"] or (even["centres"] and "in"), header), ()
    if match := patterns.ends_and_middle.fullmatch(text):
        left, middle, right = (_spacing(digits or match[1], match[4], header) for digits in match.groups()[:3])
        return max(left, middle, right), ((0.0, max(left, right)),)
    zones: list[tuple[float, float]] = []
    text, start, reach = patterns.each_end.sub("", text), 0, 0.0
    while zone := patterns.zone.match(text, start):
        start, spacing = zone.end(), _spacing(zone["spacing"], zone["unit"], header)
        if not zone["count"]:
            if start < len(text):
                break
            return max([spacing, *(closer for _, closer in zones)]), tuple(zones)
        reach += int(zone["count"]) * spacing
        # A lone first stirrup gives its distance from the face, which is no spacing.
        if int(zone["count"]) > 1 or zones:
            zones.append((reach, spacing))
    raise _not_spaced()


def parse_spaced(text: str, sizes: Sizes, header: Unit | None = None) -> Spaced:
    patterns = _patterns()
    text = _normal(text)
    if mesh := patterns.mesh.fullmatch(text):
        text = _normal(notation("meshes").get(f"q{mesh[1]}", "")) if mesh[1] else f"ø{mesh[3]} c/{mesh[2]}"
    head = patterns.head.fullmatch(patterns.area.sub("", text))
    if not head:
        raise _not_spaced()
    rest, legs, count, remark = head["rest"], int(head["legs"] or 0), int(head["count"] or 0), None
    if head["count"] and not count:
        raise _not_spaced()
    if stated := patterns.legs.search(rest):
        rest, legs = rest[: stated.start()], int(stated[1])
    elif head["word"] and 0 < count < _FEWEST_ALONG and (count == 1 or (head["mm"] and not head["gap"])):
        legs, count = 2 * count, 0
    if count > 1:
        remark = Text(
            "el número inicial no se toma como ramas ni como estribos superpuestos; si lo es, escriba «4 ramas»",
            "the leading number is not taken as legs or as nested stirrups; if it is, write '4 legs'",
        )
    spacing, end_zones = _zones(rest, header)
    return Spaced(_size(head, sizes), spacing, legs, end_zones, count, remark)


def parse_mat(text: str, sizes: Sizes, header: Unit | None = None) -> dict[str, float]:
    """Counted or spaced. Where a cell gives both, the count is the steel that is placed."""
    try:
        return parse_bars(text, sizes)
    except UnreadableError:
        if not re.search(r"[@/-]|cada", fold(text)):
            raise
    spaced = parse_spaced(text, sizes, header)
    if spaced.count >= _FEWEST_ALONG:
        return {"area": spaced.count * spaced.size.area, "count": spaced.count, "diameter": spaced.size.diameter}
    return {**spaced.attributes(), "area": 0.0}
