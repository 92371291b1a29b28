"""One table of a schedule as blocks: a block for each code and kind in it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from checker.language.loader import shipped_packs
from checker.language.model import Pack
from checker.schedule.body import broken_lines, copy_dittos, is_level
from checker.schedule.context import Context, Listing
from checker.schedule.fields import map_columns, read_fields
from checker.schedule.headers import FieldWords, is_reinforcement, looks_like_design, looks_like_force
from checker.schedule.identity import (
    codes_mentioned,
    continue_members,
    groups_of,
    kind_in_header,
    name_rows,
    name_the_nameless,
)
from checker.schedule.mapping import Use
from checker.schedule.outcomes import describe_columns
from checker.schedule.remarks import finding, notice, quoted, some
from checker.schedule.stacking import Mask, filled
from checker.schedule.statements import stated_columns
from checker.schedule.table import Block, Finding, TableReading
from checker.schedule.words import listed, phrases_in


@dataclass(frozen=True)
class Part:
    block: Block
    designs: bool  # it has materials, reinforcement or forces, unlike a table of quantities


def _table_pack(listing: Listing, context: Context) -> Pack | None:
    chosen, lines = context.packs.chosen, listing.title_lines + listing.body.notes
    mentions = {name: line for line in lines for name in codes_mentioned(line.text)}
    if len(mentions) != 1 or "code" in listing.names:
        return chosen
    ((name, line),) = mentions.items()
    where = listing.body.table.sheet.address(line.row, line.column)
    if chosen is None:
        context.notices.append(
            notice(where, "el reglamento se toma de aquí: {c}", "the code is taken from here: {c}", c=name)
        )
        return context.packs.named(name)
    if name not in chosen.lineage[:1] and (chosen.name in shipped_packs() or name not in chosen.lineage):
        context.notices.append(
            notice(
                where,
                "menciona {a}, pero se verifica con {b}",
                "mentions {a}, but is checked under {b}",
                a=name,
                b=chosen.name,
            )
        )
    return chosen


def kind_clues(listing: Listing, context: Context, pack: Pack | None) -> list[str]:
    sheet, words = listing.body.table.sheet, context.packs.words_under(pack)
    own_titles = [line.text for line in reversed(listing.titles[0])] if len(listing.titles) > 1 else []
    texts = [*own_titles, sheet.name, *(line.text for line in listing.title_lines)]
    clues = [kind for text in texts for kind in phrases_in(text, words)[:1]]
    if "member" in listing.names and (by_header := kind_in_header(listing.names["member"], words)):
        clues.append(by_header)
    return list(dict.fromkeys(clues + phrases_in(Path(sheet.file).stem, words)[:1]))


def _table_kind(listing: Listing, context: Context, pack: Pack | None) -> str:
    if stated := context.settings.for_sheet(listing.body.table.sheet.name):
        return stated
    clues = kind_clues(listing, context, pack)
    if context.kind and (
        len(clues) != 1
        or clues == phrases_in(Path(listing.body.table.sheet.file).stem, context.packs.words_under(pack))[:1]
    ):
        return context.kind
    if len(clues) < 2 or pack is None or clues[0] not in pack.kinds:
        return next(iter(clues), "")

    def understood(name: str) -> int:
        words = FieldWords(pack.kinds[name])
        return sum(words.meaning(header) is not None for header in listing.other_headers)

    # "Losa 1" may be the storey whose beams the sheet lists.
    return max((name for name in clues if name in pack.kinds), key=understood)


def _placed(listing: Listing) -> Mask:
    """Whether each row gives a case, a position or a station."""
    keys = listed("places")
    headers = [h for h in listing.body.table.headers if h.key in keys or h == listing.names.get("case")]
    return np.asarray((listing.body.cells[:, [header.column for header in headers]] != "").any(axis=1))


def prepare_rows(listing: Listing, context: Context) -> tuple[pd.DataFrame, list[Finding]]:
    body = listing.body
    as_it_stands = body.table.sheet.header_row is not None
    if not as_it_stands:
        copy_dittos(body)
    rows = name_rows(body, listing.names, context.notices)
    if "member" in listing.names and not as_it_stands:
        shared = [header for header in body.table.headers if not looks_like_force(header) and header.texts]
        continue_members(body, rows, _placed(listing), shared, context.notices)
    return rows, broken_lines(body, context.notices) + _unresolved(listing)


def _unresolved(listing: Listing) -> list[Finding]:
    """A live workbook carries, in this column, the faults found in the schedule that it was made from."""
    notes = listing.body.texts(listing.names.get("unresolved"))
    return [
        found
        for note in filter(None, dict.fromkeys(notes.tolist()))
        for found in finding(
            "schedule.unresolved",
            "ERROR" if note.startswith("ERROR") else "INCOMPLETE",
            notes == note,
            "{n}",
            "{n}",
            n=note,
        )
    ]


def read_listing(listing: Listing, context: Context) -> Iterator[Part]:
    body, packs = listing.body, context.packs
    rows, findings = prepare_rows(listing, context)
    usual_pack = _table_pack(listing, context)
    kinds = body.texts(listing.names.get("kind"))
    if headings := [line for line in body.subheadings if not is_level(line, listing.names)]:
        above = np.array([*(line.text for line in headings), ""], dtype=object)[body.under(headings)]
        kinds = np.where(kinds == "", above, kinds)
    codes = body.texts(listing.names.get("code"))
    nameless = (rows["member"] == "").to_numpy()
    findings += name_the_nameless(rows, "member" in listing.names)
    for group in groups_of(codes, kinds):
        code, typed = codes[group[0]], kinds[group[0]]
        pack = packs.named(code) if code else usual_pack
        typed = typed or _table_kind(listing, context, pack)
        name = packs.kind_named(typed, pack) if typed else None
        block = Block(pack.name if pack else code, name or typed, pack, None, rows, {}, tuple(findings)).take(group)
        own = replace(listing, body=body.take(group))
        if pack and name and name in pack.kinds:
            yield from _of_kind(own, replace(block, kind=pack.kinds[name]), nameless[group], context)
        else:
            yield _unchecked(own, block, name is not None, context)


def _unchecked(listing: Listing, block: Block, known_kind: bool, context: Context) -> Part:
    everywhere, pack, where = np.ones(len(block), dtype=bool), block.pack, listing.body.table.where
    if pack is None:
        found = finding(
            "schedule.code",
            "ERROR" if block.code else "INCOMPLETE",
            everywhere,
            "{w}: "
            + ("{c} no es un reglamento incluido" if block.code else "falta el reglamento")
            + "; indique --code, o en la columna «code» uno de: {p}",
            "{w}: "
            + ("{c} is not a shipped pack" if block.code else "the code is missing")
            + "; give --code, or in the 'code' column one of: {p}",
            w=where,
            c=quoted(block.code),
            p=", ".join(shipped_packs()),
        )
    elif known_kind:
        found = finding(
            "schedule.kind",
            "INCOMPLETE",
            everywhere,
            "{p} no cubre el tipo de elemento {k}",
            "{p} does not cover the kind of member {k}",
            p=pack.title,
            k=quoted(block.kind_name),
        )
    else:
        found = finding(
            "schedule.kind",
            "ERROR" if block.kind_name else "INCOMPLETE",
            everywhere,
            "{w}: "
            + ("{k} no es un tipo de elemento" if block.kind_name else "nada dice el tipo de elemento")
            + "; indique en una columna «kind», en el nombre de la hoja o con --set kind=… uno de: {p}",
            "{w}: "
            + ("{k} is not a kind of member" if block.kind_name else "nothing names the kind of member")
            + "; give in a 'kind' column, in the sheet's name or with --set kind=… one of: {p}",
            w=where,
            k=quoted(block.kind_name),
            p=", ".join(pack.kinds),
        )
    uses = [Use(header, None) for header in listing.other_headers]
    context.tables.append(
        TableReading(where, "schedule", found[0].note, describe_columns(listing.body, listing.names, uses, None, {}))
    )
    designs = "kind" in listing.names or any(looks_like_force(h) or looks_like_design(h) for h in listing.other_headers)
    return Part(
        replace(block, rows=block.rows.assign(zone="", section=""), findings=(*block.findings, *found)), designs
    )


def _of_kind(listing: Listing, block: Block, nameless: Mask, context: Context) -> Iterator[Part]:
    body, kind, pack = listing.body, block.kind, block.pack
    assert kind is not None and pack is not None
    uses = map_columns(listing, kind, pack, context)
    telling = [use.header.column for use in uses if use.meaning or looks_like_force(use.header)]
    idle = nameless & ~(body.cells[:, telling] != "").any(axis=1)
    if idle.any():
        where = body.table.sheet.address(int(body.rows[idle][0]), body.table.headers[0].column)
        context.notices.append(
            notice(
                where,
                "se omiten filas sin nombre ni datos: {r}",
                "rows with no name and no data are skipped: {r}",
                r=some(body.numbers[idle]),
            )
        )
        listing, block = replace(listing, body=body.take(~idle)), block.take(np.flatnonzero(~idle))
    if len(block):
        block = read_fields(listing, block, uses, context, "schedule")
        fields = [kind.fields[name] for name, column in block.columns.items() if column.given.any()]
        graded = any(f.type == "grade" and (block.columns[f.name].problem < 0).any() for f in fields)
        designs = graded or any(f.force or is_reinforcement(f) for f in fields) or "kind" in listing.names
        designs = designs or any(found.check == "schedule.unread_force" for found in block.findings)
        stated = stated_columns(listing.body, listing.titles, dict(block.columns), kind, pack, context.notices)
        origin = np.searchsorted(listing.body.numbers, block.rows["row"].to_numpy())
        columns = {name: filled(block.columns.get(name), column.take(origin)) for name, column in stated.items()}
        yield Part(replace(block, columns={**block.columns, **columns}), designs)
