"""What users stored with a release must open whole. The files beside this one are never written again."""

import shutil
from pathlib import Path

import pytest

import checker


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(Path(__file__).parent / "1", tmp_path / "1")


@pytest.mark.parametrize("schedule", ["vigas.csv", "live.xlsx"])
def test_a_schedule_with_its_settings_and_pack(stored, schedule):
    checks = checker.check(stored / schedule).checks.set_index(["check", "member"])
    assert checks.loc["beam.office_width", "utilisation"].tolist() == pytest.approx([15 / 20, 25 / 20])
    assert checks.loc["beam.flexure", "demand"].tolist() == pytest.approx([40.5, 38])
    assert checks.loc["beam.flexure", "verdict"].tolist() == ["PASS", "PASS"]


def test_a_packs_examples(stored, cli):
    assert cli("rules", "test", stored / "pack")[0] == 0


def test_an_acceptance_still_holds(stored):
    result = checker.check(stored / "vigas.csv", review=stored / "review.xlsx", only="beam.office_width")
    assert result.exit_status == 0
    assert result.checks.set_index("member").loc["V2", ["verdict", "reason"]].tolist() == ["FAIL", "Viga revestida"]


def test_results_can_be_compared_with_a_later_revision(stored, cli):
    schedule = stored / "vigas.csv"
    schedule.write_text(schedule.read_text("utf-8").replace("V2;20", "V2;25"), "utf-8")
    cli("diff", stored / "results.json", schedule, "-o", stored / "changes.csv")
    changes = (stored / "changes.csv").read_text("utf-8").splitlines()
    assert ["beam.office_width" in line for line in changes if line.startswith("mended")] == [True]
