"""Picks the sections and plans that each member's sheet shows, and draws each distinct one once."""

from collections import defaultdict

import numpy as np

from checker.engine.notes import typed
from checker.reports.page.chapter import Chapter, prefix_of
from checker.reports.page.packing import Json
from checker.reports.page.plans import PLANS
from checker.reports.page.sections import SECTIONS
from checker.reports.page.shapes import Drawing, Measures

MOST_DRAWINGS = 6  # of one member, those of its worst lines
_DRAWINGS = {**SECTIONS, **PLANS}


def drawings(chapter: Chapter) -> dict[int, list[Json]]:
    """By member: the number of each drawing in the pool, and where in the member it is."""
    # A check's id starts with the kind that it belongs to, also within an assembly.
    subjects = {c: (prefix_of(check), check.id.partition(".")[0]) for c, check in chapter.checks.items()}
    painters = {subject: _Painter(chapter, *subject) for subject in subjects.values() if subject[1] in _DRAWINGS}
    order = {clause: list(painters).index(subject) for clause, subject in subjects.items() if subject in painters}
    lines = chapter.lines[chapter.lines["clause"].isin(order)]
    lines = lines.assign(painter=lines["clause"].map(order))
    lines = lines.sort_values(["verdict", "utilisation"], ascending=False, kind="stable")
    lines = lines.drop_duplicates(["painter", "row"])
    listed, stations = list(painters.values()), chapter.numbers("station")
    cases = chapter.evaluator.block.rows["case"].tolist()
    found: dict[int, dict[object, tuple[int, int, int]]] = defaultdict(dict)
    for member, painter, row in zip(*(lines[name].tolist() for name in ("member", "painter", "row")), strict=True):
        if len(found[member]) < MOST_DRAWINGS and (drawn := listed[painter].drawn(row)):
            likeness, number = drawn
            found[member].setdefault(likeness, (painter, row, number))
    parts = {order[c]: check.part[chapter.language] for c, check in chapter.checks.items() if c in order and check.part}

    def where(painter: int, row: int) -> str:
        place = cases[row]
        if not np.isnan(stations[row]):
            station = chapter.evaluator.kind.quantities["station"]
            place = f"{station.symbol} = {chapter.units.value_of(station, stations[row])[chapter.language]}"
        return " / ".join(filter(None, [place, parts.get(painter)]))

    return {
        member: [
            [number, where(painter, row) if len(shown) > 1 else ""] for painter, row, number in sorted(shown.values())
        ]
        for member, shown in found.items()
    }


class _Painter:
    def __init__(self, chapter: Chapter, prefix: str, kind: str) -> None:
        self.chapter, self.prefix = chapter, prefix
        self.drawing: Drawing = _DRAWINGS[kind]
        self.names = self.drawing.all_names
        self.table = np.column_stack([chapter.numbers(prefix + name) for name in self.names])
        columns = chapter.evaluator.block.columns
        self.cells = {name: columns[name] for name in self.drawing.steel if name in columns and not prefix}
        self._drawn: dict[object, tuple[object, int] | None] = {}

    def drawn(self, row: int) -> tuple[object, int] | None:
        """What tells it from the member's other drawings, and its number in the pool."""
        key = self.table[row].tobytes(), *(cells.raw[row] for cells in self.cells.values())
        if key not in self._drawn:
            self._drawn[key] = self._draw(row) if (self.table[row, :2] > 0).all() else None
        return self._drawn[key]

    def _draw(self, row: int) -> tuple[object, int]:
        chapter, language = self.chapter, self.chapter.language
        values = self.table[row].tolist()
        measures = Measures(dict(zip(self.names, values, strict=True)), chapter.units, language)
        svg = self.drawing.draw(measures).svg()
        legend = []
        for name, field_type in self.drawing.steel.items():
            quantity = chapter.evaluator.kind.quantities.get(f"{self.prefix}{name}.diameter")
            if quantity and quantity.field and measures.first(f"{name}.diameter"):
                cells = self.cells.get(name)
                steel = typed(cells, row) if cells and cells.given[row] else measures.steel(name, field_type)
                legend.append(f"{quantity.field.title[language]}: {steel}")
        likeness = (self.drawing.title, *values[:2], *legend)
        legend += [remark[language] for remark in dict.fromkeys(measures.remarks)]
        title = self.drawing.title[language]
        return likeness, chapter.pool.number((svg, *map(chapter.pool.number, [title, *legend])))
