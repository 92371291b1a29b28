"""The portfolio in the terminal and in each format."""

from collections import Counter
from pathlib import Path
from typing import Any

import pandas as pd

from checker.batch.portfolio import COUNTED, WORST_MEMBERS, Portfolio
from checker.engine.display import utilisation_text
from checker.engine.verdicts import Verdict
from checker.files import atomic_output
from checker.reports import csv_table, json_results, summary, words
from checker.reports.terminal import MOST_ITEMS, STYLES, Screen
from checker.text import Text

_TITLE = Text("Resumen de la cartera", "Portfolio summary")
_BY_BUILDING = Text("Por edificio", "By building")
_BY_CLAUSE = Text("Por cláusula", "By clause")
_WORST = Text(f"Los {WORST_MEMBERS} peores elementos", f"The {WORST_MEMBERS} worst members")
_PASSED_OVER = Text(
    "Omitidos: salidas de este programa o archivos auxiliares", "Passed over: own outputs or side files"
)


def show(portfolio: Portfolio) -> None:
    screen = Screen(portfolio.request.language)
    screen.say(_BY_BUILDING, style="bold")
    for row in portfolio.by_building.to_dict("records"):
        tally = summary.tally({Verdict[word]: row[word] for word in COUNTED})
        detail = Text.join("; ", filter(None, [tally if row["members"] else "", row["note"]]))
        screen.say(row["file"], ": ", detail, style=STYLES[Verdict[row["verdict"]]].removeprefix("bold "), indent=2)
    # Beams and slabs share clauses and titles; only the check's id tells their lines apart.
    line = Text(
        "{c} [{k}] {t} ({i}): {n} elemento(s) en {b} edificio(s)",
        "{c} [{k}] {t} ({i}): {n} member(s) in {b} building(s)",
    )
    clauses = portfolio.by_clause[portfolio.by_clause["FAIL"] > 0].head(MOST_ITEMS).itertuples()
    screen.listing(
        Text("Las cláusulas que más fallan", "The clauses that fail most"),
        [line.format(c=c.code, k=c.clause, t=c.title, i=c.check, n=c.FAIL, b=c.buildings) for c in clauses],
    )
    worst: Any = portfolio.worst_members[portfolio.worst_members["verdict"] == "FAIL"].head(MOST_ITEMS)
    screen.listing(
        Text("Los peores elementos", "The worst members"),
        [
            Text.join(
                " ",
                filter(
                    None, [f"{m.file}:", m.level, m.member, f"[{m.clause}]", m.check, utilisation_text(m.utilisation)]
                ),
            )
            for m in worst.itertuples()
        ],
    )
    screen.listing(_PASSED_OVER, [Text.same(str(path)) for path in portfolio.passed_over], "dim")
    if partial := summary.selection(portfolio.request.only, portfolio.request.skip):
        screen.heading(partial, "yellow")
    screen.heading(portfolio.conclusion, STYLES[summary.overall(portfolio.exit_status)])


def write(portfolio: Portfolio, path: Path, with_checks: bool) -> None:
    with atomic_output(path) as temporary:
        match path.suffix.lower():
            case ".csv":
                csv_table.write_table(portfolio.checks, temporary)
            case ".json":
                json_results.write_document(_document(portfolio), temporary)
            case ".html":
                temporary.write_text(_page(portfolio), encoding="utf-8")
            case _:
                _workbook(portfolio, temporary, with_checks)


def _tables(portfolio: Portfolio) -> dict[Text, pd.DataFrame]:
    worst = portfolio.worst_members[["file", "level", "member", "kind", "verdict", "utilisation", "clause", "check"]]
    return {_BY_BUILDING: portfolio.by_building, _BY_CLAUSE: portfolio.by_clause, _WORST: worst}


