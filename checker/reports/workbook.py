"""The report as a workbook to hand in: summary, findings, a grid for each kind, every check."""

from pathlib import Path

import numpy as np
import pandas as pd

from checker.engine.verdicts import Verdict
from checker.reports import summary, words
from checker.reports.bulk_workbook import SHEET_ROWS, Cells
from checker.reports.member_details import derived_quantities
from checker.reports.report import Report, picked
from checker.reports.sheet_layout import CoverSheet, Layout
from checker.text import Text

_OUTCOME = [
    "level",
    "member",
    "kind",
    "case",
    "clause",
    "title",
    "verdict",
    "demand",
    "limit",
    "unit",
    "utilisation",
    "note",
]
_ORIGIN = ["evidence", "check", "code", "sheet", "row"]
_DECISION = ["decision", "reviewer", "reason"]
_GRID_IDENTITY = ["level", "member", "verdict", "utilisation"]


def write(report: Report, path: Path) -> None:
    layout, results = Layout(report.language), report.results
    checks = _readable(report)
    _cover(layout, report)
    findings = checks[results.lines["verdict"] > Verdict.PASS]
    if len(findings):
        layout.table(words.FINDINGS, _with_remedies(report, findings), frozen=2)
    for block in range(len(results.schedule.blocks)):
        _grid(layout, report, block)
    decision = _DECISION if report.accepted is not None else []
    layout.table(words.HEADERS["checks"], checks[[*_OUTCOME, *decision, *_ORIGIN]], frozen=2, unprinted=len(_ORIGIN))
    if len(derived := derived_quantities(report)):
        layout.table(Text("Valores derivados", "Derived values"), derived.drop(columns=["kind", "code", "quantity"]))
    if remarks := summary.remarks(report):
        layout.table(Text("Lectura", "Reading"), pd.DataFrame({"remark": [text[report.language] for text in remarks]}))
    layout.save(path)


def _readable(report: Report) -> pd.DataFrame:
    clauses, blocks = report.results.clauses, report.results.schedule.blocks
    numbers = report.results.lines["clause"].to_numpy()
    return report.checks.assign(
        kind=picked([summary.kind_title(blocks[clause.block])[report.language] for clause in clauses], numbers),
        clause=picked(list(map(summary.citation, clauses)), numbers),
    )


def _with_remedies(report: Report, findings: pd.DataFrame) -> pd.DataFrame:
    lines = report.results.lines.loc[findings.index]
    table = findings[[*_OUTCOME, *(_DECISION if report.accepted is not None else [])]]
    if report.remedies:
        remedies = {member: text[report.language] for member, text in report.remedies.items()}
        table = table.assign(would_pass=lines["member"].map(remedies).where(lines["verdict"] == Verdict.FAIL))
    return table.iloc[np.argsort(-lines["verdict"].to_numpy(), kind="stable")]


def _cover(layout: Layout, report: Report) -> None:
    results = report.results
    cover = CoverSheet(layout, words.REPORT_TITLE, summary.conclusion(report), summary.overall(report.exit_status))
    cover.counts(results.member_counts(), results.check_counts())
    unverified, total = report.unverified_citations
    citations = Text("Citas", "Citations"), words.UNVERIFIED_COUNT.format(n=unverified, total=total)
    cautions = ((words.CAUTION, text) for text in summary.cautions(report))
    cover.section([words.BASIS], [*summary.basis(report), citations, *cautions])
    cover.section([words.MISSING_INPUTS], [["", text] for text in summary.missing_inputs(results)])
    assumed = [(kind, message, len(members)) for kind, message, members in summary.assumptions(results)]
    cover.section([words.ASSUMPTIONS, "", words.HEADERS["members"]], assumed)
    cover.section([words.NOT_CHECKED], summary.not_checked(results))
    cover.signature()


def _grid(layout: Layout, report: Report, block: int) -> None:
    results, language = report.results, report.language
    members = np.flatnonzero(results.members["block"] == block)
    if not len(members):
        return
    lines = results.lines[results.lines["leads"] & results.lines["member"].between(members[0], members[-1])]
    clauses = {clause.id: clause for clause in results.clauses if clause.block == block}
    place = {check_id: index for index, check_id in enumerate(clauses)}
    spots = np.array([place.get(c.id, 0) for c in results.clauses])[lines["clause"]], lines["member"] - members[0]
    verdicts, ratios = np.zeros((len(clauses), len(members)), np.int8), np.full((len(clauses), len(members)), np.nan)
    verdicts[spots], ratios[spots] = lines["verdict"], lines["utilisation"]
    formats = [
        layout.coloured(v, num_format="0.00" if v == Verdict.PASS else f'0.00" {words.SIGNS[v]}"') for v in Verdict
    ]
    applied = [(index, clause) for index, clause in enumerate(clauses.values()) if verdicts[index].any()]
    legend = Text.join("\n", (Text.join(" ", [words.SIGNS[verdict], word]) for verdict, word in words.VERDICTS.items()))
    owner = results.schedule.blocks[block]
    for start in range(0, len(members), SHEET_ROWS - 3):
        rows = slice(start, start + SHEET_ROWS - 3)
        sheet = layout.sheet(Text("Grilla {k}", "{k} grid").format(k=summary.kind_title(owner)))
        caption = Text(
            "{k} · {c}\nUtilización = demanda / límite\n\n{s}", "{k} · {c}\nUtilisation = demand / limit\n\n{s}"
        )
        caption = caption.format(
            k=summary.kind_title(owner), c=owner.pack.title if owner.pack else owner.code, s=legend
        )
        sheet.set_row(0, 150)
        sheet.merge_range(0, 0, 0, len(_GRID_IDENTITY) - 1, caption[language], layout.style(text_wrap=True))
        sheet.set_row(1, 38)
        for column, (_, clause) in enumerate(applied, len(_GRID_IDENTITY)):
            sheet.set_column(column, column, 6.7)
            sheet.write_string(
                0, column, clause.title[language], layout.header(rotation=90, align="center", valign="bottom")
            )
            sheet.write_string(1, column, summary.citation(clause), layout.header(font_size=8))
        figures = [Cells(ratios[i, rows], formats, verdicts[i, rows], list(words.SIGNS.values())) for i, _ in applied]
        layout.lay_out(sheet, 1, report.members[_GRID_IDENTITY].iloc[members[rows]], len(_GRID_IDENTITY), figures)
