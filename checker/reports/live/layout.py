"""A sheet's columns from left to right: the row's verdict, the inputs, each check, and the folded workings."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from checker.engine.judge import ABSENT, utilisation
from checker.engine.leftovers import NOTHING_APPLIES_NOTE
from checker.engine.values import UNKNOWN, Numbers
from checker.engine.verdicts import Verdict
from checker.errors import CheckerError
from checker.language.tree import RELATIVE_NOISE
from checker.reports import words
from checker.reports.live.formulas import ARRAYS, STORED, Formulas, factor_of, number
from checker.reports.live.graph import Node, mark
from checker.reports.live.inputs import Entry, Typed
from checker.reports.live.lists import Lists
from checker.reports.live.lowering import STALE, LiveCheck, Standing
from checker.reports.live.model import ROW_INPUTS, Model
from checker.reports.live.values import Calculation
from checker.schedule import live
from checker.text import Text
from checker.units import Unit

HEADER_ROWS = 4  # the sheet's title, bands, titles and keys
RUN_AGAIN = Text("RECALCULAR", "RUN AGAIN")
# What a cell of verdict can show, the worst last. None is a part that the assembly lacks.
RANKS: Sequence[Verdict | Text | None] = (
    None,
    Verdict.NOT_APPLICABLE,
    Verdict.PASS,
    Verdict.WARN,
    Verdict.INCOMPLETE,
    RUN_AGAIN,
    Verdict.ERROR,
    Verdict.FAIL,
)
_PASS, _INCOMPLETE, _ERROR = map(RANKS.index, (Verdict.PASS, Verdict.INCOMPLETE, Verdict.ERROR))
# As in the reports, a minimum that is met exactly does not govern: it would hide the real margin.
_MET_EXACTLY = 1 - RELATIVE_NOISE
_PER_CHECK = ("demand", "limit", "utilisation", "verdict")
_MORE_INPUTS = Text("Más datos: + arriba", "More inputs: + above")
_WORKINGS = Text("Cálculo: + arriba", "Workings: + above")
_STEP = Text("paso de: {t}", "step of: {t}")
_REASONS = Text("Motivos, desde el 000", "Reasons, from 000")
_ENGINE_VERDICTS = (*Verdict, ABSENT)  # ABSENT is -1, so it indexes the last
_STORED_CHECK = Text(" [no es fórmula]", " [not a formula]")
_DISAGREES = Text(
    "fallo interno: las fórmulas de {c} no coinciden con el motor en {m}; no se escribió el libro",
    "internal fault: the formulas of {c} disagree with the engine on {m}; no workbook was written",
)

Role = Literal["name", "input", "verdict", "utilisation", "clause", "reason", "figure", "working", "divider"]


@dataclass(frozen=True)
class Column:
    role: Role
    title: str
    values: Sequence[Typed]
    band: str = ""
    key: str = live.NOT_READ
    formula: str = ""
    array: bool = False
    folded: int = 0  # outline level
    entry: Entry | None = None


def rank_text(rank: Verdict | Text | None) -> Text:
    return Text.same("") if rank is None else rank if isinstance(rank, Text) else words.VERDICTS[rank]


def width_of(model: Model) -> int:
    return len(_order(model))


def _order(model: Model) -> list[object]:
    standings = [*(check.standing for check in model.checks), model.row_inputs]
    placed = {*standings, *(node for check in model.checks for node in (check.demand, check.limit))}
    return [
        *model.names,
        *("verdict", "utilisation", "clause", "reason"),
        *(entry for entry in model.entries if entry.shown),
        "more",
        *(entry for entry in model.entries if not entry.shown),
        ("verdict", model.row_inputs),
        *(
            owner
            for check in model.checks
            for owner in (("utilisation", check.standing), ("verdict", check.standing), check.demand, check.limit)
        ),
        *("workings", "used"),
        *(node for node in model.cells if node not in placed),
        *standings,
        *(("score", standing) for standing in standings),
        "governing",
    ]


class Table:
    def __init__(self, model: Model, lists: Lists, spare_rows: int) -> None:
        self.model, self.lists, self.language = model, lists, lists.language
        self.count, self.height = len(model.block), len(model.block) + spare_rows
        self.places = {owner: place for place, owner in enumerate(_order(model))}
        self.formulas = Formulas(self.places, HEADER_ROWS, HEADER_ROWS + self.height + 1)
        self.standings = [*(check.standing for check in model.checks), model.row_inputs]
        self._calculation = Calculation(model.nodes, self.count, HEADER_ROWS)
        self._words = lists.add(words.HEADERS["verdict"], (rank_text(rank)[self.language] for rank in RANKS))
        self._columns: dict[object, Column] = {}
        self._ratios: dict[Node, Numbers] = {model.row_inputs: np.full(self.count, UNKNOWN)}
        self._scores: dict[Node, Numbers] = {}
        self._add_inputs()
        for node in model.cells:
            self._add_working(node)
        for check in model.checks:
            self._add_check(check)
        self._add_verdict(model.row_inputs, None, "", ROW_INPUTS[self.language])
        self._add_summary()
        self._require_agreement()
        self.columns = [self._columns[owner] for owner in self.places]

    def span(self, first: object, last: object) -> str:
        return f"{self.formulas.at(first)}:{self.formulas.at(last)}"

    def _live(self, formula: str) -> str:
        return f'IF({self.formulas.at("used")}=1,{formula},"")'

    def _titled(self, title: Text, unit: Unit) -> str:
        return title[self.language] + (f" [{unit.symbol}]" if unit.symbol else "")

    def _add_inputs(self) -> None:
        model, language = self.model, self.language
        for entry in (*model.names, *model.entries):
            self._columns[entry] = Column(
                "name" if entry in model.names or entry.key == live.UNRESOLVED else "input",
                self._titled(entry.title, entry.unit),
                entry.typed,
                band=entry.band[language] if entry.band else "",
                key=entry.key,
                folded=not entry.shown,
                entry=entry,
            )
        for owner, title in (("more", _MORE_INPUTS), ("workings", _WORKINGS)):
            self._columns[owner] = Column("divider", title[language], [])
        last = max(model.entries, key=self.places.__getitem__)
        first = min(model.entries, key=self.places.__getitem__)
        filled = f"COUNTA({self.span(model.names[0], model.names[-1])},{self.span(first, last)})>0"
        # LibreOffice can be set to take text for zero. A mark would then pass for a number, so nothing is shown.
        sound = f"ISERROR({self.formulas.letters['used']}${HEADER_ROWS}+0)"
        in_use = Text("Fila en uso", "Row in use")[language]
        used = [1.0] * self.count + [0.0] * (self.height - self.count)
        self._columns["used"] = Column("working", in_use, used, formula=f"IF(AND({filled},{sound}),1,0)", folded=2)

    def _stored(self, node: Node) -> list[Typed]:
        numbers, causes = self._calculation[node]
        pairs = zip((numbers / factor_of(node)).tolist(), causes.tolist(), strict=True)
        return [mark(cause) if math.isnan(value) else value for value, cause in pairs]

    def _add_working(self, node: Node) -> None:
        label = node.label
        step = Text("valor guardado: {t}", "stored value: {t}") if node.operation in STORED else _STEP
        self._columns[node] = Column(
            "working",
            self._titled(label.title, label.unit) if label else step.format(t=node.subject)[self.language],
            self._stored(node),
            band=" · ".join(filter(None, (label.symbol, label.clause))) if label else "",
            formula="" if node.operation in STORED else self._live(self.formulas.of(node)),
            array=node.operation in ARRAYS,
            folded=1 if label and label.symbol else 2,
        )

    def _heading(self, live_check: LiveCheck) -> tuple[str, str]:
        check = live_check.check
        title = Text.join(" / ", filter(None, [check.part, check.title]))[self.language]
        return check.clause + (words.UNVERIFIED_MARK if check.evidence == "unverified" else ""), title

    def _add_check(self, check: LiveCheck) -> None:
        at, language, (clause, title) = self.formulas.at, self.language, self._heading(check)
        band = f"{clause}\n{title}{_STORED_CHECK[language] if check.stored else ''}"
        for name, node in (("demand", check.demand), ("limit", check.limit)):
            assert node.label is not None
            heading, working = self._titled(words.HEADERS[name], node.label.unit), self._columns[node]
            self._columns[node] = Column("figure", heading, working.values, formula=working.formula, folded=1)
        standing, demand, limit = (self._calculation[n].numbers for n in (check.standing, check.demand, check.limit))
        self._ratios[check.standing] = np.where(standing <= Standing.HOLDS, utilisation(demand, limit), UNKNOWN)
        decided = f"OR({at(check.standing)}={Standing.FAILS:d},{at(check.standing)}={Standing.HOLDS:d})"
        self._columns["utilisation", check.standing] = Column(
            "utilisation",
            words.HEADERS["utilisation"][language],
            _blank_where_unknown(self._ratios[check.standing]),
            band=band,
            formula=f'IF({decided},IF({at(check.limit)}>0,{at(check.demand)}/{at(check.limit)},""),"")',
        )
        self._add_verdict(check.standing, check, band, words.HEADERS["verdict"][language])

    def _add_verdict(self, standing: Node, check: LiveCheck | None, band: str, title: str) -> None:
        """A score is ten times the verdict's rank, and a little more the higher the utilisation."""
        at, cell = self.formulas.at, self.formulas.at(standing)
        unmet = Verdict.WARN if check and check.check.advice else Verdict.FAIL
        ranks = list(map(RANKS.index, (unmet, Verdict.PASS, Verdict.NOT_APPLICABLE, None, Verdict.PASS, RUN_AGAIN)))
        known = f"CHOOSE({cell}+1,{','.join(map(str, ranks))})"
        score = f'10*IF(ISNUMBER({cell}),{known},IF(LEFT({cell},1)="!",{_ERROR},{_INCOMPLETE}))'
        if check:
            ratio = at(("utilisation", standing))
            exact = f"AND({cell}={Standing.HOLDS:d},{ratio}>={number(_MET_EXACTLY)})"
            score += f"+IF(ISNUMBER({ratio}),IF({exact},0.1,2+ATAN({ratio})),IF({cell}={Standing.FAILS:d},5,0))"
        numbers, causes = self._calculation[standing]
        unknown = np.where(causes < 0, _ERROR, _INCOMPLETE)
        rank = np.where(np.isnan(numbers), unknown, np.take(ranks, np.nan_to_num(numbers).astype(np.intp)))
        ratios = self._ratios[standing]
        by_ratio = np.where((numbers == Standing.HOLDS) & (ratios >= _MET_EXACTLY), 0.1, 2 + np.arctan(ratios))
        self._scores[standing] = 10 * rank + np.where(np.isnan(ratios), 5.0 * (numbers == Standing.FAILS), by_ratio)
        heading = Text("orden: {t}", "rank: {t}").format(t=standing.label.title if standing.label else "")
        self._columns["score", standing] = Column(
            "working", heading[self.language], self._scores[standing].tolist(), formula=self._live(score), folded=2
        )
        self._columns["verdict", standing] = Column(
            "verdict",
            title,
            [self._words.items[place] for place in rank],
            band=band,
            key=f"{live.NOT_READ} {check.check.key}" if check else live.NOT_READ,
            formula=self._live(f'INDEX({self._words.address()},INT({at(("score", standing))}/10)+1)&""'),
        )

    def _add_summary(self) -> None:
        model, language, best = self.model, self.language, self.formulas.at("governing")
        headings = [*map(self._heading, model.checks), ("", ROW_INPUTS[language])]
        clauses = self.lists.add(words.HEADERS["clause"], (clause for clause, _ in headings))
        titles = self.lists.add(words.HEADERS["title"], (title for _, title in headings))
        stale, nothing = (model.graph.cause(reason) for reason in (STALE, NOTHING_APPLIES_NOTE))
        reasons = self.lists.add(_REASONS, (reason[language] for reason in model.graph.reasons))

        scores = np.column_stack([self._scores[standing] for standing in self.standings])
        top, leaders = scores.max(axis=1), scores.argmax(axis=1)
        leaders = np.where(top < 10 * _PASS, -1, leaders).tolist()
        self.ranks = np.where(top < 10 * _PASS, _INCOMPLETE, top // 10).astype(np.intp)

        def explained(row: int, leader: int) -> str:
            if leader < 0:
                return str(reasons.items[nothing])
            value, cause = (array[row] for array in self._calculation[self.standings[leader]])
            reason = abs(cause) if np.isnan(value) else stale if value == Standing.STALE else None
            return headings[leader][1] + ("" if reason is None else f": {reasons.items[reason]}")

        all_scores = self.span(("score", self.standings[0]), ("score", self.standings[-1]))
        standing = f"INDEX({self.span(self.standings[0], self.standings[-1])},{best})"
        why = (
            f'IF(ISTEXT({standing}),": "&INDEX({reasons.address()},VALUE(MID({standing},2,3))+1),'
            f'IF({standing}={Standing.STALE:d},": "&INDEX({reasons.address()},{stale + 1}),""))'
        )
        ratio = '""'
        if model.checks:
            band = self.span(("utilisation", self.standings[0]), model.checks[-1].limit)
            ratio = f'IF(OR({best}=0,{best}>{len(model.checks)}),"",INDEX({band},{len(_PER_CHECK)}*({best}-1)+1))'
        ratios = [self._ratios[self.standings[leader]][row] for row, leader in enumerate(leaders)]
        summary: dict[Role, tuple[Text, Sequence[Typed], str]] = {
            "verdict": (
                words.HEADERS["verdict"],
                [self._words.items[rank] for rank in self.ranks],
                f"INDEX({self._words.address()},IF({best}=0,{_INCOMPLETE},INT(MAX({all_scores})/10))+1)",
            ),
            "utilisation": (words.HEADERS["utilisation"], _blank_where_unknown(np.array(ratios)), ratio),
            "clause": (
                words.HEADERS["clause"],
                [headings[leader][0] for leader in leaders],
                f'IF({best}=0,"",INDEX({clauses.address()},{best})&"")',
            ),
            "reason": (
                Text("Verificación determinante", "Governing check"),
                [explained(row, leader) for row, leader in enumerate(leaders)],
                f"IF({best}=0,INDEX({reasons.address()},{nothing + 1}),INDEX({titles.address()},{best})&{why})",
            ),
        }
        for role, (title, values, formula) in summary.items():
            key = live.signature(model.block.code, model.block.kind_name) if role == "verdict" else live.NOT_READ
            self._columns[role] = Column(role, title[language], values, key=key, formula=self._live(formula))
        self._columns["governing"] = Column(
            "working",
            summary["reason"][0][language],
            [leader + 1.0 for leader in leaders],
            formula=self._live(f"IF(MAX({all_scores})<{10 * _PASS},0,MATCH(MAX({all_scores}),{all_scores},0))"),
            folded=2,
        )

    def _require_agreement(self) -> None:
        """No workbook is better than one that flatters a member."""
        ranks = np.array([RANKS.index(None if verdict == ABSENT else Verdict(verdict)) for verdict in _ENGINE_VERDICTS])
        for check, outcome in zip(self.model.checks, self.model.outcomes, strict=False):
            shown, due = self._scores[check.standing] // 10, ranks[outcome.verdicts]
            if (flattered := (shown < due) & (shown < _INCOMPLETE)).any():
                member = self.model.block.rows["member"].iloc[int(flattered.argmax())]
                raise CheckerError(_DISAGREES.format(c=check.check.key, m=member))


def _blank_where_unknown(numbers: Numbers) -> list[Typed]:
    return [value if math.isfinite(value) else "" for value in numbers.tolist()]
