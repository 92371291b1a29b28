"""Results in one language and in the schedule's units: what every format is written from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from checker.engine.results import Results
from checker.engine.values import Mask, Numbers
from checker.engine.verdicts import VERDICT_WORDS, Verdict
from checker.schedule.table import Notice
from checker.text import Language, Text

ALL_PASS, SOME_FAIL, SOME_UNKNOWN = 0, 1, 3

CHECK_COLUMNS = (
    *("file", "sheet", "row", "level", "member", "kind", "case", "code", "check", "clause", "evidence", "title"),
    *("verdict", "demand", "limit", "unit", "utilisation", "note"),
)
MEMBER_COLUMNS = (
    "file",
    "sheet",
    "row",
    "level",
    "member",
    "kind",
    "code",
    "verdict",
    "check",
    "clause",
    "utilisation",
)


@dataclass(frozen=True)
class Acceptance:
    """A reviewer's decision to live with a finding."""

    reviewer: str
    reason: str
    date: str = ""


@dataclass(frozen=True, eq=False)
class Report:
    results: Results
    language: Language
    accepted: Mapping[int, Acceptance] | None = None  # by line; None where no review file was given
    review_notices: Sequence[Notice] = ()
    remedies: Mapping[int, Text] = field(default_factory=dict)  # what would pass, by member
    unsearched: int = 0  # failing members for which that was not sought

    @property
    def notices(self) -> list[Notice]:
        return [*self.results.schedule.notices, *self.review_notices]

    @cached_property
    def is_accepted(self) -> Mask:
        """For each line."""
        accepted = np.zeros(len(self.results.lines), np.bool_)
        accepted[list(self.accepted or ())] = True
        return accepted

    @cached_property
    def exit_status(self) -> int:
        lines = self.results.lines
        verdicts = lines["verdict"].to_numpy()
        if ((verdicts == Verdict.FAIL) & ~self.is_accepted).any():
            return SOME_FAIL
        unknown = np.isin(verdicts, (Verdict.INCOMPLETE, Verdict.ERROR)).any() or lines["partly_unknown"].any()
        return SOME_UNKNOWN if unknown or lines.empty else ALL_PASS

    @cached_property
    def checks(self) -> pd.DataFrame:
        """The results CSV, row for row as `results.lines`. Text columns are categories."""
        results, lines, language = self.results, self.results.lines, self.language
        clauses, clause = results.clauses, lines["clause"].to_numpy()
        block = np.array([c.block for c in clauses], np.intp)[clause]
        row = self._row_offsets[block] + lines["position"].to_numpy()
        factor = np.array([c.unit.factor for c in clauses])[clause]
        identity = self._identity(block, row)
        columns = {
            **{name: identity[name] for name in ("file", "sheet", "row", "level", "member", "kind")},
            "case": self._cases(row, clause),
            "code": identity["code"],
            "check": picked([c.id for c in clauses], clause),
            "clause": picked([c.citation for c in clauses], clause),
            "evidence": picked([c.evidence for c in clauses], clause),
            "title": picked([c.title[language] for c in clauses], clause),
            "verdict": picked(VERDICT_WORDS, lines["verdict"].to_numpy()),
            "demand": lines["demand"].to_numpy() / factor + 0.0,
            "limit": lines["limit"].to_numpy() / factor + 0.0,
            "unit": picked([c.unit.symbol for c in clauses], clause),
            "utilisation": lines["utilisation"].to_numpy() + 0.0,
            "note": picked([note.text[language] for note in results.notes], lines["note"].to_numpy()),
        }
        if self.accepted is not None:
            decision = np.zeros(len(lines), np.intp)
            decision[list(self.accepted)] = np.arange(len(self.accepted)) + 1
            columns["decision"] = picked(["", "ACCEPTED"], np.minimum(decision, 1))
            columns["reviewer"] = picked(["", *(a.reviewer for a in self.accepted.values())], decision)
            columns["reason"] = picked(["", *(a.reason for a in self.accepted.values())], decision)
        return pd.DataFrame(columns, copy=False)

    @cached_property
    def members(self) -> pd.DataFrame:
        """Row for row as `results.members`: where each starts, its verdict and its governing check."""
        members = self.results.members
        block = members["block"].to_numpy()
        leading = self.checks.iloc[members["line"].to_numpy()].reset_index(drop=True)
        identity = self._identity(block, self._row_offsets[block] + members["position"].to_numpy())
        return leading.assign(**identity)[list(MEMBER_COLUMNS)]

    @cached_property
    def unverified_citations(self) -> tuple[int, int]:
        """How many of the clauses that decided something are cited from memory, and how many there are."""
        lines = self.results.lines
        applied = np.flatnonzero(np.bincount(lines["clause"][lines["verdict"] != Verdict.NOT_APPLICABLE]))
        clauses = [self.results.clauses[number] for number in applied]
        blocks = self.results.schedule.blocks
        evidence = list({(blocks[c.block].code, c.id): c.evidence for c in clauses if c.check}.values())
        return evidence.count("unverified"), len(evidence)

    def member_label(self, member: int) -> str:
        return self._labels[member]

    @cached_property
    def _labels(self) -> list[str]:
        names = zip(self.members["level"], self.members["member"], strict=True)
        return [f"{level} / {member}" if level else member for level, member in names]

    @cached_property
    def _row_offsets(self) -> Numbers:
        return np.cumsum([0, *map(len, self.results.schedule.blocks)])

    @cached_property
    def _rows(self) -> dict[str, tuple[Numbers, list[str]]]:
        """Each text column of all the blocks' rows, as numbers and the texts that they stand for."""
        columns = {}
        for name in ("file", "sheet", "level", "member", "case"):
            numbers, texts = [np.empty(0, np.intp)], []  # type: ignore[var-annotated]
            for block in self.results.schedule.blocks:
                codes, distinct = pd.factorize(block.rows[name])
                numbers.append(codes + len(texts))
                texts += list(distinct)
            columns[name] = np.concatenate(numbers), texts
        return columns

    def _identity(self, block: Numbers, row: Numbers) -> dict[str, Numbers]:
        blocks = self.results.schedule.blocks
        return {
            **{name: picked(texts, codes[row]) for name, (codes, texts) in self._rows.items() if name != "case"},
            "row": np.concatenate([np.empty(0, np.int32), *(b.rows["row"].to_numpy(np.int32) for b in blocks)])[row],
            "kind": picked([b.kind_name for b in blocks], block),
            "code": picked([b.code for b in blocks], block),
        }

    def _cases(self, row: Numbers, clause: Numbers) -> pd.Categorical:
        """The row's case, and in an assembly the part."""
        codes, cases = self._rows["case"]
        labels = (c.check.part[self.language] if c.check and c.check.part else "" for c in self.results.clauses)
        part = picked(list(labels), clause)
        parts = list(part.categories)
        numbers, pairs = pd.factorize(codes[row] * len(parts) + part.codes)
        texts = (" / ".join(filter(None, (cases[pair // len(parts)], parts[pair % len(parts)]))) for pair in pairs)
        return picked(list(texts), numbers)


def picked(texts: Sequence[str], numbers: Numbers) -> pd.Categorical:
    """`texts[numbers]`, without a string for every row."""
    codes, distinct = pd.factorize(np.array(texts, object))
    return pd.Categorical.from_codes(codes.astype(np.int32)[numbers], pd.Index(distinct, dtype=object))
