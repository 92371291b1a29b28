"""Reads the columns of one kind's rows, and reports those that are not read."""

from dataclasses import replace
from typing import Literal

from checker.language.model import Kind, Pack
from checker.schedule.body import Body, mapped
from checker.schedule.context import Context, Listing
from checker.schedule.headers import SECTION, is_reinforcement, looks_like_force
from checker.schedule.mapping import Mapper, Use
from checker.schedule.outcomes import describe_columns
from checker.schedule.reinforcement import means_no_steel
from checker.schedule.remarks import finding, notice, quoted, some
from checker.schedule.settings import units_by_dimension
from checker.schedule.slots import SlotReader
from checker.schedule.spelling import as_text
from checker.schedule.statements import stated_loading, stated_units
from checker.schedule.table import Block, Finding, Notice, TableReading
from checker.schedule.words import key_of, listed
from checker.schedule.zones import expand
from checker.text import Text


def map_columns(listing: Listing, kind: Kind, pack: Pack, context: Context) -> list[Use]:
    mapper = Mapper(listing.body, listing.other_headers, kind, pack, context.notices)
    uses = mapper.settle(stated_loading(listing.title_lines + listing.body.notes))
    for use in uses:
        if use.header.mapped and use.meaning is None and use.left_out is None:
            where = listing.body.table.sheet.address(listing.body.table.top, use.header.column)
            context.notices.append(
                notice(
                    where,
                    "checker.yaml la llama {m}, que no es un dato de «{k}»",
                    "checker.yaml calls it {m}, which is no field of '{k}'",
                    m=quoted(use.header.texts[0]),
                    k=kind.title,
                )
            )
    return uses


def read_fields(
    listing: Listing, block: Block, uses: list[Use], context: Context, role: Literal["schedule", "forces"]
) -> Block:
    """The block, which has its rows and kind, with its columns read and a row for each zone and sign."""
    body, kind, pack = listing.body, block.kind, block.pack
    assert kind is not None and pack is not None
    settings = context.settings.values
    units = stated_units(listing.title_lines + body.notes)
    if units and any(use.meaning and not use.header.unit for use in uses):
        context.notices.append(
            notice(
                body.table.where,
                "los encabezados sin unidad toman las del título: {u}",
                "headers with no unit take the title's: {u}",
                u=some(unit.symbol for unit in units.values()),
            )
        )
    units |= units_by_dimension(settings.units if role == "schedule" else settings.forces.units)
    reader = SlotReader(body, kind, pack, units, context.settings.mark, context.notices)
    slots = reader.read(uses)
    findings = [*block.findings, *_unread(body, uses, context.notices)]
    section = next((use.header for use in uses if use.meaning and use.meaning.field == SECTION), None)
    block = replace(block, rows=block.rows.assign(section=body.texts(section)), findings=tuple(findings))
    summary = Text("{k}, {p}; filas: {n}", "{k}, {p}; rows: {n}").format(k=kind.title, p=pack.title, n=len(block))
    columns = describe_columns(body, listing.names, uses, kind, reader.settled_units)
    context.tables.append(TableReading(body.table.where, role, summary, columns))
    meanings = [use.meaning for use in reversed(uses) if use.meaning]
    words = {zone: word for meaning in meanings for zone, word in zip(meaning.zones, meaning.zone_words, strict=False)}
    zoned = {slot.field for slot in slots if slot.zone}
    everywhere = [
        kind.fields[s.field] for s in slots if kind.fields[s.field].force and not s.sign and s.field not in zoned
    ]
    if everywhere and any(is_reinforcement(kind.fields[name]) for name in zoned):
        context.notices.append(
            notice(
                body.table.where,
                "la armadura va por zonas y estos esfuerzos no, de modo que valen en todas: {f}",
                "the reinforcement is given by zone and these forces are not, so they hold in every zone: {f}",
                f=Text.join(", ", [field.title for field in everywhere]),
            )
        )
    return expand(block, slots, words)


def _unread(body: Body, uses: list[Use], notices: list[Notice]) -> list[Finding]:
    sheet, findings, idle = body.table.sheet, [], []
    for use in uses:
        header, cells = use.header, body.cells[:, use.header.column]
        if use.meaning or header.ignored or key_of(header.shown) in listed("remarks") or not (cells != "").any():
            continue
        where = sheet.address(body.table.top, header.column)
        if use.left_out:
            notices.append(
                notice(where, "{h} no se lee: {w}", "{h} is not read: {w}", h=quoted(header.shown), w=use.left_out)
            )
        elif looks_like_force(header):
            findings += finding(
                "schedule.unread_force",
                "INCOMPLETE",
                mapped(cells, lambda cell: bool(as_text(cell)) and not means_no_steel(as_text(cell))).astype(bool),
                "{w}: la columna {h} parece un esfuerzo o una carga y no se lee; diga en checker.yaml qué es, o "
                "«ignore»",
                "{w}: the column {h} looks like a force or a load and is not read; say in checker.yaml what it is, "
                "or 'ignore'",
                w=where,
                h=quoted(header.shown),
            )
        else:
            idle.append(header)
    if idle:
        where = sheet.address(body.table.top, idle[0].column)
        notices.append(
            notice(
                where, "columnas que no se leen: {c}", "columns that are not read: {c}", c=some(h.shown for h in idle)
            )
        )
    headed = {header.column for header in body.table.headers}
    inside = range(body.table.headers[0].column, body.table.headers[-1].column)
    for column in (c for c in inside if c not in headed and (body.cells[:, c] != "").any()):
        notices.append(
            notice(
                sheet.address(body.table.top, column),
                "una columna sin encabezado no se lee",
                "a column with no header is not read",
            )
        )
    return findings
