"""What the engine hands to the reports. It is in no language yet, and its numbers are in N, mm and radians."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from checker.engine.display import Units
from checker.engine.lines import Ledger, lay_out
from checker.engine.notes import Note, unreadable_cell
from checker.engine.verdicts import Verdict
from checker.language.model import Check, Kind, Pack, Quantity
from checker.schedule.table import Block, Rows, Schedule
from checker.text import Text
from checker.units import NO_UNIT, Unit


@dataclass(frozen=True, eq=False)
class Clause:
    """What the lines of one check in one block share. A finding about the schedule has no `check`."""

    block: int
    id: str
    title: Text
    check: Check | None = None
    unit: Unit = NO_UNIT  # as shown

    @property
    def citation(self) -> str:
        return self.check.clause if self.check else ""

    @property
    def evidence(self) -> str:
        return self.check.evidence if self.check else ""


@dataclass(frozen=True)
class Assumption:
    block: int
    message: Text
    field: str  # whose default it is; empty where a quantity assumes it
    optional: bool  # as in `Assumed`
    members: Rows


@dataclass(frozen=True)
class Derived:
    """A quantity that the pack asks to show, such as an assembly's derived force."""

    block: int
    quantity: Quantity
    values: np.ndarray  # for each row of the block; NaN where unknown or without that part


@dataclass(frozen=True)
class MissingInput:
    """Checks that lack nothing but these fields."""

    kind: Kind
    fields: tuple[str, ...]
    checks: int
    members: int


@dataclass(frozen=True, eq=False)
class Results:
    """`lines` has a row for each member and check (or case), in the order of the report.

    Its columns: `member` (row of `members`), `clause` (index into `clauses`), `position` (row of the block),
    `verdict` (a `Verdict`), `demand`, `limit`, `utilisation`, `note` (index into `notes`), `leads` (it is the
    governing case) and `partly_unknown` (it fails, and another case is ERROR or INCOMPLETE).

    `members` has `block`, `position` (its first row there), `verdict` and `line` (its governing one).
    """

    schedule: Schedule
    ledgers: list[Ledger]
    members: pd.DataFrame
    clauses: list[Clause]
    notes: list[Note]
    assumptions: list[Assumption]
    derived: list[Derived]
    member_of_row: list[Rows]  # for each block
    units: list[Units]  # for each block
    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    all_cases: bool = False

    @cached_property
    def lines(self) -> pd.DataFrame:
        lines = lay_out(self.ledgers)
        self.ledgers.clear()
        return lines

    @property
    def packs(self) -> list[Pack]:
        return list(dict.fromkeys(block.pack for block in self.schedule.blocks if block.pack))

    def block_of(self, member: int) -> Block:
        """That member's rows alone, to be evaluated again."""
        block = int(self.members["block"].to_numpy()[member])
        return self.schedule.blocks[block].take(np.flatnonzero(self.member_of_row[block] == member))

    def member_counts(self) -> dict[Verdict, int]:
        return _counts(self.members["verdict"])

    def check_counts(self) -> dict[Verdict, int]:
        return _counts(self.lines["verdict"][self.lines["leads"]])

    @cached_property
    def missing_inputs(self) -> list[MissingInput]:
        """The most rewarding first."""
        lines = self.lines[self.lines["leads"] & (self.lines["verdict"] == Verdict.INCOMPLETE)]
        blocks = self.members["block"].to_numpy()[lines["member"]]
        found: dict[tuple[str, tuple[str, ...]], tuple[Kind, list[int]]] = {}
        for block, note, member in zip(blocks.tolist(), lines["note"].tolist(), lines["member"].tolist(), strict=True):
            kind, fields = self.schedule.blocks[block].kind, self.notes[note].missing
            if kind and fields:
                found.setdefault((kind.name, fields), (kind, []))[1].append(member)
        inputs = [MissingInput(kind, fields, len(hit), len(set(hit))) for (_, fields), (kind, hit) in found.items()]
        return sorted(inputs, key=lambda missing: -missing.checks)

    @cached_property
    def unreadable_cells(self) -> list[Text]:
        """Every one, with its value and cause; a line names only those of its own case."""
        cells = []
        for column in (column for block in self.schedule.blocks for column in block.columns.values()):
            rows = np.flatnonzero(column.problem >= 0)
            _, firsts = np.unique(column.place[rows].astype(np.int64) << 32 | column.row[rows], return_index=True)
            cells += [unreadable_cell(column, row) for row in rows[firsts].tolist()]
        return list(dict.fromkeys(cells))


def _counts(verdicts: "pd.Series[int]") -> dict[Verdict, int]:
    counts = np.bincount(verdicts.to_numpy(), minlength=len(Verdict))
    return {verdict: int(counts[verdict]) for verdict in reversed(Verdict)}
