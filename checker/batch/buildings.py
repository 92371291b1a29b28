"""Checks each schedule in a process of its own, and brings back what the portfolio needs."""

import os
import signal
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from checker import pipeline
from checker.engine.verdicts import VERDICT_WORDS
from checker.errors import UNUSABLE, explained
from checker.reports import json_results, summary
from checker.reports.outputs import write_report
from checker.reports.report import Report
from checker.request import Request
from checker.text import Text

_MOST_WORKERS = 61  # Windows allows no more
CLAUSE_KEYS = ["code", "check", "clause", "evidence", "title"]


@dataclass(frozen=True)
class Job:
    label: str
    schedule: Path
    request: Request
    reports: tuple[Path, ...]
    keeps_checks: bool
    keeps_document: bool


@dataclass
class Building:
    """The tables are None where the file could not be checked."""

    label: str
    exit_status: int = UNUSABLE
    faults: list[Text] = field(default_factory=list)
    reports: list[Path] = field(default_factory=list)
    members: pd.DataFrame | None = None
    clauses: pd.DataFrame | None = None  # `CLAUSE_KEYS`, a count for each verdict, the highest utilisation
    checks: pd.DataFrame | None = None
    document: json_results.Document | None = None
    basis: list[tuple[Text, str]] = field(default_factory=list)  # inputs and packs, with their hashes
    assumptions: list[tuple[Text, Text, int]] = field(default_factory=list)
    accepted: int = 0


def check_building(job: Job) -> Building:
    building = Building(job.label)
    try:
        report = pipeline.run(job.schedule, job.request, remedies=bool(job.reports or job.keeps_document))
        _summarise(report, job, building)
    except Exception as fault:
        return Building(job.label, faults=[explained(fault)])
    for path in job.reports:
        try:
            write_report(report, path)
            building.reports.append(path)
        except Exception as fault:
            building.exit_status = UNUSABLE
            building.faults.append(explained(fault))
    return building


def _summarise(report: Report, job: Job, building: Building) -> None:
    leading = report.checks[report.results.lines["leads"]]
    groups = leading.groupby(CLAUSE_KEYS, observed=True, sort=False)
    counts = groups["verdict"].value_counts().unstack(fill_value=0).reindex(columns=VERDICT_WORDS, fill_value=0)
    counts.columns = pd.Index(VERDICT_WORDS)
    highest = groups["utilisation"].max()
    building.clauses = counts.loc[highest.index].assign(utilisation=highest).reset_index()
    building.exit_status = report.exit_status
    building.members = _labelled(report.members, job.label)
    building.basis = summary.basis(report)
    building.assumptions = [(kind, text, len(hit)) for kind, text, hit in summary.assumptions(report.results)]
    building.accepted = int((report.is_accepted & report.results.lines["leads"]).sum())
    if job.keeps_checks or job.keeps_document:
        building.checks = _labelled(report.checks, job.label)
    if job.keeps_document:
        building.document = json_results.document(report)


def _labelled(table: pd.DataFrame, label: str) -> pd.DataFrame:
    """Two buildings' schedules often have the same name, so the folder goes with it."""
    return table.assign(file=pd.Series(label, table.index, "category"))


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _check_interruptibly(job: Job) -> Building:
    """Ctrl-C stops a worker that is busy, which then clears its unfinished report; an idle one would only complain."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return check_building(job)
    finally:
        _ignore_interrupts()


def check_buildings(jobs: Sequence[Job], on_done: Callable[[], None], workers: int | None = None) -> list[Building]:
    """In the order of `jobs`, whichever ends first."""
    workers = min(workers or os.cpu_count() or 1, len(jobs), _MOST_WORKERS)
    if workers == 1:
        buildings = []
        for job in jobs:
            buildings.append(check_building(job))
            on_done()
        return buildings
    done = _in_pool(jobs, workers, on_done)
    # A process that dies, as for want of memory, takes the pool with it. Alone, it takes only its own file.
    for job in (job for job in jobs if job.label not in done):
        died = Text("el proceso terminó de golpe; quizá faltó memoria", "the process died; memory may have run out")
        done[job.label] = _in_pool([job], 1, on_done).get(job.label) or Building(job.label, faults=[died])
    return [done[job.label] for job in jobs]


def _in_pool(jobs: Sequence[Job], workers: int, on_done: Callable[[], None]) -> dict[str, Building]:
    done: dict[str, Building] = {}
    pool = ProcessPoolExecutor(workers, initializer=_ignore_interrupts)
    try:
        with suppress(BrokenProcessPool):
            for future in as_completed([pool.submit(_check_interruptibly, job) for job in jobs]):
                building = future.result()
                done[building.label] = building
                on_done()
    finally:
        pool.shutdown(cancel_futures=True)
    return done
