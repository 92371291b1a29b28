"""A result line's demand and limit as text."""

from checker.engine.display import number_text
from checker.text import Text


def told_apart(demand: float, limit: float) -> tuple[Text, Text]:
    """With more digits than usual where a failure would otherwise read as `20 > 20`."""
    digits = next((n for n in range(4, 10) if number_text(demand, n) != number_text(limit, n)), 4)
    return number_text(demand, digits), number_text(limit, digits)
