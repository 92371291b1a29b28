"""Which nodes get a cell, and the formula of each. Only functions that Excel 2016 has, and no text that is a number."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from checker.engine.operations import WHOLE_NUMBER_DIGITS
from checker.reports.live.graph import EXACT_COMPARISONS, MARK_LENGTH, PROBES, STRICT, Node, mark
from checker.reports.live.inputs import Amount, Entry
from checker.reports.live.lowering import FAR

ROW = "§"  # stands for the formula's own row
STORED = ("answer", "snapshot")
ARRAYS = ("group", "whole_group", "group_max")
_OWN_CELL = ("cell", "amount", "position", *STORED, *ARRAYS)
_FREE = ("constant", "unknown", "unexplained")
# In nodes. The first keeps a formula far inside Excel's 8,192 characters and 64 levels.
_LARGEST_FORMULA = 48
_WORTH_SHARING = 4

_COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_OPERATORS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}
_TEMPLATES = {"floor": f"INT(ROUND({{}},{WHOLE_NUMBER_DIGITS}))", "ceil": f"(-INT(-ROUND({{}},{WHOLE_NUMBER_DIGITS})))"}


def number(value: float) -> str:
    text = repr(float(value)).removesuffix(".0").upper()
    return f"({text})" if value < 0 else text


def in_row(formula: str, row: int) -> str:
    """`row` is from 1."""
    return formula.replace(ROW, str(row))


def _referred(node: Node) -> Sequence[Node]:
    """The arguments that its formula must find in cells."""
    if node.operation in (*PROBES, *ARRAYS):
        return node.arguments
    if node.operation == "after":
        return node.arguments[:-1]
    if node.operation == "if" and not node.arguments[0].certain:
        return node.arguments[:1]
    return ()


def choose_cells(nodes: Sequence[Node]) -> list[Node]:
    """`nodes` is in order of calculation, and so is the answer."""
    uses = Counter(a for node in nodes if node.operation not in STORED for a in node.arguments)
    cells = {node for node in nodes if node.label or node.operation in _OWN_CELL}
    for node in nodes:
        cells.update(argument for argument in _referred(node) if argument.operation != "constant")
        if node.operation == "unexplained":
            cells.add(node.arguments[0])
    sizes: dict[Node, int] = {}

    def size_of(node: Node) -> int:
        return 1 + sum(1 if argument in cells else sizes[argument] for argument in node.arguments)

    for node in nodes:
        for argument in sorted(node.arguments, key=lambda a: -sizes[a]):
            if size_of(node) > _LARGEST_FORMULA and sizes[argument] > 1:
                cells.add(argument)
        sizes[node] = 1 if node.operation in _FREE else size_of(node) + 2 * (node.operation == "filled")
        if uses[node] > 1 and sizes[node] > 1 and sizes[node] * (uses[node] - 1) >= _WORTH_SHARING:
            cells.add(node)
    return [node for node in nodes if node in cells]


def factor_of(node: Node) -> float:
    return node.label.unit.factor if node.label else 1.0


class _Term(NamedTuple):
    text: str
    binding: int = _ATOM
    logical: bool = False  # TRUE or FALSE, which Excel does not hold equal to 1 or 0
    bare: bool = False  # it may be a mark, which MAX and comparisons would not trip over

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"

    def numeric(self) -> "_Term":
        return _Term(f"IF({self.text},1,0)") if self.logical else self

    def checked(self) -> "_Term":
        return _Term(f"{self.within(_SUM)}+0", _SUM) if self.bare else self.numeric()

    def condition(self) -> str:
        return self.text if self.logical else f"{self.checked().within(_SUM)}=1"


class Formulas:
    def __init__(self, columns: Mapping[object, int], top: int, bottom: int) -> None:
        """`top` and `bottom` are the rows, from 1, that enclose the table; inserted rows fall between them."""
        self.letters: dict[object, str] = {owner: xl_col_to_name(column) for owner, column in columns.items()}
        self.top, self.bottom = top, bottom
        self._causes: dict[Node, tuple[str, ...]] = {}

    def at(self, owner: object) -> str:
        return self.letters[owner] + ROW

    def all_rows(self, owner: object) -> str:
        return f"{self.letters[owner]}${self.top}:{self.letters[owner]}${self.bottom}"

    def of(self, node: Node) -> str:
        """Of a node that has a cell: a number in the cell's unit, or a mark."""
        if node.operation == "amount":
            return self._amount(node.detail)
        if node.operation == "whole_group":
            group, values = node.arguments
            same, column = f"({self.all_rows(group)}={self.at(group)})", self.all_rows(values)
            impossible = f'MATCH(1,{same}*(LEFT({column},1)="!"),0)'
            return f"IFERROR(INDEX({column},IFERROR({impossible},MATCH(1,{same}*ISTEXT({column}),0))),0)"
        return self._outcome(node, factor_of(node), own=True)

    def _amount(self, amount: Amount) -> str:
        cell, bounds, wrong = self.at(amount.entry), amount.bounds, f'"{mark(amount.wrong)}"'
        value = f"IF(ABS({cell})<{number(bounds.zero_below)},0,{cell})" if bounds.zero_below else cell
        limits = ((">=", bounds.low), (">", bounds.above), ("<=", bounds.high))
        tests = [f"{value}{comparison}{number(bound)}" for comparison, bound in limits if bound is not None]
        if bounds.usual:
            low, high = map(number, bounds.usual)
            tests.append(f"OR({value}=0,AND({value}>={low},{value}<={high}))")
        if bounds.decimals is not None:
            tests.append(f"ROUND({value},{bounds.decimals})={value}")
        if tests:
            value = f"IF(AND({','.join(tests)}),{value},{wrong})"
        return f'IF(ISNUMBER({cell}),{value},IF({self._filled(amount.entry)},{wrong},"{mark(amount.blank)}"))'

    def _filled(self, entry: Entry) -> str:
        return f'IFERROR(TRIM({self.at(entry)})<>"",TRUE)'

    def _outcome(self, node: Node, factor: float, own: bool = False) -> str:
        """Where nothing is computed from the value, a mark can be handed on as it is."""
        inline = own or node not in self.letters
        if node.operation == "unknown":
            return f'"{mark(node.detail)}"'
        if not inline and factor_of(node) == factor:
            return self.at(node)
        if inline and node.operation == "cell":
            return self._outcome(node.arguments[0], factor)
        if inline and node.operation == "if":
            condition, *branches = node.arguments
            if_true, if_false = (self._outcome(branch, factor) for branch in branches)
            if condition.certain:
                return f"IF({self._term(condition).condition()},{if_true},{if_false})"
            cell = self.at(condition)
            return f"IF({cell}=1,{if_true},IF({cell}=0,{if_false},{cell}))"
        term = self._inline(node) if inline else self._term(node)
        text = term.checked().text if factor == 1 else f"{term.numeric().within(_PRODUCT)}/{number(factor)}"
        if node.constant is not None:
            return number(node.constant / factor)
        if node.certain:
            return text
        causes = "&".join(self._inline_causes(node) if inline else self._cause_terms(node))
        if not causes:
            return f'IFERROR({text},"{mark(0)}")'
        start = f'IFERROR(FIND("!",{causes}),1)' if "&" in causes else "1"
        return f'IFERROR({text},MID({causes}&"{mark(0)}",{start},{MARK_LENGTH}))'

    def _cause_terms(self, node: Node) -> tuple[str, ...]:
        """Texts that are marks or empty, and together say why the node is unknown."""
        if node not in self._causes:
            terms = self._inline_causes(node)
            self._causes[node] = (f"T({self.at(node)})",) if terms and node in self.letters else terms
        return self._causes[node]

    def _inline_causes(self, node: Node) -> tuple[str, ...]:
        if node.certain or node.operation in ("unexplained", "snapshot", "group_max"):
            return ()
        if node.operation == "unknown":
            return (f'"{mark(node.detail)}"',) if node.detail else ()
        if node.operation in ("amount", "answer", "whole_group"):
            return (f"T({self.at(node)})",)
        if node.operation != "if":
            return _each_once(map(self._cause_terms, node.arguments))
        condition = node.arguments[0]
        if_true, if_false = ("&".join(self._cause_terms(branch)) or '""' for branch in node.arguments[1:])
        if if_true == if_false == '""':
            return self._cause_terms(condition)
        if condition.certain:
            return (f"IF({self._term(condition).condition()},{if_true},{if_false})",)
        cell = self.at(condition)
        return (f"IF({cell}=1,{if_true},IF({cell}=0,{if_false},T({cell})))",)

    def _term(self, node: Node) -> _Term:
        """The value in N and mm; where it is unknown, a mark or an error."""
        if node not in self.letters:
            return self._inline(node)
        if factor_of(node) == 1:
            return _Term(self.at(node), bare=not node.certain)
        return _Term(f"{self.at(node)}*{number(factor_of(node))}", _PRODUCT)

    def _inline(self, node: Node) -> _Term:
        operation, detail, arguments = node.operation, node.detail, node.arguments
        terms = [self._term(argument) for argument in arguments]
        if operation in STRICT:
            return _strict(node, terms)
        match operation:
            case "constant":
                return _Term(number(detail))
            case "unknown":
                return _Term("NA()")
            case "unexplained":
                return terms[0]
            case "if":
                if_true, if_false = (term.numeric().text for term in terms[1:])
                return _Term(f"IF({terms[0].condition()},{if_true},{if_false})", bare=terms[1].bare or terms[2].bare)
            case "after":
                needed = ",".join(map(self.at, arguments[:-1]))
                text = f"IF(COUNT({needed})={len(arguments) - 1},{terms[-1].numeric().text},NA())"
                return _Term(text, bare=terms[-1].bare)
            case "and" | "or":
                return _Term(f"{operation.upper()}({','.join(term.condition() for term in terms)})", logical=True)
            case "equals":
                return _Term(f"{self.at(arguments[0])}={number(detail / factor_of(arguments[0]))}", _COMPARISON, True)
            case "known":
                return _Term(f"ISNUMBER({self.at(arguments[0])})", logical=True)
            case "impossible":
                return _Term(f'LEFT({self.at(arguments[0])},1)="!"', _COMPARISON, True)
            case "filled":
                return _Term(self._filled(detail), logical=True)
            case "starts":
                text = f'IFERROR(EXACT(LEFT({self.at(detail[0])},{len(detail[1])}),"{detail[1]}"),FALSE)'
                return _Term(text, logical=True)
            case "position":
                # MATCH would take a typed * or ? for a wildcard.
                items = detail[1].address()
                return _Term(f"IFERROR(SUMPRODUCT(MAX(({items}={self.at(detail[0])})*(ROW({items})-1))),0)")
            case "rank":
                return _Term(f"SUMPRODUCT(--({detail.address()}<{terms[0].checked().within(_SUM)}))")
            case "index":
                return _Term(f"INDEX({detail.address()},{terms[0].checked().text})")
            case "group":
                same = "*".join(f"EXACT(TRIM({self.all_rows(entry)}),TRIM({self.at(entry)}))" for entry in detail)
                return _Term(f"MAX(IFERROR({same}*ROW({self.all_rows(detail[0])}),0))")
            case "group_max":
                group, values = map(self.all_rows, arguments[:2])
                tests = [f"({group}={self.at(arguments[0])})", f"ISNUMBER({values})"]
                for comparison, edge in zip((">=", "<="), terms[3:], strict=False):
                    tests.append(f"({self.all_rows(arguments[2])}{comparison}{edge.checked().within(_SUM)})")
                return _Term(f"MAX(IF({'*'.join(tests)},{values},{number(-FAR)}))")
        raise TypeError(operation)


