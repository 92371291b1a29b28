"""Bending by a rectangular block of stress. `bending.py` describes the section."""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.bending import A_COLUMN, BARS, OUTLINE, STEEL, TINY, capacity, within
from checker.mechanics.registry import Array, mechanic
from checker.text import Text

_BLOCK = {"strength": "MPa", "block_ratio": "1", "crushing_strain": "1"}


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
    takes={**OUTLINE, **BARS, "axial": "N", **_BLOCK, **STEEL},
    gives="mm",
    outside=A_COLUMN,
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
        slope = face_stress / np.maximum(axis, TINY)
        push = compression_area * within(face_stress - slope * compression_depth, yield_strength)
        pull = tension_area * np.minimum(slope * effective_depth - face_stress, yield_strength)
        return block.force(axis) + push - pull - axial

    # The surplus grows with the depth, so its sign at each change of regime tells which regime holds.
    at_yield = face_stress / (face_stress + yield_strength)
    pull_elastic = surplus(at_yield * effective_depth) < 0
    push_reversed = surplus(at_yield * compression_depth) > 0
    push_yields = surplus(face_stress * compression_depth / np.maximum(face_stress - yield_strength, TINY)) < 0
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
    axis = np.maximum((np.sqrt(b * b + 4 * a * c) - b) / (2 * a), TINY)
    return np.where(axial > block.force(effective_depth), np.nan, axis)


@mechanic(
    title=Text("Momento resistente, con bloque rectangular", "Moment capacity, by a rectangular block"),
    takes={"axis_depth": "mm", **OUTLINE, **BARS, "axial": "N", "steel_offset": "mm", **_BLOCK, **STEEL},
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
    return capacity(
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
        **OUTLINE,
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
