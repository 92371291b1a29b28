"""Reads a table's mapped columns into slots: one column of values for each field, zone and sign."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest

import numpy as np

from checker.language.model import Field, Kind, Pack
from checker.schedule.body import Body, mapped
from checker.schedule.cells import Cells, read_column, units_fitting
from checker.schedule.compound import join_groups, join_parts, split_sections, split_values
from checker.schedule.headers import SECTION, Header, Meaning, is_reinforcement
from checker.schedule.mapping import Use
from checker.schedule.numerals import Mark, marks_shown, reads_two_ways
from checker.schedule.remarks import notice, quoted, wrong_loading
from checker.schedule.spelling import as_text, notation
from checker.schedule.stacking import filled, spoilt, with_values
from checker.schedule.table import Column, Notice
from checker.schedule.words import vocabulary
from checker.text import Text
from checker.units import LENGTH, PURE, Dimension, Unit

_SAMPLE_ROWS = 2000
_SECTION_SIZES = ("width", "depth", "effective_depth", "length", "diameter")
_SIGN_UNKNOWN = Text(
    "junto a V2 o M3, P puede ser positivo en tracción, como en ETABS; en checker.yaml llámela «-axial» si es así, o "
    "«axial» si no",
    "beside V2 or M3, P may be positive in tension, as in ETABS; in checker.yaml call it '-axial' if so, or else "
    "'axial'",
)


@dataclass(frozen=True)
class Slot:
    field: str
    zone: str = ""
    sign: str = ""


@dataclass(frozen=True)
class _Piece:
    """The cells that one column gives to one field in one zone."""

    header: Header
    meaning: Meaning
    cells: Cells


def table_mark(body: Body, stated: Mark | None) -> Mark | None:
    """The decimal mark for a column whose own cells do not tell: as stated, else as the table's text cells agree."""
    if stated:
        return stated
    sample = dict.fromkeys(cell for cell in body.cells[:_SAMPLE_ROWS].ravel().tolist() if type(cell) is str)
    if not any(map(reads_two_ways, sample)) and len(body.rows) <= _SAMPLE_ROWS:
        return None
    shown = marks_shown(sample)
    implied = body.table.sheet.mark
    if implied and not any("," in cell and reads_two_ways(cell) for cell in sample):
        shown.add(implied)
    return shown.pop() if len(shown) == 1 else None


