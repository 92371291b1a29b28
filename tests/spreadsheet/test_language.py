"""Each thing that the rule language can say, as formulas in LibreOffice, whether or not a shipped pack says it."""

import random
from collections import Counter

import numpy as np
import openpyxl
import pytest
from spreadsheet.editing import differences, edit, random_edits
from spreadsheet.libreoffice import locale, needs_libreoffice, recalculated, run_basic
from spreadsheet.sheets import BARS, change, keyed, live_of
from toy import FIELDS, STRESS, beams, rule, write_pack

import checker
from checker.mechanics import registry
from checker.reports.live.book import write_live
from checker.schedule.read import read_schedule
from checker.text import Text

pytestmark = needs_libreoffice

TABLES = """
tables:
  steps:
    title: {es: Escalones, en: Steps}
    evidence: code
    columns: {size: cm, factor: 1}
    rows: [[15, 0.5], [20, 0.9], [25, 1.4], [30, 0.7]]
  finishes:
    title: {es: Acabados, en: Finishes}
    evidence: code
    columns: {finish: word, factor: 1}
    rows: [[rough, 0.8], [plain, 1.1]]
"""
GUARDED = """
kind: beam
quantities:
  aspect:
    title: {es: Esbeltez, en: Aspect}
    formula: depth / width
    unit: "%"
    valid: [{require: aspect > 1.5 or abs(shear) < 40 kN, else: {es: imposible, en: impossible}}]
    scope: [{require: aspect < 3 and stirrups.spacing > 0, else: {es: fuera, en: outside}}]
  look: {title: {es: Aspecto, en: Look}, formula: 'finish if width > 20 cm else "plain"'}
"""
RULES = {
    "lookup": {"require": "lookup(steps.factor, width) <= 1"},
    "step": {"require": "step(steps.factor, width) <= 1"},
    "interpolate": {"require": "interpolate(steps.factor, width) <= 1"},
    "words": {"require": "lookup(finishes.factor, look) <= 1", "when": 'look != "plain" or width < 18 cm'},
    "guarded": {"require": "aspect <= 2.4", "severity": "advice"},
    "roots": {"require": "sqrt(shear / 50 kN) + (torsion / 9 kN·m)**(1/3) - (-aspect)**2 / 9 <= 1"},
    "division": {"require": "1 kN·m / torsion <= 1", "when": "not (shear > 60 kN and station == 2 m)"},
    "angles": {"require": "sin(aspect) + cos(aspect) * tan(0.3) + asin(aspect - 2) + acos(0.1) + atan(aspect) <= 3"},
    "whole": {"require": "floor(shear / 10 kN) - ceil(-width / 5 cm) + ln(exp(width / depth)) <= 9.4"},
    "equal": {"require": "width >= 0.1 m + 0.1 m", "unit": "cm"},
    "no_limit": {"require": "shear <= torsion / 1 m", "unit": "kN"},
    "either": {"require": "width >= 25 cm", "unit": "cm", "or_else": "[beam.guarded, beam.spacing]"},
    "member": {"require": "member_max(shear) - member_min(shear) <= 60 kN", "unit": "kN"},
    "case": {"require": "case_max(shear) + case_min(shear) <= 90 kN", "unit": "kN"},
    "diagram": {"require": "diagram_max(shear, station, 2 * depth) <= 50 kN", "unit": "kN"},
    "traced": {"require": "toy_traced(a=width, b=depth) <= 50 cm", "unit": "cm"},
    "stored": {"require": "toy_stored(a=width, b=depth) <= 35 cm", "unit": "cm", "when": "shear > 0"},
}


@pytest.fixture
def pack(tmp_path, monkeypatch):
    registry.all_mechanics()
    for name, closed_form, function in (
        ("toy_traced", True, lambda a, b: np.where((a > 160) & ~(b > 650), np.hypot(a, np.clip(b, 0, 480)), np.nan)),
        ("toy_stored", False, lambda a, b: np.median([a, b], axis=0)),
    ):
        function.__name__ = name
        monkeypatch.setitem(registry.all_mechanics(), name, None)  # so that it is taken out again
        takes = {"a": "mm", "b": "mm"}
        registry.mechanic(title=Text.same(name), takes=takes, gives="mm", closed_form=closed_form)(function)
    rules = [rule(name=f"beam.{name}", **keys) for name, keys in RULES.items()]
    return write_pack(tmp_path / "toy", FIELDS, STRESS, BARS, TABLES, GUARDED, *rules)


