"""The closed forms against published design tables and against a section cut into fibres."""

from dataclasses import dataclass

import numpy as np
import pytest

from checker.mechanics import bending_block, bending_parabola

PARABOLA = {"peak_strain": 0.002, "crushing_strain": 0.0035, "steel_strain_limit": 0.005}
FACTORS = {"ductile_factor": 1.75, "brittle_factor": 2.1, "ductile_strain": 0.003}
BLOCK = {"block_ratio": 0.85, "crushing_strain": 0.003}
MODULUS = 210_000.0


def call(function, **arguments):
    return float(function(**{name: np.array([float(value)]) for name, value in arguments.items()})[0])


@dataclass
class Section:
    width: float = 1000
    web_width: float = 1000
    flange_depth: float = 0
    effective_depth: float = 1000
    tension_area: float = 0
    compression_area: float = 0
    compression_depth: float = 100
    strength: float = 14
    yield_strength: float = 420
    modulus: float = MODULUS

    @property
    def concrete(self):
        return {
            name: vars(self)[name] for name in ("width", "web_width", "flange_depth", "effective_depth", "strength")
        }

    def allowable(self, axial=0.0, offset=0.0):
        axis = call(bending_parabola.parabola_axis_depth, **vars(self), axial=axial, **PARABOLA, **FACTORS)
        factor = safety_factor(0.0035 * (self.effective_depth - axis) / max(axis, 1e-9))
        arguments = {"axis_depth": axis, "axial": factor * axial, "steel_offset": offset}
        return call(bending_parabola.parabola_capacity, **vars(self), **arguments, **PARABOLA) / factor

    def nominal(self, axial=0.0, offset=0.0):
        axis = call(bending_block.block_axis_depth, **vars(self), axial=axial, **BLOCK)
        return call(
            bending_block.block_capacity, **vars(self), axis_depth=axis, axial=axial, steel_offset=offset, **BLOCK
        )


def safety_factor(steel_strain):
    return np.interp(steel_strain, [0, 0.003], [2.1, 1.75])


def by_fibres(s, axial, offset, parabola):
    """The moment carried, from thin slices and plain bisection."""

    def state(axis):
        d = s.effective_depth
        curvature = min(0.0035 / axis, 0.005 / (d - axis)) if parabola else 0.003 / axis
        reach = axis if parabola else 0.85 * axis
        edges = np.union1d(np.linspace(0, reach, 300), [min(s.flange_depth, reach)])
        y = (edges[1:] + edges[:-1]) / 2
        stress = 1 - (1 - np.minimum(curvature * (axis - y) / 0.002, 1)) ** 2 if parabola else 1
        slices = s.strength * stress * np.where(y < s.flange_depth, s.width, s.web_width) * np.diff(edges)
        bars = np.array([s.compression_depth, d])
        bar_stress = np.clip(s.modulus * curvature * (axis - bars), -s.yield_strength, s.yield_strength)
        forces = np.append(slices, bar_stress * [s.compression_area, s.tension_area])
        factor = safety_factor(curvature * (d - axis)) if parabola else 1
        return forces.sum() / factor, forces @ (d - offset - np.append(y, bars)) / factor

    low, high = 1e-6, s.effective_depth
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if state(middle)[0] < axial else (low, middle)
    return state(low)[1]


def random_cases(count):
    rng = np.random.default_rng(201)
    for _ in range(count):
        web, d = rng.uniform(120, 600), rng.uniform(150, 1200)
        steel = web * d * 10 ** rng.uniform(-3, -1.3)
        section = Section(
            width=web * rng.choice([1, rng.uniform(1, 8)]),
            web_width=web,
            flange_depth=d * rng.uniform(0.08, 0.4),
            effective_depth=d,
            tension_area=steel,
            compression_area=steel * rng.choice([0, rng.uniform(0, 1)]),
            compression_depth=d * rng.uniform(0.04, 0.25),
            strength=rng.uniform(7, 30),
            yield_strength=rng.choice([220, 420, 500, 690]),
        )
        pull, push = 0.4 * steel * section.yield_strength, 0.25 * web * d * section.strength
        yield section, rng.choice([0, -rng.uniform(0, pull), rng.uniform(0, push)]), 0.45 * d


# Perles, Hormigón armado II, Tabla A1: m_s, ω, k_x, k_z.
TABLA_A1 = [
    (0.01, 0.018, 0.08, 0.97),
    (0.03, 0.055, 0.15, 0.95),
    (0.05, 0.094, 0.19, 0.93),
    (0.08, 0.154, 0.25, 0.91),
    (0.10, 0.197, 0.29, 0.89),
    (0.12, 0.241, 0.33, 0.87),
    (0.15, 0.313, 0.39, 0.84),
    (0.16, 0.339, 0.42, 0.83),
    (0.18, 0.395, 0.49, 0.80),
    (0.193, 0.436, 0.54, 0.78),
    (0.196, 0.458, 0.57, 0.76),
    (0.200, 0.491, 0.61, 0.75),
    (0.203, 0.515, 0.64, 0.74),
]
# Tabla A2, 420 steel: m_s, depth of the compression bars over h, ω of the tension and of the compression bars.
TABLA_A2 = [
    (0.20, 0.05, 0.448, 0.012),
    (0.25, 0.10, 0.546, 0.110),
    (0.30, 0.15, 0.656, 0.220),
    (0.29, 0.20, 0.647, 0.212),  # printed 0.677
    (0.35, 0.25, 0.802, 0.390),
    (0.40, 0.05, 0.817, 0.381),
    (0.40, 0.25, 0.918, 0.514),
]
UNIT_AREA, UNIT_MOMENT = 1000 * 1000 * 14 / 420, 1000 * 1000**2 * 14


