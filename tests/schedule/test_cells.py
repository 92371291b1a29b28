import datetime
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from schedule.support import SERVICE, TF, column, problems

from checker.schedule.compound import section_sizes
from checker.schedule.numerals import parse_amount
from checker.schedule.reinforcement import parse_bars, parse_mat, parse_spaced
from checker.schedule.spelling import UnreadableError
from checker.units import parse_unit

seeded = settings(derandomize=True, deadline=None, max_examples=150, database=None)


def circle(diameter):
    return math.pi * diameter**2 / 4


@pytest.mark.parametrize(
    ("spelling", "factor"),
    [
        ("kN·m", 1e6),
        ("KN-m", 1e6),
        ("tm", 9.80665e6),
        ("Tonf-m", 9.80665e6),
        ("kgm", 9806.65),
        ("Kip-ft", 1.355818e6),
        ("kg/cm2", 0.0980665),
        ("psi", 0.00689476),
        ("cm²/m", 0.1),
    ],
)
def test_units(spelling, factor):
    assert parse_unit(spelling).factor == pytest.approx(factor, rel=1e-6)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["4,85", "1.250"], [4.85, 1250]),
        (["4.85", "1.250"], [4.85, 1.25]),
        (["4.85", "1,250"], [4.85, 1250]),
        (["1.234.567", "1,250"], [1234567, 1.25]),
        (["1 234,5", "−3", "1,5E+02"], [1234.5, -3, 150]),
        (["0,125", 3.1], [0.125, 3.1]),
        (["2 t", "2000 N"], [2 * TF / 1000, 2]),
        ([6.8e-31], [0]),
    ],
)
def test_a_column_settles_its_decimal_mark(cells, expected):
    assert column("shear", cells, "kN").values[""] / 1000 == pytest.approx(expected)


@pytest.mark.parametrize("cells", [["1.250"], ["1,250", 3.5], ["1.250", "4,85", "3.1"]])
def test_a_number_that_reads_two_ways_is_refused(cells):
    assert "could be" in problems(column("shear", cells, "kN"))[0]


def test_plain_makes_a_point_decimal():
    assert column("shear", ["1.250 kN"], plain=True).values[""][0] == 1250


@pytest.mark.parametrize(
    ("field", "cell", "unit", "cause"),
    [
        ("shear", "ver plano", "kN", "not a number"),
        ("shear", "NA", "kN", "not a number"),
        ("shear", "nan", "kN", "not a number"),
        ("shear", "1e999", "kN", "not a number"),
        ("shear", math.inf, "kN", "not a number"),
        ("shear", True, "kN", "not a number"),
        ("shear", "1,2,3", "kN", "not a number"),
        ("shear", "70 80", "kN", "not a number"),
        ("shear", "#REF!", "kN", "formula"),
        ("shear", "5 cm", "kN", "does not fit"),
        ("shear", 70.0, None, "unit is missing"),
        ("shear", "9" * 600, "kN", "longer than"),
        ("width", 300.5, "m", "not plausible"),
        ("depth", 500.0, "cm", "not plausible"),
        ("width", 200.0, None, "unit is missing"),
        ("width", -20.0, "cm", "greater than"),
        ("width", datetime.date(2024, 12, 30), "cm", "date"),
        ("legs", 2.5, None, "whole number"),
        ("position", "arriba", None, "one of"),
        ("concrete", "bueno", None, "known grade"),
        ("concrete", "ADN 420", None, "not plausible"),
    ],
)
def test_unreadable_cells_name_their_cause(field, cell, unit, cause):
    read = column(field, [cell], unit)
    assert cause in problems(read)[0]
    assert read.given[0] and np.isnan(read.values[""][0])


def test_blanks_are_not_given():
    read = column("shear", [None, "", " ", "—", math.nan, 0.0], "kN")
    assert read.given.tolist() == [False] * 5 + [True]
    assert not read.problems


def test_a_bare_size_takes_the_only_plausible_unit_and_says_so():
    notices = []
    assert column("depth", [0.5, 0.45], notices=notices).values[""].tolist() == [500, 450]
    assert [(notice.where, notice.message.en[-9:]) for notice in notices] == [("f B2", "read in m")]


