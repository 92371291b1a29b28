"""The command line. Each command lives in `commands/`, and imports what is slow only once it runs."""

import atexit
import gc
import importlib
import io
import pkgutil
import sys
from collections.abc import Sequence

import click

from checker import commands
from checker.commands.options import HELP_LANGUAGE
from checker.errors import UNUSABLE, explained
from checker.text import Text
from checker.version import __version__

INTERRUPTED = 130

_ABOUT = Text(
    "Verifica planillas de hormigón armado contra el reglamento, cláusula por cláusula.",
    "Checks reinforced concrete schedules against building codes, clause by clause.",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name for module in pkgutil.iter_modules(commands.__path__) if module.name != "options"]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"{commands.__name__}.{cmd_name}").command
        return command


@click.group(cls=_Commands, help=_ABOUT[HELP_LANGUAGE], context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="checker")
def _checker() -> None:
    pass


def _in_spanish(fault: click.ClickException) -> str:
    """click's own messages are in English only; these are the ones that a slip of the hand brings."""
    if isinstance(fault, click.MissingParameter) and fault.param and fault.ctx:
        return f"falta {fault.param.get_error_hint(fault.ctx)}"
    if isinstance(fault, click.NoSuchOption):
        return f"no existe la opción {fault.option_name}"
    return ""


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns the exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A redirected stream on Windows may have no Greek letters.
            stream.reconfigure(errors="replace")
    # Imports and packs make many objects that live on; seeking garbage among them is wasted time.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    chosen = {"language": HELP_LANGUAGE}
    try:
        # Patterns are expanded by the commands, the same way on every system.
        status = _checker.main(arguments, "checker", standalone_mode=False, windows_expand_args=False, obj=chosen)
    except click.ClickException as fault:
        if chosen["language"] == "es" and (cause := _in_spanish(fault)):
            click.echo(f"Error: {cause}. Con --help se ve cómo se usa.", err=True)
        else:
            fault.show()
        return UNUSABLE
    except (click.Abort, KeyboardInterrupt):
        return INTERRUPTED
    except Exception as fault:
        click.echo(f"Error: {explained(fault)[chosen['language']]}", err=True)
        return UNUSABLE
    return int(status or 0)
