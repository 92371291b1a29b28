"""The expression tree as one line of text."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from checker.language import tree
from checker.language.model import Table
from checker.language.parser import PI
from checker.language.tree import Apply, Cell, Expression, Given, Name, Number, TableColumn, Truth, Word
from checker.mechanics.registry import all_mechanics
from checker.text import Language, Text

ATOM = 9
# How tightly each operator binds, and its sign.
INFIX = {
    "or": (1, Text("o", "or")),
    "and": (2, Text("y", "and")),
    **{name: (4, Text.same(sign)) for name, sign in zip(tree.COMPARISONS, "<≤>≥=≠", strict=True)},
    "+": (5, Text.same("+")),
    "-": (5, Text.same("−")),
    "*": (6, Text.same("·")),
    "/": (6, Text.same("/")),
}
PREFIX = {"not": (3, Text("no ", "not ")), "negate": (7, Text.same("−"))}
_POWER = 8
_RAISED = {2.0: "²", 3.0: "³", 4.0: "⁴"}
CONDITIONAL = Text("{a} si {c}; si no, {b}", "{a} if {c}, else {b}")
_GIVEN = Text("hay dato de {f}", "{f} is given")
_FUNCTION_TITLES = {
    "sqrt": Text.same("√"),
    "min": Text("mín", "min"),
    "max": Text("máx", "max"),
    "sin": Text("sen", "sin"),
    "asin": Text("arcsen", "arcsin"),
    "acos": Text.same("arccos"),
    "atan": Text.same("arctan"),
    "floor": Text("entero inferior", "round down"),
    "ceil": Text("entero superior", "round up"),
    "lookup": Text("tabla", "table"),
    "step": Text("tabla", "table"),
    "interpolate": Text("interpolado", "interpolated"),
    "member_max": Text("máx. del elemento", "member's max"),
    "member_min": Text("mín. del elemento", "member's min"),
    "case_max": Text("máx. del caso", "case's max"),
    "case_min": Text("mín. del caso", "case's min"),
    "diagram_max": Text("máx. del diagrama en el entorno", "diagram's max nearby"),
}


@dataclass(frozen=True)
class Reading:
    """Makes a formula read as on a calculation sheet: functions, mechanics and tables go by their titles."""

    tables: Mapping[str, Table]
    symbol_text: Callable[[str], str]  # used inside a function across rows, where no one row's value would do


def formula_text(
    expression: Expression, language: Language, name_text: Callable[[str], str] = str, reading: Reading | None = None
) -> str:
    """`name_text` gives what stands for a quantity: its name, its symbol or its value."""
    return _Printer(language, name_text, reading).text(expression, 0)


def function_title(operation: str) -> Text:
    mechanic = all_mechanics().get(operation)
    return mechanic.title if mechanic else _FUNCTION_TITLES.get(operation, Text.same(operation))


def column_title(column: TableColumn, tables: Mapping[str, Table]) -> Text:
    return Text("«{t}»: {c}", "'{t}': {c}").format(t=tables[column.table].title, c=column.column)


def argument_separator(language: Language) -> str:
    # Spanish takes the comma for its decimal mark.
    return ";" if language == "es" else ","


def literal_text(number: Number, language: Language) -> str:
    if number == PI:
        return "π"
    amount = f"{number.amount:.10g}"
    amount = amount.replace(".", ",") if language == "es" else amount
    return amount + (" " if number.unit.symbol not in ("", "°") else "") + number.unit.symbol


class _Printer:
    def __init__(self, language: Language, name_text: Callable[[str], str], reading: Reading | None) -> None:
        self.language, self.name_text, self.reading = language, name_text, reading

    def text(self, expression: Expression, least_binding: int) -> str:
        if isinstance(expression, Apply):
            written, binding = self._apply(expression)
        else:
            written = self._leaf(expression)
            binding = 5 if written.startswith(("-", "−")) else 7 if " " in written else ATOM
        return written if binding >= least_binding else f"({written})"

    def _leaf(self, node: Expression) -> str:
        match node:
            case Number():
                return literal_text(node, self.language)
            case Name():
                return self.name_text(node.name)
            case Word():
                return f'"{node.text}"'
            case Truth():
                return (Text("sí", "yes") if node.holds else Text.same("no"))[self.language]
            case Given():
                return _GIVEN.format(f=node.field)[self.language]
            case Cell():
                return ".".join(filter(None, (node.field, node.attribute)))
            case TableColumn() if self.reading:
                return column_title(node, self.reading.tables)[self.language]
            case TableColumn():
                return f"{node.table}.{node.column}"
        raise TypeError(node)

    def _apply(self, node: Apply) -> tuple[str, int]:
        operation, (first, *others) = node.operation, node.arguments
        if operation in INFIX:
            binding, sign = INFIX[operation]
            later = binding if operation in ("+", "*", "and", "or") else binding + 1
            operands = [self.text(first, binding), *(self.text(other, later) for other in others)]
            return f" {sign[self.language]} ".join(operands), binding
        if operation in PREFIX:
            binding, sign = PREFIX[operation]
            return sign[self.language] + self.text(first, 7), binding
        if operation == "**":
            raised = _RAISED.get(others[0].value) if isinstance(others[0], Number) else None
            return self.text(first, ATOM) + (raised or f"^{self.text(others[0], ATOM)}"), _POWER
        if operation == tree.CONDITIONAL:
            parts = {"c": self.text(first, 1), "a": self.text(others[0], 1), "b": self.text(others[1], 0)}
            return CONDITIONAL.format(**parts)[self.language], 0
        if operation == "abs":
            return f"|{self.text(first, 0)}|", ATOM
        return self._call(node), ATOM

    def _call(self, node: Apply) -> str:
        operation, inner = node.operation, self
        if self.reading and operation in tree.ACROSS_ROWS:
            inner = _Printer(self.language, self.reading.symbol_text, self.reading)
        arguments = [inner.text(argument, 1 if len(node.arguments) > 1 else 0) for argument in node.arguments]
        if mechanic := all_mechanics().get(operation):
            arguments = [f"{name} = {argument}" for name, argument in zip(mechanic.takes, arguments, strict=True)]
        title = function_title(operation)[self.language] if self.reading or operation == "sqrt" else operation
        separator = f"{argument_separator(self.language)} "
        return f"{title}({separator.join(arguments)})"
