"""An export's rows as one kind's fields: signs turned, envelopes paired on the safe side."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from checker.language.model import Field, Kind, Pack
from checker.schedule.body import broken_lines
from checker.schedule.cells import read_column
from checker.schedule.combinations import select
from checker.schedule.context import Context
from checker.schedule.exports import Export
from checker.schedule.numerals import parse_amount
from checker.schedule.remarks import finding, notice, quoted, wrong_loading
from checker.schedule.settings import units_by_dimension
from checker.schedule.slots import table_mark
from checker.schedule.stacking import blank_like, choose, spoilt, with_values
from checker.schedule.table import Block, Column, Finding, Rows
from checker.schedule.words import vocabulary
from checker.text import Text
from checker.units import Unit, unit_named

_NEGLIGIBLE = ("1 kN", "1 kN·m")
_NO_UNITS = Text(
    "la tabla no da sus unidades; indíquelas en checker.yaml, bajo `forces`, como `units: [tf, m]`",
    "the table states no units; give them in checker.yaml, under `forces`, as `units: [tf, m]`",
)
_BLANK = Text("falta el valor", "the value is missing")


def _measure(name: str, unit: Unit) -> Field:
    """A field with no bounds, for a component that the kind does not take."""
    return Field(
        name, "number", Text.same(name), name, unit, (), None, None, {}, {}, False, None, None, None, None, 0, None, ""
    )


@cache
def _checked(kind: Kind) -> frozenset[str]:
    expressions = (expression for check in kind.checks.values() for expression in check.expressions())
    return frozenset(quantity.name for quantity in kind.needed_by(*expressions))


def fields_for(kind: Kind, component: str) -> list[Field]:
    """The fields that take a component: two where the kind takes both service and factored forces."""
    name = vocabulary("exports", "kinds", kind.name)[component].lstrip("-")
    return [
        kind.fields[n]
        for n in (name, f"factored_{name}", f"service_{name}")
        if n in _checked(kind) and n in kind.fields
    ]


def read_lengths(export: Export, name: str, rows: Rows, pack: Pack, context: Context) -> Column:
    return _read(export, name, _measure(name, unit_named("m")), rows, pack, context)


def _read(export: Export, name: str, field: Field, rows: Rows, pack: Pack, context: Context, sign: int = 1) -> Column:
    body, header = export.body, export.headers[name]
    unit = header.unit or units_by_dimension(context.settings.values.forces.units, coherent=True).get(
        field.unit.dimension
    )
    cells, place = body.cells[rows, header.column], body.table.sheet.place(header.column)
    mark = context.settings.mark or (table_mark(body.take(rows[:200]), None) if isinstance(cells[0], str) else None)
    column = read_column(
        field, cells, unit or field.unit, pack, place, body.numbers[rows], mark=mark, sign=sign, notices=context.notices
    )
    if unit is None:
        column = spoilt(replace(column, unit=None), column.given & (cells != 0) & (cells != "0"), _NO_UNITS)
    return spoilt(column, ~column.given, _BLANK)


def _partners(keys: pd.DataFrame, steps: NDArray[np.object_]) -> Rows:
    """For a Max row its Min row, and the reverse; itself for any other row; -1 where the partner is missing."""
    partner = np.arange(len(steps))
    enveloped = np.flatnonzero(steps != "")
    if len(enveloped):
        keys, is_max = keys.iloc[enveloped], steps[enveloped] == "Max"
        group = keys.groupby(list(keys.columns), sort=False, dropna=False).ngroup().to_numpy()
        # Stations repeat at mesh joints, in the same order under Max and under Min.
        turn = pd.Series(group).groupby(2 * group + is_max).cumcount().to_numpy()
        pair = pd.factorize(group * (turn.max() + 1) + turn)[0]
        sides = np.full((2, pair.max() + 1), -1)
        sides[is_max.astype(int), pair] = enveloped
        partner[enveloped] = sides[(~is_max).astype(int), pair]
    return partner


def _greater(column: Column, partner: Rows) -> Rows:
    """Of each row and its partner, the one of greater size, or the unreadable one."""
    size = np.nan_to_num(np.abs(column.values[""]), nan=np.inf)
    return np.where(size[partner] > size, partner, np.arange(len(partner)))


class _Components:
    def __init__(self, export: Export, rows: Rows, kind: Kind, pack: Pack, context: Context) -> None:
        self.export, self.rows, self.kind, self.pack, self.context = export, rows, kind, pack, context
        self.findings: list[Finding] = []

    def read(self, component: str, field: Field) -> Column:
        turned = vocabulary("exports", "kinds", self.kind.name)[component].startswith("-")
        return _read(self.export, component, field, self.rows, self.pack, self.context, -1 if turned else 1)

    def unchecked(self, component: str, where: NDArray[np.bool_]) -> None:
        """A component that no check reads keeps the member from passing, unless it is too small to matter."""
        unit = unit_named("kN·m" if component[0] in "MT" else "kN")
        amounts = {
            text: parse_amount(text, ".") for text in (*_NEGLIGIBLE, *self.context.settings.values.forces.negligible)
        }
        text, limit = [
            (t, amount * u.factor) for t, (amount, u) in amounts.items() if u and u.dimension == unit.dimension
        ][-1]
        size = np.abs(self.read(component, _measure(component, unit)).values[""])
        table = self.export.body.table
        values = {"w": table.sheet.address(table.top, self.export.headers[component].column), "c": component, "n": text}
        self.findings += finding(
            "schedule.unread_force",
            "INCOMPLETE",
            where & ~(size <= limit),
            "{w}: ninguna verificación lee {c}, y supera {n}; si no importa, ajuste `negligible` en checker.yaml, "
            "bajo `forces`",
            "{w}: no check reads {c}, and it is above {n}; if it does not matter, set `negligible` in checker.yaml, "
            "under `forces`",
            **values,
        )
        if (where & (size <= limit) & (size > limit / 1000)).any():
            self.context.notices.append(
                notice(
                    values["w"],
                    "ninguna verificación lee {c}; hasta {n} se desprecia",
                    "no check reads {c}; up to {n} it is neglected",
                    c=component,
                    n=text,
                )
            )


def export_block(export: Export, rows: Rows, members: Rows, kind: Kind, pack: Pack, context: Context) -> Block | None:
    """The forces of some rows of an export. `members` numbers each row's member, and becomes `rows["number"]`."""
    components = [name for name in export.components if not export.headers[name].ignored]
    targets = {name: fields_for(kind, name) for name in components}
    wanted = {field.force for fields in targets.values() for field in fields[:2] if field.force}
    if kind.name != "footing" or not wanted:
        wanted, targets = {pack.forces}, {name: fields[:1] for name, fields in targets.items()}
    names, steps = (texts[rows] for texts in export.cases)
    settings, where = context.settings.values.forces, export.body.table.where
    selection = select(names, export.texts("case_type")[rows], wanted, pack.forces, settings, where, context.notices)
    if not selection.counts.any():
        return None
    frame = pd.DataFrame({"number": members, "station": np.nan, "zone": ""})
    columns: dict[str, Column] = {}
    if "station" in export.headers:
        stations = read_lengths(export, "station", rows, pack, context)
        frame["station"] = stations.values[""]
        if "station" in kind.fields:
            columns["station"] = stations.take(np.flatnonzero(selection.counts))
    frame = frame[selection.counts].reset_index(drop=True)
    rows = rows[selection.counts]
    names, steps, loading = (texts[selection.counts] for texts in (names, steps, selection.loading))
    reader = _Components(export, rows, kind, pack, context)
    reader.findings += broken_lines(export.body.take(rows), context.notices)
    own = np.arange(len(rows))
    partner = _partners(frame[["number", "station"]].assign(case=pd.factorize(names)[0]), steps)
    reader.findings += finding(
        "schedule.forces",
        "INCOMPLETE",
        partner < 0,
        "{w}: una envolvente tiene filas Max sin sus filas Min, o al revés",
        "{w}: an envelope has Max rows without their Min rows, or the reverse",
        w=where,
    )
    partner = np.where(partner < 0, own, partner)
    lying, crossed = "top_bars" in kind.fields and kind.name != "footing", None
    for component, fields in targets.items():
        if untaken := wanted - {field.force for field in fields}:
            reader.unchecked(component, np.isin(loading, list(untaken)) | (not fields))
        for field in fields:
            column = reader.read(component, field)
            if len(wanted) == 1:
                for other in set(loading.tolist()) - wanted:
                    cause = wrong_loading(other, next(iter(wanted)))
                    column = spoilt(
                        column, loading == other, Text.join(": ", [quoted(names[loading == other][0]), cause])
                    )
            # Each component is enveloped by itself, so any of its extremes may go with any other's.
            if component in ("P", "FZ"):
                crossed = field.name if lying else None
            elif not (lying and component == "M3"):
                column = column.take(_greater(column, partner))
                if not lying:
                    column = with_values(column, np.where(partner != own, np.abs(column.values[""]), column.values[""]))
            columns[field.name] = column
    if len(wanted) > 1:
        _share_loadings(columns, kind, frame["number"].to_numpy(), loading)
    frame["case"] = np.where(steps == "", names, names + " " + steps)
    block = Block(pack.name, kind.name, pack, kind, frame, columns, tuple(reader.findings))
    return _crossed(block, crossed, partner, steps) if crossed else block


