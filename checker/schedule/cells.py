"""One column of cells, as typed, to the values of a field. Each distinct cell is parsed once."""

import datetime
import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from checker.language.model import ATTRIBUTES, Field, Pack, word_code
from checker.schedule.grades import parse_grade
from checker.schedule.numerals import Mark, marks_shown, parse_amount, reads_two_ways
from checker.schedule.reinforcement import means_no_steel, parse_bars, parse_mat, parse_spaced
from checker.schedule.sheet import FORMULA_ERROR
from checker.schedule.spelling import Spoilt, UnreadableError, as_text, fold, notation, squeeze
from checker.schedule.table import Column, Notice, Place
from checker.text import Text
from checker.units import LENGTH, NO_UNIT, PURE, Unit, unit_named

Cells = NDArray[np.object_]

MAX_CELL_LENGTH = 500
_NOISE = 1e-9
_SIMPLE_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?")
_TOO_LONG = Text("tiene más de {n} caracteres", "longer than {n} characters").format(n=MAX_CELL_LENGTH)
_DATE = Text(
    "Excel convirtió la celda en una fecha; dele formato de texto y escríbala de nuevo",
    "Excel turned the cell into a date; format it as text and type it again",
)
_NO_UNIT = Text(
    "falta la unidad; escríbala en el encabezado, como «{f} [{u}]», o en checker.yaml",
    "the unit is missing; state it in the header, as '{f} [{u}]', or in checker.yaml",
)


def as_cells(raw: Sequence[Any] | NDArray[Any]) -> Cells:
    if isinstance(raw, np.ndarray):
        return raw.astype(object, copy=False)
    return np.fromiter(raw, dtype=object, count=len(raw))


def distinct(cells: Cells) -> tuple[NDArray[np.intp], list[Any]]:
    """Each cell's index into the distinct cells, among which None and NaN are blanks."""
    codes, uniques = pd.factorize(cells)
    if codes.min(initial=0) >= 0:
        return codes, uniques.tolist()
    return np.where(codes < 0, len(uniques), codes), [*uniques.tolist(), ""]


def units_fitting(field: Field, amounts: NDArray[np.float64]) -> list[Unit]:
    """The usual units in which most of the bare amounts are plausible. The size of a force proves nothing."""
    if field.unit.dimension == PURE and field.unit.symbol not in ("%", "‰"):
        return [field.unit]
    usual = {LENGTH: ("mm", "cm", "m"), PURE: (field.unit.symbol, "")}.get(field.unit.dimension, ())
    if field.plausible is None or field.force or not usual:
        return []
    low, high = field.plausible
    units = [unit_named(symbol) for symbol in usual]
    counts = [int(((low <= amounts * unit.factor) & (amounts * unit.factor <= high)).sum()) for unit in units]
    return [unit for unit, count in zip(units, counts, strict=True) if count == max(counts) > len(amounts) / 2]


def _simple_number(cell: object, mark: Mark | None) -> float:
    """The quick way for the bulk of a text file; NaN leaves the cell to the full parser."""
    if type(cell) is str and _SIMPLE_NUMBER.fullmatch(cell) and (mark == "." or cell[-4:-3] != "."):
        return float(cell)
    return np.nan


