"""A pack's files, and the merging of what `extend`, `include` and `borrow` bring to a kind."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from checker.errors import PackError
from checker.language.faults import FIELD, KIND, NAME, RuleError, at, unknown
from checker.language.schema import FORMAT, PackSpec, RuleFileSpec
from checker.text import Text
from checker.yamlfile import Location, Mapping, read_yaml, validate

MANIFEST = "pack.yaml"
SECTIONS = ("fields", "quantities", "checks", "parts", "samples", "examples")


class RuleFile:
    def __init__(self, path: Path) -> None:
        self.raw = read_yaml(path, PackError)
        self.spec = validate(RuleFileSpec, self.raw, PackError)
        self.owner = self.spec.kind or self.spec.group
        if (self.spec.kind and self.spec.group) or (not self.owner and set(self.raw) - {"tables"}):
            cause = Text("el archivo debe indicar `kind` o `group`", "the file must state either `kind` or `group`")
            raise PackError(self.raw.location.says(cause))


class Layer:
    """One folder of the chain of packs."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.manifest = read_yaml(folder / MANIFEST, PackError)
        if self.manifest.get("format", str(FORMAT)) != str(FORMAT):
            cause = Text(
                "esta versión del programa lee reglas de formato {n}; actualícelo",
                "this version of the program reads rules of format {n}; update it",
            )
            raise PackError(self.manifest.at("format").says(cause.format(n=FORMAT)))
        self.spec = validate(PackSpec, self.manifest, PackError)
        found = (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
        self.paths = sorted(
            (path for path in found if path != folder / MANIFEST and not path.name.startswith(".")), key=Path.as_posix
        )

    @cached_property
    def files(self) -> list[RuleFile]:
        return [RuleFile(path) for path in self.paths]

    def files_of(self, owner: str) -> list[RuleFile]:
        return [file for file in self.files if file.owner == owner]


@dataclass
class Entries:
    """All that a kind or group holds once everything is merged, still as YAML."""

    name: str
    title: Text
    aliases: list[str] = field(default_factory=list)
    not_checked: list[Text] = field(default_factory=list)
    sections: dict[str, dict[str, Mapping]] = field(default_factory=lambda: {name: {} for name in SECTIONS})
    origins: dict[str, str] = field(default_factory=dict)  # the kind or group that declared each field
    borrowed: set[str] = field(default_factory=set)

    def check_id(self, name: str) -> str:
        return name if "." in name else f"{self.name}.{name}"


def merge_section(merged: dict[str, Mapping], files: list[RuleFile], section: str) -> None:
    """Lay one pack's entries over those that it inherits."""
    seen: dict[str, Location] = {}
    for file in files:
        written = file.raw.get(section, {})
        for name, entry in written.items():
            location = written.at(name)
            with at(location):
                if name in seen:
                    raise RuleError("«{n}» ya está en {at}", "'{n}' is already defined at {at}", n=name, at=seen[name])
                cites_anew = section == "checks" and name in merged and {"clause", "require"} & set(entry)
                if cites_anew and "evidence" not in entry:
                    raise RuleError(
                        "al cambiar `clause` o `require` hay que indicar `evidence`",
                        "a change of `clause` or `require` must state `evidence` again",
                    )
            seen[name] = location
            merged[name] = merged.get(name, Mapping(location)).overlaid(entry)
            merged[name].location = location


class Chain:
    """A pack and those that it extends, the most basic first."""

    def __init__(self, layers: list[Layer]) -> None:
        self.layers = layers
        self.files = [file for layer in layers for file in layer.files]
        self.owners = {file.owner for file in self.files if file.owner}
        self._merged: dict[str, Entries] = {}
        self._merging: list[str] = []

    def covered_kinds(self) -> list[str]:
        files = (file for layer in self.layers if not layer.spec.abstract for file in layer.files)
        return list(dict.fromkeys(file.spec.kind for file in files if file.spec.kind))

    def tables(self) -> dict[str, Mapping]:
        tables: dict[str, Mapping] = {}
        for layer in self.layers:
            merge_section(tables, layer.files, "tables")
        return tables

    def naming(self, owner: str) -> tuple[Text, list[str]]:
        specs = [file.spec for file in self.files if file.owner == owner]
        title = next((spec.title.text for spec in reversed(specs) if spec.title), Text.same(owner))
        return title, [alias for spec in specs for alias in spec.aliases]

    def entries(self, name: str) -> Entries:
        if name not in self._merged:
            if name not in self.owners:
                raise unknown(KIND, name, self.owners)
            if name in self._merging:
                raise RuleError("«{n}» toma campos de sí mismo", "'{n}' borrows from itself", n=name)
            self._merging.append(name)
            try:
                entries = Entries(name, *self.naming(name))
                for owner in self._with_groups(name, []):
                    for layer in self.layers:
                        self._add(entries, owner, layer.files_of(owner))
            finally:
                self._merging.pop()
            self._merged[name] = entries
        return self._merged[name]

    def _with_groups(self, owner: str, path: list[str]) -> list[str]:
        """The groups that it includes, each once and before whatever includes it; then itself."""
        files = [file for file in self.files if file.owner == owner]
        removed = {name for file in files for name in file.spec.remove}
        ordered: list[str] = []
        for file in files:
            for group in file.spec.include:
                with at(file.raw.at("include")):
                    if group not in self.owners:
                        raise unknown(KIND, group, self.owners)
                    if group == owner or group in path:
                        raise RuleError("«{n}» se incluye a sí mismo", "'{n}' includes itself", n=group)
                if group not in removed:
                    ordered += self._with_groups(group, [*path, owner])
        return list(dict.fromkeys([*ordered, owner]))

    def _add(self, entries: Entries, owner: str, files: list[RuleFile]) -> None:
        for file in files:
            with at(file.raw.at("borrow")):
                self._borrow(entries, file)
        for file in files:
            entries.not_checked += [spec.text for spec in file.spec.not_checked]
            for name in file.spec.remove:
                holders = [section for section in entries.sections.values() if name in section]
                if not holders and name not in self.owners:
                    with at(file.raw.at("remove")):
                        raise unknown(NAME, name, (n for section in entries.sections.values() for n in section))
                for section in holders:
                    del section[name]
                entries.origins.pop(name, None)
                entries.borrowed.discard(name)
        for section_name, section in entries.sections.items():
            merge_section(section, files, section_name)
        for name in entries.sections["fields"]:
            entries.origins.setdefault(name, owner)

    def _borrow(self, entries: Entries, file: RuleFile) -> None:
        own = entries.sections["fields"]
        for borrow in file.spec.borrow:
            lender = self.entries(borrow.source)
            fields = lender.sections["fields"]
            # `except` may name a field that only another pack gives the lender.
            for name in borrow.only:
                if name not in fields:
                    raise unknown(FIELD, name, fields)
            for name in borrow.only or fields:
                if name not in borrow.excluded and name not in own:
                    # Guards stay with the lender, whose quantities they may name.
                    own[name] = fields[name].overlaid(Mapping(fields[name].location))
                    own[name].pop("valid", None)
                    own[name].pop("scope", None)
                    entries.origins[name] = lender.origins[name]
                    entries.borrowed.add(name)
