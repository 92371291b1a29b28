"""Text as people type it, brought to one form; and the data files that list the spellings."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml

from checker.text import Text

_VARIANTS = str.maketrans({"−": "-", "–": "-", "‑": "-", "×": "x", "”": '"', "“": '"', "″": '"', "’": "'", "′": "'"})
_FRACTIONS = str.maketrans({"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8", "º": "°"})


class UnreadableError(Exception):
    """A cell cannot be read. The cause leaves out the cell and its value, which the engine adds."""

    def __init__(self, es: str, en: str, **values: object) -> None:
        self.cause = Text(es, en).format(**values)


@dataclass(frozen=True)
class Spoilt:
    """A cell already known to be unusable, such as a formula with no stored value."""

    shown: str
    cause: Text

    def __str__(self) -> str:
        return self.shown


@cache
def data_file(name: str) -> Any:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return yaml.load(Path(__file__).with_name(name).read_text(encoding="utf-8"), Loader=loader)


def notation(key: str) -> Any:
    return data_file("notation.yaml")[key]


def any_of(words: Iterable[str]) -> str:
    """A pattern for any of the words, the longest first."""
    return "(?:" + "|".join(map(re.escape, sorted(words, key=len, reverse=True))) + ")"


@lru_cache(maxsize=65536)
def fold(text: str) -> str:
    """Lower case, without accents, with single spaces."""
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text.translate(_FRACTIONS)).translate(_VARIANTS)
        text = "".join(c for c in text if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(text.lower().split())


def squeeze(text: str) -> str:
    """Letters and digits alone, so that `H-21`, `h 21` and `H21` are one name."""
    return "".join(filter(str.isalnum, fold(text)))


def as_text(cell: object) -> str:
    """A cell as a name: the 7.0 of a workbook is `7`."""
    if isinstance(cell, float):
        return "" if cell != cell else f"{cell:.15g}"
    return "" if cell is None else str(cell).strip()
