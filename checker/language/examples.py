"""The examples written beside a kind's rules."""

from collections.abc import Iterator

from checker.errors import PackError
from checker.language.faults import FIELD, NAME, RuleError, at, unknown
from checker.language.fields import value_in
from checker.language.layers import Entries
from checker.language.model import Example, Kind
from checker.language.schema import ExampleSpec
from checker.text import Text
from checker.units import NO_UNIT
from checker.yamlfile import Mapping, validate

OF_THE_CHECK = ("verdict", "demand", "limit", "utilisation")


def build_examples(entries: Entries, kind: Kind) -> tuple[Example, ...]:
    expectable = {*kind.quantities, *(check.id for check in kind.checks.values())}
    examples = []
    for name, check, raw in _written(entries):
        spec = validate(ExampleSpec, raw, PackError)
        if spec.kind not in (None, kind.name):
            continue
        samples = entries.sections["samples"]
        with at(raw.location):
            if spec.like and spec.like not in samples:
                raise unknown(Text("la muestra", "sample"), spec.like, samples)
            shared = {**(samples[spec.like] if spec.like else {}), **spec.given}
            rows = [{k: cell for k, cell in {**shared, **row}.items() if cell} for row in spec.rows or [{}]]
            for field in (field for row in rows for field in row):
                if field not in kind.fields and field != "case":
                    raise unknown(FIELD, field, kind.fields)
            for key in spec.expect:
                if key not in expectable and not (check and key in OF_THE_CHECK):
                    raise unknown(NAME, key, expectable)
            tolerance = value_in(spec.tolerance, NO_UNIT)
            if not 0 <= tolerance < 1:
                raise RuleError("escriba la tolerancia como «1 %»", "write the tolerance as '1 %'")
        examples.append(Example(name, spec.source, tuple(rows), spec.expect, tolerance, check, raw.location))
    return tuple(examples)


def _written(entries: Entries) -> Iterator[tuple[str, str | None, Mapping]]:
    for section in ("quantities", "checks"):
        for name, entry in entries.sections[section].items():
            written = entry.get("examples") or []
            check = entries.check_id(name) if section == "checks" else None
            for raw in written if isinstance(written, list) else [written]:
                yield check or name, check, raw
    for name, raw in entries.sections["examples"].items():
        yield name, None, raw
