"""Joins tables of forces to the schedule: by storey and label, or through the section assignments."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from checker.schedule.components import read_lengths
from checker.schedule.context import Context
from checker.schedule.force_tables import ForceTable, Model, name_key
from checker.schedule.identity import groups_of
from checker.schedule.remarks import finding, notice, quoted, some
from checker.schedule.settings import like
from checker.schedule.stacking import filled, stack_blocks
from checker.schedule.table import Block, Finding, Rows
from checker.schedule.words import matches, vocabulary
from checker.schedule.zones import distance_by_zone

# Offices end the support zones at a quarter or at a third of the span; between the two, both zones are checked.
_END_ZONES = (1 / 4, 1 / 3)
_SLACK = 1e-6
_SAME_SIZE = 0.015

Found = dict[int, list[int]]  # rows, by block


class _Index:
    """The schedule's rows by the names that a table of forces may know them by."""

    def __init__(self, blocks: Sequence[Block], context: Context) -> None:
        self.blocks, self.levels = blocks, context.settings.values.forces.levels
        self.by_member: dict[str, dict[str, Found]] = defaultdict(dict)
        self.by_section: dict[str, dict[str, Found]] = defaultdict(dict)
        for number, block in enumerate(blocks):
            for index, name in ((self.by_member, "member"), (self.by_section, "section")):
                levels, labels = (block.rows[key].to_numpy(dtype=object) for key in ("level", name))
                for rows in groups_of(levels, labels):
                    level, label = levels[rows[0]], labels[rows[0]]
                    found = index[name_key(label)].setdefault(name_key(level), {})
                    found.setdefault(number, []).extend(rows.tolist())

    def _at(self, levels: dict[str, Found], level: str) -> list[Found]:
        if not level:
            return list(levels.values())
        names = [level, *(own for own, patterns in self.levels.items() if like(level, patterns))]
        return [levels[key] for key in dict.fromkeys(map(name_key, names)) if key in levels]

    def find(self, table: ForceTable, number: int, section: str) -> tuple[Found, bool]:
        """The rows for a member of the table, and whether they are a section type rather than the member itself."""
        level, label = table.members[number]
        tries = [(self.by_member, label, False), (self.by_member, table.unique_names[number], False)]
        tries += [(self.by_member, section, True), (self.by_section, section, True)]
        for index, name, by_type in tries:
            levels = index.get(name_key(name), {}) if name else {}
            for candidates in (self._at(levels, level), [levels[""]] if "" in levels else []):
                found: Found = {}
                for block, rows in (item for candidate in candidates for item in candidate.items()):
                    if table.serves(number, self.blocks[block].kind_name):
                        found.setdefault(block, []).extend(rows)
                # Members that merely share a section are no schedule of types.
                several = any(
                    self.blocks[b].rows["member"].iloc[r].nunique() > 1
                    for b, r in found.items()
                    if index is self.by_section
                )
                if found and not several:
                    return found, by_type
        return {}, False


def _within_zone(zones: NDArray[np.object_], along: NDArray[np.float64], end_zone: float | None) -> NDArray[np.bool_]:
    shortest, longest = (end_zone, end_zone) if end_zone else _END_ZONES
    left, right = along <= longest + _SLACK, along >= 1 - longest - _SLACK
    middle = np.minimum(along, 1 - along) > shortest + _SLACK
    within: NDArray[np.bool_] = np.isnan(along) | (zones == "")
    for zone, holds in (("left", left), ("right", right), ("ends", left | right), ("middle", middle)):
        within |= (zones == zone) & holds
    return within


def _station_reach(block: Block) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """A schedule's row with a station stands for the stretch between its neighbours."""
    frame = block.rows[["level", "member"]].assign(x=block.columns["station"].values[""])
    stations = frame.drop_duplicates().sort_values("x")
    grouped = stations.groupby(["level", "member"])["x"]
    reach = frame.merge(stations.assign(low=grouped.shift(1), high=grouped.shift(-1)), how="left")
    known = reach["x"].notna()
    return reach["low"].where(known).fillna(-np.inf).to_numpy(), reach["high"].where(known).fillna(np.inf).to_numpy()


