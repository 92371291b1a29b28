"""The parts of the page that are plain HTML, and so can be read where scripts are blocked."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from checker.engine.verdicts import Verdict
from checker.reports import summary
from checker.reports.report import Report

MOST_LEVELS = 200
MOST_ITEMS = 300  # of any list; the page says how many it leaves out
MOST_NAMED = 40  # members beside one finding


@dataclass(frozen=True)
class Overview:
    kinds: list[str]
    # For each level and kind, how many members have each verdict.
    levels: list[tuple[str, list[list[tuple[Verdict, int]]]]]
    levels_left_out: int


@dataclass(frozen=True)
class SharedFinding:
    """One cause, with all the members that it touches."""

    verdict: Verdict
    citation: str
    text: str
    members: Sequence[int]


def overview(report: Report) -> Overview:
    members = report.results.members
    titles = [summary.kind_title(block)[report.language] for block in report.results.schedule.blocks]
    level, levels = pd.factorize(np.asarray(report.members["level"]))
    kind, kinds = pd.factorize(np.array(titles, object)[members["block"].to_numpy()])
    counts = np.zeros((len(levels), len(kinds), len(Verdict)), np.intp)
    np.add.at(counts, (level, kind, members["verdict"].to_numpy()), 1)
    rows = [
        (name, [[(verdict, cell[verdict]) for verdict in reversed(Verdict) if cell[verdict]] for cell in row])
        for name, row in zip(levels, counts[:MOST_LEVELS].tolist(), strict=False)
    ]
    return Overview(list(kinds), rows, len(levels) - len(rows))


def shared_findings(report: Report) -> list[SharedFinding]:
    """What is unknown, by its cause, and advice by its clause. Failures are listed one by one elsewhere."""
    results, language = report.results, report.language
    lines, found = results.lines[results.lines["leads"]], []
    for verdict in (Verdict.ERROR, Verdict.INCOMPLETE, Verdict.WARN):
        alike = lines[lines["verdict"] == verdict]
        key = "clause" if verdict == Verdict.WARN else "note"
        members: dict[tuple[str, str], dict[int, None]] = {}
        pairs = alike[[key, "member"]].drop_duplicates()
        for number, member in zip(pairs[key].tolist(), pairs["member"].tolist(), strict=True):
            if verdict == Verdict.WARN:
                about = summary.citation(results.clauses[number]), results.clauses[number].title[language]
            else:
                about = "", results.notes[number].text[language]
            members.setdefault(about, {})[member] = None
        found += [SharedFinding(verdict, *about, list(hit)) for about, hit in members.items()]
    return found
