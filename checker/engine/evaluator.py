"""Evaluates a kind's expressions over all the rows of a block at once."""

from collections.abc import Iterable, Sequence
from functools import cache, cached_property

import numpy as np

from checker.engine import operations
from checker.engine.across import across_rows, number_groups
from checker.engine.values import (
    UNKNOWN,
    Assumed,
    Impossible,
    Mask,
    Missing,
    Numbers,
    OutOfScope,
    Unreadable,
    Value,
    assumption,
    merged,
    restricted,
    settled,
    truth,
)
from checker.language import tree
from checker.language.model import Field, Guard, Kind, Quantity, word_code
from checker.language.tree import Apply, Cell, Expression, Given, Name, Number, TableColumn, Truth, Word
from checker.mechanics.registry import all_mechanics
from checker.schedule.table import Block, Rows
from checker.text import Text

MEMBER_KEYS = ("level", "member")

_UNDEFINED = Text(
    "«{t}» no se puede calcular con estos datos (división por cero o raíz de un negativo)",
    "'{t}' cannot be computed from these inputs (a division by zero or the root of a negative number)",
)
_OFF_THE_TABLE = Text("fuera de la tabla «{t}»", "outside the table '{t}'")


class Evaluator:
    """Each quantity is computed once, and only if something asks for it."""

    def __init__(self, block: Block) -> None:
        assert block.kind is not None
        self.block, self.kind, self.count = block, block.kind, len(block)
        self.computed: dict[str, Value] = {}

    @cached_property
    def members(self) -> Rows:
        return number_groups(self.block.rows, MEMBER_KEYS)

    @cached_property
    def cases(self) -> Rows:
        return number_groups(self.block.rows, (*MEMBER_KEYS, "case"))

    def numbers(self, name: str) -> Numbers:
        """A quantity in every row, in N, mm and radians; NaN where it is unknown."""
        return np.broadcast_to(np.asarray(self.evaluate(Name(name)).numbers, np.float64), self.count)

    def evaluate(self, expression: Expression, subject: Text | None = None) -> Value:
        """`subject` is what a note names if the expression's own arithmetic has no answer."""
        with np.errstate(all="ignore"):
            return self._finite(self._value(expression, subject or self.kind.title), subject or self.kind.title)

    def guarded(self, value: Value, guards: Iterable[Guard], subject: Text) -> Value:
        for guard in guards:
            holds = self.evaluate(guard.require, subject)
            if guard.impossible:
                # A cell that is left blank cannot contradict another, so the report must say that it is blank.
                blanks = {assumed: rows for assumed, rows in holds.assumed.items() if assumed.optional}
                value = Value(value.numbers, value.causes, merged([value.assumed, blanks]))
                value = value.voided(_impossible(guard), holds.numbers == 0)
            else:
                numbers = np.where(np.isnan(holds.numbers), UNKNOWN, value.numbers) if holds.causes else value.numbers
                value = Value.derived(numbers, [value, holds]).voided(OutOfScope(guard.message), holds.numbers == 0)
        return value

    def _finite(self, value: Value, subject: Text) -> Value:
        infinite = np.isinf(value.numbers) if value.numbers.dtype == np.float64 else np.False_
        return value.voided(OutOfScope(_UNDEFINED.format(t=subject)), infinite) if infinite.any() else value

    def _quantity(self, name: str) -> Value:
        if name not in self.computed:
            quantity = self.kind.quantities[name]
            value = self._finite(self._unguarded(quantity), quantity.title)
            if quantity.assumes:
                value = value.assuming(assumption(quantity.assumes, "", False), np.True_)
            # Stored first, because a guard may name the value that it guards.
            self.computed[name] = value
            self.computed[name] = self.guarded(value, quantity.guards, quantity.title)
        return self.computed[name]

    def _unguarded(self, quantity: Quantity) -> Value:
        if quantity.given is None or quantity.default is None:
            return self._value(quantity.formula, quantity.title)
        asked = quantity.given
        given = self._given(asked) if isinstance(asked, Given) else self._value(asked, quantity.title)
        value = self._choose(given, quantity.formula, quantity.default, quantity.title)
        return _assuming_where_blank(value, given, _default_of(self.kind, quantity))

    def _given(self, node: Given) -> Value:
        column = self.block.columns.get(node.field)
        return Value(truth(column.given), {}, {}) if column else Value.plain(0)

    def _value(self, expression: Expression, subject: Text) -> Value:
        match expression:
            case Name():
                return self._quantity(expression.name)
            case Apply():
                return self._apply(expression, subject)
            case Number():
                return Value.plain(expression.value)
            case Word():
                return Value.plain(word_code(expression.text))
            case Truth():
                return Value.plain(expression.holds)
            case Given():
                given, field = self._given(expression), self.kind.fields.get(expression.field)
                return _assuming_where_blank(given, given, _left_out(field)) if field else given
            case Cell():
                return self._cell(expression)
        raise TypeError(expression)

    def _cell(self, cell: Cell) -> Value:
        column = self.block.columns.get(cell.field)
        if column is None:
            return Value(UNKNOWN, {Missing(cell.field): np.True_}, {})
        numbers = column.values[cell.attribute]
        if not np.isnan(numbers).any() and not column.problems:
            # What is the same in every row, as materials often are, is computed once.
            return Value(numbers[0] if len(numbers) and (numbers == numbers[0]).all() else numbers, {}, {})
        value = Value(numbers, {}, {})
        unreadable = column.problem >= 0
        value = value.voided(Missing(cell.field), np.isnan(value.numbers) & ~unreadable)
        return value.voided(Unreadable(cell.field), unreadable)

    def _apply(self, node: Apply, subject: Text) -> Value:
        operation = node.operation
        if operation == tree.CONDITIONAL:
            condition, if_true, if_false = node.arguments
            return self._choose(self._value(condition, subject), if_true, if_false, subject)
        if operation in ("and", "or"):
            return self._connect(0 if operation == "and" else 1, node.arguments, subject)
        if isinstance(source := node.arguments[0], TableColumn):
            table, key = self.kind.tables[source.table], self._value(node.arguments[1], subject)
            found = operations.read_table(operation, table, source.column, key.numbers)
            return _partial(found, [key], _OFF_THE_TABLE, table.title)
        arguments = [self._value(argument, subject) for argument in node.arguments]
        numbers = [argument.numbers for argument in arguments]
        if operation in operations.TOTAL:
            return Value.derived(operations.TOTAL[operation](*numbers), arguments)
        if operation in operations.PARTIAL:
            return _partial(operations.PARTIAL[operation](*numbers), arguments, _UNDEFINED, subject)
        if operation in operations.COMPARISONS:
            holds = truth(operations.COMPARISONS[operation](*numbers))
            unknown = _unknown(arguments)
            return Value.derived(np.where(unknown, UNKNOWN, holds) if unknown.any() else holds, arguments)
        if operation in tree.ACROSS_ROWS:
            return across_rows(operation, arguments, self.members if operation.startswith("member") else self.cases)
        mechanic = all_mechanics()[operation]
        answers = operations.call_mechanic(mechanic, numbers, ~_unknown(arguments), self.count)
        return _partial(answers, arguments, Text.join(": ", ["{t}", mechanic.outside]), mechanic.title)

    def _choose(self, condition: Value, if_true: Expression, if_false: Expression, subject: Text) -> Value:
        numbers: Numbers = UNKNOWN
        sources = [condition]
        for branch, taken in ((if_true, condition.numbers == 1), (if_false, condition.numbers == 0)):
            taken = settled(taken)
            if taken.any():
                value = self._value(branch, subject)
                # Where the condition is known throughout, the other branch fills the other rows.
                fills_all = taken.all() or (len(sources) == 1 and not condition.causes)
                numbers = value.numbers if fills_all else np.where(taken, value.numbers, numbers)
                sources.append(value.within(taken))
        return Value.derived(numbers, sources)

    def _connect(self, deciding: int, operands: Sequence[Expression], subject: Text) -> Value:
        """One deciding operand settles `and` or `or`, even beside an unknown one."""
        undecided: Mask = np.True_
        sources = []
        for operand in operands:
            value = self._value(operand, subject)
            sources.append(value.within(undecided))
            undecided = settled(undecided & (value.numbers != deciding))
            if not undecided.any():
                break
        unknown = undecided & _unknown(sources)
        numbers = truth(~undecided if deciding else undecided)
        numbers = np.where(unknown, UNKNOWN, numbers) if unknown.any() else numbers
        together = Value.derived(numbers, sources)
        return Value(numbers, restricted(together.causes, unknown), together.assumed)


