"""The live workbook as a file: what it stores, what is read back, and what it refuses."""

import re
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest
from spreadsheet.sheets import BARS, change, keyed, live_of
from toy import BEAM, FIELDS, STRESS, beams, write_pack

import checker
from checker.engine.judge import utilisation
from checker.engine.verdicts import VERDICT_WORDS
from checker.language.loader import load_pack, shipped_packs
from checker.mechanics.registry import all_mechanics
from checker.reports.live import book
from checker.reports.live.graph import Graph
from checker.reports.live.layout import HEADER_ROWS, Table
from checker.reports.live.lists import Lists
from checker.reports.live.model import build_model
from checker.reports.live.tracing import trace
from checker.rule_tests import example_block

EXCEL_2016 = """ABS ACOS AND ASIN ATAN CHOOSE COS COUNT COUNTA EXACT EXP FIND IF IFERROR INDEX INT ISERROR ISNUMBER
ISTEXT LEFT LN MATCH MAX MID MIN NA NOT OR ROUND ROW SIN SQRT SUMPRODUCT T TAN TRIM VALUE"""
WHOLLY_LIVE = ("beam", "slab", "tie", "footing")


@pytest.fixture
def pack(tmp_path):
    return write_pack(tmp_path / "toy", FIELDS, STRESS, BARS)


def checks(path, pack):
    table = checker.check(path, pack, lang="en", all_cases=True).checks
    return table[["member", "check", "verdict", "utilisation"]].astype({"member": str, "check": str, "verdict": str})


def test_verdict_utilisation_and_clause_are_stored_beside_formulas(tmp_path, pack, cli):
    live = live_of(cli, tmp_path, pack, {"shear [kN]": 150, "bars": "4Ø16"}, {"member": "V2", "depth [cm]": None})
    stored, formulas = (openpyxl.load_workbook(live, data_only=only)["Beam"] for only in (True, False))

    assert [cell.value for cell in stored[5][3:7]] == ["FAIL", 1.5, "17.10†", "Shear stress"]
    assert [cell.value for cell in stored[6][3:7]] == ["INCOMPLETE", None, "17.10†", "Shear stress: missing: Depth"]
    assert all(cell.data_type == "f" for row in (5, 6, 7) for cell in formulas[row][3:7])
    assert [cell.value for cell in openpyxl.load_workbook(live, data_only=True)["»Start"][4]][:5] == [
        "Beam",
        1,
        0,
        0,
        1,
    ]


@pytest.mark.parametrize(
    "cells",
    [
        {"bars": "2Ø10+2Ø12"},
        {"bars": "2Ø10+2Ø12+1Ø16+1Ø10++3Ø8"},
        {"bars": "3#7+2Ø13.5"},
        {"bars": "0", "stirrups": "0", "mat": "0"},
        {"bars": "two", "stirrups": "Ø6 c/", "width [cm]": "wide"},
        {"stirrups": "Ø8 c/12.5 (4 ramas)", "mat": "Ø12 c/15"},
        {"stirrups": "#3 @ 150 mm", "mat": "8Ø12+2Ø16"},
        {"width [cm]": "0.25 m", "finish": "rugoso"},
    ],
    ids=str,
)
def test_it_reads_back_to_the_same_results(cells, tmp_path, pack, cli):
    live = live_of(cli, tmp_path, pack, cells, {"member": "V2", "bars": "3Ø12", "stirrups": "Ø6 c/20", "mat": "5Ø10"})

    pd.testing.assert_frame_equal(checks(live, pack), checks(tmp_path / "schedule.csv", pack))


def test_edits_are_read_back_without_a_recalculation(tmp_path, pack, cli):
    live = live_of(cli, tmp_path, pack, {"stirrups": "Ø6 c/20", "bars": "2Ø12"})
    change(live, {"stirrups.spacing [cm]": 30, "bars.count.1.2": 1, "bars.size.1.2": 20})
    change(live, {"member": "V2", "width [cm]": 10, "depth [cm]": 20, "shear [kN]": 30, "bars.count.1.1": 2}, row=1)

    found = checks(live, pack).set_index(["member", "check"])
    assert found.loc["V1", "beam.spacing"].tolist() == ["FAIL", pytest.approx(30 / 25)]
    assert found.loc["V1", "beam.steel"].tolist() == ["PASS", pytest.approx(300 / (2 * 113.097 + 314.159), 1e-5)]
    assert found.loc["V2", "beam.stress"].tolist() == ["FAIL", pytest.approx(1.5)]
    assert found.loc["V2", "beam.steel"]["verdict"] == "ERROR"


def test_a_number_that_the_reader_refused_stays_refused(tmp_path, pack, cli):
    factored = beams().rename(columns={"shear [kN]": "Vu [kN]"})
    factored.to_csv(tmp_path / "schedule.csv", index=False)
    cli("workbook", tmp_path / "schedule.csv", "--code", pack, "-o", tmp_path / "live.xlsx")

    assert openpyxl.load_workbook(tmp_path / "live.xlsx", data_only=True)["Beam"]["D5"].value == "ERROR"
    assert checker.check(tmp_path / "live.xlsx", pack).members["verdict"].tolist() == ["ERROR"]


def test_what_was_not_read_keeps_a_row_from_passing_until_it_is_cleared(tmp_path, toy_pack, cli):
    live = live_of(cli, tmp_path, toy_pack, {"Empuje [kN]": 80}, {"member": "C1", "kind": "column"})
    stored = openpyxl.load_workbook(live, data_only=True)

    assert [stored[name]["D5"].value for name in ("Beam", "column")] == ["INCOMPLETE"] * 2
    assert checker.check(live, toy_pack).members["verdict"].tolist() == ["INCOMPLETE"] * 2
    change(live, {"unresolved": None})
    assert checker.check(live, toy_pack).members["verdict"].tolist() == ["PASS", "INCOMPLETE"]


