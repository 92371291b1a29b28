"""A formula's text to its tree, through a whitelist over Python's `ast`. Nothing is ever executed."""

import ast
import math
import re
from functools import cache, reduce

from checker.language import tree
from checker.language.faults import RuleError, unknown
from checker.language.tree import Apply, Expression, Given, Name, Number, TableColumn, Truth, Word
from checker.mechanics.registry import all_mechanics
from checker.text import Text
from checker.units import PURE, Unit, parse_unit

MAX_LENGTH = 2000
PI = Number(1.0, Unit("π", math.pi, PURE))

_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_TOKEN = re.compile(
    rf"""(?P<word>"[^"]*"|'[^']*')|[^\W\d]\w*|(?P<amount>{_NUMBER})"""
    r"(?:\s*(?!(?:if|else|and|or|not)\b|in\s*[(\[])(?P<unit>[%‰°]|[^\W\d_]\w*(?:[·/][^\W\d_]\w*)*))?"
)
_AMOUNT = re.compile(rf"\s*([-+]?{_NUMBER})\s*(.*)")
_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARE = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
CONSTANTS: dict[str, Expression] = {"pi": PI, "true": Truth(True), "false": Truth(False)}
_ARGUMENT_COUNTS = {
    **dict.fromkeys(("abs", "sqrt", "given", *tree.PURE_FUNCTIONS, *tree.ACROSS_ROWS), 1),
    **dict.fromkeys(tree.TABLE_FUNCTIONS, 2),
    "diagram_max": 3,
}


def read_unit(text: str) -> Unit:
    unit = parse_unit(text)
    if unit is None:
        raise RuleError("unidad desconocida «{u}»", "unknown unit '{u}'", u=text)
    return unit


def read_amount(text: str) -> Number:
    """A number with its unit, such as `-2.5 cm`."""
    match = _AMOUNT.fullmatch(text)
    if not match or not math.isfinite(float(match[1])):
        raise RuleError("«{t}» no es un número", "'{t}' is not a number", t=text)
    return Number(float(match[1]), read_unit(match[2]))


@cache
def parse(formula: str) -> Expression:
    if len(formula) > MAX_LENGTH:
        raise RuleError("la fórmula es demasiado larga; divídala", "the formula is too long; split it")
    literals: dict[str, Expression] = {}

    def set_aside(match: re.Match[str]) -> str:
        if not (match["word"] or match["amount"]):
            return match[0]
        key = f"__{len(literals)}"
        literals[key] = Word(match["word"][1:-1]) if match["word"] else read_amount(match[0])
        return f" {key} "

    source = " ".join(_TOKEN.sub(set_aside, formula).split())
    try:
        # `#` would start a comment, and silently drop the rest of the formula.
        if "#" in source or "__" in formula:
            raise SyntaxError
        body = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, MemoryError):
        raise RuleError("no se entiende la fórmula «{f}»", "cannot read the formula '{f}'", f=formula) from None
    return _Converter(formula, {**CONSTANTS, **literals}).convert(body)


class _Converter:
    def __init__(self, formula: str, literals: dict[str, Expression]) -> None:
        self.formula, self.literals = formula, literals

    def refusal(self) -> RuleError:
        return RuleError(
            "la fórmula «{f}» usa algo que el lenguaje no admite (una potencia se escribe **)",
            "the formula '{f}' uses something that the language does not allow (a power is written **)",
            f=self.formula,
        )

    def apply(self, operation: str, *nodes: ast.expr) -> Apply:
        return Apply(operation, tuple(self.convert(node) for node in nodes))

    def convert(self, node: ast.expr) -> Expression:
        match node:
            case ast.Name(id=name):
                return self.literals.get(name, Name(name))
            case ast.Attribute(value=ast.Name(id=name), attr=attribute):
                return Name(f"{name}.{attribute}")
            case ast.BinOp() if type(node.op) in _BINARY:
                return self.apply(_BINARY[type(node.op)], node.left, node.right)
            case ast.UnaryOp(op=ast.USub()):
                return self.apply("negate", node.operand)
            case ast.UnaryOp(op=ast.Not()):
                return self.apply("not", node.operand)
            case ast.BoolOp():
                return self.apply("and" if isinstance(node.op, ast.And) else "or", *node.values)
            case ast.IfExp():
                return self.apply(tree.CONDITIONAL, node.test, node.body, node.orelse)
            case ast.Compare():
                pairs = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
                return reduce(lambda a, b: Apply("and", (a, b)), (self.comparison(*pair) for pair in pairs))
            case ast.Call(func=ast.Name(id=name)):
                return self.call(name, node)
        raise self.refusal()

    def comparison(self, left: ast.expr, operator: ast.cmpop, right: ast.expr) -> Expression:
        if type(operator) in _COMPARE:
            return self.apply(_COMPARE[type(operator)], left, right)
        if isinstance(operator, ast.In | ast.NotIn) and isinstance(right, ast.Tuple | ast.List) and right.elts:
            among = Apply("or", tuple(self.apply("==", left, option) for option in right.elts))
            return among if isinstance(operator, ast.In) else Apply("not", (among,))
        raise self.refusal()

    def call(self, name: str, node: ast.Call) -> Expression:
        if name not in _ARGUMENT_COUNTS and name not in ("min", "max"):
            return self.mechanic(name, node)
        count = _ARGUMENT_COUNTS.get(name, max(len(node.args), 2))
        if node.keywords or len(node.args) != count:
            raise RuleError(
                "{f} lleva {n} argumento(s) sin nombre", "{f} takes {n} unnamed argument(s)", f=name, n=count
            )
        first, *others = (self.convert(argument) for argument in node.args)
        if name == "given":
            if not isinstance(first, Name):
                raise RuleError("given lleva el nombre de un campo", "given takes the name of a field")
            return Given(first.name)
        if name in tree.TABLE_FUNCTIONS:
            if not (isinstance(first, Name) and "." in first.name):
                raise RuleError("{f} empieza por tabla.columna", "{f} starts with table.column", f=name)
            first = TableColumn(*first.name.split("."))
        return Apply(name, (first, *others))

    def mechanic(self, name: str, node: ast.Call) -> Expression:
        mechanics = all_mechanics()
        if name not in mechanics:
            raise unknown(Text("la función", "function"), name, [*mechanics, *_ARGUMENT_COUNTS])
        parameters = list(mechanics[name].takes)
        arguments = {keyword.arg: keyword.value for keyword in node.keywords}
        if node.args or len(node.keywords) != len(parameters) or set(arguments) != set(parameters):
            raise RuleError(
                "{f} lleva estos argumentos, con su nombre: {p}",
                "{f} takes these arguments, by name: {p}",
                f=name,
                p=", ".join(parameters),
            )
        return self.apply(name, *(arguments[parameter] for parameter in parameters))
