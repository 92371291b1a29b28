"""Cross-sections with their bars, to scale."""

import math

from checker.reports.page.canvas import Canvas, Point
from checker.reports.page.shapes import MOST_BARS, Drawing, Measures, on_ring, spread
from checker.text import Text

_SECTION = Text("Sección", "Section")
_SIDES = {"hexagon": 6, "octagon": 8}


def _beam(measures: Measures) -> Canvas:
    width, depth = measures["outer_width"], measures["outer_depth"]
    shape, rounded = measures.word("shape"), measures["rounded"] == 1
    overhang = max(measures.first("flange_width") - width, 0) if measures.first("flange_depth") else 0
    left, right = (overhang / 2, overhang / 2) if shape == "T" else (0, overhang)
    corner = width / 2 / math.cos(math.pi / 6) - width / 2 if shape == "hexagon" else 0
    canvas = measures.framed(width, depth, right + corner, left + corner)
    if rounded:
        _round_outline(canvas, "concrete", shape, width, depth)
    else:
        up = -1 if measures.word("flange_face") == "bottom" else 1
        x, top, under = width / 2, depth / 2, depth / 2 - measures.first("flange_depth")
        half = [(x, -top), (x, under), (x + right, under), (x + right, top)]
        other = [(-x - left, top), (-x - left, under), (-x, under), (-x, -top)]
        canvas.polygon("concrete", [(px, up * py) for px, py in half + other])
    if measures.first("inner_width") > 0 and measures.first("inner_depth") > 0:
        (canvas.oval if rounded else canvas.box)("void", (0, 0), measures["inner_width"], measures["inner_depth"])
    axis = measures.edge_distance(measures.first("corner_axis", "axis_distance"), min(width, depth))
    half_width, half_depth = width / 2 - axis, depth / 2 - axis
    largest = max(measures.first("bottom_bars.diameter"), measures.first("top_bars.diameter"))
    _stirrup(canvas, measures, half_width + largest / 2, half_depth + largest / 2, rounded)
    _faces(canvas, measures, half_width, half_depth, rounded)
    return canvas


def _round_outline(canvas: Canvas, style: str, shape: str, width: float, depth: float) -> None:
    if sides := _SIDES.get(shape):
        radius = width / 2 / math.cos(math.pi / sides)
        angles = [math.pi / 2 + math.pi * (2 * corner + 1) / sides for corner in range(sides)]
        canvas.polygon(style, on_ring(angles, radius, radius))
    else:
        canvas.oval(style, (0, 0), width, depth)


def _stirrup(canvas: Canvas, measures: Measures, half_width: float, half_depth: float, rounded: bool) -> None:
    """The half sizes are those inside it."""
    if not (size := measures.first("stirrups.diameter")):
        return
    x, y = half_width + size / 2, half_depth + size / 2
    if rounded:
        canvas.oval("stirrup", (0, 0), 2 * x, 2 * y, size)
    elif measures.word("stirrup_type") == "open":
        canvas.lines("stirrup", [[(-x, y), (-x, -y), (x, -y), (x, y)]], size)
    else:
        canvas.box("stirrup", (0, 0), 2 * x, 2 * y, size)
    if not rounded:
        upright = [[(at, -y), (at, y)] for at in spread(int(measures.first("stirrup_legs")), x)[1:-1]]
        level = [[(-x, at), (x, at)] for at in spread(int(measures.first("legs_y")), y)[1:-1]]
        canvas.lines("stirrup", upright + level, size)


