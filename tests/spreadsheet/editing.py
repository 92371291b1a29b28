"""Makes live workbooks from a pack's examples, edits them as a user would, and compares them with the engine."""

import math
import random
import re
from dataclasses import dataclass, replace
from pathlib import Path
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np

from checker.engine.audit import audit
from checker.engine.evaluator import Evaluator
from checker.engine.judge import ABSENT, Judge, utilisation
from checker.engine.verdicts import Verdict
from checker.reports import words
from checker.reports.live.layout import HEADER_ROWS, RUN_AGAIN, Table
from checker.rule_tests import example_block
from checker.schedule.table import Block, Schedule


@dataclass(frozen=True)
class ErrorValue:
    code: str


RUBBISH = ("abc", "?", "*", "2Ø", "1,2,3", "n/d 7", "!001", ErrorValue("#DIV/0!"), ErrorValue("#N/A"))


def examples_schedule(pack, chance: random.Random, rows_of) -> Schedule:
    """Whole examples of each kind, up to about `rows_of(kind)` rows. They reach every branch of the rules."""
    blocks = []
    for kind in pack.kinds.values():
        if kind.examples:
            block = example_block(pack, kind)
            members = block.rows["member"]
            # Examples that fill in many cells come first more often, as more of their checks get a figure.
            filled = sum(column.given.astype(int) for column in block.columns.values())
            weight = dict(zip(members, filled, strict=True))
            order = sorted(weight, key=lambda name: -weight[name] * chance.uniform(0.5, 1))
            # Members of several rows are few, and the only ones to try the functions across rows.
            order = [name for name in order if (members == name).sum() > 1][:2] + order
            chosen = list(dict.fromkeys(order))
            sizes = np.cumsum([(members == name).sum() for name in chosen])
            block = block.take(np.flatnonzero(members.isin(chosen[: np.searchsorted(sizes, rows_of(kind)) + 1])))
            blocks.append(replace(block, rows=block.rows.assign(member="M" + block.rows["member"])))
    return Schedule(blocks)


def random_edits(table: Table, chance: random.Random) -> dict[tuple[int, object], object]:
    """By row from 0 and entry. Some spare rows are filled in too, as new members or as further rows of old ones."""
    model, edits = table.model, {}
    for row in range(table.count, min(table.height, table.count + 3)):
        like = chance.randrange(table.count)
        edits |= {(row, entry): entry.typed[like] for entry in (*model.names, *model.entries)}
        if chance.random() < 0.5:
            edits[row, model.names[1]] = f"N{row}"
    lists = {
        listing.address(n): listing.items[:n]
        for listing in table.lists.listings.values()
        for n in range(1, min(len(listing.items), 40) + 1)
    }
    for row in range(min(table.height, table.count + 3)):
        typed = {
            entry: edits.get((row, entry), entry.typed[row] if row < table.count else None)
            for entry in model.entries[:-1]
        }
        filled = [entry for entry, cell in typed.items() if cell is not None]
        for _ in range(chance.choice((0, 1, 1, 2, 3, 5))):
            entry = chance.choice(filled if filled and chance.random() < 0.8 else list(typed))
            edits[row, entry] = _changed(typed[entry], entry, lists.get(entry.options), chance)
    return edits


def _changed(cell, entry, options, chance):
    dice = chance.random()
    if dice < 0.07:
        return None
    if dice < 0.12:
        return chance.choice(RUBBISH)
    if dice < 0.18 and entry.bounds:
        return chance.choice((0.0, 0.0, -3.0, 2.5, 0.001, 98765.0))
    if options:
        return chance.choice(options)
    if not isinstance(cell, float):
        cell = chance.choice([other for other in entry.typed if isinstance(other, float)] or [2.0, 20.0])
    if entry.bounds.decimals == 0:
        return cell + chance.choice((-1.0, 1.0, 2.0))
    return float(f"{cell * chance.uniform(0.6, 1.5) * chance.choice((1,) * 9 + (-1,)):.4g}")


