"""The summary in the terminal: what fails first, then what would complete the check."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from rich.console import Console
from rich.padding import Padding
from rich.text import Text as Styled

from checker.engine.display import told_apart, utilisation_text
from checker.engine.verdicts import Verdict
from checker.reports import summary, words
from checker.reports.report import Report
from checker.text import Language, Text

STYLES = {
    Verdict.FAIL: "bold red",
    Verdict.ERROR: "bold magenta",
    Verdict.INCOMPLETE: "bold blue",
    Verdict.WARN: "yellow",
    Verdict.PASS: "bold green",
    Verdict.NOT_APPLICABLE: "dim",
}
MOST_MEMBERS = 12
MOST_ITEMS = 8
_MORE = Text("… y {n} más; el informe (-o) los trae todos", "… and {n} more; the report (-o) has them all")
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f]")


class Screen:
    """Prints in one language, and takes nothing that a user wrote for markup or a control code."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.console = Console(highlight=False)

    def say(self, *parts: Text | str, style: str = "", indent: int = 0) -> None:
        plain = _CONTROL_CHARACTERS.sub(" ", Text.join("", parts)[self.language])
        if self.console.is_terminal:
            self.console.print(Padding(Styled(plain, style), (0, 0, 0, indent), expand=False))
        else:
            self.console.print(Styled(" " * indent + plain, style), soft_wrap=True)

    def heading(self, title: Text, style: str = "bold") -> None:
        self.console.print()
        self.say(title, style=style)

    def listing(self, title: Text, items: Sequence[Text], style: str = "bold", most: int = MOST_ITEMS) -> None:
        if items:
            self.heading(title, style)
        for item in items[:most]:
            self.say(item, indent=2)
        self.more(len(items) - most)

    def more(self, count: int) -> None:
        if count > 0:
            self.say(_MORE.format(n=count), style="dim", indent=2)


def say_written(path: Path, language: Language) -> None:
    Screen(language).say(Text("Escrito: {p}", "Written: {p}").format(p=path))


def show(report: Report) -> None:
    screen, results = Screen(report.language), report.results
    inputs = ", ".join(source.path.name for source in results.schedule.sources)
    screen.say(Text.join(" · ", filter(None, [inputs, *(pack.title for pack in results.packs)])), style="bold")
    _failures(screen, report)
    screen.listing(words.VERDICTS[Verdict.ERROR], _by_note(report, Verdict.ERROR), STYLES[Verdict.ERROR])
    incomplete = [*summary.missing_inputs(results), *_by_note(report, Verdict.INCOMPLETE)]
    screen.listing(words.VERDICTS[Verdict.INCOMPLETE], incomplete, STYLES[Verdict.INCOMPLETE])
    screen.listing(words.VERDICTS[Verdict.WARN], _advice(report), STYLES[Verdict.WARN])
    screen.listing(words.NOTICES, summary.notices(report))
    by_kind = defaultdict(list)
    for kind, message, _ in summary.assumptions(results):
        by_kind[kind].append(message)
    assumed = [Text.join(" — ", [kind, Text.join("; ", messages)]) for kind, messages in by_kind.items()]
    if assumed:
        screen.heading(words.ASSUMPTIONS)
    for line in assumed:
        screen.say(line, style="dim", indent=2)
    _totals(screen, report)


def _failures(screen: Screen, report: Report) -> None:
    lines = report.results.lines
    failing = lines[lines["leads"] & (lines["verdict"] == Verdict.FAIL)]
    if failing.empty:
        return
    screen.heading(words.VERDICTS[Verdict.FAIL], STYLES[Verdict.FAIL])
    severity = failing["utilisation"].fillna(np.inf).where(~report.is_accepted[failing.index], 0.0)
    worst_first = severity.groupby(failing["member"]).max().sort_values(ascending=False, kind="stable").index
    for member in worst_first[:MOST_MEMBERS]:
        block = report.results.schedule.blocks[report.results.members["block"].to_numpy()[member]]
        screen.say(report.member_label(member), " (", summary.kind_title(block), ")", style="bold", indent=2)
        for line in failing.index[failing["member"] == member]:
            screen.say(_finding(report, line), indent=4)
        if remedy := report.remedies.get(member):
            screen.say(words.WOULD_PASS, ": ", remedy, style="green", indent=4)
    screen.more(len(worst_first) - MOST_MEMBERS)


def _finding(report: Report, line: int) -> Text:
    row = report.checks.iloc[line]
    clause = report.results.clauses[report.results.lines["clause"].to_numpy()[line]]
    demand, limit = told_apart(row["demand"], row["limit"])
    parts = [f"[{summary.citation(clause)}] ", clause.title, f", {row['case']}" if row["case"] else "", ": "]
    parts += [demand, " > ", limit, f" {row['unit']}".rstrip()]
    return Text.join("", [*parts, after_figures(report, line)])


def after_figures(report: Report, line: int) -> Text:
    """The utilisation, the note and the reviewer's decision, each where there is one."""
    row = report.checks.iloc[line]
    parts: list[Text | str] = []
    if not np.isnan(row["utilisation"]):
        parts += [" (", utilisation_text(row["utilisation"]), ")"]
    if row["note"]:
        parts += [" — ", row["note"]]
    if acceptance := (report.accepted or {}).get(line):
        parts += [" — ", words.ACCEPTED, f" ({acceptance.reviewer}: {acceptance.reason})"]
    return Text.join("", parts)


def _members(report: Report, members: Sequence[int]) -> str:
    others = len(members) - 3
    return ", ".join(map(report.member_label, members[:3])) + (f" (+{others})" if others > 0 else "")


def _members_by(report: Report, verdict: Verdict, column: str) -> dict[int, list[int]]:
    lines = report.results.lines
    alike = lines[lines["leads"] & (lines["verdict"] == verdict)].drop_duplicates([column, "member"])
    members = defaultdict(list)
    for number, member in zip(alike[column].tolist(), alike["member"].tolist(), strict=True):
        members[number].append(member)
    return members


def _by_note(report: Report, verdict: Verdict) -> list[Text]:
    """One cause spoils many checks, so each is said once. Plainly missing inputs have their own lines."""
    members: dict[Text, list[int]] = defaultdict(list)
    for number, hit in _members_by(report, verdict, "note").items():
        note = report.results.notes[number]
        for cause in () if note.missing else note.faults or (note.text,):
            members[cause] += hit
    return [Text.join(": ", [_members(report, sorted(set(hit))), cause]) for cause, hit in members.items()]


def _advice(report: Report) -> list[Text]:
    clauses = ((report.results.clauses[n], hit) for n, hit in _members_by(report, Verdict.WARN, "clause").items())
    return [Text.join("", [f"{_members(report, hit)}: [{summary.citation(c)}] ", c.title]) for c, hit in clauses]


def _totals(screen: Screen, report: Report) -> None:
    results = report.results
    screen.console.print()
    screen.say(Text("Elementos: ", "Members: "), summary.tally(results.member_counts()))
    screen.say(Text("Verificaciones: ", "Checks: "), summary.tally(results.check_counts()))
    unverified, total = report.unverified_citations
    if unverified:
        screen.say(words.UNVERIFIED_COUNT.format(n=unverified, total=total), style="dim")
    for caution in summary.cautions(report):
        screen.say(caution, style="yellow")
    screen.say(summary.conclusion(report), style=STYLES[summary.overall(report.exit_status)])
