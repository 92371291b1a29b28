"""Which load cases of a table of forces count, and whether each is service or factored."""

import re
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.schedule.cells import Cells
from checker.schedule.identity import groups_of
from checker.schedule.remarks import LOADINGS, notice, some
from checker.schedule.settings import ForceSettings, like
from checker.schedule.spelling import fold
from checker.schedule.table import Notice
from checker.schedule.words import matches
from checker.text import Text

_LOAD_FACTOR = re.compile(r"(?<![\d.,])([12][.,]\d+) ?[*·x]? ?[a-z(]")
_REASONS = {
    "modal": Text("casos modales", "modal cases"),
    "bare": Text("estados de carga sin combinar", "bare load cases"),
    "settings": Text("casos que checker.yaml no incluye", "cases that checker.yaml does not include"),
    "service": Text("combinaciones de servicio", "service combinations"),
    "factored": Text("combinaciones mayoradas", "factored combinations"),
}


@dataclass(frozen=True)
class Selection:
    counts: NDArray[np.bool_]
    loading: Cells  # of each row


def loading_of(name: str, settings: ForceSettings) -> str:
    """`service`, `factored`, or nothing where the name does not tell."""
    for loading, patterns in (("factored", settings.factored), ("service", settings.service)):
        if like(name, patterns):
            return loading
    if matches(name, "exports", "factored_names"):
        return "factored"
    if matches(name, "exports", "service_names"):
        return "service"
    return "factored" if any(float(f.replace(",", ".")) > 1.1 for f in _LOAD_FACTOR.findall(fold(name))) else ""


def _left_out(name: str, case_type: str, lettered: bool, settings: ForceSettings) -> str:
    if matches(case_type or name, "exports", "modal_cases"):
        return "modal"
    if like(name, settings.exclude) or (settings.combinations and not like(name, settings.combinations)):
        return "settings"
    by_name = matches(name, "exports", "bare_cases") and not (lettered and len(name) == 1)
    bare = not fold(case_type).startswith("comb") if case_type else by_name
    return "bare" if bare and fold(name) not in map(fold, settings.combinations) else ""


def select(
    names: Cells,
    types: Cells,
    wanted: Collection[str],
    usual: str,
    settings: ForceSettings,
    where: str,
    notices: list[Notice],
) -> Selection:
    """`wanted` are the loadings that the kind takes, and `usual` that of a combination whose name does not tell.

    Combinations of another loading are left out only where some are known to be of the right one. Otherwise they
    stay, to be refused: passing on whatever remains would be passing on a part of the loads.
    """
    groups = {(names[group[0]], types[group[0]]): group for group in groups_of(names, types)}
    rows = {pair: len(group) for pair, group in groups.items()}
    # Among combinations called A, B, C and D, the last is not the dead load.
    lettered = any(len(name) == 1 and name.isalpha() and not matches(name, "exports", "bare_cases") for name, _ in rows)
    reasons = {pair: _left_out(pair[0], pair[1], lettered, settings) for pair in rows}
    loadings = {
        name: loading_of(name, settings) for (name, _), reason in zip(rows, reasons.values(), strict=True) if not reason
    }
    if any(loading in wanted for loading in loadings.values()):
        reasons |= {
            pair: loadings[pair[0]]
            for pair, reason in reasons.items()
            if not reason and loadings[pair[0]] not in ("", *wanted)
        }
    for reason, title in _REASONS.items():
        if cases := [pair for pair in rows if reasons[pair] == reason]:
            notices.append(
                notice(
                    where,
                    "se omiten {n} filas de {t}: {c}",
                    "{n} rows of {t} are left out: {c}",
                    n=sum(rows[pair] for pair in cases),
                    t=title,
                    c=some(name for name, _ in cases),
                )
            )
    if untold := [name for name, loading in loadings.items() if name and not loading]:
        notices.append(
            notice(
                where,
                "se toman como esfuerzos {l}, aunque su nombre no lo dice: {c}",
                "taken as {l} forces, though their names do not say so: {c}",
                l=LOADINGS[usual],
                c=some(untold),
            )
        )
    selection = Selection(np.zeros(len(names), dtype=bool), np.full(len(names), usual, dtype=object))
    for pair, group in groups.items():
        selection.counts[group], selection.loading[group] = not reasons[pair], loadings.get(pair[0]) or usual
    return selection
