"""Writes an assembly's parts out in its own quantities and checks.

Once that is done the engine and the reports need no notion of an assembly: a derived force is a quantity like any
other, and can be traced to the schedule's cells.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

from checker.errors import PackError
from checker.language import tree
from checker.language.compiler import KindCompiler
from checker.language.faults import CHECK, FIELD, at, unknown
from checker.language.fields import attribute_of, require_plain_name, type_of_field
from checker.language.model import ATTRIBUTES, Check, Field, Guard, Kind, Quantity
from checker.language.parser import parse
from checker.language.schema import PartSpec, text_of
from checker.language.tree import FALSE, TRUE, Apply, Cell, Expression, Given, Name, Number, Word
from checker.text import Text
from checker.yamlfile import Mapping, validate

_OUT_OF_BOUNDS = Text("resulta un valor imposible de «{t}»", "'{t}' comes out with an impossible value")


class Part:
    def __init__(self, name: str, raw: Mapping, whole: KindCompiler, kind_named: Callable[[str], Kind]) -> None:
        spec = validate(PartSpec, raw, PackError)
        with at(raw.at("kind")):
            require_plain_name(name)
            self.kind = kind_named(spec.kind)
        self.prefix, self.whole, self.label = f"{name}/", whole, text_of(spec.case)
        self.when = whole.condition(raw, "when") if spec.when else None
        self.cells: dict[Cell, Expression] = {}
        self.given: dict[str, Expression] = {}
        self.derived = set(spec.set)
        for field in self.kind.fields.values():
            twin = whole.fields.get(field.name)
            if twin and twin.origin == field.origin and field.name not in spec.set:
                with at(raw.location):
                    self._hand(field, Name(field.name))
        for field_name, formula in spec.set.items():
            with at(raw["set"].at(field_name)):
                if field_name not in self.kind.fields:
                    raise unknown(FIELD, field_name, self.kind.fields)
                field = self.kind.fields[field_name]
                is_word = formula in field.choices and formula not in whole.quantities
                self._hand(field, Word(formula) if is_word else parse(formula))
        ids = {check.id for check in self.kind.checks.values()}
        # `skip` may name a check that only another pack has; a slip there costs no check.
        for pattern in spec.only:
            if not any(fnmatchcase(check_id, pattern) for check_id in ids):
                with at(raw.at("only")):
                    raise unknown(CHECK, pattern, ids)
        self.kept = {i for i in ids if is_selected(i, spec.only, spec.skip)}

    def _hand(self, field: Field, source: Expression) -> None:
        for attribute in field.attributes:
            value = attribute_of(source, attribute) if attribute else source
            wanted = ATTRIBUTES[field.type][attribute][0].dimension if attribute else type_of_field(field)
            self.whole.typer.require(value, wanted)
            self.cells[Cell(field.name, attribute)] = value
        self.given[field.name] = self._is_given(field, source)

    def _is_given(self, field: Field, source: Expression) -> Expression:
        if isinstance(source, Name) and (lender := self.whole.fields.get(source.name)):
            same_default = lender.origin == field.origin and lender.default == field.default
            return Given(lender.name) if lender.default is None or same_default else TRUE
        if isinstance(source, Apply) and source.operation == tree.CONDITIONAL:
            condition, *branches = source.arguments
            first, second = (self._is_given(field, branch) for branch in branches)
            return first if first == second else Apply(tree.CONDITIONAL, (condition, first, second))
        return TRUE

    def _leaf(self, node: Expression) -> Expression:
        match node:
            case Name():
                return Name(self.prefix + node.name)
            case Cell():
                return self.cells.get(node) or Cell(self.prefix + node.field, node.attribute)
            case Given():
                return self.given.get(node.field, FALSE)
        return node

    def _moved(self, expression: Expression) -> Expression:
        return tree.replace_leaves(expression, self._leaf)

    def _moved_guards(self, guards: tuple[Guard, ...]) -> tuple[Guard, ...]:
        return tuple(replace(guard, require=self._moved(guard.require)) for guard in guards)

    def _labelled(self, inner: Text | None) -> Text | None:
        return Text.join(" / ", [self.label, inner]) if self.label and inner else self.label or inner

    def _present(self, inner: Expression | None) -> Expression | None:
        inner = inner and self._moved(inner)
        return Apply("and", (self.when, inner)) if self.when and inner else self.when or inner

    def _bounds(self, quantity: Quantity) -> Iterator[Guard]:
        """The reader holds a cell to its field's bounds; a derived value must be held to them here."""
        field = quantity.field
        if field and quantity.name in self.derived:
            for operation, bound in ((">=", field.minimum), (">", field.above), ("<=", field.maximum)):
                if bound is not None:
                    require = Apply(operation, (Name(quantity.name), Number(bound / field.unit.factor, field.unit)))
                    yield Guard(require, _OUT_OF_BOUNDS.format(t=field.title), True, quantity.location)

    def quantities(self) -> Iterator[Quantity]:
        for quantity in self.kind.quantities.values():
            yield replace(
                quantity,
                name=self.prefix + quantity.name,
                formula=self._moved(quantity.formula),
                given=quantity.given and self._moved(quantity.given),
                default=quantity.default and self._moved(quantity.default),
                guards=self._moved_guards((*self._bounds(quantity), *quantity.guards)),
                part=self._labelled(quantity.part),
                present=self._present(quantity.present),
            )

    def checks(self) -> Iterator[Check]:
        for check in self.kind.checks.values():
            if check.id not in self.kept:
                continue
            yield replace(
                check,
                key=self.prefix + check.key,
                demand=self._moved(check.demand),
                limit=self._moved(check.limit),
                when=check.when and self._moved(check.when),
                guards=self._moved_guards(check.guards),
                or_else=tuple(self.prefix + key for key in check.or_else if self.kind.checks[key].id in self.kept),
                note_values=tuple((place, self.prefix + name) for place, name in check.note_values),
                part=self._labelled(check.part),
                present=self._present(check.present),
            )


def is_selected(check_id: str, only: Sequence[str], skip: Sequence[str]) -> bool:
    return matches(check_id, only or ["*"]) and not matches(check_id, skip)


def matches(check_id: str, patterns: Sequence[str]) -> bool:
    return any(fnmatchcase(check_id, pattern) for pattern in patterns)
