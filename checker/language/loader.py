"""Finds a pack and loads it."""

import hashlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

from checker.errors import PackError
from checker.language.assembly import Part
from checker.language.compiler import KindCompiler
from checker.language.examples import build_examples
from checker.language.faults import RuleError, at
from checker.language.fields import build_table, value_in
from checker.language.layers import MANIFEST, Chain, Layer
from checker.language.model import BarSize, Kind, Loading, Pack
from checker.text import Text
from checker.units import unit_named

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the rules inside the package; a checkout has them beside it.
SHIPPED = _PACKAGE / "rules" if (_PACKAGE / "rules").is_dir() else _PACKAGE.parent / "rules"

_shipped_layer = cache(Layer)


def _shipped_folders() -> dict[str, Path]:
    return {manifest.parent.name: manifest.parent for manifest in sorted(SHIPPED.glob(f"*/{MANIFEST}"))}


def shipped_packs() -> list[str]:
    return [name for name, folder in _shipped_folders().items() if not _shipped_layer(folder).spec.abstract]


def load_pack(name_or_folder: str | Path) -> Pack:
    """A shipped pack by name, or a user's by folder. A user's is read again whenever its files have changed."""
    try:
        layers = _layers(_locate(str(name_or_folder), Path()), [])
    except RuleError as fault:
        raise PackError(fault.text) from None
    key = (layers[-1].folder, _digest(layers))
    if key not in _LOADED:
        _LOADED[key] = _build(layers, key[1])
    return _LOADED[key]


_LOADED: dict[tuple[Path, str], Pack] = {}


def _locate(name: str, beside: Path) -> Path:
    if shipped := _shipped_folders().get(name.strip().lower()):
        return shipped
    folder = (beside / name).resolve()
    if not (folder / MANIFEST).is_file():
        raise RuleError(
            "«{n}» no es un reglamento incluido ({s}) ni una carpeta con {m}",
            "'{n}' is neither a shipped pack ({s}) nor a folder with a {m}",
            n=name,
            s=", ".join(shipped_packs()),
            m=MANIFEST,
        )
    return folder


def _layers(folder: Path, extenders: list[Path]) -> list[Layer]:
    layer = _shipped_layer(folder) if folder.parent == SHIPPED else Layer(folder)
    if not layer.spec.extend:
        return [layer]
    with at(layer.manifest.at("extend")):
        parent = _locate(layer.spec.extend, folder)
        if parent in (folder, *extenders):
            raise RuleError("el reglamento se extiende a sí mismo", "the pack extends itself")
    return [*_layers(parent, [*extenders, folder]), layer]


@cache
def _layer_digest(layer: Layer) -> bytes:
    digest = hashlib.sha256()
    for path in [layer.folder / MANIFEST, *layer.paths]:
        try:
            content = path.read_bytes()
        except OSError as fault:
            raise PackError(Text.same(f"{path}: {fault.strerror}")) from None
        # Line endings are left out, so that a checkout on Windows has the same hash.
        digest.update(path.relative_to(layer.folder).as_posix().encode() + b"\0" + content.replace(b"\r\n", b"\n"))
    return digest.digest()


def _digest(layers: list[Layer]) -> str:
    return hashlib.sha256(b"".join(map(_layer_digest, layers))).hexdigest()


class _Compiled(Mapping[str, Kind]):
    """Kinds compiled on first use, so that a schedule of beams does not pay for tanks."""

    def __init__(self, names: Callable[[], list[str]], compile_kind: Callable[[str], Kind]) -> None:
        self._names, self._compile = cache(names), compile_kind

    def __getitem__(self, name: str) -> Kind:
        if name not in self:
            raise KeyError(name)
        return self._compile(name)

    def __contains__(self, name: object) -> bool:
        return name in self._names()

    def __iter__(self) -> Iterator[str]:
        return iter(self._names())

    def __len__(self) -> int:
        return len(self._names())


class _Kinds:
    def __init__(self, chain: Chain, forces: Loading) -> None:
        self.chain, self.forces = chain, forces
        self.tables = {name: build_table(name, raw) for name, raw in chain.tables().items()}
        self.compiled: dict[str, Kind] = {}
        self._open: list[str] = []

    def named(self, name: str) -> Kind:
        if name not in self.compiled:
            if name in self._open:
                raise RuleError("«{n}» es parte de sí mismo", "'{n}' is a part of itself", n=name)
            self._open.append(name)
            try:
                self.compiled[name] = self._compile(name)
            finally:
                self._open.pop()
        return self.compiled[name]

    def only_parts(self) -> list[str]:
        covered = self.chain.covered_kinds()
        for name in covered:
            self.named(name)
        return sorted(set(self.compiled) - set(covered))

    def _compile(self, name: str) -> Kind:
        entries = self.chain.entries(name)
        own = KindCompiler(entries, self.tables, self.forces)
        quantities, checks = dict(own.quantities), dict(own.checks)
        for part_name, raw in entries.sections["parts"].items():
            part = Part(part_name, raw, own, self.named)
            quantities |= {quantity.name: quantity for quantity in part.quantities()}
            checks |= {check.key: check for check in part.checks()}
        aliases, not_checked = tuple(entries.aliases), tuple(entries.not_checked)
        kind = Kind(name, entries.title, aliases, own.fields, quantities, checks, self.tables, (), not_checked)
        return replace(kind, examples=build_examples(entries, kind))


def _build(layers: list[Layer], sha256: str) -> Pack:
    top = layers[-1]
    forces = next((layer.spec.forces for layer in reversed(layers) if layer.spec.forces), None)
    if forces is None or top.spec.abstract:
        cause = Text(
            "un reglamento que se aplica indica `forces` y no es `abstract`",
            "a pack that is applied states `forces` and is not `abstract`",
        )
        raise PackError(top.manifest.location.says(cause))
    bar_sizes = {}
    for layer in layers:
        with at(layer.manifest.at("bar_sizes")):
            for size, (diameter, area) in layer.spec.bar_sizes.items():
                bar_sizes[size] = BarSize(value_in(diameter, unit_named("mm")), value_in(area, unit_named("mm2")))
    chain = Chain(layers)
    kinds = _Kinds(chain, forces)
    namings = {name: chain.naming(name) for name in chain.covered_kinds()}
    pack = Pack(
        name=top.folder.name,
        title=top.spec.title.text,
        folder=top.folder,
        lineage=tuple(layer.folder.name for layer in reversed(layers)),
        sha256=sha256,
        forces=forces,
        symbols={symbol: field for layer in layers for symbol, field in layer.spec.symbols.items()},
        bar_sizes=bar_sizes,
        kinds=_Compiled(chain.covered_kinds, kinds.named),
        kind_words={name: (name, title.es, title.en, *aliases) for name, (title, aliases) in namings.items()},
        parts=_Compiled(kinds.only_parts, kinds.named),
        tables=kinds.tables,
    )
    if top.folder.parent != SHIPPED:
        # The test suite compiles the shipped packs whole; a user's pack must show every fault now.
        kinds.only_parts()
    return pack
