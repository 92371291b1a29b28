"""Checks reinforced concrete schedules against building codes.

The names in `__all__` are the public interface. The submodules are not, and may change in any release.
"""

from typing import TYPE_CHECKING

from checker.errors import CheckerError
from checker.version import __version__

if TYPE_CHECKING:
    from checker.api import Result, check

__all__ = ["CheckerError", "Result", "__version__", "check"]


def __getattr__(name: str) -> object:
    # Imported on first use, so that `checker --help` does not wait for pandas.
    if name in ("Result", "check"):
        from checker import api

        return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
