"""The functions that a rule may call by name."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from checker import mechanics
from checker.text import Text
from checker.units import Dimension, unit_named

Array = NDArray[np.float64]
Function = TypeVar("Function", bound=Callable[..., Array])


@dataclass(frozen=True)
class Mechanic:
    name: str
    function: Callable[..., Array]
    title: Text
    takes: Mapping[str, Dimension]
    gives: Dimension
    outside: Text
    closed_form: bool


_REGISTERED: dict[str, Mechanic] = {}
_NO_SOLUTION = Text("el método no tiene solución con estos datos", "the method has no solution for these inputs")


def mechanic(
    *, title: Text, takes: Mapping[str, str], gives: str, outside: Text = _NO_SOLUTION, closed_form: bool = False
) -> Callable[[Function], Function]:
    """Offer a function to the rules.

    It receives finite, equally long arrays in N, mm and radians, and returns NaN where its method does not hold,
    which makes the check INCOMPLETE with `outside` as the reason. Rows of a branch that a rule does not take
    reach it too, so it must neither raise nor loop on senseless values.

    `takes` and `gives` name units only to fix the dimensions. A `closed_form` function is a fixed sequence of
    arithmetic, comparisons, elementwise numpy functions and `np.where`, so the live workbook can write it out as
    cells. Any other function is called once per distinct input.
    """

    def register(function: Function) -> Function:
        if list(takes) != list(inspect.signature(function).parameters):
            raise TypeError(f"`takes` must list the parameters of {function.__name__} in order")
        dimensions = {name: unit_named(unit).dimension for name, unit in takes.items()}
        _REGISTERED[function.__name__] = Mechanic(
            function.__name__, function, title, dimensions, unit_named(gives).dimension, outside, closed_form
        )
        return function

    return register


@cache
def all_mechanics() -> Mapping[str, Mechanic]:
    for module in pkgutil.iter_modules(mechanics.__path__):
        importlib.import_module(f"{mechanics.__name__}.{module.name}")
    return _REGISTERED
