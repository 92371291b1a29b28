"""Bending with axial force of a web under a flange, with one layer of bars at each face.

`width` is that of the compressed face and holds down to `flange_depth`; below it the section is `web_width` wide.
Depths are measured from the compressed face. `axial` is positive in compression and acts `steel_offset` above the
tension bars, which is also where moments are taken. Concrete takes no tension, bars displace none of it, and steel
is elastic up to yield. Everything is a fixed sequence of elementwise operations, so that it can be written as cells.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from checker.mechanics.registry import Array, mechanic
from checker.text import Text

_TINY = 1e-9
_A_COLUMN = Text(
    "la compresión es demasiado grande para tratarla como flexión; verifique la pieza como columna",
    "the compression is too great to treat as bending; check the member as a column",
)

_OUTLINE = {"width": "mm", "web_width": "mm", "flange_depth": "mm", "effective_depth": "mm"}
_BARS = {"tension_area": "mm2", "compression_area": "mm2", "compression_depth": "mm"}
_STEEL = {"yield_strength": "MPa", "modulus": "MPa"}
_BLOCK = {"strength": "MPa", "block_ratio": "1", "crushing_strain": "1"}
_PARABOLA = {"strength": "MPa", "peak_strain": "1", "crushing_strain": "1", "steel_strain_limit": "1"}


def _within(value: Array, bound: Array) -> Array:
    return np.minimum(np.maximum(value, -bound), bound)


def _capacity(
    concrete: tuple[Array, Array], pull: Array, steel_yield: Array, bar_arm: Array, axial: Array, steel_offset: Array
) -> Array:
    """The moment that goes with the concrete's force and moment, and with `pull` in the tension bars.

    The other bars take whatever equilibrium leaves, which also covers a section that is wholly in tension. Where the
    tension is more than `steel_yield`, that of all the bars, the result is negative.
    """
    force, moment = concrete
    carried = moment + (axial + pull - force) * bar_arm - axial * steel_offset
    spare = steel_yield + axial
    return np.where(spare < 0, np.minimum(carried, spare * bar_arm), carried)


@dataclass(frozen=True)
class _Block:
    """A uniform stress over `ratio` of the neutral axis's depth."""

    web: Array  # force per unit depth of the block
    overhang: Array
    flange_depth: Array
    depth: Array
    ratio: Array

    def force(self, axis: Array) -> Array:
        block = self.ratio * axis
        return self.web * block + self.overhang * np.minimum(block, self.flange_depth)

    def force_and_moment(self, axis: Array) -> tuple[Array, Array]:
        block = self.ratio * axis
        in_flange = np.minimum(block, self.flange_depth)
        web, flange = self.web * block, self.overhang * in_flange
        return web + flange, web * (self.depth - block / 2) + flange * (self.depth - in_flange / 2)


@mechanic(
    title=Text("Profundidad del eje neutro, con bloque rectangular", "Neutral axis depth, by a rectangular block"),
    takes={**_OUTLINE, **_BARS, "axial": "N", **_BLOCK, **_STEEL},
    gives="mm",
    outside=_A_COLUMN,
    closed_form=True,
)
def block_axis_depth(
    width: Array,
    web_width: Array,
    flange_depth: Array,
    effective_depth: Array,
    tension_area: Array,
    compression_area: Array,
    compression_depth: Array,
    axial: Array,
    strength: Array,
    block_ratio: Array,
    crushing_strain: Array,
    yield_strength: Array,
    modulus: Array,
) -> Array:
    """At failure, and never quite 0. `strength` is the block's stress."""
    block = _Block(strength * web_width, strength * (width - web_width), flange_depth, effective_depth, block_ratio)
    face_stress = modulus * crushing_strain

    def surplus(axis: Array) -> Array:
        slope = face_stress / np.maximum(axis, _TINY)
        push = compression_area * _within(face_stress - slope * compression_depth, yield_strength)
        pull = tension_area * np.minimum(slope * effective_depth - face_stress, yield_strength)
        return block.force(axis) + push - pull - axial

    # The surplus grows with the depth, so its sign at each change of regime tells which regime holds.
    at_yield = face_stress / (face_stress + yield_strength)
    pull_elastic = surplus(at_yield * effective_depth) < 0
    push_reversed = surplus(at_yield * compression_depth) > 0
    push_yields = surplus(face_stress * compression_depth / np.maximum(face_stress - yield_strength, _TINY)) < 0
    in_web = surplus(flange_depth / block_ratio) < 0

    # Equilibrium is then a x² + b x = c.
    a = block_ratio * np.where(in_web, block.web, strength * width)
    push_stress = np.where(push_reversed, -yield_strength, np.where(push_yields, yield_strength, face_stress))
    b = (
        np.where(in_web, block.overhang * flange_depth, 0.0)
        + compression_area * push_stress
        + tension_area * np.where(pull_elastic, face_stress, -yield_strength)
        - axial
    )
    c = face_stress * (
        np.where(push_reversed, 0.0, np.where(push_yields, 0.0, compression_area * compression_depth))
        + np.where(pull_elastic, tension_area * effective_depth, 0.0)
    )
    axis = np.maximum((np.sqrt(b * b + 4 * a * c) - b) / (2 * a), _TINY)
    return np.where(axial > block.force(effective_depth), np.nan, axis)


