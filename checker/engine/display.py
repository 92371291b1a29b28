"""Numbers as an engineer reads them, in the schedule's own units."""

import math
import re

from checker.language.model import Quantity, word_of
from checker.schedule.table import Block
from checker.text import Text
from checker.units import FORCE, LENGTH, STRESS, Unit, parse_unit

_SECTION_LENGTHS = ("cm", "mm")
_STRESS_OF_FORCE = {"kgf": "kgf/cm²", "tf": "kgf/cm²", "lbf": "psi", "kip": "psi"}
_INCH_POUND = {"m": "ft", "cm": "in", "mm": "in"}
_FACTOR = re.compile(r"[A-Za-z]+")


class Units:
    """Maps the unit in which a rule is written to the one that the schedule uses for the like."""

    def __init__(self, block: Block) -> None:
        self._known: dict[Unit, Unit] = {}
        self._force = self._size = ""
        for name, field in (block.kind.fields if block.kind else {}).items():
            stated = block.columns[name].unit if name in block.columns else None
            if stated is None or stated.dimension != field.unit.dimension:
                continue
            if field.unit.symbol == "mm" and stated.symbol != "mm":
                continue  # a depth in cm says nothing of how bar diameters are written
            if field.unit.dimension.force or field.unit.dimension.length:
                self._known.setdefault(field.unit, stated)
            if field.force and not self._force:
                self._force = next(filter(_is_force, _FACTOR.findall(stated.symbol)), "")
            if field.unit.symbol in _SECTION_LENGTHS and not self._size:
                self._size = stated.symbol

    def shown(self, written: Unit) -> Unit:
        if written not in self._known:
            unit = parse_unit(self._derived(written))
            self._known[written] = unit if unit and unit.dimension == written.dimension else written
        return self._known[written]

    def _derived(self, written: Unit) -> str:
        if written.symbol == "MPa" or (written.dimension == STRESS and written.symbol == "kPa"):
            return _STRESS_OF_FORCE.get(self._force, written.symbol)
        return _FACTOR.sub(lambda factor: self._factor(factor[0], written), written.symbol)

    def _factor(self, symbol: str, written: Unit) -> str:
        if _is_force(symbol):
            return self._force or symbol
        if self._size == "in":
            return _INCH_POUND.get(symbol, symbol)
        is_diameter = symbol == "mm" and written.dimension == LENGTH
        if symbol in _SECTION_LENGTHS and self._size and not written.dimension.force and not is_diameter:
            return "mm" if self._size == "mm" else "cm"
        return symbol

    def amount(self, value: float, written: Unit) -> Text:
        unit = self.shown(written)
        return Text.join("" if unit.symbol in ("", "°") else " ", [number_text(value / unit.factor), unit.symbol])

    def value_of(self, quantity: Quantity, value: float) -> Text:
        if math.isnan(value):
            return Text.same("?")
        if quantity.type == "truth":
            return Text("sí", "yes") if value else Text.same("no")
        if quantity.type == "word":
            choice = quantity.field.choices.get(word_of(value)) if quantity.field else None
            return choice.title if choice else Text.same(word_of(value))
        return self.amount(value, quantity.unit)


def _is_force(symbol: str) -> bool:
    unit = parse_unit(symbol)
    return unit is not None and unit.dimension == FORCE


def number_text(number: float, digits: int = 4) -> Text:
    """So many significant digits, but never an exponent or a thousands mark, which the two languages read apart."""
    if not math.isfinite(number):
        return Text.same("?")
    places = min(max(digits - 1 - math.floor(math.log10(abs(number))), 0), 9) if number else 0
    written = f"{number:.{places}f}"
    written = written.rstrip("0").rstrip(".") if "." in written else written
    written = "0" if written == "-0" else written
    return Text(written.replace(".", ","), written)


def told_apart(demand: float, limit: float) -> tuple[Text, Text]:
    """With more digits than usual where a failure would otherwise read as `20 > 20`."""
    digits = next((n for n in range(4, 10) if number_text(demand, n) != number_text(limit, n)), 4)
    return number_text(demand, digits), number_text(limit, digits)


def utilisation_text(utilisation: float) -> Text:
    """Two decimals; more where those would show a failing 1.002 as 1.00. Empty for NaN."""
    if math.isnan(utilisation):
        return Text.same("")
    places = next((p for p in range(2, 9) if utilisation <= 1 + 1e-9 or round(utilisation, p) > 1), 9)
    written = f"{utilisation:.{places}f}"
    return Text(written.replace(".", ","), written)
