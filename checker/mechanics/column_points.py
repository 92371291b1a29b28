"""Points of a column's interaction diagram about one axis, with a rectangular block.

The section is that of `column.py`, bent in the plane of its depth.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from checker.mechanics.column_section import BATCH, Block, Layout, Sections
from checker.mechanics.registry import Array, mechanic
from checker.text import Text

Inputs = dict[str, Array]

_HALVINGS = 24
_SAMPLES, _ZOOMS = 9, 5
_MOST_BARS = 400
_COUNTS = ("bars_per_width", "bars_per_depth", "ring_bars")
_BLOCK = {
    **dict.fromkeys(("width", "depth", "axis_distance"), "mm"),
    **dict.fromkeys(_COUNTS, "1"),
    **dict.fromkeys(("corner_bar", "face_bar"), "mm2"),
    **dict.fromkeys(("strength", "yield_strength", "modulus"), "MPa"),
    **dict.fromkeys(("crushing_strain", "block_ratio"), "1"),
}
_UNSOLVED = Text("la sección no puede calcularse con estos datos", "the section cannot be calculated from these inputs")
_AXIAL, _MOMENT, _STRETCH = 0, 2, 3


def _state(sections: Sections, stage: Array) -> Array:
    return sections.state(np.zeros_like(stage), stage)


def _stage_at(sections: Sections, quantity: int, target: Array) -> Array:
    """The axial force rises with the stage and the stretch falls. Off the diagram, its nearer tip is taken."""
    sense = 1 if quantity == _AXIAL else -1
    stage = np.full_like(target, 0.5)
    for halving in range(_HALVINGS):
        stage -= np.sign(sense * (_state(sections, stage)[quantity] - target)) / 2 ** (halving + 2)
    return stage


def _peak(sections: Sections, low: Array, high: Array) -> Array:
    rows = np.arange(len(low))
    for _ in range(_ZOOMS):
        stages = np.linspace(low, high, _SAMPLES)
        moments = np.array([_state(sections, stage)[_MOMENT] for stage in stages])
        best = moments.argmax(axis=0)
        low, high = stages[np.maximum(best - 1, 0), rows], stages[np.minimum(best + 1, _SAMPLES - 1), rows]
    peak: Array = moments.max(axis=0)
    return peak


def _layouts(per_width: float, per_depth: float, ring: float) -> list[Layout]:
    counts = (per_width, per_depth, ring)
    if any(count % 1 or count > _MOST_BARS for count in counts) or min(per_width, per_depth) < 2:
        return []
    if ring == 0:
        return [Layout.rectangle(int(per_width), int(per_depth))]
    return Layout.rings(int(ring)) if ring >= 3 else []


def _over_rows(arguments: dict[str, Any], point: Callable[[Sections, Inputs, Array], Array], pick: np.ufunc) -> Array:
    """`point` gets the sections, their inputs and their unit of force; `pick` settles how a round cage is turned."""
    table = np.array(np.broadcast_arrays(*map(np.atleast_1d, arguments.values())), float)
    every = dict(zip(arguments, table, strict=True))
    counts = np.column_stack([every[name] for name in _COUNTS])
    fits = 2 * every["axis_distance"] < np.minimum(every["width"], every["depth"])
    found = np.full(len(counts), np.nan)
    for alike in np.unique(counts[fits], axis=0):
        rows, layouts = np.flatnonzero(fits & (counts == alike).all(axis=1)), _layouts(*alike)
        for batch in np.array_split(rows, -(-len(rows) // BATCH)) if layouts else ():
            given = {name: values[batch] for name, values in every.items()}
            with np.errstate(all="ignore"):
                found[batch] = pick.reduce([_at_point(point, layout, given) for layout in layouts])
    return found


def _at_point(point: Callable[[Sections, Inputs, Array], Array], layout: Layout, given: Inputs) -> Array:
    depth, strength = given["depth"], given["strength"]
    width = depth if layout.round else given["width"]
    quarter = width * depth / 4
    reach = (1 - 2 * given["axis_distance"] / side for side in (width, depth))
    bars = (given[name] / quarter for name in ("corner_bar", "corner_bar" if layout.round else "face_bar"))
    steel = (given[name] / strength for name in ("yield_strength", "modulus"))
    return point(Sections(layout, Block.of(given), *reach, *bars, *steel), given, strength * quarter)


def _balanced_axial(sections: Sections, given: Inputs, unit_force: Array) -> Array:
    stage = _stage_at(sections, _STRETCH, given["yield_strength"] / given["modulus"])
    axial: Array = _state(sections, stage)[_AXIAL] * unit_force
    return axial


def _moment(sections: Sections, given: Inputs, unit_force: Array) -> Array:
    stage = _stage_at(sections, _AXIAL, given["axial"] / unit_force)
    moment: Array = np.maximum(_state(sections, stage)[_MOMENT], 0) * unit_force * given["depth"] / 2
    return moment


def _peak_moment(sections: Sections, given: Inputs, unit_force: Array) -> Array:
    low = _stage_at(sections, _AXIAL, given["least_axial"] / unit_force)
    peak = _state(sections, low)[_MOMENT]
    if len(ranges := np.flatnonzero(given["most_axial"] != given["least_axial"])):
        ranging = sections.take(ranges)
        peak[ranges] = _peak(
            ranging, low[ranges], _stage_at(ranging, _AXIAL, (given["most_axial"] / unit_force)[ranges])
        )
    moment: Array = np.maximum(peak, 0) * unit_force * given["depth"] / 2
    return moment


# fmt: off
@mechanic(title=Text("carga axial balanceada", "balanced axial force"), takes=_BLOCK, gives="N", outside=_UNSOLVED)
def block_column_balanced(
    width: Array, depth: Array, axis_distance: Array, bars_per_width: Array, bars_per_depth: Array, ring_bars: Array,
    corner_bar: Array, face_bar: Array, strength: Array, yield_strength: Array, modulus: Array, crushing_strain: Array,
    block_ratio: Array,
) -> Array:
    """At which the most stretched bar yields as the concrete crushes."""
    return _over_rows(locals(), _balanced_axial, np.minimum)


@mechanic(
    title=Text("momento de rotura con esa carga axial", "moment at failure under that axial force"),
    takes={**_BLOCK, "axial": "N"}, gives="N·mm", outside=_UNSOLVED,
)
def block_column_moment(
    width: Array, depth: Array, axis_distance: Array, bars_per_width: Array, bars_per_depth: Array, ring_bars: Array,
    corner_bar: Array, face_bar: Array, strength: Array, yield_strength: Array, modulus: Array, crushing_strain: Array,
    block_ratio: Array, axial: Array,
) -> Array:
    """Nil where the axial force alone breaks the section."""
    return _over_rows(locals(), _moment, np.minimum)


@mechanic(
    title=Text("mayor momento de rotura entre dos cargas axiales", "greatest failure moment between two axial forces"),
    takes={**_BLOCK, "least_axial": "N", "most_axial": "N"}, gives="N·mm", outside=_UNSOLVED,
)
def block_column_peak_moment(
    width: Array, depth: Array, axis_distance: Array, bars_per_width: Array, bars_per_depth: Array, ring_bars: Array,
    corner_bar: Array, face_bar: Array, strength: Array, yield_strength: Array, modulus: Array, crushing_strain: Array,
    block_ratio: Array, least_axial: Array, most_axial: Array,
) -> Array:
    return _over_rows(locals(), _peak_moment, np.maximum)
# fmt: on
