"""Putting columns and blocks together."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from checker.language.model import Field, Pack
from checker.schedule.cells import read_column
from checker.schedule.numerals import Mark
from checker.schedule.table import Block, Column, Finding, Notice, Place
from checker.text import Text

Mask = NDArray[np.bool_]


def blank_like(column: Column, rows: NDArray[np.int32]) -> Column:
    count = len(rows)
    return Column(
        values={attribute: np.full(count, np.nan) for attribute in column.values},
        given=np.zeros(count, dtype=bool),
        raw=np.full(count, "", dtype=object),
        problem=np.full(count, -1, dtype=np.int32),
        problems=(),
        place=np.zeros(count, dtype=np.int32),
        places=(Place(column.places[0].file),),
        row=rows,
        unit=None,
    )


def constant_column(
    field: Field,
    text: str,
    pack: Pack,
    place: Place,
    count: int,
    row: int = 0,
    mark: Mark | None = None,
    notices: list[Notice] | None = None,
) -> Column:
    one = read_column(field, [text], None, pack, place, [row], mark=mark, notices=notices)
    return one.take(np.zeros(count, dtype=np.intp))


def stack_columns(columns: Sequence[Column]) -> Column:
    if len(columns) == 1:
        return columns[0]
    problems = {cause: at for at, cause in enumerate(dict.fromkeys(p for c in columns for p in c.problems))}
    places = {place: at for at, place in enumerate(dict.fromkeys(p for c in columns for p in c.places))}
    attributes = dict.fromkeys(attribute for column in columns for attribute in column.values)
    return Column(
        values={
            name: np.concatenate([c.values[name] if name in c.values else np.full(len(c.row), np.nan) for c in columns])
            for name in attributes
        },
        given=np.concatenate([c.given for c in columns]),
        raw=np.concatenate([c.raw for c in columns]),
        problem=np.concatenate([np.array([*map(problems.get, c.problems), -1], np.int32)[c.problem] for c in columns]),
        problems=tuple(problems),
        place=np.concatenate([np.array([*map(places.get, c.places)], np.int32)[c.place] for c in columns]),
        places=tuple(places),
        row=np.concatenate([c.row for c in columns]),
        unit=next((c.unit for c in columns if c.unit), None),
    )


def choose(first: Column, second: Column, second_where: Mask) -> Column:
    if not second_where.any():
        return first
    count = len(second_where)
    return stack_columns([first, second]).take(np.arange(count) + count * second_where)


def filled(column: Column | None, spare: Column) -> Column:
    """The column, with `spare` where it is blank."""
    return spare if column is None else choose(column, spare, ~column.given & spare.given)


def spoilt(column: Column, where: Mask, cause: Text) -> Column:
    if not where.any():
        return column
    return replace(
        column,
        values={attribute: np.where(where, np.nan, values) for attribute, values in column.values.items()},
        given=column.given | where,
        problem=np.where(where, len(column.problems), column.problem).astype(np.int32),
        problems=(*column.problems, cause),
    )


def with_values(column: Column, values: NDArray[np.float64]) -> Column:
    return replace(column, values={"": values + 0.0})


def stack_blocks(blocks: Sequence[Block]) -> Block:
    if len(blocks) == 1:
        return blocks[0]
    specimens = {name: column for block in blocks for name, column in block.columns.items()}
    columns = {
        name: stack_columns([b.columns.get(name) or blank_like(specimen, sheet_rows(b)) for b in blocks])
        for name, specimen in specimens.items()
    }
    total, start = sum(map(len, blocks)), 0
    findings: dict[tuple[str, str, Text], Finding] = {}
    for block in blocks:
        for finding in block.findings:
            key = (finding.check, finding.verdict, finding.note)
            merged = findings.setdefault(key, replace(finding, rows=np.zeros(total, dtype=bool)))
            merged.rows[start : start + len(block)] |= finding.rows
        start += len(block)
    rows = pd.concat([block.rows for block in blocks], ignore_index=True)
    return replace(blocks[0], rows=rows, columns=columns, findings=tuple(findings.values()))


def sheet_rows(block: Block) -> NDArray[np.int32]:
    return block.rows["row"].to_numpy(dtype=np.int32)
