"""How a mistake in a pack gets its file and line."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from checker.errors import PackError
from checker.text import Text
from checker.yamlfile import Location


class RuleError(Exception):
    """A mistake whose place the caller knows."""

    def __init__(self, es: str, en: str, **values: object) -> None:
        self.text = Text(es, en).format(**values)
        super().__init__(self.text.en)


@contextmanager
def at(location: Location) -> Iterator[None]:
    try:
        yield
    except RuleError as fault:
        raise PackError(location.says(fault.text)) from None
    except RecursionError:
        raise PackError(location.says(Text("la regla está demasiado anidada", "the rule nests too deeply"))) from None


def unknown(what: Text, name: str, known: Iterable[str]) -> RuleError:
    nearest = get_close_matches(name, list(known), n=1)
    hint = Text("; ¿quiso decir «{n}»?", "; did you mean '{n}'?").format(n=nearest[0]) if nearest else ""
    return RuleError(
        "no existe {what} «{name}»{hint}", "unknown {what} '{name}'{hint}", what=what, name=name, hint=hint
    )


NAME = Text("el nombre", "name")
FIELD = Text("el campo", "field")
CHECK = Text("la verificación", "check")
KIND = Text("el tipo o grupo", "kind or group")
