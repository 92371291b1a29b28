"""Two revisions compared: what was mended, what newly fails, what changed, which members came or went."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from checker.engine.audit import audit
from checker.engine.verdicts import VERDICT_WORDS
from checker.errors import CheckerError
from checker.pipeline import read
from checker.reports import json_results
from checker.reports.report import Report
from checker.request import Request
from checker.text import Text

# In the order of the report.
CHANGES = {
    "newly_fails": Text("Ahora no cumple", "Newly fails"),
    "no_longer_checked": Text("Ya no se verifica", "No longer checked"),
    "mended": Text("Corregido", "Mended"),
    "still_fails": Text("Sigue sin cumplir", "Still fails"),
    "changed": Text("Cambió", "Changed"),
    "input": Text("Datos cambiados", "Inputs changed"),
    "added": Text("Elementos nuevos", "Members added"),
    "removed": Text("Elementos quitados", "Members removed"),
}
COLUMNS = [
    "change",
    "level",
    "member",
    "kind",
    "check",
    "clause",
    "title",
    "old",
    "new",
    "old_utilisation",
    "new_utilisation",
]
_MEMBER = ["level", "member", "kind"]
_LEAST_SHIFT = 0.005  # of a utilisation


@dataclass(frozen=True)
class Revision:
    members: pd.DataFrame
    checks: pd.DataFrame
    packs: dict[str, str]  # code to hash


def load_revision(path: Path, request: Request) -> Revision:
    if path.suffix.lower() != ".json":
        return _revision(json_results.document(Report(audit(read(path, request)), request.language)))
    try:
        document = json.loads(path.read_text(encoding="utf-8-sig"))
        if document["format"] != json_results.FORMAT:
            raise ValueError
        if document["format_version"] <= json_results.FORMAT_VERSION:
            return _revision(document)
        cause = Text("lo escribió una versión más nueva del programa", "was written by a newer version of the program")
    except OSError as fault:
        cause = Text("no se puede leer ({w})", "cannot be read ({w})").format(w=fault.strerror)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        cause = Text(
            "no son resultados de `checker check -o X.json`", "is not the results of `checker check -o X.json`"
        )
    raise CheckerError(Text.join(": ", [str(path), cause]))


def _revision(document: dict[str, Any]) -> Revision:
    def table(name: str, texts: list[str], others: list[str]) -> pd.DataFrame:
        frame = pd.DataFrame(document[name], columns=[*texts, *others])
        frame = frame.astype({**dict.fromkeys(texts, object), "utilisation": float})
        if not frame["verdict"].isin(VERDICT_WORDS).all() or frame[texts].isna().any(axis=None):
            raise ValueError
        rank = frame["verdict"].map(VERDICT_WORDS.index)
        # With all cases, or a member in two files, the worst stands for the rest.
        worst = frame.assign(rank=rank).sort_values(["rank", "utilisation"], ascending=False, kind="stable")
        return worst.drop_duplicates([key for key in (*_MEMBER, "check") if key in texts]).sort_index()

    members = table("members", [*_MEMBER, "verdict"], ["utilisation", "inputs"])
    checks = table("checks", [*_MEMBER, "check", "clause", "title", "verdict"], ["utilisation"])
    members["inputs"] = pd.Series([dict(inputs) for inputs in members["inputs"]], members.index, object)
    return Revision(members, checks, {pack["code"]: pack["sha256"] for pack in document["packs"]})


def compare(old: Revision, new: Revision) -> pd.DataFrame:
    """A row for each change, with `COLUMNS`."""
    members = _paired(old.members, new.members, _MEMBER)
    checks = _paired(old.checks, new.checks, [*_MEMBER, "check"])
    checks = checks.assign(**{name: checks[f"{name}_y"].fillna(checks[f"{name}_x"]) for name in ("clause", "title")})
    gone = members[members["new"] == ""]
    checks = checks[~pd.MultiIndex.from_frame(checks[_MEMBER]).isin(pd.MultiIndex.from_frame(gone[_MEMBER]))]
    is_new = pd.MultiIndex.from_frame(checks[_MEMBER]).isin(
        pd.MultiIndex.from_frame(members[members["old"] == ""][_MEMBER])
    )
    before, after = checks["old"], checks["new"]
    shifted = (checks["new_utilisation"] - checks["old_utilisation"]).abs() >= _LEAST_SHIFT
    conditions: dict[str, Any] = {
        "newly_fails": (after == "FAIL") & (before != "FAIL"),
        # A failure that can no longer be seen has not been mended.
        "no_longer_checked": before.isin(["FAIL", "WARN", "PASS"]) & after.isin(["ERROR", "INCOMPLETE", ""]),
        "mended": (before == "FAIL") & (after != "FAIL"),
        "still_fails": after == "FAIL",
        "changed": ~is_new & ((before.replace("", "N/A") != after.replace("", "N/A")) | shifted),
    }
    kept = members[(members["old"] != "") & (members["new"] != "")]
    inputs = [
        {
            "change": "input",
            "level": level,
            "member": member,
            "kind": kind,
            "title": field,
            "old": was.get(field, ""),
            "new": now.get(field, ""),
        }
        for level, member, kind, was, now in kept[[*_MEMBER, "inputs_x", "inputs_y"]].itertuples(index=False)
        for field in {**was, **now}
        if was.get(field) != now.get(field)
    ]
    tables = [
        checks.assign(
            change=np.select([c.to_numpy(bool) for c in conditions.values()], np.array(list(conditions)), "")
        ),
        pd.DataFrame(inputs, columns=COLUMNS[:9]),
        members[members["old"] == ""].assign(change="added"),
        gone.assign(change="removed"),
    ]
    changes = pd.concat(tables).reindex(columns=COLUMNS).fillna(dict.fromkeys(COLUMNS[:9], ""))
    changes = changes[changes["change"] != ""]
    return changes.sort_values("change", key=lambda c: c.map(list(CHANGES).index), kind="stable").reset_index(drop=True)


def _paired(old: pd.DataFrame, new: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    def side(table: pd.DataFrame, name: str) -> pd.DataFrame:
        return table.rename(columns={"verdict": name, "utilisation": f"{name}_utilisation"}).assign(
            order=range(len(table))
        )

    pairs = side(old, "old").merge(side(new, "new"), "outer", keys).fillna({"old": "", "new": ""})
    return pairs.sort_values(["order_y", "order_x"]).reset_index(drop=True)


def changed_packs(old: Revision, new: Revision) -> Text | None:
    if old.packs == new.packs:
        return None
    before, after = (", ".join(f"{code} ({sha[:8]})" for code, sha in r.packs.items()) for r in (old, new))
    return Text("Las reglas difieren: {a} → {b}", "The rules differ: {a} → {b}").format(a=before, b=after)
