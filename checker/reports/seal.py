"""Tells a workbook that is just as we wrote it from one that somebody has saved since.

A live or annotated workbook is there to be edited, and once edited it is a schedule, which is never overwritten.
"""

import hashlib
from collections.abc import Iterable, Mapping
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from checker.errors import CheckerError
from checker.files import OutputInUseError
from checker.text import Text

PROPERTY, UNSEALED = "concrete-checker-seal", "not sealed yet"
_PROPERTIES = "docProps/custom.xml"


def _digest(archive: ZipFile) -> str:
    parts = sorted((part.filename, part.CRC) for part in archive.infolist() if part.filename != _PROPERTIES)
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def write_sealed(source: ZipFile, replaced: Mapping[str, Iterable[str]], path: Path) -> None:
    """Copies a workbook whose PROPERTY is UNSEALED, with other text in some of its parts."""
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name in source.namelist():
            if name in replaced:
                with archive.open(name, "w") as part:
                    for piece in replaced[name]:
                        part.write(piece.encode())
            elif name != _PROPERTIES:
                archive.writestr(name, source.read(name))
        archive.writestr(_PROPERTIES, source.read(_PROPERTIES).decode().replace(UNSEALED, _digest(archive)))


def refuse_losing_work(path: Path) -> None:
    if path.exists() and not _is_untouched(path):
        cause = Text(
            "{p}: ya existe y puede tener datos suyos, así que no se sobrescribe; elija otro nombre",
            "{p}: it exists and may hold your work, so it is not overwritten; choose another name",
        )
        raise CheckerError(cause.format(p=path))


def _is_untouched(path: Path) -> bool:
    try:
        with ZipFile(path) as archive:
            return _digest(archive).encode() in archive.read(_PROPERTIES)
    except PermissionError:
        cause = Text(
            "{p}: está bloqueado; si está abierto en Excel, ciérrelo",
            "{p}: it is locked; if it is open in Excel, close it",
        )
        raise OutputInUseError(cause.format(p=path)) from None
    except Exception:  # whatever else it is, it is not ours to replace
        return False
