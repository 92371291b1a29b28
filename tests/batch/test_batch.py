import json
import multiprocessing
import os

import openpyxl
import pandas as pd
import pytest
from toy import beams

from checker.batch import buildings


@pytest.fixture
def audit(tmp_path, toy_pack):
    """Two buildings with schedules of the same name, each with its own settings."""
    for name, shears in (("torre ñ", (50, 150, 120)), ("casa", (50, 110))):
        folder = tmp_path / "audit" / name
        folder.mkdir(parents=True)
        beams(*({"member": f"V{n}", "shear [kN]": shear} for n, shear in enumerate(shears))).to_csv(
            folder / "v.csv", index=False
        )
        (folder / "checker.yaml").write_text("format: 1\ncode: ../../toy\n", encoding="utf-8")
    return tmp_path / "audit"


def test_a_report_for_each_building_and_one_portfolio(cli, audit, tmp_path):
    out = tmp_path / "out"
    assert cli("check", audit, "--out-dir", out)[0] == 1
    written = sorted(path.relative_to(out).as_posix() for path in out.rglob("*.*"))
    assert written == ["casa/v.report.xlsx", "portfolio.xlsx", "torre ñ/v.report.xlsx"]
    book = openpyxl.load_workbook(out / "portfolio.xlsx")
    assert [row[:4] for row in book["By building"].values][1:] == [
        ("casa/v.csv", "FAIL", 2, 1),
        ("torre ñ/v.csv", "FAIL", 3, 2),
    ]
    assert list(book["By clause"].values)[1][5:] == (2, 3, 0, 0, 0, 2, 1.5)
    assert [row[5] for row in book["The 100 worst members"].values][1:] == [1.5, 1.2, 1.1, 0.5, 0.5]


def test_the_terminal_names_the_check_of_each_failing_clause(cli, audit):
    printed = cli("check", audit)[1]
    assert "[17.10] Shear stress (beam.stress): 3 member(s) in 2 building(s)" in printed


def test_an_unreadable_file_is_listed_and_stops_nothing(cli, audit, tmp_path):
    (audit / "broken.xlsx").write_bytes(b"PK\x03\x04 cut short")
    outputs = [word for ending in ("csv", "json", "html", "xlsx") for word in ("-o", tmp_path / f"all.{ending}")]
    status, printed = cli("check", audit, *outputs)
    assert (status, "broken.xlsx" in printed) == (2, True)
    assert pd.read_csv(tmp_path / "all.csv")["verdict"].tolist() == ["ERROR", "PASS", "FAIL", "PASS", "FAIL", "FAIL"]
    document = json.loads((tmp_path / "all.json").read_text(encoding="utf-8"))
    assert [row["members"] for row in document["by_building"]] == [0, 2, 3]
    assert "torre ñ/v.csv" in (tmp_path / "all.html").read_text(encoding="utf-8")


def test_no_readable_file_at_all(cli, tmp_path):
    (tmp_path / "broken.xlsx").write_bytes(b"PK\x03\x04 cut short")
    assert cli("check", tmp_path, "--out-dir", tmp_path, "--format", "html", "-o", tmp_path / "all.json")[0] == 2
    assert "broken.xlsx" in (tmp_path / "portfolio.html").read_text(encoding="utf-8")


def test_a_second_run_passes_over_lock_files_and_its_own_outputs_and_gives_the_same(cli, audit):
    (audit / "~$v.xlsx").write_bytes(b"lock")
    arguments = ("check", audit, "--out-dir", audit, "--format", "xlsx", "--format", "csv", "-o", audit / "all.csv")
    assert cli(*arguments)[0] == 1
    first = (audit / "all.csv").read_bytes()
    assert cli(*arguments)[0] == 1
    assert (audit / "all.csv").read_bytes() == first


def test_a_pattern_is_expanded_without_a_shell(cli, audit):
    assert "2 schedule(s): 2 fail" in cli("check", audit / "*" / "v.csv")[1]
    assert cli("check", audit / "*.ods")[0] == 2


def test_one_core_gives_what_many_do(cli, audit, tmp_path, monkeypatch):
    for cores in (1, 2):
        monkeypatch.setattr(os, "cpu_count", lambda cores=cores: cores)
        cli("check", audit, "-o", tmp_path / f"{cores}.json")
    assert (tmp_path / "1.json").read_bytes() == (tmp_path / "2.json").read_bytes()


def test_a_report_that_cannot_be_written_fails_the_run_but_keeps_the_results(cli, audit, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "casa").write_text("a file where the folder should go")
    status, printed = cli("check", audit, "--out-dir", tmp_path / "out")
    assert (status, "casa/v.csv: 1 FAIL, 1 PASS" in printed) == (2, True)
    assert (tmp_path / "out" / "torre ñ" / "v.report.xlsx").exists()


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="the workers must inherit the patch")
def test_a_process_that_dies_costs_only_its_own_file(cli, audit, monkeypatch):
    check_building = buildings.check_building
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    monkeypatch.setattr(
        buildings, "check_building", lambda job: os._exit(9) if "casa" in job.label else check_building(job)
    )
    status, printed = cli("check", audit)
    assert (status, "casa/v.csv: the process died" in printed, "2 FAIL, 1 PASS" in printed) == (2, True, True)
