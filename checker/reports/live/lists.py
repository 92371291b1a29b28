"""The columns of the sheet that holds drop-down lists, the pack's tables and messages."""

from collections.abc import Iterable
from dataclasses import dataclass

from xlsxwriter.utility import quote_sheetname, xl_range_abs

from checker.text import Language, Text

_SHEET = Text("»Listas", "»Lists")


@dataclass(frozen=True)
class Listing:
    sheet: str
    column: int
    title: str
    items: tuple[str | float, ...]

    def address(self, count: int | None = None) -> str:
        """Of its first `count` items, or of all. The title is in row 1."""
        return f"{quote_sheetname(self.sheet)}!{xl_range_abs(1, self.column, count or len(self.items), self.column)}"


class Lists:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.sheet = _SHEET[language]
        self.listings: dict[tuple[Text, tuple[str | float, ...]], Listing] = {}

    def add(self, title: Text, items: Iterable[str | float]) -> Listing:
        listing = Listing(self.sheet, len(self.listings), title[self.language], tuple(items))
        return self.listings.setdefault((title, listing.items), listing)
