"""A column's section under axial force and bending about both axes, by strain compatibility.

The load is scaled along its own ray until the section fails. Each concrete law has a function for the load over
that failure load, and one for the strain of the most stretched bar there, from which a code takes its factor.

A rectangle has a bar in each corner and the others evenly spaced, opposite faces alike. `ring_bars` above zero
makes the section a circle of diameter `depth`, with that many bars of area `corner_bar`. `moment` bends the depth,
and compression is positive.
"""

from typing import Any

import numpy as np

from checker.mechanics.column_ray import failure_on_ray
from checker.mechanics.column_section import BATCH, Block, Law, Layout, ParabolaRectangle, Rows, Sections
from checker.mechanics.registry import Array, mechanic
from checker.text import Text

_MOST_BARS = 400
_LEAST_STEEL = 1e-5  # of the concrete's force; without any, a ray outside the section would meet no failure load

_SECTION_AND_LOAD = {
    "width": "mm",
    "depth": "mm",
    "axis_distance": "mm",
    "bars_per_width": "1",
    "bars_per_depth": "1",
    "ring_bars": "1",
    "corner_bar": "mm2",
    "face_bar": "mm2",
    "axial": "N",
    "moment": "N·mm",
    "moment_y": "N·mm",
    "strength": "MPa",
    "yield_strength": "MPa",
    "modulus": "MPa",
    "crushing_strain": "1",
}
_BLOCK = {**_SECTION_AND_LOAD, "block_ratio": "1"}
_PARABOLA = {**_SECTION_AND_LOAD, "peak_strain": "1", "steel_strain_limit": "1"}
_RATIO = Text("carga sobre carga de rotura, en su misma dirección", "load over the failure load on its own ray")
_STRAIN = Text("alargamiento de la barra más traccionada en rotura", "strain of the most stretched bar at failure")
_UNSOLVED = Text(
    "no se halló el estado de rotura de la sección con estos datos",
    "no failure state of the section was found for these inputs",
)


def _sensible_rows(given: dict[str, Array]) -> Rows:
    may_be_zero = ("ring_bars", "corner_bar", "face_bar")
    sensible = 2 * given["axis_distance"] < np.minimum(given["width"], given["depth"])
    for name, value in given.items():
        sensible &= np.isfinite(value)
        if name not in ("axial", "moment", "moment_y"):
            sensible &= value >= 0 if name in may_be_zero else value > 0
    for name, least in (("bars_per_width", 2), ("bars_per_depth", 2), ("ring_bars", 0)):
        count = given[name]
        sensible &= (count == np.round(count)) & (least <= count) & (count <= _MOST_BARS)
    return np.flatnonzero(sensible & ((given["ring_bars"] == 0) | (given["ring_bars"] >= 3)))


def _solve_batch(law: type[Law], layout: Layout, given: dict[str, Array]) -> tuple[Array, Array]:
    depth = given["depth"]
    width = depth if layout.round else given["width"]
    unit_area = width * depth / 4
    unit_force = given["strength"] * unit_area
    least_bar = _LEAST_STEEL * unit_force / given["yield_strength"]
    sections = Sections(
        layout,
        law.of(given),
        reach_x=1 - 2 * given["axis_distance"] / width,
        reach_y=1 - 2 * given["axis_distance"] / depth,
        corner_bar=np.maximum(given["corner_bar"], least_bar) / unit_area,
        face_bar=np.maximum(given["corner_bar" if layout.round else "face_bar"], least_bar) / unit_area,
        yield_stress=given["yield_strength"] / given["strength"],
        modulus=given["modulus"] / given["strength"],
    )
    along_x, along_y = np.abs(given["moment_y"]) / (width / 2), np.abs(given["moment"]) / (depth / 2)
    if layout.round:
        along_x, along_y = np.zeros_like(depth), np.hypot(along_x, along_y)
    return failure_on_ray(sections, np.stack([given["axial"], along_x, along_y]) / unit_force)


