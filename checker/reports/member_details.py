"""What the results say of a member besides its checks: its inputs, and the values derived from them."""

import numpy as np
import pandas as pd

from checker.engine.display import Units
from checker.engine.notes import typed
from checker.engine.values import Numbers
from checker.language.model import ATTRIBUTES, Field, word_of
from checker.reports.report import Report
from checker.schedule.table import Column

_DERIVED_COLUMNS = ["level", "member", "kind", "code", "case", "quantity", "title", "symbol", "value", "unit"]
_MOST_VALUES_LISTED = 4


def derived_quantities(report: Report) -> pd.DataFrame:
    """The quantities that the packs show: in each member's governing row, or with `all_cases` in every row."""
    results, language = report.results, report.language
    tables: list[pd.DataFrame] = []
    governing = results.lines["position"].to_numpy()[results.members["line"]]
    for derived in results.derived:
        block, units, quantity = results.schedule.blocks[derived.block], results.units[derived.block], derived.quantity
        rows = np.arange(len(block)) if results.all_cases else governing[results.members["block"] == derived.block]
        rows = rows[~np.isnan(derived.values[rows])]
        unit, values = units.shown(quantity.unit), derived.values[rows]
        is_number = quantity.type == "number"
        part = quantity.part[language] if quantity.part else ""
        table = block.rows.iloc[rows].assign(
            order=results.member_of_row[derived.block][rows],
            kind=block.kind_name,
            code=block.code,
            case=[" / ".join(filter(None, (case, part))) for case in block.rows["case"].iloc[rows]],
            quantity=quantity.name,
            title=quantity.title[language],
            symbol=quantity.symbol,
            value=values / unit.factor if is_number else [units.value_of(quantity, v)[language] for v in values],
            unit=unit.symbol,
        )
        tables += [table] if len(table) else []
    if not tables:
        return pd.DataFrame(columns=_DERIVED_COLUMNS)
    return pd.concat(tables).sort_values("order", kind="stable")[_DERIVED_COLUMNS].reset_index(drop=True)


def member_inputs(report: Report) -> list[dict[str, str]]:
    """For each member, what the schedule gives for each field. A number that varies much is given as its range."""
    results = report.results
    inputs: list[dict[str, str]] = [{} for _ in range(len(results.members))]
    for block, members, units in zip(results.schedule.blocks, results.member_of_row, results.units, strict=True):
        for name, field in (block.kind.fields if block.kind else {}).items():
            if column := block.columns.get(name):
                rows = np.flatnonzero(column.given)
                rows = rows[np.argsort(column.values[field.attributes[0]][rows], kind="stable")]
                texts: dict[int, dict[str, None]] = {}
                for member, text in zip(members[rows].tolist(), _spelt(field, column, units)[rows], strict=True):
                    texts.setdefault(member, {})[text] = None
                for member, distinct in texts.items():
                    listed = list(distinct)
                    is_range = len(listed) > _MOST_VALUES_LISTED and field.type == "number"
                    inputs[member][name] = f"{listed[0]} … {listed[-1]}" if is_range else " | ".join(listed)
    return inputs


def _spelt(field: Field, column: Column, units: Units) -> Numbers:
    """The same in both languages, so that results written in either can be compared."""
    spelt = np.full(len(column.given), None, object)
    if field.type not in (*ATTRIBUTES, "grade"):
        unit = units.shown(field.unit)
        codes, values = pd.factorize(column.values[""])
        texts = [
            word_of(v) if field.type == "choice" else f"{v / unit.factor:.6g} {unit.symbol}".strip() for v in values
        ]
        spelt[codes >= 0] = np.array(texts, object)[codes[codes >= 0]]
    as_typed = np.flatnonzero(column.given & pd.isna(spelt))
    spelt[as_typed] = [typed(column, row) for row in as_typed.tolist()]
    return spelt
