"""A reviewer's acceptances: which findings they cover, and which have lapsed."""

import math
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from checker.engine.verdicts import Verdict
from checker.errors import CheckerError
from checker.reports import words
from checker.reports.report import Acceptance, Report
from checker.review.fingerprint import VERSION, fingerprint
from checker.review.review_file import REJECTED, ReviewRow, add_rows, read_review
from checker.schedule.table import Notice
from checker.text import Text

Finding = tuple[str, str, str]  # level, member, check id


def _findings(report: Report) -> dict[Finding, list[int]]:
    """The governing lines that a reviewer may accept. What could not be checked cannot be accepted."""
    lines = report.results.lines
    table = report.checks[lines["leads"] & lines["verdict"].isin([Verdict.FAIL, Verdict.WARN])]
    found = defaultdict(list)
    for line, level, member, check in table[["level", "member", "check"]].itertuples():
        found[level, member, check].append(line)
    return found


def _is(word: Text, written: str) -> bool:
    return written.upper() in (word.es, word.en)


def _objection(row: ReviewRow, current: list[str]) -> Text | None:
    """Why a row that a reviewer has written in accepts nothing."""
    cells = row.cells
    if not (_is(words.ACCEPTED, cells["decision"]) and cells["reviewer"] and cells["reason"]):
        return Text(
            "para aceptar hacen falta la decisión ACEPTADO, el revisor y el motivo",
            "to accept takes the decision ACCEPTED, the reviewer and the reason",
        )
    if cells["fingerprint"] in current:
        return None
    parts = cells["fingerprint"].split("-")
    if len(parts) != 3 or parts[0] != VERSION:
        return Text(
            "la huella falta o no se reconoce; vuelva a correr `checker review`",
            "the fingerprint is missing or not recognised; run `checker review` again",
        )
    if all(parts[1] != mark.split("-")[1] for mark in current):
        return Text("la aceptación caducó: cambiaron los datos", "the acceptance has lapsed: the inputs have changed")
    return Text("la aceptación caducó: cambió la regla", "the acceptance has lapsed: the rule has changed")


def with_decisions(report: Report, path: Path) -> Report:
    review, findings, results = read_review(path), _findings(report), report.results
    results.schedule.sources.append(review.source)
    members = set(zip(report.members["level"], report.members["member"], strict=True))
    accepted: dict[int, Acceptance] = {}
    rejected: set[int] = set()
    objections: list[tuple[ReviewRow, Text]] = []
    for row in review.rows:
        cells = row.cells
        if not (cells["decision"] or cells["reviewer"] or cells["reason"]):
            continue
        marks = {fingerprint(results, line): line for line in findings.get(row.finding, ())}
        if _is(REJECTED, cells["decision"]):
            rejected |= {line for mark, line in marks.items() if mark == cells["fingerprint"]}
        elif row.finding[:2] not in members:
            objections.append((row, Text("el elemento no está en la planilla", "the member is not in the schedule")))
        elif marks and (objection := _objection(row, list(marks))):
            objections.append((row, objection))
        elif marks:
            accepted[marks[cells["fingerprint"]]] = Acceptance(
                cells["reviewer"], cells["reason"], cells.get("date", "")
            )
    accepted = {line: acceptance for line, acceptance in accepted.items() if line not in rejected}
    notices = [
        Notice(row.where, Text.join(": ", [" ".join(filter(None, row.finding)), objection]))
        for row, objection in objections
        # A lapsed row stays in the file as a record, and is no news once a later row accepts the finding anew.
        if not any(line in accepted for line in findings.get(row.finding, ()))
    ]
    return replace(report, accepted=_in_every_case(report, accepted), review_notices=notices)


def _in_every_case(report: Report, accepted: dict[int, Acceptance]) -> dict[int, Acceptance]:
    if not report.results.all_cases:
        return accepted
    lines = report.results.lines
    unmet = lines[lines["verdict"].isin([Verdict.FAIL, Verdict.WARN])]
    keys = {
        line: (member, report.results.clauses[c].id) for line, member, c in unmet[["member", "clause"]].itertuples()
    }
    by_key = {keys[line]: acceptance for line, acceptance in accepted.items()}
    return {line: by_key[key] for line, key in keys.items() if key in by_key}


def list_findings(report: Report, path: Path) -> int:
    """Adds to the review file the findings that it lacks, and says how many."""
    if path.suffix.lower() != ".xlsx":
        raise CheckerError(
            Text("{p}: un archivo de revisión termina en .xlsx", "{p}: a review file ends in .xlsx").format(p=path)
        )
    existing = read_review(path) if path.exists() else None
    listed = {(row.finding, row.cells["fingerprint"]) for row in existing.rows} if existing else set()
    rows = []
    for finding, lines in _findings(report).items():
        for line in lines:
            mark, row = fingerprint(report.results, line), report.checks.iloc[line]
            if (finding, mark) not in listed:
                verdict = words.VERDICTS[Verdict[row["verdict"]]][report.language]
                ratio = None if math.isnan(row["utilisation"]) else float(row["utilisation"])
                named = {name: row[name] for name in ("level", "member", "clause", "title", "check")}
                rows.append({**named, "verdict": verdict, "utilisation": ratio, "fingerprint": mark})
    if rows or not existing:
        add_rows(path, existing, rows, report.language)
    return len(rows)
