"""Opens a file by its content, whatever its ending, or says why it cannot be used."""

import gc
import hashlib
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZipFile

import pandas as pd

from checker.errors import CheckerError, ScheduleError
from checker.schedule.live import plain_sheet
from checker.schedule.sheet import MAX_FILE_BYTES, MAX_UNPACKED_BYTES, Sheet, grid_of, refusal
from checker.schedule.table import Notice
from checker.schedule.textfiles import decode, read_delimited, read_html
from checker.schedule.xlsx import custom_properties, read_xlsx

OWN_PREFIX = "»"
_OWN_PROPERTY = "concrete-checker"
_RESULTS_HEADER = re.compile(
    rb"(?:\xef\xbb\xbf)?(?:file,sheet,row,level,member,kind,case,code|change,level,member,kind),check\b"
)
_REVIEW_HEADER = re.compile(rb'[,;\t]"?(?:fingerprint|huella)"?(?:[,;\t\r]|$)')
_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def own_output_role(path: Path) -> str | None:
    """`report`, `live`, `annotated` or `review` for a file that this program wrote; None for any other."""
    try:
        with path.open("rb") as file:
            head = file.read(1000)
        if head.startswith(_ZIP):
            with ZipFile(path) as archive:
                return custom_properties(archive).get(_OWN_PROPERTY)
    except Exception:  # the reader will name the fault
        return None
    header = head.replace(b"\0", b"").split(b"\n")[0]
    return "report" if _RESULTS_HEADER.match(head) else "review" if _REVIEW_HEADER.search(header) else None


def open_sheets(path: Path, notices: list[Notice]) -> tuple[list[Sheet], str]:
    """The file's sheets, less our own, and its SHA-256."""
    data = _read(path)
    if own_output_role(path) == "report":
        raise refusal(
            path, "es un informe de resultados, no una planilla", "this is a report of results, not a schedule"
        )
    try:
        with _collector_paused():
            sheets = _sheets(path, data, notices)
    except (CheckerError, ImportError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as fault:  # each library fails in its own way, calamine even by a panic
        if re.search("password|encrypt", str(fault), re.IGNORECASE):
            raise _protected(path) from None
        raise refusal(
            path,
            "el archivo está dañado o incompleto; cópielo o guárdelo de nuevo ({why})",
            "the file is damaged or truncated; copy it or save it again ({why})",
            why=str(fault)[:100],
        ) from None
    kept = [plain_sheet(sheet) for sheet in sheets if not sheet.name.startswith(OWN_PREFIX)]
    return kept, hashlib.sha256(data).hexdigest()


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A list for each row sets off the garbage collector again and again, with nothing to collect."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def sheet_of_frame(frame: pd.DataFrame) -> Sheet:
    if any(frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    headers = [[str(name) for name in frame.columns.get_level_values(level)] for level in range(frame.columns.nlevels)]
    body = frame.astype(object).where(frame.notna(), "").to_numpy().tolist()
    scalars = [[cell if pd.api.types.is_scalar(cell) else str(cell) for cell in row] for row in body]
    return Sheet("DataFrame", "", grid_of("DataFrame", [*headers, *scalars]), mark=".")


def _read(path: Path) -> bytes:
    if path.name.startswith(("~$", ".~lock.")):
        raise refusal(
            path,
            "es el archivo de bloqueo de un libro abierto, no el libro",
            "this is the lock file of an open workbook, not the workbook",
        )
    try:
        if path.exists() and not path.is_file():
            raise refusal(path, "no es un archivo", "not a file")
        if path.stat().st_size > MAX_FILE_BYTES:
            raise refusal(path, "supera los {n} MB", "larger than {n} MB", n=MAX_FILE_BYTES // 10**6)
        data = path.read_bytes()
    except FileNotFoundError:
        raise refusal(path, "el archivo no existe", "no such file") from None
    except PermissionError:
        raise refusal(
            path,
            "está bloqueado por otro programa, o falta el permiso de lectura; ciérrelo o use una copia",
            "it is locked by another program, or may not be read; close it or use a copy",
        ) from None
    except OSError as fault:
        raise refusal(path, "no se puede leer ({why})", "cannot be read ({why})", why=fault.strerror) from None
    if not data.strip():
        raise refusal(path, "el archivo está vacío", "the file is empty")
    return data


def _protected(path: Path) -> ScheduleError:
    return refusal(
        path,
        "está protegido con contraseña; guarde una copia sin ella",
        "it is protected by a password; save a copy without one",
    )


def _require_unpacked_size(path: Path, archive: ZipFile) -> None:
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
        limit = MAX_UNPACKED_BYTES // 10**6
        raise refusal(path, "descomprimido supera los {n} MB", "larger than {n} MB when unpacked", n=limit)


def _sheets(path: Path, data: bytes, notices: list[Notice]) -> list[Sheet]:
    if data.startswith(_COMPOUND):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise _protected(path)
        from checker.schedule.xls import read_xls

        return list(read_xls(path.name, data))
    if data.startswith(_ZIP):
        archive = ZipFile(io.BytesIO(data))
        _require_unpacked_size(path, archive)
        parts = archive.namelist()
        if "xl/workbook.xml" in parts:
            return list(read_xlsx(path.name, data, archive, OWN_PREFIX))
        if "META-INF/manifest.xml" in parts and b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise _protected(path)
        if "content.xml" in parts:
            from checker.schedule.ods import read_ods

            return list(read_ods(path.name, archive))
    elif not data.startswith(b"%PDF"):
        text = decode(path.name, data, notices)
        if not re.match(r"\s*<[a-zA-Z!?]", text):
            return [read_delimited(path.name, text)]
        if re.search(r"<t[dh]\b", text, re.IGNORECASE):
            return [read_html(path.name, text)]
    raise refusal(
        path, "este formato no se lee; guárdelo como .xlsx o .csv", "this format is not read; save it as .xlsx or .csv"
    )
