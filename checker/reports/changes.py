"""The comparison of two revisions, in the terminal or as a table."""

from pathlib import Path
from typing import Any

import pandas as pd

from checker.engine.display import utilisation_text
from checker.files import atomic_output
from checker.reports import words
from checker.reports.terminal import Screen
from checker.review.diff import CHANGES
from checker.text import Language, Text

_STYLES = {"newly_fails": "bold red", "no_longer_checked": "bold blue", "mended": "bold green"}
_MOST_LISTED = 25


def _state(written: str, utilisation: float) -> Text:
    return Text.join(" ", (text for text in (_word(written or "—"), utilisation_text(utilisation)) if text.en))


def _word(written: str) -> Text:
    return words.VERDICT_OF_WORD.get(written) or Text.same(written)


def _line(row: Any) -> Text:
    subject = " ".join(filter(None, [row.clause and f"[{row.clause}]", row.title])) or row.kind
    member = " / ".join(filter(None, [row.level, row.member]))
    return Text.join(
        "",
        [f"{member}: {subject}: ", _state(row.old, row.old_utilisation), " → ", _state(row.new, row.new_utilisation)],
    )


def show(table: pd.DataFrame, caution: Text | None, language: Language) -> None:
    screen = Screen(language)
    if caution:
        screen.say(caution, style="yellow")
    for change, title in CHANGES.items():
        rows = table[table["change"] == change]
        lines = list(map(_line, rows.head(_MOST_LISTED).itertuples()))
        screen.listing(Text.join("", [title, f" ({len(rows)})"]), lines, _STYLES.get(change, "bold"), _MOST_LISTED)
        screen.more(len(rows) - _MOST_LISTED)
    same_figure = table["old_utilisation"].fillna(0).round(9) == table["new_utilisation"].fillna(0).round(9)
    if (same_figure & (table["change"] == "still_fails")).all():
        screen.heading(Text("Sin cambios.", "No changes."))


def write(table: pd.DataFrame, path: Path, language: Language) -> None:
    from checker.reports.csv_table import write_table
    from checker.reports.sheet_layout import Layout

    with atomic_output(path) as temporary:
        if path.suffix.lower() == ".csv":
            write_table(table, temporary)
        else:
            layout = Layout(language)
            states = {name: table[name].map(lambda written: _word(written)[language]) for name in ("old", "new")}
            named = table.assign(change=table["change"].map(lambda change: CHANGES[change][language]), **states)
            layout.table(Text("Cambios", "Changes"), named, frozen=3)
            layout.save(temporary)
