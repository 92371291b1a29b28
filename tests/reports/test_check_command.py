import errno
import subprocess
import sys

import pytest
from toy import FIELDS, STRESS, beams, rule, write_pack

from checker.cli import main
from checker.reports import csv_table


@pytest.fixture
def schedule(tmp_path):
    rows = [
        {},
        {"member": "[red]V2", "shear [kN]": 150},
        *({"member": name, "depth [cm]": None} for name in ("V3", "V4")),
    ]
    beams(*rows).to_csv(tmp_path / "beams.csv", index=False)
    return tmp_path / "beams.csv"


def test_the_summary_leads_with_what_fails_and_says_what_would_complete_the_rest(cli, schedule, toy_pack):
    status, printed = cli("check", schedule, "--code", toy_pack)
    assert status == 1
    assert printed.index("[red]V2") < printed.index("Depth (depth) would complete 2 check(s) of 2 member(s)")
    assert "[17.10†] Shear stress: 1.5 > 1 MPa (1.50)" in printed


def test_a_slip_in_the_call_is_answered_in_spanish(cli):
    assert cli("check", "--lang", "es") == (2, "Error: falta 'SCHEDULE...'. Con --help se ve cómo se usa.\n")


def test_each_faulty_cell_is_named_once(cli, tmp_path):
    pack = write_pack(tmp_path / "toy", FIELDS, STRESS, rule("width <= 1 m", unit="cm"))
    beams({"width [cm]": "wide", "depth [cm]": "deep"}).to_csv(tmp_path / "beams.csv", index=False)
    _, printed = cli("check", tmp_path / "beams.csv", "--code", pack)
    assert (printed.count("'wide'"), printed.count("'deep'")) == (1, 1)


def test_many_sets_of_missing_columns_are_summed_up(cli, tmp_path, toy_pack):
    gaps = [["width [cm]"], ["depth [cm]"], ["shear [kN]"], ["width [cm]", "depth [cm]"]]
    rows = [{"member": f"V{number}", **dict.fromkeys(gap)} for number, gap in enumerate(gaps)]
    beams(*rows).to_csv(tmp_path / "beams.csv", index=False)
    assert "all of these would complete 4 checks" in cli("check", tmp_path / "beams.csv", "--code", toy_pack)[1]


def test_spanish_by_flag_or_by_locale(cli, schedule, toy_pack, monkeypatch, capsys):
    assert "Tensión de corte: 1,5 > 1 MPa" in cli("check", schedule, "--code", toy_pack, "--lang", "es")[1]
    monkeypatch.setenv("LC_ALL", "es_AR.UTF-8")
    main(["check", str(schedule), "--code", str(toy_pack)])
    assert "NO CUMPLE" in capsys.readouterr().out


def test_set_fills_only_what_is_blank(cli, schedule, toy_pack):
    printed = cli("check", schedule, "--code", toy_pack, "--set", "depth=100 cm")[1]
    assert "Members: 1 FAIL, 3 PASS" in printed


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-o", "out.pdf"], ".xlsx, .csv"),
        (["--set", "depth"], "field=value"),
        (["--set", "dept=1"], "dept"),
        (["--format", "csv"], "--out-dir"),
        (["--nonsense"], "--nonsense"),
    ],
)
def test_a_wrong_call_exits_with_2(cli, schedule, toy_pack, arguments, cause):
    status, printed = cli("check", schedule, "--code", toy_pack, *arguments)
    assert status == 2
    assert cause in printed


def test_no_schedule_is_overwritten_be_it_read_in_this_run_or_not(cli, schedule, toy_pack, tmp_path):
    before, other = schedule.read_bytes(), tmp_path / "other.csv"
    other.write_bytes(before)
    for target in (schedule, other):
        assert cli("check", schedule, "--code", toy_pack, "-o", target)[0] == 2
        assert target.read_bytes() == before


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json", "html"])
def test_an_earlier_report_is_replaced(cli, schedule, toy_pack, tmp_path, ending):
    assert [cli("check", schedule, "--code", toy_pack, "-o", tmp_path / f"r.{ending}")[0] for _ in range(2)] == [1, 1]


def test_a_report_too_large_to_be_a_schedule_is_replaced_too(cli, schedule, toy_pack, tmp_path, monkeypatch):
    monkeypatch.setattr("checker.schedule.opening.MAX_UNPACKED_BYTES", 100)
    assert [cli("check", schedule, "--code", toy_pack, "-o", tmp_path / "r.xlsx")[0] for _ in range(2)] == [1, 1]


@pytest.mark.parametrize(("fault", "status"), [(OSError(errno.ENOSPC, "No space left"), 2), (KeyboardInterrupt(), 130)])
def test_a_write_that_breaks_off_leaves_the_earlier_report(
    cli, schedule, toy_pack, tmp_path, monkeypatch, fault, status
):
    def break_off(_column):
        raise fault

    report = tmp_path / "out" / "r.csv"
    cli("check", schedule, "--code", toy_pack, "-o", report)
    before = report.read_bytes()
    monkeypatch.setattr(csv_table, "_cells", break_off)
    assert cli("check", schedule, "--code", toy_pack, "-o", report)[0] == status
    assert (list(report.parent.iterdir()), report.read_bytes()) == ([report], before)


def test_help_imports_nothing_heavy():
    script = (
        "import sys, checker.cli as c; c.main(['--help']); print(*{'numpy', 'pandas', 'pydantic'} & set(sys.modules))"
    )
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert "rules" in printed
    assert printed.endswith("\n\n")
