"""What a column's header means for one kind of member."""

import re
from dataclasses import dataclass, replace
from functools import cache

from checker.language.model import ATTRIBUTES, Field, Kind
from checker.schedule.words import Words, indexed, key_of, listed, split_unit, vocabulary, words_of
from checker.units import FORCE, LENGTH, MOMENT, Unit

SECTION = "section"
DEPTH_SYMBOLS = ("d", "h")
_FORCE_DIMENSIONS = (FORCE, MOMENT, FORCE / LENGTH)


@dataclass(frozen=True)
class Header:
    """A column's header: its texts from the top row down, less the unit."""

    column: int
    texts: tuple[str, ...]
    unit: Unit | None
    shown: str  # as typed, for messages and for checker.yaml
    ignored: bool = False
    mapped: bool = False  # checker.yaml says what it is
    turned: bool = False  # and that its sign is the opposite of ours

    @property
    def key(self) -> str:
        return key_of(self.texts[-1]) if self.texts else ""

    @property
    def words(self) -> Words:
        return tuple(word for text in self.texts for word in words_of(text))


@dataclass(frozen=True)
class Meaning:
    """`fields` has several names where a cell holds several values, and none for a part of an unnamed field."""

    fields: tuple[str, ...]
    exact: bool = False  # the header is the field's own name or title
    zones: tuple[str, ...] = ()
    sign: str = ""
    loading: str = ""
    part: str = ""
    layer: int = 1
    extra: bool = False
    zone_words: tuple[str, ...] = ()

    @property
    def field(self) -> str:
        return self.fields[0] if self.fields else ""


