from toy import FIELDS, MANIFEST, STRESS, write_pack


def test_list_names_the_shipped_packs(cli):
    status, printed = cli("rules", "list")
    assert status == 0
    assert all(name in printed for name in ("cirsoc201_1982", "nsr98", "nsr10", "ce2021"))


def test_list_marks_an_unverified_clause(cli, toy_pack):
    assert "[17.10†] Shear stress" in cli("rules", "list", toy_pack)[1]


def test_show_prints_every_formula_that_a_check_rests_on(cli, toy_pack):
    printed = cli("rules", "show", "beam.stress", toy_pack)[1]
    assert "stress ≤ 1 MPa" in printed
    assert "|shear| / (width · depth)" in printed


def test_show_suggests_the_nearest_id(cli, toy_pack):
    status, printed = cli("rules", "show", "beam.stres", toy_pack)
    assert status == 2
    assert "beam.stress" in printed


def test_test_reports_a_wrong_example_with_its_line(cli, toy_pack):
    assert cli("rules", "test", toy_pack)[0] == 0
    write_pack(toy_pack, FIELDS, STRESS.replace("stress: 0.5 MPa", "stress: 0.51 MPa"))
    status, printed = cli("rules", "test", toy_pack)
    assert status == 1
    assert "rules1.yaml:16" in printed
    assert "expected 0.51 MPa, found 0.5 MPa" in printed


def test_an_inherited_example_that_an_office_alters_is_listed_but_does_not_fail(cli, tmp_path, toy_pack):
    change = "kind: beam\nquantities:\n  stress: {formula: 3 * abs(shear) / (width * depth)}"
    status, printed = cli(
        "rules", "test", write_pack(tmp_path / "office", change, manifest=MANIFEST + "extend: ../toy")
    )
    assert status == 0
    assert "inherited, altered" in printed
