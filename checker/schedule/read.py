"""A schedule, from a file or a DataFrame, as blocks for the engine."""

import csv
import hashlib
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from checker.errors import ScheduleError
from checker.language.loader import load_pack, shipped_packs
from checker.schedule.cells import read_column
from checker.schedule.spelling import as_text
from checker.schedule.table import Block, Finding, Place, Schedule, Source
from checker.text import Text
from checker.units import parse_unit


def _grids(source: Path | pd.DataFrame) -> dict[str, list[list[Any]]]:
    if isinstance(source, pd.DataFrame):
        return {"": [list(source.columns), *source.to_numpy(dtype=object).tolist()]}
    if source.suffix == ".csv":
        with source.open(encoding="utf-8-sig", newline="") as file:
            return {"": list(csv.reader(file))}
    from python_calamine import load_workbook

    book = load_workbook(source)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def read_schedule(
    source: Path | pd.DataFrame,
    *,
    code: str | Path | None = None,
    values: Mapping[str, str] = {},
    forces: Sequence[Path] = (),
    settings: Path | None = None,
) -> Schedule:
    if forces or settings:
        raise ScheduleError(Text("aún no se leen esfuerzos ni ajustes", "forces and settings are not read yet"))
    schedule = Schedule()
    file = source.name if isinstance(source, Path) else "DataFrame"
    if isinstance(source, Path):
        schedule.sources.append(Source(source, hashlib.sha256(source.read_bytes()).hexdigest(), "schedule"))
    given = load_pack(code) if code else None
    for sheet, (header, *body) in _grids(source).items():
        named = [re.findall(r"^(.*?)\s*(?:\[(.*)\])?$", str(cell))[0] for cell in header]
        frame = pd.DataFrame(body, columns=[name for name, _ in named], dtype=object)
        names = pd.DataFrame({"file": file, "sheet": sheet, "row": frame.index + 2})
        for name, default in (("level", ""), ("member", ""), ("case", ""), ("kind", sheet), ("code", "")):
            names[name] = frame[name].map(as_text) if name in frame else default
        for (code_name, kind_name), group in names.groupby(["code", "kind"], sort=False):
            pack = load_pack(str(code_name)) if code_name in shipped_packs() else given
            rows = group.drop(columns=["kind", "code"]).reset_index(drop=True)
            if pack is None or kind_name not in pack.kinds:
                cause = Text("Reglamento o tipo desconocido", "Unknown code or kind")
                finding = Finding("schedule.kind", cause, "INCOMPLETE", cause, np.ones(len(rows), dtype=bool))
                schedule.blocks.append(Block(str(code_name), str(kind_name), pack, None, rows, {}, (finding,)))
                continue
            kind = pack.kinds[str(kind_name)]
            columns = {
                name: read_column(field, [values[name]] * len(rows), None, pack, Place("--set"), rows["row"])
                for name, field in kind.fields.items()
                if name in values
            }
            for index, (name, unit) in enumerate(named):
                if name in kind.fields:
                    place = Place(file, sheet, ("A" if index > 25 else "") + chr(65 + index % 26))
                    raw, stated = frame[name].to_numpy()[group.index], parse_unit(unit) if unit else None
                    columns[name] = read_column(kind.fields[name], raw, stated, pack, place, rows["row"], mark=".")
            schedule.blocks.append(Block(pack.name, kind.name, pack, kind, rows, columns))
    return schedule
