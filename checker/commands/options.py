"""Options that several commands share."""

import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from checker.errors import CheckerError
from checker.request import Request
from checker.text import LANGUAGES, Language, Text, system_language

# Help is built before the options are parsed, so `--lang` is looked for here.
HELP_LANGUAGE: Language = next(
    (language for language in LANGUAGES if f"--lang {language}" in " ".join(sys.argv).replace("=", " ")),
    system_language(),
)
Command = Callable[..., Any]


def said(es: str, en: str) -> str:
    """A help text."""
    return Text(es, en)[HELP_LANGUAGE]


def _choose_language(context: click.Context, _option: click.Parameter, language: Language | None) -> Language:
    chosen: dict[str, Language] = context.ensure_object(dict)
    chosen["language"] = language or system_language()
    return chosen["language"]


language_option = click.option(
    "--lang",
    "language",
    type=click.Choice(LANGUAGES),
    callback=_choose_language,
    is_eager=True,
    help=said("Idioma; por omisión, el del sistema.", "Language; by default the system's."),
)
code_option = click.option(
    "--code",
    metavar="PACK",
    help=said("Reglamento incluido, o carpeta de reglas propias.", "A shipped pack, or a folder of your own rules."),
)
output_option = click.option(
    "-o",
    "--output",
    "outputs",
    metavar="OUT",
    type=click.Path(path_type=Path),
    multiple=True,
    help=said("Informe: .xlsx, .csv, .json o .html.", "A report: .xlsx, .csv, .json or .html."),
)
annotate_option = click.option(
    "--annotate",
    metavar="OUT.xlsx",
    type=click.Path(path_type=Path),
    help=said(
        "Copia de la planilla con los veredictos al lado.", "A copy of the schedule with the verdicts beside it."
    ),
)
_READING_OPTIONS = (
    code_option,
    click.option(
        "--set",
        "values",
        metavar="FIELD=VALUE",
        multiple=True,
        help=said("Valor de un campo donde la planilla no lo da.", "Fills a field wherever the schedule does not."),
    ),
    click.option(
        "--forces",
        type=click.Path(path_type=Path),
        multiple=True,
        help=said("Tabla de esfuerzos (ETABS, SAP2000 o simple).", "A table of forces (ETABS, SAP2000 or plain)."),
    ),
    click.option(
        "--settings",
        type=click.Path(path_type=Path),
        help=said(
            "Archivo de ajustes; por omisión, el checker.yaml junto a la planilla.",
            "Settings file; by default the checker.yaml beside the schedule.",
        ),
    ),
)


def _assignments(pairs: tuple[str, ...]) -> dict[str, str]:
    values: dict[str, str] = {}
    for pair in pairs:
        field, _, value = (part.strip() for part in pair.partition("="))
        if not (field and value) or values.setdefault(field, value) != value:
            cause = Text(
                "--set «{p}»: escriba campo=valor, una vez por campo",
                "--set '{p}': write field=value, once for a field",
            )
            raise CheckerError(cause.format(p=pair))
    return values


def reading_options(command: Command) -> Command:
    """Adds --code, --set, --forces, --settings and --lang, and hands them over as one `request`."""

    @wraps(command)
    def with_request(
        code: str | None,
        values: tuple[str, ...],
        forces: tuple[Path, ...],
        settings: Path | None,
        language: Language,
        **others: Any,
    ) -> Any:
        return command(request=Request(code, _assignments(values), forces, settings, language), **others)

    decorated: Command = with_request
    for option in reversed((*_READING_OPTIONS, language_option)):
        decorated = option(decorated)
    return decorated