class SlotReader:
    def __init__(
        self, body: Body, kind: Kind, pack: Pack, units: dict[Dimension, Unit], mark: Mark | None, notices: list[Notice]
    ) -> None:
        self.body, self.kind, self.pack, self.units, self.notices = body, kind, pack, units, notices
        self.mark = table_mark(body, mark)
        self.size_unit: Unit | None = None
        self.settled_units: dict[int, Unit | None] = {}

    def read(self, uses: list[Use]) -> dict[Slot, Column]:
        pieces: dict[Slot, list[_Piece]] = defaultdict(list)
        for use in uses:
            for piece in self._pieces(use.header, use.meaning) if use.meaning else ():
                pieces[Slot(piece.meaning.field, next(iter(piece.meaning.zones), ""), piece.meaning.sign)].append(piece)
        self._settle_sizes([piece for slot, own in pieces.items() if slot.field in _SECTION_SIZES for piece in own])
        slots = {}
        for slot, own in pieces.items():
            field = self.kind.fields[slot.field]
            if is_reinforcement(field):
                own = self._whole_reinforcement(field, own, pieces.get(Slot(field.name), []) if slot.zone else [])
            slots[slot] = self._agreeing([self._column(field, piece) for piece in own], own)
        return slots

    def _settle_sizes(self, pieces: list[_Piece]) -> None:
        """A section's bare sizes share a unit: 300 alone may be cm or mm, but not beside 600."""
        bare = [piece for piece in pieces if not self._unit(self.kind.fields[piece.meaning.field], piece)]
        fitting = []
        for piece in bare:
            typed = (as_text(cell).replace(",", ".") for cell in piece.cells[:_SAMPLE_ROWS])
            if amounts := [float(text) for text in typed if re.fullmatch(r"[0-9]*\.?[0-9]+", text) and float(text)]:
                fitting.append(set(units_fitting(self.kind.fields[piece.meaning.field], np.array(amounts))))
        if any(len(units) > 1 for units in fitting) and len(common := set.intersection(*fitting)) == 1:
            self.size_unit = common.pop()
            self.notices.append(
                notice(
                    self.body.table.sheet.address(self.body.table.top, bare[0].header.column),
                    "sin unidad: las medidas de la sección se leen en {u}",
                    "no unit: the section's sizes are read in {u}",
                    u=self.size_unit.symbol,
                )
            )

    def _pieces(self, header: Header, meaning: Meaning) -> list[_Piece]:
        cells = self.body.cells[:, header.column]
        if meaning.field == SECTION:
            names = vocabulary("sections").get(self.kind.name, vocabulary("sections", "usual"))
            names = [name for name in names if name in self.kind.fields]
            split = split_sections(cells, names, "diameter" if "diameter" in self.kind.fields else None)
            return [
                _Piece(header, replace(meaning, fields=(name,), part=SECTION), cells) for name, cells in split.items()
            ]
        if len(meaning.fields) > 1:
            parts = zip(meaning.fields, split_values(cells, len(meaning.fields), header.mapped), strict=True)
            return [_Piece(header, replace(meaning, fields=(name,)), cells) for name, cells in parts]
        if len(meaning.zones) > 1:
            parts = zip(meaning.zones, split_values(cells, len(meaning.zones), True), strict=True)
            return [_Piece(header, replace(meaning, zones=(zone,)), cells) for zone, cells in parts]
        return [_Piece(header, meaning, cells)]

    def _whole_reinforcement(self, field: Field, own: list[_Piece], unzoned: list[_Piece]) -> list[_Piece]:
        """Parts joined into groups, and groups into one cell. What runs the whole length adds to a zone's extras."""

        def role(piece: _Piece) -> tuple[int, bool, bool]:
            return piece.meaning.layer, piece.meaning.extra, piece.meaning.part == "spacing"

        pieces = [piece for piece in unzoned if role(piece) not in map(role, own)] + own
        groups: list[tuple[int, Cells]] = []
        for layer, extra in dict.fromkeys(role(piece)[:2] for piece in pieces):
            parts: dict[str, list[_Piece]] = defaultdict(list)
            for piece in pieces:
                if role(piece)[:2] == (layer, extra):
                    parts[piece.meaning.part].append(piece)
            if set(parts) == {""} and len(parts[""]) > 1:
                return own
            # Beside a diameter, the plain column is the count; beside a count or a spacing, the diameter.
            if "" in parts and len(parts) > 1 and not ("size" in parts and "count" in parts):
                parts["count" if "size" in parts else "size"] = parts.pop("")
            groups += [(layer, piece.cells) for piece in parts.pop("", [])]
            for together in zip_longest(*parts.values()):
                named = {part: (p.cells, p.header.unit) for part, p in zip(parts, together, strict=True) if p}
                groups.append((layer, join_parts(named, len(self.body.rows))))
        header = own[0].header if len(pieces) == 1 else replace(own[0].header, unit=None)
        return [_Piece(header, own[0].meaning, join_groups(groups))]

    @cached_property
    def _inches(self) -> Unit | None:
        """In a table in inches, bare sizes and spacings are in inches too."""
        units = [header.unit for header in self.body.table.headers if header.unit and header.unit.dimension == LENGTH]
        units += [self.units[LENGTH]] if LENGTH in self.units else []
        return next((unit for unit in units if unit.symbol == "in"), None)

    def _unit(self, field: Field, piece: _Piece) -> Unit | None:
        if piece.header.unit:
            return piece.header.unit
        if is_reinforcement(field):
            return self._inches
        stated = self.units.get(field.unit.dimension) if field.unit.dimension != PURE else None
        return stated or ((self._inches or self.size_unit) if field.name in _SECTION_SIZES else None)

    def _column(self, field: Field, piece: _Piece) -> Column:
        meaning, cells, sheet = piece.meaning, piece.cells, self.body.table.sheet
        if meaning.sign in ("+", "-"):
            cells = mapped(cells, lambda cell: 0.0 if as_text(cell) in notation("dashes") else cell)
        unit = self._unit(field, piece)
        place = sheet.place(piece.header.column)
        column = read_column(
            field,
            cells,
            unit,
            self.pack,
            place,
            self.body.numbers,
            mark=self.mark,
            sign=-1 if piece.header.turned else 1,
            notices=self.notices,
        )
        if meaning.part == SECTION:
            column = replace(column, raw=self.body.cells[:, piece.header.column])
        self.settled_units[piece.header.column] = column.unit
        if not field.force:
            return column
        if meaning.loading not in ("", field.force):
            cause = Text.join(": ", [quoted(piece.header.shown), wrong_loading(meaning.loading, field.force)])
            return spoilt(column, column.given, cause)
        values = column.values[""]
        if field.name == "axial" and self._in_program_notation(piece.header):
            if "top_bars" in self.kind.fields or ((values < 0).any() and (values > 0).any()):
                return spoilt(column, np.abs(values) > 0, _SIGN_UNKNOWN)
            where = place.cell(self.body.table.top + 1)
            self.notices.append(notice(where, "P se toma como compresión", "P is taken as compression"))
            return with_values(column, np.abs(values))
        at_support = (
            not piece.header.turned
            and bool(meaning.zones)
            and meaning.zones[0] != "middle"
            and "top_bars" in self.kind.fields
        )
        if field.name == "moment" and at_support and meaning.sign in ("", "max") and not (values < 0).any():
            self.notices.append(
                notice(
                    place.cell(self.body.table.top + 1),
                    "{h}: los momentos de apoyo sin signo se toman como negativos (tracción arriba)",
                    "{h}: support moments with no sign are taken as hogging",
                    h=quoted(piece.header.shown),
                )
            )
            return with_values(column, -values)
        return with_values(column, -np.abs(values)) if meaning.sign == "-" else column

    def _in_program_notation(self, header: Header) -> bool:
        keys = {other.key for other in self.body.table.headers}
        return header.key == "p" and not header.mapped and bool(keys & {"v2", "m3"})

    def _agreeing(self, columns: list[Column], pieces: list[_Piece]) -> Column:
        """One column from several for the same thing; a row in which they differ is unreadable."""
        # A section's name, such as VT1, is no fault where the sizes have columns of their own.
        ordered = sorted(zip(columns, pieces, strict=True), key=lambda pair: pair[1].meaning.part == SECTION)
        merged, first = ordered[0]
        for column, piece in ordered[1:]:
            same = np.all(
                [np.isclose(merged.values[a], column.values[a]) for a in merged.values if a in column.values], axis=0
            )
            excused = (merged.problem >= 0) | ((column.problem >= 0) & (piece.meaning.part == SECTION))
            cause = Text(
                "las columnas {a} y {b} se leen como el mismo dato y no coinciden; aclárelo en checker.yaml",
                "the columns {a} and {b} are read as the same thing and disagree; settle it in checker.yaml",
            ).format(a=quoted(first.header.shown), b=quoted(piece.header.shown))
            merged = filled(spoilt(merged, merged.given & column.given & ~same & ~excused, cause), column)
        return merged