def test_names_stay_text(tmp_path, pack, cli):
    live = live_of(cli, tmp_path, pack, {"member": "=1+1", "case": "<1-2>&", "width [cm]": "=A1"})
    sheet = openpyxl.load_workbook(live)["Beam"]

    cells = [sheet.cell(5, keyed(sheet)[key]) for key in ("member", "case", "width [cm]")]
    assert [(cell.value, cell.data_type) for cell in cells] == [
        ("=1+1", "s"),
        ("<1-2>&", "s"),
        ("unreadable: =A1", "s"),
    ]


def test_template_has_drop_downs_folds_and_its_code(tmp_path, cli):
    live = tmp_path / "live.xlsx"
    assert cli("workbook", "--code", "cirsoc201_1982", "--kind", "deep_beam", "-o", live)[0] == 0
    workbook = openpyxl.load_workbook(live)
    sheet = workbook.worksheets[1]

    def options(key):
        cell = sheet.cell(HEADER_ROWS + 3, keyed(sheet)[key]).coordinate
        (rule,) = (rule for rule in sheet.data_validations.dataValidation if cell in rule.sqref)
        return [row[0].value for row in workbook["»Lists"][rule.formula1.split("!")[1]]]

    assert "H-21" in options("concrete")
    assert {12, "#7"} <= set(options("bottom_bars.size.1.1"))
    assert any(run.outlineLevel and run.hidden for run in sheet.column_dimensions.values())
    change(live, {"member": "VP1", "concrete": "H-21"})
    assert checker.check(live).members[["kind", "code"]].to_numpy().tolist() == [["deep_beam", "cirsoc201_1982"]]


def test_only_an_untouched_workbook_is_replaced(tmp_path, pack, cli):
    live, schedule = live_of(cli, tmp_path, pack), tmp_path / "schedule.csv"
    assert cli("workbook", schedule, "--code", pack, "-o", live)[0] == 0
    assert cli("workbook", live, "--code", pack, "-o", live)[0] == 2
    change(live, {"width [cm]": 25})
    edited = live.read_bytes()

    status, said = cli("workbook", schedule, "--code", pack, "-o", live)

    assert (status, live.read_bytes()) == (2, edited)
    assert "not overwritten" in said


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["-o", "a.xlsx"], "--code is needed"),
        (["--code", "nsr98", "-o", "a.csv"], "must end in .xlsx"),
        (["--code", "nsr98", "--kind", "arch", "-o", "a.xlsx"], "has no kind 'arch'"),
        (["--code", "nsr98", "--set", "cover=4 cm", "-o", "a.xlsx"], "go with a schedule"),
    ],
)
def test_bad_calls_are_refused(arguments, cause, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, said = cli("workbook", *arguments)
    assert (status, cause in said, list(Path().iterdir())) == (2, True, [])


def test_too_many_cells_are_refused(tmp_path, pack, cli, monkeypatch):
    monkeypatch.setattr(book, "MOST_CELLS", 10)
    pd.DataFrame([BEAM]).to_csv(tmp_path / "a.csv", index=False)
    status, said = cli("workbook", tmp_path / "a.csv", "--code", pack, "-o", tmp_path / "a.xlsx")
    assert (status, "do not fit" in said) == (2, True)


@pytest.mark.parametrize("name", [name for name, mechanic in all_mechanics().items() if mechanic.closed_form])
def test_closed_forms_can_be_traced(name):
    graph, mechanic = Graph(), all_mechanics()[name]
    assert trace(graph, mechanic, [graph.node("amount", detail=argument) for argument in mechanic.takes])


@pytest.mark.parametrize("name", shipped_packs())
def test_every_example_is_stored_as_the_engine_finds_it_within_the_limits_of_excel(name):
    pack, lists = load_pack(name), Lists("en")
    for kind in pack.kinds.values():
        block = example_block(pack, kind) if kind.examples else book.template(pack, [kind.name]).blocks[0]
        table = Table(build_model(block, lists), lists, 1)
        for live, outcome in zip(table.model.checks, table.model.outcomes, strict=bool(kind.examples)):
            verdicts, ratios = (
                table.columns[table.places[n, live.standing]].values for n in ("verdict", "utilisation")
            )
            assert verdicts == [[*VERDICT_WORDS, ""][verdict] for verdict in outcome.verdicts], live.check.key
            due = np.broadcast_to(utilisation(outcome.demand, outcome.limit), len(block))
            np.testing.assert_allclose(
                [np.nan if r == "" else r for r in ratios], due, 1e-6, 1e-9, True, live.check.key
            )
        if kind.name in WHOLLY_LIVE:
            stored = [live.check.key for live in table.model.checks if live.stored]
            assert all(key.startswith("pedestal/") for key in stored), stored
        assert len(table.columns) <= 16_384
        for formula in (column.formula for column in table.columns):
            code = re.sub(r'"[^"]*"', "", formula)
            assert len(formula.replace("§", "1048576")) <= 8192
            assert set(re.findall(r"([A-Z]+)\(", code)) <= set(EXCEL_2016.split())
            depth, most = _shape(code)
            assert depth <= 64 and most <= 255


def _shape(code):
    """The deepest nesting, and the most arguments of one call."""
    open_calls, depth, most = [], 0, 0
    for sign in re.findall(r"[(),]", code):
        if sign == "(":
            open_calls.append(1)
            depth = max(depth, len(open_calls))
        elif sign == ",":
            open_calls[-1] += 1
        else:
            most = max(most, open_calls.pop())
    return depth, most
