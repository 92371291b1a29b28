"""`checker watch`."""

import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from checker.commands.options import annotate_option, output_option, reading_options, said
from checker.errors import CheckerError
from checker.files import OutputInUseError
from checker.request import Request
from checker.text import Text

if TYPE_CHECKING:
    from checker.reports.report import Report

SECONDS_BETWEEN_LOOKS = 0.5

_WAITING = Text(
    "{t} · Se verifica de nuevo al guardar. Ctrl+C termina.", "{t} · Checks again at each save. Ctrl+C stops."
)
_IN_USE = Text(
    "{p} está abierto y quedó desactualizado; se escribirá cuando lo cierre.",
    "{p} is open and is out of date; it will be written once you close it.",
)
_OUT_OF_DATE = Text(
    "Los informes escritos antes no valen para esta versión.", "Earlier reports do not hold for this version."
)

Stamps = dict[Path, tuple[int, int] | None]


class Watcher:
    def __init__(self, schedule: Path, request: Request, outputs: Sequence[Path], annotated: Path | None) -> None:
        from checker.reports.terminal import Screen
        from checker.schedule.settings import SETTINGS_NAME

        self.schedule, self.request, self.outputs, self.annotated = schedule, request, outputs, annotated
        self.screen = Screen(request.language)
        settings = request.settings or schedule.with_name(SETTINGS_NAME)
        self.watched = {schedule, settings, *request.forces, *filter(None, [request.review])}
        self.seen: Stamps = self._stamps()
        self.checked: Stamps = {}
        self.fault: Text | None = None
        self.unwritten: dict[Path, Callable[[], list[Text] | None]] = {}

    def _stamps(self) -> Stamps:
        return {path: _stamp(path) for path in self.watched}

    def look(self) -> None:
        """A save takes several steps, so the files must first have stayed the same from one look to the next."""
        before, self.seen = self.seen, self._stamps()
        if before != self.seen:
            return
        if self.seen != self.checked:
            self._check()
        else:
            self._write(announce=False)

    def _check(self) -> None:
        from checker import pipeline
        from checker.reports import terminal

        self.checked, self.unwritten = dict(self.seen), {}
        earlier, self.fault = self.fault, None
        try:
            report = pipeline.run(self.schedule, self.request)
        except CheckerError as fault:
            self.fault = fault.text
            if _is_locked(self.schedule, "rb"):
                # Letting go of a file does not change it, so it has to be tried again.
                self.checked = {}
                if fault.text == earlier:
                    return
            self.screen.console.clear()
            self.screen.say("Error: ", fault.text, style="bold red")
            if self.outputs or self.annotated:
                self.screen.say(_OUT_OF_DATE)
        else:
            self.screen.console.clear()
            terminal.show(report)
            self._follow(report)
            self._write(announce=True)
        self.screen.say(_WAITING.format(t=time.strftime("%H:%M:%S")), style="dim")

    def _follow(self, report: "Report") -> None:
        """Takes up the files that the settings name, and queues the outputs."""
        from checker.reports.outputs import write_report

        schedule = report.results.schedule
        for path in {*(source.path for source in schedule.sources), *filter(None, [schedule.review])} - self.watched:
            self.watched.add(path)
            self.seen[path] = self.checked[path] = _stamp(path)
        self.unwritten = {path: partial(write_report, report, path) for path in self.outputs}
        if self.annotated:
            from checker.reports.annotate import write_annotated

            self.unwritten[self.annotated] = partial(write_annotated, report, self.annotated)

    def _write(self, announce: bool) -> None:
        from checker.reports.terminal import say_written

        for path, write in list(self.unwritten.items()):
            # Cheaper than building a report that cannot be put in place.
            if not announce and _is_locked(path, "r+b"):
                continue
            try:
                remarks = write()
            except OutputInUseError:
                if announce:
                    self.screen.say(_IN_USE.format(p=path), style="yellow")
                continue
            except CheckerError as fault:
                self.screen.say("Error: ", fault.text, style="bold red")
            else:
                say_written(path, self.request.language)
                for remark in remarks or ():
                    self.screen.say(remark, style="yellow")
            del self.unwritten[path]


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def _is_locked(path: Path, mode: str) -> bool:
    try:
        path.open(mode).close()
    except OSError as fault:
        return isinstance(fault, PermissionError)
    return False


@click.command(
    "watch",
    help=said("Verifica de nuevo cada vez que se guarda la planilla.", "Checks again each time the schedule is saved."),
)
@click.argument("schedule", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@reading_options
@output_option
@annotate_option
def command(schedule: Path, request: Request, outputs: tuple[Path, ...], annotate: Path | None) -> int:
    from checker.reports.outputs import protect, require_format

    for output in outputs:
        require_format(output)
        protect(output, [schedule])
    if annotate:
        from checker.reports.annotate import require_output

        require_output(annotate, schedule)
    watcher = Watcher(schedule, request, outputs, annotate)
    while True:
        watcher.look()
        time.sleep(SECONDS_BETWEEN_LOOKS)
