import sys
import threading

import pytest
from toy import STRESS, checked, line, rule

from checker.engine.verdicts import PATTERNS, Facts, Verdict, decide_builtin, durable_decider

EVERY_PATTERN = [Facts.of_pattern(pattern) for pattern in range(PATTERNS)]


@pytest.mark.skipif(sys.platform == "win32" or sys.version_info >= (3, 13), reason="durable-rules does not run here")
def test_both_deciders_agree_on_every_pattern_that_any_pack_can_give():
    threads = threading.active_count()
    decide_durable = durable_decider()
    assert [decide_durable(facts) for facts in EVERY_PATTERN] == [decide_builtin(facts) for facts in EVERY_PATTERN]
    assert threading.active_count() == threads


def test_nothing_passes_unless_it_or_its_alternative_is_known_to_hold():
    passing = [facts for facts in EVERY_PATTERN if decide_builtin(facts) == Verdict.PASS]
    assert passing
    assert all((facts.known and facts.holds) or facts.alternative_holds for facts in passing)


@pytest.mark.parametrize(
    ("shear", "verdict", "status"),
    [(50, "PASS", 0), (100, "PASS", 0), (100.001, "FAIL", 1), (None, "INCOMPLETE", 3), ("ver plano", "ERROR", 3)],
)
def test_verdict_and_exit_status(tmp_path, shear, verdict, status):
    result = checked(tmp_path, [STRESS], {"shear [kN]": shear})
    assert (line(result, "beam.stress").verdict, result.exit_status) == (verdict, status)
    assert result.members["verdict"].tolist() == [verdict]


def test_float_noise_passes(tmp_path):
    assert line(checked(tmp_path, [STRESS, rule("0.1 + 0.2 <= 0.3")])).verdict == "PASS"


def test_a_minimum_puts_what_the_code_asks_as_the_demand(tmp_path):
    found = line(checked(tmp_path, [STRESS, rule("width >= 15 cm", unit="cm")]))
    assert (found.demand, found.limit, found.unit, found.utilisation) == (15, 20, "cm", 0.75)


def test_a_limit_of_zero_has_no_utilisation(tmp_path):
    found = line(checked(tmp_path, [rule("shear <= 0", unit="kN")]))
    assert found.verdict == "FAIL"
    assert found.utilisation != found.utilisation


def test_advice_warns_and_does_not_fail_the_run(tmp_path):
    result = checked(tmp_path, [STRESS, rule("2 <= 1", severity="advice")])
    assert (line(result).verdict, result.exit_status) == ("WARN", 0)


def test_not_applicable_says_why(tmp_path):
    result = checked(
        tmp_path, [STRESS, rule("2 <= 1", when="torsion != 0", not_applicable="{es: sin, en: no torsion}")]
    )
    assert (line(result).verdict, line(result).note) == ("N/A", "no torsion")


def test_unknown_applicability_is_not_taken_for_not_applicable(tmp_path):
    assert line(checked(tmp_path, [STRESS, rule("1 <= 2", when="station > 1 m")])).verdict == "INCOMPLETE"


def test_a_member_to_which_nothing_applies_is_incomplete(tmp_path):
    result = checked(tmp_path, [rule("shear <= 1 kN", unit="kN", when="false")])
    assert result.members["verdict"].tolist() == ["INCOMPLETE"]


@pytest.mark.parametrize(
    ("other", "keys", "verdict"),
    [
        ("1 <= 2", {}, "PASS"),
        ("2 <= 1", {}, "FAIL"),
        ("1 <= 2", {"when": "false"}, "FAIL"),
        ("station / 1 m <= 2", {}, "INCOMPLETE"),
        ("1 <= 2", {"when": "station > 0"}, "INCOMPLETE"),
    ],
)
def test_or_else(tmp_path, other, keys, verdict):
    rules = [STRESS, rule("3 <= 1", or_else="beam.other"), rule(other, "beam.other", **keys)]
    assert line(checked(tmp_path, rules)).verdict == verdict


def test_a_note_shows_values_in_the_schedules_units(tmp_path):
    rules = [STRESS, rule("2 <= 1", note='{es: "es {stress}", en: "it is {stress}"}')]
    result = checked(tmp_path, rules, {"shear [kN]": "5 tf"})
    assert line(result).note in ("it is 0.4903 MPa", "it is 5 kgf/cm²")
