"""The user's own workbook, with a verdict beside each row and a comment on each offending cell."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, MergedCell
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from checker.engine.audit import audit
from checker.engine.display import told_apart, utilisation_text
from checker.engine.judge import severity
from checker.engine.operations import at_most
from checker.engine.verdicts import Verdict
from checker.errors import CheckerError
from checker.files import atomic_output, refuse_overwriting
from checker.reports import summary, words
from checker.reports.blame import Blame
from checker.reports.report import Report
from checker.reports.seal import refuse_losing_work
from checker.reports.workbook_copy import WorkbookCopy, put_text
from checker.schedule.opening import OWN_PREFIX, own_output_role
from checker.schedule.table import Column
from checker.text import LANGUAGES, Text

_WIDTHS = {"verdict": 15, "clause": 18, "title": 42, "utilisation": 13}
_OUR_COMMENT = f"{OWN_PREFIX} checker"
_MOST_LINES = 12  # in one comment
_LOST = Text("{p}: la copia no conserva {w}", "{p}: the copy does not keep {w}")


@dataclass(frozen=True)
class _Mark:
    """What stands beside one row."""

    verdict: Verdict
    clause: str
    title: str
    utilisation: float


def require_output(path: Path, schedule: Path) -> None:
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        cause = Text("{p}: la copia anotada debe terminar en .xlsx", "{p}: the annotated copy must end in .xlsx")
        raise CheckerError(cause.format(p=path))
    if own_output_role(schedule) == "live":
        cause = Text(
            "{p}: un libro con fórmulas ya trae sus veredictos", "{p}: a live workbook already shows its verdicts"
        )
        raise CheckerError(cause.format(p=schedule))
    refuse_overwriting(path, [schedule])
    refuse_losing_work(path)


def write_annotated(report: Report, path: Path) -> list[Text]:
    """Returns what the user should be told did not survive the copying."""
    schedule = report.results.schedule
    source = next(source.path for source in schedule.sources if source.role == "schedule")
    refuse_overwriting(path, (source.path for source in schedule.sources))
    require_output(path, source)
    copy, findings = WorkbookCopy(source, keep_macros=path.suffix.lower() == ".xlsm"), _Findings(report, source.name)
    for name in dict.fromkeys(sheet for file, sheet, _ in schedule.headers if file == source.name):
        headers = [row for file, sheet, row in schedule.headers if (file, sheet) == (source.name, name)]
        _annotate(copy[name], headers, findings, name)
    with atomic_output(path) as temporary:
        copy.save(temporary, {"concrete-checker": "annotated"})
    return [_LOST.format(p=path.name, w=Text.join("; ", copy.lost))] if copy.lost else []


class _Findings:
    """The results by sheet and cell. A row of the sheet may stand for several cases, or several members."""

    def __init__(self, report: Report, file: str) -> None:
        self.file, self.language, first = file, report.language, report.results
        self.results = (
            first if first.all_cases else audit(first.schedule, all_cases=True, only=first.only, skip=first.skip)
        )
        self.report, self.partial = Report(self.results, report.language), summary.selection(first.only, first.skip)
        accepted = report.checks[report.is_accepted]
        self.accepted = set(zip(first.lines["member"][report.is_accepted], accepted["check"], strict=True))
        self.marks: dict[str, dict[int, _Mark]] = defaultdict(dict)
        self.row_notes: dict[tuple[str, int], list[str]] = defaultdict(list)
        self.cell_notes: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        self._blame = cache(lambda block: Blame(self.results.schedule.blocks[block]))
        for column in (column for block in first.schedule.blocks for column in block.columns.values()):
            for row in np.flatnonzero(column.problem >= 0).tolist():
                self._note(column, row, Text.join(": ", ["ERROR", column.problems[column.problem[row]]])[self.language])
        for line, shared in self._worst_lines():
            self._add(line, shared)

    def _worst_lines(self) -> Iterator[tuple[int, bool]]:
        """Each row's governing line, then the worst of each other check that does not pass."""
        checks, lines = self.report.checks, self.results.lines
        table = pd.DataFrame({name: checks[name] for name in ("sheet", "row", "check")})
        table["shared"] = (
            lines["member"].groupby([table["sheet"], table["row"]], observed=True).transform("nunique") > 1
        )
        table["verdict"] = lines["verdict"]
        demand, limit = lines["demand"].to_numpy(), lines["limit"].to_numpy()
        # As in the reports, a minimum that is met exactly does not govern.
        exact = (lines["verdict"] == Verdict.PASS) & at_most(limit, demand)
        table["severity"] = np.where(exact, -np.inf, severity(demand, limit))
        table = table[checks["file"] == self.file].sort_values(["verdict", "severity"], ascending=False, kind="stable")
        governing = ~table.duplicated(["sheet", "row"])
        table = table[governing | (table["verdict"] > Verdict.PASS) & ~table.duplicated(["sheet", "row", "check"])]
        return zip(table.index, table["shared"], strict=True)

    def _add(self, line: int, shared: bool) -> None:
        row, language = self.report.checks.iloc[line], self.language
        member, number, position, rank = (
            int(self.results.lines[n].iloc[line]) for n in ("member", "clause", "position", "verdict")
        )
        clause, verdict = self.results.clauses[number], Verdict(rank)
        subject = ", ".join(
            filter(None, [self.report.member_label(member) if shared else "", row["title"], row["case"]])
        )
        if (member, clause.id) in self.accepted and verdict in (Verdict.FAIL, Verdict.WARN):
            subject += f" — {words.ACCEPTED[language]}"
        cited = summary.citation(clause)
        self.marks[row["sheet"]].setdefault(int(row["row"]), _Mark(verdict, cited, subject, row["utilisation"]))
        if verdict <= Verdict.PASS:
            return
        parts: list[Text | str] = [words.VERDICTS[verdict], f" [{cited}]" if cited else "", f" {subject}"]
        if not np.isnan(row["demand"]):
            parts += [": ", Text.join(" > ", told_apart(row["demand"], row["limit"])), f" {row['unit']}".rstrip()]
        if not np.isnan(row["utilisation"]):
            parts += [" (", utilisation_text(row["utilisation"]), ")"]
        note = Text.join("", [*parts, f" — {row['note']}" if row["note"] else ""])[language]
        self.row_notes[row["sheet"], int(row["row"])].append(note)
        if clause.check:
            for field in self._blame(clause.block).fields(clause.check, verdict, position):
                self._note(self.results.schedule.blocks[clause.block].columns[field], position, note)

    def _note(self, column: Column, row: int, note: str) -> None:
        place = column.places[column.place[row]]
        if place.file == self.file and place.column.isalpha() and column.row[row] > 0:
            self.cell_notes[place.sheet][f"{place.column}{column.row[row]}"].append(note)


