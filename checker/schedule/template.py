"""The checker.yaml that `checker inspect` writes. As written it changes nothing: every empty value is automatic."""

import json
from collections.abc import Mapping, Sequence

from checker.schedule.settings import SETTINGS_FORMAT
from checker.schedule.table import Schedule
from checker.text import Language, Text

_COMMENTS = {
    "top": Text(
        "Ajustes para las planillas de esta carpeta. Lo que queda vacío se decide solo.",
        "Settings for the schedules in this folder. Whatever is left empty is settled automatically.",
    ),
    "code": Text("reglamento, o carpeta de reglas propias", "a shipped pack, or a folder of your own rules"),
    "kind": Text(
        "para tablas que no dicen su tipo: beam, column…", "for tables that do not name theirs: beam, column…"
    ),
    "decimal": Text("comma o point: cómo leer 1.250", "comma or point: how to read 1.250"),
    "units": Text("para encabezados sin unidad, como [cm, kN, kN·m]", "for headers with no unit, as [cm, kN, kN·m]"),
    "defaults": Text(
        "valores donde la planilla no los da, con su unidad", "values where the schedule gives none, with their unit"
    ),
    "sheets": Text('por hoja, su tipo o ignore, como "Hoja1": beam', 'by sheet, its kind or ignore, as "Sheet1": beam'),
    "columns": Text(
        'para corregir una columna escriba el campo (moment [kN·m]), solo la unidad ("[mm]") o ignore',
        'to correct a column write its field (moment [kN·m]), only its unit ("[mm]"), or ignore',
    ),
    "files": Text("archivos de esfuerzos, en lugar de --forces", "files of forces, in place of --forces"),
    "force units": Text("si la tabla no las da, como [tf, m]", "if the table states none, as [tf, m]"),
    "combinations": Text('las que cuentan, como ["U*"]; vacío: todas', 'those that count, as ["U*"]; empty: all'),
    "exclude": Text("las que no cuentan", "those that do not count"),
    "factored": Text("las mayoradas, si su nombre no lo dice", "the factored ones, if their names do not tell"),
    "service": Text("las de servicio, si su nombre no lo dice", "the service ones, if their names do not tell"),
    "levels": Text(
        'nivel de la planilla y pisos del modelo, como {"1º": Story1}',
        'schedule storey and model storeys, as {"1st": Story1}',
    ),
    "end_zone": Text(
        "largo de las zonas de apoyo sobre la luz, como 0.25", "length of the support zones over the span, as 0.25"
    ),
    "negligible": Text(
        "hasta cuánto se desprecia un esfuerzo que nada verifica, como [1 kN, 1 kN·m]",
        "up to what size a force that nothing checks is neglected, as [1 kN, 1 kN·m]",
    ),
}


def _quoted(text: str) -> str:
    return json.dumps("".join(c if c.isprintable() else " " for c in text), ensure_ascii=False)


def settings_text(
    schedule: Schedule,
    code: str | None,
    values: Mapping[str, str],
    lacking: Mapping[str, Text],
    forces: Sequence[str],
    language: Language,
) -> str:
    def line(key: str, value: str = "", comment: Text | None = None, indent: int = 0) -> str:
        said = (comment or _COMMENTS[key])[language]
        return f"{' ' * indent}{key}: {value}".ljust(34) + " # " + "".join(c if c.isprintable() else " " for c in said)

    def columns(role: str, indent: int) -> list[str]:
        found = {c.header: c.outcome for t in reversed(schedule.tables) if t.role == role for c in t.columns}
        return [
            line("columns", indent=indent),
            *(line(_quoted(h), "", outcome, indent + 2) for h, outcome in found.items()),
        ]

    lines = [
        f"# {_COMMENTS['top'][language]}",
        f"format: {SETTINGS_FORMAT}",
        line("code", _quoted(code) if code else ""),
    ]
    lines += [
        line("kind", _quoted(values["kind"]) if "kind" in values else ""),
        line("decimal"),
        line("units"),
        line("defaults"),
    ]
    lines += [f"  {name}: {_quoted(text)}" for name, text in values.items() if name != "kind"]
    lines += [line(name, "", title, 2) for name, title in lacking.items() if name not in values]
    lines += [line("sheets"), *columns("schedule", 0), "forces:"]
    lines += [line("files", f"[{', '.join(map(_quoted, forces))}]" if forces else "", indent=2)]
    lines += [line("units", "", _COMMENTS["force units"], 2)]
    keys = ("combinations", "exclude", "factored", "service", "levels", "end_zone", "negligible")
    return "\n".join([*lines, *(line(key, indent=2) for key in keys), *columns("forces", 2), ""])
