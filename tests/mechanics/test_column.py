import numpy as np
import pytest

from checker.mechanics import column, column_ray

SECTION = {
    "width": 300,
    "depth": 500,
    "axis_distance": 50,
    "bars_per_width": 3,
    "bars_per_depth": 3,
    "ring_bars": 0,
    "corner_bar": 500,
    "face_bar": 200,
    "strength": 20,
    "yield_strength": 420,
    "modulus": 200_000,
}
STEEL = 4 * 500 + 4 * 200
BLOCK = {"crushing_strain": 0.003, "block_ratio": 0.85}
PARABOLA = {"crushing_strain": 0.0035, "peak_strain": 0.002, "steel_strain_limit": 0.005}


def solve(law, axial, moment=0, moment_y=0, **changes):
    arguments = {**SECTION, **law, "axial": axial, "moment": moment, "moment_y": moment_y, **changes}
    name = "block" if "block_ratio" in law else "parabola"
    return tuple(getattr(column, f"{name}_column_{part}")(**arguments) for part in ("ratio", "strain"))


def random_loads(count, seed):
    """Every sign, and sizes so unequal that most rays graze an axis or a plane."""
    random = np.random.default_rng(seed)
    signs = random.choice([-1, 0, 1], (3, count), p=[0.45, 0.1, 0.45])
    return signs * 10 ** random.uniform(-6, 0, (3, count)) * np.array([[3e6], [1e9], [1e9]])


both_laws = pytest.mark.parametrize("law", [BLOCK, PARABOLA], ids=["block", "parabola"])


def test_a_block_is_crushed_on_the_concrete_less_the_bars():
    ratio, strain = solve(BLOCK, 20 * (150_000 - STEEL) + 420 * STEEL)
    assert (ratio, strain) == (pytest.approx(1), pytest.approx(-0.003))


def test_a_parabola_is_crushed_on_the_gross_concrete_at_the_peak_strain():
    ratio, strain = solve(PARABOLA, 20 * 150_000 + 400 * STEEL)
    assert (ratio, strain) == (pytest.approx(1), pytest.approx(-0.002))


@both_laws
def test_in_tension_only_the_bars_count(law):
    ratio, strain = solve(law, -210 * STEEL)
    assert ratio == pytest.approx(0.5)
    assert strain >= 0.005 - 1e-12


def test_the_balanced_point_of_a_block():
    axis = 450 * 0.003 / (0.003 + 0.0021)
    concrete = 20 * 300 * 0.85 * axis
    top, middle, bottom = 1200 * (420 - 20), 400 * 600 * (axis - 250) / axis, -1200 * 420
    moment = concrete * (250 - 0.85 * axis / 2) + (top - bottom) * 200
    ratio, strain = solve(BLOCK, concrete + top + middle + bottom, moment)
    assert (ratio, strain) == (pytest.approx(1, rel=1e-4), pytest.approx(0.0021, rel=1e-3))


def test_a_parabola_with_both_materials_at_their_limits():
    # At 3.5 ‰ the parabola and rectangle fill 17/21 of the zone, with their centroid at 99/238 of it.
    axis = 450 * 3.5 / 8.5
    concrete = 17 / 21 * 20 * 300 * axis
    middle = 400 * 700 * (axis - 250) / axis
    ratio, strain = solve(PARABOLA, concrete + middle, concrete * (250 - 99 / 238 * axis) + 2 * 1200 * 420 * 200)
    assert (ratio, strain) == (pytest.approx(1, rel=1e-4), pytest.approx(0.005, rel=1e-3))


@both_laws
@pytest.mark.parametrize("shape", [{}, {"bars_per_width": 2, "bars_per_depth": 2}, {"ring_bars": 7, "width": 500}])
def test_every_ray_is_solved_whatever_its_size_and_signs(law, shape):
    axial, moment, moment_y = random_loads(600, seed=1)
    ratio, _ = solve(law, axial, moment, moment_y, **shape)
    assert np.isfinite(ratio).all()
    assert solve(law, 3 * axial, -3 * moment, -3 * moment_y, **shape)[0] == pytest.approx(3 * ratio, rel=1e-3)


@both_laws
def test_turning_the_section_changes_nothing(law):
    axial, moment, moment_y = random_loads(300, seed=2)
    upright = solve(law, axial, moment, moment_y, bars_per_depth=5)[0]
    turned = solve(law, axial, moment_y, moment, width=500, depth=300, bars_per_width=5)[0]
    assert turned == pytest.approx(upright, rel=1e-3)


@both_laws
def test_a_row_gives_the_same_alone_as_among_others(law):
    axial, moment, moment_y = random_loads(12, seed=3)
    per_depth, ring = np.arange(12) % 3 + 2, np.where(np.arange(12) % 4 == 0, 6, 0)
    together = solve(law, axial, moment, moment_y, bars_per_depth=per_depth, ring_bars=ring)[0]
    for row, expected in enumerate(together):
        alone = solve(law, axial[row], moment[row], moment_y[row], bars_per_depth=per_depth[row], ring_bars=ring[row])
        assert alone[0] == pytest.approx(expected, rel=1e-9)


