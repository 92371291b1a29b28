"""What is handed from one stage of reading to the next."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.schedule.body import Body
from checker.schedule.headers import Header
from checker.schedule.identity import (
    Packs,
)
from checker.schedule.layout import Line
from checker.schedule.settings import Settings
from checker.schedule.table import Notice, TableReading


@dataclass
class Context:
    """What the tables of one file share."""

    packs: Packs
    settings: Settings
    kind: str = ""  # for tables that do not name theirs
    notices: list[Notice] = field(default_factory=list)
    tables: list[TableReading] = field(default_factory=list)


@dataclass(frozen=True)
class Listing:
    """A table with its rows sorted out. `titles` are groups of lines, the nearest first."""

    body: Body
    names: dict[str, Header]
    titles: Sequence[Sequence[Line]]

    @property
    def title_lines(self) -> list[Line]:
        return [line for group in self.titles for line in reversed(group)]

    @property
    def other_headers(self) -> list[Header]:
        return [header for header in self.body.table.headers if header not in self.names.values()]