def _crossed(block: Block, axial: str, partner: Rows, steps: NDArray[np.object_]) -> Block:
    """A beam's envelope moments again, each with the opposite extreme of the axial force."""
    own, force = np.arange(len(block)), block.columns[axial]
    differs = pd.Series(np.abs(force.values[""] - force.values[""][partner]) > 0)
    # A whole diagram is repeated or none of it, since checks read along the member.
    again = np.flatnonzero(differs.groupby([block.rows["number"], block.rows["case"]]).transform("any").to_numpy())
    if not len(again):
        return block
    taken = block.take(np.concatenate([own, again]))
    cases = taken.rows["case"].to_numpy(dtype=object).copy()
    cases[len(own) :] += " (P " + steps[partner[again]] + ")"
    columns = {**taken.columns, axial: force.take(np.concatenate([own, partner[again]]))}
    return replace(taken, rows=taken.rows.assign(case=cases), columns=columns)


def _share_loadings(columns: dict[str, Column], kind: Kind, members: Rows, loading: NDArray[np.object_]) -> None:
    """A footing's row needs both loadings: the one that it lacks comes from the member's heaviest row of that one."""
    for wanted in ("service", "factored"):
        names = [name for name in columns if kind.fields[name].force == wanted]
        if not names:
            continue
        weight = np.nan_to_num(columns[names[0]].values[""], nan=np.inf)
        candidates = np.flatnonzero(loading == wanted)
        candidates = candidates[np.argsort(weight[candidates], kind="stable")]
        heaviest = np.full(members.max() + 1, -1)
        heaviest[members[candidates]] = candidates
        source = np.where(loading == wanted, np.arange(len(members)), heaviest[members])
        for name in names:
            column = columns[name].take(source)
            columns[name] = choose(column, blank_like(column, column.row), source < 0)
