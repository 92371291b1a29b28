"""A broken pack is refused with file, line and cause."""

import pytest
from toy import FIELDS, MANIFEST, STRESS, beams, checked, line, rule, write_pack

import checker
from checker.errors import PackError
from checker.language.loader import load_pack


def quantity(formula, name="x", unit=""):
    return (
        f"kind: beam\nquantities:\n  {name}:\n    title: {{es: X, en: X}}\n    formula: {formula}\n    unit: {unit}\n"
    )


def refusal(tmp_path, *rule_files, **options):
    with pytest.raises(PackError) as caught:
        load_pack(write_pack(tmp_path / "toy", FIELDS, *rule_files, **options))
    assert caught.value.text.es != caught.value.text.en
    return str(caught.value)


@pytest.mark.parametrize(
    ("text", "line_number", "cause"),
    [
        (rule("shear <= 1 MPa", unit="kN"), 7, "a stress where a force"),
        (rule("shear <= 100", unit="kN"), 7, "a pure number where a force"),
        (rule("shear <= 1 kN", unit="MPa"), 7, "unit"),
        (rule("shaer <= 1 kN", unit="kN"), 7, "shear"),
        (rule("shear < 1 kN", unit="kN"), 7, "a <= b"),
        (rule("shear <= 1 parsec", unit="kN"), 7, "parsec"),
        (rule("1 <= 2", when='finish == "smooth"'), 8, "smooth"),
        (rule("1 <= 2", when="width"), 8, "condition"),
        (rule("1 <= 2", or_else="beam.other"), 8, "beam.other"),
        (rule("1 <= 2", wen="true"), 8, "wen"),
        (rule("1 <= 2", evidence="surely"), 6, "evidence"),
        (rule("1 <= 2") + "    clause: 2\n", 8, "clause"),
        (rule("stirrups <= 2"), 7, "stirrups.area"),
        (quantity("x + 1"), 5, "circular"),
        (quantity("sqrt(width)", unit="cm"), 5, "unit"),
        (quantity("1", name="width"), 3, "already a field"),
        ("kind: beam\nchecks: [\n", 3, "malformed"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, text, line_number, cause):
    message = refusal(tmp_path, text)
    assert f"rules1.yaml:{line_number}:" in message
    assert cause in message


@pytest.mark.parametrize(
    "formula",
    [
        "open(width)",
        '__import__("os")',
        "width.__class__",
        "(lambda: 1)()",
        "[1 for x in (1, 2)]",
        "width[0]",
        "2 ^ 3",
        "1 # + 5",
        "(x := 1)",
        "-" * 1900 + "1",
        "(" * 500 + "1" + ")" * 500,
    ],
    ids=lambda formula: formula[:20],
)
def test_a_formula_holds_nothing_but_the_language(tmp_path, formula):
    assert "rules1.yaml:5:" in refusal(tmp_path, quantity(f"'{formula}'"))


def test_yaml_tags_build_no_objects(tmp_path):
    made = tmp_path / "made"
    assert "rules1.yaml" in refusal(
        tmp_path, f'kind: beam\nchecks: !!python/object/apply:os.mkdir ["{made.as_posix()}"]'
    )
    assert not made.exists()


def test_one_name_in_two_files_is_refused(tmp_path):
    assert "already defined" in refusal(tmp_path, STRESS, STRESS)


def test_a_later_format_asks_for_a_newer_program(tmp_path):
    assert "update" in refusal(tmp_path, manifest=MANIFEST.replace("format: 1", "format: 2"))


def test_a_pack_cannot_extend_itself(tmp_path):
    assert "extends itself" in refusal(tmp_path, manifest=MANIFEST + "extend: ../toy")


def test_an_unknown_pack_lists_the_shipped_ones():
    with pytest.raises(PackError, match="cirsoc201_1982"):
        load_pack("cirsoc")


def test_a_clause_number_stays_as_written(tmp_path):
    assert line(checked(tmp_path, [STRESS]), "beam.stress").clause == "17.10"


def test_an_extension_replaces_only_the_keys_that_it_gives(tmp_path, toy_pack):
    change = "kind: beam\nquantities:\n  stress: {formula: 2 * abs(shear) / (width * depth)}"
    office = write_pack(tmp_path / "office", change, manifest=MANIFEST + "extend: ../toy")
    found = line(checker.check(beams(), office, lang="en"), "beam.stress")
    assert (found.demand, found.clause, found.code) == (1.0, "17.10", "office")
    assert line(checker.check(beams(), toy_pack), "beam.stress").demand == 0.5


def test_a_new_clause_number_needs_its_own_evidence(tmp_path, toy_pack):
    change = "kind: beam\nchecks:\n  beam.stress: {clause: 18}"
    with pytest.raises(PackError, match="evidence"):
        load_pack(write_pack(tmp_path / "office", change, manifest=MANIFEST + "extend: ../toy"))


def test_the_hash_follows_the_files(toy_pack):
    before = load_pack(toy_pack).sha256
    write_pack(toy_pack, FIELDS, STRESS.replace("1 MPa", "2 MPa"))
    assert load_pack(toy_pack).sha256 != before
