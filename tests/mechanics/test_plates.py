"""The plate solution against Tablas T7 to T9 of Perles, Hormigón armado II, and against Lévy's series."""

import numpy as np
import pytest

from checker.mechanics import plates
from checker.mechanics.plates import GRID, Edge, solve

MIDDLE = len(GRID) // 2
FIXED, HINGED, FREE = Edge.FIXED, Edge.HINGED, Edge.FREE
WALL = {"uniform": 0.0, "peak": 1.0, "fixed_x": 2, "fixed_y": 1, "free_end": 0, "poisson": 0.0}


def call(function, **inputs):
    return float(function(**{name: np.array([float(value)]) for name, value in inputs.items()})[0])


# Length, height, then the moments at the sides, at the foot and in the span along x, over q times the shorter side².
@pytest.mark.parametrize(
    ("length", "height", "side", "foot", "span"),
    [
        (0.50, 1.0, 0.0499, 0.0451, 0.0230),
        (0.60, 1.0, 0.0460, 0.0431, 0.0196),
        (0.70, 1.0, 0.0416, 0.0410, 0.0170),
        (0.85, 1.0, 0.0352, 0.0376, 0.0138),
        (0.95, 1.0, 0.0307, 0.0355, 0.0116),
        (1.0, 1.00, 0.0285, 0.0345, 0.0105),
        (1.0, 0.90, 0.0307, 0.0395, 0.0107),
        (1.0, 0.80, 0.0329, 0.0450, 0.0101),
        (1.0, 0.70, 0.0346, 0.0516, 0.0089),
        (1.0, 0.50, 0.0362, 0.0621, 0.0058),
    ],
)
def test_tabla_t7_a_wall_held_by_its_lid(length, height, side, foot, span):
    wall = {**WALL, "length_x": length, "length_y": height, "reach": height}
    functions = (plates.plate_edge_x, plates.plate_edge_y, plates.plate_span_x)
    found = [call(function, **wall) / min(length, height) ** 2 for function in functions]
    assert found == pytest.approx([side, foot, span], rel=0.03, abs=0.0003)


def open_wall(height, foot):
    """Moments over q l², for a length l of 1."""
    fields = solve(1 / height, 0.0, 1.0, 1.0, (FIXED, FIXED, foot, FREE), 0.0)
    return fields.moment_x * height**2, fields.moment_y * height**2


@pytest.mark.parametrize(
    ("height", "side", "vertical"),
    [(0.3, 0.0132, 0.0045), (0.5, 0.0221, 0.0074), (0.7, 0.0295, 0.0078), (1.0, 0.0368, 0.0063), (2.0, 0.0417, 0.0009)],
)
def test_tabla_t8_an_open_wall_hinged_at_its_foot(height, side, vertical):
    along_x, along_y = open_wall(height, HINGED)
    assert [-along_x[0, MIDDLE], along_y[MIDDLE, MIDDLE]] == pytest.approx([side, vertical], rel=0.015, abs=0.0002)


def test_tabla_t8_has_two_digits_swapped_at_1_30():
    horizontal = open_wall(1.3, HINGED)[0][MIDDLE, MIDDLE]
    assert horizontal == pytest.approx(0.0179, rel=0.04)
    assert horizontal != pytest.approx(0.0197, rel=0.04)


# Above a height of 1 the printed span moments stray from the solution, so only the edges are compared.
@pytest.mark.parametrize(
    ("height", "foot", "side"), [(1.3, 0.0391, 0.0354), (1.5, 0.0418, 0.0378), (2.0, 0.0478, 0.0413)]
)
def test_tabla_t9_a_tall_open_wall(height, foot, side):
    along_x, along_y = open_wall(height, FIXED)
    assert [-along_y[MIDDLE, 0], -along_x[0, MIDDLE]] == pytest.approx([foot, side], rel=0.05)


