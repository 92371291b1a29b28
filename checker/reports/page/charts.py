"""Charts as numbers, which `charts.js` plots."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from checker.reports.page.chapter import Chapter
from checker.reports.page.packing import Json, series
from checker.text import Text
from checker.units import Unit

Role = Literal["capacity", "demand", "guide", "holds", "fails"]
FAILS = Text("no cumple", "does not hold")


@dataclass(frozen=True)
class Frame:
    """What all the members' charts of one sort share."""

    title: Text
    across: tuple[Text, Unit]
    up: tuple[Text, Unit]
    series: Sequence[tuple[Role, Text]]
    downwards: bool = False


class Plotter:
    def __init__(self, chapter: Chapter, frame: Frame) -> None:
        self.pool, language = chapter.pool, chapter.language
        self.across, self.up = (chapter.units.shown(unit) for _, unit in (frame.across, frame.up))
        axes = (f"{t[language]} [{u.symbol}]" for t, u in ((frame.across[0], self.across), (frame.up[0], self.up)))
        roles = tuple((role, label[language]) for role, label in frame.series)
        self.frame = self.pool.number((frame.title[language], *axes, roles, frame.downwards))

    def chart(self, points: Sequence[tuple[list[float], list[float]]], remark: str = "") -> Json:
        """`points` are the x and y of each of the frame's series, in N and mm."""
        packed = [
            self.pool.number(series([value / unit.factor for value in values]))
            for pair in points
            for values, unit in zip(pair, (self.across, self.up), strict=True)
        ]
        return [self.frame, self.pool.number(remark), *packed]