class _Reading:
    """The distinct cells of a column, with what each is worth."""

    def __init__(self, field: Field, cells: list[Any], unit: Unit | None, pack: Pack) -> None:
        self.field, self.cells, self.unit, self.pack = field, cells, unit, pack
        self.values = {attribute: np.full(len(cells), np.nan) for attribute in field.attributes}
        self.given = np.ones(len(cells), dtype=bool)
        self.problem = np.full(len(cells), -1, dtype=np.int32)
        self.problems: dict[Text, int] = {}
        self.remarks: dict[Text, list[int]] = {}
        self.own_units: dict[int, Unit] = {}
        self.mark: Mark | None = None
        self.sign = 1
        self.end_zones: dict[int, tuple[tuple[float, float], ...]] = {}

    def refuse(self, which: Any, cause: Text) -> None:
        self.problem[which] = self.problems.setdefault(cause, len(self.problems))
        for values in self.values.values():
            values[which] = np.nan

    def remark(self, index: int, remark: Text | None) -> None:
        if remark:
            self.remarks.setdefault(remark, []).append(index)

    def read(self) -> None:
        numeric = self.field.type in ("number", "integer")
        dashes = () if self.field.type in ATTRIBUTES else notation("dashes")
        amounts = self.values.get("", np.empty(0))
        others = list(range(len(self.cells)))
        if numeric:
            amounts[:] = [cell if type(cell) is float else _simple_number(cell, self.mark) for cell in self.cells]
            others = np.flatnonzero(np.isnan(amounts)).tolist()
        for index in others:
            cell = self.cells[index]
            if isinstance(cell, str) and len(cell) > MAX_CELL_LENGTH:
                self.refuse(index, _TOO_LONG)
            elif isinstance(cell, str) and (not fold(cell) or cell.strip() in dashes):
                self.given[index] = False
            elif isinstance(cell, Spoilt):
                self.refuse(index, cell.cause)
            elif isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
                self.refuse(index, _DATE)
            elif isinstance(cell, str) and cell.startswith("#") and (cell[-1] in "!?" or cell in ("#N/A", "#N/D")):
                self.refuse(index, FORMULA_ERROR)
            else:
                try:
                    self.read_cell(index, cell)
                except UnreadableError as fault:
                    self.refuse(index, fault.cause)
        if numeric:
            self.convert()
        if numeric or self.field.type == "grade":
            self.hold_to_bounds()

    def read_cell(self, index: int, cell: Any) -> None:
        field, text = self.field, as_text(cell)
        if field.type in ATTRIBUTES:
            attributes = {} if means_no_steel(text) else self.steel(index, text)
            for attribute, values in self.values.items():
                values[index] = attributes.get(attribute, 0.0)
        elif field.type == "choice":
            self.values[""][index] = word_code(choice_named(field, text))
        elif field.type == "grade":
            self.values[""][index], remark = parse_grade(
                cell if type(cell) is float else text, field, self.unit, self.mark
            )
            self.remark(index, remark)
        else:
            self.values[""][index], own = parse_amount(text, self.mark if isinstance(cell, str) else ".")
            if own:
                self.own_units[index] = own

    def steel(self, index: int, text: str) -> dict[str, float]:
        if self.field.type == "bars":
            return parse_bars(text, self.pack.bar_sizes)
        if self.field.type == "mat":
            return parse_mat(text, self.pack.bar_sizes, self.unit)
        spaced = parse_spaced(text, self.pack.bar_sizes, self.unit)
        self.remark(index, spaced.remark)
        if spaced.end_zones:
            self.end_zones[index] = spaced.end_zones
            zoned = Text(
                "separación por zonas: vale la mayor, salvo en las filas que se sabe que están junto al apoyo",
                "zoned spacing: the widest counts, except in rows known to be next to the support",
            )
            self.remark(index, zoned)
        return spaced.attributes()

    def convert(self) -> None:
        field, values = self.field, self.values[""]
        bare = ~np.isnan(values) & (values != 0)
        bare[list(self.own_units)] = False
        if self.unit is None and bare.any():
            fitting = units_fitting(field, np.abs(values[bare]))
            if len(fitting) != 1:
                self.refuse(bare, _NO_UNIT.format(f=field.name, u=field.unit.symbol))
            elif (unit := fitting[0]) is not NO_UNIT or field.unit is not NO_UNIT:
                self.unit = unit
                remark = Text("sin unidad: la columna se lee en {u}", "no unit: the column is read in {u}")
                self.remark(int(bare.argmax()), remark.format(u=unit.symbol or "1"))
        for which, unit in [(bare, self.unit or NO_UNIT), *self.own_units.items()]:
            if unit.dimension == field.unit.dimension:
                values[which] *= unit.factor
            elif np.any(np.abs(values[which]) > 0):
                cause = Text(
                    "la unidad {u} no sirve aquí; se espera una como {e}", "{u} does not fit; use one like {e}"
                )
                self.refuse(which, cause.format(u=unit.symbol or "1", e=field.unit.symbol or "1"))
        self.unit = self.unit or next(iter(self.own_units.values()), None)
        values *= self.sign
        values[np.abs(values) < field.zero_below] = 0.0
        values += 0.0  # no negative zero

    def hold_to_bounds(self) -> None:
        field, values = self.field, self.values[""]
        shown = self.unit if self.unit and self.unit.dimension == field.unit.dimension else field.unit

        def refuse(wrong: NDArray[np.bool_], es: str, en: str, *bounds: float) -> None:
            if wrong.any():
                written = [f"{bound / shown.factor:.6g} {shown.symbol}".strip() for bound in bounds]
                self.refuse(wrong, Text(es.format(*written), en.format(*written)))

        refuse(np.isinf(values), "no es un número", "not a number")
        slack = _NOISE * np.abs(values)
        if field.type == "integer":
            refuse(np.abs(values - np.round(values)) > 0, "debe ser un número entero", "must be a whole number")
        if field.above is not None:
            refuse(values <= field.above, "debe ser mayor que {}", "must be greater than {}", field.above)
        if field.minimum is not None:
            refuse(values + slack < field.minimum, "no puede ser menor que {}", "cannot be less than {}", field.minimum)
        if field.maximum is not None:
            refuse(values - slack > field.maximum, "no puede ser mayor que {}", "cannot be more than {}", field.maximum)
        if field.plausible:
            low, high = field.plausible
            refuse(
                (values != 0) & ((values + slack < low) | (values - slack > high)),
                "no es verosímil (lo habitual va de {} a {}); revise la unidad",
                "not plausible (the usual range is {} to {}); check the unit",
                low,
                high,
            )


