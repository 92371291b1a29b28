"""The Python interface."""

import os
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path

import pandas as pd

from checker import pipeline
from checker.errors import CheckerError
from checker.reports.outputs import write_report
from checker.reports.report import Report
from checker.request import Request
from checker.text import LANGUAGES, Language, Text, system_language

PathLike = str | os.PathLike[str]


class Result:
    """What `check` returns."""

    def __init__(self, report: Report) -> None:
        self._report = report

    @cached_property
    def checks(self) -> pd.DataFrame:
        """A row for each member and check, with the columns of the results CSV."""
        return _plain(self._report.checks)

    @cached_property
    def members(self) -> pd.DataFrame:
        """A row for each member, with its verdict and its governing check."""
        return _plain(self._report.members)

    @property
    def exit_status(self) -> int:
        """0 if all passes, 1 if something fails, 3 if nothing fails but something could not be checked."""
        return self._report.exit_status

    def save(self, path: PathLike) -> None:
        """Writes .xlsx, .csv, .json or .html, by the path's ending."""
        write_report(self._with_remedies, Path(path))

    @cached_property
    def _with_remedies(self) -> Report:
        return pipeline.with_remedies(self._report)


def check(
    schedule: PathLike | pd.DataFrame,
    code: PathLike | None = None,
    *,
    values: Mapping[str, object] | None = None,
    forces: PathLike | Iterable[PathLike] = (),
    settings: PathLike | None = None,
    review: PathLike | None = None,
    all_cases: bool = False,
    only: str | Iterable[str] = (),
    skip: str | Iterable[str] = (),
    lang: Language | None = None,
) -> Result:
    """Checks one schedule. The arguments are the options of `checker check`; `values` is `--set`.

    Raises `CheckerError` where the call, a pack or a whole file cannot be used.
    """
    if lang not in (None, *LANGUAGES):
        raise CheckerError(Text("lang debe ser «es» o «en»", "lang must be 'es' or 'en'"))
    request = Request(
        code=None if code is None else os.fspath(code),
        values={field: str(value) for field, value in (values or {}).items()},
        forces=tuple(map(Path, [forces] if isinstance(forces, str | os.PathLike) else forces)),
        settings=None if settings is None else Path(settings),
        language=lang or system_language(),
        all_cases=all_cases,
        only=(only,) if isinstance(only, str) else tuple(only),
        skip=(skip,) if isinstance(skip, str) else tuple(skip),
        review=None if review is None else Path(review),
    )
    source = schedule if isinstance(schedule, pd.DataFrame) else Path(schedule)
    return Result(pipeline.run(source, request, remedies=False))


def _plain(table: pd.DataFrame) -> pd.DataFrame:
    """Categories save memory inside, but surprise whoever groups or edits the table."""
    return table.astype(dict.fromkeys(table.select_dtypes("category"), str))
