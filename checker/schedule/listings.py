"""The tables of a file, each with its rows sorted out and the titles that speak for it."""

from collections.abc import Iterator
from dataclasses import replace

from checker.schedule.body import read_body
from checker.schedule.context import Context, Listing
from checker.schedule.identity import identity_columns
from checker.schedule.layout import Line, find_tables, looks_transposed
from checker.schedule.remarks import notice
from checker.schedule.settings import Columns, restate
from checker.schedule.sheet import Sheet
from checker.schedule.words import key_of, split_unit


def listings_of(sheet: Sheet, context: Context, columns: Columns, quiet: bool = False) -> Iterator[Listing]:
    """`columns` are the mappings of checker.yaml; `quiet` passes over idle sheets without a notice."""
    where, notices = sheet.place().cell(0), [] if quiet else context.notices
    if key_of(context.settings.for_sheet(sheet.name)) in ("ignore", "ignorar"):
        notices.append(notice(where, "hoja omitida, como dice checker.yaml", "sheet skipped, as checker.yaml says"))
        return
    own_keys = {*context.packs.kind_words, *(key_of(split_unit(header)[0]) for header, said in columns.items() if said)}
    tables = find_tables(sheet, own_keys)
    if not tables and (sheet.cells != "").any():
        if looks_transposed(sheet):
            notices.append(
                notice(
                    where,
                    "hoja omitida: los datos parecen ir por filas y los elementos por columnas; transpóngala",
                    "sheet skipped: the fields seem to run down and the members across; transpose it",
                )
            )
        else:
            notices.append(
                notice(
                    where, "hoja omitida: no se reconoce ningún encabezado", "sheet skipped: no header is recognised"
                )
            )
    elif tables and sheet.hidden:
        notices.append(notice(where, "la hoja está oculta y también se lee", "the sheet is hidden and is read too"))
    lead_in: list[Line] = []
    for table in tables:
        table = replace(table, headers=restate(table.headers, columns))
        names = identity_columns(table, context.packs)
        body = read_body(table, names, context.packs.kind_words, table.top == tables[-1].top, context.notices)
        titles = [tables[0].titles] if table.top == tables[0].top else [lead_in, tables[0].titles]
        if len(body.rows):
            yield Listing(body, names, titles)
        elif table.top == tables[-1].top:
            notices.append(notice(table.where, "la tabla no tiene filas", "the table has no rows"))
        # A header repeated at the top of a page goes on under the same title.
        lead_in = body.next_titles or lead_in
