"""Which member each row is: its name, storey, load case, kind and code."""

import re
from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache, cached_property

import numpy as np
import pandas as pd

from checker.language.loader import load_pack, shipped_packs
from checker.language.model import Pack
from checker.schedule.body import Body, is_level, mapped
from checker.schedule.cells import Cells, distinct
from checker.schedule.headers import Header
from checker.schedule.layout import Table
from checker.schedule.remarks import finding, notice, some
from checker.schedule.spelling import Spoilt, as_text, fold, squeeze
from checker.schedule.stacking import Mask
from checker.schedule.table import Finding, Notice, Rows
from checker.schedule.words import index_of, indexed, key_of, listed, vocabulary, words_of

_SAMPLE_ROWS = 200
_MEMBER_WITHIN = 4


class Packs:
    """The packs that a cell may name: the shipped ones and the one that the user chose. Never a path."""

    def __init__(self, chosen: Pack | None) -> None:
        self.chosen = chosen

    def named(self, text: str) -> Pack | None:
        if self.chosen and squeeze(text) == squeeze(self.chosen.name):
            return self.chosen
        exact = [name for name in shipped_packs() if squeeze(name) == squeeze(text)]
        spelt = vocabulary("codes").items()
        names = exact or [name for name, pattern in spelt if re.fullmatch(pattern, fold(text).rstrip(")"))]
        names = [name for name in names if name in shipped_packs()]
        return load_pack(names[0]) if len(names) == 1 else None

    @cached_property
    def kind_words(self) -> dict[str, str]:
        """From a word's key to its kind. Other packs are not loaded for this: see `kind_named`."""
        return indexed("kinds") | (_kind_words(self.chosen) if self.chosen else {})

    def kind_named(self, text: str, pack: Pack | None) -> str | None:
        key = key_of(text)
        if kind := (pack and _kind_words(pack).get(key)) or self.kind_words.get(key):
            return kind
        return next(filter(None, (_kind_words(load_pack(name)).get(key) for name in shipped_packs())), None)

    def words_under(self, pack: Pack | None) -> dict[str, str]:
        return self.kind_words | (_kind_words(pack) if pack else {})


@cache
def _kind_words(pack: Pack) -> dict[str, str]:
    plurals = {
        kind: [word + ending for word in words for ending in ("s", "es")] for kind, words in pack.kind_words.items()
    }
    return index_of(plurals) | index_of(pack.kind_words)


def codes_mentioned(text: str) -> list[str]:
    patterns = vocabulary("codes").items()
    return [name for name, pattern in patterns if re.search(pattern, fold(text[:1000])) and name in shipped_packs()]


def kind_in_header(header: Header, kind_words: Mapping[str, str]) -> str | None:
    """`beam` for `Viga` or `Beam mark`."""
    words = words_of(header.texts[-1]) if header.texts else ()
    return kind_words.get("".join(word for word in words if word not in listed("member_words")))


def identity_columns(table: Table, packs: Packs) -> dict[str, Header]:
    """The headers of `member`, `level`, `kind`, `code` and `case`, where there are any."""
    free = [
        header
        for header in table.headers
        if header.texts and not header.ignored and (header.unit is None or len(header.texts) > 1)
    ]
    found: dict[str, Header] = {}

    def sample(header: Header) -> list[str]:
        cells = table.sheet.cells[table.body.start : table.body.stop, header.column][:_SAMPLE_ROWS]
        return [text for text in map(as_text, cells) if text]

    def mostly(header: Header, holds: Iterable[object]) -> bool:
        return sum(map(bool, holds)) > len(sample(header)) / 2

    def called(role: str) -> list[Header]:
        return [header for key in listed("identity", role) for header in free if header.key == key]

    def take(role: str, candidates: Iterable[Header]) -> None:
        if role not in found and (header := next(iter(candidates), None)):
            found[role] = header
            free.remove(header)

    for by_user in (True, False):
        for role in ("member", "level", "kind", "code", "case", "unresolved"):
            take(role, (h for h in free if h.key == role and h.mapped == by_user))
    take("kind", (h for h in called("kind") if mostly(h, (key_of(cell) in packs.kind_words for cell in sample(h)))))
    take(
        "code",
        (
            h
            for h in called("code")
            if h.key not in listed("identity", "weak_member") or mostly(h, map(codes_mentioned, sample(h)))
        ),
    )
    take("level", called("level"))
    take("case", called("case"))
    named_by_kind = [
        header
        for header in free
        if header.unit is None  # "Base (cm)" is a width
        if not any(re.search("[ø#@φ]", fold(cell)) for cell in sample(header))
        if kind_in_header(header, packs.kind_words)
        or kind_in_header(header, dict.fromkeys(listed("identity", "member"), "member"))
    ]
    leading = [header for header in named_by_kind if header in table.headers[:_MEMBER_WITHIN]]
    take("member", sorted([*leading, *called("member")], key=lambda header: header.column))
    take("member", (header for header in called("weak_member") if len(header.texts) == 1))
    take("member", named_by_kind)
    # Under a group's header, "N°" or "Tipo" are likelier to be the group's; "Elemento" is not.
    take("member", (header for header in called("weak_member") if header.key not in listed("member_words")))
    return found


