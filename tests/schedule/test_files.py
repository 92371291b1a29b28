import datetime
import re
import zipfile

import pandas as pd
import pytest
import xlwt
from openpyxl.packaging.custom import StringProperty
from schedule.support import SERVICE, findings, grid, names, noticed, problems, text_file, values, workbook

from checker.errors import ScheduleError
from checker.schedule import opening
from checker.schedule.read import own_output_role, read_schedule

BEAMS = """
Viga | Ancho [cm] | Armadura inferior | Torsión [kN·m]
Vñ1  | 20.5       | 3Ø16              | 2
V2   | 25         | 2Ø12              | 3
"""


def read(path):
    return read_schedule(path, code=SERVICE)


def assert_beams(schedule):
    assert names(schedule) == ["Vñ1", "V2"]
    assert values(schedule, "width") == [205, 250]
    assert values(schedule, "bottom_bars", "count") == [3, 2]
    assert values(schedule, "torsion", scale=1e6) == [2, 3]


def repacked(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, change(text) if "worksheets/" in name else text)
    return path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac_roman"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_text_in_any_encoding_and_separator(tmp_path, encoding, separator):
    assert_beams(read(text_file(tmp_path / "a.csv", "Obra: Norte, etapa 2\n" + BEAMS, separator, encoding)))


def test_content_counts_and_not_the_ending(tmp_path):
    assert_beams(read(text_file(tmp_path / "text.xls", BEAMS, "\t")))
    assert_beams(read(workbook(tmp_path / "book.csv", Hoja1=BEAMS)))
    rows = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in grid(BEAMS))
    (tmp_path / "page.xls").write_text(f"<html><table><tr><td colspan=4>Obra</td></tr>{rows}</table>", encoding="utf-8")
    assert_beams(read(tmp_path / "page.xls"))


def test_a_stray_byte_in_utf8(tmp_path):
    path = text_file(tmp_path / "a.csv", BEAMS)
    path.write_bytes(path.read_bytes().replace("ñ".encode(), b"\xf1"))
    assert_beams(read(path))


def test_a_data_frame():
    header, *rows = grid(BEAMS)
    assert_beams(read(pd.DataFrame(rows, columns=header)))
    assert_beams(read(pd.DataFrame(rows, columns=header).convert_dtypes().set_index("Viga")))


def test_xls_with_an_error_and_a_hidden_row(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Hoja1", cell_overwrite_ok=True)
    for row, cells in enumerate(grid(BEAMS)):
        for at, cell in enumerate(cells):
            sheet.write(row, at, cell)
    book.save(tmp_path / "a.xls")
    assert_beams(read(tmp_path / "a.xls"))
    sheet.row(1).set_cell_error(3, "#DIV/0!")
    sheet.row(2).hidden = True
    book.save(tmp_path / "a.xls")
    schedule = read(tmp_path / "a.xls")
    assert "gives an error" in problems(schedule.blocks[0].columns["torsion"])[0]
    assert noticed(schedule, "hidden") == ["a.xls [Hoja1] A3"]


def test_ods_with_merges_repeats_and_an_error(tmp_path):
    def text(words, more=""):
        return f'<t:table-cell o:value-type="string" {more}><x:p>{words}</x:p></t:table-cell>'

    def number(value, more=""):
        return f'<t:table-cell o:value-type="float" o:value="{value}" {more}/>'

    rows = [
        "".join(map(text, ("Piso", "Viga", "b [cm]", "altura [cm]", "T [kNm]"))),
        text("PB", 't:number-rows-spanned="2"') + text("V1") + number(30, 't:number-columns-repeated="2"') + number(1),
        "<t:covered-table-cell/>" + text("V2") + number(20) + number(40) + text("#REF!", 'c:value-type="error"'),
    ]
    spaces = {"t": "table", "o": "office", "x": "text"}
    declared = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}:1.0"' for k, v in spaces.items())
    declared += ' xmlns:c="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
    body = "".join(f"<t:table-row>{row}</t:table-row>" for row in rows)
    body += (
        '<t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>'
    )
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("content.xml", f'<o:document {declared}><t:table t:name="S">{body}</t:table></o:document>')
    schedule = read(tmp_path / "a.ods")
    assert names(schedule, "level") == ["PB", "PB"]
    assert values(schedule, "depth") == [300, 400]
    assert "gives an error" in problems(schedule.blocks[0].columns["torsion"])[1]


