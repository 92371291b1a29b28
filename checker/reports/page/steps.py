"""The working of one block as data: each branch of a formula once, and for each row only its values."""

from collections.abc import Callable, Mapping
from functools import partial
from html import escape

import numpy as np

from checker.engine.display import Units, number_text
from checker.engine.notes import typed
from checker.language.model import Kind, Quantity
from checker.language.tree import Cell, Expression, Name
from checker.reports.page.mathml import formula_markup, symbol_markup
from checker.reports.page.packing import Json, Pool, column
from checker.schedule.table import Block, Column, Rows
from checker.sheets import wording
from checker.sheets.branches import Branch
from checker.sheets.working import Trace, Working
from checker.text import Language


class Steps:
    def __init__(self, kind: Kind, units: Units, language: Language, pool: Pool) -> None:
        self.working, self.units, self.language, self.pool = Working(kind), units, language, pool
        self.wording = wording.Wording(self.working.kind, units, language)
        self.names = Pool()

    def tracks(self, trace: Trace) -> Mapping[int, Json]:
        """By quantity: the branch that each row takes, and its value."""
        packed = {}
        for name, track in trace.tracks.items():
            used, spell = track.branches >= 0, self._speller(self.working.kind.quantities[name])
            packed[self.names.number(name)] = [column(track.branches, used=used), column(track.values, spell, used)]
        return packed

    def cells(self, block: Block, rows: Rows) -> Mapping[str, Json]:
        """By field: where each row's cell is, and what was typed in it."""
        return {name: self._cells(cells.take(rows)) for name, cells in block.columns.items()}

    def described(self) -> Json:
        """To be asked for after the last trace."""
        branches = [self._branch(branch) for branch in self.working.branches]
        quantities = [self._quantity(self.working.kind.quantities[name]) for name in self.names.values]
        return {"branches": branches, "quantities": quantities}

    def _speller(self, quantity: Quantity) -> Callable[[float], str]:
        """The page adds a number's unit."""
        if quantity.type != "number":
            return partial(self.wording.value, quantity)
        factor = self.units.shown(quantity.unit).factor
        return lambda value: number_text(value / factor)[self.language]

    @staticmethod
    def _cells(cells: Column) -> Json:
        addressed = np.array([bool(place.column) for place in cells.places])[cells.place]
        texts = np.array([typed(cells, row) if given else "" for row, given in enumerate(cells.given.tolist())], object)
        # The page adds the row's number.
        places = [place.cell(0).removesuffix("0" if place.column else "") for place in cells.places]
        return [column(cells.place, places.__getitem__), column(np.where(addressed, cells.row, 0)), column(texts)]

    def _quantity(self, quantity: Quantity) -> Json:
        own = self.wording.own_symbol(quantity)
        return {
            "title": self.pool.number(quantity.title[self.language]),
            "part": quantity.part[self.language] if quantity.part else "",
            "clause": quantity.clause,
            "symbol": self.pool.number(symbol_markup(self.wording.symbol(quantity.name).as_operand)),
            "opens": own and self.pool.number(symbol_markup(own)),
            "unit": self.units.shown(quantity.unit).symbol if quantity.type == "number" else None,
        }

    def _branch(self, branch: Branch) -> Json:
        formula = self.wording.shown_formula(branch)
        described = {
            "needs": [self.names.number(name) for name in branch.needs],
            "cell": branch.formula.field if isinstance(branch.formula, Cell) else None,
            "idle": self.wording.is_idle(branch),
            "formula": formula and [self._markup(formula, branch), int(wording.takes_numbers(formula))],
            "reasons": [self._reason(reason, branch) for reason in branch.reasons],
            "undecided": branch.undecided,
            "assumed": self.wording.assumption(branch),
            "breach": branch.breach
            and [self._reason(branch.breach.require, branch), branch.breach.message[self.language]],
        }
        return {key: value for key, value in described.items() if value}

    def _reason(self, reason: Expression, branch: Branch) -> Json:
        if isinstance(reason, Name):
            return {"name": self.names.number(reason.name)}
        if presence := self.wording.presence(reason):
            return {"words": self.pool.number(escape(presence))}
        return {"formula": self._markup(reason, branch)}

    def _markup(self, expression: Expression, branch: Branch) -> int:
        return self.pool.number(formula_markup(expression, branch.needs, self.wording))
