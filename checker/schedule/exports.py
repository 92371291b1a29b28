"""The tables that ETABS and SAP2000 export: which they are, and what their rows are called."""

import re
from dataclasses import dataclass
from functools import cached_property

from checker.schedule.body import Body, mapped
from checker.schedule.cells import Cells
from checker.schedule.headers import Header
from checker.schedule.outcomes import IGNORED, NOT_READ, column_reading
from checker.schedule.remarks import some
from checker.schedule.table import TableReading
from checker.schedule.words import indexed
from checker.text import Text

FRAME_COMPONENTS = ("P", "V2", "V3", "T", "M2", "M3")
REACTION_COMPONENTS = ("FZ", "FX", "FY", "MX", "MY", "MZ")
_FAMILIES = {
    "beam": Text("esfuerzos en vigas", "beam forces"),
    "column": Text("esfuerzos en columnas", "column forces"),
    "frame": Text("esfuerzos en barras", "frame forces"),
    "pier": Text("esfuerzos en muros o cortes", "pier or section cut forces"),
    "reaction": Text("reacciones", "reactions"),
    "assignments": Text("asignación de secciones", "section assignments"),
    "sections": Text("definición de secciones", "section definitions"),
}
_STEP = re.compile(r"(.*\S) +(max|min)", re.IGNORECASE)


@dataclass(frozen=True)
class Export:
    body: Body
    family: str
    headers: dict[str, Header]  # by their name in the vocabulary; `label` is the member's

    @property
    def title(self) -> Text:
        return _FAMILIES[self.family]

    @property
    def holds_forces(self) -> bool:
        return self.family not in ("assignments", "sections")

    @property
    def components(self) -> list[str]:
        names = REACTION_COMPONENTS if self.family == "reaction" else FRAME_COMPONENTS
        return [name for name in names if name in self.headers]

    def texts(self, name: str) -> Cells:
        return self.body.texts(self.headers.get(name))

    @cached_property
    def cases(self) -> tuple[Cells, Cells]:
        """Each row's load case, and `Max`, `Min` or nothing. Older layouts put both in one cell."""
        typed = self.texts("case")
        if "step" in self.headers:
            return typed, mapped(self.texts("step"), lambda s: s.title() if s.lower() in ("max", "min") else "")
        names = mapped(typed, lambda case: match[1] if (match := _STEP.fullmatch(case)) else case)
        return names, mapped(typed, lambda case: match[2].title() if (match := _STEP.fullmatch(case)) else "")

    def reading(self) -> TableReading:
        roles = {header: name for name, header in self.headers.items()}
        columns = []
        for header in self.body.table.headers:
            unit = f" [{header.unit.symbol}]" if header.unit else ""
            outcome = IGNORED if header.ignored else Text.same(roles[header] + unit) if header in roles else NOT_READ
            columns.append(column_reading(self.body, header, outcome, header in roles and not header.ignored))
        summary = Text("{t}; filas: {n}", "{t}; rows: {n}").format(t=self.title, n=len(self.body.rows))
        if self.holds_forces:
            cases = some(dict.fromkeys(self.cases[0].tolist()), 40)
            summary = Text("{s}; casos: {c}", "{s}; cases: {c}").format(s=summary, c=cases)
        return TableReading(self.body.table.where, "forces", summary, tuple(columns))


def as_export(body: Body) -> Export | None:
    index = indexed("exports", "columns")
    headers: dict[str, Header] = {}
    for header in body.table.headers:
        if header.key in index:
            headers.setdefault(index[header.key], header)
    said = " ".join(line.text for line in body.table.titles).lower()
    label = next((name for name in ("beam", "column", "frame", "pier", "label", "unique") if name in headers), None)
    if label is None:
        defines = {"name", "depth", "width", "material"} <= set(headers) and said.startswith("table")
        return Export(body, "sections", headers) if defines else None
    headers["label"] = headers.pop(label)
    if "case" in headers and "FZ" in headers:
        # SAP2000 numbers the reactions' moments.
        for numbered, named in (("M1", "MX"), ("M2", "MY"), ("M3", "MZ")):
            if numbered in headers:
                headers[named] = headers.pop(numbered)
        return Export(body, "reaction" if label != "pier" and "element" not in said else "pier", headers)
    if "case" in headers and len({"P", "V2", "M3"} & set(headers)) > 1 and "V2" in headers:
        return Export(body, label if label in _FAMILIES else "frame", headers)
    return (
        Export(body, "assignments", headers)
        if "section" in headers and "case" not in headers and (len(body.table.headers) < 8 or said.startswith("table"))
        else None
    )