@pytest.mark.parametrize("prefixed", [False, True])
@pytest.mark.parametrize(
    ("cell", "cause"), [("=1+1", "no stored value"), ("#DIV/0!", "gives an error"), (datetime.date(2024, 1, 2), "date")]
)
def test_a_spoilt_cell_is_not_a_blank_that_takes_the_default(tmp_path, cell, cause, prefixed):
    path = workbook(tmp_path / "a.xlsx", change=lambda book: book["S"].cell(3, 4, cell), S=BEAMS)
    if prefixed:
        repacked(path, lambda xml: re.sub(r"<(/?)(?=[a-z])", r"<\1x:", xml).replace(" xmlns=", " xmlns:x="))
    torsion = read(path).blocks[0].columns["torsion"]
    assert cause in problems(torsion)[1]
    assert torsion.cell(1) == "a.xlsx [S] D3"


def test_a_name_turned_into_a_date(tmp_path):
    path = workbook(tmp_path / "a.xlsx", change=lambda book: book["S"].cell(3, 1, datetime.date(2024, 1, 2)), S=BEAMS)
    assert noticed(read(path), "a name is a date") == ["a.xlsx [S] A3"]


def test_a_cell_shown_as_a_percentage(tmp_path):
    def change(book):
        book["Zapatas"]["C2"].number_format = "0%"

    path = workbook(tmp_path / "a.xlsx", change=change, Zapatas="member|load [kN]|self_weight [%]\nZ1|9|0.1\nZ2|9|10")
    assert values(read(path), "self_weight") == [0.1, 0.1]


def test_lines_that_do_not_match_the_header(tmp_path):
    path = tmp_path / "vigas.csv"
    path.write_text("member,moment [kNm],shear [kN],torsion [kNm]\nV1,4,70,1\nV2,4,5,70,\nV3,4,7")
    assert sorted(f.rows.nonzero()[0].tolist() for f in read(path).blocks[0].findings) == [[1], [2]]
    path.write_text("member,moment [kNm],shear [kN]\nV1,4,70,\nV2,4,70,\n")
    assert not findings(read(path))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", b"", "empty"),
        ("~$a.xlsx", b"x", "lock file"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged or truncated"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("a.xls", b"\xd0\xcf\x11\xe0 cut short", "damaged or truncated"),
        ("a.pdf", b"%PDF-1.4", "format is not read"),
        ("a.csv", bytes(range(1, 200)), "not a schedule"),
        ("a.csv", b'member,width [cm]\nV1,"20\nV2,30\n', "row 2: a quotation mark"),
        ("a.csv", b"member,width [cm]\n", "has no rows"),
        ("a.csv", b"Nivel,C1,C2\nsize,1,2\nrebar,3,4\nfpc,5,6\n", "transpose"),
        ("a.csv", b"file,sheet,row,level,member,kind,case,code,check\n", "report of results"),
        ("missing.csv", None, "no such file"),
    ],
)
def test_unusable_files_say_why(tmp_path, name, content, cause):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(ScheduleError, match=cause):
        read(tmp_path / name)


def test_limits(tmp_path, monkeypatch):
    path = workbook(tmp_path / "far.xlsx", change=lambda book: book["S"].cell(1_000_000, 16_000, 1), S=BEAMS)
    with pytest.raises(ScheduleError, match="row 1000000 and column 16000"):
        read(path)
    monkeypatch.setattr(opening, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(ScheduleError, match="when unpacked"):
        read(path)
    monkeypatch.setattr(opening, "MAX_FILE_BYTES", 1000)
    with pytest.raises(ScheduleError, match="larger than"):
        read(path)


def test_our_own_columns_and_sheets_are_passed_over_silently(tmp_path):
    def change(book):
        book.custom_doc_props.append(StringProperty("concrete-checker", "annotated"))
        book["S"]["E1"], book["S"]["E2"], book["S"]["E9"] = "» M [kN·m]", 5, "INCOMPLETE"

    path = workbook(tmp_path / "a.xlsx", change=change, **{"S": BEAMS, "» Results": BEAMS})
    schedule = read(path)
    assert_beams(schedule)
    assert (own_output_role(path), schedule.notices, findings(schedule)) == ("annotated", [], {})
    assert own_output_role(workbook(tmp_path / "b.xlsx", S=BEAMS)) is None