@pytest.mark.parametrize(
    ("field", "cell", "strength"),
    [
        ("concrete", "H21", 21),
        ("concrete", "H210", 20.594),
        ("concrete", "F'C=210 KG/CM", 20.594),
        ("concrete", 280.0, 27.459),
        ("concrete", "20", 20),
        ("concrete", "4000Psi", 27.579),
        ("concrete", "6.00", 41.369),
        ("concrete", "HA-25/B/20/IIa", 25),
        ("concrete", "HA-35, Yc=1.5", 35),
        ("concrete", "Concrete, C30/37", 30),
        ("concrete", "AS3600:2018-40MPa", 40),
        ("concrete", "G25", 25),
        ("steel", "B 500 S, Ys=1.15", 500),
        ("steel", "ADN 420 S", 420),
        ("steel", 4200.0, 411.879),
        ("steel", "A630", 420),
        ("steel", "AEH-500", 500),
    ],
)
def test_grades(field, cell, strength):
    assert column(field, [cell]).values[""][0] == pytest.approx(strength, abs=1e-3)


def test_a_code_with_only_grades_takes_their_usual_equivalents():
    read = column("concrete", ["h 21", "210 kg/cm2", "H-99", "25 MPa", "H-2.1"], code=SERVICE)
    assert read.values[""][:2].tolist() == [21, 21]
    assert all("not a grade" in cause for cause in problems(read)[2:])


@pytest.mark.parametrize(
    ("text", "groups"),
    [
        ("2Ø16 + 1Ø12", [(2, 16), (1, 12)]),
        *((text, [(3, 16)]) for text in ("3 ø 16", "3 Fi 16", "3f16", "3T16", "3Y16", "3 HA16", "3∅16", "3%%c16")),
        *((text, [(3, 15.875)]) for text in ("3#5", "3-#5", "(3)-#5", "3 No.5", "3N5", "3 Nº 5", '3Ø5/8"', "3x5/8")),
        ("4#5 L=6.00", [(4, 15.875)]),
        ("5Ø20 (471)", [(5, 20)]),
        ('2Ø1"', [(2, 25.4)]),
        ('2Ø1 3/8"', [(2, 34.925)]),
    ],
)
def test_bars(text, groups):
    assert parse_bars(text, {})["area"] == pytest.approx(sum(count * circle(size) for count, size in groups))


def test_layers():
    for text in ("2Ø16+1Ø12 ++ 2Ø10", "2Ø16+1Ø12+2Ø10 (2ª capa)"):
        bars = parse_bars(text, {})
        assert [bars[name] for name in ("layers", "count", "outer_count", "outer_width", "smallest")] == [
            2,
            5,
            3,
            44,
            10,
        ]


@pytest.mark.parametrize(
    "text", ["6#6350", "2Ø12+", "2Ø12 y algo", "I1Ø10+D1Ø10", "Ø12", "12", "2Ø120", "3#12", "3N10"]
)
def test_half_understood_bars_are_refused(text):
    with pytest.raises(UnreadableError):
        parse_bars(text, {})


@pytest.mark.parametrize(
    ("text", "diameter", "spacing", "legs"),
    [
        ("est.Ø6 c/20cm", 6, 200, 0),
        ("Ø 6 c/ 12,5", 6, 125, 0),
        ("ø6 c/200", 6, 200, 0),
        ("Ø8 cada 15 cm", 8, 150, 0),
        ("Ø8 mm @ 15.0 cm (3.35 cm²/m)", 8, 150, 0),
        ("1eØ6/18 cm", 6, 180, 2),
        ("2eØ6/20", 6, 200, 4),
        ("Ø8 c/15 4r", 8, 150, 4),
        ("4L-T12@250", 12, 250, 4),
        ("R8-150", 8, 150, 0),
        ("E#3@0.10", 9.525, 100, 0),
        ("Fl. #3 c/.10", 9.525, 100, 0),
        ("10 E#3@12", 9.525, 120, 0),
        ("6 # 4 @12.3cm", 12.7, 123, 0),
        ("2#4@10", 12.7, 100, 0),
        ('#4@12"', 12.7, 304.8, 0),
        ("#4 @ 12 o.c.", 12.7, 304.8, 0),
        ('%%c 1/4": 1@.05, 4@.10, r@.25', 6.35, 250, 0),
        ("Ø3/8 1@5,10@10,R@20", 9.525, 200, 0),
        ("Ø8: todo @ .10", 8, 100, 0),
        ("Malla Q188", 6, 150, 0),
        ("ME 15×15 ø8", 8, 150, 0),
    ],
)
def test_spaced_steel(text, diameter, spacing, legs):
    spaced = parse_spaced(text, {})
    assert (spaced.size.diameter, spaced.spacing, spaced.legs) == (diameter, spacing, legs)


