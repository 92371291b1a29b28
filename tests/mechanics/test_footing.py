import numpy as np
import pytest

from checker.mechanics.footing import circle_arc_inside, circle_area_inside


def plan(diameter, length, width, centre):
    return [np.array([float(value)]) for value in (diameter, length, width, centre)]


# Perles, Hormigón armado II, Tabla T3: a segment's area over d², by its rise over d.
@pytest.mark.parametrize(
    ("rise", "segment"), [(0.01, 0.001329), (0.1, 0.040875), (0.2, 0.111824), (0.335, 0.230745), (0.5, 0.392699)]
)
def test_a_party_wall_cuts_off_the_tabulated_segment(rise, segment):
    area = circle_area_inside(*plan(1, 10, 10, 0.5 - rise))
    assert np.pi / 4 - area[0] == pytest.approx(segment, abs=2e-6)


def test_the_arc_of_the_published_party_wall_footing():
    # Perles, ex. 11.1: 360° - 2 x 58.66°
    arc = circle_arc_inside(*plan(1000, 1100, 2200, 260))
    assert np.degrees(arc[0] / 500) == pytest.approx(242.68, abs=0.02)


@pytest.mark.parametrize("seed", range(25))
def test_area_and_arc_agree_with_counting_points(seed):
    random = np.random.default_rng(seed)
    diameter, length, width = random.uniform(0.5, 3), *random.uniform(0.6, 2.5, 2)
    centre = random.uniform(0.05, 0.5) * length
    steps = (np.arange(20_000) + 0.5) / 20_000
    x = steps * length - centre
    chords = np.minimum(2 * np.sqrt(np.maximum(diameter**2 / 4 - x**2, 0)), width)
    ring = diameter / 2 * np.exp(2j * np.pi * steps)
    inside = (-centre < ring.real) & (ring.real < length - centre) & (np.abs(ring.imag) < width / 2)

    arguments = plan(diameter, length, width, centre)
    assert circle_area_inside(*arguments)[0] == pytest.approx(chords.mean() * length, rel=1e-4)
    assert circle_arc_inside(*arguments)[0] == pytest.approx(inside.mean() * np.pi * diameter, abs=2e-3)


def test_a_circle_round_the_whole_footing_has_no_arc():
    arguments = plan(5, 2, 1, 1)
    assert (circle_area_inside(*arguments)[0], circle_arc_inside(*arguments)[0]) == (pytest.approx(2), 0)
