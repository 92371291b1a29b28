"""Thin elastic rectangular plates under a uniform load and the pressure of a liquid.

The deflection is found by the Rayleigh-Ritz method, as a product of Legendre polynomials that meet the edges'
conditions. Every function takes the same arguments:

- `length_x`, `length_y`: the sides.
- `uniform`: a load over the whole plate.
- `peak`, `reach`: a further load that falls in a straight line from `peak` at y = 0 to nothing at y = `reach`.
- `fixed_x`, `fixed_y`: how many of the two edges at the ends of that direction are fixed, the one at 0 first. The
  others are hinged.
- `free_end`: 1 where the edge at y = `length_y` is not supported at all.
- `poisson`: Poisson's ratio.

Moments and shears are per unit length, the greatest of their kind, and not negative.
"""

from collections.abc import Callable
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from checker.mechanics.registry import Array, mechanic
from checker.text import Text

TERMS = 20  # each way
GRID = np.linspace(0.0, 1.0, 81)
LONGEST = 5.0  # ratio of the sides, beyond which TERMS no longer resolves the short edges
# Where a free edge meets a supported one the theory's shear has no limit, so this share of the side is left out.
FREE_CORNER = 0.1


class Edge(IntEnum):
    """The value is the power with which the deflection vanishes there."""

    FREE = 0
    HINGED = 1
    FIXED = 2


class Fields(NamedTuple):
    """Over GRID x GRID, of a plate whose side along y is 1. Sagging moments are positive."""

    moment_x: Array
    moment_y: Array
    shear_x: Array
    shear_y: Array


class Peaks(NamedTuple):
    span_x: float
    span_y: float
    edge_x: float
    edge_y: float
    shear_x: float
    shear_y: float
    far_shear: float


def _quadrature(end: float) -> tuple[Array, Array]:
    points, weights = legendre.leggauss(TERMS + 5)
    return (points + 1) * end / 2, weights * end / 2


class _Shapes:
    """The trial functions of one direction, over 0 to 1."""

    def __init__(self, first: Edge, last: Edge) -> None:
        at_edges = legendre.legfromroots([-1] * first + [1] * last)
        self.series = np.zeros((TERMS + first + last, TERMS))
        for degree in range(TERMS):
            product = legendre.legmul(at_edges, np.eye(TERMS)[degree])
            self.series[: len(product), degree] = product
        points, weights = _quadrature(1.0)
        value, slope, curvature = (self.at(points, order) for order in range(3))
        self.values = (value * weights) @ value.T
        self.slopes = (slope * weights) @ slope.T
        self.curvatures = (curvature * weights) @ curvature.T
        self.mixed = (curvature * weights) @ value.T
        self.areas = value @ weights
        self.on_grid = [self.at(GRID, order) for order in range(4)]

    def at(self, points: Array, order: int) -> Array:
        """That derivative of each function, a row for each."""
        return np.asarray(legendre.legval(2 * points - 1, legendre.legder(self.series, order, scl=2)))


_shapes = cache(_Shapes)


def solve(
    ratio: float, uniform: float, peak: float, reach: float, edges: tuple[Edge, Edge, Edge, Edge], poisson: float
) -> Fields:
    """`ratio` is the side along x over that along y; `edges` are those at x = 0, the far x, y = 0 and the far y."""
    x, y = _shapes(*edges[:2]), _shapes(*edges[2:])
    coupling = poisson * (np.kron(x.mixed, y.mixed.T) + np.kron(x.mixed.T, y.mixed))
    stiffness = (
        np.kron(x.curvatures, y.values) / ratio**4
        + np.kron(x.values, y.curvatures)
        + (coupling + 2 * (1 - poisson) * np.kron(x.slopes, y.slopes)) / ratio**2
    )
    load = uniform * y.areas
    if reach > 0:
        points, weights = _quadrature(min(reach, 1.0))
        load = load + y.at(points, 0) @ (weights * peak * (1 - points / reach))
    amplitudes = np.linalg.solve(stiffness, np.kron(x.areas, load)).reshape(TERMS, TERMS)

    def slope(along_x: int, along_y: int) -> Array:
        return np.asarray(x.on_grid[along_x].T @ amplitudes @ y.on_grid[along_y] / ratio**along_x)

    return Fields(
        moment_x=-slope(2, 0) - poisson * slope(0, 2),
        moment_y=-slope(0, 2) - poisson * slope(2, 0),
        shear_x=-slope(3, 0) - slope(1, 2),
        shear_y=-slope(0, 3) - slope(2, 1),
    )


