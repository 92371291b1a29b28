"""Demand against capacity along a member with stations."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import pandas as pd

from checker.engine.judge import Judge, utilisation
from checker.engine.values import UNKNOWN
from checker.engine.verdicts import Verdict
from checker.language.model import Check
from checker.reports import words
from checker.reports.page.chapter import Chapter
from checker.reports.page.charts import FAILS, Frame, Plotter, Role
from checker.reports.page.packing import Json
from checker.text import Text

_BELOW, _ABOVE, _WHERE_IN_TENSION = 1.0, -1.0, 0.0
_UNSHIFTED = "bending_tension"
_BY_FACE = Text(
    "Del lado traccionado; en cada sección, el peor caso.", "On the tension side; the worst case at each station."
)
_PLAIN = Text("En cada sección, el peor caso.", "The worst case at each station.")


@dataclass(frozen=True)
class _Diagram:
    sides: Mapping[str, float | None]  # its checks, each with the face that it is drawn on, if any
    shifted: bool = False
    title: Text | None = None  # else that of its check

    @property
    def by_face(self) -> bool:
        return None not in self.sides.values()


_DIAGRAMS = (
    _Diagram({"beam.flexure": _WHERE_IN_TENSION}),
    _Diagram({"beam.shifted_tension": _WHERE_IN_TENSION}, shifted=True),
    _Diagram(
        {"beam.bottom_cutoff": _BELOW, "beam.top_cutoff": _ABOVE},
        shifted=True,
        title=Text("Corte de barras", "Bar cut-offs"),
    ),
    _Diagram({"beam.shear_stress": None}),
    _Diagram({"beam.stirrups": None}),
)


def span_charts(chapter: Chapter) -> Iterator[tuple[int, Json]]:
    stations = chapter.numbers("station")
    spread = pd.Series(stations).groupby(chapter.members).transform("nunique").to_numpy() > 1
    shown = {check.key: check for check in chapter.checks.values()}
    for diagram in _DIAGRAMS if spread.any() else ():
        if checks := [shown[key] for key in diagram.sides if key in shown]:
            table = pd.concat([_figures(chapter, c, diagram.sides[c.key])[spread] for c in checks], ignore_index=True)
            yield from _charts(chapter, diagram, checks[0], _worst_at_stations(table.dropna(subset="station")))


def _worst_at_stations(table: pd.DataFrame) -> pd.DataFrame:
    """A station at which no case has figures stays, as a gap in the lines."""
    known = table["demand"].notna()
    table = table[known | ~known.groupby([table["member"], table["station"]]).transform("any")]
    table = table.sort_values(["member", "station", "side", "fails", "ratio"])
    return table.drop_duplicates(["member", "station", "side"], keep="last")


def _figures(chapter: Chapter, check: Check, face: float | None) -> pd.DataFrame:
    outcome = Judge(chapter.evaluator).outcome(check)
    in_tension = np.where(chapter.numbers("sagging") == 0, _ABOVE, _BELOW)
    side = in_tension if face == _WHERE_IN_TENSION else face or _BELOW
    return pd.DataFrame(
        {
            "member": chapter.members,
            "station": chapter.numbers("station"),
            "side": side,
            "demand": side * outcome.demand,
            "limit": side * outcome.limit,
            "unshifted": in_tension * chapter.numbers(_UNSHIFTED),
            "fails": (outcome.verdicts == Verdict.FAIL) | (outcome.verdicts == Verdict.WARN),
            "ratio": utilisation(outcome.demand, outcome.limit),
        }
    )


def _charts(chapter: Chapter, diagram: _Diagram, check: Check, table: pd.DataFrame) -> Iterator[tuple[int, Json]]:
    shifted, by_face = diagram.shifted, diagram.by_face
    roles: list[tuple[Role, Text]] = [
        ("demand", Text("diagrama decalado", "shifted diagram") if shifted else words.HEADERS["demand"]),
        ("capacity", words.HEADERS["limit"]),
        ("guide", Text("sin decalar", "before the shift")),
        ("fails", FAILS),
    ]
    station = chapter.evaluator.kind.quantities["station"]
    title = Text.join("", [diagram.title or check.title, f" [{check.clause}]"])
    frame = Frame(title, (station.title, station.unit), (Text.same(""), check.unit), roles, downwards=by_face)
    plotter, remark = Plotter(chapter, frame), (_BY_FACE if by_face else _PLAIN)[chapter.language]
    members = table["member"].to_numpy()
    columns = [table[name].tolist() for name in ("station", "side", "demand", "limit", "unshifted", "fails")]
    for start, end in pairwise([*np.flatnonzero(np.diff(members, prepend=-1)).tolist(), len(members)]):
        at, sides, demand, limit, unshifted, fails = (values[start:end] for values in columns)
        if all(map(math.isnan, demand)):
            continue
        failing = [place for place, failed in enumerate(fails) if failed]
        points = [
            _by_side(at, sides, demand) if len(diagram.sides) > 1 else _envelope(at, demand),
            _by_side(at, sides, limit),
            _envelope(at, unshifted) if shifted else ([], []),
            ([at[place] for place in failing], [demand[place] for place in failing]),
        ]
        yield int(members[start]), plotter.chart(points, remark)


def _envelope(stations: list[float], values: list[float]) -> tuple[list[float], list[float]]:
    """One line, or two where a station has a value on each side. Within a station the values rise."""
    high, low = dict(zip(stations, values, strict=True)), dict(zip(stations[::-1], values[::-1], strict=True))
    if len(high) == len(stations):
        return stations, values
    return [*high, UNKNOWN, *low], [*high.values(), UNKNOWN, *low.values()]


def _by_side(stations: list[float], sides: list[float], values: list[float]) -> tuple[list[float], list[float]]:
    """A line for each face, broken at the stations where that face is not in tension."""
    found, places = (
        dict(zip(zip(sides, stations, strict=True), values, strict=True)),
        [*dict.fromkeys(stations), UNKNOWN],
    )
    faces = sorted(set(sides))
    return places * len(faces), [found.get((side, place), UNKNOWN) for side in faces for place in places]
