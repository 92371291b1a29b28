"""Bending with axial force of a web under a flange, with one layer of bars at each face.

`width` is that of the compressed face and holds down to `flange_depth`; below it the section is `web_width` wide.
Depths are measured from the compressed face. `axial` is positive in compression and acts `steel_offset` above the
tension bars, which is also where moments are taken. Concrete takes no tension, bars displace none of it, and steel
is elastic up to yield. Everything is a fixed sequence of elementwise operations, so that it can be written as cells.
"""

import numpy as np

from checker.mechanics.registry import Array
from checker.text import Text

TINY = 1e-9
A_COLUMN = Text(
    "la compresión es demasiado grande para tratarla como flexión; verifique la pieza como columna",
    "the compression is too great to treat as bending; check the member as a column",
)

OUTLINE = {"width": "mm", "web_width": "mm", "flange_depth": "mm", "effective_depth": "mm"}
BARS = {"tension_area": "mm2", "compression_area": "mm2", "compression_depth": "mm"}
STEEL = {"yield_strength": "MPa", "modulus": "MPa"}


def within(value: Array, bound: Array) -> Array:
    return np.minimum(np.maximum(value, -bound), bound)


def capacity(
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
