"""Drives headless LibreOffice, always with a profile of its own."""

import csv
import shutil
import subprocess
from pathlib import Path
from xml.sax.saxutils import escape

import pytest

SOFFICE = shutil.which("soffice")
needs_libreoffice = pytest.mark.skipif(SOFFICE is None, reason="LibreOffice (soffice) is not installed")

# Every sheet, in UTF-8, with values in full rather than as shown.
_ALL_SHEETS = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,false,false,false,false,-1"
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">{}</oor:items>"""
_SETTING = '<item oor:path="{}"><prop oor:name="{}" oor:op="fuse"><value>{}</value></prop></item>'
_MODULE = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">{}
</script:module>"""


def soffice(profile: Path, *arguments, settings=()):
    """`settings` are (path, name, value) of its configuration."""
    if settings:
        (profile / "user").mkdir(parents=True, exist_ok=True)
        items = "".join(_SETTING.format(*setting) for setting in settings)
        (profile / "user" / "registrymodifications.xcu").write_text(_SETTINGS.format(items), "utf-8")
    command = [SOFFICE, f"-env:UserInstallation={profile.as_uri()}", "--headless", "--norestore", *map(str, arguments)]
    subprocess.run(command, check=True, capture_output=True, timeout=1800)


def run_basic(profile: Path, source: str):
    """Puts the source in My Macros, as importing it would, and runs its `Drive`."""
    soffice(profile, "--terminate_after_init")
    (profile / "user" / "basic" / "Standard" / "Module1.xba").write_text(_MODULE.format(escape(source)), "utf-8")
    soffice(profile, "macro:///Standard.Module1.Drive")


def locale(name: str):
    return [("/org.openoffice.Setup/L10N", "ooSetupSystemLocale", name)]


def recalculated(book: Path, settings=None) -> dict[str, list[list[str]]]:
    """Each sheet's cells as LibreOffice shows them."""
    folder = book.with_name(f"{book.stem}-recalculated")
    soffice(
        folder / "profile", "--convert-to", _ALL_SHEETS, "--outdir", folder, book, settings=settings or locale("en-US")
    )
    sheets = {}
    for path in folder.glob("*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            sheets[path.stem.removeprefix(f"{book.stem}-")] = list(csv.reader(file))
    return sheets