@pytest.mark.parametrize(("m_s", "omega", "k_x", "k_z"), TABLA_A1)
def test_tabla_a1(m_s, omega, k_x, k_z):
    section = Section(tension_area=omega * UNIT_AREA)
    assert section.allowable() / UNIT_MOMENT == pytest.approx(m_s, abs=0.001)
    axis = call(bending_parabola.parabola_axis_depth, **vars(section), axial=0, **PARABOLA, **FACTORS)
    assert axis / 1000 == pytest.approx(k_x, abs=0.007)
    if m_s <= 0.193:
        moment = 1.75 * m_s * UNIT_MOMENT
        lever = call(
            bending_parabola.parabola_lever_arm, moment=moment, max_axis_depth=538.5, **section.concrete, **PARABOLA
        )
        assert lever / 1000 == pytest.approx(k_z, abs=0.006)
        assert 1.75 * m_s / (lever / 1000) == pytest.approx(omega, abs=0.0015)


@pytest.mark.parametrize(("m_s", "ratio", "omega", "omega_1"), TABLA_A2)
def test_tabla_a2(m_s, ratio, omega, omega_1):
    section = Section(tension_area=omega * UNIT_AREA, compression_area=omega_1 * UNIT_AREA)
    section.compression_depth = 1000 * ratio
    assert section.allowable() / UNIT_MOMENT == pytest.approx(m_s, abs=0.0006)


def test_the_tables_limit_for_single_reinforcement():
    moment = call(bending_parabola.parabola_moment, axis_depth=3500 / 6.5, **Section().concrete, **PARABOLA)
    assert moment / 1.75 / UNIT_MOMENT == pytest.approx(0.193, abs=0.0005)


@pytest.mark.parametrize(("parabola", "tolerance"), [(True, 0.002), (False, 1e-5)])
def test_capacity_agrees_with_fibres(parabola, tolerance):
    for section, axial, offset in random_cases(120):
        found = section.allowable(axial, offset) if parabola else section.nominal(axial, offset)
        assert found == pytest.approx(by_fibres(section, axial, offset, parabola), rel=tolerance)


def test_the_steel_needed_carries_the_moment():
    for section, axial, offset in random_cases(120):
        section.compression_area, section.yield_strength = 0, 420
        limit = 0.5 * section.effective_depth
        if call(bending_block.block_axis_depth, **vars(section), axial=axial, **BLOCK) < limit:
            forces = {"moment": by_fibres(section, axial, offset, False), "axial": axial, "steel_offset": offset}
            rest = {"compression_depth": 40, "max_axis_depth": limit, "block_ratio": 0.85, "yield_strength": 420}
            needed = call(bending_block.block_steel_needed, **forces, **section.concrete, **rest)
            assert needed == pytest.approx(section.tension_area, rel=1e-4)


def test_compression_bars_take_what_the_block_cannot():
    # The block of 400 mm gives 5600 kN at 800 mm; the other 900 kN·m are a couple of 1000 kN at 900 mm.
    rest = {"compression_depth": 100, "max_axis_depth": 500, "block_ratio": 0.8, "yield_strength": 400}
    needed = call(
        bending_block.block_steel_needed, moment=5380e6, axial=0, steel_offset=0, **Section().concrete, **rest
    )
    assert needed == pytest.approx(6600e3 / 400)


def test_the_lever_arm_of_a_flanged_section_gives_the_steel_that_carries_the_moment():
    for section, _, _ in random_cases(120):
        section.compression_area, section.yield_strength = 0, 420
        limit = section.effective_depth * 3.5 / 6.5
        if call(bending_parabola.parabola_axis_depth, **vars(section), axial=0, **PARABOLA, **FACTORS) < limit:
            moment = 1.75 * by_fibres(section, 0, 0, True)
            lever = call(
                bending_parabola.parabola_lever_arm, moment=moment, max_axis_depth=limit, **section.concrete, **PARABOLA
            )
            assert moment / lever == pytest.approx(section.tension_area * 420, rel=0.002)


def test_a_section_wholly_in_tension_follows_the_lever_rule():
    # 420 kN in the tension bars and 280 kN in the others, each 450 mm from the centroid.
    section = Section(tension_area=1000, compression_area=1000)
    assert section.allowable(-400e3, 450) == pytest.approx((420e3 - 280e3) * 450 / 1.75, rel=1e-6)


@pytest.mark.parametrize("capacity", [Section.allowable, Section.nominal])
def test_forces_that_bending_cannot_take(capacity):
    assert capacity(Section(tension_area=5000), -2200e3, 450) < 0
    assert capacity(Section(), -1e3, 450) < 0
    assert capacity(Section()) == pytest.approx(0, abs=1)
    assert np.isnan(capacity(Section(tension_area=5000, compression_area=5000), 12e6, 450))
