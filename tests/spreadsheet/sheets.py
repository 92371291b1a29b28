"""Small live workbooks of the toy pack."""

import openpyxl
from toy import beams, rule

from checker.reports.live.layout import HEADER_ROWS

BARS = """
kind: beam
fields:
  bars: {title: {es: Barras, en: Bars}, type: bars}
  mat: {title: {es: Parrilla, en: Mat}, type: mat}
checks:
""" + "".join(
    rule(require, f"beam.{name}", unit=unit).partition("checks:\n")[2]
    for name, require, unit in (
        ("steel", "bars.area >= 3 cm2", "cm2"),
        ("row", "bars.outer_width * bars.layers + bars.smallest * bars.count <= 30 cm", "cm"),
        ("outer", "bars.outer_area + bars.outer_count * bars.diameter**2 <= 40 cm2", "cm2"),
        ("spacing", "stirrups.spacing <= 25 cm", "cm"),
        ("stirrups", "stirrups.area * (2 + stirrups.legs) + stirrups.per_length * stirrups.diameter >= 0.5 cm2", "cm2"),
        ("mat", "mat.area + mat.per_length * 1 m + mat.diameter * (mat.spacing + mat.count * 1 mm) >= 4 cm2", "cm2"),
    )
)


def live_of(cli, folder, pack, *changes):
    beams(*changes).to_csv(folder / "schedule.csv", index=False)
    status, said = cli("workbook", folder / "schedule.csv", "--code", pack, "-o", folder / "live.xlsx")
    assert status == 0, said
    return folder / "live.xlsx"


def keyed(sheet):
    return {cell.value: cell.column for cell in sheet[HEADER_ROWS]}


def change(live, cells, row=0):
    """Types in the first table. openpyxl drops every stored value as it saves."""
    workbook = openpyxl.load_workbook(live)
    sheet = workbook.worksheets[1]
    for key, value in cells.items():
        sheet.cell(HEADER_ROWS + 1 + row, keyed(sheet)[key]).value = value
    workbook.save(live)
