"""From folders, patterns and file names to the schedules that they hold."""

import glob
import os
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path

from checker.errors import CheckerError
from checker.schedule.opening import own_output_role
from checker.schedule.settings import side_files
from checker.text import Text

_ENDINGS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".csv", ".tsv")


@dataclass(frozen=True)
class Found:
    schedules: dict[str, Path]  # by label: the path from the folder that holds them all
    passed_over: list[Path]  # this program's outputs, and files that the settings name


def is_one_file(arguments: Sequence[str]) -> bool:
    return len(arguments) == 1 and not Path(arguments[0]).is_dir() and not _is_pattern(arguments[0])


def _is_pattern(argument: str) -> bool:
    return glob.has_magic(argument) and not os.path.lexists(argument)


def _is_lock(path: Path) -> bool:
    """Excel's and LibreOffice's lock files, and whatever is hidden."""
    return path.name.startswith(("~$", "."))


def _walk(folder: Path) -> Iterable[Path]:
    # A folder that cannot be listed is handed on as if it were a schedule, so that it is reported.
    unlisted: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unlisted.append):
        folders[:] = [name for name in folders if not name.startswith(".")]
        yield from (Path(parent, name) for name in names if Path(name).suffix.lower() in _ENDINGS)
    yield from (Path(fault.filename) for fault in unlisted)


def _expand(argument: str) -> list[Path]:
    """A Windows shell leaves patterns to the program."""
    if _is_pattern(argument):
        matched = map(Path, glob.glob(argument, recursive=True))  # noqa: PTH207 - Path.glob refuses absolute patterns
        named = [path for path in matched if path.is_dir() or path.suffix.lower() in _ENDINGS]
    else:
        named = [Path(argument)]
    paths = [file for path in named for file in (_walk(path) if path.is_dir() else [path])]
    if not paths:
        raise CheckerError(Text("{a}: no hay planillas", "{a}: holds no schedules").format(a=argument))
    return paths


def find_schedules(arguments: Sequence[str], side_inputs: Iterable[Path]) -> Found:
    paths = {path.resolve(): path for argument in arguments for path in _expand(argument) if not _is_lock(path)}
    aside = {path.resolve() for path in (*side_inputs, *(side for path in paths for side in side_files(path)))}
    kept = sorted((p for p in paths if p not in aside and not own_output_role(p)), key=Path.as_posix)
    if not kept:
        cause = Text("{a}: solo hay informes de este programa", "{a}: holds only this program's own outputs")
        raise CheckerError(cause.format(a=", ".join(arguments)))
    # Compared by parts, as os.path.commonpath refuses paths on two drives.
    levels = zip(*(path.parent.parts for path in kept), strict=False)
    shared = len(list(takewhile(lambda names: len(set(names)) == 1, levels)))
    labels = {"/".join(part.strip("\\/:") for part in path.parts[shared:]): paths[path] for path in kept}
    return Found(labels, sorted(paths[path] for path in paths.keys() - set(kept)))


def report_stems(labels: Iterable[str]) -> dict[str, str]:
    """`a/vigas.xlsx` gives `a/vigas.report`; it keeps its ending where there is an `a/vigas.csv` too."""
    stems = {label: label.removesuffix(Path(label).suffix) for label in labels}
    counts = Counter(stem.lower() for stem in stems.values())
    return {label: f"{stem if counts[stem.lower()] == 1 else label}.report" for label, stem in stems.items()}
