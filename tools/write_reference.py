"""Writes docs/reference/ from the shipped packs: every field, every check, and what is not checked.

uv run python tools/write_reference.py
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from checker.language.loader import load_pack, shipped_packs
from checker.language.model import Check, Field, Kind, Pack
from checker.reports.rulebook import distinct_checks

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "reference"
_GENERATED = "<!-- Written by tools/write_reference.py from the rules. Change those, not this. -->"
_NOTATION = {
    "bars": "bars: `3Ø16`",
    "spaced": "spaced: `Ø8 c/15`",
    "mat": "bars, counted or spaced",
    "integer": "count",
}
_EVIDENCE = ("code", "secondary", "unverified")
_OVERVIEW = """\
# Reference of checks and fields

Each code has a page with its kinds of member, their fields and their checks. `checker rules show ID` prints a
check's formulas. *Evidence* says how a citation is known: `code` was read in the code's text, `secondary` in a book
or paper, and `unverified` is recalled. Reports mark the last with †: hold those against the printed code.

{table}

## What is not checked

- The forces. They are taken as the schedule gives them: no frame analysis, load combination or seismic action is
  made, and an assembly derives only the forces that its page lists.
- Any clause that a code's page does not list. A PASS speaks for the listed clauses alone.
- A kind of member that the code's page does not have, such as a shear wall, a pile or a joint. It is INCOMPLETE.
- Fire, fatigue, construction stages, and whether the drawings or the building match the schedule.
- Helical torsion steel, and the frame of a chamfered corner.
- What each kind lists under *Not checked*.
"""


def table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join(
        "| " + " | ".join(" ".join(str(c).split()).replace("|", r"\|") for c in row) + " |" for row in lines
    )


def field_row(field: Field) -> list[str]:
    holds = ", ".join(f"`{word}`" for word in field.choices or field.grades) or _NOTATION.get(
        field.type, field.unit.symbol
    )
    if field.grades and not field.only_grades:
        holds += ", or a strength"
    if field.force:
        holds += f", {field.force}"
    return [
        f"`{field.name}`",
        field.title.en,
        field.title.es,
        holds,
        field.default_text.en if field.default_text else "",
    ]


def check_row(check: Check) -> list[str]:
    return [f"`{check.id}`", check.clause, check.title.en + " (advice)" * check.advice, check.title.es, check.evidence]


def kind_section(kind: Kind) -> Iterator[str]:
    yield f"## {kind.name}"
    yield f"{kind.title.en} · {kind.title.es}"
    yield table(["Field", "Title", "Título", "Holds", "Default"], map(field_row, kind.fields.values()))
    own = [check for check in distinct_checks(kind) if check.key == check.id]
    if own:
        yield table(["Check", "Clause", "Title", "Título", "Evidence"], map(check_row, own))
    if borrowed := [f"`{check.id}`" for check in distinct_checks(kind) if check not in own]:
        yield f"**Checks of its parts:** {', '.join(borrowed)}."
    if shown := [f"`{q.name}` ({q.title.en})" for q in kind.quantities.values() if q.show and "/" not in q.name]:
        yield f"**Derived and shown:** {', '.join(shown)}."
    if kind.not_checked:
        yield f"**Not checked:** {'; '.join(text.en.rstrip('.') for text in kind.not_checked)}."


def checks_of(pack: Pack) -> dict[str, Check]:
    return {check.id: check for kind in pack.kinds.values() for check in distinct_checks(kind)}


def pack_page(pack: Pack) -> Iterator[str]:
    yield f"# {pack.title.en}"
    yield f"`--code {pack.name}`. Forces are **{pack.forces}**. See also [what is not checked](README.md)."
    yield " · ".join(f"[{name}](#{name})" for name in pack.kinds)
    for kind in pack.kinds.values():
        yield from kind_section(kind)
    listed = {key for kind in pack.kinds.values() for key in kind.checks}
    if others := [check for check in checks_of(pack).values() if check.id not in listed]:
        yield "## Checks found only in parts"
        yield table(["Check", "Clause", "Title", "Título", "Evidence"], map(check_row, others))


def pages() -> dict[str, str]:
    packs, rows = [load_pack(name) for name in shipped_packs()], []
    for pack in packs:
        evidence: Counter[str] = Counter(check.evidence for check in checks_of(pack).values())
        link = f"[{pack.title.en}]({pack.name}.md)"
        rows.append([link, pack.forces, len(pack.kinds), evidence.total(), *(evidence[name] for name in _EVIDENCE)])
    overview = _OVERVIEW.format(
        table=table(["Code", "Forces", "Kinds", "Checks", *map("`{}`".format, _EVIDENCE)], rows)
    )
    written = {"README.md": overview, **{f"{pack.name}.md": "\n\n".join(pack_page(pack)) + "\n" for pack in packs}}
    return {name: f"{_GENERATED}\n\n{text}" for name, text in written.items()}


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
