"""The files of `--forces`: exports and plain tables, as sources of force rows for named members."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

import numpy as np
import pandas as pd

from checker.language.model import Kind, Pack
from checker.schedule.body import mapped
from checker.schedule.cells import Cells, distinct
from checker.schedule.combinations import select
from checker.schedule.components import export_block
from checker.schedule.context import Context, Listing
from checker.schedule.exports import Export, as_export
from checker.schedule.fields import map_columns, read_fields
from checker.schedule.headers import looks_like_force
from checker.schedule.identity import kind_in_header, name_the_nameless
from checker.schedule.listings import listings_of
from checker.schedule.members import prepare_rows
from checker.schedule.opening import open_sheets
from checker.schedule.remarks import notice, quoted, wrong_loading
from checker.schedule.sheet import refusal
from checker.schedule.spelling import fold
from checker.schedule.stacking import spoilt
from checker.schedule.table import Block, Rows, Source
from checker.schedule.words import key_of, listed, vocabulary
from checker.text import Text


@lru_cache(maxsize=65536)
def name_key(name: str) -> str:
    """`B-1` and `b 1` are `b1`; but `V1-1` is not `V11`."""
    return re.sub(r"(?<=[^\W\d_])[ _-]+|[ _-]+(?=[^\W\d_])", "", fold(name))


class ForceTable:
    """Rows of forces, each of one of `members`, which are pairs of storey and label."""

    def __init__(self, where: str, levels: Cells, labels: Cells) -> None:
        self.where = where
        (level_codes, _), (label_codes, names) = distinct(levels), distinct(labels)
        self.numbers: Rows = pd.factorize(level_codes * len(names) + label_codes)[0]
        self.firsts = np.unique(self.numbers, return_index=True)[1]
        self.members = list(zip(levels[self.firsts].tolist(), labels[self.firsts].tolist(), strict=True))
        self.unique_names = [""] * len(self.members)

    def serves(self, number: int, kind: str) -> bool:
        raise NotImplementedError

    def block(self, rows: Rows, kind: Kind, pack: Pack) -> Block | None:
        """Those rows as the kind's fields, with `number`, `case`, `station` and `zone`; None if no case counts."""
        raise NotImplementedError


class _Exported(ForceTable):
    def __init__(self, export: Export, context: Context) -> None:
        super().__init__(export.body.table.where, export.texts("level"), export.texts("label"))
        self.export, self.context = export, context
        self.unique_names = export.body.take(self.firsts).texts(export.headers.get("unique")).tolist()

    def serves(self, number: int, kind: str) -> bool:
        return self.export.family in vocabulary("exports", "kinds").get(kind, {}).get("tables", ())

    def block(self, rows: Rows, kind: Kind, pack: Pack) -> Block | None:
        return export_block(self.export, rows, self.numbers[rows], kind, pack, self.context)


