"""The summary of many buildings: by building, by clause, and the worst members."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd
from pandas.api.types import union_categoricals

from checker.batch.buildings import CLAUSE_KEYS, Building
from checker.engine.verdicts import VERDICT_WORDS, Verdict
from checker.errors import UNUSABLE
from checker.reports.report import ALL_PASS, CHECK_COLUMNS, MEMBER_COLUMNS, SOME_FAIL, SOME_UNKNOWN
from checker.request import Request
from checker.text import Text

WORST_MEMBERS = 100
COUNTED = [verdict.word for verdict in reversed(Verdict) if verdict]


@dataclass(frozen=True)
class Portfolio:
    buildings: list[Building]
    passed_over: list[Path]
    request: Request

    @property
    def exit_status(self) -> int:
        statuses = {building.exit_status for building in self.buildings}
        return next(status for status in (UNUSABLE, SOME_FAIL, SOME_UNKNOWN, ALL_PASS) if status in statuses)

    @property
    def conclusion(self) -> Text:
        counts = Counter(building.exit_status for building in self.buildings)
        said = Text(
            "{n} planilla(s): {f} no cumplen, {i} incompletas, {u} con problemas de archivo, {p} cumplen",
            "{n} schedule(s): {f} fail, {i} incomplete, {u} with a file fault, {p} pass",
        )
        return said.format(
            n=len(self.buildings), f=counts[SOME_FAIL], i=counts[SOME_UNKNOWN], u=counts[UNUSABLE], p=counts[ALL_PASS]
        )

    @cached_property
    def members(self) -> pd.DataFrame:
        return stacked((building.members for building in self.buildings), MEMBER_COLUMNS)

    @cached_property
    def checks(self) -> pd.DataFrame:
        """A file that could not be checked has a line too, so that whoever reads only this table learns of it."""
        tables = (self._unread(b) if b.members is None else b.checks for b in self.buildings)
        return stacked(tables, CHECK_COLUMNS)

    def _unread(self, building: Building) -> pd.DataFrame:
        title = Text("Archivo que no se pudo verificar", "File that could not be checked")[self.request.language]
        line = {"file": building.label, "check": "schedule.unusable_file", "title": title, "verdict": "ERROR"}
        table = pd.DataFrame([{**dict.fromkeys(CHECK_COLUMNS, ""), **line, "note": self._note(building)}], dtype=object)
        return table.assign(**dict.fromkeys(("row", "demand", "limit", "utilisation"), np.nan))

    def _note(self, building: Building) -> str:
        accepted = Text("{n} hallazgo(s) aceptado(s)", "{n} finding(s) accepted").format(n=building.accepted)
        return Text.join("; ", [*building.faults, *([accepted] if building.accepted else [])])[self.request.language]

    @cached_property
    def by_building(self) -> pd.DataFrame:
        rows = []
        for building in self.buildings:
            members = building.members if building.members is not None else pd.DataFrame(columns=MEMBER_COLUMNS)
            counts = Counter(members["verdict"])
            rows.append(
                {
                    "file": building.label,
                    "verdict": next((word for word in COUNTED if counts[word]), "ERROR"),
                    "members": len(members),
                    **{word: counts[word] for word in COUNTED},
                    "utilisation": float(members["utilisation"].max()),
                    "note": self._note(building),
                }
            )
        return pd.DataFrame(rows)

    @cached_property
    def by_clause(self) -> pd.DataFrame:
        """`buildings` counts those in which the clause fails; the verdicts count members."""
        table = stacked((b.clauses for b in self.buildings), (*CLAUSE_KEYS, *VERDICT_WORDS, "utilisation"))
        groups = table.assign(buildings=table["FAIL"] > 0).groupby(CLAUSE_KEYS, observed=True, sort=False)
        summed = groups.agg({**dict.fromkeys(["buildings", *COUNTED], "sum"), "utilisation": "max"}).reset_index()
        return summed[summed[COUNTED].sum(axis=1) > 0].sort_values(COUNTED[:-1], ascending=False, kind="stable")

    @cached_property
    def worst_members(self) -> pd.DataFrame:
        ranks = pd.Categorical(self.members["verdict"], VERDICT_WORDS).codes
        # A failure without a utilisation has no capacity at all.
        ratios = self.members["utilisation"].to_numpy(float)
        ratios = np.where(np.isnan(ratios), np.where(ranks == Verdict.FAIL, np.inf, 0), ratios)
        return self.members.iloc[np.lexsort((-ratios, -ranks))[:WORST_MEMBERS]]

    def counts(self) -> tuple[dict[Verdict, int], dict[Verdict, int]]:
        """Of members, and of checks."""
        tables = [building.clauses for building in self.buildings if building.clauses is not None]
        members = Counter(self.members["verdict"])
        checks = {v: sum(int(table[v.word].sum()) for table in tables) for v in reversed(Verdict)}
        return {verdict: members[verdict.word] for verdict in reversed(Verdict)}, checks


def stacked(tables: Iterable[pd.DataFrame | None], columns: Iterable[str]) -> pd.DataFrame:
    """One under another. Text stays in categories, which `pd.concat` would spell out row by row."""
    filled = [table for table in tables if table is not None]
    if not filled:
        return pd.DataFrame(columns=list(columns))
    joined = {}
    for name in dict.fromkeys(name for table in filled for name in table):
        pieces = [table[name] if name in table else pd.Series("", table.index, object) for table in filled]
        if pd.api.types.is_numeric_dtype(pieces[0]):
            joined[name] = pd.concat(pieces, ignore_index=True)
        else:
            categories = (pd.Categorical(piece) for piece in pieces)
            joined[name] = pd.Series(
                union_categoricals([c.set_categories(c.categories.astype(object)) for c in categories])
            )
    return pd.DataFrame(joined, copy=False)
