"""Everything that the page's script shows, as data. The verdicts are the report's own."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain

import numpy as np
import pandas as pd

from checker.engine.display import number_text, told_apart, utilisation_text
from checker.engine.results import Clause
from checker.engine.values import Mask, Numbers
from checker.engine.verdicts import Verdict
from checker.reports import summary, words
from checker.reports.page.chapter import Chapter
from checker.reports.page.drawings import drawings
from checker.reports.page.interaction import interaction_charts
from checker.reports.page.packing import DIGITS, Json, Pool, column
from checker.reports.page.spans import span_charts
from checker.reports.page.steps import Steps
from checker.reports.report import Report
from checker.schedule.table import Rows
from checker.sheets.working import roots_of, roots_shown

# Beyond these the page keeps the worst members, and says so.
MOST_LISTED = 20_000
MOST_SHEETS = 3_000
ROWS_AT_A_TIME = 16_384


class Contents:
    def __init__(self, report: Report) -> None:
        self.report, self.results, self.language = report, report.results, report.language
        members, lines = self.results.members, self.results.lines
        ratios = np.nan_to_num(lines["utilisation"].to_numpy()[members["line"]], nan=np.inf)
        self.worst_first = np.lexsort((-ratios, -members["verdict"].to_numpy()))
        self.listed, self.with_sheet = np.sort(self.worst_first[:MOST_LISTED]), np.sort(self.worst_first[:MOST_SHEETS])
        self.lines = lines[lines["leads"] & lines["member"].isin(self.listed)]
        self.pool = Pool()
        self._steps = {
            number: Steps(block.kind, self.results.units[number], self.language, self.pool)
            for number, block in enumerate(self.results.schedule.blocks)
            if block.kind
        }
        self._chapter_of = np.full(len(members), -1)
        self._row_of = np.zeros(len(lines), np.intp)  # among those that its chapter traces
        self._sheets: dict[int, dict[str, Json]] = defaultdict(dict)

    def data(self) -> Json:
        chapters = [self._chapter(number, block, rows) for number, (block, rows) in enumerate(self._batches())]
        clauses = list(map(self._clause, self.results.clauses))
        blocks = [
            {
                "title": summary.kind_title(block)[self.language],
                "code": block.pack.title[self.language] if block.pack else block.code,
                **(self._steps[number].described() if block.kind else {}),
            }
            for number, block in enumerate(self.results.schedule.blocks)
        ]
        for member, remedy in self.report.remedies.items():
            self._sheets[member]["remedy"] = self.pool.number(remedy[self.language])
        accepted = {line: found for line, found in (self.report.accepted or {}).items() if line in self.lines.index}
        return {
            "digits": DIGITS,
            "members": self._members(),
            "lines": self._lines(),
            "clauses": clauses,
            "blocks": blocks,
            "chapters": chapters,
            "sheets": [self._sheets.get(member, 0) for member in self.listed.tolist()],
            "accepted": {
                int(self.lines.index.searchsorted(line)): [found.reviewer, found.reason, found.date]
                for line, found in accepted.items()
            },
            "pool": self.pool.values,
        }

    def _members(self) -> Json:
        members, named = self.results.members.iloc[self.listed], self.report.members.iloc[self.listed]
        return {
            "level": column(named["level"]),
            "name": column(named["member"]),
            "block": column(members["block"]),
            "verdict": column(members["verdict"]),
            "chapter": column(self._chapter_of[self.listed]),
            "line": self.lines.index.searchsorted(members["line"]).tolist(),
            "starts": [*self.lines["member"].searchsorted(self.listed).tolist(), len(self.lines)],
            "worstFirst": np.searchsorted(self.listed, self.worst_first[:MOST_LISTED]).tolist(),
        }

    def _lines(self) -> Json:
        shown, language = self.report.checks.iloc[self.lines.index], self.language
        figures = [self._figures(shown[name].to_numpy()) for name in ("demand", "limit")]
        unmet = self.lines["verdict"].isin((Verdict.FAIL, Verdict.WARN)).to_numpy()
        for line in np.flatnonzero(unmet & (figures[0] == figures[1]) & (figures[0] != "")):
            texts = told_apart(shown["demand"].iloc[line], shown["limit"].iloc[line])
            figures[0][line], figures[1][line] = (text[language] for text in texts)
        return {
            "clause": column(self.lines["clause"]),
            "verdict": column(self.lines["verdict"]),
            "case": column(shown["case"]),
            "note": column(shown["note"]),
            "sheetRow": column(shown["row"]),
            "demand": column(figures[0]),
            "limit": column(figures[1]),
            "utilisation": column(shown["utilisation"], lambda ratio: utilisation_text(ratio)[language]),
            "row": column(self._row_of[self.lines.index]),
        }

    def _figures(self, numbers: Numbers) -> Numbers:
        picks, distinct = pd.factorize(numbers, use_na_sentinel=False)
        texts = ["" if math.isnan(number) else number_text(number)[self.language] for number in distinct.tolist()]
        return np.array(texts, object)[picks]

    def _clause(self, clause: Clause) -> Json:
        described = {
            "block": clause.block,
            "id": clause.id,
            "title": clause.title[self.language],
            "citation": summary.citation(clause),
            "unit": clause.unit.symbol,
        }
        if check := clause.check:
            names = self._steps[clause.block].names
            evidence = ", ".join(filter(None, [words.EVIDENCE[check.evidence][self.language], check.source]))
            described |= {
                "evidence": self.pool.number(evidence),
                "advice": int(check.advice),
                "roots": [[names.number(root) for root in roots_shown(check, applies)] for applies in (False, True)],
            }
        return described

    def _batches(self) -> Iterator[tuple[int, Rows]]:
        """Rows of whole members, few enough that all their quantities fit in memory."""
        for block in self._steps:
            members = self.results.member_of_row[block]
            rows = np.flatnonzero(np.isin(members, self.with_sheet))
            sizes = np.bincount(members[rows], minlength=len(self.results.members))
            batches = ((np.cumsum(sizes) - sizes) // ROWS_AT_A_TIME)[members[rows]]
            yield from ((block, rows[batches == batch]) for batch in np.unique(batches))

    def _chapter(self, number: int, block: int, positions: Rows) -> Json:
        results, steps = self.results, self._steps[block]
        members = results.member_of_row[block][positions]
        self._chapter_of[members] = number
        lines = self.lines[self.lines["member"].isin(members)]
        lines = lines.assign(row=np.searchsorted(positions, lines["position"]))
        clauses = {clause: results.clauses[clause].check for clause in np.unique(lines["clause"]).tolist()}
        checks = {clause: check for clause, check in clauses.items() if check}
        evaluator = steps.working.evaluator(results.schedule.blocks[block].take(positions))
        chapter = Chapter(evaluator, members, lines, checks, results.units[block], self.language, self.pool)
        rows, places = np.unique(lines["row"], return_inverse=True)
        self._row_of[lines.index] = places
        wanted: dict[str, Mask] = defaultdict(lambda: np.zeros(len(rows), np.bool_))
        applies = lines["verdict"].to_numpy() != Verdict.NOT_APPLICABLE
        for clause, check in checks.items():
            own, (when, *sides) = lines["clause"].to_numpy() == clause, roots_of(check)
            wanted[when][places[own]] = check.when is not None
            for side in sides:
                wanted[side][places[own & applies]] = True
        self._want_derived(block, np.unique(members), wanted)
        for member, drawn in drawings(chapter).items():
            self._sheets[member]["drawings"] = drawn
        for member, chart in chain(interaction_charts(chapter), span_charts(chapter)):
            self._sheets[member].setdefault("charts", []).append(chart)
        tracks = steps.tracks(steps.working.trace(evaluator, rows, wanted))
        return {"tracks": tracks, "cells": steps.cells(evaluator.block, rows)}

    def _want_derived(self, block: int, members: Rows, wanted: dict[str, Mask]) -> None:
        """The values that the pack asks to show, in each member's governing row."""
        governing = self.results.members["line"].to_numpy()[members]
        positions = self.results.lines["position"].to_numpy()[governing]
        names: dict[int, list[int]] = defaultdict(list)
        for derived in (derived for derived in self.results.derived if derived.block == block):
            known = ~np.isnan(derived.values[positions])
            wanted[derived.quantity.name][self._row_of[governing[known]]] = True
            for member in members[known].tolist():
                names[member].append(self._steps[block].names.number(derived.quantity.name))
        for member, numbers in names.items():
            self._sheets[member]["derived"] = self.pool.number(tuple(numbers))
