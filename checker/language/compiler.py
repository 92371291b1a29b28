"""A kind's merged entries to checked quantities, checks and examples."""

from collections.abc import Mapping as AnyMapping
from string import Formatter

from checker.errors import PackError
from checker.language.dimensions import Special, Type, Typer, require_fit
from checker.language.faults import CHECK, NAME, RuleError, at, unknown
from checker.language.fields import attribute_of, build_fields, require_plain_name, type_of_field
from checker.language.layers import Entries
from checker.language.model import ATTRIBUTES, Check, Field, Guard, Loading, Quantity, Table
from checker.language.parser import parse, read_unit
from checker.language.schema import CheckSpec, Guarded, QuantitySpec, text_of
from checker.language.tree import Apply, Cell, Expression, Given
from checker.text import Text
from checker.units import NO_UNIT, Unit
from checker.yamlfile import Mapping, validate


class KindCompiler:
    """Compiles a kind's own entries; its parts are added by `assembly`."""

    def __init__(self, entries: Entries, tables: AnyMapping[str, Table], forces: Loading) -> None:
        self.entries = entries
        self._field_specs = build_fields(entries, forces)
        self.fields = {name: field for name, (field, _) in self._field_specs.items()}
        self._slots = {f.slot(attribute): (f, attribute) for f in self.fields.values() for attribute in f.attributes}
        self._formulas = entries.sections["quantities"]
        self.typer = Typer(self._type_of_name, self.fields, tables)
        self.quantities: dict[str, Quantity] = {}
        self._types: dict[str, Type] = {}
        self._open: list[str] = []
        self._guarded: str | None = None
        for name, raw in self._formulas.items():
            with at(raw.location):
                require_plain_name(name)
                if name in self.fields:
                    raise RuleError("«{n}» ya es un campo", "'{n}' is already a field", n=name)
        for name in [*self._slots, *self._formulas]:
            self._type_of_name(name)
        raw_checks = entries.sections["checks"]
        self.checks = {self.entries.check_id(name): self._check(name, raw) for name, raw in raw_checks.items()}

    def condition(self, raw: Mapping, key: str) -> Expression:
        with at(raw.at(key)):
            expression = parse(raw[key])
            self.typer.require(expression, Special.TRUTH)
        return expression

    def _type_of_name(self, name: str) -> Type:
        # A guard may name the value that it guards; nothing else may lead back to it.
        if name in self._open and not (name == self._guarded == self._open[-1]):
            loop = " → ".join([*self._open[self._open.index(name) :], name])
            raise RuleError("definición circular: {c}", "circular definition: {c}", c=loop)
        if name not in self._types:
            if name in self.fields and name not in self._slots:
                options = ", ".join(map(self.fields[name].slot, self.fields[name].attributes))
                raise RuleError("«{n}» es una armadura; use {o}", "'{n}' is reinforcement; use {o}", n=name, o=options)
            if name not in self._slots and name not in self._formulas:
                raise unknown(NAME, name, [*self._slots, *self._formulas])
            self._open.append(name)
            self.quantities[name] = self._slot(*self._slots[name]) if name in self._slots else self._quantity(name)
            self._open.pop()
        return self._types[name]

    def _guards(self, name: str | None, raw: Mapping, spec: Guarded) -> tuple[Guard, ...]:
        guards = []
        for key, specs in (("valid", spec.valid), ("scope", spec.scope)):
            for index, guard in enumerate(specs):
                written = raw[key][index] if isinstance(raw[key], list) else raw[key]
                outer, self._guarded = self._guarded, name
                require = self.condition(written, "require")
                self._guarded = outer
                guards.append(Guard(require, guard.message.text, key == "valid", written.location))
        return tuple(guards)

    def _slot(self, field: Field, attribute: str) -> Quantity:
        name, raw = field.slot(attribute), self.entries.sections["fields"][field.name]
        unit, title, symbol, type_ = field.unit, field.title, field.symbol, type_of_field(field)
        default = field.default
        with at(raw.at("default")):
            if attribute:
                unit, detail = ATTRIBUTES[field.type][attribute]
                title, symbol, type_ = Text.join(": ", [title, detail]), name, unit.dimension
                default = default and attribute_of(default, attribute)
            if default:
                self.typer.require(default, type_)
        self._types[name] = type_
        return Quantity(
            name=name,
            title=title,
            symbol=symbol,
            unit=unit,
            type="word" if field.type == "choice" else "number",
            formula=Cell(field.name, attribute),
            location=raw.location,
            guards=self._guards(name, raw, self._field_specs[field.name][1]),
            field=field,
            given=Given(field.name) if default else None,
            default=default,
        )

    def _quantity(self, name: str) -> Quantity:
        raw = self._formulas[name]
        spec = validate(QuantitySpec, raw, PackError)
        with at(raw.at("formula")):
            formula = parse(spec.formula)
            type_ = self.typer.type_of(formula)
        is_number = type_ is not Special.TRUTH and not isinstance(type_, frozenset)
        unit = self._unit(raw, "formula", type_) if is_number or spec.unit else NO_UNIT
        self._types[name] = unit.dimension if is_number else type_
        return Quantity(
            name=name,
            title=spec.title.text,
            symbol=spec.symbol or name,
            unit=unit,
            type="number" if is_number else "truth" if type_ is Special.TRUTH else "word",
            formula=formula,
            location=raw.location,
            guards=self._guards(name, raw, spec),
            clause=spec.clause or "",
            assumes=text_of(spec.assumes),
            show=bool(spec.show),
        )

    def _unit(self, raw: Mapping, formula_key: str, type_: Type) -> Unit:
        with at(raw.at("unit")):
            unit = read_unit(raw.get("unit") or "")
        with at(raw.at(formula_key)):
            try:
                require_fit(type_, unit.dimension)
            except RuleError as fault:
                raise RuleError(
                    "no concuerda con `unit`: {w}", "does not agree with `unit`: {w}", w=fault.text
                ) from None
        return unit

    def _check(self, name: str, raw: Mapping) -> Check:
        spec = validate(CheckSpec, raw, PackError)
        with at(raw.at("require")):
            match parse(spec.require):
                case Apply("<=", (demand, limit)) | Apply(">=", (limit, demand)):
                    type_ = self.typer.common_number([demand, limit])
                case _:
                    raise RuleError("`require` debe ser «a <= b» o «a >= b»", "`require` must be 'a <= b' or 'a >= b'")
        ids = [self.entries.check_id(other) for other in self.entries.sections["checks"] if other != name]
        or_else = tuple(map(self.entries.check_id, spec.or_else))
        with at(raw.at("or_else")):
            for other in or_else:
                if other not in ids:
                    raise unknown(CHECK, other, ids)
        with at(raw.at("note")):
            places = self._places(spec.note.text) if spec.note else []
        return Check(
            key=self.entries.check_id(name),
            id=self.entries.check_id(name),
            clause=spec.clause,
            title=spec.title.text,
            evidence=spec.evidence,
            source=spec.source or "",
            advice=spec.severity == "advice",
            demand=demand,
            limit=limit,
            unit=self._unit(raw, "require", type_),
            location=raw.location,
            when=self.condition(raw, "when") if spec.when else None,
            not_applicable=text_of(spec.not_applicable),
            guards=self._guards(None, raw, spec),
            or_else=or_else,
            note=text_of(spec.note),
            note_values=tuple((place, place) for place in places),
        )

    def _places(self, note: Text) -> list[str]:
        try:
            pieces = [piece for words in (note.es, note.en) for piece in Formatter().parse(words)]
        except ValueError:
            raise RuleError("llaves sin cerrar en la nota", "unbalanced braces in the note") from None
        if any(style or conversion for _, _, style, conversion in pieces):
            raise RuleError("entre llaves va solo un nombre", "braces may hold only a name")
        places = list(dict.fromkeys(place for _, place, _, _ in pieces if place is not None))
        for place in places:
            self._type_of_name(place)
        return places
