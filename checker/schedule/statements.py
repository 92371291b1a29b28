"""What titles, subheadings and notes state for many rows at once: materials, cover, units, loading."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from checker.language.model import Field, Kind, Pack
from checker.schedule.body import Body
from checker.schedule.layout import Line
from checker.schedule.remarks import notice, quoted, some
from checker.schedule.settings import units_by_dimension
from checker.schedule.spelling import any_of, fold
from checker.schedule.stacking import blank_like, choose, constant_column
from checker.schedule.table import Column, Notice
from checker.schedule.words import indexed, vocabulary
from checker.units import Dimension, Unit

_LONGEST_LINE = 1000
_VALUE = r"\d+(?:[.,]\d+)? ?(?:mpa|n/mm2|kgf?/cm2?|kpa|kn/m2|t(?:f|on)?/m2|psi|ksi|psf|ksf|mm|cm|m|in|\")?(?![\w/])"
_STIRRUP_STEEL = re.compile(r"(?:estribos?|flejes|cercos|stirrups?|ties|links)\W*(?:(?:de|acero|steel|fy)\W*)*$")


@cache
def _pattern(kind: Kind) -> tuple[re.Pattern[str], dict[str, str]]:
    """A field's name followed by a value, and the field that each name stands for."""
    fields = [f for f in kind.fields.values() if f.type == "grade" or f.name in vocabulary("stated_values")]
    names = {fold(name): f.name for f in fields for name in (f.name, f.title.es, f.title.en, *f.aliases)}
    grades = "|".join(vocabulary("stated_grades").values())
    return re.compile(rf"(?<![\w'])({any_of(names)})\.?[ :=]*({grades}|{_VALUE})"), names


def _stated(line: Line, kind: Kind) -> Iterator[tuple[str, str]]:
    pattern, names = _pattern(kind)
    text = fold(line.text[:_LONGEST_LINE].replace("´", "'").replace("`", "'"))
    found = [(names[m[1]], m[2], m.start(), m.start(2)) for m in pattern.finditer(text)] if names else []
    taken = {at for *_, at in found}
    for name, grade in vocabulary("stated_grades").items():
        found += [(name, m[0], m.start(), m.start()) for m in re.finditer(grade, text) if m.start() not in taken]
    for name, value, start, _ in found:
        if name == "steel" and _STIRRUP_STEEL.search(text[:start]):
            name = "stirrup_steel"
        if name in kind.fields:
            yield name, value.strip()


class _Statements:
    def __init__(self, body: Body, kind: Kind, pack: Pack, notices: list[Notice]) -> None:
        self.body, self.kind, self.pack, self.notices = body, kind, pack, notices

    def of(self, field: Field, lines: Sequence[Line]) -> list[tuple[Line, Column]]:
        sheet, count = self.body.table.sheet, len(self.body.rows)
        return [
            (
                line,
                constant_column(
                    field,
                    text.upper() if text[0].isalpha() else text,
                    self.pack,
                    sheet.place(line.column),
                    count,
                    line.row + 1,
                ),
            )
            for line in lines
            for name, text in _stated(line, self.kind)
            if name == field.name
        ]

    def agreed(self, field: Field, stated: list[tuple[Line, Column]]) -> Column:
        """The one value that the lines state; blank if they differ."""
        line, column = stated[0]
        where = self.body.table.sheet.address(line.row, line.column)
        values = np.array([column.values[""][0] for _, column in stated])
        if len(stated) == 1 or np.ptp(values) <= 0.025 * values.min():
            column = stated[int(values.argmin())][1]
            self.notices.append(
                notice(
                    where,
                    "«{f}» se toma de este texto donde la fila no lo da: {v}",
                    "'{f}' is taken from this text wherever a row does not give it: {v}",
                    f=field.title,
                    v=quoted(column.raw[0]),
                )
            )
            return column
        self.notices.append(
            notice(
                where,
                "los títulos y notas dan varios valores de «{f}» ({v}); no se toma ninguno",
                "the titles and notes give several values of '{f}' ({v}); none is taken",
                f=field.title,
                v=some(column.raw[0] for _, column in stated),
            )
        )
        return blank_like(column, self.body.numbers)

    def column(self, field: Field, titles: Sequence[Sequence[Line]]) -> Column | None:
        nearest = next(filter(None, (self.of(field, lines) for lines in titles)), [])
        stated = nearest + self.of(field, self.body.notes)
        column = self.agreed(field, stated) if stated else None
        under = self.body.under(self.body.subheadings)
        for at, line in enumerate(self.body.subheadings):
            if own := self.of(field, [line]):
                value = self.agreed(field, own)
                column = choose(column or blank_like(value, self.body.numbers), value, under == at)
        return column


def stated_columns(
    body: Body,
    titles: Sequence[Sequence[Line]],
    given: dict[str, Column],
    kind: Kind,
    pack: Pack,
    notices: list[Notice],
) -> dict[str, Column]:
    """Columns for the fields that text states and `given` leaves open. `titles` are groups, the nearest first."""
    lines = [*(line for group in titles for line in group), *body.notes, *body.subheadings]
    names = dict.fromkeys(name for line in lines for name, _ in _stated(line, kind))
    statements = _Statements(body, kind, pack, notices)
    open_names = (name for name in names if name not in given or not given[name].given.all())
    return {name: column for name in open_names if (column := statements.column(kind.fields[name], titles))}


def stated_units(lines: Sequence[Line]) -> dict[Dimension, Unit]:
    """From `Unidades: kN, m` or `Medidas en cm`. A dimension with two units gets none."""
    said = [
        symbol
        for line in lines
        for units in re.findall(vocabulary("stated_units"), fold(line.text[:_LONGEST_LINE]))
        for symbol in re.split(r"[, ]+", units)
        if symbol != "in" or units.strip(" .") == "in"
    ]
    forwards, backwards = units_by_dimension(said), units_by_dimension(said[::-1])
    return {dimension: unit for dimension, unit in forwards.items() if backwards.get(dimension) == unit}


def stated_loading(lines: Sequence[Line]) -> str:
    """`factored` or `service`, if a title says so of the forces."""
    pairs = (
        pair for line in lines for pair in re.findall(vocabulary("stated_loading"), fold(line.text[:_LONGEST_LINE]))
    )
    said = {indexed("loadings").get(word, "") for pair in pairs for word in pair if len(word) > 2} - {""}
    return said.pop() if len(said) == 1 else ""
