"""Writes the macros out, for this installation of Python, with the steps to install them."""

import re
import sys
from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path

from checker.errors import CheckerError
from checker.files import atomic_output
from checker.macros.button import FORMAT
from checker.text import Language, Text

# Twice the mark of the sheets that the reader skips, so that those of a live workbook are left alone.
RESULTS_PREFIX = "»»"

_NAME = Text("VerificarPlanilla", "CheckSchedule")
_OURS = b'"checker macros"'
_CHARACTERS_A_LINE = 40
_MESSAGES = {
    "no_python": Text(
        "No se pudo ejecutar el programa. Si Python cambió de lugar, repita «checker macros» e importe la macro.",
        "The program could not be run. If Python has moved, run 'checker macros' and import the macro again.",
    ),
    "cannot_add": Text(
        "No se pudieron agregar las hojas de resultados. Guarde el libro como .xlsx y quite su protección.",
        "The result sheets could not be added. Save the workbook as .xlsx and unprotect it.",
    ),
}
_STEPS_FILE = Text("LEAME.txt", "README.txt")
STEPS = Text(
    """Un botón que verifica el libro abierto (escrito por "checker macros")

Excel para Windows (macro no probada en Excel)
1. Vista > Macros > Grabar macro; en «Guardar macro en» elija «Libro de macros personal», acepte y detenga la grabación.
2. Alt+F11. Seleccione PERSONAL.XLSB, luego Archivo > Importar archivo, y elija checker_excel.bas. Guarde.
3. Archivo > Opciones > Barra de herramientas de acceso rápido > Macros: agregue {name}.

LibreOffice Calc
1. Herramientas > Macros > Editar macros. Seleccione Mis macros > Standard > Module1.
2. Archivo > Importar BASIC, y elija checker_libreoffice.bas. Guarde.
3. Herramientas > Personalizar > Barras de herramientas > Macros: agregue {name}.

El botón verifica una copia de lo que hay en pantalla, guardado o no, y agrega los resultados como hojas que empiezan
con «{prefix}». Cada vez reemplaza esas hojas; no toca las demás ni guarda el libro. El reglamento sale de la columna
«code» o del checker.yaml de la carpeta del libro; si no, lo pregunta.
""",
    """A button that checks the open workbook (written by "checker macros")

Excel for Windows (the macro has not been tried in Excel)
1. View > Macros > Record Macro; under 'Store macro in' pick 'Personal Macro Workbook', accept and stop recording.
2. Alt+F11. Select PERSONAL.XLSB, then File > Import File, and pick checker_excel.bas. Save.
3. File > Options > Quick Access Toolbar > Macros: add {name}.

LibreOffice Calc
1. Tools > Macros > Edit Macros. Select My Macros > Standard > Module1.
2. File > Import BASIC, and pick checker_libreoffice.bas. Save.
3. Tools > Customise > Toolbars > Macros: add {name}.

The button checks a copy of what is on screen, saved or not, and adds the results as sheets that start with '{prefix}'.
It replaces those sheets each time; it touches no other and does not save the workbook. The code comes from the 'code'
column or the checker.yaml in the workbook's folder; failing that, it asks.
""",
).format(name=_NAME, prefix=RESULTS_PREFIX)


def basic_literal(text: str, function: str) -> str:
    """In ASCII alone, since each editor imports a .bas file in its machine's code page."""
    units = memoryview(text.encode("utf-16-le")).cast("H")
    lines = []
    for start in range(0, max(len(units), 1), _CHARACTERS_A_LINE):
        runs = re.findall(r"[ !#-~]+|.", "".join(map(chr, units[start : start + _CHARACTERS_A_LINE])), re.DOTALL)
        pieces = (f'"{run}"' if re.match(r"[ !#-~]", run) else f"{function}({ord(run)})" for run in runs)
        lines.append(" & ".join(pieces) or '""')
    return " & _\n        ".join(lines)


def _macro(template: str, texts: Mapping[str, str], function: str, name: str) -> bytes:
    source = files(__package__).joinpath(template).read_text("ascii").replace("{{name}}", name)
    source = re.sub(r"\{\{(\w+)\}\}", lambda place: basic_literal(texts[place[1]], function), source)
    return source.replace("\n", "\r\n").encode("ascii")


def write_macros(folder: Path, language: Language) -> list[Path]:
    texts = {"python": sys.executable, "prefix": RESULTS_PREFIX, "format": FORMAT, "language": language}
    texts |= {key: message[language] for key, message in _MESSAGES.items()}
    contents = {
        folder / "checker_excel.bas": _macro("excel.bas", texts, "ChrW", _NAME[language]),
        folder / "checker_libreoffice.bas": _macro("libreoffice.bas", texts, "Chr", _NAME[language]),
        folder / _STEPS_FILE[language]: STEPS[language].replace("\n", "\r\n").encode("utf-8-sig"),
    }
    for path in contents:
        if path.exists() and not (path.is_file() and _OURS in path.read_bytes()):
            cause = Text(
                "{p}: ya existe y no es nuestro; elija otra carpeta",
                "{p}: exists and is not ours; choose another folder",
            )
            raise CheckerError(cause.format(p=path))
    for path, content in contents.items():
        with atomic_output(path) as temporary:
            temporary.write_bytes(content)
    return list(contents)
