"""The curved beam's statics, which are rules, against a grillage of straight members."""

import numpy as np
import pandas as pd
import pytest

import checker

RADIUS, LOAD = 3.0, 10.0  # m, kN/m


def torsion_constant(width, depth):
    """Saint-Venant's series."""
    short, long = sorted((width, depth))
    odd = np.arange(1, 40, 2)
    series = (np.tanh(odd * np.pi * long / (2 * short)) / odd**5).sum()
    return short**3 * long / 3 * (1 - 192 / np.pi**5 * short / long * series)


def grillage(degrees, width, depth, members=160):
    """Moment, torsion and shear at the middle of each member, and at the first support."""
    bending, twisting = 2.2 * width * depth**3 / 12, torsion_constant(width, depth)
    step = np.radians(degrees) / members
    a = 2 * RADIUS * np.sin(step / 2)
    # At each end: deflection, slope and twist.
    local = np.zeros((6, 6))
    flexure = [[12, 6 * a, -12, 6 * a], [6 * a, 4 * a * a, -6 * a, 2 * a * a]]
    flexure += [[-12, -6 * a, 12, -6 * a], [6 * a, 2 * a * a, -6 * a, 4 * a * a]]
    local[np.ix_([0, 1, 3, 4], [0, 1, 3, 4])] = bending / a**3 * np.array(flexure)
    local[np.ix_([2, 5], [2, 5])] = twisting / a * np.array([[1, -1], [-1, 1]])
    # A node's axes follow the arc, so every member meets them at the same half step.
    turn = np.eye(6)
    for start, angle in ((1, step / 2), (4, -step / 2)):
        turn[start : start + 2, start : start + 2] = [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]
    stiffness = np.zeros((3 * members + 3,) * 2)
    for first in range(0, 3 * members, 3):
        stiffness[first : first + 6, first : first + 6] += turn.T @ local @ turn
    loads = np.tile([-LOAD * RADIUS * step, 0, 0], members - 1)
    moves = np.pad(np.linalg.solve(stiffness[3:-3, 3:-3], loads), 3)
    ends = np.array([local @ turn @ moves[first : first + 6] for first in range(0, 3 * members, 3)])
    reaction = stiffness[:3] @ moves
    support = (-reaction[1], reaction[2], reaction[0] + LOAD * RADIUS * step / 2)
    return np.vstack([np.column_stack([(ends[:, 4] - ends[:, 1]) / 2, ends[:, 2], ends[:, 0]]), support])


def schedule(**cells):
    section = {"concrete": "H-21", "steel": "ADN 420", "axis_distance [cm]": 4, "stirrups": "Ø8 c/10"}
    return pd.DataFrame({"member": "V", "bottom_bars": "3Ø16", "top_bars": "3Ø16", **section, **cells})


@pytest.mark.parametrize(
    ("degrees", "width", "depth"),
    [(30, 0.2, 0.4), (60, 0.2, 0.8), (90, 0.3, 0.6), (135, 0.6, 0.4), (180, 0.3, 0.45), (240, 0.4, 0.4)],
)
def test_six_sections_find_what_a_whole_grillage_finds(degrees, width, depth):
    size = {"width [m]": width, "depth [m]": depth}
    moment, torsion, shear = grillage(degrees, width, depth).T
    forces = {"moment [kN·m]": moment, "torsion [kN·m]": torsion, "shear [kN]": shear}
    arc = {"radius [m]": [RADIUS], "angle [deg]": degrees, "line_load [kN/m]": LOAD}
    found, wanted = (
        checker.check(rows, code="cirsoc201_1982").checks.set_index("check").utilisation
        for rows in (schedule(kind="curved_beam", **size, **arc), schedule(kind="beam", **size, **forces))
    )
    for name in ("flexure", "shear_stress", "torsion_stress", "shear_torsion", "stirrups", "flexure_torsion"):
        assert found[f"beam.{name}"] == pytest.approx(wanted[f"beam.{name}"], rel=0.01, nan_ok=True), name
