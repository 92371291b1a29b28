import json

from toy import STRESS, checked, rule

from checker.review import remedies

STIRRUPS = rule("abs(shear) / (100 MPa * depth) <= 2 * stirrups.per_length", unit="cm2/m")


def would_pass(tmp_path, rules, *rows):
    checked(tmp_path, rules, *rows).save(tmp_path / "r.json")
    return [member["would_pass"] for member in json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))["members"]]


def test_reinforcement_is_changed_before_the_section(tmp_path):
    # 21 kN asks for 2.1 cm²/m a leg: Ø8 c/25 has 2.01, Ø6 c/12.5 has 2.26 in many more pieces, Ø8 c/20 has 2.51.
    rows = [{"stirrups": "Ø6 c/20", "shear [kN]": 21}, {"member": "V2", "stirrups": "Ø8 c/20", "shear [kN]": 21}]
    assert would_pass(tmp_path, [STRESS, STIRRUPS], *rows) == ["Stirrups Ø8 c/20", None]


def test_a_change_that_breaks_another_check_is_not_offered(tmp_path):
    rules = [STIRRUPS, rule("stirrups.diameter <= 6 mm", "beam.thin", unit="mm")]
    assert would_pass(tmp_path, rules, {"stirrups": "Ø6 c/20", "shear [kN]": 21}) == ["Stirrups Ø6 c/12.5"]


def test_legs_written_in_the_cell_are_kept_in_the_offer(tmp_path):
    assert would_pass(tmp_path, [STIRRUPS], {"stirrups": "Ø6 c/20 4 legs", "shear [kN]": 21}) == [
        "Stirrups Ø8 c/20 4 legs"
    ]


def test_a_change_that_a_later_one_makes_needless_is_dropped(tmp_path):
    # Ø6 c/20 has 1.41 cm²/m a leg; 15 kN asks for 1.5 in 50 cm of depth, and for 1.36 in 55.
    rules = [STIRRUPS, rule("depth >= 55 cm", "beam.deep", unit="cm")]
    assert would_pass(tmp_path, rules, {"stirrups": "Ø6 c/20", "shear [kN]": 15}) == ["Depth 55 cm"]


def test_every_case_must_be_mended(tmp_path):
    rows = [{"case": "a", "shear [kN]": 105}, {"case": "b", "shear [kN]": 119}]
    assert would_pass(tmp_path, [STRESS, rule("width <= 20 cm", unit="cm")], *rows) == ["Depth 60 cm"]


def test_each_zone_gets_its_own_stirrups(tmp_path):
    rows = [
        {"case": "end", "stirrups": "Ø6 c/20", "shear [kN]": 21},
        {"case": "mid", "stirrups": "Ø6 c/25", "shear [kN]": 5},
    ]
    assert would_pass(tmp_path, [STIRRUPS], *rows) == ["Stirrups Ø8 c/20 in place of Ø6 c/20"]


def test_a_partial_remedy_says_what_still_fails(tmp_path):
    (text,) = would_pass(tmp_path, [STRESS, rule("2 <= 1")], {"shear [kN]": 101})
    assert text.endswith("(only in part: still fails Rule)")


def test_nothing_is_offered_where_nothing_helps(tmp_path):
    assert would_pass(tmp_path, [STRESS], {"shear [kN]": 5000}) == [None]


def test_a_search_that_is_cut_short_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(remedies, "MOST_ROWS", 1)
    found = would_pass(tmp_path, [STRESS], {"shear [kN]": 101}, {"member": "V2", "shear [kN]": 109})
    assert found == [None, "Depth 55 cm"]
    assert "not sought for the 1" in (tmp_path / "r.json").read_text(encoding="utf-8")