def edit(source: Path, target: Path, tables: list[Table], edits: list[dict]) -> None:
    """Also removes every stored value, so that nothing can be shown without being calculated."""
    parts = {f"xl/worksheets/sheet{number}.xml": pair for number, pair in enumerate(zip(tables, edits, strict=True), 2)}
    with ZipFile(source) as old, ZipFile(target, "w", ZIP_DEFLATED, compresslevel=1) as new:
        for name in old.namelist():
            xml = old.read(name).decode()
            if name.startswith("xl/worksheets/sheet"):
                xml = re.sub(r"(</f>|<f [^>]*/>)<v>[^<]*</v>", r"\1", xml).replace(' t="str"', "")
            if name in parts:
                xml = _edited(xml, *parts[name])
            new.writestr(name, xml)


def _edited(xml: str, table: Table, edits: dict) -> str:
    cells = {f"{table.formulas.letters[entry]}{HEADER_ROWS + 1 + row}": cell for (row, entry), cell in edits.items()}

    def written(found):
        if found[1] not in cells:
            return found[0]
        cell, opening = cells[found[1]], f'<c r="{found[1]}"'
        if isinstance(cell, str):
            return f'{opening} t="inlineStr"><is><t xml:space="preserve">{escape(cell)}</t></is></c>'
        if isinstance(cell, ErrorValue):
            return f'{opening} t="e"><f>{"1/0" if cell.code == "#DIV/0!" else "NA()"}</f><v>{cell.code}</v></c>'
        return f"{opening}/>" if cell is None else f"{opening}><v>{cell!r}</v></c>"

    return re.sub(r'<c r="([A-Z]+\d+)"[^>]*?(?:/>|>.*?</c>)', written, xml)


def number(text: str) -> float:
    return float(text.replace(",", ".")) if text else math.nan


def same(first: float, second: float) -> bool:
    return (math.isnan(first) and math.isnan(second)) or math.isclose(first, second, rel_tol=1e-6, abs_tol=1e-9)


def differences(table: Table, shown: list[list[str]], block: Block, edited: set[int], tally) -> list[str]:
    """Between what a sheet shows and what the engine finds in `block`, which was read from that sheet."""
    language, judge, found = table.language, Judge(Evaluator(block)), []
    rows = (block.rows["row"] - 1).tolist()
    touched = block.rows["member"].isin(block.rows["member"][[row - HEADER_ROWS in edited for row in rows]]).tolist()
    waiting = set()
    for check in table.model.checks:
        outcome = judge.outcome(check.check)
        with np.errstate(all="ignore"):
            ratios = np.broadcast_to(utilisation(outcome.demand, outcome.limit), len(block))
        for index, row in enumerate(rows):
            verdict, ratio = (shown[row][table.places[name, check.standing]] for name in ("verdict", "utilisation"))
            due = (
                "" if outcome.verdicts[index] == ABSENT else words.VERDICTS[Verdict(outcome.verdicts[index])][language]
            )
            tally[verdict] += 1
            if check.stored and touched[index] and verdict == RUN_AGAIN[language] and not ratio:
                waiting.add(index)
            elif verdict != due or not same(number(ratio), ratios[index]):
                where = f"{block.kind_name} row {row + 1} {check.check.key}"
                found.append(f"{where}: {verdict} {ratio}, but the engine finds {due} {ratios[index]}")
    results = audit(Schedule([block]), all_cases=True)
    lines = results.lines
    for line in lines.iloc[results.members["line"]].itertuples():
        ratio = shown[rows[line.position]][table.places["utilisation"]]
        if (
            line.position not in waiting
            and not math.isnan(line.utilisation)
            and not same(number(ratio), line.utilisation)
        ):
            found.append(
                f"{block.kind_name} row {rows[line.position] + 1}: governed by {ratio}, not {line.utilisation}"
            )
    worst = lines.groupby("position")["verdict"].max().replace(Verdict.NOT_APPLICABLE, Verdict.INCOMPLETE)
    for index, row in enumerate(rows):
        verdict, due = shown[row][table.places["verdict"]], words.VERDICTS[Verdict(worst[index])][language]
        unsure = index in waiting and verdict not in (words.VERDICTS[v][language] for v in (Verdict.PASS, Verdict.WARN))
        if verdict != due and not unsure:
            found.append(f"{block.kind_name} row {row + 1}: {verdict}, but the engine finds {due}")
    return found
