"""`checker macros`."""

from pathlib import Path

import click

from checker.commands.options import language_option, said
from checker.text import Language


@click.command(
    "macros",
    help=said(
        "Escribe las macros de un botón para Excel y LibreOffice, con los pasos para instalarlas.",
        "Writes the macros of a button for Excel and LibreOffice, with the steps to install them.",
    ),
)
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), default="checker-macros")
@language_option
def command(folder: Path, language: Language) -> int:
    from checker.macros.install import STEPS, write_macros
    from checker.reports.terminal import say_written

    for path in write_macros(folder, language):
        say_written(path, language)
    click.echo(f"\n{STEPS[language]}")
    return 0
