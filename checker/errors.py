"""Faults that stop a run. The command line prints them and exits with status 2."""

import os

from checker.text import Text

UNUSABLE = 2


class CheckerError(Exception):
    """The call, a pack or a whole file could not be used."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return self.text.en


class PackError(CheckerError):
    """A rule pack is missing or broken."""


class ScheduleError(CheckerError):
    """A schedule, a forces table or a settings file could not be used."""


def explained(fault: Exception) -> Text:
    """What the user is told in place of a traceback."""
    if isinstance(fault, CheckerError):
        return fault.text
    if os.environ.get("CHECKER_DEBUG"):
        raise fault
    return Text(
        "fallo interno del programa; no tome ningún resultado por válido ({f}). CHECKER_DEBUG=1 muestra el detalle",
        "internal fault of the program; take no result as valid ({f}). CHECKER_DEBUG=1 shows the details",
    ).format(f=repr(fault))