class FieldWords:
    """Looks headers up among one kind's fields."""

    def __init__(self, kind: Kind) -> None:
        self.fields = kind.fields
        self.upright = not {"top_bars", "bottom_bars", "bars_x"} & set(kind.fields)
        # Each key's fields, the likeliest first, with whether the key is the field's own name.
        self.index: dict[str, list[tuple[str, bool]]] = {}
        fields = kind.fields.values()
        spellings = [(f.name, f.name, True) for f in fields]
        spellings += [(title, f.name, True) for f in fields for title in (f.title.es, f.title.en)]
        spellings += [(alias, f.name, False) for f in fields for alias in f.aliases]
        for name, aliases in vocabulary("fields").items():
            if name in kind.fields or (name == SECTION and "width" in kind.fields):
                spellings += [(alias, name, False) for alias in aliases]
        spellings += [(f.symbol, f.name, False) for f in fields if len(key_of(f.symbol)) > 1]
        for spelling, name, exact in spellings:
            for words in (words_of(spelling), sorted(words_of(spelling))):
                self.index.setdefault("".join(words), []).append((name, exact))

    def meaning(self, header: Header) -> Meaning | None:
        """From all the header's rows if that makes sense, else from its lower rows alone."""
        above: Words = ()
        for start, text in enumerate(header.texts):
            texts = header.texts[start:]
            words = tuple(word for text in texts for word in words_of(text))
            if meaning := self._pair(texts, header.unit) or self._of_words(words, header.unit):
                # "Section / Span" is the span, though "span" also names a zone.
                if meaning.field == SECTION and len(texts) > 1:
                    meaning = self._named(words_of(texts[-1]), header.unit) or meaning
                return self._under(above, meaning)
            above += words_of(text)
        return None

    def _under(self, above: Words, meaning: Meaning) -> Meaning | None:
        """A group's words that were not understood whole may still change what the column is."""
        field = self.fields.get(meaning.field)
        if field and field.force:
            if set(above) & set(listed("result_words")):
                return None
            loadings = [indexed("loadings")[word] for word in above if len(word) > 2 and word in indexed("loadings")]
            return replace(meaning, loading=meaning.loading or next(iter(loadings), ""))
        if meaning.part or is_reinforcement(field):
            # Neither the steel needed nor a footing's top mat is the steel that its checks count on.
            other_face = listed("fields", "top_bars") if "bars_x" in self.fields else ()
            return None if set(above) & {*listed("needed_steel_words"), *other_face} else meaning
        return meaning

    def _fits(self, name: str, unit: Unit | None) -> bool:
        field = self.fields.get(name)
        if unit is None:
            return True
        if field is None or field.type in ATTRIBUTES:
            return unit.dimension == LENGTH
        return field.type != "choice" and unit.dimension == field.unit.dimension

    def _named(self, words: Words, unit: Unit | None, steel_said: bool = False) -> Meaning | None:
        key = "".join(words)
        found = self.index.get(key) or self.index.get("".join(sorted(words))) or []
        if len(words) == 1 and not steel_said:
            found = [(name, exact) for name, exact in found if name not in vocabulary("only_with_steel_words")]
        fitting = [(name, exact) for name, exact in found if self._fits(name, unit)]
        if key in DEPTH_SYMBOLS and self._fits("depth", unit) and "depth" in self.fields:
            # The code and the values settle which depth it is, unless the pack gives the letter to another field.
            fitting = [(name, exact) for name, exact in fitting if name not in ("depth", "effective_depth")]
            fitting = fitting or [(key, False)]
        # A field's own name with a unit that does not fit is a slip to report, not another column.
        chosen = fitting or [
            (name, exact) for name, exact in found if exact and self.fields[name].type not in ATTRIBUTES
        ]
        return Meaning((chosen[0][0],), chosen[0][1]) if chosen else None

    def _pair(self, texts: tuple[str, ...], unit: Unit | None) -> Meaning | None:
        """`f'c/fy`, `Lx×Ly`."""
        sizes = tuple(indexed("pairs").get(key_of(" ".join(texts)), "").split("/"))
        if unit and unit.dimension == LENGTH and set(sizes) <= set(self.fields):
            return Meaning(sizes)
        if len(texts) != 1 or key_of(texts[0]) in self.index:
            return None
        names = re.split(r"/|×| [xX] |(?<=^[A-Za-z])[xX](?=[A-Za-z](?:[xX]|$))|(?<=^.{3})[xX](?=[A-Za-z]$)", texts[0])
        found = [self._named(words_of(name), unit) for name in names] if len(names) > 1 else []
        fields = tuple("depth" if m.field in DEPTH_SYMBOLS else m.field for m in found if m)
        return Meaning(fields) if fields and len(set(fields)) == len(names) and SECTION not in fields else None

    def _of_words(self, words: Words, unit: Unit | None) -> Meaning | None:
        if not words:
            return None
        if whole := self._named(words, unit):
            return replace(whole, loading=_loading_of(words)) if self._is_force(whole) and not whole.exact else whole
        if (part := vocabulary("part_headers").get(words[-1])) and self._fits(SECTION, unit):
            stirrups = self._named((part[0],), None)
            return stirrups and Meaning(stirrups.fields, part=part[1])
        words, zones, zone_words = self._without_zones(words)
        meaning = self._named(words, unit) or self._force(words, unit) or self._steel(words, unit)
        meaning = meaning or self._restated(_without(words, listed("group_words")), unit)
        if meaning and self._is_force(meaning) and not meaning.loading:
            meaning = replace(meaning, loading=_loading_of(words))
        return meaning and replace(meaning, exact=False, zones=zones, zone_words=zone_words)

    def _without_zones(self, words: Words) -> tuple[Words, tuple[str, ...], tuple[str, ...]]:
        index = indexed("zones") | (indexed("upright_zones") if self.upright else {})
        named = {index[word]: word for word in words if word in index}
        if len(named) > 1:
            named.pop("ends", None)  # "apoyo izquierdo"
        return _without(words, tuple(index)), tuple(named), tuple(named.values())

    def _is_force(self, meaning: Meaning) -> bool:
        return meaning.field in self.fields and self.fields[meaning.field].force is not None

    def _restated(self, words: Words, unit: Unit | None) -> Meaning | None:
        """A name alone, or a name and its symbol: `Ancho b`, `Momento M`."""
        if whole := self._named(words, unit):
            return whole
        for cut in range(1, len(words)):
            first, second = self._named(words[:cut], unit), self._named(words[cut:], unit)
            if first and second and (first.fields == second.fields or second.field in DEPTH_SYMBOLS):
                return first
        return None

    def _force(self, words: Words, unit: Unit | None) -> Meaning | None:
        signs, loadings = indexed("signs"), indexed("loadings")
        words = tuple(piece for word in words for piece in _unglued(word))
        sign = {signs[word] for word in words if word in signs}
        loading = {loadings[word] for word in words[1:] if word in loadings} or {_loading_of(words)}
        rest = _without(words[:1], tuple(k for k in loadings if len(k) > 2)) + _without(words[1:], tuple(loadings))
        meaning = self._restated(_without(rest, (*signs, *listed("group_words"))), unit)
        if len(sign) > 1:
            sign -= {"max", "min"}
        if not meaning or not self._is_force(meaning) or len(sign) > 1 or len(loading) > 1:
            return None
        return replace(meaning, sign=next(iter(sign), ""), loading=loading.pop())

    def _steel(self, words: Words, unit: Unit | None) -> Meaning | None:
        if unit and unit.dimension != LENGTH:
            return None
        parts, ordinals = indexed("parts"), vocabulary("ordinals")
        layer, extra = 1, bool(set(words) & set(listed("extras")))
        if set(words) & set(listed("layers")):
            numbers = [ordinals.get(word, word) for word in words if word.isdecimal() or word in ordinals]
            layer = int(numbers[0]) if numbers else 1
            words = _without(words, (*listed("layers"), *ordinals, "a", "da", "ra", "st", "nd", "rd"))
        said = {parts[word] for word in words if word in parts}
        if len(said) > 1:
            return None
        part = next(iter(said), "")
        named = tuple(word for word in _without(words, (*parts, *listed("extras"))) if not word.isdecimal())
        bare = _without(named, listed("steel_words"))
        keeping_long = _without(named, tuple(word for word in listed("steel_words") if word != "long"))
        candidates = [named, bare, keeping_long, _without(keeping_long, ("bottom", "inferior", "inf"))]
        if named and not bare:
            # Plain "Armadura" is the bars of a column, or the main bars of a slab.
            candidates += [("bars",)] + ([("bottom", "bars")] if "stirrups" not in self.fields else [])
        for rest in candidates:
            meaning = self._named(rest, None, steel_said=bare != named or bool(part))
            field = self.fields.get(meaning.field) if meaning else None
            if field and field.type in ATTRIBUTES:
                return Meaning((field.name,), part=part, layer=layer, extra=extra)
        return Meaning((), part=part, layer=layer, extra=extra) if part and not named else None


