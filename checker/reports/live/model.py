"""All that one sheet of the live workbook calculates, before it is given columns."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from checker.engine.evaluator import Evaluator
from checker.engine.judge import Judge, Outcome
from checker.engine.leftovers import forces_left_out
from checker.engine.values import Missing
from checker.engine.verdicts import Verdict
from checker.language.model import ATTRIBUTES, Kind
from checker.reports import words
from checker.reports.live.formulas import choose_cells
from checker.reports.live.graph import Graph, Label, Node
from checker.reports.live.inputs import Entry, Inputs, Typed
from checker.reports.live.lists import Lists
from checker.reports.live.lowering import LiveCheck, Lowering, Standing
from checker.reports.live.steel import Steel
from checker.schedule import live
from checker.schedule.table import Block
from checker.text import Text

ROW_INPUTS = Text("Datos de la fila", "The row's inputs")

_NAMES = ("level", "member", "case")
_ERROR = "ERROR"
_UNRESOLVED = Text("Pendiente", "Left open")
_UNRESOLVED_HINT = Text(
    "Mientras haya algo escrito aquí, la fila no puede cumplir. Bórrelo cuando esté resuelto.",
    "While anything is written here the row cannot pass. Clear it once it is dealt with.",
)
_SEE_UNRESOLVED = Text("vea la columna «{t}»", "see the column '{t}'").format(t=_UNRESOLVED)
_NO_NAME = Text("falta el nombre del elemento", "the member has no name")
_NO_RULE = Text("ninguna regla de este reglamento usa «{t}»", "no rule of this code uses '{t}'")
# A blank template shows the fields that this share of the pack's examples fill in.
_USUAL_SHARE = 0.3


@dataclass(frozen=True)
class Model:
    block: Block
    graph: Graph
    names: list[Entry]  # level, member and case
    entries: list[Entry]
    checks: list[LiveCheck]
    row_inputs: Node  # the standing of what belongs to no check
    nodes: list[Node]
    cells: list[Node]
    outcomes: list[Outcome]  # the engine's, check for check; none for an empty block


def build_model(block: Block, lists: Lists, unroll: bool = True) -> Model:
    graph, kind = Graph(), block.kind
    inputs = Inputs(block, graph, lists)
    names = [Entry(key, words.HEADERS[key], [name or None for name in block.rows[key]]) for key in _NAMES]
    checks, outcomes, faults = [], [], []
    if kind:
        judge = Judge(Evaluator(block))
        outcomes = [judge.outcome(check) for check in kind.checks.values()] if len(block) else []
        shown, steel = _fields_shown(block, kind, outcomes), Steel(inputs)
        for name, declared in kind.fields.items():
            graph.subject = declared.title
            (steel.add if declared.type in ATTRIBUTES else inputs.add_plain)(declared, name in shown)
        lowering = Lowering(kind, inputs, names, unroll)
        # Those that apply to no row go last, out of the way.
        outcomes.sort(key=lambda outcome: outcome.verdicts.max() <= Verdict.NOT_APPLICABLE)
        checks = [lowering.check(check) for check in [o.check for o in outcomes] or kind.checks.values()]
        graph.subject = ROW_INPUTS
        for name in forces_left_out(kind):
            acts = graph.equals(graph.apply("<>", inputs.cells[name, ""], 0), 1)
            faults.append(graph.choose(acts, graph.unknown(_NO_RULE.format(t=kind.fields[name].title)), graph.true))
        states = graph.after(inputs.states, graph.true)
        faults.append(graph.choose(graph.impossible(states), states, graph.true))
    notes = _unresolved(block, lists)
    unresolved = Entry(live.UNRESOLVED, _UNRESOLVED, notes, hint=_UNRESOLVED_HINT, shown=any(notes))
    is_error = graph.node("starts", detail=(unresolved, _ERROR), certain=True)
    left_open = graph.choose(is_error, graph.unknown(_SEE_UNRESOLVED, True), graph.unknown(_SEE_UNRESOLVED))
    faults.append(graph.choose(inputs.filled(unresolved), left_open, graph.true))
    faults.append(graph.choose(inputs.filled(names[1]), graph.true, graph.unknown(_NO_NAME)))
    row_inputs = graph.cell(graph.after(faults, graph.constant(Standing.ABSENT)), Label(ROW_INPUTS))
    nodes = graph.upstream([row_inputs, *(node for c in checks for node in (c.demand, c.limit, c.standing))])
    entries = [*inputs.entries, unresolved]
    return Model(block, graph, names, entries, checks, row_inputs, nodes, choose_cells(nodes), outcomes)


def _fields_shown(block: Block, kind: Kind, outcomes: list[Outcome]) -> Collection[str]:
    """The others are folded away."""
    if len(block):
        lacking = {cause.field for outcome in outcomes for cause in outcome.causes if isinstance(cause, Missing)}
        return lacking | {name for name, column in block.columns.items() if column.given.any()}
    rows = [row for example in kind.examples for row in example.rows]
    return {name for name in kind.fields if sum(bool(row.get(name)) for row in rows) >= _USUAL_SHARE * len(rows)}


def _unresolved(block: Block, lists: Lists) -> list[Typed]:
    """What the reader found wrong with each row as a whole, which no input cell could carry."""
    notes: list[list[str]] = [[] for _ in range(len(block))]
    for finding in sorted(block.findings, key=lambda finding: finding.verdict != _ERROR):
        note = finding.note[lists.language]
        if finding.verdict == _ERROR and not note.startswith(_ERROR):
            note = f"{_ERROR}: {note}"
        for row in np.flatnonzero(finding.rows).tolist():
            notes[row].append(note)
    return ["; ".join(parts) or None for parts in notes]
