import os

import pytest
from hypothesis import settings
from toy import FIELDS, STRESS, write_pack

from checker.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
# A fault of the program should show as one, not as a polite message.
os.environ["CHECKER_DEBUG"] = "1"


@pytest.fixture
def toy_pack(tmp_path):
    return write_pack(tmp_path / "toy", FIELDS, STRESS)


@pytest.fixture
def cli(capsys):
    """Runs the command line in English, and gives its exit status and all that it printed."""

    def run(*arguments):
        language = [] if "--lang" in arguments else ["--lang", "en"]
        status = main([*map(str, arguments), *language])
        printed = capsys.readouterr()
        return status, printed.out + printed.err

    return run
