import pytest
from click.testing import CliRunner
from schedule.support import FACTORED, SERVICE, beams, findings, settings, text_file, values, workbook

from checker.commands.inspect import command
from checker.errors import ScheduleError
from checker.schedule.read import read_schedule
from checker.schedule.settings import side_files

ODD = "Pieza|Anch.|Flexión|Empuje|Q|b: #1\nV1|200|1.250|3|7|x"


def test_settings_map_columns_and_give_defaults(tmp_path):
    settings(
        tmp_path,
        """
code: nsr98
decimal: comma
defaults: {concrete: 21 MPa, cover: 3 cm}
columns:
  anch.: width [mm]
  Flexión: moment [kgf·m]
  Empuje: ignore
  $E: "[kN]"
files:
  vig*: {code: cirsoc201_1982, defaults: {cover: 2 cm}}
  other.csv: {defaults: {cover: 5 cm}}
""",
    )
    schedule = beams(tmp_path, ODD, code=None, values={"concrete": "H-17"})
    assert schedule.blocks[0].code == SERVICE and not findings(schedule)
    read = [values(schedule, name)[0] for name in ("width", "moment", "shear", "concrete", "cover")]
    assert read == [200, 1250 * 9806.65, 7000, 17, 20]
    assert [source.role for source in schedule.sources] == ["schedule", "settings"]
    assert beams(tmp_path, ODD, code=FACTORED).blocks[0].code == FACTORED


def test_sheets_are_given_a_kind_or_ignored(tmp_path):
    settings(tmp_path, "sheets: {A: slab, B: ignore}")
    table = "member|depth [cm]|concrete\nX|12|H-21"
    schedule = read_schedule(workbook(tmp_path / "a.xlsx", A=table, B=table), code=SERVICE)
    assert [(block.kind_name, len(block)) for block in schedule.blocks] == [("slab", 1)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("format: 2", "checker.yaml:1: this version reads"),
        ("code: nsr98", "'format' is missing"),
        ("format: 1\ncolums:", "checker.yaml:2: unknown key 'colums'"),
        ("format: 1\ncolumns:\n  Q: shear [kilos]", "checker.yaml:3"),
        ("format: 1\nforces:\n  end_zone: 3", "checker.yaml:3"),
        ("format: 1\ndefaults: {concret: H-21}", "did you mean 'concrete'"),
    ],
)
def test_broken_settings_name_the_line(tmp_path, text, cause):
    (tmp_path / "checker.yaml").write_text(text)
    with pytest.raises(ScheduleError, match=cause):
        beams(tmp_path, ODD)


def test_a_pasted_axial_force_needs_its_sign_settled(tmp_path):
    table = "Beam|Output Case|Top bars|P [kN]|V2 [kN]|M3 [kNm]\nB1|U1|2Ø12|30|1|1"
    assert values(beams(tmp_path, table), "axial") == [None]
    settings(tmp_path, "columns: {P: -axial}")
    assert values(beams(tmp_path, table), "axial") == [-30e3]


def test_sizes_in_centimetres_do_not_put_moments_in_centimetres(tmp_path):
    schedule = beams(tmp_path, "Medidas en cm, fuerzas en kN\nViga|b|M|V\nV1|200|40|70")
    assert [values(schedule, name)[0] for name in ("width", "moment", "shear")] == [2000, None, 70e3]


def test_side_files(tmp_path):
    settings(tmp_path, "forces: [f.xlsx]\nfiles: {a.csv: {review: r.csv}}")
    assert side_files(tmp_path) == {(tmp_path / name).resolve() for name in ("f.xlsx", "r.csv")}


@pytest.mark.parametrize("language", ["es", "en"])
def test_inspect_writes_settings_that_change_nothing_until_corrected(tmp_path, language):
    path = text_file(tmp_path / "vigas.csv", ODD)
    before = read_schedule(path, code=SERVICE)
    shown = CliRunner().invoke(command, [str(path), "--code", SERVICE, "--lang", language])
    assert shown.exit_code == 0 and "Empuje" in shown.output and "vigas.csv E2" in shown.output
    after = read_schedule(path)
    assert (after.tables, after.notices) == (before.tables, before.notices)

    written = tmp_path / "checker.yaml"
    corrected = written.read_text(encoding="utf-8").replace('"Anch.":', '"Anch.": width [mm]')
    written.write_text(corrected, encoding="utf-8")
    assert values(read_schedule(path), "width") == [200]
    assert CliRunner().invoke(command, [str(path)]).exit_code == 0
    assert written.read_text(encoding="utf-8") == corrected
