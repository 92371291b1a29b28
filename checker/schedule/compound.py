"""Cells that hold several values (`30x50`, `21/420`), and values spread over several cells (count and diameter)."""

import re
from collections.abc import Sequence

import numpy as np

from checker.schedule.body import mapped
from checker.schedule.cells import MAX_CELL_LENGTH, Cells
from checker.schedule.reinforcement import means_no_steel
from checker.schedule.spelling import Spoilt, UnreadableError, any_of, as_text, fold, notation
from checker.text import Text
from checker.units import Unit

_SIZE = r"(?:\d+' ?-? ?)?(?:\d+(?:[.,]\d+)?|[.,]\d+) ?(?:mm|cm|m(?!\d)|in|\")?"
_BY = r" ?[x*/] ?"
# A name before (V-, C, "Concrete Beam:") and a grade or a remark after are no part of the size.
_SECTION = re.compile(
    rf"(?:[^:]*: ?)?(?:[a-z]{{1,8}}[ _-]?)?({_SIZE}){_BY}({_SIZE})(?:{_BY}({_SIZE}))?"
    rf"(?: ?[chm]\d{{2,3}}[a-z]{{0,2}})?(?: ?\([^()]*\))?"
)
_NAMED_SIZES = re.compile(rf"b ?= ?({_SIZE})[,; ]+h ?= ?({_SIZE})")
_UNIT = re.compile(r"(?:mm|cm|m|in|\")$")
_NOT_A_SECTION = Text(
    "no se entiende como sección; escriba, por ejemplo, 20x50", "not understood as a section; write, for example, 20x50"
)
_HALF_GIVEN = Text(
    "la cantidad, el diámetro y la separación van en celdas distintas, y falta una",
    "count, diameter and spacing are in separate cells, and one is blank",
)


def section_sizes(text: str) -> tuple[str, ...]:
    """The sizes as text, each with the unit if one is written; a single one is a diameter."""
    text = fold(text[:MAX_CELL_LENGTH])
    if diameter := re.fullmatch(rf"(?:{any_of(notation('diameter_signs'))}|d ?=) ?({_SIZE})", text):
        return (diameter[1],)
    match = _SECTION.fullmatch(text) or _NAMED_SIZES.fullmatch(text)
    if not match:
        raise UnreadableError(_NOT_A_SECTION.es, _NOT_A_SECTION.en)
    sizes = [size.strip() for size in match.groups() if size]
    unit = _UNIT.search(sizes[-1])
    return tuple(size if _UNIT.search(size) or not unit else f"{size} {unit[0]}" for size in sizes)


def _is_blank(cell: object) -> bool:
    return as_text(cell) in ("", *notation("dashes"))


def split_sections(cells: Cells, names: Sequence[str], round_name: str | None) -> dict[str, Cells]:
    def split(cell: object) -> dict[str, object]:
        if _is_blank(cell):
            return {}
        if not isinstance(cell, str | float):
            return dict.fromkeys(names[:2], cell)
        try:
            sizes = section_sizes(as_text(cell))
        except UnreadableError:
            sizes = ()
        if len(sizes) == 1 and round_name:
            return {round_name: sizes[0]}
        if 2 <= len(sizes) <= len(names):
            return dict(zip(names, sizes, strict=False))
        return dict.fromkeys(names[:2], Spoilt(as_text(cell), _NOT_A_SECTION))

    parts = mapped(cells, split)
    columns = {
        name: np.array([part.get(name, "") for part in parts], dtype=object) for name in (*names, round_name) if name
    }
    return {name: column for name, column in columns.items() if (column != "").any()}