@pytest.mark.parametrize(
    ("height", "printed"),
    [
        (0.3, (0.0120, 0.0048, 0.0002, 0.0006)),
        (0.5, (0.0212, 0.0124, 0.0032, 0.0034)),
        (0.7, (0.0277, 0.0205, 0.0062, 0.0067)),
        (1.0, (0.0349, 0.0297, 0.0070, 0.0118)),
    ],
)
def test_tabla_t9_an_open_wall(height, printed):
    along_x, along_y = open_wall(height, FIXED)
    found = [-along_y[MIDDLE, 0], -along_x[0, MIDDLE], along_y[MIDDLE, MIDDLE], along_x[MIDDLE, MIDDLE]]
    assert found == pytest.approx(printed, rel=0.015, abs=0.0004)


@pytest.mark.parametrize(
    ("ratio", "edges", "printed"),
    [
        (0.827, (FIXED, HINGED, HINGED, HINGED), {"edge_x": 0.0965, "span_x": 0.0400, "span_y": 0.0205}),
        (0.85, (FIXED, FIXED, FIXED, FIXED), {"edge_x": 0.062, "edge_y": 0.055}),
        (0.85, (FIXED, HINGED, FIXED, FIXED), {"span_x": 0.0254, "span_y": 0.0229}),
    ],
    ids=["lid", "floor with both cells full", "floor with one cell full"],
)
def test_the_coefficients_of_example_13_1_are_those_of_the_middle(ratio, edges, printed):
    fields = solve(ratio, 1.0, 0.0, 0.0, edges, 0.0)
    found = {
        "edge_x": -fields.moment_x[0, MIDDLE],
        "edge_y": -fields.moment_y[MIDDLE, 0],
        "span_x": fields.moment_x[MIDDLE, MIDDLE],
        "span_y": fields.moment_y[MIDDLE, MIDDLE],
    }
    assert {name: found[name] / ratio**2 for name in printed} == pytest.approx(printed, rel=0.05)


@pytest.mark.parametrize(("side", "poisson"), [(1.0, 0.0), (1.0, 0.3), (1.7, 0.2), (3.3, 0.0)])
def test_a_hinged_plate_agrees_with_levys_series(side, poisson):
    span, load = 3000.0, 0.01
    orders = np.arange(1, 60, 2)
    half = orders * np.pi * side / 2
    terms = 2 * (-1.0) ** (orders // 2) / (np.pi * orders) ** 3 / np.cosh(half)
    moment = 1 / 8 - np.sum(terms * (2 + (1 - poisson) * half * np.tanh(half)))
    shear = 1 / 2 - np.sum(4 / (np.pi * orders) ** 2 / np.cosh(half))
    plate = {"length_x": span, "length_y": span * side, "uniform": load, "peak": 0, "reach": 0, "poisson": poisson}
    plate |= {"fixed_x": 0, "fixed_y": 0, "free_end": 0}
    assert call(plates.plate_span_x, **plate) == pytest.approx(moment * load * span**2, rel=1e-4)
    assert call(plates.plate_shear_x, **plate) == pytest.approx(shear * load * span, rel=1e-3)
    assert call(plates.plate_edge_x, **plate) == call(plates.plate_edge_y, **plate) == 0


def test_the_middle_of_a_long_wall_part_full_is_a_propped_cantilever():
    reach = 0.6
    prop = reach**3 * (5 - reach) / 40
    wall = {**WALL, "length_x": 5.0, "length_y": 1.0, "reach": reach}
    assert call(plates.plate_far_shear, **wall) == pytest.approx(prop, rel=0.03)
    assert call(plates.plate_shear_y, **wall) == pytest.approx(reach / 2 - prop, rel=0.02)
    assert call(plates.plate_edge_y, **wall) == pytest.approx(reach**2 / 6 - prop, rel=0.01)


@pytest.mark.parametrize(
    "change", [{"length_x": 0}, {"length_y": -1}, {"length_x": 6}, {"peak": -1}, {"poisson": 2}, {"fixed_x": 3}]
)
def test_senseless_plates_have_no_solution(change):
    assert np.isnan(call(plates.plate_span_x, **{**WALL, "length_x": 1, "length_y": 1, "reach": 1, **change}))
