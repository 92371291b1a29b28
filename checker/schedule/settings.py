"""checker.yaml: what an office says once about its files."""

import re
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Annotated, Any, Literal

import pydantic
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict

from checker.errors import ScheduleError
from checker.schedule.headers import Header, remapped
from checker.schedule.numerals import Mark, parse_amount
from checker.schedule.sheet import column_letters
from checker.schedule.spelling import UnreadableError, fold
from checker.schedule.words import unit_in
from checker.text import Text
from checker.units import FORCE, LENGTH, MOMENT, Dimension, Unit, parse_unit
from checker.yamlfile import Mapping, read_yaml, validate

SETTINGS_NAME = "checker.yaml"
SETTINGS_FORMAT = "1"


def _a_unit(text: str) -> str:
    if unit_in(text) is None:
        raise ValueError(f"{text}: kN, tf, kN·m, m, cm…")
    return text


def _a_force(text: str) -> str:
    try:
        unit = parse_amount(text, ".")[1]
    except UnreadableError:
        unit = None
    if unit is None or unit.dimension not in (FORCE, MOMENT):
        raise ValueError(f"{text}: 5 kN, 2 kN·m…")
    return text


def _a_header(text: str | None) -> str | None:
    if text and (bracket := re.search(r"\[(.*)\]", text)):
        _a_unit(bracket[1])
    return text


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _files_alone(value: Any) -> Any:
    return {"files": value} if isinstance(value, str | list) else value


Patterns = Annotated[list[str], BeforeValidator(_as_list)]
Units = Annotated[list[Annotated[str, AfterValidator(_a_unit)]], BeforeValidator(_as_list)]
Columns = dict[str, Annotated[str | None, AfterValidator(_a_header)]]


class _Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    @pydantic.model_validator(mode="before")
    @classmethod
    def _empty_keys_are_absent(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        return {key: value for key, value in data.items() if value is not None or key not in cls.model_fields}


class ForceSettings(_Model):
    files: Patterns = []
    units: Units = []
    columns: Columns = {}
    combinations: Patterns = []
    exclude: Patterns = []
    factored: Patterns = []
    service: Patterns = []
    levels: dict[str, Patterns] = {}
    end_zone: Annotated[float, pydantic.Field(gt=0, lt=0.5)] | None = None
    negligible: Annotated[list[Annotated[str, AfterValidator(_a_force)]], BeforeValidator(_as_list)] = []


class FileSettings(_Model):
    code: str | None = None
    kind: str | None = None
    decimal: Literal["comma", "point"] | None = None
    units: Units = []
    defaults: dict[str, str | None] = {}
    sheets: dict[str, str | None] = {}
    columns: Columns = {}
    forces: Annotated[ForceSettings, BeforeValidator(_files_alone)] = ForceSettings()
    review: str | None = None


class _Document(FileSettings):
    format: Literal["1"]
    files: dict[str, FileSettings | None] = {}


@dataclass(frozen=True)
class Settings:
    """The settings that hold for one schedule."""

    path: Path | None = None
    values: FileSettings = field(default_factory=FileSettings)

    @property
    def mark(self) -> Mark | None:
        return {"comma": ",", "point": ".", None: None}[self.values.decimal]

    def beside(self, name: str) -> Path:
        return (self.path.parent if self.path else Path()) / name

    @property
    def forces_files(self) -> list[Path]:
        return [self.beside(name) for name in self.values.forces.files]

    @property
    def review_file(self) -> Path | None:
        return self.beside(self.values.review) if self.values.review else None

    def for_sheet(self, name: str) -> str:
        return next((said or "" for pattern, said in self.values.sheets.items() if name and like(name, [pattern])), "")


def like(name: str, patterns: list[str]) -> bool:
    """Whether the name is one of these, where `*` and `?` stand for any text and any letter."""
    return any(fnmatchcase(fold(name), fold(pattern).replace("[", "[[]")) for pattern in patterns)


def restate(headers: tuple[Header, ...], columns: Columns) -> tuple[Header, ...]:
    """The headers with a `columns` section applied. Its keys are headers as typed, or letters such as `$F`."""
    said = {fold(header): instruction for header, instruction in columns.items() if instruction}
    restated = []
    for header in headers:
        names = (f"${column_letters(header.column)}", header.shown, *header.texts[-1:])
        instruction = next((said[fold(name)] for name in names if fold(name) in said), None)
        restated.append(remapped(header, instruction) if instruction and not header.ignored else header)
    return tuple(restated)


def units_by_dimension(symbols: list[str], coherent: bool = False) -> dict[Dimension, Unit]:
    """In a program's `coherent` units a force and a length give the moment; people put kN·m beside sizes in cm."""
    units = {unit.dimension: unit for symbol in symbols if (unit := unit_in(symbol))}
    coherent = FORCE in units and LENGTH in units and (coherent or units[LENGTH].symbol == "m")
    if coherent and (moment := parse_unit(f"{units[FORCE].symbol}·{units[LENGTH].symbol}")):
        units.setdefault(MOMENT, moment)
    return units


def _overlaid(below: dict[str, Any], above: dict[str, Any]) -> dict[str, Any]:
    merged = dict(below)
    for key, value in above.items():
        if value is not None:
            merged[key] = _overlaid(below[key], value) if isinstance(below.get(key), dict) else value
    return merged


def _document(path: Path) -> _Document:
    raw: Mapping = read_yaml(path, ScheduleError)
    if raw.get("format") not in (None, SETTINGS_FORMAT):
        cause = Text(
            "esta versión del programa lee `format: {f}`; actualícela", "this version reads `format: {f}`; update it"
        )
        raise ScheduleError(raw.at("format").says(cause.format(f=SETTINGS_FORMAT)))
    return validate(_Document, raw, ScheduleError)


def load_settings(schedule: Path | None, chosen: Path | None = None) -> Settings:
    """`chosen`, else the checker.yaml beside the schedule, with the `files` entries that match the schedule's name."""
    beside = schedule.parent / SETTINGS_NAME if schedule else None
    path = chosen or (beside if beside and beside.is_file() else None)
    if path is None:
        return Settings()
    document = _document(path)
    merged = document.model_dump(exclude_unset=True, exclude={"format", "files"})
    for pattern, own in document.files.items():
        if own and schedule and like(schedule.name, [pattern]):
            merged = _overlaid(merged, own.model_dump(exclude_unset=True))
    return Settings(path, FileSettings.model_validate(merged))


def side_files(place: Path, chosen: Path | None = None) -> set[Path]:
    """The files of forces and reviews that the settings of a folder, or of a schedule's folder, name; resolved."""
    path = chosen or (place if place.is_dir() else place.parent) / SETTINGS_NAME
    if not path.is_file():
        return set()
    document = _document(path)
    every = [Settings(path, values) for values in (document, *document.files.values()) if values]
    return {file.resolve() for settings in every for file in (*settings.forces_files, settings.review_file) if file}
