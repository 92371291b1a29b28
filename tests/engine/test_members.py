"""Members of several rows, and assemblies."""

import numpy as np
import pytest
from toy import FIELDS, STRESS, beams, checked, line, rule, write_pack

import checker
from checker.engine import audit


def cases(*shears):
    return [{"case": f"c{number}", "shear [kN]": shear} for number, shear in enumerate(shears)]


@pytest.mark.parametrize(
    ("shears", "case", "verdict"),
    [((10, -90, 50), "c1", "PASS"), ((10, None, 90), "c1", "INCOMPLETE"), (("x", 120, 150, None), "c2", "FAIL")],
)
def test_the_worst_case_governs(tmp_path, shears, case, verdict):
    found = line(checked(tmp_path, [STRESS], *cases(*shears)), "beam.stress")
    assert (found.case, found.verdict) == (case, verdict)


def test_a_failure_does_not_hide_that_other_cases_are_unknown(tmp_path):
    assert "other cases" in line(checked(tmp_path, [STRESS], *cases(150, None)), "beam.stress").note


def test_no_capacity_at_all_governs_over_any_utilisation(tmp_path):
    result = checked(tmp_path, [rule("1 kN <= shear", unit="kN")], *cases(0.001, 0, 5))
    assert line(result).case == "c1"


def test_all_cases(tmp_path):
    result = checked(tmp_path, [STRESS], *cases(10, 150), all_cases=True)
    assert result.checks[["case", "verdict", "row"]].to_numpy().tolist() == [["c0", "PASS", 2], ["c1", "FAIL", 3]]
    assert result.members["utilisation"].tolist() == [1.5]


def test_a_member_is_its_level_and_name_wherever_its_rows_stand(tmp_path):
    result = checked(tmp_path, [STRESS], {"level": "1"}, {"level": "2"}, {"level": "1", "shear [kN]": 150})
    assert result.members[["level", "verdict"]].to_numpy().tolist() == [["1", "FAIL"], ["2", "PASS"]]


def test_only_and_skip(tmp_path):
    rules = [STRESS, rule("2 <= 1")]
    assert checked(tmp_path, rules, only="*.stress").checks["check"].tolist() == ["beam.stress"]
    assert checked(tmp_path, rules, skip="beam.it").exit_status == 0
    assert checked(tmp_path, rules, skip="*").exit_status == 3
    with pytest.raises(checker.CheckerError, match=r"beam\.stres'"):
        checked(tmp_path, rules, only=["beam.it", "beam.stres"])


def test_results_do_not_depend_on_how_many_rows_are_taken_at_a_time(tmp_path, monkeypatch):
    random = np.random.default_rng(1)
    rows = [{"member": f"V{random.integers(30)}", "shear [kN]": int(random.integers(150))} for _ in range(200)]
    rules = [STRESS, rule("shear <= member_max(shear) / 2", unit="kN")]
    whole = checked(tmp_path, rules, *rows).checks
    monkeypatch.setattr(audit, "ROWS_AT_A_TIME", 4)
    assert checked(tmp_path, rules, *rows).checks.equals(whole)


def across(tmp_path, formula, rows):
    result = checked(tmp_path, [rule(f"{formula} <= 1000 kN", unit="kN")], *rows, all_cases=True)
    return result.checks.sort_values("row")


def test_functions_across_rows_keep_to_their_member_or_case(tmp_path):
    rows = [*cases(10, 40), *cases(20, 30), {"member": "V2", "shear [kN]": 99}]
    assert across(tmp_path, "member_max(shear)", rows)["demand"].tolist() == [40, 40, 40, 40, 99]
    assert across(tmp_path, "case_min(shear)", rows)["demand"].tolist() == [10, 30, 10, 30, 99]


def test_a_bad_cell_reaches_the_rows_that_look_across_to_it(tmp_path):
    found = across(tmp_path, "member_max(shear)", cases(10, "x"))
    assert found["verdict"].tolist() == ["ERROR", "ERROR"]
    assert all("E3 'x'" in note for note in found["note"])


def test_diagram_max_against_a_fine_sampling(tmp_path):
    random = np.random.default_rng(2)
    rows, expected = [], []
    for member in range(6):
        stations = np.sort(random.choice(np.arange(0, 8, 0.25), member + 1, replace=False))
        heights = random.integers(-50, 200, member + 1)
        for index in random.permutation(member + 1):
            rows.append({"member": f"V{member}", "station [m]": stations[index], "shear [kN]": int(heights[index])})
            expected.append(np.interp(stations[index] + np.arange(-60, 61) / 100, stations, heights).max())
    assert across(tmp_path, "diagram_max(shear, station, 60 cm)", rows)["demand"].tolist() == pytest.approx(expected)


BRACKET = """
kind: bracket
title: {es: Ménsula, en: Bracket}
borrow: [{from: beam, only: [width, depth]}]
fields:
  load: {title: {es: Carga, en: Load}, unit: kN, force: code}
quantities:
  root_shear: {title: {es: Corte, en: Shear at the root}, formula: 2 * load, unit: kN, show: true}
parts:
  tip: {kind: beam, case: {es: punta, en: tip}, set: {shear: load}}
  root: {kind: beam, case: {es: raíz, en: root}, when: load > 30 kN, set: {shear: root_shear}}
"""


def test_an_assembly_hands_rows_to_its_parts(tmp_path):
    pack = write_pack(tmp_path / "toy", FIELDS, STRESS, BRACKET)
    table = beams({"load [kN]": 60}, {"member": "V2", "load [kN]": 20}, {"member": "V3"})
    table = table.drop(columns="shear [kN]").assign(kind="bracket")
    found = checker.check(table, pack, lang="en").checks
    assert found[["case", "verdict"]].to_numpy().tolist()[:2] == [["root", "FAIL"], ["tip", "PASS"]]
    assert found["utilisation"].tolist()[:2] == [1.2, 0.2]
    assert found["note"].tolist()[2] == "missing: Load (load)"
    every = checker.check(table, pack, lang="en", all_cases=True).checks
    assert every["member"].tolist() == ["V1", "V1", "V2", "V3", "V3"]
