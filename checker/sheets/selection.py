"""Picks out the member, and the checks and case, that a sheet is asked for."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from difflib import get_close_matches

import numpy as np
import pandas as pd

from checker.engine.judge import governing
from checker.errors import CheckerError
from checker.language.assembly import matches
from checker.reports.report import Report
from checker.schedule.table import Schedule
from checker.text import Text

_MOST_LISTED = 12


def narrowed(schedule: Schedule, member: str, level: str | None) -> Schedule:
    """The schedule with only that member's rows. It may be named as the reports do: `level / member`."""
    pairs = list(dict.fromkeys(p for b in schedule.blocks for p in zip(b.rows["level"], b.rows["member"], strict=True)))
    found = [pair for pair in pairs if pair[1] == member]
    found = found or [pair for pair in pairs if _plain(member) in (_plain(pair[1]), _plain(" / ".join(pair)))]
    if not found:
        raise CheckerError(_unknown(member, list(dict.fromkeys(name for _, name in pairs))))
    levels = _listed(f'"{own}"' for own, _ in found)
    if level is not None:
        found = [pair for pair in found if pair[0] == level] or [p for p in found if _plain(p[0]) == _plain(level)]
    if not found:
        cause = Text("«{m}» no está en el nivel «{l}», sino en: {o}", "'{m}' is not on level '{l}', but on: {o}")
        raise CheckerError(cause.format(m=member, l=level, o=levels))
    if len({own for own, _ in found}) > 1:
        cause = Text(
            "«{m}» está en varios niveles; elija uno con --level: {o}",
            "'{m}' is on several levels; choose one with --level: {o}",
        )
        raise CheckerError(cause.format(m=member, o=levels))
    names = [name for _, name in found]
    hits = [(block.rows["level"] == found[0][0]) & block.rows["member"].isin(names) for block in schedule.blocks]
    blocks = [block.take(np.flatnonzero(hit)) for block, hit in zip(schedule.blocks, hits, strict=True) if hit.any()]
    return replace(schedule, blocks=blocks)


def lines_to_explain(report: Report, patterns: tuple[str, ...], case: str | None) -> dict[int, list[int]]:
    """By member, the governing line of each check, the worst first. `case` may also name a part of an assembly."""
    lines = report.results.lines.assign(check=report.checks["check"], case=report.checks["case"])
    ids = list(lines["check"].unique())
    for pattern in patterns:
        if not any(matches(check_id, [pattern]) for check_id in ids):
            cause = Text(
                "--only «{p}» no nombra ninguna verificación del elemento; tiene: {o}",
                "--only '{p}' names none of the member's checks; it has: {o}",
            )
            raise CheckerError(cause.format(p=pattern, o=", ".join(ids)))
    lines = lines[lines["check"].isin([check_id for check_id in ids if matches(check_id, patterns or ("*",))])]
    lines = lines[lines["leads"]] if case is None else _governing_in_case(lines, case)
    lines = lines.sort_index().sort_values("verdict", ascending=False, kind="stable")
    return {member: list(lines.index[lines["member"] == member]) for member in sorted(set(lines["member"]))}


def _governing_in_case(lines: pd.DataFrame, case: str) -> pd.DataFrame:
    labels = [label for label in lines["case"].unique() if label]
    wanted = [label for label in labels if _plain(case) in map(_plain, [label, *label.split(" / ")])]
    if not wanted:
        cause = Text("el elemento no tiene el caso «{c}»; tiene: {o}", "the member has no case '{c}'; it has: {o}")
        offered = _listed(f'"{label}"' for label in labels) or Text("ninguno con nombre", "none with a name")
        raise CheckerError(cause.format(c=case, o=offered))
    lines = lines[lines["case"].isin(wanted)].sort_values(["member", "check"], kind="stable")
    starts = np.flatnonzero(~lines.duplicated(["member", "check"]).to_numpy())
    verdicts, demand, limit = (lines[name].to_numpy() for name in ("verdict", "demand", "limit"))
    return lines.take(governing(verdicts, demand, limit, starts))


def _plain(name: str) -> str:
    return "".join(name.split()).casefold()


def _listed(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    others = len(distinct) - _MOST_LISTED
    return ", ".join(distinct[:_MOST_LISTED]) + (f" (+{others})" if others > 0 else "")


def _unknown(member: str, names: Sequence[str]) -> Text:
    by_plain = {_plain(name): name for name in names}
    if close := get_close_matches(_plain(member), by_plain, n=5):
        cause = Text("no hay un elemento «{m}»; ¿quiso decir {o}?", "there is no member '{m}'; did you mean {o}?")
        return cause.format(m=member, o=_listed(by_plain[name] for name in close))
    cause = Text("no hay un elemento «{m}»; la planilla tiene: {o}", "there is no member '{m}'; the schedule has: {o}")
    return cause.format(m=member, o=_listed(names) or "—")