@mechanic(
    title=Text("Momento resistente, con bloque rectangular", "Moment capacity, by a rectangular block"),
    takes={"axis_depth": "mm", **_OUTLINE, **_BARS, "axial": "N", "steel_offset": "mm", **_BLOCK, **_STEEL},
    gives="N·mm",
    closed_form=True,
)
def block_capacity(
    axis_depth: Array,
    width: Array,
    web_width: Array,
    flange_depth: Array,
    effective_depth: Array,
    tension_area: Array,
    compression_area: Array,
    compression_depth: Array,
    axial: Array,
    steel_offset: Array,
    strength: Array,
    block_ratio: Array,
    crushing_strain: Array,
    yield_strength: Array,
    modulus: Array,
) -> Array:
    """At the depth that `block_axis_depth` found. Negative where the axial force alone is too much."""
    block = _Block(strength * web_width, strength * (width - web_width), flange_depth, effective_depth, block_ratio)
    stress = np.minimum(modulus * crushing_strain * (effective_depth / axis_depth - 1), yield_strength)
    steel_yield, bar_arm = (tension_area + compression_area) * yield_strength, effective_depth - compression_depth
    return _capacity(
        block.force_and_moment(axis_depth), tension_area * stress, steel_yield, bar_arm, axial, steel_offset
    )


@mechanic(
    title=Text(
        "Armadura traccionada necesaria, con bloque rectangular", "Tension steel needed, by a rectangular block"
    ),
    takes={
        "moment": "N·mm",
        "axial": "N",
        "steel_offset": "mm",
        **_OUTLINE,
        "compression_depth": "mm",
        "max_axis_depth": "mm",
        "strength": "MPa",
        "block_ratio": "1",
        "yield_strength": "MPa",
    },
    gives="mm2",
    closed_form=True,
)
def block_steel_needed(
    moment: Array,
    axial: Array,
    steel_offset: Array,
    width: Array,
    web_width: Array,
    flange_depth: Array,
    effective_depth: Array,
    compression_depth: Array,
    max_axis_depth: Array,
    strength: Array,
    block_ratio: Array,
    yield_strength: Array,
) -> Array:
    """Compression bars take what the concrete cannot by `max_axis_depth`, at which the tension bars must yield."""
    block = _Block(strength * web_width, strength * (width - web_width), flange_depth, effective_depth, block_ratio)
    about_bars = moment + axial * steel_offset
    on_concrete = np.minimum(np.maximum(about_bars, 0.0), block.force_and_moment(max_axis_depth)[1])
    flange_arm = effective_depth - flange_depth / 2
    in_web = on_concrete > strength * width * flange_depth * flange_arm
    flange = np.where(in_web, block.overhang * flange_depth, 0.0)
    per_depth = np.where(in_web, block.web, strength * width)
    rest = on_concrete - flange * flange_arm
    height = effective_depth - np.sqrt(np.maximum(effective_depth * effective_depth - 2 * rest / per_depth, 0.0))
    on_bars = (about_bars - on_concrete) / (effective_depth - compression_depth)
    return np.maximum(flange + per_depth * height + on_bars - axial, 0.0) / yield_strength