def _annotate(sheet: Worksheet, headers: list[int], findings: _Findings, name: str) -> None:
    language, first = findings.language, _first_free_column(sheet)
    for row in headers:
        for column, (key, width) in enumerate(_WIDTHS.items(), first):
            cell = put_text(sheet, row, column, f"{OWN_PREFIX} {words.HEADERS[key][language]}")
            _paint(cell, "#1F3448", "#FFFFFF")
            _set_width(sheet, column, width)
        if findings.partial:
            _comment(sheet, f"{get_column_letter(first)}{row}", [findings.partial[language]])
    for row, mark in findings.marks[name].items():
        for column, text in enumerate((words.VERDICTS[mark.verdict][language], mark.clause, mark.title), first):
            put_text(sheet, row, column, text)
        if not np.isnan(mark.utilisation):
            sheet.cell(row, first + 3, mark.utilisation).number_format = "0.000"
        cell = sheet.cell(row, first)
        _paint(cell, *words.COLOURS[mark.verdict])
        cell.alignment = Alignment(horizontal="center")
        _comment(sheet, cell.coordinate, findings.row_notes[name, row])
    for address, notes in findings.cell_notes[name].items():
        _comment(sheet, address, notes)


def _paint(cell: Any, fill: str, ink: str) -> None:
    cell.font = Font(name=cell.font.name, size=cell.font.size, bold=True, color=ink.lstrip("#"))
    cell.fill = PatternFill("solid", fgColor=fill.lstrip("#"))


def _first_free_column(sheet: Worksheet) -> int:
    """Clears what an earlier annotation left, so that no old verdict stays."""
    ours = {f"{OWN_PREFIX} {words.HEADERS[key][language]}" for key in _WIDTHS for language in LANGUAGES}
    cells: list[Any] = [cell for row in sheet.iter_rows() for cell in row if cell.value is not None or cell.comment]
    old = {cell.column: cell.row for cell in reversed(cells) if isinstance(cell.value, str) and cell.value in ours}
    for cell in cells:
        if cell.column in old and cell.row >= old[cell.column]:
            cell.value, cell.style = None, "Normal"
        if cell.comment:
            theirs = cell.comment.text.partition(_OUR_COMMENT)[0].rstrip()
            cell.comment = _sized(theirs, cell.comment.author) if theirs else None
    used = [cell.column for cell in cells if cell.value is not None]
    return max([0, *used, *(merge.max_col for merge in sheet.merged_cells.ranges)]) + 1


def _set_width(sheet: Worksheet, column: int, width: int) -> None:
    """A width is kept for a run of columns, and Excel refuses runs that overlap."""
    for run in list(sheet.column_dimensions.values()):
        if run.min and run.max and run.min <= column <= run.max:
            if run.max > column:
                rest = sheet.column_dimensions[get_column_letter(column + 1)]
                rest.min, rest.max, rest.width, rest.hidden = column + 1, run.max, run.width, run.hidden
            run.max = max(column - 1, run.min)
    own = sheet.column_dimensions[get_column_letter(column)]
    own.min, own.max, own.width, own.hidden = column, column, width, False


def _comment(sheet: Worksheet, address: str, notes: Iterable[str]) -> None:
    lines = list(dict.fromkeys(notes))
    if not lines:
        return
    cell = sheet[address]
    if isinstance(cell, MergedCell):
        merge = next(merge for merge in sheet.merged_cells.ranges if address in merge)
        cell = sheet.cell(merge.min_row, merge.min_col)
    theirs = cell.comment.text if cell.comment else ""
    opening = [] if _OUR_COMMENT in theirs else [_OUR_COMMENT]
    more = [f"… (+{len(lines) - _MOST_LINES})"] if len(lines) > _MOST_LINES else []
    text = "\n".join(filter(None, [theirs, *opening, *lines[:_MOST_LINES], *more]))
    cell.comment = _sized(ILLEGAL_CHARACTERS_RE.sub(" ", text), cell.comment.author if cell.comment else "checker")


def _sized(text: str, author: str) -> Comment:
    lines = sum(1 + len(line) // 60 for line in text.splitlines())
    return Comment(text, author, height=20 + 17 * lines, width=420)
