"""Schedule to engine to report."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from checker.engine.audit import audit
from checker.errors import CheckerError
from checker.language.assembly import matches
from checker.reports.report import Report
from checker.request import Request
from checker.review.decisions import with_decisions
from checker.review.remedies import find_remedies
from checker.schedule.read import read_schedule
from checker.schedule.table import Schedule
from checker.text import Text


def read(source: Path | pd.DataFrame, request: Request) -> Schedule:
    return read_schedule(
        source, code=request.code, values=request.values, forces=request.forces, settings=request.settings
    )


def check_schedule(schedule: Schedule, request: Request, remedies: bool = True) -> Report:
    _refuse_idle_patterns(schedule, request.only)
    results = audit(schedule, all_cases=request.all_cases, only=request.only, skip=request.skip)
    report = Report(results, request.language)
    if review := request.review or schedule.review:
        report = with_decisions(report, review)
    return with_remedies(report) if remedies else report


def with_remedies(report: Report) -> Report:
    found = find_remedies(report.results)
    return replace(report, remedies=found.by_member, unsearched=found.unsearched)


def run(source: Path | pd.DataFrame, request: Request, remedies: bool = True) -> Report:
    return check_schedule(read(source, request), request, remedies)


def _refuse_idle_patterns(schedule: Schedule, patterns: tuple[str, ...]) -> None:
    """A misspelt `--only` would leave out the very check that was asked for."""
    packs = {block.pack for block in schedule.blocks if block.pack}
    for pattern in patterns if packs else ():
        checks = (check for pack in packs for kind in pack.kinds.values() for check in kind.checks.values())
        if not any(matches(check.id, [pattern]) for check in checks):
            cause = Text("--only «{p}» no nombra ninguna verificación", "--only '{p}' names no check")
            raise CheckerError(cause.format(p=pattern))
