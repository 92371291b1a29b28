"""Reads YAML so that every scalar stays text and every key remembers its line.

Plain YAML would turn clause `17.10` into 17.1 and the word `no` into false, and would keep only the last of two
equal keys. The pydantic models convert the text afterwards.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from checker.errors import CheckerError
from checker.text import Text

MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_ALIASES = 200
MAX_NODES = 500_000

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True, slots=True)
class Location:
    file: Path
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    def says(self, cause: Text) -> Text:
        return Text.join(": ", [str(self), cause])


class Mapping(dict[str, Any]):
    """A YAML mapping that knows where it, and each of its keys, was written."""

    def __init__(self, location: Location) -> None:
        super().__init__()
        self.location = location
        self.locations: dict[str, Location] = {}

    def at(self, key: str) -> Location:
        return self.locations.get(key, self.location)

    def overlaid(self, other: "Mapping") -> "Mapping":
        """These keys, with the other mapping's replacing them."""
        merged = Mapping(other.location)
        merged.update({**self, **other})
        merged.locations = {**self.locations, **other.locations}
        return merged


def read_yaml(path: Path, error: type[CheckerError]) -> Mapping:
    start = Location(path, 1)
    try:
        if path.stat().st_size > MAX_BYTES:
            raise error(start.says(Text("el archivo supera los 2 MB", "the file is larger than 2 MB")))
        data = path.read_bytes()
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        document = _Builder(path, error).build(text)
    except OSError as fault:
        cause = Text("no se puede leer ({why})", "cannot be read ({why})").format(why=fault.strerror)
        raise error(Text.join(": ", [str(path), cause])) from None
    except UnicodeDecodeError as fault:
        location = Location(path, fault.object[: fault.start].count(b"\n") + 1)
        raise error(location.says(Text("guarde el archivo como UTF-8", "save the file as UTF-8"))) from None
    except yaml.YAMLError as fault:
        mark = getattr(fault, "problem_mark", None)
        cause = Text("YAML mal escrito ({why})", "malformed YAML ({why})").format(why=getattr(fault, "problem", fault))
        raise error(Location(path, mark.line + 1 if mark else 1).says(cause)) from None
    if document is None:
        return Mapping(start)
    if not isinstance(document, Mapping):
        raise error(start.says(Text("se esperaban líneas «clave: valor»", "expected 'key: value' lines")))
    return document


class _Builder:
    """Builds from parser events, so that depth and aliases are refused before they cost anything."""

    def __init__(self, path: Path, error: type[CheckerError]) -> None:
        self.path, self.error = path, error
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = self.aliases = 0

    def build(self, text: str) -> Any:
        self.events = yaml.parse(text, Loader=_Loader)
        documents = [self.node(next(self.events), 0) for e in self.events if isinstance(e, yaml.DocumentStartEvent)]
        if len(documents) > 1:
            cause = Text("hay más de un documento (---)", "there is more than one document (---)")
            raise self.error(Location(self.path, 1).says(cause))
        return documents[0] if documents else None

    def locate(self, event: Any) -> Location:
        return Location(self.path, event.start_mark.line + 1)

    def refuse(self, event: Any, cause: Text) -> CheckerError:
        return self.error(self.locate(event).says(cause))

    def node(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if event.tag:
            raise self.refuse(event, Text("no se admiten etiquetas YAML (!)", "YAML tags (!) are not allowed"))
        if depth > MAX_DEPTH:
            raise self.refuse(event, Text("demasiados niveles anidados", "nested too deeply"))
        before = self.nodes
        self.nodes += 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.node(item, depth + 1))
        else:
            value = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before)
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(event, Text("alias desconocido *{a}", "unknown alias *{a}").format(a=event.anchor))
        value, size = self.anchors[event.anchor]
        self.aliases += 1
        self.nodes += size
        if self.aliases > MAX_ALIASES or self.nodes > MAX_NODES:
            raise self.refuse(event, Text("demasiados alias YAML", "too many YAML aliases"))
        return value

    def mapping(self, start: Any, depth: int) -> Mapping:
        mapping = Mapping(self.locate(start))
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(event, Text("una clave debe ser texto simple", "a key must be plain text"))
            if event.value in mapping:
                raise self.refuse(event, Text("clave repetida «{k}»", "duplicate key '{k}'").format(k=event.value))
            mapping.locations[event.value] = self.locate(event)
            mapping[event.value] = self.node(next(self.events), depth + 1)
        return mapping


_COMPLAINTS = {
    "extra_forbidden": Text("clave desconocida «{key}»", "unknown key '{key}'"),
    "missing": Text("falta la clave «{key}»", "the key '{key}' is missing"),
    "literal_error": Text("«{key}» debe ser {expected}", "'{key}' must be {expected}"),
    "list_type": Text("«{key}» debe ser una lista", "'{key}' must be a list"),
    "string_type": Text("«{key}» debe ser un texto", "'{key}' must be text"),
    "dict_type": Text("«{key}» debe contener pares «clave: valor»", "'{key}' must hold 'key: value' pairs"),
}
_COMPLAINTS["model_type"] = _COMPLAINTS["dict_type"]
_OTHER_COMPLAINT = Text("valor no válido en «{key}» ({detail})", "invalid value for '{key}' ({detail})")


def validate(model: type[Model], mapping: Mapping, error: type[CheckerError]) -> Model:
    """The mapping as a pydantic model, or an error with the file and line of the first fault."""
    try:
        return model.model_validate(mapping)
    except ValidationError as faults:
        # A misspelt key shows as both unknown and missing; the first is the one to mend.
        fault = min(faults.errors(), key=lambda f: f["type"] != "extra_forbidden")
    location, node = mapping.location, mapping
    for step in fault["loc"]:
        if isinstance(node, Mapping) and isinstance(step, str) and step in node:
            location, node = node.at(step), node[step]
        elif isinstance(node, list) and isinstance(step, int):
            node = node[step]
            location = getattr(node, "location", location)
    key = next((step for step in reversed(fault["loc"]) if isinstance(step, str)), "")
    complaint = _COMPLAINTS.get(fault["type"], _OTHER_COMPLAINT)
    expected = str(fault.get("ctx", {}).get("expected", "")).replace(" or ", ", ")
    raise error(location.says(complaint.format(key=key, expected=expected, detail=fault["msg"])))
