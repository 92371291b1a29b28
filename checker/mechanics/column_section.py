"""The forces in column sections at their failure states.

Everything is scaled: the outline runs from -1 to 1 both ways (x along the width, y along the depth), and the
concrete's strength is 1. A failure state has a `skew` and a `stage`, both from 0 to 1. Strain varies with the
level `skew * x + (1 - skew) * y`, which is 1 at the most compressed point and -1 at the opposite one. The stage
runs from pure tension to pure compression. Compression is positive.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.mechanics.registry import Array

Rows = NDArray[np.intp]

BATCH = 4096  # rows solved together: fewer waste calls, more overflow the cache
_NEAR = 1e-8  # keeps the skew and the stage off the ends, where a chord or a curvature has no value
# Three points are exact between the kinks of a rectangle; six leave a circle under one part in 10⁵.
_GAUSS_SQUARE, _GAUSS_CIRCLE = (np.polynomial.legendre.leggauss(points) for points in (3, 6))


def _within(value: Array, low: Array | float, high: Array | float) -> Array:
    """As `np.clip`, whose overhead would dominate the last few rows of a search."""
    return np.minimum(np.maximum(value, low), high)


@dataclass(frozen=True)
class _ByRow:
    def take(self, rows: Rows) -> Self:
        return type(self)(*(value.take(rows) for value in vars(self).values()))


@dataclass(frozen=True)
class Block(_ByRow):
    """A rectangular block of stress, from which the bars displace concrete."""

    crushing_strain: Array
    block_ratio: Array

    @classmethod
    def of(cls, given: dict[str, Array]) -> Self:
        return cls(given["crushing_strain"], given["block_ratio"])

    def plane(self, stage: Array, bar_depth: Array) -> tuple[Array, Array]:
        """The strain at the top, and its fall for each unit of level."""
        return self.crushing_strain, self.crushing_strain * (1 - stage) / (1.5 * stage)

    def kinks(self, top: Array, curvature: Array) -> list[Array]:
        """The levels at which the stress starts, and changes its law."""
        return [1 - self.block_ratio * top / curvature]

    def stress(self, strain: Array) -> Array | float:
        return 1.0

    def displaced(self, levels: Array, start: Array, bar_size: Array) -> Array | float:
        # A bar enters the block gradually, so that the forces have no jump for the search to fall into.
        return _within((levels - start) / bar_size + 0.5, 0, 1)


@dataclass(frozen=True)
class ParabolaRectangle(_ByRow):
    """On the gross concrete. The plane of strain turns about the stretched bar, the top, then a point inside."""

    crushing_strain: Array
    peak_strain: Array
    steel_strain_limit: Array

    @classmethod
    def of(cls, given: dict[str, Array]) -> Self:
        return cls(given["crushing_strain"], given["peak_strain"], given["steel_strain_limit"])

    def plane(self, stage: Array, bar_depth: Array) -> tuple[Array, Array]:
        crushing, limit = self.crushing_strain, self.steel_strain_limit
        about_bar = np.minimum(stage / 0.4, 1)
        about_top = _within((stage - 0.4) / 0.45, 0, 1)
        about_inside = np.maximum((stage - 0.85) / 0.15, 0)
        top = (crushing + limit) * np.sqrt(about_bar) - limit
        curvature = (top + limit) / bar_depth * (1 - about_top) + crushing / 2 * about_top
        return top - (crushing - self.peak_strain) * about_inside, curvature * (1 - about_inside)

    def kinks(self, top: Array, curvature: Array) -> list[Array]:
        return [1 - top / curvature, 1 - (top - self.peak_strain) / curvature]

    def stress(self, strain: Array) -> Array | float:
        share = np.minimum(strain / self.peak_strain, 1)
        stress: Array = share * (2 - share)
        return stress

    def displaced(self, levels: Array, start: Array, bar_size: Array) -> Array | float:
        return 0.0


Law = Block | ParabolaRectangle


@dataclass(frozen=True)
class Layout:
    """Where the bars stand, within -1 to 1: a column for each section, or one that they all share.

    A rectangle's four corner bars come first. A section with fewer bars than others is padded with absent ones.
    """

    x: Array
    y: Array
    present: Array
    round: bool

    @classmethod
    def rectangle(cls, per_width: ArrayLike, per_depth: ArrayLike) -> Self:
        gaps_x, gaps_y = _shared(per_width) - 1, _shared(per_depth) - 1
        bar = np.arange(2 * np.max(gaps_x + gaps_y))[:, None]
        side, pair = bar % 2 * 2 - 1, bar // 2
        # Pairs of opposite bars: two at the ends of the width, then along the width, then along the depth.
        step_x, step_y = np.where(pair == 1, gaps_x, np.maximum(pair - 1, 0)), pair - gaps_x
        present = step_y < gaps_y
        x = np.where(step_y > 0, side, 2 * step_x / gaps_x - 1)
        y = np.where(step_y > 0, 2 * step_y / gaps_y - 1, side)
        return cls(x * present, y * present, present.astype(float), round=False)

    @classmethod
    def rings(cls, count: ArrayLike) -> list[Self]:
        """No schedule says how a round cage is turned: one with a bar at the top, and one with a gap."""
        counts = _shared(count)
        bar = np.arange(counts.max())[:, None]
        present = (bar < counts).astype(float)
        heights = (np.cos(2 * np.pi * (bar + offset) / counts) for offset in (0, 0.5))
        return [cls(0 * present, y * present, present, round=True) for y in heights]

    def take(self, rows: Rows) -> Self:
        if self.present.shape[1] == 1:
            return self
        x, y, present = (values.take(rows, axis=1) for values in (self.x, self.y, self.present))
        return type(self)(x, y, present, self.round)


def _shared(counts: ArrayLike) -> Array:
    each = np.atleast_1d(np.asarray(counts, dtype=float))
    return each[:1] if (each == each[0]).all() else each


def _gauss_points(edges: Array, rule: tuple[Array, Array]) -> tuple[Array, Array]:
    """Points and weights over the pieces between rising edges, a column for each section."""
    half = (edges[1:, None] - edges[:-1, None]) / 2
    nodes, weights = rule[0][:, None], rule[1][:, None]
    count = edges.shape[1]
    return (edges[:-1, None] + half * (1 + nodes)).reshape(-1, count), (half * weights).reshape(-1, count)


def _square_strips(kinks: list[Array], skew: Array) -> tuple[Array, Array, Array]:
    """The level, area and x of strips of equal strain, from the first kink up."""
    rest, start = 1 - skew, kinks[0]
    corner = np.abs(rest - skew)
    edges = [start, np.maximum(-corner, start), np.maximum(corner, start), np.ones_like(start)]
    for kink in kinks[1:]:
        # Inserts it in order, several times quicker than sorting so short an axis.
        edges = [start, *(_within(kink, below, above) for below, above in pairwise(edges)), edges[-1]]
    level, height = _gauss_points(np.array(edges), _GAUSS_SQUARE)
    left, right = np.maximum((level - rest) / skew, -1), np.minimum((level + rest) / skew, 1)
    return level, height * (right - left) / rest, (left + right) / 2


def _circle_strips(kinks: list[Array]) -> tuple[Array, Array, Array]:
    angle, step = _gauss_points(np.arcsin([*kinks, np.ones_like(kinks[0])]), _GAUSS_CIRCLE)
    level = np.sin(angle)
    return level, 2 * (1 - level * level) * step, np.zeros_like(level)


@dataclass(frozen=True)
class Sections(_ByRow):
    """Sections of one shape. `reach_x` and `reach_y` are the coordinates of the outermost bars."""

    layout: Layout
    law: Law
    reach_x: Array
    reach_y: Array
    corner_bar: Array
    face_bar: Array
    yield_stress: Array
    modulus: Array

    def state(self, skew: Array, stage: Array) -> Array:
        """Axial force, its first moments along x and along y, and the stretch of the lowest bar."""
        skew, stage = _within(skew, _NEAR, 1 - _NEAR), _within(stage, _NEAR**2, 1 - _NEAR)
        rest, layout = 1 - skew, self.layout
        bar_levels = layout.x * (skew * self.reach_x) + layout.y * (rest * self.reach_y)
        bar_depth = 1 - bar_levels.min(axis=0)
        top, curvature = self.law.plane(stage, bar_depth)
        middle = top - curvature

        kinks = [_within(kink, -1, 1) for kink in self.law.kinks(top, curvature)]
        level, area, x = _circle_strips(kinks) if layout.round else _square_strips(kinks, skew)
        force = area * self.law.stress(middle + curvature * level)
        along_x = np.einsum("ij,ij->j", force, x)
        along_y = (np.einsum("ij,ij->j", force, level) - skew * along_x) / rest

        bars = self.modulus * middle + self.modulus * curvature * bar_levels
        bars = _within(bars, -self.yield_stress, self.yield_stress)
        bar_size = np.minimum(np.sqrt(self.corner_bar), 1 - np.maximum(self.reach_x, self.reach_y))
        bars -= self.law.displaced(bar_levels, kinks[0], bar_size)
        bars *= layout.present
        bars[:4] *= self.corner_bar
        bars[4:] *= self.face_bar
        return np.array(
            [
                force.sum(axis=0) + bars.sum(axis=0),
                along_x + self.reach_x * np.einsum("ij,ij->j", layout.x, bars),
                along_y + self.reach_y * np.einsum("ij,ij->j", layout.y, bars),
                curvature * bar_depth - top,
            ]
        )
