"""The type of an expression: a dimension, a condition, or one of some words."""

from collections.abc import Callable, Container, Mapping, Sequence
from enum import Enum
from fractions import Fraction
from typing import TypeAlias

from checker.language import tree
from checker.language.faults import FIELD, RuleError, unknown
from checker.language.model import Table
from checker.language.tree import Apply, Expression, Given, Name, Number, TableColumn, Truth, Word
from checker.mechanics.registry import all_mechanics
from checker.text import Text
from checker.units import AREA, FORCE, LENGTH, MOMENT, NO_UNIT, PURE, STRESS, Dimension


class Special(Enum):
    TRUTH = "truth"
    ZERO = "zero"  # a bare 0, which fits any dimension


Type: TypeAlias = Dimension | Special | frozenset[str]


_NAMES = {
    LENGTH: Text("una longitud", "a length"),
    AREA: Text("un área", "an area"),
    FORCE: Text("una fuerza", "a force"),
    MOMENT: Text("un momento", "a moment"),
    STRESS: Text("una tensión", "a stress"),
}


def describe(type_: Type) -> Text:
    if isinstance(type_, frozenset):
        return Text("una palabra ({w})", "a word ({w})").format(w=", ".join(sorted(type_)))
    if type_ is Special.TRUTH:
        return Text("una condición", "a condition")
    if type_ is Special.ZERO or type_ == PURE:
        return Text("un número sin unidad", "a pure number")
    return _NAMES.get(type_) or Text("un valor en {d}", "a value in {d}").format(d=type_)


def require_fit(found: Type, wanted: Type) -> None:
    if isinstance(found, frozenset) and isinstance(wanted, frozenset):
        fits = found <= wanted
    else:
        fits = found == wanted or (found is Special.ZERO and isinstance(wanted, Dimension))
    if not fits:
        raise RuleError(
            "hay {found} donde se espera {wanted}",
            "found {found} where {wanted} is expected",
            found=describe(found),
            wanted=describe(wanted),
        )


def _constant(node: Expression) -> Fraction | None:
    match node:
        case Number():
            return Fraction(node.value).limit_denominator(1000)
        case Apply("negate", (inner,)):
            return None if (value := _constant(inner)) is None else -value
        case Apply("/", (top, bottom)):
            a, b = _constant(top), _constant(bottom)
            return a / b if a is not None and b else None
    return None


class Typer:
    def __init__(self, type_of_name: Callable[[str], Type], fields: Container[str], tables: Mapping[str, Table]):
        self.type_of_name, self.fields, self.tables = type_of_name, fields, tables

    def type_of(self, node: Expression) -> Type:
        match node:
            case Number():
                return Special.ZERO if node.amount == 0 and node.unit is NO_UNIT else node.unit.dimension
            case Word():
                return frozenset([node.text])
            case Truth():
                return Special.TRUTH
            case Name():
                return self.type_of_name(node.name)
            case Given():
                if node.field not in self.fields:
                    raise unknown(FIELD, node.field, ())
                return Special.TRUTH
            case Apply(operation, (TableColumn() as column, key)):
                return self.table(operation, column, key)
            case Apply():
                return self.application(node.operation, node.arguments)
        raise TypeError(f"{node} is not written in formulas")

    def require(self, node: Expression, wanted: Type) -> None:
        require_fit(self.type_of(node), wanted)

    def dimension(self, node: Expression) -> Dimension:
        type_ = self.common_number([node])
        return type_ if isinstance(type_, Dimension) else PURE

    def common(self, nodes: Sequence[Expression]) -> Type:
        types = [self.type_of(node) for node in nodes]
        words = [type_ for type_ in types if isinstance(type_, frozenset)]
        if len(words) == len(types):
            return frozenset().union(*words)
        common = next((type_ for type_ in types if type_ is not Special.ZERO), Special.ZERO)
        for type_ in types:
            require_fit(type_, common)
        return common

    def common_number(self, nodes: Sequence[Expression]) -> Type:
        common = self.common(nodes)
        if not (isinstance(common, Dimension) or common is Special.ZERO):
            raise RuleError(
                "hay {t} donde se espera un número", "found {t} where a number is expected", t=describe(common)
            )
        return common

    def application(self, operation: str, arguments: Sequence[Expression]) -> Type:
        first = arguments[0]
        if operation in ("+", "-", "negate", "abs", "min", "max"):
            return self.common_number(arguments)
        if operation in ("*", "/"):
            left, right = (self.dimension(argument) for argument in arguments)
            return left * right if operation == "*" else left / right
        if operation == "sqrt":
            return self.dimension(first) ** Fraction(1, 2)
        if operation == "**":
            return self.power(*arguments)
        if operation in tree.COMPARISONS:
            self.comparison(operation, arguments)
            return Special.TRUTH
        if operation in tree.LOGIC:
            for argument in arguments:
                self.require(argument, Special.TRUTH)
            return Special.TRUTH
        if operation == tree.CONDITIONAL:
            self.require(first, Special.TRUTH)
            return self.common(arguments[1:])
        if operation in tree.PURE_FUNCTIONS:
            self.require(first, PURE)
            return PURE
        if operation in tree.ACROSS_ROWS:
            if operation == "diagram_max":
                self.common_number(arguments[1:])
            return self.common_number([first])
        mechanic = all_mechanics()[operation]
        for (parameter, dimension), argument in zip(mechanic.takes.items(), arguments, strict=True):
            try:
                self.require(argument, dimension)
            except RuleError as fault:
                raise RuleError("{p}: {why}", "{p}: {why}", p=f"{operation}({parameter}=…)", why=fault.text) from None
        return mechanic.gives

    def power(self, base: Expression, exponent: Expression) -> Type:
        self.require(exponent, PURE)
        dimension = self.dimension(base)
        if dimension == PURE:
            return PURE
        constant = _constant(exponent)
        if constant is None:
            raise RuleError("una base con unidad pide un exponente fijo", "a base with a unit needs a fixed exponent")
        return dimension**constant

    def comparison(self, operation: str, arguments: Sequence[Expression]) -> None:
        left, right = (self.type_of(argument) for argument in arguments)
        if operation in ("==", "!=") and isinstance(left, frozenset) and isinstance(right, frozenset):
            if not left & right:  # a misspelt word would otherwise be false for ever
                require_fit(right, left)
        else:
            self.common_number(arguments)

    def table(self, operation: str, column: TableColumn, key: Expression) -> Type:
        if column.table not in self.tables:
            raise unknown(Text("la tabla", "table"), column.table, self.tables)
        table = self.tables[column.table]
        if column.column not in table.columns:
            raise unknown(Text("la columna", "column"), column.column, table.columns)
        if isinstance(table.keys[0], str):
            if operation != "lookup":
                raise RuleError("una tabla de palabras se consulta con lookup", "a table of words is read with lookup")
            self.require(key, frozenset(map(str, table.keys)))
        else:
            self.require(key, next(iter(table.units.values())).dimension)
        return table.units[column.column].dimension
