import sys

import openpyxl
import pytest
from spreadsheet.libreoffice import needs_libreoffice, run_basic
from spreadsheet.sheets import live_of
from toy import FIELDS, STRESS, beams, write_pack

import checker
from checker.macros.button import run_job
from checker.macros.install import basic_literal

# Presses the button twice with an unsaved edit between, as a user would, and saves what is then on screen.
DRIVER = """
Sub Drive
    Dim book As Object, status As String, message As String
    On Error GoTo Finish
    book = StarDesktop.loadComponentFromURL("{book}", "_blank", 0, Array())
    CheckerRun(book, "", status, message)
    book.Sheets.getByName("Vigas").getCellRangeByName("G1").setString("»")
    book.Sheets.getByName("Vigas").getCellRangeByName("G2").setString(status & ": " & message)
    book.Sheets.getByName("Vigas").getCellRangeByName("E2").setValue(150)
    VerificarPlanilla
    book.storeToURL("{after}", Array(CheckerOption("FilterName", "Calc MS Excel 2007 XML")))
Finish:
    book.close(True)
End Sub
"""


@pytest.fixture
def office(tmp_path):
    folder = tmp_path / "Edificio Güemes año 2 & 100%"
    write_pack(folder / "toy", FIELDS, STRESS)
    beams().to_excel(folder / "planilla nº 1.xlsx", sheet_name="Vigas", index=False)
    return folder


@needs_libreoffice
def test_the_libreoffice_macro_checks_what_is_on_screen(office, tmp_path, cli, monkeypatch):
    (office / "checker.yaml").write_text("format: 1\ncode: toy\n")
    environment, temporary = tmp_path / "José Peña" / "python 3", tmp_path / "José Peña" / "temporales"
    temporary.mkdir(parents=True)
    environment.symlink_to(sys.prefix, target_is_directory=True)
    monkeypatch.setattr(sys, "executable", sys.executable.replace(sys.prefix, str(environment)))
    monkeypatch.setenv("TMPDIR", str(temporary))
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    assert cli("macros", tmp_path / "macros", "--lang", "es")[0] == 0
    book, after, profile = office / "planilla nº 1.xlsx", office / "after.xlsx", tmp_path / "profile"
    before = book.read_bytes()
    source = (tmp_path / "macros" / "checker_libreoffice.bas").read_text("ascii")
    source += DRIVER.format(book=book.as_uri(), after=after.as_uri())

    run_basic(profile, source)

    workbook = openpyxl.load_workbook(after)
    assert workbook["Vigas"]["G2"].value.startswith("ok: Todos los elementos cumplen")
    results = workbook.sheetnames[1:]
    assert results[0] == "»»1 Resumen" and [name[:3] for name in results] == [f"»»{n + 1}" for n in range(len(results))]
    assert workbook[results[0]]["A2"].value == "Hay elementos que no cumplen."
    assert book.read_bytes() == before
    assert not list(temporary.rglob("job.txt"))
    assert checker.check(after).members["utilisation"].tolist() == [1.5]


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        (["1", "en", "{name}", "{path}", "{pack}"], "ok\nEvery member meets"),
        (["1", "es", "{name}", "", ""], "code\n¿Con qué reglamento? "),
        (["1", "en", "{name}", "https://office.example/a.xlsx", "nsr 1"], "error\n'nsr 1' is"),
        (["0", "en"], "error\nThis macro comes from another version"),
    ],
)
def test_a_job_as_the_excel_macro_writes_it(lines, answer, office):
    book = office / "planilla nº 1.xlsx"
    job = "\r\n".join(lines).format(name=book.name, path=book, pack=office / "toy")
    (office / "job.txt").write_bytes(("\ufeff" + job).encode("utf-16-le"))

    run_job(office)

    assert (office / "answer.txt").read_text("utf-16").startswith(answer)
    assert (office / "results" / "checker-results.xlsx").exists() == answer.startswith("ok")


def test_a_live_workbook_takes_only_its_pack_from_the_settings(office, cli):
    live = live_of(cli, office, office / "toy", {"shear [kN]": None})
    (office / "checker.yaml").write_text("format: 1\ncode: toy\ndefaults: {shear: 1 kN}\n")
    (office / "job.txt").write_text(f"1\nen\n{live.name}\n{live}\n", "utf-8")

    run_job(office)

    assert (office / "answer.txt").read_text("utf-8") == "ok\nThe check is not complete.\n1 INCOMPLETE\n"


def test_macros_are_ascii_and_name_this_python(tmp_path, cli, monkeypatch):
    monkeypatch.setattr(sys, "executable", "C:\\José\\python.exe")
    status, said = cli("macros", tmp_path)

    excel = (tmp_path / "checker_excel.bas").read_bytes().decode("ascii")
    assert status == 0 and "Import File" in said
    assert 'PythonPath = "C:\\Jos" & ChrW(233) & "\\python.exe"\r\n' in excel
    assert "{{" not in excel and max(map(len, excel.splitlines())) < 1023
    assert basic_literal('a"b', "Chr") == '"a" & Chr(34) & "b"'
    assert cli("macros", tmp_path)[0] == 0


def test_a_file_of_the_user_is_not_replaced(tmp_path, cli):
    (tmp_path / "README.txt").write_text("mine")
    assert cli("macros", tmp_path)[0] == 2
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("README.txt", "mine")]