@pytest.mark.parametrize(
    "text", ["Ø8 c/50", "c/12,5", "1@5, 10@10, R@20", "Ø8: 1@5, 10@10", "r8-150+r6-500", "Ø8 c/0", "Ø8 c/15 aprox"]
)
def test_half_understood_stirrups_are_refused(text):
    with pytest.raises(UnreadableError):
        parse_spaced(text, {})


def test_a_millimetre_header_does_not_close_up_the_stirrups():
    assert column("stirrups", ["Ø8 c/20", "Ø8 c/50"], "mm").values["spacing"].tolist() == [200, 50]


def test_a_mat_is_counted_or_spaced():
    assert parse_mat('16Ø5/8"@ 0.15', {})["count"] == 16
    assert parse_mat("Ø12 c/15", {})["per_length"] == pytest.approx(circle(12) / 150)


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("V20/35 (+20%W)", ("20", "35")),
        ("C30X40H210", ("30", "40")),
        ("B230X450M20", ("230", "450")),
        (".30 x .50", (".30", ".50")),
        ("25×25 cm", ("25 cm", "25 cm")),
        ("Concrete-Rectangular Beam: 300 x 600mm", ("300 mm", "600mm")),
        ("b=20.0, h=27.9", ("20.0", "27.9")),
        ("Ø30.0", ("30.0",)),
    ],
)
def test_sections(text, sizes):
    assert section_sizes(text) == sizes


def test_feet_and_inches():
    assert column("span", ["7'-6 1/2\""]).values[""][0] == pytest.approx(90.5 * 25.4)


@seeded
@given(st.integers(-(10**11), 10**11), st.sampled_from([1, 2, 3, 4]), st.sampled_from(".,"), st.booleans())
def test_a_number_reads_back_as_it_was_written(units, decimals, mark, grouped):
    number = units / 10**decimals
    text = f"{number:{',' if grouped else ''}.{decimals}f}"
    text = text.translate(str.maketrans(".,", ",.")) if mark == "," else text
    assert parse_amount(text, mark) == (pytest.approx(number), None)
    try:
        unaided = parse_amount(text, None)[0]
    except UnreadableError:
        assert decimals == 3
    else:
        assert unaided == pytest.approx(number)


@seeded
@given(
    st.lists(st.tuples(st.integers(1, 30), st.sampled_from([6, 8, 10, 12, 16, 20, 25, 32])), min_size=1, max_size=4),
    st.sampled_from(["Ø", " ø ", "φ", " FI ", "T", "⌀"]),
    st.sampled_from(["+", " + "]),
)
def test_bars_add_up(groups, sign, plus):
    bars = parse_bars(plus.join(f"{count}{sign}{size}" for count, size in groups), {})
    assert bars["area"] == pytest.approx(sum(count * circle(size) for count, size in groups))
    assert bars["count"] == sum(count for count, _ in groups)


@seeded
@given(st.integers(8, 45), st.sampled_from([" c/", "@", " cada ", "/"]))
def test_a_spacing_is_the_same_in_any_unit(centimetres, word):
    for written in (centimetres, 10 * centimetres, centimetres / 100, f"{centimetres} cm"):
        assert parse_spaced(f"Ø8{word}{written}", {}).spacing == pytest.approx(10 * centimetres)


@seeded
@given(st.text(alphabet="0123456789 .,+-/@#Øøc\"'xeErN()²٣", max_size=14) | st.text(max_size=8))
def test_any_text_is_blank_a_finite_value_or_a_named_fault(text):
    for field, unit in (("shear", "kN"), ("concrete", None), ("top_bars", None), ("stirrups", None), ("support", None)):
        read = column(field, [text], unit)
        known = all(np.isfinite(values[0]) for values in read.values.values())
        assert known == (read.given[0] and read.problem[0] < 0)