def _each_once(groups: Iterable[tuple[str, ...]]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(term for group in groups for term in group))


def _strict(node: Node, terms: Sequence[_Term]) -> _Term:
    operation, first, last = node.operation, terms[0].numeric(), terms[-1].numeric()
    if binding := _OPERATORS.get(operation):
        return _Term(f"{first.within(binding)}{operation}{last.within(binding + 1)}", binding)
    if operation in EXACT_COMPARISONS:
        return _Term(f"{first.checked().within(_SUM)}{operation}{last.checked().within(_SUM)}", _COMPARISON, True)
    if operation == "negate":
        return _Term(f"(-{first.within(_ATOM)})")
    if operation == "not":
        return (
            _Term(f"NOT({terms[0].text})", logical=True)
            if terms[0].logical
            else _Term(f"1-{first.within(_PRODUCT)}", _SUM)
        )
    if operation == "**":
        exponent = node.arguments[1].constant
        if exponent is not None and not exponent.is_integer():
            # Spreadsheets take odd roots of negative numbers, which the engine does not.
            return _Term(f"SQRT({first.text})^{number(2 * exponent)}", _POWER)
        return _Term(f"{first.within(_ATOM)}^{last.within(_ATOM)}", _POWER)
    if operation in ("min", "max"):
        return _Term(f"{operation.upper()}({','.join(term.checked().text for term in terms)})")
    return _Term(_TEMPLATES.get(operation, operation.upper() + "({})").format(first.text))
