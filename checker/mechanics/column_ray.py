"""Finds the failure state whose forces point the same way as a load.

For a given skew, a search on the stage matches the ratio of moment to axial force. Round it, a search on the skew
matches the direction of the moment. Both roots are bracketed from the start, so neither search can stray.
"""

from collections.abc import Callable

import numpy as np

from checker.mechanics.column_section import Rows, Sections
from checker.mechanics.registry import Array

_MOST_STEPS = 80
_FREE_STEPS = 7  # after these, every other step halves the bracket
# Angles between load and failure forces, in radians.
_STAGE_TOLERANCE = 2e-6
_SKEW_TOLERANCE = 3e-5
_ACCEPTED = 2e-4
_GREATEST_STRAIN = 0.1  # a block's steel strain grows without bound towards pure tension


def _search(miss: Callable[[Array, Rows], Array], guess: Array, slope: Array, tolerance: float) -> tuple[Array, Array]:
    """Roots in 0 to 1 of rising functions, and their slopes. A row's last call of `miss` is at its root."""
    roots, slopes = guess.copy(), slope.copy()
    rows = np.arange(len(guess))
    low, high, x, value = np.zeros_like(guess), np.ones_like(guess), guess, miss(guess, rows)
    for step in range(_MOST_STEPS):
        low, high = np.where(value < 0, x, low), np.where(value < 0, high, x)
        going = np.flatnonzero((np.abs(value) > tolerance) & (high - low > 1e-13))
        if not len(going):
            break
        rows, low, high, x, value = rows[going], low[going], high[going], x[going], value[going]
        secant = x - value / slopes[rows]
        trusted = (low < secant) & (secant < high) & (step < _FREE_STEPS or step % 2 == 0)
        next_x = np.where(trusted, secant, (low + high) / 2)
        next_value = miss(next_x, rows)
        roots[rows], slopes[rows] = next_x, (next_value - value) / (next_x - x)
        x, value = next_x, next_value
    return roots, slopes


def _tilt(forces: Array, skew: Array) -> Array:
    """The angle from pure compression (0) to pure tension (π), in the plane of the strain's slope."""
    tilt: Array = np.arctan2(2 * np.abs(skew * forces[1] + (1 - skew) * forces[2]), forces[0])
    return tilt


def failure_on_ray(sections: Sections, load: Array) -> tuple[Array, Array]:
    """The load over the failure load, and the stretch of the lowest bar; NaN where no state was found.

    `load` holds the axial force and its first moments along x and y, which are not negative.
    """
    size = np.hypot(load[0], np.hypot(load[1], load[2]))
    ray = load / size
    bending, heading = np.hypot(ray[1], ray[2]), np.arctan2(ray[1], ray[2])
    first_skew = heading / (np.pi / 2)
    stages, stage_slopes = 1 - _tilt(ray, first_skew) / np.pi, np.full_like(size, np.pi)
    states = np.empty((4, len(size)))

    def heading_miss(skew: Array, rows: Rows) -> Array:
        wanted = _tilt(ray[:, rows], skew)

        def tilt_miss(stage: Array, some: Rows) -> Array:
            states[:, rows[some]] = state = sections.take(rows[some]).state(skew[some], stage)
            return wanted[some] - _tilt(state, skew[some])

        stages[rows], stage_slopes[rows] = _search(tilt_miss, stages[rows], stage_slopes[rows], _STAGE_TOLERANCE)
        found = np.arctan2(np.abs(states[1, rows]), np.abs(states[2, rows]))
        miss: Array = (found - heading[rows]) * bending[rows]
        return miss

    _search(heading_miss, first_skew, bending * np.pi / 2, _SKEW_TOLERANCE)
    capacity = np.linalg.norm(states[:3], axis=0)
    found = np.linalg.norm(states[:3] / capacity - ray, axis=0) < _ACCEPTED
    return np.where(found, size / capacity, np.nan), np.where(found, np.minimum(states[3], _GREATEST_STRAIN), np.nan)
