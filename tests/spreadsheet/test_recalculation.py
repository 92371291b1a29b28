"""The live workbook against the engine, with LibreOffice doing the calculation.

CHECKER_SEED and CHECKER_CELLS (about how many cells a sheet gets) make a longer or a different run.
"""

import os
import random
from collections import Counter

import pytest
from spreadsheet.editing import differences, edit, examples_schedule, number, random_edits, same
from spreadsheet.libreoffice import locale, needs_libreoffice, recalculated

from checker.language.loader import load_pack, shipped_packs
from checker.reports import summary
from checker.reports.live.book import write_live
from checker.reports.live.layout import HEADER_ROWS
from checker.schedule.read import read_schedule

pytestmark = needs_libreoffice

SEED = int(os.environ.get("CHECKER_SEED", "1"))
CELLS = int(os.environ.get("CHECKER_CELLS", "30000"))
CELLS_A_QUANTITY = 4


def rows_of(kind):
    return max(3, CELLS // (CELLS_A_QUANTITY * len(kind.quantities)))


def sheet_of(table, sheets):
    return sheets[summary.kind_title(table.model.block)[table.language][:31]]


@pytest.mark.parametrize("name", shipped_packs())
def test_edited_workbook_agrees_with_the_engine(name, tmp_path):
    chance = random.Random(f"{SEED} {name}")
    # Half the packs go under a decimal comma.
    language, region = (("es", "es-AR"), ("en", "en-US"))[(shipped_packs().index(name) + SEED) % 2]
    tables = write_live(examples_schedule(load_pack(name), chance, rows_of), tmp_path / "live.xlsx", language)
    edits = [random_edits(table, chance) for table in tables]
    edit(tmp_path / "live.xlsx", tmp_path / "edited.xlsx", tables, edits)

    sheets = recalculated(tmp_path / "edited.xlsx", locale(region))
    blocks = read_schedule(tmp_path / "edited.xlsx").blocks

    tally, found = Counter(), []
    for table, block, changed in zip(tables, blocks, edits, strict=True):
        edited = {row for row, _ in changed}
        assert len(block) == max([table.count - 1, *edited]) + 1
        found += differences(table, sheet_of(table, sheets), block, edited, tally)
    print(f"{name}: {sum(map(len, blocks))} rows, {tally.total()} verdicts: {dict(tally)}")
    assert not found, "\n".join([f"{len(found)} differences", *found[:40]])
    assert len(tally) >= 5
    errors = {cell for grid in sheets.values() for row in grid for cell in row if cell.startswith(("#", "Err:"))}
    assert {cell for cell in errors if not cell[1:].isdigit()} <= {"#DIV/0!", "#N/A", "#¡DIV/0!", "#N/D"}


def test_stored_workings_are_those_of_the_formulas(tmp_path):
    schedule = examples_schedule(load_pack("cirsoc201_1982"), random.Random(SEED), lambda kind: rows_of(kind) // 4)
    schedule.blocks = [block for block in schedule.blocks if block.kind_name in ("beam", "column", "footing", "slab")]
    tables = write_live(schedule, tmp_path / "live.xlsx", "en")
    edit(tmp_path / "live.xlsx", tmp_path / "bare.xlsx", tables, [{} for _ in tables])
    sheets = recalculated(tmp_path / "bare.xlsx")

    found = []
    for table in tables:
        rows = sheet_of(table, sheets)[HEADER_ROWS : HEADER_ROWS + table.height]
        for place, column in enumerate(table.columns):
            # Steps of a search, and which of two equal checks governs, turn on the last digit.
            if column.formula and column.folded < 2 and column.role not in ("clause", "reason"):
                for row, cells in enumerate(rows):
                    stored, shown = column.values[row] if row < table.count else "", cells[place]
                    if isinstance(stored, float):
                        agrees = shown[:1] not in "?!#" and same(number(shown), stored)
                    else:
                        agrees = shown == stored or (stored[:1] == shown[:1] in ("?", "!"))
                    if not agrees:
                        found.append(
                            f"{table.model.block.kind_name} row {row} {column.title}: {stored} stored, {shown}"
                        )
    assert not found, "\n".join([f"{len(found)} differences", *found[:40]])
