"""How a step reads, in the terminal and on the page alike."""

import math
import re
from dataclasses import dataclass

from checker.engine.display import Units
from checker.language import tree
from checker.language.model import Kind, Quantity, word_of
from checker.language.printing import literal_text
from checker.language.tree import Apply, Expression, Given, Name, Number, Word
from checker.sheets.branches import Branch
from checker.text import Language, Text

DATA = Text("Datos", "Inputs")
DERIVED = Text("Valores derivados", "Derived values")
SINCE = Text("porque", "since")
DEPENDS_ON = Text("depende de", "depends on")
REQUIRES = Text("requiere", "needs")
ASSUMED = Text("supuesto", "assumed")
BLANK = Text("sin dato", "not given")
ADVICE = Text("recomendación", "advice")
ONCE = Text(
    "Cada paso se muestra una vez por fila, en la primera verificación que lo usa.",
    "Each step is shown once for a row, under the first check that uses it.",
)
_GIVEN = Text("con dato", "given")

OPERATORS = re.compile(r"[-−+/·]")
_LONGEST_SYMBOL = 3  # a longer name is an identifier in English, and gives way to the title
_ATTRIBUTE_LETTERS = {
    "area": "A",
    "count": "n",
    "diameter": "Ø",
    "smallest": "Ømin",
    "layers": "n_c",
    "outer_area": "A_1",
    "outer_count": "n_1",
    "outer_width": "ΣØ_1",
    "spacing": "s",
    "per_length": "a",
    "legs": "n_r",
}


@dataclass(frozen=True)
class Symbol:
    """`letters`, as in `τ_0`; or `words` where there are none; or both, for one value of a reinforcement cell."""

    letters: str = ""
    words: str = ""

    def __str__(self) -> str:
        return f"{self.letters}[{self.words}]" if self.words else self.letters

    @property
    def as_operand(self) -> "Symbol":
        """A symbol such as `d-d_b` needs brackets within a formula."""
        return Symbol(f"({self.letters})") if OPERATORS.search(self.letters) else self


class Wording:
    def __init__(self, kind: Kind, units: Units, language: Language) -> None:
        self.kind, self.units, self.language = kind, units, language
        fields = [quantity.field for quantity in kind.quantities.values() if quantity.field]
        self._choices = {word: choice.title for field in fields for word, choice in field.choices.items()}

    def symbol(self, name: str) -> Symbol:
        quantity, own_name = self.kind.quantities[name], name.rpartition("/")[2]
        attribute = own_name.partition(".")[2] if quantity.field else ""
        if quantity.field and attribute:
            return Symbol(_ATTRIBUTE_LETTERS.get(attribute, attribute), quantity.field.title[self.language].lower())
        if quantity.symbol == own_name and len(own_name.partition("_")[0]) > _LONGEST_SYMBOL:
            return Symbol(words=quantity.title[self.language])
        return Symbol(quantity.symbol)

    def own_symbol(self, quantity: Quantity) -> Symbol | None:
        """What opens the quantity's own step, where its title does not say it already."""
        symbol = self.symbol(quantity.name)
        return symbol if symbol.letters and quantity.type == "number" else None

    def title(self, quantity: Quantity) -> str:
        return Text.join(" · ", filter(None, [quantity.part, quantity.title]))[self.language]

    def value(self, quantity: Quantity, number: float) -> str:
        if quantity.type == "word" and not quantity.field and not math.isnan(number):
            return self.word(word_of(number))
        return self.units.value_of(quantity, number)[self.language]

    def word(self, word: str) -> str:
        return self._choices.get(word, Text.same(word))[self.language]

    def presence(self, reason: Expression) -> str | None:
        """The words for a reason that only says whether a cell is filled."""
        match reason:
            case Given(field):
                return Text.join(": ", [self.kind.fields[field].title, _GIVEN])[self.language]
            case Apply("not", (Given(field),)):
                return Text.join(": ", [self.kind.fields[field].title, BLANK])[self.language]
        return None

    def assumption(self, branch: Branch) -> str:
        quantity = branch.quantity
        default = quantity.field.default_text if quantity.field and branch.defaulted else None
        # A default that is a plain number or word is the step's own result.
        plain = isinstance(quantity.default, Number | Word)
        said = [text for text in (None if plain else default, quantity.assumes) if text]
        return Text.join(": ", [ASSUMED, *said])[self.language] if said or branch.defaulted else ""

    def is_idle(self, branch: Branch) -> bool:
        """The step would only repeat another one's symbol and value."""
        if not isinstance(branch.formula, Name) or branch.breach or branch.quantity.show or self.assumption(branch):
            return False
        same = self.symbol(branch.formula.name) == self.symbol(branch.quantity.name)
        return same and all(map(self.presence, branch.reasons))

    def shown_formula(self, branch: Branch) -> Expression | None:
        """None where it would only repeat the symbol or the result."""
        formula, quantity = branch.formula, branch.quantity
        match formula:
            case Number():
                result = self.value(quantity, formula.value)
                return None if formula.amount == 0 or literal_text(formula, self.language) == result else formula
            case Name():
                return None if self.symbol(formula.name) == self.symbol(quantity.name) else formula
        return formula if isinstance(formula, Apply) else None


def takes_numbers(formula: Expression) -> bool:
    """Whether putting the numbers in says more than the formula and its result do."""
    return isinstance(formula, Apply) and formula.operation not in tree.ACROSS_ROWS and bool(tree.names_in(formula))
