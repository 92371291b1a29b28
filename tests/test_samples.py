"""The schedules in inputs/, which the README and the docs describe."""

from pathlib import Path

import pytest

import checker
from checker.language.loader import load_pack

INPUTS = Path(__file__).parent.parent / "inputs"


@pytest.mark.parametrize(
    ("schedule", "made_to_fail"),
    [
        ("cirsoc201_1982/edificio.xlsx", {"V105", "V202", "L203", "C4", "B4"}),
        ("nsr98/edificio.xlsx", {"V-203", "V-302", "C-1"}),
        ("nsr10/building.xlsx", {"V-203", "V-302", "C-1", "Z-C1"}),
        ("ce2021/vigas.xlsx", {"V2", "V5"}),
    ],
)
def test_a_sample_has_every_kind_and_passes_but_for_its_lessons(schedule, made_to_fail):
    members = checker.check(INPUTS / schedule).members
    others = members[members["verdict"] != "PASS"]
    assert dict(zip(others["member"], others["verdict"], strict=True)) == dict.fromkeys(made_to_fail, "FAIL")
    assert set(members["kind"]) == set(load_pack(schedule.partition("/")[0]).kinds)


@pytest.fixture(scope="module")
def published():
    return checker.check(INPUTS / "textbook/published_designs.xlsx").checks.set_index(["member", "check"])


@pytest.mark.parametrize(
    ("member", "check", "utilisation"),
    [
        ("Delaloye V1", "beam.stirrups", 0.48 / 0.283),
        ("Delaloye V1", "beam.torsion_spacing", 20 / (2 * (25 + 35) / 8)),
        ("Therán, at the face", "beam.flexure_torsion", 1.17),
        ("Perles 10.1", "footing.punching", 1.60),
        ("Perles 12", "slab.slenderness", 418 / 35 / 11.5),
    ],
)
def test_the_slips_in_published_designs_are_found(published, member, check, utilisation):
    assert published.loc[(member, check), "verdict"] == "FAIL"
    assert published.loc[(member, check), "utilisation"] == pytest.approx(utilisation, rel=0.005)
