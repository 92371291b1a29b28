"""What a schedule holds and no check looks at. Left unsaid, it would be a silent PASS."""

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np

from checker.engine.notes import quoted_cell, unreadable_cell
from checker.engine.values import Mask
from checker.engine.verdicts import Verdict
from checker.language import tree
from checker.language.model import Kind
from checker.schedule.table import Block
from checker.text import Text

UNREAD_FORCE = "schedule.unchecked_force"
UNREADABLE_CELL = "schedule.unreadable_cell"
NOTHING_APPLIES = "schedule.nothing_applies"
TITLES = {
    UNREAD_FORCE: Text("Esfuerzo sin verificar", "Force that is not checked"),
    UNREADABLE_CELL: Text("Celda ilegible", "Unreadable cell"),
    NOTHING_APPLIES: Text("Elemento sin verificar", "Member that is not checked"),
}
NOTHING_APPLIES_NOTE = Text("ninguna verificación se aplica a este elemento", "no check applies to this member")
_NO_RULE = Text("{c}: ninguna regla de este reglamento usa «{t}»", "{c}: no rule of this code uses '{t}'")


@cache
def forces_left_out(kind: Kind) -> list[str]:
    roots = [expression for check in kind.checks.values() for expression in check.expressions()]
    expressions = [*roots, *(e for quantity in kind.needed_by(*roots) for e in quantity.expressions())]
    read = {node.field for e in expressions for node in tree.walk(e) if isinstance(node, tree.Cell | tree.Given)}
    return [name for name, field in kind.fields.items() if field.force and name not in read]


def leftovers(block: Block, blamed: Mapping[str, Mask]) -> Iterator[tuple[str, Verdict, dict[int, Text]]]:
    """Each id with its verdict and its note by row. `blamed` holds the unreadable cells that some check names."""
    assert block.kind is not None
    forces: dict[int, Text] = {}
    for name in forces_left_out(block.kind):
        if column := block.columns.get(name):
            for row in np.flatnonzero(np.abs(column.values[""]) > 0).tolist():
                if row not in forces:
                    forces[row] = _NO_RULE.format(c=quoted_cell(column, row), t=block.kind.fields[name].title)
    if forces:
        yield UNREAD_FORCE, Verdict.INCOMPLETE, forces
    cells = {
        row: unreadable_cell(column, row)
        for name, column in block.columns.items()
        if column.problems
        for row in np.flatnonzero((column.problem >= 0) & ~blamed.get(name, np.False_)).tolist()
    }
    if cells:
        yield UNREADABLE_CELL, Verdict.ERROR, cells
