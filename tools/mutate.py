"""Spoils the shipped rules one detail at a time, and lists the mutants that no example catches.

    uv run python tools/mutate.py [--file 'nsr98/beam*'] [--least 95]

Each number other than 0 is raised by a tenth: in formulas, defaults, guards, tables, grades and bar sizes. Each
comparison is turned round, and min and max are swapped. The bounds that a cell is read against are left alone.
"""

import argparse
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fnmatch import fnmatch
from functools import cache, cached_property, partial
from typing import Any

from checker.language import tree
from checker.language.layers import MANIFEST
from checker.language.loader import SHIPPED, load_pack, shipped_packs
from checker.language.model import Check, Kind, Pack, Quantity
from checker.language.parser import PI
from checker.language.printing import formula_text
from checker.language.tree import Apply, Expression, Given, Name, Number, TableColumn, Truth
from checker.rule_tests import ExampleRun, example_block
from checker.yamlfile import Location

NUDGE = 1.1
_PAIRS = (
    ("<", ">"),
    ("<=", ">="),
    ("==", "!="),
    ("min", "max"),
    ("member_min", "member_max"),
    ("case_min", "case_max"),
)
OPPOSITES = dict(_PAIRS) | {second: first for first, second in _PAIRS}

Rule = Quantity | Check


@dataclass(frozen=True)
class Mutant:
    """One change to one written rule, whichever kinds and packs use it."""

    pack: str
    rule: str
    change: str
    place: tuple[int, ...] = ()


def variants(expression: Expression) -> Iterator[tuple[tuple[int, ...], str, Expression]]:
    """Where in the tree, what changes, and the changed tree."""
    if isinstance(expression, Number) and expression.amount and expression != PI:
        yield (), formula_text(expression, "en"), replace(expression, amount=expression.amount * NUDGE)
    if isinstance(expression, Apply):
        operation, arguments = expression.operation, expression.arguments
        if operation in OPPOSITES:
            yield (), operation, Apply(OPPOSITES[operation], arguments)
        for index, argument in enumerate(arguments):
            for place, change, changed in variants(argument):
                yield (index, *place), change, Apply(operation, (*arguments[:index], changed, *arguments[index + 1 :]))


def rule_variants(rule: Rule) -> Iterator[tuple[tuple[int, ...], str, Rule]]:
    def described(slot: str, expression: Expression) -> Iterator[tuple[tuple[int, ...], str, Any]]:
        # In an assembly's copy of a rule, names have a prefix and `given` may be settled already.
        alike = tree.replace_leaves(expression, lambda leaf: Name("…") if isinstance(leaf, Given | Truth) else leaf)
        written = formula_text(alike, "en", lambda name: name.rpartition("/")[2])
        for place, change, changed in variants(expression):
            yield place, f"`{change}` in {slot}: {written}", changed

    for slot in ("formula", "default") if isinstance(rule, Quantity) else ("present", "when", "demand", "limit"):
        if (expression := getattr(rule, slot)) is not None:
            for place, change, changed in described(slot, expression):
                yield place, change, replace(rule, **{slot: changed})
    for index, guard in enumerate(rule.guards):
        # A part's bounds become guards; they are not written as rules.
        if not (isinstance(rule, Quantity) and rule.field and guard.location is rule.location):
            for place, change, changed in described("guard", guard.require):
                guards = (*rule.guards[:index], replace(guard, require=changed), *rule.guards[index + 1 :])
                yield place, change, replace(rule, guards=guards)
    if isinstance(rule, Check):
        yield (), "the direction of `require`", replace(rule, demand=rule.limit, limit=rule.demand)


def key_of(rule: Rule) -> str:
    return rule.name if isinstance(rule, Quantity) else f"check {rule.key}"


