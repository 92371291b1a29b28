"""A schedule, from a file or a DataFrame, as blocks for the engine."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path

import numpy as np
import pandas as pd

from checker.errors import ScheduleError
from checker.language.loader import load_pack, shipped_packs
from checker.schedule.context import Context
from checker.schedule.exports import as_export
from checker.schedule.force_tables import holds_only_forces, read_model
from checker.schedule.headers import is_reinforcement, looks_like_design
from checker.schedule.identity import Packs
from checker.schedule.join import join_forces
from checker.schedule.layout import Table
from checker.schedule.listings import listings_of
from checker.schedule.members import Part, read_listing
from checker.schedule.opening import open_sheets, own_output_role, sheet_of_frame
from checker.schedule.remarks import notice, quoted, some
from checker.schedule.settings import FileSettings, Settings, load_settings
from checker.schedule.sheet import Sheet, refusal
from checker.schedule.stacking import constant_column, filled, stack_blocks
from checker.schedule.table import Block, Notice, Place, Schedule, Source
from checker.schedule.zones import distance_by_zone, place_sections
from checker.text import Text

__all__ = ["NoMembersError", "own_output_role", "read_schedule"]

_ROW_COLUMNS = ["file", "sheet", "row", "level", "member", "case"]
_MOST_REPEATS = 20


class NoMembersError(ScheduleError):
    """The file opens but lists no member. `schedule` holds what was found in it instead."""

    def __init__(self, text: Text, schedule: Schedule | None = None) -> None:
        super().__init__(text)
        self.schedule = schedule or Schedule()

    @property
    def holds_forces(self) -> bool:
        return any(table.role == "forces" for table in self.schedule.tables)


def read_schedule(
    source: Path | pd.DataFrame,
    *,
    code: str | Path | None = None,
    values: Mapping[str, str] = {},
    forces: Sequence[Path] = (),
    settings: Path | None = None,
) -> Schedule:
    """One block for each code and kind. `values` fill the fields that the schedule leaves blank."""
    path = None if isinstance(source, pd.DataFrame) else Path(source)
    own = load_settings(path, settings)
    if path and own.path and not settings and own_output_role(path) == "live":
        # A live workbook already holds the forces, defaults and mappings of its folder's settings.
        own = Settings(own.path, FileSettings(code=own.values.code, review=own.values.review))
    values = dict(values)
    context = Context(_packs(code, own), own, values.pop("kind", "") or own.values.kind or "")
    schedule = Schedule(notices=context.notices, tables=context.tables, review=own.review_file)
    if isinstance(source, pd.DataFrame):
        sheets = [sheet_of_frame(source)]
    else:
        sheets, digest = open_sheets(Path(source), context.notices)
        schedule.sources.append(Source(Path(source), digest, "schedule"))
    forces = [Path(file) for file in forces] or own.forces_files
    with_own_forces = path is not None and path.resolve() in [file.resolve() for file in forces]
    blocks = _blocks(sheets, context, with_own_forces, schedule.headers)
    if not blocks:
        raise _no_members(path or "DataFrame", schedule)
    if not any(block.pack or block.code for block in blocks):
        raise refusal(
            path or "DataFrame",
            "falta el reglamento: indique --code con uno de {p}, o `code` en checker.yaml",
            "the code is missing: give --code with one of {p}, or `code` in checker.yaml",
            p=", ".join(shipped_packs()),
        )
    if (chosen := context.packs.chosen) and all(block.pack is not chosen for block in blocks):
        context.notices.append(
            notice(
                sheets[0].file,
                "no se usa {c}: vale la columna «code»",
                "{c} is not used: the 'code' column counts",
                c=chosen.name,
            )
        )
    for block in blocks:
        context.notices += _repeats(block)
    if forces:
        model = read_model(forces, path, context)
        schedule.sources += model.sources
        blocks = join_forces(blocks, model, context)
    blocks = _with_values(blocks, values, Place("--set"), context)
    if own.path:
        defaults = {name: text for name, text in own.values.defaults.items() if text}
        blocks = _with_values(blocks, defaults, Place(own.path.name), context)
        schedule.sources.append(Source(own.path, hashlib.sha256(own.path.read_bytes()).hexdigest(), "settings"))
    for block in blocks:
        block = place_sections(block, block.rows["from_end"].to_numpy(dtype=float))
        findings = tuple(finding for finding in block.findings if finding.rows.any())
        schedule.blocks.append(replace(block, rows=block.rows[_ROW_COLUMNS], findings=findings))
    schedule.notices = list(dict.fromkeys(context.notices))
    return schedule


def _packs(code: str | Path | None, settings: Settings) -> Packs:
    if not code and (named := settings.values.code):
        code = named if Packs(None).named(named) and not settings.beside(named).is_dir() else settings.beside(named)
    if not code:
        return Packs(None)
    spelt = (
        Packs(None).named(code)
        if isinstance(code, str) and not Path(code).is_dir() and len(Path(code).parts) == 1
        else None
    )
    return Packs(spelt or load_pack(code))


def _blocks(
    sheets: list[Sheet], context: Context, with_own_forces: bool, headers: list[tuple[str, str, int]]
) -> list[Block]:
    found: list[tuple[Table, list[Part], Context]] = []
    for sheet in sheets:
        for listing in listings_of(sheet, context, context.settings.values.columns):
            where = listing.body.table.where
            if not any(map(looks_like_design, listing.other_headers)) and (export := as_export(listing.body)):
                if not with_own_forces:
                    context.tables.append(export.reading())
                    context.notices.append(
                        notice(
                            where,
                            "tabla de un programa de cálculo ({t}): se lee solo con --forces, junto a una planilla "
                            "con secciones y armaduras",
                            "an analysis program's table ({t}): it is read only with --forces, beside a schedule of "
                            "sections and bars",
                            t=export.title,
                        )
                    )
            elif not (with_own_forces and holds_only_forces(listing)):
                apart = replace(context, notices=[], tables=[])
                found.append((listing.body.table, list(read_listing(listing, apart)), apart))
    grouped: dict[tuple[str, str, bool], list[Block]] = defaultdict(list)
    any_designs = any(part.designs for _, parts, _ in found for part in parts)
    for table, parts, apart in found:
        named = any((part.block.rows["member"].str[:1] != "#").any() for part in parts)
        designs = any(part.designs for part in parts)
        if not (designs or (named and not any_designs)) or not (
            named or any(part.block.kind for part in parts) or len(sheets) == 1
        ):
            context.notices.append(
                notice(
                    table.where,
                    "tabla omitida: no nombra elementos, o no trae materiales, armaduras ni esfuerzos",
                    "table skipped: it names no members, or has no materials, reinforcement or forces",
                )
            )
            continue
        context.notices += apart.notices
        context.tables += apart.tables
        headers.append((table.sheet.file, table.sheet.name, table.body.start))
        for block in (part.block for part in parts):
            block = replace(block, rows=block.rows.assign(from_end=distance_by_zone(block)))
            grouped[block.code, block.kind_name, block.pack is None].append(block)
    return [stack_blocks(blocks) for blocks in grouped.values()]


def _no_members(file: object, schedule: Schedule) -> NoMembersError:
    opening = Text(
        "{f}: no hay ninguna planilla de elementos. Se espera un encabezado como «member, width [cm], depth [cm], …» "
        "con filas debajo",
        "{f}: no schedule of members was found. A header such as 'member, width [cm], depth [cm], …' is expected, "
        "with rows under it",
    ).format(f=file)
    causes = [Text.join(": ", [notice.where, notice.message]) for notice in schedule.notices[:8]]
    return NoMembersError(Text.join("\n  ", [opening, *causes]), schedule)


def _repeats(block: Block) -> list[Notice]:
    """Rows that nothing tells apart, with different sizes or bars. Each is checked; one is probably misnamed."""
    keys = block.rows[["level", "member", "case", "zone"]]
    if block.kind is None or not keys.duplicated().any():
        return []
    places = {name: block.columns[name].values[""] for name in ("station", "position") if name in block.columns}
    group = keys.assign(**places).groupby([*keys.columns, *places], sort=False, dropna=False).ngroup().to_numpy()
    first = np.unique(group, return_index=True)[1][group]
    notices: dict[int, Notice] = {}
    for name, column in block.columns.items():
        if is_reinforcement(block.kind.fields[name]) or name in ("width", "depth"):
            values = np.array([column.values[attribute] for attribute in block.kind.fields[name].attributes])
            for row in np.flatnonzero((np.abs(values - values[:, first]) > 0).any(axis=0)).tolist():
                if group[row] not in notices:
                    notices[group[row]] = notice(
                        column.cell(row),
                        "{m} se repite con otro valor de «{f}» que en {c}; se verifican ambas filas como un elemento",
                        "{m} is repeated with another '{f}' than in {c}; both rows are checked as one member",
                        m=quoted(block.rows["member"].iloc[row]),
                        f=block.kind.fields[name].title,
                        c=column.cell(first[row]),
                    )
    listed = list(notices.values())
    if rest := listed[_MOST_REPEATS:]:
        more = notice(rest[0].where, "más repeticiones: {c}", "more repetitions: {c}", c=some(n.where for n in rest))
        return [*listed[:_MOST_REPEATS], more]
    return listed


def _with_values(blocks: list[Block], values: Mapping[str, str], place: Place, context: Context) -> list[Block]:
    packs = dict.fromkeys(block.pack for block in blocks if block.pack)
    for name in values:
        if packs and not any(block.kind and name in block.kind.fields for block in blocks):
            known = {field for pack in packs for kind in pack.kinds.values() for field in kind.fields}
            # Settings serve a whole folder, whose files may be under other codes.
            others = (kind.fields for other in shipped_packs() for kind in load_pack(other).kinds.values())
            if name in known or any(name in fields for fields in others):
                context.notices.append(
                    notice(
                        place.file,
                        "ningún elemento de la planilla tiene el dato «{n}»",
                        "no member of the schedule has the field '{n}'",
                        n=name,
                    )
                )
                continue
            close = get_close_matches(name.lower(), sorted(known), 1)
            hint = Text("; ¿quiso decir «{c}»?", "; did you mean '{c}'?").format(c=close[0]) if close else ""
            raise refusal(place.file, "«{n}» no es un campo{h}", "'{n}' is not a field{h}", n=name, h=hint)
    completed = []
    for block in blocks:
        columns = dict(block.columns)
        for name, text in values.items():
            if block.kind and block.pack and name in block.kind.fields:
                spare = constant_column(
                    block.kind.fields[name],
                    str(text),
                    block.pack,
                    place,
                    len(block),
                    0,
                    context.settings.mark,
                    context.notices,
                )
                columns[name] = filled(columns.get(name), spare)
        completed.append(replace(block, columns=columns))
    return completed
