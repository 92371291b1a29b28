"""Bending by a parabola and rectangle of stress. `bending.py` describes the section."""

from collections.abc import Callable

import numpy as np

from checker.mechanics.bending import A_COLUMN, BARS, OUTLINE, STEEL, TINY, capacity, within
from checker.mechanics.registry import Array, mechanic
from checker.text import Text

_PARABOLA = {"strength": "MPa", "peak_strain": "1", "crushing_strain": "1", "steel_strain_limit": "1"}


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
    below, above = np.minimum(at_zero, -TINY), np.maximum(surplus(end), TINY)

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
        **OUTLINE,
        **BARS,
        "axial": "N",
        **_PARABOLA,
        **STEEL,
        "ductile_factor": "1",
        "brittle_factor": "1",
        "ductile_strain": "1",
    },
    gives="mm",
    outside=A_COLUMN,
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
        push = push_rate * within(curvature * (axis - compression_depth), yielding)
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
    takes={"axis_depth": "mm", **OUTLINE, **BARS, "axial": "N", "steel_offset": "mm", **_PARABOLA, **STEEL},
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
    return capacity(section.force_and_moment(axis_depth), pull, steel_yield, bar_arm, axial, steel_offset)


@mechanic(
    title=Text("Momento del hormigón respecto de la armadura", "Moment of the concrete about the tension bars"),
    takes={"axis_depth": "mm", **OUTLINE, **_PARABOLA},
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
    takes={"moment": "N·mm", "max_axis_depth": "mm", **OUTLINE, **_PARABOLA},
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