def _solve(law: type[Law], given: dict[str, Array]) -> tuple[Array, Array]:
    ratio, strain = np.full((2, len(given["axial"])), np.nan)
    rows = _sensible_rows(given)
    unloaded = (given["axial"][rows] == 0) & (given["moment"][rows] == 0) & (given["moment_y"][rows] == 0)
    ratio[rows[unloaded]] = strain[rows[unloaded]] = 0
    rows = rows[~unloaded]
    ring, per_width, per_depth = given["ring_bars"], given["bars_per_width"], given["bars_per_depth"]
    # In order of their number of bars, so that a batch needs little padding.
    rows = rows[np.argsort(np.where(ring > 0, ring, per_width + per_depth)[rows], kind="stable")]
    for is_round in (False, True):
        alike = rows[(ring[rows] > 0) == is_round]
        for batch in (alike[start : start + BATCH] for start in range(0, len(alike), BATCH)):
            layouts = Layout.rings(ring[batch]) if is_round else [Layout.rectangle(per_width[batch], per_depth[batch])]
            some = {name: value[batch] for name, value in given.items()}
            ratios, strains = zip(*(_solve_batch(law, layout, some) for layout in layouts), strict=True)
            ratio[batch], strain[batch] = np.max(ratios, axis=0), np.min(strains, axis=0)
    return ratio, strain


_latest: list[tuple[type[Law], Array, tuple[Array, Array]]] = []


def _failure(law: type[Law], arguments: dict[str, Any]) -> tuple[Array, Array]:
    """A rule asks for the ratio and then for the strain of the same rows: they are solved once."""
    table = np.array(np.broadcast_arrays(*map(np.atleast_1d, arguments.values())), dtype=float)
    for known_law, known_table, known in _latest[:]:
        if known_law is law and np.array_equal(known_table, table):
            return known[0].copy(), known[1].copy()
    with np.errstate(all="ignore"):
        ratio, strain = _solve(law, dict(zip(arguments, table, strict=True)))
    _latest[:] = [(law, table, (ratio.copy(), strain.copy()))]
    return ratio, strain


# fmt: off
@mechanic(title=_RATIO, takes=_BLOCK, gives="1", outside=_UNSOLVED)
def block_column_ratio(
    width: Array, depth: Array, axis_distance: Array, bars_per_width: Array, bars_per_depth: Array, ring_bars: Array,
    corner_bar: Array, face_bar: Array, axial: Array, moment: Array, moment_y: Array,
    strength: Array, yield_strength: Array, modulus: Array, crushing_strain: Array, block_ratio: Array,
) -> Array:
    """With a rectangular block of stress `strength`, on the concrete less the bars."""
    return _failure(Block, locals())[0]


@mechanic(title=_STRAIN, takes=_BLOCK, gives="1", outside=_UNSOLVED)
def block_column_strain(
    width: Array, depth: Array, axis_distance: Array, bars_per_width: Array, bars_per_depth: Array, ring_bars: Array,
    corner_bar: Array, face_bar: Array, axial: Array, moment: Array, moment_y: Array,
    strength: Array, yield_strength: Array, modulus: Array, crushing_strain: Array, block_ratio: Array,
) -> Array:
    """Positive in tension."""
    return _failure(Block, locals())[1]


@mechanic(title=_RATIO, takes=_PARABOLA, gives="1", outside=_UNSOLVED)
def parabola_column_ratio(
    width: Array, depth: Array, axis_distance: Array, bars_per_width: Array, bars_per_depth: Array, ring_bars: Array,
    corner_bar: Array, face_bar: Array, axial: Array, moment: Array, moment_y: Array,
    strength: Array, yield_strength: Array, modulus: Array, crushing_strain: Array,
    peak_strain: Array, steel_strain_limit: Array,
) -> Array:
    """With a parabola and rectangle on the gross concrete, and limits to the strain of both materials."""
    return _failure(ParabolaRectangle, locals())[0]


@mechanic(title=_STRAIN, takes=_PARABOLA, gives="1", outside=_UNSOLVED)
def parabola_column_strain(
    width: Array, depth: Array, axis_distance: Array, bars_per_width: Array, bars_per_depth: Array, ring_bars: Array,
    corner_bar: Array, face_bar: Array, axial: Array, moment: Array, moment_y: Array,
    strength: Array, yield_strength: Array, modulus: Array, crushing_strain: Array,
    peak_strain: Array, steel_strain_limit: Array,
) -> Array:
    """Positive in tension."""
    return _failure(ParabolaRectangle, locals())[1]
# fmt: on
