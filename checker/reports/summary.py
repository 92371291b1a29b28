"""The statements that head every report, whatever its format."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from checker.engine.notes import named
from checker.engine.results import Assumption, Clause, Results
from checker.engine.verdicts import Verdict
from checker.reports import words
from checker.reports.report import ALL_PASS, SOME_FAIL, Report
from checker.schedule.table import Block, Rows
from checker.text import Text
from checker.version import __version__

_FEW_GAPS = 3  # with more sets of missing columns than this, the whole list is said first


def kind_title(block: Block) -> Text:
    return block.kind.title if block.kind else Text.same(block.kind_name or "?")


def citation(clause: Clause) -> str:
    return clause.citation + (words.UNVERIFIED_MARK if clause.evidence == "unverified" else "")


def tally(counts: dict[Verdict, int]) -> Text:
    return Text.join(", ", (Text.join(" ", [str(n), words.VERDICTS[verdict]]) for verdict, n in counts.items() if n))


def overall(exit_status: int) -> Verdict:
    return {ALL_PASS: Verdict.PASS, SOME_FAIL: Verdict.FAIL}.get(exit_status, Verdict.INCOMPLETE)


def conclusion(report: Report) -> Text:
    if report.exit_status == SOME_FAIL:
        return Text("Hay elementos que no cumplen.", "Some members fail.")
    if report.exit_status != ALL_PASS:
        return Text("La verificación no está completa.", "The check is not complete.")
    if report.is_accepted.any():
        return Text("Todo lo que no cumple fue aceptado por un revisor.", "A reviewer has accepted all that fails.")
    return Text("Todos los elementos cumplen las cláusulas verificadas.", "Every member meets the clauses checked.")


def selection(only: Sequence[str], skip: Sequence[str]) -> Text | None:
    """Says so where the run left checks out."""
    options = [*(f"--only {pattern}" for pattern in only), *(f"--skip {pattern}" for pattern in skip)]
    return Text("Verificación parcial: {o}", "Partial check: {o}").format(o=" ".join(options)) if options else None


def basis(report: Report) -> list[tuple[Text, str]]:
    """What the results come from, so that they can be had again."""
    results, hashed = report.results, "{}\nSHA-256 {}".format
    return [
        (Text("Programa", "Program"), f"concrete-checker {__version__}"),
        *((words.HEADERS["code"], hashed(f"{p.title[report.language]} ({p.name})", p.sha256)) for p in results.packs),
        *((words.ROLES[source.role], hashed(source.path.name, source.sha256)) for source in results.schedule.sources),
    ]


def cautions(report: Report) -> list[Text]:
    """What a reader must know before trusting the counts."""
    lines = [partial] if (partial := selection(report.results.only, report.results.skip)) else []
    if accepted := int((report.is_accepted & report.results.lines["leads"]).sum()):
        lines.append(
            Text("{n} hallazgo(s) aceptado(s) por un revisor", "{n} finding(s) accepted by a reviewer").format(
                n=accepted
            )
        )
    if report.unsearched:
        cause = Text(
            "No se buscó con qué cumplirían los {n} que fallan por menos; `checker explain` lo busca para uno",
            "What would pass was not sought for the {n} that fail by least; `checker explain` seeks it for one",
        )
        lines.append(cause.format(n=report.unsearched))
    return lines


def notices(report: Report) -> list[Text]:
    return [Text.join(": ", filter(None, [notice.where, notice.message])) for notice in report.notices]


def remarks(report: Report) -> list[Text]:
    return [*report.results.unreadable_cells, *notices(report)]


def missing_inputs(results: Results) -> list[Text]:
    line = Text(
        "{k}: con {f} se completarían {c} verificación(es) de {m} elemento(s)",
        "{k}: {f} would complete {c} check(s) of {m} member(s)",
    )
    together = Text(
        "{k}: con todo esto se completarían {c} verificaciones: {f}", "{k}: all of these would complete {c} checks: {f}"
    )
    lines = [
        line.format(
            k=missing.kind.title,
            f=Text.join(" + ", (named(missing.kind, field) for field in missing.fields)),
            c=missing.checks,
            m=missing.members,
        )
        for missing in results.missing_inputs
    ]
    overviews = []
    for kind in dict.fromkeys(missing.kind for missing in results.missing_inputs):
        gaps = [missing for missing in results.missing_inputs if missing.kind is kind]
        if len(gaps) > _FEW_GAPS:
            fields = Text.join(", ", dict.fromkeys(named(kind, field) for gap in gaps for field in gap.fields))
            overviews.append(together.format(k=kind.title, c=sum(gap.checks for gap in gaps), f=fields))
    return [*overviews, *lines]


def assumptions(results: Results) -> list[tuple[Text, Text, Rows]]:
    """Kind, assumption, and the members that rest on it."""
    members: dict[tuple[Text, Text], list[Rows]] = defaultdict(list)
    optional: dict[Text, list[Assumption]] = defaultdict(list)
    defaulted = {(a.block, a.field) for a in results.assumptions if not a.optional}
    for assumption in results.assumptions:
        kind = kind_title(results.schedule.blocks[assumption.block])
        if not assumption.optional:
            members[kind, assumption.message].append(assumption.members)
        elif (assumption.block, assumption.field) not in defaulted:
            optional[kind].append(assumption)
    for kind, left_out in optional.items():
        fields = Text.join(", ", dict.fromkeys(assumption.message for assumption in left_out))
        members[kind, words.LEFT_BLANK.format(f=fields)] = [assumption.members for assumption in left_out]
    return [(kind, message, np.unique(np.concatenate(hit))) for (kind, message), hit in members.items()]


def not_checked(results: Results) -> list[tuple[Text, Text]]:
    kinds = (block.kind for block in results.schedule.blocks if block.kind)
    return list(dict.fromkeys((kind.title, text) for kind in kinds for text in kind.not_checked))
