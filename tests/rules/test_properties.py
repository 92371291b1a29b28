"""What must hold for every kind of every pack, tried on the rules' examples and on seeded variations of them."""

import re
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np
import pandas as pd
import pytest

import checker
from checker.engine.audit import audit
from checker.engine.verdicts import Verdict
from checker.language.loader import load_pack, shipped_packs
from checker.language.model import ATTRIBUTES, word_of
from checker.rule_tests import example_block
from checker.schedule.table import Schedule
from checker.text import Text
from checker.units import unit_named

KINDS = [(name, kind) for name in shipped_packs() for kind in load_pack(name).kinds]
every_kind = pytest.mark.parametrize(("code", "kind"), KINDS)
MEMBERS = 120
MEMBERS_FOR_EACH_FIELD = 12
# NSR's least longitudinal torsion steel falls as the torsion rises, and these checks count that steel.
RELIEVED_BY_TORSION = {"beam.torsion_bars", "beam.flexure_torsion", "beam.torsion_other_face"}


@cache
def members(code, kind):
    """Examples drawn at random, with their forces scaled and most of their blanks filled from other examples."""
    pack, random = load_pack(code), np.random.default_rng(7)
    examples = list(pack.kinds[kind].examples)
    assert examples, "a kind without examples cannot be tried"
    fullest = sorted(examples, key=lambda example: -len(example.rows[0]))[:20]
    shares = pd.DataFrame([example.rows[0] for example in examples]).notna().mean()
    usual = {name: cell for e in fullest[::-1] for name, cell in e.rows[0].items() if shares[name] > 0.25}
    drawn = [examples[index] for index in random.integers(len(examples), size=MEMBERS)]
    drawn[::2] = [replace(e, rows=tuple({**usual, **row} for row in e.rows)) for e in drawn[::2]]
    block = example_block(pack, replace(pack.kinds[kind], examples=tuple(drawn)))
    for name in forces_of(block):
        block = scaled(block, name, random.choice([0.3, 0.7, 1, 1, 1.4], len(block)))
    return block


def with_unsigned_shear(code, kind):
    """At a slab's free edge the column's reaction is off the critical section's centre, and offsets the moment."""
    block = members(code, kind)
    if kind != "punching":
        return block
    return block.take(np.flatnonzero(np.array(block.columns["position"].raw) == "interior"))


def forces_of(block):
    return [name for name in block.columns if block.kind.fields[name].force]


def with_column(block, name, **changes):
    return replace(block, columns={**block.columns, name: replace(block.columns[name], **changes)})


def scaled(block, name, factor):
    return with_column(block, name, values={"": block.columns[name].values[""] * factor})


@cache
def one_field_each(code, kind):
    """Copies of members, and for each row the field that its copy is to lose."""
    block, random = members(code, kind), np.random.default_rng(5)
    names, rows, copies, fields = block.rows["member"].to_numpy(), [], [], []
    for field, column in block.columns.items():
        for name in random.permutation(np.unique(names[column.given]))[:MEMBERS_FOR_EACH_FIELD]:
            own = np.flatnonzero(names == name).tolist()
            rows += own
            copies += [f"{field} {name}"] * len(own)
            fields += [field] * len(own)
    block = block.take(np.array(rows))
    return replace(block, rows=block.rows.assign(member=copies)), np.array(fields)


def emptied(block, fields, unreadable):
    for name, column in block.columns.items():
        lost = (fields == name) & column.given
        block = with_column(
            block,
            name,
            values={attribute: np.where(lost, np.nan, values) for attribute, values in column.values.items()},
            given=column.given & (~lost | unreadable),
            problem=np.where(lost, len(column.problems) if unreadable else -1, column.problem),
            problems=(*column.problems, Text.same("spoilt")),
        )
    return block


def outcome(block):
    """The results, and each member's lines by check id."""
    results = audit(Schedule([block]))
    ids = np.array([clause.id for clause in results.clauses])[results.lines["clause"]]
    names = block.rows["member"].to_numpy()[results.lines["position"]]
    return results, results.lines.assign(name=names, check=ids).set_index(["name", "check"]).sort_index()


