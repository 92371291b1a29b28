"""Strengths: `H-21`, `3000 psi`, `f'c=210 kg/cm2`, or a bare `210`."""

import re

from checker.language.model import Field
from checker.schedule.numerals import Mark, parse_amount
from checker.schedule.spelling import UnreadableError, fold, notation, squeeze
from checker.text import Text
from checker.units import STRESS, Unit, unit_named

_USUAL_UNITS = ("MPa", "kgf/cm2", "psi", "ksi")
# The trade calls 210 kgf/cm² and 3000 psi "21 MPa".
_SAME_GRADE = 0.021


def parse_grade(cell: str | float, field: Field, header: Unit | None, mark: Mark | None) -> tuple[float, Text | None]:
    """The strength in MPa, and a remark if its unit had to be settled."""
    amount, unit = (cell, None) if isinstance(cell, float) else _written(cell, field, mark)
    remark = None
    unit = unit or header
    if unit is None:
        unit = _settle_unit(amount, field)
        remark = Text("sin unidad: se lee en {u}", "no unit: read in {u}").format(u=unit.symbol)
    if unit.dimension != STRESS:
        raise UnreadableError("{u} no es una unidad de resistencia", "{u} is not a unit of strength", u=unit.symbol)
    strength = amount * unit.factor
    if not field.only_grades or strength in field.grades.values():
        return strength, remark
    for name, listed in field.grades.items():
        if unit.symbol != "MPa" and abs(strength - listed) <= _SAME_GRADE * listed:
            return listed, Text("se toma como {g}", "taken as {g}").format(g=name)
    raise _unknown(field)


def _unknown(field: Field) -> UnreadableError:
    if field.only_grades:
        return UnreadableError(
            "no es una clase de este reglamento ({g})", "not a grade of this code ({g})", g=", ".join(field.grades)
        )
    return UnreadableError(
        "no es una clase conocida ni una resistencia con su unidad", "neither a known grade nor a strength with a unit"
    )


def _written(cell: str, field: Field, mark: Mark | None) -> tuple[float, Unit | None]:
    bare = re.fullmatch(f"{notation('grade_prefix')}(.*?){notation('grade_suffix')}", fold(cell))
    text = bare[1] if bare else ""
    for name, strength in field.grades.items():
        if squeeze(name) in (squeeze(text), squeeze(cell)) and not re.search(r"\d[.,]\d|^-", text):
            return strength, unit_named("MPa")
    for pattern, unit in notation("grades"):
        if match := re.fullmatch(pattern, text):
            return float(match[1]), unit_named(unit)
    text = re.sub(r"kgf?/cm$", "kgf/cm2", notation("grade_names").get(squeeze(text), text))
    if not re.match(r"[+-]?[\d.,]", text):
        raise _unknown(field)
    return parse_amount(text, mark)


def _settle_unit(amount: float, field: Field) -> Unit:
    listed = field.grades.values()
    low, high = field.plausible or ((0.7 * min(listed), 1.5 * max(listed)) if listed else (0.0, -1.0))
    fitting = [unit for unit in map(unit_named, _USUAL_UNITS) if low <= amount * unit.factor <= high]
    if len(fitting) != 1:
        raise UnreadableError(
            "falta la unidad de la resistencia (MPa, kgf/cm², psi)", "the strength needs its unit (MPa, kgf/cm², psi)"
        )
    return fitting[0]