class _Plain(ForceTable):
    """Headed as a schedule is, with the schedule's signs."""

    def __init__(self, listing: Listing, context: Context) -> None:
        self.listing, self.context = listing, context
        self.rows, self.findings = prepare_rows(listing, context)
        self.findings += name_the_nameless(self.rows, True)
        levels, labels = (self.rows[name].to_numpy(dtype=object) for name in ("level", "member"))
        words = context.packs.kind_words
        usual = kind_in_header(listing.names["member"], words) or ""
        kinds = mapped(
            listing.body.texts(listing.names.get("kind")), lambda cell: words.get(key_of(cell), cell) or usual
        )
        # A beam and a column may share a label.
        super().__init__(listing.body.table.where, levels + "\0" + kinds, labels)
        self.kinds = kinds[self.firsts].tolist()
        self.members = list(zip(levels[self.firsts].tolist(), labels[self.firsts].tolist(), strict=True))

    def serves(self, number: int, kind: str) -> bool:
        return self.kinds[number] in ("", kind)

    def block(self, rows: Rows, kind: Kind, pack: Pack) -> Block | None:
        context, names = self.context, self.rows["case"].to_numpy(dtype=object)[rows]
        types = np.full(len(rows), "", dtype=object)
        wanted = (
            {field.force for field in kind.fields.values() if field.force} if kind.name == "footing" else {pack.forces}
        )
        selection = select(
            names, types, wanted, pack.forces, context.settings.values.forces, self.where, context.notices
        )
        if not selection.counts.any():
            return None
        rows, names, loading = rows[selection.counts], names[selection.counts], selection.loading[selection.counts]
        listing = replace(self.listing, body=self.listing.body.take(rows))
        block = Block(pack.name, kind.name, pack, kind, self.rows.assign(number=self.numbers), {}, tuple(self.findings))
        block = block.take(rows)
        block = replace(block, rows=block.rows.assign(origin=np.arange(len(rows))))
        block = read_fields(listing, block, map_columns(listing, kind, pack, context), context, "forces")
        columns, origin = dict(block.columns), block.rows["origin"].to_numpy()
        for other in set(loading.tolist()) - wanted:
            cause = Text.join(": ", [quoted(names[loading == other][0]), wrong_loading(other, pack.forces)])
            for name in (name for name in columns if kind.fields[name].force):
                columns[name] = spoilt(columns[name], loading[origin] == other, cause)
        stations = columns["station"].values[""] if "station" in columns else np.nan
        return replace(block, rows=block.rows[["number", "case", "zone"]].assign(station=stations), columns=columns)


@dataclass
class Model:
    """All that the files of forces hold."""

    tables: list[ForceTable] = field(default_factory=list)
    sections: dict[tuple[str, str], str] = field(default_factory=dict)  # by the keys of storey and label
    definitions: list[Export] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)


def holds_only_forces(listing: Listing) -> bool:
    headers = [h for h in listing.other_headers if h.texts and h.key not in (*listed("places"), *listed("remarks"))]
    return "member" in listing.names and bool(headers) and all(map(looks_like_force, headers))


def read_model(paths: Sequence[Path], schedule: Path | None, context: Context) -> Model:
    model = Model()
    for path in {path.resolve(): path for path in paths}.values():
        sheets, digest = open_sheets(path, context.notices)
        model.sources.append(Source(path, digest, "forces"))
        is_schedule = schedule is not None and path.resolve() == schedule.resolve()
        columns = context.settings.values.forces.columns
        listings = [listing for sheet in sheets for listing in listings_of(sheet, context, columns, quiet=True)]
        used = _add(model, listings, is_schedule, context)
        if not used:
            raise refusal(
                path,
                "no tiene una tabla de esfuerzos de ETABS o SAP2000, ni una con las columnas member, case y los "
                "esfuerzos",
                "it holds no table of forces from ETABS or SAP2000, nor one with the columns member, case and the "
                "forces",
            )
        if not is_schedule and (idle := [s.name for s in sheets if s.name not in used and (s.cells[:50] != "").any()]):
            context.notices.append(
                notice(
                    path.name,
                    "hojas sin esfuerzos de elementos, omitidas: {s}",
                    "sheets with no members' forces, skipped: {s}",
                    s=", ".join(idle),
                )
            )
    return model


def _add(model: Model, listings: Iterable[Listing], is_schedule: bool, context: Context) -> set[str]:
    """Adds the tables that are of use, and returns their sheets' names."""
    used = set()
    for listing in listings:
        if export := as_export(listing.body):
            context.tables.append(export.reading())
            if export.holds_forces:
                model.tables.append(_Exported(export, context))
            elif export.family == "sections":
                model.definitions.append(export)
            else:
                keys = zip(map(name_key, export.texts("level")), map(name_key, export.texts("label")), strict=True)
                model.sections |= zip(keys, export.texts("section").tolist(), strict=True)
        elif "member" in listing.names and (
            holds_only_forces(listing) if is_schedule else any(map(looks_like_force, listing.other_headers))
        ):
            model.tables.append(_Plain(listing, context))
        else:
            continue
        used.add(listing.body.table.sheet.name)
    return used
