"""Headers and titles as sequences of words, and the vocabulary to look them up in."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from checker.schedule.spelling import data_file, fold
from checker.units import NO_UNIT, Unit, parse_unit

Words = tuple[str, ...]

# A hyphen is a minus sign only where no word follows it.
_WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]*|°)?|\d+|[+@]|(?<=[^\W\d_])-(?![^\W_])|(?<=\()-(?=\))|(?<= )-$|^-$")
_BRACKETED = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_LONGEST_HEADER = 200


def vocabulary(*keys: str) -> Any:
    entry = data_file("vocabulary.yaml")
    for key in keys:
        entry = entry[key]
    return entry


@lru_cache(maxsize=65536)
def words_of(text: str) -> Words:
    text = re.sub("[´`]", "'", text).replace("⌀", "ø").replace("∅", "ø").replace("ª", "a")
    found = _WORD.findall(fold(text))
    return tuple(word for word in found if word not in vocabulary("joiners")) or tuple(found)


def key_of(text: str) -> str:
    return "".join(words_of(text))


def index_of(lists: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """From each spelling's key to the name of its list."""
    return {key_of(spelling): name for name, spellings in lists.items() for spelling in spellings}


@cache
def listed(*keys: str) -> tuple[str, ...]:
    return tuple(map(key_of, vocabulary(*keys)))


@cache
def indexed(*keys: str) -> dict[str, str]:
    return index_of(vocabulary(*keys))


def matches(text: str, *keys: str) -> bool:
    return bool(re.fullmatch(vocabulary(*keys), fold(text[:_LONGEST_HEADER])))


def unit_in(cell: object) -> Unit | None:
    """The unit that a cell of a units row holds."""
    text = re.sub(r"^[\[(]|[\])]$", "", cell.strip()) if isinstance(cell, str) and len(cell) < 30 else ""
    # `Mt` is a torsion, though `mt` is a metre; `n2` and `t3` are headers, not powers of a force.
    unit = None if text in ("", "Mt") else parse_unit(text)
    return None if unit is None or unit is NO_UNIT or unit.dimension.force not in (0, 1) else unit


@lru_cache(maxsize=65536)
def split_unit(header: str) -> tuple[str, Unit | None]:
    """`Mu (t·m)`, `width [cm]`, `L_m` and `luz en m` as a name and a unit."""
    header = " ".join(header[:_LONGEST_HEADER].translate(_WIDE_BRACKETS).split())
    for bracket in reversed(list(_BRACKETED.finditer(header))):
        if (unit := unit_in(bracket[1])) or bracket[1].strip() in ("", "1") or bracket[0] == "[-]":
            return f"{header[: bracket.start()]} {header[bracket.end() :]}".strip(), unit
    # What brackets hold is a unit whole or not at all.
    for gap in re.finditer(r"[ _,]+(?![^\[({]*[\])}])", header):
        name, rest = header[: gap.start()], header[gap.end() :]
        # After a space, one letter is more often a symbol: "Torsión T", "Axil N".
        symbol = len(rest) == 1 and rest not in "m%‰°" and "_" not in gap[0]
        if name and not symbol and rest not in ("MT", "M2", "M3", "pie") and (unit := unit_in(rest.replace("_", " "))):
            return name, unit
    return header, None


def phrases_in(text: str, index: Mapping[str, str]) -> list[str]:
    """What the text mentions, in order; the longest phrase wins where several start at one word."""
    words, found, start = words_of(text[:1000]), [], 0
    while start < len(words):
        ends = (end for end in range(min(len(words), start + 5), start, -1) if "".join(words[start:end]) in index)
        if end := next(ends, 0):
            found.append(index["".join(words[start:end])])
        start = end or start + 1
    return found