def mended(before, after):
    """The member and check of each failure that is no longer one, nor unknown."""
    verdicts = after["verdict"].reindex(before.index, fill_value=Verdict.NOT_APPLICABLE)
    return before[(before["verdict"] == Verdict.FAIL) & (verdicts <= Verdict.PASS)]


@every_kind
def test_a_blank_brings_no_pass_unless_a_default_is_reported(code, kind):
    block, fields = one_field_each(code, kind)
    (results, lines), (blanked, blanked_lines) = outcome(block), outcome(emptied(block, fields, False))
    names, lost = (array[results.members["position"]] for array in (block.rows["member"].to_numpy(), fields))
    reported = {names[m] for assumed in blanked.assumptions for m in assumed.members if lost[m] == assumed.field}
    passing = (results.members["verdict"] > Verdict.PASS) & (blanked.members["verdict"] == Verdict.PASS)
    assert set(names[passing]) - reported == set()
    assert [key for key in mended(lines, blanked_lines).index if key[0] not in reported] == []


@every_kind
def test_a_spoilt_cell_mends_nothing_and_is_reported(code, kind):
    block, fields = one_field_each(code, kind)
    spoilt, spoilt_lines = outcome(emptied(block, fields, True))
    assert mended(outcome(block)[1], spoilt_lines).index.tolist() == []
    assert spoilt.members["verdict"].min() >= Verdict.ERROR


@pytest.mark.parametrize(
    ("code", "kind"), [pair for pair in KINDS if "shear" in load_pack(pair[0]).kinds[pair[1]].fields]
)
def test_more_shear_or_torsion_mends_nothing(code, kind):
    block = with_unsigned_shear(code, kind)
    for name in {"shear", "shear_y", "torsion"} & set(block.columns):
        steps = [outcome(scaled(block, name, factor))[1] for factor in (0, 0.5, 0.8, 1, 1.1, 1.5, 2.5, 6)]
        excused = RELIEVED_BY_TORSION if name == "torsion" and code.startswith("nsr") else set()
        for before, after in pairwise(steps):
            assert [key for key in mended(before, after).index if key[1] not in excused] == [], name


@every_kind
def test_row_order_and_the_sign_of_shear_change_nothing(code, kind):
    block = with_unsigned_shear(code, kind)
    changed = block.take(np.random.default_rng(3).permutation(len(block)))
    for name in {"shear", "shear_y", "torsion"} & set(block.columns):
        changed = scaled(changed, name, -1)
    figures = ["verdict", "utilisation"]
    pd.testing.assert_frame_equal(outcome(changed)[1][figures], outcome(block)[1][figures], rtol=1e-7)


def as_schedule(block, spellings):
    """The block typed out as a user would, with the units respelt."""
    table = {"member": block.rows["member"], "case": block.rows["case"], "kind": block.kind_name}
    for name, column in block.columns.items():
        field = block.kind.fields[name]
        if field.type in (*ATTRIBUTES, "grade"):
            # A spacing with no unit takes the table's.
            table[name] = [cell and re.sub(r"(c/\d{1,2}(\.\d+)?)$", r"\1 cm", cell) for cell in column.raw]
        elif field.type == "choice":
            table[name] = [None if np.isnan(code) else word_of(code) for code in column.values[""]]
        else:
            unit = unit_named(re.sub("[A-Za-z]+", lambda word: spellings.get(word[0], word[0]), field.unit.symbol))
            table[f"{name} [{unit.symbol}]" if unit.symbol else name] = column.values[""] / unit.factor
    return pd.DataFrame(table)


@every_kind
@pytest.mark.parametrize(
    "spellings",
    [
        {"kN": "tf", "MPa": "kgf/cm2", "cm": "mm", "m": "cm"},
        {"kN": "kip", "MPa": "psi", "cm": "in", "m": "ft", "mm": "in"},
    ],
    ids=["kgf", "inch-pound"],
)
def test_units_change_nothing(code, kind, spellings):
    block, figures = members(code, kind), ["member", "check", "verdict", "utilisation"]
    plain, other = (checker.check(as_schedule(block, units), code).checks[figures] for units in ({}, spellings))
    assert (plain["verdict"] == "PASS").any()
    pd.testing.assert_frame_equal(other, plain, rtol=1e-6, atol=1e-9)
