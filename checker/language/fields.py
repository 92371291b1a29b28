"""Fields and tables: the parts of a pack that hold data rather than formulas."""

import re
from collections.abc import Mapping as AnyMapping
from dataclasses import replace
from itertools import pairwise
from keyword import iskeyword

from checker.errors import PackError
from checker.language import tree
from checker.language.dimensions import Type, require_fit
from checker.language.faults import RuleError, at
from checker.language.layers import Entries
from checker.language.model import ATTRIBUTES, Choice, Field, Loading, Table
from checker.language.parser import CONSTANTS, parse, read_amount, read_unit
from checker.language.schema import FieldSpec, TableSpec, text_of
from checker.language.tree import Apply, Expression, Given, Name, Number, Word
from checker.text import Text
from checker.units import NO_UNIT, Unit
from checker.yamlfile import Mapping, validate

_IDENTITY_COLUMNS = ("level", "member", "kind", "code", "case")


def require_plain_name(name: str) -> None:
    plain = re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name) and "__" not in name
    if not plain or iskeyword(name) or name in CONSTANTS or name in _IDENTITY_COLUMNS:
        raise RuleError("«{n}» no sirve como nombre", "'{n}' cannot be used as a name", n=name)


def value_in(text: str, unit: Unit) -> float:
    """A written amount, which must have the dimension of `unit`."""
    number = read_amount(text)
    if number.amount != 0:
        require_fit(number.unit.dimension, unit.dimension)
    return number.value


def type_of_field(field: Field) -> Type:
    return frozenset(field.choices) if field.type == "choice" else field.unit.dimension


def attribute_of(steel: Expression, attribute: str) -> Expression:
    """One attribute of a reinforcement field, of `0`, or of a choice between those."""
    match steel:
        case Name():
            return Name(f"{steel.name}.{attribute}")
        case Number(amount=0):
            return steel
        case Apply(tree.CONDITIONAL, (condition, first, second)):
            return Apply(tree.CONDITIONAL, (condition, attribute_of(first, attribute), attribute_of(second, attribute)))
    raise RuleError("se esperaba un campo de armadura, o 0", "expected a reinforcement field, or 0")


def build_fields(entries: Entries, forces: Loading) -> dict[str, tuple[Field, FieldSpec]]:
    raws = entries.sections["fields"]
    specs = {name: validate(FieldSpec, raw, PackError) for name, raw in raws.items()}
    fields = {name: _build_field(name, raws[name], spec, forces, entries.origins[name]) for name, spec in specs.items()}
    for name, field in fields.items():
        if field.default is None:
            continue
        if name in entries.borrowed and not _names_only(field.default, fields):
            # The part applies the default itself, where the quantities that it names exist.
            fields[name] = replace(field, default=None, default_text=None)
            continue
        twin = fields.get(field.default.name) if isinstance(field.default, Name) else None
        field = replace(field, default_text=field.default_text or _describe_default(field, specs[name], twin))
        if twin and field.type == "grade" and not field.grades:
            field = replace(field, grades=twin.grades, only_grades=twin.only_grades)
        fields[name] = field
    return {name: (field, specs[name]) for name, field in fields.items()}


def _names_only(expression: Expression, fields: AnyMapping[str, Field]) -> bool:
    tested = [node.field for node in tree.walk(expression) if isinstance(node, Given)]
    return all(name.partition(".")[0] in fields for name in [*tree.names_in(expression), *tested])


def _describe_default(field: Field, spec: FieldSpec, twin: Field | None) -> Text:
    if twin:
        return Text("igual a «{t}»", "the same as '{t}'").format(t=twin.title)
    if isinstance(field.default, Word) and field.default.text in field.choices:
        return field.choices[field.default.text].title
    if field.type in ATTRIBUTES and field.default == Number(0):
        return Text("ninguna", "none")
    return Text.same(spec.default or "")


def _build_field(name: str, raw: Mapping, spec: FieldSpec, forces: Loading, origin: str) -> Field:
    with at(raw.location):
        require_plain_name(name)
        if (spec.type == "choice") != bool(spec.choices):
            raise RuleError("`choices` va con `type: choice`", "`choices` goes with `type: choice`")
        if spec.type in ATTRIBUTES and (spec.valid or spec.scope):
            raise RuleError("una armadura no lleva `valid` ni `scope`", "reinforcement takes no `valid` or `scope`")
    with at(raw.at("unit")):
        unit = read_unit(spec.unit or ("MPa" if spec.type == "grade" else ""))

    def amount(key: str, text: str) -> float:
        with at(raw.at(key)):
            return value_in(text, unit)

    def bound(key: str, text: str | None) -> float | None:
        return None if text is None else amount(key, text)

    choices = {word: Choice(choice.text, tuple(choice.aliases)) for word, choice in (spec.choices or {}).items()}
    with at(raw.at("default")):
        default = (
            None if spec.default is None else Word(spec.default) if spec.default in choices else parse(spec.default)
        )
    return Field(
        name=name,
        type=spec.type,
        title=spec.title.text,
        symbol=spec.symbol or name,
        unit=unit,
        aliases=tuple(spec.aliases),
        default=default,
        default_text=text_of(spec.default_text),
        choices=choices,
        grades={grade: amount("grades", strength) for grade, strength in (spec.grades or {}).items()},
        only_grades=bool(spec.only_grades),
        minimum=bound("min", spec.min),
        above=bound("above", spec.above),
        maximum=bound("max", spec.max),
        plausible=spec.plausible and (amount("plausible", spec.plausible[0]), amount("plausible", spec.plausible[1])),
        zero_below=bound("zero_below", spec.zero_below) or 0.0,
        force=forces if spec.force == "code" else spec.force,
        origin=origin,
    )


def build_table(name: str, raw: Mapping) -> Table:
    spec = validate(TableSpec, raw, PackError)
    key_name, key_unit = next(iter(spec.columns.items()))
    by_word = key_unit == "word"
    with at(raw.at("columns")):
        units = {c: NO_UNIT if by_word and c == key_name else read_unit(unit) for c, unit in spec.columns.items()}
    with at(raw.at("rows")):
        for row in spec.rows:
            if len(row) != len(units):
                raise RuleError(
                    "la fila {r} no tiene {n} valores", "row {r} does not have {n} values", r=row, n=len(units)
                )
        cells = dict(zip(units, zip(*spec.rows, strict=True), strict=True))
        words = cells.pop(key_name) if by_word else ()
        columns = {column: tuple(_table_value(text, units[column]) for text in cells[column]) for column in cells}
        if len(set(words)) != len(words) or any(a >= b for a, b in pairwise(columns.get(key_name, ()))):
            raise RuleError("las claves se repiten o no crecen", "the keys repeat or do not rise")
    keys = words or columns[key_name]
    return Table(name, spec.title.text, spec.source or "", spec.evidence, units, keys, columns, raw.location)


def _table_value(text: str, unit: Unit) -> float:
    number = read_amount(text)
    return number.amount * unit.factor if number.unit is NO_UNIT else value_in(text, unit)
