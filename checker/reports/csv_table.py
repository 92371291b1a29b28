"""The results CSV: UTF-8, commas and decimal points in every language."""

import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from checker.reports.report import Report

_ROWS_AT_A_TIME = 50_000
_SIGNED_NUMBER = re.compile(r"[-+]\d*[.,]?\d*")


def write(report: Report, path: Path) -> None:
    write_table(report.checks, path)


def write_table(table: pd.DataFrame, path: Path) -> None:
    # Without the byte order mark Excel on Windows garbles the accents.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        file.write(",".join(table.columns) + "\r\n")
        for start in range(0, len(table), _ROWS_AT_A_TIME):
            columns = [_cells(column) for _, column in table.iloc[start : start + _ROWS_AT_A_TIME].items()]
            file.write("\r\n".join(map(",".join, zip(*columns, strict=True))) + "\r\n")


def _cells(column: "pd.Series[Any]") -> list[str]:
    """Each distinct value is written out once, which is several times quicker than the csv module."""
    codes, distinct = pd.factorize(column)
    cell = "{:.10g}".format if pd.api.types.is_numeric_dtype(column) else _text_cell
    cells: list[str] = np.array([*map(cell, distinct.tolist()), ""], object)[codes].tolist()
    return cells


def _text_cell(text: str) -> str:
    # A spreadsheet would run such a cell as a formula. A storey called -1 or +3.20 is harmless.
    if text.lstrip().startswith(("=", "+", "-", "@")) and not _SIGNED_NUMBER.fullmatch(text):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text