def test_the_whole_language_agrees_with_the_engine(tmp_path, pack):
    chance = random.Random(7)
    rows = [
        {
            # Names that differ only in case, or that look like patterns, are different members.
            "member": f"{chance.choice(['V', 'v', 'V*'])}{row // 12}",
            "case": chance.choice("AB"),
            "width [cm]": chance.choice([12, 15, 18, 20, 20, 25, 30, 32]),
            "depth [cm]": chance.choice([35, 40, 50, 70]),
            "shear [kN]": chance.randint(-20, 90),
            "torsion [kN·m]": chance.choice([None, 0, 4, -2]),
            "station [m]": chance.choice([0, 0.5, 1.25, 2, 3.5]),
            "finish": chance.choice([None, "plain", "rough"]),
            "stirrups": chance.choice(["Ø6 c/20", "Ø8 c/30 (4 ramas)", "#3 c/10", "0"]),
            "bars": chance.choice(["2Ø10+2Ø12", "3#7++2#5", "2Ø8", "0"]),
            "mat": chance.choice(["Ø10 c/15", "6Ø8+1Ø10", "0"]),
        }
        for row in range(240)
    ]
    (table,) = write_live(read_schedule(beams(*rows), code=pack), tmp_path / "live.xlsx", "es")
    edits = random_edits(table, chance)
    edit(tmp_path / "live.xlsx", tmp_path / "edited.xlsx", [table], [edits])

    shown, tally = recalculated(tmp_path / "edited.xlsx", locale("es-CO"))["Viga"], Counter()
    (block,) = read_schedule(tmp_path / "edited.xlsx", code=pack).blocks

    assert differences(table, shown, block, {row for row, _ in edits}, tally) == []
    assert set(tally) == {"CUMPLE", "NO CUMPLE", "AVISO", "INCOMPLETO", "ERROR", "NO APLICA", "RECALCULAR"}
    assert [live.check.id for live in table.model.checks if live.stored] == ["beam.stored"]


def test_a_stored_value_lapses_only_with_its_own_inputs(tmp_path, pack, cli):
    live = live_of(cli, tmp_path, pack, *({"member": f"V{number}", "depth [cm]": 40} for number in range(4)))
    for row, cells in enumerate([{"shear [kN]": 70}, {"width [cm]": 21}, {"width [cm]": 21, "shear [kN]": 0}]):
        change(live, cells, row)
    column = keyed(openpyxl.load_workbook(live)["Beam"])["» beam.stored"] - 1

    assert [row[column] for row in recalculated(live)["Beam"][4:9]] == ["PASS", "RUN AGAIN", "N/A", "PASS", ""]
    cli("workbook", live, "--code", pack, "-o", tmp_path / "again.xlsx")
    again = openpyxl.load_workbook(tmp_path / "again.xlsx", data_only=True)["Beam"]
    assert [cell.value for cell in again[6][column - 1 : column + 1]] == [pytest.approx(30.5 / 35), "PASS"]


# Types in the open workbook, so that only what depends on an edit is calculated again, and adds a row.
TYPING = """
Sub Drive
    Dim filter As New com.sun.star.beans.PropertyValue
    On Error GoTo Finish
    book = StarDesktop.loadComponentFromURL("{book}", "_blank", 0, Array())
    sheet = book.Sheets.getByName("Beam")
    sheet.getCellRangeByName("J5").setValue(125)
    sheet.getCellRangeByName("H6").setString("20")
    sheet.getCellRangeByName("I7").setString(" ")
    sheet.Rows.insertByIndex(38, 1)
    sheet.copyRange(sheet.getCellByPosition(0, 38).CellAddress, sheet.Rows.getByIndex(7).RangeAddress)
    sheet.getCellRangeByName("J39").setValue(80)
    sheet.getCellRangeByName("B60").setString("V9")
    sheet.getCellRangeByName("H60").setValue(20)
    filter.Name = "FilterName"
    filter.Value = "Calc MS Excel 2007 XML"
    book.storeToURL("{saved}", Array(filter))
Finish:
    book.close(True)
End Sub
"""


def test_typing_changes_verdicts_and_counts_at_once(tmp_path, cli):
    pack = write_pack(tmp_path / "toy", FIELDS, STRESS, rule("member_max(stress) <= 2 MPa", unit="MPa"))
    live, path = live_of(cli, tmp_path, pack, *({"member": f"V{n}"} for n in range(4))), tmp_path / "saved.xlsx"

    run_basic(tmp_path / "profile", TYPING.format(book=live.as_uri(), saved=path.as_uri()))

    saved = openpyxl.load_workbook(path, data_only=True)
    assert [[cell.value or None for cell in row[3:7]] for row in saved["Beam"][5:8]] == [
        ["FAIL", 1.25, "17.10†", "Shear stress"],
        ["ERROR", None, "17.10†", "Shear stress: 'Width': unreadable or out of range"],
        ["INCOMPLETE", None, "17.10†", "Shear stress: missing: Depth"],
        ["PASS", 0.5, "17.10†", "Shear stress"],
    ]
    across = keyed(saved["Beam"])["» beam.it"] - 1
    assert [saved["Beam"].cell(row, across).value for row in (8, 39)] == pytest.approx([0.4, 0.4])
    assert [cell.value for cell in saved["»Start"][4]] == ["Beam", 1, 1, 0, 1, 0, 2, 1]
    members = checker.check(path, pack).members
    assert members["verdict"].tolist() == ["FAIL", "PASS", "INCOMPLETE", "PASS", "INCOMPLETE"]


def test_nothing_passes_where_libreoffice_takes_text_for_zero(tmp_path, toy_pack, cli):
    live = live_of(cli, tmp_path, toy_pack)
    change(live, {"shear [kN]": None})

    sheets = recalculated(live, [("/org.openoffice.Office.Calc/Formula/Syntax", "StringConversion", 1)])

    assert "PASS" not in sheets["Beam"][4]
    assert "taking text for zero" in sheets["»Start"][1][0]
