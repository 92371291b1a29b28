"""Plans of a footing and of a flat slab's column, with the punching perimeter."""

import math
from itertools import pairwise

from checker.reports.page.canvas import Canvas, Point
from checker.reports.page.shapes import Drawing, Measures, on_ring, spread
from checker.text import Text

_ARC_STEPS = 72
_CIRCLE = Text("A trazos, perímetro de punzonado: Ø {x}", "Dashed, the punching perimeter: Ø {x}")
_RECTANGLE = Text("A trazos, perímetro de punzonado: {x} × {y}", "Dashed, the punching perimeter: {x} × {y}")


def _footing(measures: Measures) -> Canvas:
    length, width = measures["length"], measures["width"]
    canvas = measures.framed(length, width)
    canvas.box("concrete", (0, 0), length, width)
    cover = min(measures.first("clear_cover"), min(length, width) / 4)
    x, y = length / 2 - cover, width / 2 - cover
    canvas.lines("mat", [[(-x, at), (x, at)] for at in _mat(measures, "bars_x", y)])
    canvas.lines("mat", [[(at, -y), (at, y)] for at in _mat(measures, "bars_y", x)])
    centre = measures.first("pedestal_centre", otherwise=length / 2) - length / 2
    side_x, side_y = measures.first("pedestal_x"), measures.first("pedestal_y")
    if measures.first("column_diameter") and side_x == measures["column_length"]:
        canvas.oval("support", (centre, 0), measures["column_diameter"], measures["column_diameter"])
    elif side_x and side_y:
        canvas.box("support", (centre, 0), side_x, side_y)
    if measures.word("position") == "edge":
        canvas.lines("boundary", [[(-length / 2, -width / 2), (-length / 2, width / 2)]])
    if diameter := measures.first("punching_diameter"):
        outline = _circle((centre, 0), diameter)
        measures.remarks.append(_CIRCLE.format(x=measures.length(diameter)))
    elif (across := measures.first("perimeter_x")) and (along := measures.first("perimeter_y")):
        left = max(centre - across / 2, -length / 2)
        outline = _rectangle((left, -along / 2), across, along)
        measures.remarks.append(_RECTANGLE.format(x=measures.length(across), y=measures.length(along)))
    else:
        return canvas
    canvas.lines("perimeter", _inside(outline, (-length / 2, -width / 2), (length / 2, width / 2)))
    return canvas


def _mat(measures: Measures, bars: str, half_width: float) -> list[float]:
    if spacing := measures.first(f"{bars}.spacing"):
        gaps = int(2 * half_width / spacing)
        return spread(gaps + 1, gaps * spacing / 2)
    return spread(int(measures.first(f"{bars}.count")), half_width)


def _circle(centre: Point, diameter: float) -> list[Point]:
    angles = [2 * math.pi * step / _ARC_STEPS for step in range(_ARC_STEPS + 1)]
    return [(centre[0] + x, centre[1] + y) for x, y in on_ring(angles, diameter / 2, diameter / 2)]


def _rectangle(corner: Point, across: float, along: float) -> list[Point]:
    x, y = corner
    return [(x, y), (x + across, y), (x + across, y + along), (x, y + along), (x, y)]


def _inside(outline: list[Point], low: Point, high: Point) -> list[list[Point]]:
    """The stretches of an outline within a box; one along its edge is no perimeter."""
    held = [(min(max(x, low[0]), high[0]), min(max(y, low[1]), high[1])) for x, y in outline]
    stretches: list[list[Point]] = [[]]
    for start, end in pairwise(held):
        middle = [(a + b) / 2 for a, b in zip(start, end, strict=True)]
        if all(least + 1e-6 < at < most - 1e-6 for least, at, most in zip(low, middle, high, strict=True)):
            stretches[-1] += [end] if stretches[-1] else [start, end]
        elif stretches[-1]:
            stretches.append([])
    return [stretch for stretch in stretches if stretch]


def _punching(measures: Measures) -> Canvas:
    across, along, position = measures["perimeter_x"], measures["perimeter_y"], measures.word("position")
    side_x, side_y, margin = measures.first("side_x"), measures.first("side_y"), max(across, along) / 4
    free_x, free_y = position in ("edge", "corner"), position == "corner"
    # The critical section starts at the origin, and so does the slab where it has a free edge.
    low, high = (0 if free_x else -margin, 0 if free_y else -margin), (across + margin, along + margin)
    canvas = Canvas(low, high)
    canvas.polygon("slab", _rectangle(low, high[0] - low[0], high[1] - low[1]))
    edges = [(free_x, [low, (low[0], high[1])]), (free_y, [low, (high[0], low[1])])]
    canvas.lines("boundary", [edge for free, edge in edges if free])
    centre = ((side_x if free_x else across) / 2, (side_y if free_y else along) / 2)
    rounded = measures["round_column"] == 1
    (canvas.oval if rounded else canvas.box)("support", centre, side_x, side_y)
    outline = _circle(centre, across) if rounded else _rectangle((0, 0), across, along)
    canvas.lines("perimeter", _inside(outline, low, high))
    canvas.width_mark(0, across, measures.length(across))
    canvas.height_mark(0, along, measures.length(along))
    sizes = {"x": measures.length(across), "y": measures.length(along)}
    measures.remarks.append((_CIRCLE if rounded else _RECTANGLE).format(**sizes))
    return canvas


_PLAN = Text("Planta", "Plan")
_PEDESTAL = ("pedestal_centre", "pedestal_x", "pedestal_y", "column_length", "column_diameter")
PLANS = {
    "footing": Drawing(
        _PLAN,
        ("length", "width", "position", "clear_cover", *_PEDESTAL, "punching_diameter", "perimeter_x", "perimeter_y"),
        {"bars_x": "mat", "bars_y": "mat"},
        _footing,
    ),
    "punching": Drawing(
        _PLAN, ("perimeter_x", "perimeter_y", "position", "side_x", "side_y", "round_column"), {}, _punching
    ),
}
