import itertools
import os
from pathlib import Path

import pandas as pd
import pytest
from toy import beams

from checker.commands import watch


@pytest.fixture
def watching(tmp_path, toy_pack, cli, monkeypatch):
    """Runs the command; each step happens between two looks, and Ctrl+C follows the last."""
    clock = itertools.count(1)

    def save(*changes):
        beams(*changes).to_csv(tmp_path / "a.csv", index=False)
        os.utime(tmp_path / "a.csv", (0, next(clock)))

    def run(steps):
        def sleep(_seconds):
            if next(steps, "end") == "end":
                raise KeyboardInterrupt

        monkeypatch.setattr(watch.time, "sleep", sleep)
        return cli("watch", tmp_path / "a.csv", "--code", toy_pack, "-o", tmp_path / "out.csv")

    save()
    return save, lambda: pd.read_csv(tmp_path / "out.csv")["verdict"].tolist(), run


def test_it_checks_once_at_each_save(watching):
    save, verdicts, run = watching
    seen = []

    def steps():
        seen.append(verdicts())
        yield from range(3)
        save({"shear [kN]": 150})
        yield
        seen.append(verdicts())  # the save may not be over yet
        yield
        seen.append(verdicts())

    status, said = run(steps())

    assert seen == [["PASS"], ["PASS"], ["FAIL"]]
    assert (status, said.count("Members:")) == (130, 2)


def test_it_outlives_a_broken_or_missing_file(watching, tmp_path):
    save, verdicts, run = watching

    def steps():
        (tmp_path / "a.csv").write_bytes(b"PK\x03\x04 half a workbook")
        yield from range(2)
        (tmp_path / "a.csv").unlink()
        yield from range(2)
        save({"shear [kN]": 150})
        yield from range(2)

    said = run(steps())[1]

    assert "damaged" in said and "no such file" in said and "Earlier reports do not hold" in said
    assert verdicts() == ["FAIL"]


def test_an_output_that_is_open_is_written_once_it_is_closed(watching, monkeypatch):
    save, verdicts, run = watching
    seen = []

    def locked(*_):
        raise PermissionError  # as Windows does while Excel has the file

    def steps():
        with monkeypatch.context() as excel:
            excel.setattr(Path, "replace", locked)
            save({"shear [kN]": 150})
            yield from range(5)
            seen.append(verdicts())
        yield

    said = run(steps())[1]

    assert [*seen, verdicts()] == [["PASS"], ["FAIL"]]
    assert said.count("is open and is out of date") == 1


def test_a_schedule_that_is_locked_is_read_once_it_is_free(watching, tmp_path, monkeypatch):
    save, verdicts, run = watching
    opened = Path.open

    def locked(path, *arguments, **options):
        if path.name == "a.csv":
            raise PermissionError
        return opened(path, *arguments, **options)

    def steps():
        save({"shear [kN]": 150})
        with monkeypatch.context() as excel:
            excel.setattr(Path, "open", locked)
            yield from range(5)
        yield

    assert run(steps())[1].count("it is locked") == 1
    assert verdicts() == ["FAIL"]


def test_new_settings_count_as_a_save(watching, tmp_path):
    save, verdicts, run = watching
    save({"shear [kN]": None})

    def steps():
        (tmp_path / "checker.yaml").write_text("format: 1\ndefaults: {shear: 150 kN}\n")
        yield from range(2)

    run(steps())
    assert verdicts() == ["FAIL"]


def test_it_refuses_to_write_over_the_schedule(watching, tmp_path, cli):
    assert cli("watch", tmp_path / "a.csv", "-o", tmp_path / "a.csv")[0] == 2
