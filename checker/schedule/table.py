"""The member table: what the reader hands to the engine."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from checker.language.model import Kind, Pack
from checker.text import Text
from checker.units import Unit

Rows = NDArray[np.intp]


@dataclass(frozen=True)
class Place:
    """A column of a sheet; or, with no column, another origin of values, such as `--set`."""

    file: str
    sheet: str = ""
    column: str = ""

    def cell(self, row: int) -> str:
        """`vigas.xlsx [Vigas] F12`."""
        address = f"{self.column}{row}" if self.column else ""
        return " ".join(part for part in (self.file, self.sheet and f"[{self.sheet}]", address) if part)


@dataclass(frozen=True)
class Column:
    """One field over the rows of a block. Every array has an entry for each row."""

    values: Mapping[str, NDArray[np.float64]]  # by `Field.attributes`; N, mm, radians; NaN if blank or unreadable
    given: NDArray[np.bool_]  # the cell is not blank
    raw: NDArray[Any]  # the cell as it was typed
    problem: NDArray[np.int32]  # index into `problems` where the cell is unreadable, else -1
    problems: tuple[Text, ...]  # causes alone; the engine adds the cell and its value
    place: NDArray[np.int32]  # index into `places`
    places: tuple[Place, ...]
    row: NDArray[np.int32]  # row number in the sheet, from 1
    unit: Unit | None  # the unit that the schedule states

    def cell(self, index: int) -> str:
        return self.places[int(self.place[index])].cell(int(self.row[index]))

    def take(self, rows: Rows | slice) -> "Column":
        return replace(
            self,
            values={attribute: values[rows] for attribute, values in self.values.items()},
            given=self.given[rows],
            raw=self.raw[rows],
            problem=self.problem[rows],
            place=self.place[rows],
            row=self.row[rows],
        )


@dataclass(frozen=True)
class Finding:
    """A fault of some rows that belongs to no one field. It becomes a result row, so those members cannot pass."""

    check: str  # `schedule.` and a word; part of the interface
    title: Text
    verdict: Literal["ERROR", "INCOMPLETE"]
    note: Text
    rows: NDArray[np.bool_]


@dataclass(frozen=True)
class Block:
    """All the rows of one file that share a code and a kind.

    Where the pack is unknown or does not cover the kind, `kind` is None and a finding says so.
    """

    code: str
    kind_name: str
    pack: Pack | None
    kind: Kind | None
    rows: pd.DataFrame  # file, sheet, row (int), level, member, case; text is never NaN; indexed from 0
    columns: Mapping[str, Column]  # by field; an absent field is blank throughout
    findings: tuple[Finding, ...] = ()

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, rows: Rows | slice) -> "Block":
        """A slice shares the arrays; row numbers copy them."""
        return replace(
            self,
            rows=self.rows.iloc[rows].reset_index(drop=True),
            columns={name: column.take(rows) for name, column in self.columns.items()},
            findings=tuple(replace(finding, rows=finding.rows[rows]) for finding in self.findings),
        )


@dataclass(frozen=True)
class Notice:
    """Something that the reader settled, skipped or doubts, which changes no verdict by itself."""

    where: str  # file, sheet and cell, as `Place.cell` writes them
    message: Text


@dataclass(frozen=True)
class Source:
    path: Path
    sha256: str
    role: Literal["schedule", "forces", "settings", "review"]


@dataclass(frozen=True)
class ColumnReading:
    """How one column was taken. `header` is its key under `columns` in checker.yaml."""

    letters: str
    header: str
    sample: str
    outcome: Text
    read: bool


@dataclass(frozen=True)
class TableReading:
    """How one table was taken, for `checker inspect`."""

    where: str
    role: Literal["schedule", "forces"]
    summary: Text
    columns: tuple[ColumnReading, ...]


@dataclass
class Schedule:
    blocks: list[Block] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)
    tables: list[TableReading] = field(default_factory=list)
    headers: list[tuple[str, str, int]] = field(default_factory=list)  # file, sheet and last header row of each table
    review: Path | None = None  # the review file that the settings name