class _Parabola:
    """A parabola up to the peak strain and a plateau beyond it. Strains are counted in peak strains."""

    def __init__(self, outline: tuple[Array, Array, Array, Array], law: tuple[Array, Array, Array, Array]) -> None:
        width, web_width, self.flange_depth, self.depth = outline
        strength, peak_strain, crushing_strain, steel_strain_limit = law
        self.whole, self.overhang = strength * width, strength * (width - web_width)
        self.crushing, self.stretching = crushing_strain / peak_strain, steel_strain_limit / peak_strain

    def curvature(self, axis: Array) -> Array:
        """At failure: whichever of concrete and steel reaches its limit first."""
        return 1 / np.maximum(axis / self.crushing, (self.depth - axis) / self.stretching)

    def _strains(self, axis: Array, curvature: Array) -> tuple[Array, Array]:
        return curvature * axis, curvature * np.maximum(axis - self.flange_depth, 0.0)

    def force(self, axis: Array, curvature: Array) -> Array:
        face, under_flange = self._strains(axis, curvature)
        return (self.whole * _stress_area(face) - self.overhang * _stress_area(under_flange)) / curvature

    def force_and_moment(self, axis: Array) -> tuple[Array, Array]:
        curvature = self.curvature(axis)
        face, under_flange = self._strains(axis, curvature)
        force = (self.whole * _stress_area(face) - self.overhang * _stress_area(under_flange)) / curvature
        about_axis = self.whole * _stress_moment(face) - self.overhang * _stress_moment(under_flange)
        return force, force * (self.depth - axis) + about_axis / (curvature * curvature)


def _stress_area(strain: Array) -> Array:
    """The integral of stress over strain, from the neutral axis."""
    curved: Array = np.minimum(strain, 1.0)
    area: Array = strain - curved * (1 - curved * (1 - curved / 3))
    return area


def _stress_moment(strain: Array) -> Array:
    """The integral of stress times strain."""
    curved: Array = np.minimum(strain, 1.0)
    moment: Array = (strain * strain - curved * curved * (1 - curved * (4 / 3 - curved / 2))) / 2
    return moment


def _root(
    surplus: Callable[[Array], Array], at_zero: Array, first: Array, end: Array, halvings: int, chords: int
) -> Array:
    """Where a rising function crosses 0 between 0 and `end`, or the nearer of the two.

    Splitting the bracket, at `first` and then in halves, makes sure of it; chords then close in.
    """
    low, high = 0 * end, end
    below, above = np.minimum(at_zero, -_TINY), np.maximum(surplus(end), _TINY)

    def middle() -> Array:
        # Halfway between the square roots, which gives shallow neutral axes the finer steps that they need.
        between: Array = (low + high) / 4 + np.sqrt(low * high) / 2
        return between

    def chord() -> Array:
        crossing: Array = low + (high - low) * below / (below - above)
        return crossing

    for step in range(1 + halvings + chords):
        trial = first if step == 0 else middle() if step <= halvings else chord()
        value = surplus(trial)
        short = value < 0
        low, below = np.where(short, trial, low), np.where(short, value, below)
        high, above = np.where(short, high, trial), np.where(short, above, value)
    return chord()


@mechanic(
    title=Text("Profundidad del eje neutro, con parábola-rectángulo", "Neutral axis depth, by parabola-rectangle"),
    takes={
        **_OUTLINE,
        **_BARS,
        "axial": "N",
        **_PARABOLA,
        **_STEEL,
        "ductile_factor": "1",
        "brittle_factor": "1",
        "ductile_strain": "1",
    },
    gives="mm",
    outside=_A_COLUMN,
    closed_form=True,
)
def parabola_axis_depth(
    width: Array,
    web_width: Array,
    flange_depth: Array,
    effective_depth: Array,
    tension_area: Array,
    compression_area: Array,
    compression_depth: Array,
    axial: Array,
    strength: Array,
    peak_strain: Array,
    crushing_strain: Array,
    steel_strain_limit: Array,
    yield_strength: Array,
    modulus: Array,
    ductile_factor: Array,
    brittle_factor: Array,
    ductile_strain: Array,
) -> Array:
    """At failure under `axial` times a safety factor.

    The factor runs from `ductile_factor`, where the tension bars reach `ductile_strain`, to `brittle_factor`, where
    they are unstrained.
    """
    outline = (width, web_width, flange_depth, effective_depth)
    section = _Parabola(outline, (strength, peak_strain, crushing_strain, steel_strain_limit))
    peak_stress = modulus * peak_strain
    yielding, ductile = yield_strength / peak_stress, ductile_strain / peak_strain
    pull_rate, push_rate = tension_area * peak_stress, compression_area * peak_stress
    brittle_axial, relief = brittle_factor * axial, (brittle_factor - ductile_factor) * axial / ductile

    def steel_surplus(axis: Array, curvature: Array) -> Array:
        strain = curvature * (effective_depth - axis)
        push = push_rate * _within(curvature * (axis - compression_depth), yielding)
        return push - pull_rate * np.minimum(strain, yielding) - brittle_axial + relief * np.minimum(strain, ductile)

    def surplus(axis: Array) -> Array:
        curvature = section.curvature(axis)
        return section.force(axis, curvature) + steel_surplus(axis, curvature)

    at_zero = steel_surplus(0 * effective_depth, section.stretching / effective_depth)
    # A chord across the depth at which the tension bars yield would miss, so the bracket is cut there.
    at_yield = effective_depth * section.crushing / (section.crushing + yielding)
    axis = _root(surplus, at_zero, at_yield, effective_depth, halvings=4, chords=2)
    concrete_alone = section.force(effective_depth, section.crushing / effective_depth)
    return np.where(brittle_axial > concrete_alone, np.nan, axis)


