"""What a run is asked to do, apart from which schedules it reads and where it writes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from checker.text import Language


@dataclass(frozen=True)
class Request:
    code: str | None = None
    values: Mapping[str, str] = field(default_factory=dict)
    forces: tuple[Path, ...] = ()
    settings: Path | None = None
    language: Language = "en"
    all_cases: bool = False
    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    review: Path | None = None
