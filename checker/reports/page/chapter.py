"""Some members of one block, evaluated again for their sheets and figures."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from checker.engine.display import Units
from checker.engine.evaluator import Evaluator
from checker.engine.values import UNKNOWN, Numbers
from checker.language.model import Check
from checker.reports.page.packing import Pool
from checker.schedule.table import Rows
from checker.text import Language


@dataclass(frozen=True)
class Chapter:
    evaluator: Evaluator  # over all the rows of those members
    members: Rows  # of each of its rows
    lines: pd.DataFrame  # their governing lines, with `row` in the evaluator
    checks: dict[int, Check]  # by the lines' `clause`
    units: Units
    language: Language
    pool: Pool

    def numbers(self, name: str) -> Numbers:
        """NaN throughout where the pack has no such quantity."""
        known = name in self.evaluator.kind.quantities
        return self.evaluator.numbers(name) if known else np.full(self.evaluator.count, UNKNOWN)

    def lines_of(self, check_id: str) -> Iterator[tuple[Check, pd.DataFrame]]:
        """In an assembly, for each part in which the check governs."""
        for clause, check in self.checks.items():
            if check.id == check_id:
                yield check, self.lines[self.lines["clause"] == clause]


def prefix_of(check: Check) -> str:
    """What the names of the check's part start with."""
    return check.key.removesuffix(check.id)
