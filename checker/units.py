"""Units and dimensions. Everything is computed in N, mm, MPa and radians.

A general unit library does not fit: here `kg`, `t` and `tm` are forces and moments.
"""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache


@dataclass(frozen=True, slots=True)
class Dimension:
    force: Fraction | int = 0
    length: Fraction | int = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(self.force + other.force, self.length + other.length)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return Dimension(self.force - other.force, self.length - other.length)

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension(self.force * exponent, self.length * exponent)

    def __str__(self) -> str:
        powers = (("N", self.force), ("mm", self.length))
        return "·".join(name if power == 1 else f"{name}^{power}" for name, power in powers if power) or "1"


PURE = Dimension()
LENGTH = Dimension(0, 1)
AREA = Dimension(0, 2)
FORCE = Dimension(1, 0)
MOMENT = Dimension(1, 1)
STRESS = Dimension(1, -2)


@dataclass(frozen=True, slots=True)
class Unit:
    symbol: str
    factor: float
    dimension: Dimension


NO_UNIT = Unit("", 1.0, PURE)

_KGF = 9.80665
_LBF = 4.4482216152605
_INCH = 25.4

_SIMPLE = {
    spelling: Unit(symbol, factor, dimension)
    for symbol, factor, dimension, others in (
        ("mm", 1.0, LENGTH, ""),
        ("cm", 10.0, LENGTH, "cms"),
        ("m", 1000.0, LENGTH, "mt mts metros"),
        ("in", _INCH, LENGTH, 'inch inches pulg pulgadas "'),
        ("ft", 12 * _INCH, LENGTH, "pie pies '"),
        ("N", 1.0, FORCE, ""),
        ("daN", 10.0, FORCE, ""),
        ("kN", 1e3, FORCE, ""),
        ("MN", 1e6, FORCE, ""),
        ("kgf", _KGF, FORCE, "kg kp"),
        ("tf", 1000 * _KGF, FORCE, "t tn ton tonf tnf toneladas"),
        ("lbf", _LBF, FORCE, "lb lbs"),
        ("kip", 1000 * _LBF, FORCE, "kips"),
        ("Pa", 1e-6, STRESS, ""),
        ("kPa", 1e-3, STRESS, ""),
        ("MPa", 1.0, STRESS, ""),
        ("GPa", 1e3, STRESS, ""),
        ("psi", _LBF / _INCH**2, STRESS, ""),
        ("ksi", 1000 * _LBF / _INCH**2, STRESS, ""),
        ("psf", _LBF / (12 * _INCH) ** 2, STRESS, ""),
        ("ksf", 1000 * _LBF / (12 * _INCH) ** 2, STRESS, ""),
        ("%", 0.01, PURE, ""),
        ("‰", 0.001, PURE, ""),
        ("°", math.pi / 180, PURE, "deg º grados degrees"),
        ("rad", 1.0, PURE, ""),
    )
    for spelling in (symbol.lower(), *others.split())
}
# Moments as people run them together: kNm, tm, kgcm.
_JOINED = {
    force_spelling + length: (force, _SIMPLE[length])
    for force_spelling, force in _SIMPLE.items()
    if force.dimension == FORCE
    for length in ("mm", "cm", "m", "in", "ft")
}
_PLAIN_POWERS = str.maketrans("²³⁴", "234", "^")
_RAISED = {1: "", 2: "²", 3: "³", 4: "⁴"}


def _factors(text: str) -> list[Unit] | None:
    factors: list[Unit] = []
    for token in re.split(r"[\s·⋅∙•*×.\-]+", text.strip(" .")):
        name, power = (token[:-1], int(token[-1])) if token[-1:] in ("2", "3", "4") else (token, 1)
        if unit := _SIMPLE.get(name):
            factors.append(Unit(unit.symbol + _RAISED[power], unit.factor**power, unit.dimension**power))
        elif token in _JOINED:
            factors.extend(_JOINED[token])
        else:
            return None
    return factors


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit | None:
    """The unit that `kN·m`, `kg/cm2` or `cm²/m` names, or None. Empty text is a pure number."""
    if text.strip() in ("", "1"):
        return NO_UNIT
    symbols, factor, dimension = [], 1.0, PURE
    for place, group in enumerate(re.sub(r"\bk n", "kn", text.lower()).translate(_PLAIN_POWERS).split("/")):
        factors = _factors(group)
        if factors is None:
            return None
        power = -1 if place else 1
        for unit in factors:
            factor *= unit.factor**power
            dimension *= unit.dimension**power
        symbols.append("·".join(unit.symbol for unit in factors))
    return Unit("/".join(symbols), factor, dimension)


def unit_named(text: str) -> Unit:
    """As `parse_unit`, for a spelling that the program itself supplies."""
    unit = parse_unit(text)
    if unit is None:
        raise ValueError(f"unknown unit {text!r}")
    return unit