def _faces(canvas: Canvas, measures: Measures, half_width: float, half_depth: float, rounded: bool) -> None:
    bars: list[tuple[Point, float]] = []
    for name, up in (("bottom_bars", -1), ("top_bars", 1)):
        size = measures.first(f"{name}.diameter")
        pitch = size + measures.first("layer_gap", otherwise=size)
        for layer, sizes in enumerate(measures.layers(name)):
            inset = layer * pitch
            if rounded:
                angles = [up * math.pi / 2 + angle for angle in spread(len(sizes), math.pi / 5)]
                places = on_ring(angles, half_width - inset, half_depth - inset)
            else:
                places = [(x, up * (half_depth - inset)) for x in spread(len(sizes), half_width)]
            bars += zip(places, sizes, strict=True)
    count, size = int(measures.first("side_bars.count")), measures.first("side_bars.diameter")
    for side, rows in ((-1, count - count // 2), (1, count // 2)):
        if rounded:
            places = on_ring(spread(rows + 2, 0.3 * math.pi)[1:-1], side * half_width, half_depth)
        else:
            places = [(side * half_width, y) for y in spread(rows + 2, half_depth)[1:-1]]
        bars += [(place, size) for place in places]
    canvas.bars(bars)


def _column(measures: Measures) -> Canvas:
    width, depth, rounded = measures["outer_width"], measures["outer_depth"], measures["rounded"] == 1
    canvas = measures.framed(width, depth)
    (canvas.oval if rounded else canvas.box)("concrete", (0, 0), width, depth)
    axis = measures.edge_distance(measures.first("corner_axis"), min(width, depth))
    x, y, size = width / 2 - axis, depth / 2 - axis, measures.first("bars.diameter")
    _stirrup(canvas, measures, x + size / 2, y + size / 2, rounded)
    sizes = sorted((size for layer in measures.layers("bars") for size in layer), reverse=True)
    if rounded:
        places = on_ring([math.pi / 2 + 2 * math.pi * bar / len(sizes) for bar in range(len(sizes))], x, y)
    else:
        places = _round_a_rectangle(int(measures.first("per_width")), int(measures.first("per_depth")), x, y)
    canvas.bars(zip(places, sizes, strict=False))
    return canvas


def _round_a_rectangle(per_width: int, per_depth: int, x: float, y: float) -> list[Point]:
    """Corners first."""
    if min(per_width, per_depth) < 2:
        return []
    corners = [(-x, -y), (x, y), (x, -y), (-x, y)]
    across = [(at, side * y) for at in spread(per_width, x)[1:-1] for side in (-1, 1)]
    return corners + across + [(side * x, at) for at in spread(per_depth, y)[1:-1] for side in (-1, 1)]


def _plain_box(measures: Measures, bars: str) -> tuple[Canvas, float, float]:
    width, depth = measures["width"], measures["depth"]
    canvas = measures.framed(width, depth)
    canvas.box("concrete", (0, 0), width, depth)
    # These kinds give the cover, or nothing, and not how their bars are set out.
    measures.edge_distance(math.nan, min(width, depth))
    axis = measures.edge_distance(measures["cover"] + measures.first(f"{bars}.diameter") / 2, min(width, depth))
    return canvas, width / 2 - axis, depth / 2 - axis


def _tie(measures: Measures) -> Canvas:
    canvas, x, y = _plain_box(measures, "bars")
    sizes = sorted((size for layer in measures.layers("bars") for size in layer), reverse=True)
    gaps = math.ceil(len(sizes) / 2)
    across = min(max(round(gaps * x / (x + y)), 1), gaps - 1)
    places = _round_a_rectangle(across + 1, gaps - across + 1, x, y) or [(at, 0.0) for at in spread(len(sizes), x)]
    canvas.bars(zip(places, sizes, strict=False))
    return canvas


def _deep_beam(measures: Measures) -> Canvas:
    canvas, x, y = _plain_box(measures, "bottom_bars")
    sizes = [size for layer in measures.layers("bottom_bars") for size in layer]
    pitch = 3 * measures.first("bottom_bars.diameter")
    canvas.bars((((-1) ** bar * x, bar // 2 * pitch - y), size) for bar, size in enumerate(sizes))
    return canvas


def _slab(measures: Measures) -> Canvas:
    width, depth = measures["strip_width"], measures["depth"]
    canvas = measures.framed(width, depth)
    canvas.box("concrete", (0, 0), width, depth)
    known = depth - measures["tension_depth"]
    # The bars of a wall may lie in its middle plane.
    y = depth / 2 - (known if 0 < known < depth else measures.edge_distance(known, depth))
    tension_side = 1 if measures["sagging"] == 0 else -1
    for name, side, start in (("bottom_bars", -1, 0.5), ("top_bars", 1, 0.5), ("extra_bars", tension_side, 1.0)):
        if spacing := measures.first(f"{name}.spacing"):
            count = min(int(width / spacing + 1 - start), MOST_BARS)
            places = [(-width / 2 + (bar + start) * spacing, side * y) for bar in range(count)]
            canvas.bars((place, measures[f"{name}.diameter"]) for place in places)
    if size := measures.first("distribution_bars.diameter"):
        level = tension_side * (y - (measures.first("tension_diameter") + size) / 2)
        canvas.lines("stirrup", [[(-width / 2, level), (width / 2, level)]], size)
    return canvas


def _prestressed(measures: Measures) -> Canvas:
    width, depth = measures["width"], measures["depth"]
    canvas = measures.framed(width, depth)
    x, y, web = width / 2, depth / 2, measures.first("web_width", otherwise=width) / 2
    under = y - measures.first("flange_depth")
    half = [(x, -y), (x, -under), (web, -under), (web, under), (x, under), (x, y)]
    canvas.polygon("concrete", half + [(-px, py) for px, py in reversed(half)])
    canvas.lines("axis", [[(-x, 0), (x, 0)]])
    if abs(eccentricity := measures["eccentricity"]) < y:
        canvas.bars([((0, -eccentricity), depth / 25)])
        remark = Text("Resultante del pretensado a {e} del baricentro", "Prestress acts {e} from the centroid")
        measures.remarks.append(remark.format(e=measures.length(eccentricity)))
    return canvas


_TIED = ("outer_width", "outer_depth", "rounded", "corner_axis", "stirrup_type", "stirrup_legs", "legs_y")
_SHAPED = ("shape", "flange_width", "flange_depth", "flange_face", "inner_width", "inner_depth")
SECTIONS = {
    "beam": Drawing(
        _SECTION,
        (*_TIED, *_SHAPED, "axis_distance", "layer_gap"),
        {"top_bars": "bars", "side_bars": "bars", "bottom_bars": "bars", "stirrups": "spaced"},
        _beam,
    ),
    "column": Drawing(_SECTION, (*_TIED, "per_width", "per_depth"), {"bars": "bars", "stirrups": "spaced"}, _column),
    "tie": Drawing(_SECTION, ("width", "depth", "cover"), {"bars": "bars"}, _tie),
    "deep_beam": Drawing(_SECTION, ("width", "depth", "cover"), {"bottom_bars": "bars", "mesh": "spaced"}, _deep_beam),
    "slab": Drawing(
        Text("Faja de losa", "Slab strip"),
        ("strip_width", "depth", "tension_depth", "tension_diameter", "sagging"),
        dict.fromkeys(("top_bars", "bottom_bars", "extra_bars", "distribution_bars"), "spaced"),
        _slab,
    ),
    "prestressed": Drawing(_SECTION, ("width", "depth", "web_width", "flange_depth", "eccentricity"), {}, _prestressed),
}