def _joined(
    block: Block, forces: Block, table: ForceTable, found: dict[int, tuple[list[int], bool]], context: Context
) -> Block:
    """A row for each row of forces and each schedule row that covers its station."""
    numbers, stations = forces.rows["number"].to_numpy(), forces.rows["station"].to_numpy(dtype=float)
    sizes = np.array([len(found[n][0]) if n in found else 0 for n in range(len(table.members))])
    listed = np.array([row for number in sorted(found) for row in found[number][0]], dtype=np.intp)
    each = sizes[numbers]
    force_rows = np.repeat(np.arange(len(forces)), each)
    rows = listed[
        np.arange(len(force_rows)) + np.repeat((np.cumsum(sizes) - sizes)[numbers] - (np.cumsum(each) - each), each)
    ]
    grouped = pd.Series(stations).groupby(numbers)
    start, end = grouped.transform("min").to_numpy(), grouped.transform("max").to_numpy()
    length = np.where(end > start, end - start, np.nan)
    zone_of_forces = forces.rows["zone"].to_numpy(dtype=object)
    along = (stations - start) / length
    for zone, fraction in (("left", 0.0), ("middle", 0.5), ("right", 1.0)):
        along[zone_of_forces == zone] = fraction
    zones = block.rows["zone"].to_numpy(dtype=object)[rows]
    within = _within_zone(zones, along[force_rows], context.settings.values.forces.end_zone)
    within = np.where(zone_of_forces[force_rows] == "ends", zones != "middle", within)
    if "station" in block.columns:
        low, high = _station_reach(block)
        within &= ~((stations[force_rows] <= low[rows]) | (stations[force_rows] >= high[rows]))
    # No force goes unchecked: one that no row covers is held against all of them.
    within |= (np.bincount(force_rows, weights=within, minlength=len(forces)) == 0)[force_rows]
    rows, force_rows = rows[within], force_rows[within]
    own, taken = block.take(rows), forces.take(force_rows)
    levels, labels = (np.array(names, dtype=object)[numbers[force_rows]] for names in zip(*table.members, strict=True))
    by_type = np.array([n in found and found[n][1] for n in range(len(table.members))])[numbers[force_rows]]
    own_levels = block.rows["level"].to_numpy(dtype=object)[rows]
    mapped_levels = bool(context.settings.values.forces.levels)
    from_end = np.where(
        zone_of_forces == "", np.minimum(stations - start, end - stations) + 0 * length, distance_by_zone(forces)
    )
    frame = own.rows.assign(
        level=np.where((levels != "") & (mapped_levels | (own_levels == "")), levels, own_levels),
        member=np.where(by_type, labels, block.rows["member"].to_numpy(dtype=object)[rows]),
        case=taken.rows["case"],
        from_end=np.where(np.isnan(from_end[force_rows]), own.rows["from_end"], from_end[force_rows]),
        origin=rows,
        number=numbers[force_rows],
    )
    columns = dict(own.columns)
    for name, column in taken.columns.items():
        columns[name] = filled(column, columns[name]) if name in columns else column
    return replace(own, rows=frame, columns=columns, findings=(*own.findings, *taken.findings))


def _against_model(block: Block, table: ForceTable, model: Model, context: Context) -> list[Finding]:
    """Forces from a model with another section or material are forces of another member."""
    findings: list[Finding] = []
    if not (model.definitions and block.pack and {"width", "depth"} <= set(block.columns)):
        return findings
    assigned = [name_key(model.sections.get((name_key(level), name_key(label)), "")) for level, label in table.members]
    sections = np.array(assigned, dtype=object)[block.rows["number"].to_numpy()]
    for export in model.definitions:
        every: Rows = np.arange(len(export.body.rows))
        widths, depths = (
            read_lengths(export, name, every, block.pack, context).values[""] for name in ("width", "depth")
        )
        for row, name, material, width, depth in zip(
            export.body.rows, export.texts("name"), export.texts("material"), widths, depths, strict=True
        ):
            uses = np.flatnonzero(sections == name_key(name)) if name and name_key(name) in assigned else every[:0]
            own = np.array([block.columns[size].values[""][uses] for size in ("width", "depth")]).T
            differs = (np.abs(own / [width, depth] - 1) > _SAME_SIZE).any(axis=1)
            turned = differs & (np.abs(own / [depth, width] - 1) <= _SAME_SIZE).all(axis=1)
            where = export.body.table.sheet.address(int(row), export.headers["name"].column)
            values = {"s": quoted(name), "b": f"{width:g}", "h": f"{depth:g}", "m": quoted(material)}
            foreign = matches(material, "exports", "other_materials")
            marked = np.zeros(len(block), dtype=bool)
            marked[uses[turned | foreign]] = True
            findings += finding(
                "schedule.section",
                "INCOMPLETE",
                marked,
                "{w}: la sección {s} del modelo "
                + ("es de {m}" if foreign else "mide {b} × {h} mm, al revés que en la planilla"),
                "{w}: the model's section {s} "
                + ("is of {m}" if foreign else "is {b} × {h} mm, the other way round from the schedule"),
                w=where,
                **values,
            )
            if (differs & ~turned).any():
                context.notices.append(
                    notice(
                        where,
                        "la sección {s} del modelo mide {b} × {h} mm, y otra cosa en la planilla: {n}",
                        "the model's section {s} is {b} × {h} mm, and another size in the schedule: {n}",
                        n=some(block.rows["member"].iloc[uses[differs & ~turned]].unique()),
                        **values,
                    )
                )
    return findings