def _assumptions(portfolio: Portfolio) -> list[tuple[Text, Text, int]]:
    members: Counter[tuple[Text, Text]] = Counter()
    for kind, text, count in (entry for building in portfolio.buildings for entry in building.assumptions):
        members[kind, text] += count
    return [(kind, text, count) for (kind, text), count in members.items()]


def _basis(portfolio: Portfolio) -> list[tuple[Text, Text | str]]:
    partial = summary.selection(portfolio.request.only, portfolio.request.skip)
    used = dict.fromkeys(entry for building in portfolio.buildings for entry in building.basis)
    return [*([(words.CAUTION, partial)] if partial else []), *used]


def _workbook(portfolio: Portfolio, path: Path, with_checks: bool) -> None:
    from checker.reports.sheet_layout import CoverSheet, Layout

    layout = Layout(portfolio.request.language)
    cover = CoverSheet(layout, _TITLE, portfolio.conclusion, summary.overall(portfolio.exit_status))
    cover.counts(*portfolio.counts())
    cover.section([words.BASIS], _basis(portfolio))
    cover.section([words.ASSUMPTIONS, "", words.HEADERS["members"]], _assumptions(portfolio))
    cover.section([_PASSED_OVER], [["", path.as_posix()] for path in portfolio.passed_over])
    for title, table in _tables(portfolio).items():
        layout.table(title, table, frozen=1)
    if with_checks:
        layout.table(words.HEADERS["checks"], portfolio.checks)
    layout.save(path)


def _page(portfolio: Portfolio) -> str:
    from jinja2 import Environment

    language = portfolio.request.language

    def cell(name: str, value: Any) -> str:
        if name == "utilisation":
            return utilisation_text(value)[language]
        translated = {"verdict": words.VERDICT_OF_WORD, "evidence": words.EVIDENCE}.get(name)
        return translated[value][language] if translated else str(value)

    template = Environment(autoescape=True).from_string(Path(__file__).with_name("portfolio.html").read_text("utf-8"))
    return template.render(
        language=language,
        title=_TITLE,
        conclusion=portfolio.conclusion,
        tables={title: (list(table), table.to_dict("records")) for title, table in _tables(portfolio).items()},
        lists={words.BASIS: _basis(portfolio), words.ASSUMPTIONS: [entry[:2] for entry in _assumptions(portfolio)]},
        headers=words.HEADERS,
        colours={verdict.word: colours for verdict, colours in words.COLOURS.items()},
        cell=cell,
        say=lambda text: text[language] if isinstance(text, Text) else text,
    )


def _document(portfolio: Portfolio) -> json_results.Document:
    """One schedule's format, with the records of them all, and the portfolio's tables besides."""
    documents = {b.label: b.document for b in portfolio.buildings if b.document}
    members, checks = portfolio.counts()
    request = portfolio.request

    def records(key: str) -> list[dict[str, Any]]:
        return [{**record, "schedule": label} for label, document in documents.items() for record in document[key]]

    def table(key: str) -> pd.DataFrame:
        tables = [document[key].assign(file=label) for label, document in documents.items() if len(document[key])]
        return pd.concat(tables) if tables else pd.DataFrame()

    cited = portfolio.by_clause[portfolio.by_clause["evidence"] != ""].drop_duplicates(["code", "check"])["evidence"]
    return {
        **json_results.heading(request.language, portfolio.exit_status, request.all_cases, request.only, request.skip),
        "inputs": records("inputs"),
        "packs": list({pack["sha256"]: pack for document in documents.values() for pack in document["packs"]}.values()),
        "summary": json_results.totals(members, checks, int((cited == "unverified").sum()), len(cited)),
        "assumptions": records("assumptions"),
        "not_checked": records("not_checked"),
        "remarks": [f"{label}: {remark}" for label, document in documents.items() for remark in document["remarks"]],
        "by_building": portfolio.by_building,
        "by_clause": portfolio.by_clause,
        "members": table("members"),
        "quantities": table("quantities"),
        "checks": portfolio.checks,
    }
