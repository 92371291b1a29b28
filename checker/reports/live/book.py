"""Writes the live workbook of a schedule, or a pack's blank template."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from checker.errors import CheckerError
from checker.files import atomic_output, refuse_overwriting
from checker.language.model import Pack
from checker.reports import summary
from checker.reports.live.cover import Cover
from checker.reports.live.layout import Table, width_of
from checker.reports.live.lists import Lists
from checker.reports.live.model import build_model
from checker.reports.live.package import LivePackage
from checker.reports.live.sheet import LiveSheet
from checker.reports.seal import refuse_losing_work
from checker.schedule.table import Block, Schedule
from checker.text import Language, Text

MOST_COLUMNS = 16_384  # Excel's
MOST_CELLS = 5_000_000  # in one sheet; beyond this a spreadsheet takes minutes to open
_SPARE_CELLS, _SPARE_ROWS = 30_000, (3, 30)


def template(pack: Pack, kinds: Sequence[str] = ()) -> Schedule:
    """A schedule with no rows, of those kinds or of all."""
    for name in kinds:
        if name not in pack.kinds:
            cause = Text("{p} no tiene el tipo «{k}»; tiene {all}", "{p} has no kind '{k}'; it has {all}")
            raise CheckerError(cause.format(p=pack.name, k=name, all=", ".join(pack.kinds)))
    rows = pd.DataFrame(columns=["file", "sheet", "row", "level", "member", "case"])
    return Schedule(
        [Block(pack.name, name, pack, pack.kinds[name], rows, {}) for name in dict.fromkeys(kinds or pack.kinds)]
    )


def require_output(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise CheckerError(
            Text("{p}: la salida debe terminar en .xlsx", "{p}: the output must end in .xlsx").format(p=path)
        )
    refuse_losing_work(path)


def write_live(schedule: Schedule, path: Path, language: Language) -> list[Table]:
    refuse_overwriting(path, (source.path for source in schedule.sources))
    require_output(path)
    package, lists = LivePackage(language), Lists(language)
    cover = Cover(package)
    tables = [_table(block, lists) for block in schedule.blocks]
    titles = [summary.kind_title(block) for block in schedule.blocks]
    repeated = Counter(titles)
    sheets = [
        LiveSheet(package, table, Text.join(" ", [title, block.code]) if repeated[title] > 1 else title)
        for table, title, block in zip(tables, titles, schedule.blocks, strict=True)
    ]
    cover.write(sheets, schedule)
    _write_lists(package, lists)
    with atomic_output(path) as temporary:
        package.save(temporary)
    return tables


def _table(block: Block, lists: Lists) -> Table:
    model = build_model(block, lists)
    if width_of(model) > MOST_COLUMNS:
        model = build_model(block, lists, unroll=False)
    width = width_of(model)
    if width > MOST_COLUMNS or width * len(block) > MOST_CELLS:
        cause = Text(
            "{k}: {r} filas de {c} columnas no caben en un libro con fórmulas (hasta {mc} columnas y {m} celdas por "
            "hoja); divida la planilla, o use «checker check»",
            "{k}: {r} rows of {c} columns do not fit in a live workbook (up to {mc} columns and {m} cells a sheet); "
            "split the schedule, or use 'checker check'",
        )
        raise CheckerError(
            cause.format(k=summary.kind_title(block), r=len(block), c=width, mc=MOST_COLUMNS, m=MOST_CELLS)
        )
    return Table(model, lists, min(max(_SPARE_CELLS // width, _SPARE_ROWS[0]), _SPARE_ROWS[1]))


def _write_lists(package: LivePackage, lists: Lists) -> None:
    sheet = package.sheet(Text.same(lists.sheet))
    sheet.set_row(0, 66)
    sheet.freeze_panes(1, 0)
    sheet.set_column(0, len(lists.listings), 18)
    for listing in lists.listings.values():
        sheet.write_string(0, listing.column, listing.title, package.header())
        for row, item in enumerate(listing.items, 1):
            write = sheet.write_string if isinstance(item, str) else sheet.write_number
            write(row, listing.column, item, package.ruled())
    # No password: it only stops a slip of the hand.
    sheet.protect("", {"format_columns": True})
