"""The expression tree as one line of text."""

from collections.abc import Callable

from checker.language import tree
from checker.language.parser import PI
from checker.language.tree import Apply, Cell, Expression, Given, Name, Number, TableColumn, Truth, Word
from checker.mechanics.registry import all_mechanics
from checker.text import Language, Text

_ATOM = 9
# How tightly each operator binds, and its sign.
_INFIX = {
    "or": (1, Text("o", "or")),
    "and": (2, Text("y", "and")),
    **{name: (4, Text.same(sign)) for name, sign in zip(tree.COMPARISONS, "<≤>≥=≠", strict=True)},
    "+": (5, Text.same("+")),
    "-": (5, Text.same("−")),
    "*": (6, Text.same("·")),
    "/": (6, Text.same("/")),
}
_PREFIX = {"not": (3, Text("no ", "not ")), "negate": (7, Text.same("−"))}
_POWER = 8
_RAISED = {2.0: "²", 3.0: "³", 4.0: "⁴"}
_CONDITIONAL = Text("{a} si {c}; si no, {b}", "{a} if {c}, else {b}")
_GIVEN = Text("hay dato de {f}", "{f} is given")


def formula_text(expression: Expression, language: Language, name_text: Callable[[str], str] = str) -> str:
    """`name_text` gives what stands for a quantity: its name, its symbol or its value."""
    return _Printer(language, name_text).text(expression, 0)


def literal_text(number: Number, language: Language) -> str:
    if number == PI:
        return "π"
    amount = f"{number.amount:.10g}"
    amount = amount.replace(".", ",") if language == "es" else amount
    return amount + (" " if number.unit.symbol not in ("", "°") else "") + number.unit.symbol


class _Printer:
    def __init__(self, language: Language, name_text: Callable[[str], str]) -> None:
        self.language, self.name_text = language, name_text

    def text(self, expression: Expression, least_binding: int) -> str:
        if isinstance(expression, Apply):
            written, binding = self._apply(expression)
        else:
            written = self._leaf(expression)
            binding = 5 if written.startswith(("-", "−")) else 7 if " " in written else _ATOM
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
            case TableColumn():
                return f"{node.table}.{node.column}"
        raise TypeError(node)

    def _apply(self, node: Apply) -> tuple[str, int]:
        operation, (first, *others) = node.operation, node.arguments
        if operation in _INFIX:
            binding, sign = _INFIX[operation]
            later = binding if operation in ("+", "*", "and", "or") else binding + 1
            operands = [self.text(first, binding), *(self.text(other, later) for other in others)]
            return f" {sign[self.language]} ".join(operands), binding
        if operation in _PREFIX:
            binding, sign = _PREFIX[operation]
            return sign[self.language] + self.text(first, 7), binding
        if operation == "**":
            raised = _RAISED.get(others[0].value) if isinstance(others[0], Number) else None
            return self.text(first, _ATOM) + (raised or f"^{self.text(others[0], _ATOM)}"), _POWER
        if operation == tree.CONDITIONAL:
            parts = {"c": self.text(first, 1), "a": self.text(others[0], 1), "b": self.text(others[1], 0)}
            return _CONDITIONAL.format(**parts)[self.language], 0
        if operation == "abs":
            return f"|{self.text(first, 0)}|", _ATOM
        arguments = [self.text(argument, 1 if others else 0) for argument in node.arguments]
        if mechanic := all_mechanics().get(operation):
            arguments = [f"{name} = {argument}" for name, argument in zip(mechanic.takes, arguments, strict=True)]
        # Spanish takes the comma for its decimal mark.
        separator = "; " if self.language == "es" else ", "
        return f"{'√' if operation == 'sqrt' else operation}({separator.join(arguments)})", _ATOM
