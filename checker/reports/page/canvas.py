"""A small SVG drawing at one scale. Points are in mm, with y upwards."""

from collections.abc import Iterable
from html import escape
from typing import TypeAlias

Point: TypeAlias = tuple[float, float]

# In pixels.
_WIDTH, _HEIGHT = 290, 170
_LEFT, _TOP, _RIGHT, _BOTTOM = 30, 8, 8, 28
_TICK, _OFFSET, _FINEST = 3, 12, 1.2


class Canvas:
    """Shows the box from `low` to `high`, as large as fits."""

    def __init__(self, low: Point, high: Point) -> None:
        self.low, self.high = low, high
        self.scale = min(_WIDTH / (high[0] - low[0]), _HEIGHT / (high[1] - low[1]))
        self._shapes: list[str] = []

    def _at(self, point: Point) -> Point:
        return (
            round(_LEFT + (point[0] - self.low[0]) * self.scale, 1),
            round(_TOP + (self.high[1] - point[1]) * self.scale, 1),
        )

    def _pen(self, thickness: float) -> str:
        return f" stroke-width='{max(thickness * self.scale, _FINEST):.3g}'" if thickness else ""

    def _path(self, points: Iterable[Point]) -> str:
        return "M" + " ".join("{:g} {:g}".format(*self._at(point)) for point in points)

    def polygon(self, style: str, points: Iterable[Point], thickness: float = 0) -> None:
        self._shapes.append(f"<path class='{style}' d='{self._path(points)}Z'{self._pen(thickness)}/>")

    def lines(self, style: str, lines: Iterable[Iterable[Point]], thickness: float = 0) -> None:
        if path := "".join(map(self._path, lines)):
            self._shapes.append(f"<path class='{style}' d='{path}'{self._pen(thickness)}/>")

    def box(self, style: str, centre: Point, width: float, height: float, thickness: float = 0) -> None:
        x, y = centre
        corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        self.polygon(style, [(x + i * width / 2, y + j * height / 2) for i, j in corners], thickness)

    def oval(self, style: str, centre: Point, width: float, height: float, thickness: float = 0) -> None:
        x, y = self._at(centre)
        radii = f"rx='{width * self.scale / 2:.4g}' ry='{height * self.scale / 2:.4g}'"
        self._shapes.append(f"<ellipse class='{style}' cx='{x:g}' cy='{y:g}' {radii}{self._pen(thickness)}/>")

    def bars(self, bars: Iterable[tuple[Point, float]]) -> None:
        """Centre and diameter of each. A stroke of no length with round caps is a disc, in a few bytes."""
        dots: dict[float, str] = {}
        for centre, diameter in bars:
            dots[diameter] = dots.get(diameter, "") + self._path([centre]) + "h0"
        self._shapes += [f"<path class='bar' d='{path}'{self._pen(diameter)}/>" for diameter, path in dots.items()]

    def width_mark(self, left: float, right: float, label: str) -> None:
        (start, bottom), (end, _) = self._at((left, self.low[1])), self._at((right, 0))
        y = bottom + _OFFSET - _TICK
        ticks = "".join(f"M{x:g} {y - _TICK:g}v{2 * _TICK}" for x in (start, end))
        self._shapes.append(f"<path class='mark' d='M{start:g} {y:g}H{end:g}{ticks}'/>")
        self._shapes.append(f"<text x='{(start + end) / 2:g}' y='{y + _OFFSET + 1:g}'>{escape(label)}</text>")

    def height_mark(self, bottom: float, top: float, label: str) -> None:
        start, end, x = self._at((0, top))[1], self._at((0, bottom))[1], _LEFT - _OFFSET + _TICK
        ticks = "".join(f"M{x - _TICK} {y:g}h{2 * _TICK}" for y in (start, end))
        self._shapes.append(f"<path class='mark' d='M{x} {start:g}V{end:g}{ticks}'/>")
        turned = f"translate({x - 5} {(start + end) / 2:g})rotate(-90)"
        self._shapes.append(f"<text transform='{turned}'>{escape(label)}</text>")

    def svg(self) -> str:
        right, bottom = self._at((self.high[0], self.low[1]))
        width, height = round(right + _RIGHT), round(bottom + _BOTTOM)
        return f"<svg width='{width}' height='{height}' viewBox='0 0 {width} {height}'>{''.join(self._shapes)}</svg>"