class Bench:
    """One kind under one pack, with its examples already evaluated."""

    def __init__(self, pack: Pack, kind: Kind) -> None:
        self.pack, self.kind = pack, kind
        self.rules: list[Rule] = [*kind.quantities.values(), *kind.checks.values()]
        self.users: dict[str, list[Rule]] = defaultdict(list)
        for rule in self.rules:
            for node in {node for expression in rule.expressions() for node in tree.walk(expression)}:
                if isinstance(node, Name | TableColumn):
                    self.users[node.name if isinstance(node, Name) else f"table {node.table}"].append(rule)
            for key in rule.or_else if isinstance(rule, Check) else ():
                self.users[f"check {key}"].append(rule)

    @cached_property
    def baseline(self) -> ExampleRun | None:
        """None where the examples prove nothing: there are none, or one fails already."""
        if not self.kind.examples:
            return None
        run = ExampleRun(example_block(self.pack, self.kind))
        if mismatch := next(run.mismatches(), None):
            print(
                f"{self.pack.name}: {self.kind.name} is left out, as {mismatch.example.location} fails", file=sys.stderr
            )
            return None
        return run

    def catches(self, changed: list[str], **changes: Any) -> bool:
        """Only what rests on the changed entries is evaluated again."""
        affected = set(changed)
        for key in changed:
            for rule in self.users[key]:
                if key_of(rule) not in affected:
                    affected.add(key_of(rule))
                    changed.append(key_of(rule))
        expectations = affected | {check.id for check in self.kind.checks.values() if key_of(check) in affected}
        if not self.baseline:
            return False
        run = ExampleRun(self.baseline.evaluator.block, replace(self.kind, **changes))
        computed = self.baseline.evaluator.computed
        run.evaluator.computed = {name: value for name, value in computed.items() if name not in affected}
        return any(
            run.difference(number, key, expected)
            for number, example in enumerate(self.kind.examples)
            for key, expected in example.expect.items()
            if key in expectations or example.check in expectations
        )

    def catches_rules(self, rules: list[Rule]) -> bool:
        return self.catches(
            [key_of(rule) for rule in rules],
            quantities={**self.kind.quantities, **{r.name: r for r in rules if isinstance(r, Quantity)}},
            checks={**self.kind.checks, **{r.key: r for r in rules if isinstance(r, Check)}},
        )

    def catches_reading(self, pack: Pack, kind: Kind, hint: str) -> bool:
        """Grades and bar sizes act as the cells are read; `hint` is in any cell that they could change."""
        cells = (cell for example in kind.examples for row in example.rows for cell in row.values())
        if not (self.baseline and any(hint.lower() in cell.lower() for cell in cells)):
            return False
        return any(ExampleRun(example_block(pack, kind)).mismatches())

    def trials(self) -> Iterator[tuple[Mutant, Location, Callable[[], bool]]]:
        copies: dict[Mutant, list[Rule]] = defaultdict(list)
        for rule in self.rules:
            name = (rule.name if isinstance(rule, Quantity) else rule.key).rpartition("/")[2]
            # A group's check takes the name of each kind that includes it.
            name = name if isinstance(rule, Quantity) else name.partition(".")[2]
            for place, change, changed in rule_variants(rule):
                owner = "parts" if " in present: " in change else name
                copies[Mutant(self._writer(rule.location), owner, change, place)].append(changed)
        for mutant, rules in copies.items():
            yield mutant, rules[0].location, partial(self.catches_rules, rules)
        yield from self._table_trials()
        yield from self._reading_trials()

    def _table_trials(self) -> Iterator[tuple[Mutant, Location, Callable[[], bool]]]:
        for name, table in self.kind.tables.items():
            for index, (column, values) in enumerate(table.columns.items()):
                for row, value in enumerate(values):
                    nudged = (*values[:row], value * NUDGE, *values[row + 1 :])
                    is_key = index == 0 and not isinstance(table.keys[0], str)
                    changed = replace(
                        table, columns={**table.columns, column: nudged}, keys=nudged if is_key else table.keys
                    )
                    mutant = Mutant(self._writer(table.location), name, f"{column} in row {row + 1}")
                    tables = {**self.kind.tables, name: changed}
                    if value:
                        yield mutant, table.location, partial(self._catches_table, name, tables)

    def _catches_table(self, name: str, tables: dict[str, Any]) -> bool:
        return bool(self.users[f"table {name}"]) and self.catches([f"table {name}"], tables=tables)

    def _reading_trials(self) -> Iterator[tuple[Mutant, Location, Callable[[], bool]]]:
        for name, field in self.kind.fields.items():
            # A field that defaults to another shares its grades.
            for grade, strength in {} if isinstance(field.default, Name) else field.grades.items():
                changed = replace(field, grades={**field.grades, grade: strength * NUDGE})
                kind = replace(self.kind, fields={**self.kind.fields, name: changed})
                location = self.kind.quantities[name].location
                mutant = Mutant(self._writer(location), "grades", grade)
                yield mutant, location, partial(self.catches_reading, self.pack, kind, grade)
        for size, bar in self.pack.bar_sizes.items():
            location = _bar_size_location(self.pack, size)
            for aspect in ("diameter", "area"):
                sizes = {**self.pack.bar_sizes, size: replace(bar, **{aspect: getattr(bar, aspect) * NUDGE})}
                mutant = Mutant(self._writer(location), "bar_sizes", f"{aspect} of {size}")
                yield (
                    mutant,
                    location,
                    partial(self.catches_reading, replace(self.pack, bar_sizes=sizes), self.kind, size),
                )

    def _writer(self, location: Location) -> str:
        """A pack that only extends a code restates entries whose formulas stand in that code."""
        folder = location.file.relative_to(SHIPPED).parts[0]
        return folder if folder == self.pack.lineage[-1] else self.pack.lineage[-2]


@cache
def _bar_size_location(pack: Pack, size: str) -> Location:
    manifests = (SHIPPED / name / MANIFEST for name in pack.lineage)
    return Location(next(path for path in manifests if f'"{size}"' in path.read_text(encoding="utf-8")), 1)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--file", action="append", help="only rule files that match, relative to rules/")
    parser.add_argument("--least", type=float, default=95, help="per cent that must be caught")
    options = parser.parse_args()
    files: dict[Mutant, tuple[str, int]] = {}
    caught: set[Mutant] = set()
    for pack in map(load_pack, shipped_packs()):
        for kind in [*pack.kinds.values(), *pack.parts.values()]:
            for mutant, location, is_caught in Bench(pack, kind).trials():
                file = location.file.relative_to(SHIPPED).as_posix()
                if mutant not in caught and any(fnmatch(file, pattern) for pattern in options.file or ["*"]):
                    files.setdefault(mutant, (file, location.line))
                    if is_caught():
                        caught.add(mutant)
    for mutant in sorted(files.keys() - caught, key=lambda mutant: (files[mutant], mutant.change)):
        print("{}:{}".format(*files[mutant]), f"{mutant.rule}: {mutant.change}"[:200])
    made, found = (Counter(files[mutant][0].partition("/")[0] for mutant in group) for group in (files, caught))
    for folder in sorted(made):
        print(f"{folder}: {found[folder]} of {made[folder]}")
    share = 100 * len(caught) / max(len(files), 1)
    print(f"caught {len(caught)} of {len(files)} mutants ({share:.1f} %)")
    return 0 if share >= options.least else 1


if __name__ == "__main__":
    sys.exit(main())