def _with_unjoined(block: Block, joined: list[Block]) -> Block:
    """The joined rows, and the schedule's own where they got no forces or state forces themselves."""
    assert block.kind is not None
    covered, replaced = np.zeros(len(block), dtype=bool), np.zeros(len(block), dtype=bool)
    stated = {name: column.given for name, column in block.columns.items() if block.kind.fields[name].force}
    for part in joined:
        origin = part.rows["origin"].to_numpy()
        covered[origin] = True
        for name, given in stated.items():
            column, own = part.columns[name], block.columns[name]
            from_table = np.array([place not in own.places for place in column.places])[column.place]
            replaced[origin[from_table & given[origin] & (own.values[""][origin] != 0)]] = True
    lacking = ~covered & ~np.any([np.zeros(len(block), dtype=bool), *stated.values()], axis=0)
    if block.kind.name in vocabulary("exports", "kinds") or joined:
        missing = finding(
            "schedule.forces",
            "INCOMPLETE",
            lacking,
            "las tablas de esfuerzos no traen ninguna combinación para este elemento (nivel y nombre, o sección) o "
            "para esta zona",
            "the tables of forces hold no combination for this member (storey and label, or section) or for this zone",
        )
        block = replace(block, findings=(*block.findings, *missing))
    kept = np.flatnonzero(~covered | replaced)
    own_rows = block.take(kept)
    whole = stack_blocks([*joined, replace(own_rows, rows=own_rows.rows.assign(origin=kept))] if len(kept) else joined)
    first_of_row = (
        block.rows.assign(at=np.arange(len(block))).groupby(["sheet", "row"])["at"].transform("min").to_numpy()
    )
    order = first_of_row[whole.rows["origin"].to_numpy()]
    return whole if (np.diff(order) >= 0).all() else whole.take(np.argsort(order, kind="stable"))


def join_forces(blocks: list[Block], model: Model, context: Context) -> list[Block]:
    index = _Index(blocks, context)
    joined: dict[int, list[Block]] = defaultdict(list)
    for table in model.tables:
        by_block: dict[int, dict[int, tuple[list[int], bool]]] = defaultdict(dict)
        strays = []
        for number, (level, label) in enumerate(table.members):
            found, by_type = index.find(table, number, model.sections.get((name_key(level), name_key(label)), ""))
            for at, rows in found.items():
                by_block[at][number] = (rows, by_type)
            if not found:
                strays.append(f"{level} {label}".strip())
        if strays:
            context.notices.append(
                notice(
                    table.where,
                    "elementos con esfuerzos que no están en la planilla y no se verifican ({n}): {m}",
                    "members with forces that are not in the schedule and are not checked ({n}): {m}",
                    n=len(strays),
                    m=some(strays, 200),
                )
            )
        for at, members in by_block.items():
            block = blocks[at]
            wanted = np.flatnonzero(np.isin(table.numbers, list(members)))
            if block.kind and block.pack and (forces := table.block(wanted, block.kind, block.pack)):
                part = _joined(block, forces, table, members, context)
                joined[at].append(
                    replace(part, findings=(*part.findings, *_against_model(part, table, model, context)))
                )
                if (
                    (block.rows["zone"] != "").any()
                    and forces.rows["station"].notna().any()
                    and not context.settings.values.forces.end_zone
                ):
                    context.notices.append(
                        notice(
                            table.where,
                            "las zonas de apoyo se toman de 1/4 de la luz; hasta 1/3 se verifican ambas zonas "
                            "(`end_zone` en checker.yaml)",
                            "the support zones are taken as 1/4 of the span; up to 1/3 both zones are checked "
                            "(`end_zone` in checker.yaml)",
                        )
                    )
    return [_with_unjoined(block, joined[at]) if block.kind else block for at, block in enumerate(blocks)]
