"""Faults that stop a run. The command line prints them and exits with status 2."""

from checker.text import Text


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
