import csv
import json

import openpyxl
import pytest
from python_calamine import load_workbook
from toy import STRESS, beams, checked, rule

import checker
from checker.reports import bulk_workbook, sheet_layout

COLUMNS = (
    "file,sheet,row,level,member,kind,case,code,check,clause,evidence,title,verdict,demand,limit,unit,utilisation,note"
)
ROWS = [
    {"level": "-1"},
    {"member": "V2", "level": "-1", "shear [kN]": 150},
    {"member": "V3", "level": "2", "shear [kN]": None},
]
AWKWARD_NAMES = ["=1+1", "+SUM(A1)", "@x", '<b>"a",b & c</b>', "http://example.org", "007", "_x000A_", "ñandú"]


@pytest.fixture
def result(tmp_path):
    return checked(tmp_path, [STRESS, rule("width >= 15 cm", unit="cm", when="torsion == 0")], *ROWS)


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_csv(result, tmp_path):
    result.save(tmp_path / "r.csv")
    rows = read_csv(tmp_path / "r.csv")
    assert ",".join(rows[0]) == ",".join(result.checks.columns) == COLUMNS
    assert [(r["level"], r["verdict"], r["demand"], r["utilisation"]) for r in rows if r["check"] == "beam.stress"] == [
        ("-1", "PASS", "0.5", "0.5"),
        ("-1", "FAIL", "1.5", "1.5"),
        ("2", "INCOMPLETE", "", ""),
    ]


def test_csv_has_the_same_headers_verdicts_and_numbers_in_spanish(tmp_path, toy_pack):
    checker.check(beams(*ROWS), toy_pack, lang="es").save(tmp_path / "r.csv")
    row = read_csv(tmp_path / "r.csv")[1]
    assert (row["title"], row["verdict"], row["demand"]) == ("Tensión de corte", "FAIL", "1.5")


def test_json(result, tmp_path):
    result.save(tmp_path / "r.json")
    document = json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))
    assert (document["format_version"], document["exit_status"]) == (1, 1)
    assert document["summary"]["members"] == {"FAIL": 1, "ERROR": 0, "INCOMPLETE": 1, "WARN": 0, "PASS": 1}
    assert document["summary"]["citations"] == {"applied": 2, "unverified": 1}
    assert document["assumptions"] == [
        {"kind": "Beam", "text": "Torsion: 0", "members": ["-1 / V1", "-1 / V2", "2 / V3"]}
    ]
    assert document["members"][1]["inputs"] == {"width": "20 cm", "depth": "50 cm", "shear": "150 kN"}
    assert [",".join(row) for row in document["checks"]] == [COLUMNS] * 6
    assert document["checks"][4]["demand"] is None


def test_workbook(result, tmp_path):
    result.save(tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert book.sheetnames == ["Summary", "Findings", "Beam grid", "Checks"]
    cover = " ".join(str(cell) for row in book["Summary"].values for cell in row)
    assert all(
        said in cover for said in ("Some members fail", "SHA-256", checker.__version__, "1 of the 2", "Torsion: 0")
    )
    grid = book["Beam grid"]
    assert [row[1:] for row in grid.values][2:] == [
        ("V1", "PASS", 0.75, 0.5, 0.75),
        ("V2", "FAIL", 1.5, 1.5, 0.75),
        ("V3", "INCOMPLETE", None, "?", 0.75),
    ]
    assert "✗" in grid["E4"].number_format
    assert grid["E4"].fill.fgColor.rgb != grid["E3"].fill.fgColor.rgb
    checks = book["Checks"]
    assert (checks.freeze_panes, checks.auto_filter.ref, checks.print_title_rows) == ("C2", "A1:Q7", "$1:$1")
    assert [cell.value for cell in checks[4]][4:11] == ["17.10†", "Shear stress", "FAIL", 1.5, 1, "MPa", 1.5]


def test_users_text_stays_text(tmp_path):
    result = checked(tmp_path, [STRESS], *({"member": name} for name in AWKWARD_NAMES))
    result.save(tmp_path / "r.xlsx")
    result.save(tmp_path / "r.csv")
    assert {cell.data_type for cell in openpyxl.load_workbook(tmp_path / "r.xlsx")["Checks"]["B"]} == {"s"}
    assert [
        row[1] for row in load_workbook(tmp_path / "r.xlsx").get_sheet_by_name("Checks").to_python()[1:]
    ] == AWKWARD_NAMES
    assert [row["member"] for row in read_csv(tmp_path / "r.csv")] == ["'=1+1", "'+SUM(A1)", "'@x", *AWKWARD_NAMES[3:]]


def test_what_outgrows_a_sheet_goes_on_in_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(sheet_layout, "SHEET_ROWS", 11)
    monkeypatch.setattr(bulk_workbook, "_ROWS_AT_A_TIME", 4)
    checked(tmp_path, [STRESS], *({"member": f"V{n}"} for n in range(25))).save(tmp_path / "r.xlsx")
    sheets = [sheet for sheet in openpyxl.load_workbook(tmp_path / "r.xlsx") if sheet.title.startswith("Checks")]
    assert [sheet.max_row for sheet in sheets] == [11, 11, 6]
    assert [cell.value for sheet in sheets for cell in sheet["B"][1:]] == [f"V{n}" for n in range(25)]
