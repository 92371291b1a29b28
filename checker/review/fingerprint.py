"""What an acceptance is tied to: the member's inputs, and the rule that it fails.

Users store these in review files, so what goes into them must not change without a new `VERSION` that still
recognises the old one. Wording, units, the order of rows and a member's place in the sheet do not go in.
"""

import hashlib
from collections.abc import Iterator
from functools import cache

import numpy as np

from checker.engine.notes import typed
from checker.engine.results import Results
from checker.language.model import Check, Kind, word_of
from checker.language.tree import Apply, Cell, Expression, Given, Name, Number, TableColumn, Truth, Word, walk
from checker.schedule.table import Block

VERSION = "v1"
_LENGTH = 12


def fingerprint(results: Results, line: int) -> str:
    """`v1-INPUTS-RULE`."""
    lines = results.lines
    block = results.block_of(int(lines["member"].to_numpy()[line]))
    assert block.kind
    rule = _rule_digest(block.kind, results.clauses[lines["clause"].to_numpy()[line]].id)
    # The figures stand for what the formulas do not show, such as a corrected solver.
    figures = [f"{lines[name].to_numpy()[line] + 0.0:.4g}" for name in ("demand", "limit")]
    return "-".join([VERSION, _digest(sorted(_rows(block))), _digest([block.code, rule, *figures])])


def _digest(parts: list[str]) -> str:
    return hashlib.sha256("\0".join(parts).encode(errors="replace")).hexdigest()[:_LENGTH]


def _rows(block: Block) -> Iterator[str]:
    assert block.kind
    for row, names in enumerate(block.rows[["level", "member", "case"]].to_numpy().tolist()):
        cells = []
        for name, column in sorted(block.columns.items()):
            field = block.kind.fields[name]
            values = [column.values[attribute][row] + 0.0 for attribute in field.attributes]
            if column.given[row] and np.isnan(values[0]):
                cells.append(f"{name}?{typed(column, row)}")
            elif column.given[row]:
                cells.append(f"{name}={word_of(values[0]) if field.type == 'choice' else _numbers(values)}")
        yield "\t".join([block.kind_name, *names, *cells])


def _numbers(values: list[float] | tuple[float, ...]) -> str:
    return ",".join(f"{value:.9g}" for value in values)


@cache
def _rule_digest(kind: Kind, check_id: str) -> str:
    checks: list[Check] = [check for check in kind.checks.values() if check.id == check_id]
    checks += [kind.checks[key] for check in checks for key in check.or_else]
    roots = [expression for check in checks for expression in check.expressions()]
    parts = [f"{check.key} {check.clause} {check.advice}" for check in checks] + [_spelt(kind, root) for root in roots]
    parts += [f"{q.name}={_spelt(kind, e)}" for q in kind.needed_by(*roots) for e in q.expressions()]
    return _digest(parts)


def _spelt(kind: Kind, expression: Expression) -> str:
    return " ".join(_node(kind, node) for node in walk(expression))


def _node(kind: Kind, node: Expression) -> str:
    match node:
        case Apply():
            return f"{node.operation}/{len(node.arguments)}"
        case Number():
            return _numbers([node.value])
        case TableColumn():
            table = kind.tables[node.table]
            keys = [key if isinstance(key, str) else _numbers([key]) for key in table.keys]
            return f"{','.join(keys)}:{_numbers(table.columns[node.column])}"
        case Cell():
            return f"cell:{node.field}.{node.attribute}"
        case Given():
            return f"given:{node.field}"
        case Name():
            return node.name
        case Word():
            return f'"{node.text}"'
        case Truth():
            return str(node.holds)