@both_laws
def test_no_load_uses_nothing_and_no_steel_carries_no_bending(law):
    assert solve(law, 0)[0] == 0
    assert solve(law, 0, 10e6, corner_bar=0, face_bar=0)[0] > 100


@both_laws
@pytest.mark.parametrize(
    "fault",
    [{"axis_distance": 150}, {"width": 0}, {"bars_per_width": 1}, {"bars_per_depth": 2.5}, {"ring_bars": 2},
     {"bars_per_width": 1e9}, {"corner_bar": -1}, {"strength": 0}, {"moment_y": np.inf}],
    ids=str,
)  # fmt: skip
def test_a_senseless_section_has_no_answer(law, fault):
    assert np.isnan(solve(law, 1e6, 1e8, **fault)).all()


def test_a_search_that_is_cut_short_has_no_answer(monkeypatch):
    monkeypatch.setattr(column_ray, "_MOST_STEPS", 1)
    assert np.isnan(solve(BLOCK, 1.234e6, 1e8, 7e7)).all()


def reference_section(law, ring_bars):
    """The same section in concreteproperties."""
    pytest.importorskip("concreteproperties")
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import circular_section_by_area, rectangular_section

    if law is BLOCK:
        ultimate = profiles.RectangularStressBlock(20, alpha=1, gamma=0.85, ultimate_strain=0.003)
        steel = profiles.SteelElasticPlastic(420, 200_000, fracture_strain=1)
    else:
        ultimate = profiles.EurocodeParabolicUltimate(20, 0.002, ultimate_strain=0.0035, n=2, n_points=20)
        # Its bars displace concrete, so they get that concrete's stress back.
        strains = np.union1d(np.linspace(0, 0.002, 21), [-1, -0.0021, 0.0021, 1])
        share = np.clip(strains / 0.002, 0, 1)
        stresses = np.clip(200_000 * strains, -420, 420) + 20 * share * (2 - share)
        steel = profiles.SteelProfile(list(strains), list(stresses), 420, 200_000, fracture_strain=1)
    concrete = Concrete("concrete", 0, profiles.ConcreteLinear(30_000), "grey", ultimate, flexural_tensile_strength=0)
    bar = SteelBar("steel", 0, steel, "black")
    if ring_bars:
        outline = circular_section_by_area(np.pi * 250**2, n=64, material=concrete)
        bars = [(500, 200 * np.sin(turn), 200 * np.cos(turn)) for turn in 2 * np.pi * np.arange(ring_bars) / ring_bars]
    else:
        outline = rectangular_section(d=500, b=300, material=concrete).shift_section(-150, -250)
        bars = [(500 if x and y else 200, x, y) for x in (-100, 0, 100) for y in (-200, 0, 200) if x or y]
    for area, x, y in bars:
        outline = add_bar(outline, area, bar, x, y, n=8)
    return ConcreteSection(outline, moment_centroid=(0, 0))


def reference_failure(section, angle, axis_depth):
    from concreteproperties.results import UltimateBendingResults

    state = UltimateBendingResults(default_units=section.default_units, theta=np.radians(angle))
    state = section.calculate_ultimate_section_actions(axis_depth, state)
    return state.n, state.m_x, state.m_y


# concreteproperties always turns the plane of strain about the top, so the parabola is compared where the rules
# do too: with the neutral axis inside the section, and no limit to the steel's strain in reach.
@pytest.mark.parametrize(
    ("law", "axis_depths"), [(BLOCK, (40, 120, 250, 400, 600)), (PARABOLA, (90, 180, 290))], ids=["block", "parabola"]
)
def test_failure_loads_of_a_rectangle_agree_with_concreteproperties(law, axis_depths):
    section = reference_section(law, 0)
    loads = [reference_failure(section, angle, depth) for angle in (0, 20, 55, 90) for depth in axis_depths]
    unlimited = {} if law is BLOCK else {"steel_strain_limit": 0.05}
    assert solve(law, *np.transpose(loads), **unlimited)[0] == pytest.approx(1, abs=0.003)


@both_laws
def test_a_circle_is_never_stronger_than_in_concreteproperties_however_its_cage_is_turned(law):
    section = reference_section(law, 8)
    loads = [reference_failure(section, angle, depth) for depth in (190, 300, 450) for angle in (0, 11, 22.5)]
    ratios = solve(law, *np.transpose(loads), width=500, ring_bars=8)[0].reshape(3, 3)
    assert ratios.min(axis=1) == pytest.approx(1, abs=0.003)
    assert ratios.max() < 1.04
