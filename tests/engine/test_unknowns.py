"""How blank, unreadable and out-of-range values travel through formulas."""

import pytest
from toy import STRESS, checked, line, rule

TABLE = """
tables:
  factors:
    title: {es: Factores, en: Factors}
    evidence: code
    columns: {size: cm, factor: 1}
    rows: [[10, 1], [30, 2], [50, 6]]
"""


def demand(tmp_path, formula, *changes):
    return line(checked(tmp_path, [STRESS, TABLE, rule(f"({formula}) <= 100")], *changes))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1 if width > 0 else station / 1 m", 1),
        ("1 if width < 0 and station > 0 else 2", 2),
        ("1 if station > 0 and width < 0 else 2", 2),
        ("1 if station > 0 or width > 0 else 2", 1),
        ("1 if not given(station) else 2", 1),
        ('1 if finish in ("plain", "rough") else 2', 1),
        ("1 if 10 cm < width <= 200 mm else 2", 1),
        ("interpolate(factors.factor, width)", 1.5),
        ("step(factors.factor, width)", 2),
        ("step(factors.factor, depth)", 6),
        ("lookup(factors.factor, depth)", 6),
        ("floor(0.3 / 0.1) + ceil(0.1 * 3 / 0.3)", 4),
        ("sin(30 deg) + 3.5 ‰ + 2 %", 0.5235),
        ("sqrt(width * depth * 10) / 1 m", 1),
    ],
)
def test_known(tmp_path, formula, expected):
    assert demand(tmp_path, formula).demand == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("0 * station / 1 m", "missing: Station (station)"),
        ("min(1, station / 1 m)", "station"),
        ("1 ** (station / 1 m)", "station"),
        ("1 if station > 0 else 1", "station"),
        ("1 if station != 0 and width > 0 else 2", "station"),
        ("1 if not station > 0 else 2", "station"),
        ("min(1, 1 / (width / 20 cm - 1))", "division by zero"),
        ("sqrt(1 - depth / width)", "root of a negative"),
        ("interpolate(factors.factor, 2 * depth)", "outside the table 'Factors'"),
        ("step(factors.factor, 2 * depth)", "outside the table"),
        ("lookup(factors.factor, width)", "outside the table"),
    ],
)
def test_unknown(tmp_path, formula, reason):
    found = demand(tmp_path, formula)
    assert found.verdict == "INCOMPLETE"
    assert reason in found.note


def test_each_row_answers_only_for_the_branch_that_it_takes(tmp_path):
    rules = [STRESS, rule('(station / 1 m if finish == "rough" else stirrups.spacing / 1 m) <= 1')]
    result = checked(tmp_path, rules, {"finish": "rough"}, {"member": "V2"}, {"member": "V3", "stirrups": "Ø6 c/20"})
    notes = result.checks[result.checks["check"] == "beam.it"]["note"].tolist()
    assert notes == ["missing: Station (station)", "missing: Stirrups (stirrups)", ""]


def test_a_bad_cell_costs_only_the_checks_that_need_it(tmp_path):
    result = checked(tmp_path, [STRESS, rule("width >= 15 cm", unit="cm")], {"depth [cm]": "alta"})
    assert line(result).verdict == "PASS"
    assert "D2 'alta'" in line(result, "beam.stress").note


def test_a_bad_cell_is_not_replaced_by_the_default(tmp_path):
    assert demand(tmp_path, "torsion / 1 kN·m", {"torsion [kN·m]": "#REF!"}).verdict == "ERROR"


def test_an_impossible_section_names_its_cells(tmp_path):
    guard = "[{require: width < depth, else: {es: chata, en: too flat}}]"
    found = line(checked(tmp_path, [STRESS, rule("1 <= 2", valid=guard)], {"width [cm]": 60}))
    assert found.verdict == "ERROR"
    assert all(piece in found.note for piece in ("C2 '60'", "D2 '50'", "too flat"))


@pytest.mark.parametrize(("key", "verdict"), [("valid", "PASS"), ("scope", "INCOMPLETE")])
def test_a_guard_that_cannot_be_evaluated(tmp_path, key, verdict):
    guard = "[{require: station > 0, else: {es: a, en: b}}]"
    assert line(checked(tmp_path, [STRESS, rule("1 <= 2", **{key: guard})])).verdict == verdict


def test_a_force_that_no_rule_reads_keeps_the_member_from_passing(tmp_path):
    result = checked(tmp_path, [STRESS], {"torsion [kN·m]": 3}, {"member": "V2", "torsion [kN·m]": 0})
    assert result.members["verdict"].tolist() == ["INCOMPLETE", "PASS"]
    assert "Torsion" in line(result, "schedule.unchecked_force").note


def test_a_bad_cell_that_no_rule_reads_is_still_reported(tmp_path):
    result = checked(tmp_path, [STRESS], {"stirrups": "ver plano"})
    assert line(result, "schedule.unreadable_cell").verdict == "ERROR"
