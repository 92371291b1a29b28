"""One member's calculation sheet in the terminal."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from checker.engine.display import told_apart
from checker.engine.notes import quoted_cell, unreadable_cell
from checker.engine.verdicts import Verdict
from checker.language.printing import Reading, formula_text
from checker.language.tree import Cell, Expression, Name
from checker.reports import summary, words
from checker.reports.report import Report
from checker.reports.terminal import STYLES, Screen, after_figures
from checker.sheets import wording
from checker.sheets.branches import Branch
from checker.sheets.working import Trace, Working, roots_shown
from checker.text import Text

_LONGEST_LINE = 100


def show_sheet(report: Report, member: int, lines: Sequence[int], whole: bool) -> None:
    """`lines` are those of the member's results to explain, in the order wanted: all its checks, if `whole`."""
    results, screen = report.results, Screen(report.language)
    number = int(results.members["block"].to_numpy()[member])
    block, verdict = results.schedule.blocks[number], Verdict(results.members["verdict"].to_numpy()[member])
    about: list[Text | str] = [
        report.member_label(member),
        summary.kind_title(block),
        block.pack.title if block.pack else block.code,
    ]
    screen.say(Text.join(" · ", filter(None, about)), " — ", words.VERDICTS[verdict], style=STYLES[verdict])
    if remedy := report.remedies.get(member):
        screen.say(words.WOULD_PASS, ": ", remedy, style="green")
    steps = _Steps(report, screen, number, member) if block.kind else None
    if steps and len(lines) > 1:
        screen.say(wording.ONCE, style="dim")
    positions = results.lines["position"].to_numpy()
    if steps and whole:
        position = positions[lines[0]]
        derived = [d.quantity.name for d in results.derived if d.block == number and not np.isnan(d.values[position])]
        if derived:
            screen.heading(Text.join(" · ", filter(None, [wording.DERIVED, block.rows["case"].iloc[position]])))
            steps.show(derived, position)
    for line in lines:
        check = results.clauses[results.lines["clause"].to_numpy()[line]].check
        verdict = Verdict(results.lines["verdict"].to_numpy()[line])
        _show_heading(report, screen, line)
        if steps and check:
            steps.show(roots_shown(check, verdict != Verdict.NOT_APPLICABLE), positions[line])
        screen.say(_outcome(report, line, verdict), style=STYLES[verdict], indent=2)
    if whole:
        assumed = [message for _, message, members in summary.assumptions(results) if member in members]
        screen.listing(words.ASSUMPTIONS, assumed, most=len(assumed))


def _show_heading(report: Report, screen: Screen, line: int) -> None:
    row, clause = report.checks.iloc[line], report.results.clauses[report.results.lines["clause"].to_numpy()[line]]
    cited = f"[{summary.citation(clause)}] " if clause.check else ""
    screen.heading(Text.join("", [cited, clause.title, f" ({clause.id})"]))
    about = [Text.join(" ", [words.HEADERS[name], str(row[name])]) for name in ("case", "row") if row[name]]
    if check := clause.check:
        evidence = Text.join(", ", filter(None, [words.EVIDENCE[check.evidence], check.source]))
        about += [*([wording.ADVICE] if check.advice else []), Text.join(": ", [words.HEADERS["evidence"], evidence])]
    screen.say(Text.join(" · ", about), style="dim", indent=2)


def _outcome(report: Report, line: int, verdict: Verdict) -> Text:
    row = report.checks.iloc[line]
    parts: list[Text | str] = [words.VERDICTS[verdict]]
    if not np.isnan(row["demand"]):
        demand, limit = told_apart(row["demand"], row["limit"])
        parts += [": ", demand, " ≤ " if verdict == Verdict.PASS else " > ", limit, f" {row['unit']}".rstrip()]
    return Text.join("", [*parts, after_figures(report, line)])


class _Steps:
    def __init__(self, report: Report, screen: Screen, number: int, member: int) -> None:
        results = report.results
        self.screen, self.language, self.block = screen, report.language, results.block_of(member)
        assert self.block.kind is not None
        self.positions = np.flatnonzero(results.member_of_row[number] == member)
        self.working = Working(self.block.kind)
        self.evaluator = self.working.evaluator(self.block)
        self.wording = wording.Wording(self.working.kind, results.units[number], report.language)
        self.reading = Reading(self.block.kind.tables, self._symbol)
        self.seen: dict[int, set[str]] = defaultdict(set)

    def show(self, roots: Sequence[str], position: int) -> None:
        row = int(np.searchsorted(self.positions, position))
        trace = self.working.trace(self.evaluator, np.array([row]), dict.fromkeys(roots, np.ones(1, np.bool_)))
        steps = [step for step in trace.steps(roots, 0, self.seen[row]) if not self.wording.is_idle(step)]
        for step in sorted(steps, key=lambda step: not step.is_input):
            self._show_step(step, trace, row)

    def _symbol(self, name: str) -> str:
        return str(self.wording.symbol(name).as_operand)

    def _value(self, name: str, trace: Trace) -> str:
        return self.wording.value(self.working.kind.quantities[name], trace.tracks[name].values[0])

    def _in_symbols(self, expression: Expression) -> str:
        return formula_text(expression, self.language, self._symbol, self.reading)

    def _in_numbers(self, expression: Expression, trace: Trace) -> str:
        return formula_text(expression, self.language, lambda name: self._value(name, trace), self.reading)

    def _show_step(self, step: Branch, trace: Trace, row: int) -> None:
        quantity, say = step.quantity, self.screen.say
        title = self.wording.title(quantity) + (f" [{quantity.clause}]" if quantity.clause else "")
        terms = [str(symbol)] if (symbol := self.wording.own_symbol(quantity)) else []
        if formula := self.wording.shown_formula(step):
            terms.append(self._in_symbols(formula))
            terms += [self._in_numbers(formula, trace)] if wording.takes_numbers(formula) else []
        terms = list(dict.fromkeys([*terms, self._value(quantity.name, trace)]))
        equation = " = ".join(terms)
        if isinstance(step.formula, Cell):
            say(title, ": ", equation, "  ← ", self._origin(step.formula, row), indent=2)
        elif formula and wording.takes_numbers(formula):
            say(title, ":", indent=2)
            pieces = [equation] if len(equation) <= _LONGEST_LINE else [terms[0], *(f"= {t}" for t in terms[1:])]
            for piece in pieces:
                say(piece, style="cyan", indent=6)
        else:
            say(title, ": ", equation, indent=2)
        if step.reasons:
            reasons = "; ".join(self._reason(reason, trace) for reason in step.reasons)
            say(wording.DEPENDS_ON if step.undecided else wording.SINCE, " ", reasons, style="dim", indent=6)
        if assumption := self.wording.assumption(step):
            say(assumption, style="yellow", indent=6)
        if guard := step.breach:
            say(wording.REQUIRES, " ", self._reason(guard.require, trace), ": ", guard.message, style="red", indent=6)

    def _reason(self, reason: Expression, trace: Trace) -> str:
        if isinstance(reason, Name):
            title = self.working.kind.quantities[reason.name].title
            return f"{title[self.language]}: {self._value(reason.name, trace)}"
        return self.wording.presence(reason) or f"{self._in_symbols(reason)} ({self._in_numbers(reason, trace)})"

    def _origin(self, cell: Cell, row: int) -> Text:
        column = self.block.columns.get(cell.field)
        if column is None or not column.given[row]:
            return wording.BLANK
        return unreadable_cell(column, row) if column.problem[row] >= 0 else quoted_cell(column, row)