def _ends(fixed: float) -> tuple[Edge, Edge]:
    return Edge.FIXED if fixed >= 1 else Edge.HINGED, Edge.FIXED if fixed >= 2 else Edge.HINGED


@lru_cache(maxsize=4096)
def _peaks(*inputs: float) -> Peaks:
    length_x, length_y, uniform, peak, reach, fixed_x, fixed_y, free_end, poisson = inputs
    sides_hold = 0 < max(length_x, length_y) <= LONGEST * min(length_x, length_y)
    edges_hold = {fixed_x, fixed_y} <= {0, 1, 2} and free_end in (0, 1)
    if not (sides_hold and edges_hold and min(uniform, peak, reach) >= 0 and 0 <= poisson <= 0.5):
        return Peaks(*[np.nan] * len(Peaks._fields))
    near, far = _ends(fixed_y)
    edges = (*_ends(fixed_x), near, Edge.FREE if free_end else far)
    fields = solve(length_x / length_y, uniform, peak, reach / length_y, edges, poisson)
    clear = slice(round((1 - FREE_CORNER) * len(GRID)) if free_end else None)
    # At the very corner with a fixed edge a hinged edge's reaction turns round; that which follows the load counts.
    far_shear = 0.0 if free_end else max(-fields.shear_y[:, -1].min(), 0)
    return Peaks(
        span_x=max(fields.moment_x.max(), 0) * length_y**2,
        span_y=max(fields.moment_y.max(), 0) * length_y**2,
        edge_x=max(-fields.moment_x[0].min(), 0) * length_y**2 if fixed_x else 0.0,
        edge_y=max(-fields.moment_y[:, 0].min(), 0) * length_y**2 if fixed_y else 0.0,
        shear_x=max(fields.shear_x[0, clear].max(), -fields.shear_x[-1, clear].min()) * length_y,
        shear_y=max(fields.shear_y[:, 0].max(), far_shear) * length_y,
        far_shear=far_shear * length_y,
    )


_TAKES = {
    "length_x": "mm",
    "length_y": "mm",
    "uniform": "MPa",
    "peak": "MPa",
    "reach": "mm",
    "fixed_x": "1",
    "fixed_y": "1",
    "free_end": "1",
    "poisson": "1",
}
_OUTSIDE = Text("la placa es demasiado alargada, o su carga es negativa", "the plate is too long, or its load negative")


def _offer(result: str, gives: str, es: str, en: str) -> Callable[..., Array]:
    def function(
        length_x: Array,
        length_y: Array,
        uniform: Array,
        peak: Array,
        reach: Array,
        fixed_x: Array,
        fixed_y: Array,
        free_end: Array,
        poisson: Array,
    ) -> Array:
        plates = np.column_stack([length_x, length_y, uniform, peak, reach, fixed_x, fixed_y, free_end, poisson])
        return np.array([getattr(_peaks(*plate), result) for plate in plates.tolist()], dtype=np.float64)

    function.__name__ = f"plate_{result}"
    return mechanic(title=Text(es, en), takes=_TAKES, gives=gives, outside=_OUTSIDE)(function)


plate_span_x = _offer("span_x", "N·mm/mm", "Placa: momento de tramo según x", "Plate: span moment along x")
plate_span_y = _offer("span_y", "N·mm/mm", "Placa: momento de tramo según y", "Plate: span moment along y")
plate_edge_x = _offer("edge_x", "N·mm/mm", "Placa: momento de borde según x", "Plate: edge moment along x")
plate_edge_y = _offer("edge_y", "N·mm/mm", "Placa: momento de borde según y", "Plate: edge moment along y")
plate_shear_x = _offer("shear_x", "N/mm", "Placa: corte de borde según x", "Plate: edge shear along x")
plate_shear_y = _offer("shear_y", "N/mm", "Placa: corte de borde según y", "Plate: edge shear along y")
plate_far_shear = _offer("far_shear", "N/mm", "Placa: corte en el borde superior", "Plate: shear at the top edge")