def split_values(cells: Cells, count: int, one_serves_all: bool) -> list[Cells]:
    """`30/45` under `izq/der`, `21/420` under `f'c/fy`, `4x5` under `Lx×Ly`."""

    def split(cell: object) -> list[object]:
        if _is_blank(cell) or not isinstance(cell, str | float):
            return [cell] * count
        text = as_text(cell)
        # A slash with spaces round it first, since `c/20` and `5/8` hold slashes of their own.
        for separator in (r"\s+/\s+|;", r"(?<![cC])/(?!(?:2|4|8|16)\s*(?:\"|$|\+)|cm|mm)|(?<=\d)\s*[x×X]\s*", "/"):
            if len(pieces := re.split(separator, text)) == count and (
                separator != "/" or not re.search("[^-\\d.,/ ]", text)
            ):
                return [piece.strip() for piece in pieces]
        if one_serves_all:
            return [cell] * count
        cause = Text("el encabezado anuncia {n} valores", "the header announces {n} values").format(n=count)
        return [Spoilt(text, cause)] * count

    parts = mapped(cells, split)
    return [np.array([part[at] for part in parts], dtype=object) for at in range(count)]


def _with_unit(cell: object, unit: Unit | None) -> str:
    text = as_text(cell)
    return f"{text} {unit.symbol}" if unit and re.fullmatch(r"[\d.,]+", text) else text


def _bar_size(cell: object, unit: Unit | None) -> str:
    text = as_text(cell)
    if not re.fullmatch(r"\d+(?:[.,]\d+)?", text):
        return "Ø" + text if re.match(r"\d+ ?(?:/|mm|\"| \d/)", text) else text
    return f"Ø{float(text.replace(',', '.')) * (unit.factor if unit else 1):g}"


def join_parts(parts: dict[str, tuple[Cells, Unit | None]], length: int) -> Cells:
    """Count, size, spacing and sets, of which some may have no column, as one reinforcement cell."""
    blank = (np.full(length, "", dtype=object), None)
    (counts, _), (sizes, size_unit), (spacings, spacing_unit), (sets, _) = (
        parts.get(name, blank) for name in ("count", "size", "spacing", "sets")
    )

    def join(cells: tuple[object, ...]) -> object:
        if spoilt := [cell for cell in cells if not isinstance(cell, str | float | int)]:
            return spoilt[0]
        count, size, spacing, stirrups = map(as_text, cells)
        if not (count or size or spacing):
            return ""
        if means_no_steel(count or stirrups or size) or (means_no_steel(size) and not count and not spacing):
            return "0"
        if not size or not (spacing or count):
            return Spoilt(" ".join(filter(None, (count, size, spacing))), _HALF_GIVEN)
        size = _bar_size(size, size_unit)
        if not spacing:
            return f"{count} {size}"
        legs = f" {2 * int(stirrups)} legs" if re.fullmatch("[0-9]{1,2}", stirrups) else f" {stirrups}".rstrip()
        return (
            f"{count} {size} c/{_with_unit(spacing.removeprefix('c/').removeprefix('@'), spacing_unit)}{legs}".strip()
        )

    return mapped(np.fromiter(zip(counts, sizes, spacings, sets, strict=True), dtype=object, count=length), join)


def join_groups(groups: Sequence[tuple[int, Cells]]) -> Cells:
    """Groups of bars, each with its layer, as one cell. Beside others, a blank group is no steel."""
    if len(groups) == 1:
        return groups[0][1]
    groups = sorted(groups, key=lambda group: group[0])

    def join(cells: tuple[object, ...]) -> object:
        if spoilt := [cell for cell in cells if not isinstance(cell, str | float | int)]:
            return spoilt[0]
        layers: dict[int, list[str]] = {}
        for (layer, _), text in zip(groups, map(as_text, cells), strict=True):
            if text and not means_no_steel(text):
                layers.setdefault(layer, []).append(text)
        return " ++ ".join(map(" + ".join, layers.values())) or ("0" if any(map(as_text, cells)) else "")

    rows = zip(*(cells for _, cells in groups), strict=True)
    return mapped(np.fromiter(rows, dtype=object, count=len(groups[0][1])), join)
