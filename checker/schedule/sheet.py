"""A grid of cells, whatever file it came from, and the limits on its size."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.errors import ScheduleError
from checker.schedule.numerals import Mark
from checker.schedule.spelling import Spoilt
from checker.schedule.table import Place
from checker.text import Text

MAX_FILE_BYTES = 200_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_CELLS = 20_000_000

FORMULA_ERROR = Text("la fórmula de la celda da un error", "the cell's formula gives an error")
NO_STORED_VALUE = Spoilt(
    "=…",
    Text(
        "la fórmula no tiene valor guardado; abra el libro en Excel o LibreOffice y guárdelo",
        "the formula has no stored value; open the workbook in Excel or LibreOffice and save it",
    ),
)


@dataclass(frozen=True)
class Merge:
    """Rows and columns from 0; the last of each is included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    file: str
    name: str
    cells: NDArray[np.object_]  # rows by columns from A1; a blank is ""
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden: bool = False
    mark: Mark | None = None  # the decimal mark that the format implies
    widths: NDArray[np.intp] | None = None  # in a text file, the number of cells on each line
    header_row: int | None = None  # if known, as in our own sheets: every row below it is a member, taken as it stands
    cut_short: bool = False  # a text file that does not end with a line break

    def place(self, column: int | None = None) -> Place:
        return Place(self.file, self.name, "" if column is None else column_letters(column))

    def address(self, row: int, column: int) -> str:
        return self.place(column).cell(row + 1)

    def put(self, row: int, column: int, cell: object) -> None:
        height, width = self.cells.shape
        if row >= height or column >= width:
            grown = np.full((max(height, row + 1), max(width, column + 1)), "", dtype=object)
            grown[:height, :width] = self.cells
            self.cells = grown
        self.cells[row, column] = cell


def column_letters(index: int) -> str:
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def refusal(file: object, es: str, en: str, **values: object) -> ScheduleError:
    return ScheduleError(Text.join(": ", [str(file), Text(es, en).format(**values)]))


def require_size(file: str, rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise refusal(
            file,
            "una hoja llega a la fila {r} y a la columna {c}; el límite es de {mr} filas, {mc} columnas y {m} celdas. "
            "Borre las celdas sueltas lejos de la tabla, o divida el archivo",
            "a sheet reaches row {r} and column {c}; the limit is {mr} rows, {mc} columns and {m} cells. "
            "Delete stray cells far from the table, or split the file",
            r=rows,
            c=columns,
            mr=MAX_ROWS,
            mc=MAX_COLUMNS,
            m=MAX_CELLS,
        )


def grid_of(file: str, rows: Sequence[list[Any]]) -> NDArray[np.object_]:
    width = max(map(len, rows), default=0)
    require_size(file, len(rows), width)
    padded = (row if len(row) == width else row + [""] * (width - len(row)) for row in rows)
    return np.fromiter(chain.from_iterable(padded), dtype=object, count=len(rows) * width).reshape(len(rows), width)


def as_percentage(value: float) -> str:
    """A cell that shows 10 % holds 0.1, which a `[%]` header must not shrink again."""
    digits = f"{100 * value:.12g}"
    # Three decimals would read as a thousands mark.
    return digits + ("0 %" if len(digits.partition(".")[2]) == 3 else " %")
