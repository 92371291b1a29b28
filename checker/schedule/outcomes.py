"""Says how each column was taken, for `checker inspect`."""

from collections.abc import Mapping

from checker.language.model import Kind
from checker.schedule.body import Body
from checker.schedule.headers import SECTION, Header, Meaning, looks_like_force
from checker.schedule.mapping import Use
from checker.schedule.opening import OWN_PREFIX
from checker.schedule.remarks import LOADINGS
from checker.schedule.sheet import column_letters
from checker.schedule.spelling import as_text
from checker.schedule.table import ColumnReading
from checker.text import Text
from checker.units import Unit

NOT_READ = Text("no se lee", "not read")
IGNORED = Text("se ignora, como dice checker.yaml", "ignored, as checker.yaml says")
_UNREAD_FORCE = Text("NO SE LEE y parece un esfuerzo", "NOT READ, and looks like a force")
_WORDS = {
    "left": Text("izquierda", "left"),
    "middle": Text("centro", "middle"),
    "right": Text("derecha", "right"),
    "ends": Text("apoyos", "supports"),
    "count": Text("cantidad", "count"),
    "size": Text("diámetro", "diameter"),
    "spacing": Text("separación", "spacing"),
    "sets": Text("estribos superpuestos", "nested stirrups"),
    **LOADINGS,
}


def column_reading(body: Body, header: Header, outcome: Text, read: bool) -> ColumnReading:
    sample = next(filter(None, map(as_text, body.cells[:, header.column])), "")
    return ColumnReading(column_letters(header.column), header.shown, sample, outcome, read)


def _meaning_text(meaning: Meaning, kind: Kind, unit: Unit | None) -> Text:
    titles = [Text("Sección", "Section") if name == SECTION else kind.fields[name].title for name in meaning.fields]
    details = [
        *titles,
        *(_WORDS.get(word, word) for word in (*meaning.zones, meaning.sign, meaning.part, meaning.loading) if word),
    ]
    if meaning.layer > 1:
        details.append(Text("capa {n}", "layer {n}").format(n=meaning.layer))
    name = "/".join(meaning.fields) + (f" [{unit.symbol}]" if unit and unit.symbol else "")
    return Text.join("", [name, " (", Text.join(", ", details), ")"])


def describe_columns(
    body: Body, names: Mapping[str, Header], uses: list[Use], kind: Kind | None, units: Mapping[int, Unit | None]
) -> tuple[ColumnReading, ...]:
    outcomes = {header: (Text.same(role), True) for role, header in names.items()}
    for use in uses:
        header = use.header
        if use.meaning and kind:
            outcomes[header] = (_meaning_text(use.meaning, kind, units.get(header.column) or header.unit), True)
        elif header.ignored:
            outcomes[header] = (IGNORED, False)
        elif use.left_out:
            outcomes[header] = (Text.join(": ", [NOT_READ, use.left_out]), False)
        else:
            outcomes[header] = (_UNREAD_FORCE if kind and looks_like_force(header) else NOT_READ, False)
    headers = (header for header in body.table.headers if header.shown != OWN_PREFIX)
    return tuple(column_reading(body, header, *outcomes[header]) for header in headers)
