"""Writing outputs whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from checker.errors import CheckerError
from checker.text import Text


class OutputInUseError(CheckerError):
    """The output is locked, as Excel locks what it has open."""


def refuse_overwriting(output: Path, inputs: Iterable[Path]) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise CheckerError(
            Text(
                "{path}: es un archivo de entrada y no se sobrescribe; elija otro nombre",
                "{path}: this is an input and is never overwritten; choose another name",
            ).format(path=output)
        )


@contextmanager
def atomic_output(path: Path) -> Iterator[Path]:
    """A temporary file beside `path`, which takes its place once the block ends well."""
    temporary = path.with_name(f".{path.stem[:80]}.{os.getpid()}.partial{path.suffix}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield temporary
        temporary.replace(path)
    except PermissionError:
        raise OutputInUseError(
            Text(
                "{path}: no se puede escribir; si está abierto en Excel, ciérrelo",
                "{path}: cannot be written; if it is open in Excel, close it",
            ).format(path=path)
        ) from None
    except OSError as fault:
        cause = Text("{path}: no se pudo escribir ({why})", "{path}: could not be written ({why})")
        raise CheckerError(cause.format(path=path, why=fault.strerror or fault)) from None
    finally:
        with suppress(OSError):
            temporary.unlink()
