"""The expression tree as MathML, with slots that the page fills with symbols or with numbers.

A slot is `{N:B}`: the N-th name of the step, in a place that binds as tightly as B (see `printing`), or with
`{N:s}` always its symbol. Browsers do not break a formula across lines, so a long one is cut into several.
"""

import re
from html import escape

from checker.language import printing, tree
from checker.language.printing import ATOM, INFIX, PREFIX
from checker.language.tree import Apply, Expression, Name, Number, TableColumn, Word
from checker.mechanics.registry import all_mechanics
from checker.sheets.wording import OPERATORS, Symbol, Wording

_BREAK = "</math><wbr><math>"
_WIDEST_UNBROKEN = 7  # in leaves
_SUM, _PRODUCT, _SIGN = INFIX["+"][0], INFIX["*"][0], PREFIX["negate"][0]


def formula_markup(expression: Expression, names: list[str], wording: Wording) -> str:
    return f"<math>{_Typesetter(names, wording).markup(expression, 0)}</math>"


def symbol_markup(symbol: Symbol) -> str:
    if not symbol.letters:
        return _token("mtext", symbol.words, ' class="named"')
    if symbol.words:
        return _indexed(symbol.letters, symbol.words)
    pieces = re.split(rf"({OPERATORS.pattern}|[()| ])", symbol.letters)
    marked = (_token("mtext", p.replace("-", "−")) if place % 2 else _indexed(p) for place, p in enumerate(pieces) if p)
    return _whole("".join(marked))


def _indexed(letters: str, words: str = "") -> str:
    base, _, index = letters.partition("_")
    index = ", ".join(filter(None, [index.replace("_", ","), words]))
    letter = base.rstrip("'*")
    marks = base[len(letter) :].replace("'", "′")
    head = _token("mi", letter, ' mathvariant="normal"' if letter == "Ø" else "")
    head = _whole(head + _token("mtext", marks)) if marks else head
    return f"<msub>{head}{_token('mtext', index)}</msub>" if index else head


def _token(tag: str, text: str, attributes: str = "") -> str:
    # Braces would be taken for a slot, and a token's outer spaces are trimmed.
    safe = escape(text).replace("{", "&#123;").replace(" ", "\N{NO-BREAK SPACE}")
    return f"<{tag}{attributes}>{safe}</{tag}>"


def _whole(markup: str) -> str:
    return f"<mrow>{markup.replace(_BREAK, '')}</mrow>"


def _width(node: Expression) -> int:
    if not isinstance(node, Apply):
        return _WIDEST_UNBROKEN if isinstance(node, TableColumn) else 1
    widths = [_width(argument) for argument in node.arguments]
    return max(widths) if node.operation == "/" else sum(widths)


def _fenced(markup: str, node: Expression, fences: str = "()") -> str:
    if _width(node) <= _WIDEST_UNBROKEN:
        # A fence that may stretch is set wide apart even where it does not.
        tall = "" if "<mfrac>" in markup else ' stretchy="false"'
        opening, closing = (f'<mo{tall} lspace="0" rspace="0">{fence}</mo>' for fence in fences)
        return _whole(opening + markup + closing)
    return _token("mtext", fences[0]) + markup + _token("mtext", fences[1])


class _Typesetter:
    def __init__(self, names: list[str], wording: Wording, symbols_only: bool = False) -> None:
        self.names, self.wording, self.language, self.symbols_only = names, wording, wording.language, symbols_only

    def markup(self, node: Expression, least_binding: int) -> str:
        if isinstance(node, Name):
            return f"{{{self.names.index(node.name)}:{'s' if self.symbols_only else least_binding}}}"
        if presence := self.wording.presence(node):
            markup, binding = _token("mtext", presence), _SUM
        else:
            markup, binding = self._apply(node) if isinstance(node, Apply) else self._leaf(node)
        return markup if binding >= least_binding else _fenced(markup, node)

    def _leaf(self, node: Expression) -> tuple[str, int]:
        match node:
            case Number():
                written = printing.literal_text(node, self.language)
                return _token("mn", written), _SIGN if " " in written else ATOM
            case Word():
                return _token("mtext", self.wording.word(node.text)), ATOM
            case TableColumn():
                return self._words(printing.column_title(node, self.wording.kind.tables)[self.language]), ATOM
        return _token("mtext", printing.formula_text(node, self.language)), ATOM

    @staticmethod
    def _words(words: str) -> str:
        return _token("mtext", words, ' class="words"')

    def _apply(self, node: Apply) -> tuple[str, int]:
        operation, (first, *others) = node.operation, node.arguments
        if operation == "/" and _width(node) <= _WIDEST_UNBROKEN:
            over, under = (_whole(self.markup(argument, 0)) for argument in node.arguments)
            return f"<mfrac>{over}{under}</mfrac>", _SIGN
        if operation in INFIX:
            binding, sign = INFIX[operation]
            later = binding if operation in ("+", "*", "and", "or") else binding + 1
            joint = _token("mo", sign[self.language], ' form="infix"') + _BREAK
            return joint.join([self.markup(first, binding), *(self.markup(other, later) for other in others)]), binding
        if operation in PREFIX:
            sign = PREFIX[operation][1]
            return _token("mtext", sign[self.language]) + self.markup(first, _PRODUCT), _SUM
        if operation == "**":
            exponent = others[0]
            raised = self.markup(exponent, 0)
            if isinstance(exponent, Apply) and exponent.operation == "/":
                raised = _token("mtext", "/").join(self.markup(part, ATOM) for part in exponent.arguments)
            return f"<msup>{_whole(self.markup(first, ATOM))}{_whole(raised)}</msup>", ATOM - 1
        if operation == tree.CONDITIONAL:
            _, *joints = printing.CONDITIONAL[self.language].replace("{c}", "{a}").replace("{b}", "{a}").split("{a}")
            parts = [self.markup(part, 1) for part in (others[0], first, others[1])]
            return "".join(p + _token("mtext", joint) + _BREAK for p, joint in zip(parts, joints, strict=True)), 0
        if operation == "abs":
            return _fenced(self.markup(first, 0), node, "||"), ATOM
        if operation == "sqrt" and _width(node) <= _WIDEST_UNBROKEN:
            return f"<msqrt>{_whole(self.markup(first, 0))}</msqrt>", ATOM - 1
        return self._call(node), ATOM

    def _call(self, node: Apply) -> str:
        inner = _Typesetter(self.names, self.wording, self.symbols_only or node.operation in tree.ACROSS_ROWS)
        arguments = [inner.markup(argument, 0) for argument in node.arguments]
        title = printing.function_title(node.operation)[self.language]
        head = _token("mtext", title)
        if mechanic := all_mechanics().get(node.operation):
            head = self._words(f"{title} ")
            labels = (_token("mtext", f"{name.replace('_', ' ')}: ", ' class="argument"') for name in mechanic.takes)
            arguments = [label + argument for label, argument in zip(labels, arguments, strict=True)]
        joint = _token("mtext", f"{printing.argument_separator(self.language)} ") + _BREAK
        if mechanic:
            return f"{head}{_BREAK}<mtext>(</mtext>{joint.join(arguments)}<mtext>)</mtext>"
        return head + _fenced(joint.join(arguments), node)
