"""What a schedule lacks, as far as can be told without checking it."""

from checker.language.model import Field
from checker.language.tree import Given, walk
from checker.schedule.table import Block


def lacking_fields(block: Block) -> list[Field]:
    """Fields that no row gives, that have no default, and that the rules use without asking whether they are given."""
    kind = block.kind
    if kind is None:
        return []
    expressions = [expression for check in kind.checks.values() for expression in check.expressions()]
    needed = kind.needed_by(*expressions)
    formulas = [e for quantity in needed for e in quantity.expressions() if e is not quantity.given]
    optional = {
        node.field for expression in expressions + formulas for node in walk(expression) if isinstance(node, Given)
    }
    used = {quantity.name.partition(".")[0] for quantity in needed}
    return [
        field
        for name, field in kind.fields.items()
        if name in used and name not in optional and field.default is None
        if name not in block.columns or not block.columns[name].given.any()
    ]
