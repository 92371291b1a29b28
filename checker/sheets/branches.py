"""What is left of a formula in one row: the branch that it takes, and the facts that choose it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from checker.language import tree
from checker.language.model import Guard, Quantity
from checker.language.tree import Apply, Cell, Expression, Given, Name, Word

Holds = Callable[[Expression], bool | None]  # None where the condition is unknown

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class Branch:
    """A reason is a comparison that holds, `given` or its negation, or a name whose value settles the matter."""

    quantity: Quantity
    formula: Expression | None  # None for a condition, and where the choice cannot be made
    reasons: tuple[Expression, ...]
    undecided: bool  # then the reasons are those that could not be evaluated
    defaulted: bool
    breach: Guard | None

    @cached_property
    def needs(self) -> list[str]:
        shown = [*self.reasons, self.formula, self.breach and self.breach.require]
        return list(dict.fromkeys(name for part in shown if part for name in tree.names_in(part)))

    @property
    def is_input(self) -> bool:
        return isinstance(self.formula, Cell)


def conditions_in(quantity: Quantity) -> list[Expression]:
    """All that `branch_of` may ask about."""
    found: list[Expression] = [quantity.formula] if quantity.type == "truth" else []
    found += [quantity.given] if quantity.given else []
    for expression in filter(None, (quantity.given, quantity.formula, quantity.default)):
        for node in tree.walk(expression):
            if isinstance(node, Apply) and node.operation in tree.LOGIC:
                found += node.arguments
            elif isinstance(node, Apply) and node.operation == tree.CONDITIONAL:
                found += node.arguments if quantity.type == "truth" else node.arguments[:1]
    return list(dict.fromkeys(found))


def branch_of(quantity: Quantity, holds: Holds, breach: Guard | None) -> Branch:
    defaulted = quantity.given is not None and holds(quantity.given) is False
    expression = quantity.default if defaulted and quantity.default else quantity.formula
    chooser = _Chooser(holds)
    formula = None
    if quantity.type == "truth":
        chooser.account_for(expression)
    else:
        formula = chooser.taken(expression)
    reasons = tuple(dict.fromkeys(chooser.open_questions or chooser.reasons))
    undecided = bool(chooser.open_questions)
    return Branch(quantity, None if undecided else formula, reasons, undecided, defaulted, breach)


class _Chooser:
    def __init__(self, holds: Holds) -> None:
        self.holds = holds
        self.reasons: list[Expression] = []
        self.open_questions: list[Expression] = []

    def taken(self, node: Expression) -> Expression:
        # Inside a function across rows, each row takes its own branch.
        if not isinstance(node, Apply) or node.operation in tree.ACROSS_ROWS:
            return node
        if node.operation != tree.CONDITIONAL:
            return Apply(node.operation, tuple(map(self.taken, node.arguments)))
        condition, if_true, if_false = node.arguments
        outcome = self.account_for(condition)
        return node if outcome is None else self.taken(if_true if outcome else if_false)

    def account_for(self, condition: Expression) -> bool | None:
        outcome = self.holds(condition)
        (self.open_questions if outcome is None else self.reasons).extend(self._facts(condition, outcome))
        return outcome

    def _facts(self, condition: Expression, outcome: bool | None) -> Iterator[Expression]:
        match condition:
            case Apply("not", (inner,)):
                yield from self._facts(inner, None if outcome is None else not outcome)
            case Apply("and" | "or" as operation, operands):
                alike = [operand for operand in operands if self.holds(operand) is outcome]
                one_settles_it = outcome is (operation == "or")
                for operand in alike[:1] if one_settles_it else alike:
                    yield from self._facts(operand, outcome)
            case Apply(tree.CONDITIONAL, (choice, if_true, if_false)):
                if (chosen := self.account_for(choice)) is not None:
                    yield from self._facts(if_true if chosen else if_false, outcome)
            case Apply("==" | "!=", (Name() as name, Word()) | (Word(), Name() as name)):
                yield name
            case Apply(operation, operands) if operation in _OPPOSITE:
                yield Apply(_OPPOSITE[operation] if outcome is False else operation, tuple(map(self.taken, operands)))
            case Given():
                yield condition if outcome else Apply("not", (condition,))
            case Name():
                yield condition
