import pandas as pd
import pytest
from toy import beams

SHEARS = {
    "mended": (150, 50),
    "broken": (50, 150),
    "hidden": (150, None),
    "worse": (150, 160),
    "shifted": (50, 60),
    "same": (50, 50),
}


@pytest.fixture
def revisions(tmp_path):
    paths = tmp_path / "old.csv", tmp_path / "new.csv"
    for index, (path, own) in enumerate(zip(paths, ("gone", "fresh"), strict=True)):
        rows = [{"member": name, "shear [kN]": shears[index]} for name, shears in SHEARS.items()]
        beams(*rows, {"member": own}).to_csv(path, index=False)
    return paths


@pytest.mark.parametrize("as_json", [(), (0,), (0, 1)])
def test_every_kind_of_change(cli, tmp_path, toy_pack, revisions, as_json):
    sides = list(revisions)
    for index in as_json:
        sides[index] = revisions[index].with_suffix(".json")
        cli("check", revisions[index], "--code", toy_pack, "-o", sides[index], "--lang", "es")
    status, printed = cli("diff", *sides, "--code", toy_pack, "-o", tmp_path / "d.csv")
    table = pd.read_csv(tmp_path / "d.csv")
    assert table[table["change"] != "input"][["change", "member"]].to_numpy().tolist() == [
        ["newly_fails", "broken"],
        ["no_longer_checked", "hidden"],
        ["mended", "mended"],
        ["still_fails", "worse"],
        ["changed", "shifted"],
        ["added", "fresh"],
        ["removed", "gone"],
    ]
    assert (status, "mended: shear: 150 kN → 50 kN" in printed) == (1, True)


def test_no_change(cli, tmp_path, toy_pack, revisions):
    for ending in ("xlsx", "csv", "csv"):
        status, printed = cli("diff", revisions[0], revisions[0], "--code", toy_pack, "-o", tmp_path / f"d.{ending}")
        assert (status, printed.endswith("No changes.\n")) == (0, True)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("[1]", "is not the results"),
        ("{", "is not the results"),
        ('{"format": "concrete-checker-results", "format_version": 2}', "newer"),
    ],
)
def test_other_json_is_refused(cli, tmp_path, content, cause):
    (tmp_path / "x.json").write_text(content)
    status, printed = cli("diff", tmp_path / "x.json", tmp_path / "x.json")
    assert (status, cause in printed) == (2, True)
