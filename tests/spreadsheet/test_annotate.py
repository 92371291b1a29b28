import datetime
from zipfile import ZipFile

import openpyxl
import pytest
from PIL import Image
from spreadsheet.libreoffice import needs_libreoffice, recalculated
from spreadsheet.sheets import live_of
from toy import FIELDS, STRESS, beams, rule, write_pack
from xlsxwriter import Workbook

import checker


@pytest.fixture
def pack(tmp_path):
    spacing = rule("stirrups.spacing <= depth / 2", "beam.spacing", unit="cm", clause="18.8")
    return write_pack(tmp_path / "toy", FIELDS, STRESS, spacing)


@pytest.fixture
def schedule(tmp_path):
    """An office's sheet: a title, a logo, formats, a note, and formulas with their values."""
    path = tmp_path / "vigas año 2.xlsx"
    Image.new("RGB", (8, 8), "red").save(tmp_path / "logo.png")
    with Workbook(path) as book:
        sheet, grey = book.add_worksheet("Beam"), book.add_format({"bg_color": "#DDDDDD", "num_format": "0.0"})
        sheet.merge_range("B1:F1", "Office of works", grey)
        sheet.set_column(1, 30, 17)
        sheet.insert_image("A1", tmp_path / "logo.png")
        sheet.write_row("B3", ["member", "width [cm]", "depth [cm]", "shear [kN]", "stirrups"])
        rows = [("V1", 20, 50, 90, "Ø6 c/20"), ("V1", 20, 50, 50, "Ø6 c/30"), ("V2", "wide", 50, 5, "Ø6 c/20")]
        for number, row in enumerate([*rows, ("V3", 20, 50, None, "Ø6 c/20")], 3):
            sheet.write_row(number, 1, row, grey)
        sheet.write_formula("E4", "=45*2", grey, 90)
        sheet.write_formula("F4", '="Ø6 c/"&20', grey, "Ø6 c/20")
        sheet.write_comment("F5", "as built")
        other = book.add_worksheet("Notes")
        other.write_formula("A1", "=DATE(2024,1,2)", book.add_format({"num_format": "yyyy-mm-dd"}), 45293)
    return path


def annotate(cli, schedule, pack, name="marked.xlsx"):
    _, said = cli("check", schedule, "--code", pack, "--annotate", schedule.with_name(name))
    return schedule.with_name(name), said


def test_each_row_gets_its_verdict_and_each_offending_cell_a_comment(schedule, pack, cli):
    sheet = openpyxl.load_workbook(annotate(cli, schedule, pack)[0])["Beam"]

    assert [[cell.value for cell in row] for row in sheet["G3:J7"]] == [
        ["» Verdict", "» Clause", "» Check", "» Utilisation"],
        ["PASS", "17.10†", "Shear stress", pytest.approx(0.9)],
        ["FAIL", "18.8", "Rule", pytest.approx(1.2)],
        ["ERROR", "17.10†", "Shear stress", None],
        ["INCOMPLETE", "17.10†", "Shear stress", None],
    ]
    comments = {cell.coordinate: cell.comment.text for row in sheet["A1:F7"] for cell in row if cell.comment}
    assert set(comments) == {"F5", "C6", "E7"}
    assert comments["F5"] == "as built\n» checker\nFAIL [18.8] Rule: 30 > 25 cm (1.20)"
    assert "not a number" in comments["C6"]
    assert "missing: Shear" in comments["E7"]


def test_formats_formulas_and_their_values_survive(schedule, pack, cli):
    before = schedule.read_bytes()
    marked, said = annotate(cli, schedule, pack)
    sheet, stored = openpyxl.load_workbook(marked)["Beam"], openpyxl.load_workbook(marked, data_only=True)

    assert schedule.read_bytes() == before
    assert (sheet["E4"].value, sheet["E4"].number_format, sheet["E4"].fill.fgColor.rgb) == ("=45*2", "0.0", "FFDDDDDD")
    assert [stored["Beam"]["E4"].value, stored["Notes"]["A1"].value] == [90, datetime.datetime(2024, 1, 2)]
    assert "B1:F1" in sheet.merged_cells and "does not keep" not in said
    runs = sorted((run.min, run.max) for run in sheet.column_dimensions.values())
    assert [column for first, last in runs for column in range(first, last + 1)] == list(range(2, 32))
    with ZipFile(marked) as archive:
        assert any(name.endswith(".png") for name in archive.namelist())
    columns = ["member", "check", "verdict", "utilisation"]
    assert checker.check(marked, pack).checks[columns].equals(checker.check(schedule, pack).checks[columns])


def test_a_second_annotation_leaves_nothing_of_the_first(schedule, pack, cli):
    marked, _ = annotate(cli, schedule, pack)
    workbook = openpyxl.load_workbook(marked)
    for address, value in {"F5": "Ø6 c/10", "E4": 10, "F4": "Ø6 c/10", "C6": 20}.items():
        workbook["Beam"][address] = value
    workbook.save(marked)

    assert "not overwritten" in annotate(cli, schedule, pack)[1]
    sheet = openpyxl.load_workbook(annotate(cli, marked, pack, "again.xlsx")[0])["Beam"]
    assert [sheet[address].value for address in ("G3", "G5", "G6", "K3")] == ["» Verdict", "PASS", "PASS", None]
    assert (sheet["F5"].comment.text, sheet["C6"].comment, sheet["G5"].comment) == ("as built", None, None)


def test_what_cannot_be_kept_is_named(tmp_path, pack, cli):
    with Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet("Beam")
        sheet.write_row(0, 0, ["member", "width [cm]", "depth [cm]", "shear [kN]"])
        sheet.write_row(1, 0, ["V1", 20, 50, 10])
        sheet.insert_textbox("B5", "a sketch")
        sheet.add_sparkline("B9", {"range": "B2:D2"})

    said = " ".join(annotate(cli, tmp_path / "a.xlsx", pack)[1].split())

    assert "does not keep shapes and text boxes; sparklines" in said


def test_a_csv_becomes_a_workbook_whose_text_stays_text(tmp_path, pack, cli):
    beams({"member": "=V1", "shear [kN]": 150}).to_csv(tmp_path / "a.csv", index=False)

    sheet = openpyxl.load_workbook(annotate(cli, tmp_path / "a.csv", pack)[0]).active

    assert (sheet["A2"].value, sheet["A2"].data_type, sheet["F2"].value) == ("=V1", "s", "FAIL")
    assert {cell.coordinate for cell in sheet[2] if cell.comment} == {"C2", "D2", "F2"}


def test_bad_outputs_are_refused(schedule, pack, cli, tmp_path):
    assert "must end in .xlsx" in annotate(cli, schedule, pack, "a.csv")[1]
    assert "has no macros" in annotate(cli, schedule, pack, "a.xlsm")[1]
    assert "never overwritten" in annotate(cli, schedule, pack, schedule.name)[1]
    assert "already shows its verdicts" in annotate(cli, live_of(cli, tmp_path, pack), pack)[1]


@needs_libreoffice
def test_libreoffice_opens_it(schedule, pack, cli):
    shown = recalculated(annotate(cli, schedule, pack)[0])["Beam"]
    assert shown[3][4:7] == ["90", "Ø6 c/20", "PASS"]
