"""The figures come from a separate calculation that clips the outline as a polygon."""

import numpy as np
import pytest

from checker.mechanics.column_points import block_column_balanced, block_column_moment, block_column_peak_moment

MATERIALS = {"strength": 23.8, "yield_strength": 420, "modulus": 200e3, "crushing_strain": 0.003, "block_ratio": 0.85}
OUTLINE = {"width": 400, "depth": 500, "axis_distance": 60, "bars_per_width": 3, "bars_per_depth": 3}
RECTANGLE = {**OUTLINE, "ring_bars": 0, "corner_bar": 510, "face_bar": 510, **MATERIALS}
CIRCLE = {**RECTANGLE, "width": 500, "ring_bars": 8, "corner_bar": 387, "face_bar": 387}


@pytest.mark.parametrize(
    ("section", "balanced", "moments", "peak"),
    [
        (RECTANGLE, 2078.8e3, [340.67e6, 472.35e6, 434.65e6], 530.3e6),
        (CIRCLE, 1859.0e3, [225.76e6, 328.91e6, 309.46e6], 368.8e6),
    ],
)
def test_points_of_the_diagram(section, balanced, moments, peak):
    assert block_column_balanced(**section) == pytest.approx([balanced], rel=3e-3)
    assert block_column_moment(**section, axial=np.array([0, 1e6, 3.5e6])) == pytest.approx(moments, rel=3e-3)
    assert block_column_peak_moment(**section, least_axial=0, most_axial=3.5e6) == pytest.approx([peak], rel=3e-3)


def test_the_peak_of_a_range_below_the_balanced_load_is_at_its_end():
    assert block_column_peak_moment(**RECTANGLE, least_axial=0, most_axial=1e6) == pytest.approx([472.35e6], rel=3e-3)


def test_single_loads_and_ranges_are_solved_side_by_side():
    loads = {"least_axial": np.array([1e6, 0, 3.5e6]), "most_axial": np.array([1e6, 3.5e6, 3.5e6])}
    assert block_column_peak_moment(**RECTANGLE, **loads) == pytest.approx([472.35e6, 530.3e6, 434.65e6], rel=3e-3)


def test_no_moment_is_left_off_the_diagram():
    assert block_column_moment(**RECTANGLE, axial=np.array([-2e6, 7e6])) == pytest.approx([0, 0], abs=1e3)


@pytest.mark.parametrize(
    "change", [{"axis_distance": 250}, {"bars_per_width": 1}, {"ring_bars": 2}, {"ring_bars": 1e9}]
)
def test_a_senseless_section_has_no_points(change):
    assert np.isnan(block_column_balanced(**{**RECTANGLE, **change})).all()