def _without(words: Words, unwanted: tuple[str, ...]) -> Words:
    return tuple(word for word in words if word not in unwanted)


@cache
def _glued() -> re.Pattern[str]:
    symbols, loadings = "|".join(listed("force_symbols")), "|".join(indexed("loadings"))
    return re.compile(f"({symbols})({loadings})?([xy])?(max|min|pos|neg)?")


def _unglued(word: str) -> Words:
    """`mu` as `m`, `u`; `vmax` as `v`, `max`."""
    match = _glued().fullmatch(word)
    return tuple(filter(None, match.groups())) if match else (word,)


def _loading_of(words: Words) -> str:
    loadings = indexed("loadings")
    pieces = [piece for word in words for piece in _unglued(word)]
    said = [loadings[piece] for at, piece in enumerate(pieces) if piece in loadings and (at or len(piece) > 2)]
    return said[0] if said else ""


def looks_like_force(header: Header) -> bool:
    words = set(header.words)
    capacity = any(word.startswith(("φ", "ø", "phi")) for word in words)
    if capacity or words & set(listed("result_words")):
        return False
    if header.unit and header.unit.dimension in _FORCE_DIMENSIONS:
        return True
    if header.unit and header.unit.dimension.force == 0:
        return False
    by_symbol = any(re.fullmatch(vocabulary("force_pattern"), word) for word in (header.key, *header.words[:1]))
    return by_symbol or bool(words & set(listed("force_words")))


def looks_like_design(header: Header) -> bool:
    """Whether the header speaks of reinforcement or concrete, under whatever code and kind."""
    fields = ("concrete", "stirrups", "bottom_bars", "top_bars")
    words = {*listed("steel_words"), *(key for name in fields for key in listed("fields", name))}
    return header.unit is None and bool(words.intersection(header.words))


def is_reinforcement(field: Field | None) -> bool:
    return field is not None and field.type in ATTRIBUTES


def remapped(header: Header, instruction: str) -> Header:
    """The header as checker.yaml restates it: `ignore`, another header, a unit in brackets, or both of those."""
    if key_of(instruction) in ("ignore", "ignorar"):
        return replace(header, ignored=True)
    name, unit = split_unit(instruction.removeprefix("-"))
    header = replace(header, turned=instruction.startswith("-"))
    return replace(header, texts=(name,) if name else header.texts, unit=unit or header.unit, mapped=bool(name))
