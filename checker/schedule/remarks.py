"""The wording that the reader's notices and findings share."""

from collections.abc import Iterable
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from checker.schedule.table import Finding, Notice
from checker.text import Text

_MOST_LISTED = 12
_TITLES = {
    "schedule.code": Text("Reglamento de la fila", "The row's code"),
    "schedule.kind": Text("Tipo de elemento", "Kind of member"),
    "schedule.member": Text("Nombre del elemento", "The member's name"),
    "schedule.row": Text("Integridad de la fila", "The row is whole"),
    "schedule.unread_force": Text("Esfuerzo que no se lee", "A force that is not read"),
    "schedule.forces": Text("Esfuerzos del elemento", "The member's forces"),
    "schedule.unresolved": Text("Pendiente de la planilla original", "Left open in the original schedule"),
    "schedule.section": Text("Sección del modelo de cálculo", "The analysis model's section"),
}
LOADINGS = {"service": Text("de servicio", "service"), "factored": Text("mayorados", "factored")}


def notice(where: str, es: str, en: str, **values: object) -> Notice:
    return Notice(where, Text(es, en).format(**values))


def finding(
    check: str, verdict: Literal["ERROR", "INCOMPLETE"], rows: NDArray[np.bool_], es: str, en: str, **values: object
) -> list[Finding]:
    """The finding, or nothing if it concerns no row."""
    return [Finding(check, _TITLES[check], verdict, Text(es, en).format(**values), rows)] if rows.any() else []


def some(names: Iterable[object], most: int = _MOST_LISTED) -> Text:
    """`a, b, c and 4 more`."""
    listed = list(dict.fromkeys(map(str, names)))
    rest = Text(" y {n} más", " and {n} more").format(n=len(listed) - most) if len(listed) > most else ""
    return Text.join("", [", ".join(listed[:most]), rest])


def quoted(text: str) -> Text:
    text = " ".join(text.split())
    text = text if len(text) <= 70 else text[:69] + "…"
    return Text(f"«{text}»", f"'{text}'")


def wrong_loading(given: str, wanted: str) -> Text:
    return Text(
        "son esfuerzos {given}, y este reglamento toma aquí esfuerzos {wanted}",
        "these are {given} forces, and here this code takes {wanted} forces",
    ).format(given=LOADINGS[given], wanted=LOADINGS[wanted])