def _carried_down(texts: Cells) -> Cells:
    return texts[np.maximum.accumulate(np.where(texts != "", np.arange(len(texts)), 0))]


def name_rows(body: Body, names: Mapping[str, Header], notices: list[Notice]) -> pd.DataFrame:
    """File, sheet, row, level, member and case. A member's name may still be blank."""
    sheet, levels = body.table.sheet, body.texts(names.get("level"))
    for header in names.values():
        cells = body.cells[:, header.column]
        if (odd := mapped(cells, lambda cell: isinstance(cell, Spoilt | date)).astype(bool)).any():
            notices.append(
                notice(
                    sheet.address(int(body.rows[odd][0]), header.column),
                    "un nombre es una fecha, un error o una fórmula sin valor guardado, en las filas {r}",
                    "a name is a date, an error or a formula with no stored value, in rows {r}",
                    r=some(body.numbers[odd]),
                )
            )
    headings = [line for line in body.subheadings if is_level(line, names)]
    if headings:
        above = np.array([*(line.text for line in headings), ""], dtype=object)[body.under(headings)]
        levels = np.where(levels == "", above, levels)
    stated = levels[levels != ""]
    once_each = len(set(stated)) == len(stated) or bool(sheet.merges)
    if (
        once_each
        and sheet.header_row is None
        and (taken := (carried := _carried_down(levels)) != levels).any()
        and "level" in names
    ):
        levels = carried
        notices.append(
            notice(
                sheet.address(int(body.rows[taken][0]), names["level"].column),
                "un nivel en blanco se toma de la fila de arriba",
                "a blank storey is taken from the row above",
            )
        )
    texts = {"level": levels, "member": body.texts(names.get("member")), "case": body.texts(names.get("case"))}
    return pd.DataFrame({"file": sheet.file, "sheet": sheet.name, "row": body.rows + 1, **texts})


def continue_members(body: Body, rows: pd.DataFrame, placed: Mask, shared: list[Header], notices: list[Notice]) -> None:
    """Rows with no name but a case or a position (`placed`) are further rows of the member above.

    Of the `shared` columns, one that all such rows leave blank was a merged cell, and is carried down too.
    """
    members = rows["member"].to_numpy(dtype=object)
    source = np.maximum.accumulate(np.where((members != "") | ~placed, np.arange(len(members)), 0))
    further = (members == "") & (members[source] != "")
    if not further.any():
        return
    rows["member"] = members[source]
    levels = rows["level"].to_numpy(dtype=object)
    rows["level"] = np.where(further & (levels == ""), levels[source], levels)
    carried = [header for header in shared if (body.cells[further, header.column] == "").all()]
    body.cells = body.cells.copy()  # they may be the sheet's own
    for header in carried:
        body.cells[:, header.column] = body.cells[source, header.column]
    notices.append(
        notice(
            body.table.sheet.address(int(body.rows[further][0]), body.table.headers[0].column),
            "las filas sin nombre ({r}) siguen al elemento de arriba y toman de él: {c}",
            "the rows with no name ({r}) continue the member above and take from it: {c}",
            r=some(body.numbers[further]),
            c=some(header.shown for header in carried) if carried else "—",
        )
    )


def name_the_nameless(rows: pd.DataFrame, has_member_column: bool) -> list[Finding]:
    members = rows["member"].to_numpy(dtype=object).copy()
    nameless = members == ""
    if not nameless.any():
        return []
    above = _carried_down(members)
    members[nameless] = [f"#{number}" for number in rows["row"].to_numpy()[nameless]]
    # The row may well belong to the member above, which therefore must not pass without it.
    rows["member"] = np.where(above != "", above, members)
    return finding(
        "schedule.member",
        "INCOMPLETE",
        nameless & has_member_column,
        "una fila no tiene nombre de elemento; se la cuenta con el de arriba, si lo hay",
        "a row has no member's name; it is counted with the member above, if there is one",
    )


def groups_of(*keys: Cells) -> list[Rows]:
    """The rows of each distinct combination, in order of first appearance."""
    combined = np.zeros(len(keys[0]), dtype=np.int64)
    for key in keys:
        codes, uniques = distinct(key)
        combined = pd.factorize(combined * len(uniques) + codes)[0]
    order = np.argsort(combined, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(combined[order])) + 1) if len(order) else []