def _unknown(values: Iterable[Value]) -> Mask:
    rows: Mask = np.False_
    for value in values:
        if value.causes:
            rows = rows | np.isnan(value.numbers)
    return rows


def _partial(numbers: Numbers, arguments: Sequence[Value], reason: Text, subject: Text) -> Value:
    unknown = _unknown(arguments)
    value = Value.derived(np.where(unknown, UNKNOWN, numbers) if unknown.any() else numbers, arguments)
    unanswered = ~(np.isfinite(numbers) | unknown)
    return value.voided(OutOfScope(reason.format(t=subject)), unanswered) if unanswered.any() else value


def _assuming_where_blank(value: Value, given: Value, assumed: Assumed) -> Value:
    blank = given.numbers == 0
    return value.assuming(assumed, settled(blank)) if blank.any() else value


@cache
def _left_out(field: Field) -> Assumed:
    return assumption(field.title, field.name, True)


@cache
def _impossible(guard: Guard) -> Impossible:
    return Impossible(guard.message, guard.require)


@cache
def _default_of(kind: Kind, quantity: Quantity) -> Assumed:
    field = quantity.field
    assert field is not None and field.default_text is not None
    # In a part, the blank cell is the assembly's, which may go by another name.
    blank = kind.fields.get(quantity.given.field, field) if isinstance(quantity.given, Given) else field
    return assumption(Text.join(": ", [blank.title, field.default_text]), blank.name, False)