@mechanic(
    title=Text("Momento de rotura, con parábola-rectángulo", "Moment at failure, by parabola-rectangle"),
    takes={"axis_depth": "mm", **_OUTLINE, **_BARS, "axial": "N", "steel_offset": "mm", **_PARABOLA, **_STEEL},
    gives="N·mm",
    closed_form=True,
)
def parabola_capacity(
    axis_depth: Array,
    width: Array,
    web_width: Array,
    flange_depth: Array,
    effective_depth: Array,
    tension_area: Array,
    compression_area: Array,
    compression_depth: Array,
    axial: Array,
    steel_offset: Array,
    strength: Array,
    peak_strain: Array,
    crushing_strain: Array,
    steel_strain_limit: Array,
    yield_strength: Array,
    modulus: Array,
) -> Array:
    """At the depth that `parabola_axis_depth` found, `axial` being that at failure. Negative where it is too much."""
    outline = (width, web_width, flange_depth, effective_depth)
    section = _Parabola(outline, (strength, peak_strain, crushing_strain, steel_strain_limit))
    strain = peak_strain * section.curvature(axis_depth) * (effective_depth - axis_depth)
    pull = tension_area * np.minimum(modulus * strain, yield_strength)
    steel_yield, bar_arm = (tension_area + compression_area) * yield_strength, effective_depth - compression_depth
    return _capacity(section.force_and_moment(axis_depth), pull, steel_yield, bar_arm, axial, steel_offset)


@mechanic(
    title=Text("Momento del hormigón respecto de la armadura", "Moment of the concrete about the tension bars"),
    takes={"axis_depth": "mm", **_OUTLINE, **_PARABOLA},
    gives="N·mm",
    closed_form=True,
)
def parabola_moment(
    axis_depth: Array,
    width: Array,
    web_width: Array,
    flange_depth: Array,
    effective_depth: Array,
    strength: Array,
    peak_strain: Array,
    crushing_strain: Array,
    steel_strain_limit: Array,
) -> Array:
    outline = (width, web_width, flange_depth, effective_depth)
    section = _Parabola(outline, (strength, peak_strain, crushing_strain, steel_strain_limit))
    return section.force_and_moment(axis_depth)[1]


@mechanic(
    title=Text("Brazo de palanca, con parábola-rectángulo", "Lever arm, by parabola-rectangle"),
    takes={"moment": "N·mm", "max_axis_depth": "mm", **_OUTLINE, **_PARABOLA},
    gives="mm",
    closed_form=True,
)
def parabola_lever_arm(
    moment: Array,
    max_axis_depth: Array,
    width: Array,
    web_width: Array,
    flange_depth: Array,
    effective_depth: Array,
    strength: Array,
    peak_strain: Array,
    crushing_strain: Array,
    steel_strain_limit: Array,
) -> Array:
    """Of the concrete that fails under `moment`, taken about the tension bars; or that at `max_axis_depth`."""
    outline = (width, web_width, flange_depth, effective_depth)
    section = _Parabola(outline, (strength, peak_strain, crushing_strain, steel_strain_limit))
    target = np.sqrt(np.maximum(moment, 0.0))

    def surplus(axis: Array) -> Array:
        # The moment's root is nearly proportional to the depth, so few steps do.
        return np.sqrt(np.abs(section.force_and_moment(axis)[1])) - target

    axis = _root(surplus, -target, max_axis_depth / 2, max_axis_depth, halvings=2, chords=1)
    axis = np.maximum(axis, effective_depth / 10_000)
    force, resisted = section.force_and_moment(axis)
    return resisted / force
