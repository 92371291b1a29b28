"""The results as JSON, which `checker diff` reads back."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from checker.engine.verdicts import Verdict
from checker.reports import summary
from checker.reports.member_details import derived_quantities, member_inputs
from checker.reports.report import Report
from checker.text import Language
from checker.version import __version__

FORMAT = "concrete-checker-results"
FORMAT_VERSION = 1
_ROWS_AT_A_TIME = 50_000

Document = dict[str, Any]  # the long tables are DataFrames


def heading(
    language: Language, exit_status: int, all_cases: bool, only: Sequence[str], skip: Sequence[str]
) -> Document:
    return {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "version": __version__,
        "language": language,
        "exit_status": exit_status,
        "options": {"all_cases": all_cases, "only": list(only), "skip": list(skip)},
    }


def totals(members: Mapping[Verdict, int], checks: Mapping[Verdict, int], unverified: int, cited: int) -> Document:
    return {
        "members": {verdict.word: count for verdict, count in members.items() if verdict},
        "checks": {verdict.word: count for verdict, count in checks.items()},
        "citations": {"applied": cited, "unverified": unverified},
    }


def document(report: Report) -> Document:
    results, language = report.results, report.language
    remedies = [report.remedies[m][language] if m in report.remedies else None for m in range(len(results.members))]
    return {
        **heading(language, report.exit_status, results.all_cases, results.only, results.skip),
        "inputs": [{"file": s.path.name, "role": s.role, "sha256": s.sha256} for s in results.schedule.sources],
        "packs": [{"code": p.name, "title": p.title[language], "sha256": p.sha256} for p in results.packs],
        "summary": totals(results.member_counts(), results.check_counts(), *report.unverified_citations),
        "assumptions": [
            {"kind": kind[language], "text": text[language], "members": list(map(report.member_label, members))}
            for kind, text, members in summary.assumptions(results)
        ],
        "not_checked": [
            {"kind": kind[language], "text": text[language]} for kind, text in summary.not_checked(results)
        ],
        "remarks": [text[language] for text in (*summary.cautions(report), *summary.remarks(report))],
        "members": report.members.assign(
            would_pass=pd.Series(remedies, dtype=object), inputs=pd.Series(member_inputs(report))
        ),
        "quantities": derived_quantities(report),
        "checks": report.checks,
    }


def write(report: Report, path: Path) -> None:
    write_document(document(report), path)


def write_document(entries: Mapping[str, Any], path: Path) -> None:
    """A record of a table takes one line, so that two results can be compared by eye."""
    with path.open("w", encoding="utf-8", newline="\n") as file:
        for number, (key, value) in enumerate(entries.items()):
            file.write(("{\n" if number == 0 else ",\n") + f'"{key}": ')
            if isinstance(value, pd.DataFrame):
                file.write("[")
                for start in range(0, len(value), _ROWS_AT_A_TIME):
                    part = value.iloc[start : start + _ROWS_AT_A_TIME]
                    records = part.to_json(orient="records", lines=True, force_ascii=False, double_precision=12)
                    file.write((",\n" if start else "\n") + records.rstrip("\n").replace("\n", ",\n"))
                file.write("\n]")
            else:
                file.write(json.dumps(value, ensure_ascii=False))
        file.write("\n}\n")
