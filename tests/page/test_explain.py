import pytest
from toy import FIELDS, STRESS, beams, rule, write_pack

BRANCHING = """
kind: beam
tables:
  factors: {title: {es: Factores, en: Factors}, evidence: code, columns: {ratio: 1, k: 1}, rows: [[1, 1], [3, 2]]}
quantities:
  slack: {title: {es: Holgura, en: Slack}, symbol: h-b, formula: depth - width, unit: cm}
  allowed:
    title: {es: Admisible, en: Allowed}
    symbol: V_a
    clause: 4.2
    formula: 2 kN/cm * slack if finish == "plain" and shear < 100 kN else 1 kN * interpolate(factors.k, depth / width)
    unit: kN
    scope: [{require: width <= 40 cm, else: {es: muy ancha, en: too wide}}]
"""


@pytest.fixture
def explain(tmp_path, cli):
    def run(rows, *arguments, rules=(STRESS,)):
        beams(*rows).to_csv(tmp_path / "b.csv", index=False)
        return cli("explain", tmp_path / "b.csv", *arguments, "--code", write_pack(tmp_path / "toy", FIELDS, *rules))

    return run


def test_a_step_goes_from_formula_to_numbers_to_result_and_back_to_the_cells(explain):
    status, printed = explain([{"shear [kN]": -150}], "V1")
    assert status == 0
    assert "|[Shear]| / ([Width] · [Depth]) = |-150 kN| / (20 cm · 50 cm) = 1.5 MPa" in printed
    assert "Width: 20 cm  ← b.csv C2 '20'" in printed
    assert "[17.10†] Shear stress (beam.stress)" in printed and "Evidence: unverified" in printed
    assert "FAIL: 1.5 > 1 MPa (1.50)" in printed


def test_it_speaks_spanish_in_the_schedules_units(cli, tmp_path, toy_pack):
    beams().drop(columns="shear [kN]").assign(**{"shear [kgf]": 2500}).to_csv(tmp_path / "b.csv", index=False)
    _, printed = cli("explain", tmp_path / "b.csv", "V1", "--code", toy_pack, "--lang", "es")
    assert "|2500 kgf| / (20 cm · 50 cm) = 2,5 kgf/cm²" in printed
    assert "CUMPLE: 2,5 ≤ 10,2 kgf/cm² (0,25)" in printed


def test_only_the_branch_taken_is_shown_with_the_facts_that_choose_it(explain):
    rules = (BRANCHING, rule("shear <= allowed", unit="kN"))
    _, printed = explain([{}], "V1", rules=rules)
    assert "V_a = 2 kN/cm · (h-b) = 2 kN/cm · 30 cm = 60 kN" in printed
    assert "since Finish: plain; [Shear] < 100 kN (50 kN < 100 kN)" in printed
    assert "assumed" in printed and "Factors" not in printed
    _, printed = explain([{"shear [kN]": 120}], "V1", rules=rules)
    assert "1 kN · interpolated('Factors': k, 50 cm / 20 cm)" in printed and "= 1.75 kN" in printed
    assert "since [Shear] ≥ 100 kN (120 kN ≥ 100 kN)" in printed and "Slack" not in printed


def test_an_unknown_value_shows_its_cause(explain):
    rules = (BRANCHING, rule("shear <= allowed", unit="kN"))
    _, printed = explain([{"width [cm]": 45}], "V1", rules=rules)
    assert "needs [Width] ≤ 40 cm (45 cm ≤ 40 cm): too wide" in printed
    _, printed = explain([{"shear [kN]": "much"}], "V1", rules=rules)
    assert "Shear: ?  ← b.csv E2 'much': " in printed and "depends on [Shear] < 100 kN (? < 100 kN)" in printed


def test_a_function_across_rows_is_not_given_one_rows_number(explain):
    rules = (rule("shear + member_max(shear) <= 1000 kN", unit="kN"),)
    _, printed = explain([{"case": "a"}, {"case": "b", "shear [kN]": 70}], "V1", "--case", "a", rules=rules)
    assert "= 50 kN + member's max([Shear]) = 120 kN" in printed


def test_the_worst_case_is_shown_unless_another_is_asked_for(explain):
    rows = [{"case": "wind"}, {"case": "quake", "shear [kN]": 80}]
    assert "0.8 ≤ 1 MPa" in explain(rows, "V1")[1]
    assert "0.5 ≤ 1 MPa" in explain(rows, "V1", "--case", "Wind")[1]
    status, printed = explain(rows, "V1", "--case", "snow")
    assert status == 2 and '"wind", "quake"' in printed


def test_checks_are_chosen_by_pattern(explain):
    rules = (STRESS, rule("width >= 15 cm", unit="cm"))
    _, printed = explain([{}], "V1", "--only", "*.it", rules=rules)
    assert "beam.it" in printed and "beam.stress" not in printed
    status, printed = explain([{}], "V1", "--only", "beam.tress", rules=rules)
    assert status == 2 and "beam.stress, beam.it" in printed


def test_a_narrow_failure_does_not_read_as_a_tie(explain):
    assert "FAIL: 1.00001 > 1 MPa" in explain([{"shear [kN]": 100.001}], "V1")[1]


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["V1"], 2, 'choose one with --level: "P1", "P2"'),
        (["V1", "--level", "P9"], 2, 'but on: "P1", "P2"'),
        (["V1", "--level", "p2"], 0, "P2 / V1"),
        (["P1/v1"], 0, "P1 / V1"),
        (["V20"], 2, "did you mean V201?"),
        (["column"], 2, "the schedule has: V1, V201"),
    ],
)
def test_the_member_is_found_or_the_choices_are_listed(explain, arguments, status, said):
    outcome = explain([{"level": "P1"}, {"level": "P2"}, {"level": "P2", "member": "V201"}], *arguments)
    assert outcome[0] == status and said in outcome[1]


def test_a_kind_that_the_pack_lacks_is_explained_as_such(explain):
    status, printed = explain([{"kind": "dome"}], "V1")
    assert status == 0 and "'dome' is not a kind of member" in printed