def zone_attributes(number: int) -> tuple[str, str]:
    """Zoned stirrups carry each end zone's reach and spacing under these names, until the rows are placed."""
    return f"reach {number}", f"spacing {number}"


def choice_named(field: Field, text: str) -> str:
    if text in field.choices:
        return text
    typed = squeeze(text)
    for word, choice in field.choices.items():
        names = (word, choice.title.es, choice.title.en, *choice.aliases)
        if typed and typed in map(squeeze, (*names, *(notation(word) if word in ("yes", "no") else ()))):
            return word
    raise UnreadableError("debe ser uno de: {c}", "must be one of: {c}", c=", ".join(field.choices))


def read_column(
    field: Field,
    raw: Sequence[Any] | NDArray[Any],
    unit: Unit | None,
    pack: Pack,
    place: Place,
    rows: ArrayLike,
    *,
    plain: bool = False,
    mark: Mark | None = None,
    sign: int = 1,
    notices: list[Notice] | None = None,
) -> Column:
    """The cells as values of `field`; `unit` is the header's.

    With `plain` a point is always the decimal mark. Else `1.250` is settled by the column's other cells, then by
    `mark`, and is unreadable if neither tells. What had to be settled is added to `notices`.
    """
    cells, numbers = as_cells(raw), np.asarray(rows, dtype=np.int32)
    all_numbers = field.type == "number" and pd.api.types.infer_dtype(cells, skipna=False) == "floating"
    if all_numbers and not np.isnan(amounts := cells.astype(float)).any():
        codes, different = pd.factorize(amounts)
        uniques = different.tolist()
    else:
        codes, uniques = distinct(cells)
    reading = _Reading(field, uniques, unit, pack)
    reading.sign = sign
    if plain:
        reading.mark = "."
    elif field.type in ("number", "integer", "grade") and not all_numbers:
        doubtful = [i for i, cell in enumerate(uniques) if type(cell) is str and reads_two_ways(cell)]
        shown = marks_shown(uniques) if doubtful else set()
        reading.mark = mark if not shown else shown.pop() if len(shown) == 1 else None
        for index in doubtful if reading.mark else ():
            if reading.mark not in uniques[index]:
                reading.remark(index, Text("se lee con separador de miles", "read as having a thousands mark"))
    reading.read()
    if notices is not None:
        for remark, indices in reading.remarks.items():
            where = numbers[np.isin(codes, indices)]
            more = Text(" (y {n} más)", " (and {n} more)").format(n=len(where) - 1) if len(where) > 1 else ""
            quoted = f"«{as_text(uniques[indices[0]])}»"
            notices.append(Notice(place.cell(int(where[0])), Text.join("", [quoted, more, ": ", remark])))
    for index, zones in reading.end_zones.items():
        for number, zone in enumerate(zones):
            for name, value in zip(zone_attributes(number), zone, strict=True):
                reading.values.setdefault(name, np.full(len(uniques), np.nan))[index] = value
    stated = reading.unit if field.type not in ATTRIBUTES else None
    return Column(
        values={attribute: values[codes] for attribute, values in reading.values.items()},
        given=reading.given[codes],
        raw=cells,
        problem=reading.problem[codes],
        problems=tuple(reading.problems),
        place=np.zeros(len(cells), dtype=np.int32),
        places=(place,),
        row=numbers,
        unit=stated if stated and stated.dimension == field.unit.dimension else None,
    )
