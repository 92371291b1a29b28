"""Small schedules written on the spot, and what was read from them."""

from pathlib import Path

import openpyxl

from checker.language.loader import load_pack
from checker.schedule.cells import read_column
from checker.schedule.read import read_schedule
from checker.schedule.table import Place
from checker.units import parse_unit

SERVICE, FACTORED = "cirsoc201_1982", "nsr98"
TF = 9806.65


def grid(text):
    """Lines of cells between bars; what Python reads as a number is one."""

    def cell(typed):
        try:
            return float(typed)
        except ValueError:
            return typed or None

    return [[cell(typed.strip()) for typed in line.split("|")] for line in text.strip("\n").splitlines()]


def workbook(path: Path, merges=(), change=None, **sheets) -> Path:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for row in grid(text):
            sheet.append(row)
    for cells in merges:
        book.worksheets[0].merge_cells(cells)
    if change:
        change(book)
    book.save(path)
    return path


def text_file(path: Path, text: str, separator=";", encoding="utf-8") -> Path:
    lines = [separator.join(cell.strip() for cell in line.split("|")) for line in text.strip("\n").splitlines()]
    path.write_bytes(("\r\n".join(lines) + "\r\n").encode(encoding))
    return path


def beams(folder: Path, text: str, code=SERVICE, **options):
    return read_schedule(text_file(folder / "vigas.csv", text), code=code, **options)


def settings(folder: Path, text: str) -> None:
    (folder / "checker.yaml").write_text("format: 1\n" + text, encoding="utf-8")


def column(field, cells, unit=None, code=FACTORED, kind="beam", **options):
    pack = load_pack(code)
    rows = range(2, 2 + len(cells))
    return read_column(
        pack.kinds[kind].fields[field], cells, unit and parse_unit(unit), pack, Place("f", "", "B"), rows, **options
    )


def values(schedule, field, attribute="", scale=1.0, block=0):
    """Rounded, with None for what is blank or unreadable."""
    found = schedule.blocks[block].columns[field].values[attribute]
    return [None if value != value else round(value / scale, 3) for value in found.tolist()]


def names(schedule, key="member", block=0):
    return schedule.blocks[block].rows[key].tolist()


def problems(read):
    return [read.problems[index].en if index >= 0 else "" for index in read.problem]


def findings(schedule, block=0):
    return {(f.check, f.verdict): f.rows.nonzero()[0].tolist() for f in schedule.blocks[block].findings}


def noticed(schedule, words):
    """Where the notices with those words point."""
    return [notice.where for notice in schedule.notices if words in notice.message.en]
