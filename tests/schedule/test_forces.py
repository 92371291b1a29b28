import pytest
from schedule.support import (
    FACTORED,
    SERVICE,
    TF,
    beams,
    findings,
    names,
    noticed,
    problems,
    settings,
    text_file,
    values,
    workbook,
)

from checker.errors import ScheduleError
from checker.schedule.read import read_schedule

ZONED = """
Piso|Viga|Sección (cm)|Sup izq|Sup centro|Sup der|Estribos
P1|B1|30x50|3#6|2#6|4#6|#3: 1@5, 10@10, r@20
P1|B7|30x50|3#6|2#6|4#6|#3@20
"""
HEADER = """
TABLE:  Element Forces - Beams
Story|Beam|Unique Name|Output Case|Case Type|Step Type|Station|P|V2|V3|T|M2|M3
||||||m|kN|kN|kN|kN-m|kN-m|kN-m
"""
MISSING = ("schedule.forces", "INCOMPLETE")


def export(*rows, level="P1", label="B1"):
    """Rows of case, step, station, P, V2, M2 and M3."""
    types = {"Dead": "LinStatic", "Modal": "LinModEigen"}
    return "".join(
        f"{level}|{label}|9|{case}|{types.get(case, 'Combination')}|{step}|{x}|{p}|{v}|0|0|{m2}|{m3}\n"
        for case, step, x, p, v, m2, m3 in rows
    )


def joined(folder, schedule, forces, code=FACTORED, name="vigas.csv", **sheets):
    path = workbook(folder / "forces.xlsx", Forces=forces, **sheets)
    return read_schedule(text_file(folder / name, schedule), code=code, forces=[path])


def both_loadings(folder):
    """A pack whose footings take a service load, and a factored load with its moments."""
    (folder := folder / "both").mkdir()
    (folder / "pack.yaml").write_text("format: 1\ntitle: {es: a, en: a}\nforces: factored")
    units = {"length": "m", "width": "m", "depth": "m", "load": "kN, force: service"}
    units |= {"factored_load": "kN, force: code", "moment_x": "kN*m, force: code", "moment_y": "kN*m, force: code"}
    fields = "".join(f"  {name}: {{title: {{es: {name}, en: {name}}}, unit: {unit}}}\n" for name, unit in units.items())
    check = "clause: a, title: {es: a, en: a}, evidence: unverified, unit: kN"
    check += ", require: load + (moment_x + moment_y) / length <= factored_load"
    rules = f"kind: footing\ntitle: {{es: Zapata, en: Footing}}\nfields:\n{fields}checks:\n  footing.all: {{{check}}}"
    (folder / "footing.yaml").write_text(rules)
    return folder


def test_stations_go_to_zones(tmp_path):
    rows = [("U1", "", x, -5, 9, 0, 10 + x) for x in (0, 1, 2.5, 3, 5, 10)]
    rows += [("Dead", "", 0, 0, 0, 0, 99), ("Modal", "Mode", 0, 0, 0, 0, 99)]
    schedule = joined(tmp_path, ZONED, HEADER + export(*rows) + export(rows[0], level="P2"))
    assert values(schedule, "station", scale=1000) == [0, 1, 2.5, 3, 3, 5, 10, None, None, None]
    assert values(schedule, "top_bars", "count")[:7] == [3, 3, 3, 3, 2, 2, 4]
    assert values(schedule, "stirrups", "spacing")[:7] == [100, 100, 200, 200, 200, 200, 100]
    assert (values(schedule, "axial")[0], values(schedule, "moment")[0]) == (5e3, 10e6)
    assert schedule.blocks[0].columns["moment"].cell(1) == "forces.xlsx [Forces] M5"
    assert findings(schedule) == {MISSING: [7, 8, 9]}
    for words in ("1 rows of modal cases", "1 rows of bare load cases", "(1): P2 B1"):
        assert noticed(schedule, words)


def test_settings_fix_the_zones_the_combinations_and_the_storeys(tmp_path):
    settings(tmp_path, "forces: {end_zone: 0.25, combinations: U*, exclude: U9, levels: {P1: Story*}}")
    rows = [(case, "", x, 0, 9, 0, 1) for case in ("U1", "U9", "Other") for x in (0, 3, 10)]
    schedule = joined(tmp_path, ZONED, HEADER + export(*rows, level="Story4"))
    assert values(schedule, "top_bars", "count")[:4] == [3, 2, 4, 3]
    assert (names(schedule, "level")[0], set(names(schedule, "case")[:3])) == ("Story4", {"U1"})


def test_a_zone_with_no_station_is_incomplete(tmp_path):
    schedule = joined(tmp_path, ZONED, HEADER + export(("U1", "", 0, 0, 9, 0, 1), ("U1", "", 5, 0, 9, 0, 1)))
    assert 2 in findings(schedule)[MISSING]


def test_a_beam_envelope_meets_both_axial_extremes_and_the_greater_shear(tmp_path):
    rows = export(("E", "Max", 0, 7, 2, 0, 3), ("E", "Min", 0, -8, -9, 0, -4))
    schedule = joined(tmp_path, "Viga|Superior\nB1|2#6", HEADER + rows)
    pairs = zip(values(schedule, "axial", scale=1e3), values(schedule, "moment", scale=1e6), strict=True)
    assert sorted(pairs) == [(-7, -4), (-7, 3), (8, -4), (8, 3)]
    assert values(schedule, "shear") == [-9e3] * 4
    assert names(schedule, "level") == ["P1"] * 4


def test_half_an_envelope_is_incomplete(tmp_path):
    schedule = joined(tmp_path, "Viga|Superior\nB1|2#6", HEADER + export(("E", "Max", 0, 0, 2, 0, 3)))
    assert findings(schedule) == {MISSING: [0]}


def test_the_oldest_column_layout_needs_units_and_pairs_envelopes_safely(tmp_path):
    forces = """
    Story|Column|Load|Loc|P|V2|V3|T|M2|M3
    PISO 2|C1|C5 MAX|0|-10.5|1|1|0|2|1.125
    PISO 2|C1|C5 MIN|0|-30.5|1|1|0|-1|-6.125
    """
    files = [text_file(tmp_path / "f.csv", forces)]
    path = text_file(tmp_path / "columnas.csv", "Piso|Columna|Barras\nPiso 2|C-1|8#6")
    assert "states no units" in problems(read_schedule(path, code=SERVICE, forces=files).blocks[0].columns["axial"])[0]
    settings(tmp_path, "forces: {units: [tonf, m], files: f.csv}")
    schedule = read_schedule(path, code=SERVICE)
    assert values(schedule, "axial", scale=TF) == [10.5, 30.5]
    assert values(schedule, "moment", scale=1000 * TF) == [6.125, 6.125]
    assert values(schedule, "moment_y", scale=1000 * TF) == [2, 2]


def test_a_force_that_nothing_checks_stops_the_member_unless_negligible(tmp_path):
    forces = HEADER + export(("U1", "", 0, 0, 9, 0.2, 1), ("U2", "", 0, 0, 9, 4, 1))
    schedule = joined(tmp_path, "Viga|Superior\nB1|2#6", forces)
    assert findings(schedule) == {("schedule.unread_force", "INCOMPLETE"): [1]}
    settings(tmp_path, "forces: {negligible: 5 kN·m}")
    schedule = joined(tmp_path, "Viga|Superior\nB1|2#6", forces)
    assert not findings(schedule) and noticed(schedule, "neglected")


@pytest.mark.parametrize(
    ("code", "cases", "kept", "refused"),
    [
        (SERVICE, ["1.4D+1.7L", "0.9D-E"], ["1.4D+1.7L", "0.9D-E"], [True, False]),
        (SERVICE, ["1.4D+1.7L", "D+L"], ["D+L"], [False]),
        (FACTORED, ["SS01", "SU01"], ["SU01"], [False]),
        (FACTORED, ["SERVICIO"], ["SERVICIO"], [True]),
    ],
)
def test_combinations_of_the_other_loading(tmp_path, code, cases, kept, refused):
    forces = HEADER + export(*((case, "", 0, 0, 9, 0, 1) for case in cases))
    schedule = joined(tmp_path, "Viga|Superior\nB1|2Ø12", forces, code)
    assert names(schedule, "case") == kept
    assert ["this code takes" in cause for cause in problems(schedule.blocks[0].columns["moment"])] == refused


def test_a_schedule_of_section_types(tmp_path):
    forces = HEADER + "".join(export(("U1", "", 0, 0, 9, 0, n), label=f"B{n}") for n in (1, 2, 3))
    assignments = "TABLE:  Frame Assignments - Section Properties\nStory|Label|UniqueName|Section Property\n"
    assignments += "P1|B1|1|VA\nP1|B2|2|VA\nP1|B3|3|VB"
    sections = "TABLE:  Frame Section Property Definitions - Concrete Rectangular\nName|Material|Depth|Width\n||mm|mm\n"
    sections += "VA|C21|500|300\nVB|C21|300|500"
    types = "Viga|Sección (cm)|Superior\nVA|30x50|2#6\nVB|30x50|3#6\nB2|30x50|5#6"
    schedule = joined(tmp_path, types, forces, Assigns=assignments, Sections=sections)
    assert names(schedule) == ["B1", "B3", "B2"]
    assert values(schedule, "top_bars", "count") == [2, 3, 5]
    assert values(schedule, "moment", scale=1e6) == [1, 3, 2]
    assert findings(schedule) == {("schedule.section", "INCOMPLETE"): [1]}


def test_sap2000_frames(tmp_path):
    forces = """
    TABLE:  Element Forces - Frames
    Frame|Station|OutputCase|CaseType|P|V2|V3|T|M2|M3|FrameElem|ElemStation
    Text|ft|Text|Text|Kip|Kip|Kip|Kip-ft|Kip-ft|Kip-ft|Text|ft
    12|10|COMB1|Combination|-1|2|0|0|0|3|12-1|10
    """
    schedule = joined(tmp_path, "Viga|Superior\n12|2#6", forces)
    assert [values(schedule, name)[0] for name in ("station", "axial", "shear")] == [3048, 4448.222, 8896.443]


def test_reactions_give_a_footing_both_its_loads(tmp_path):
    forces = """
    TABLE:  Joint Reactions
    Story|Joint Label|Load Case/Combo|FX|FY|FZ|MX|MY|MZ
    |||kN|kN|kN|kN-m|kN-m|kN-m
    Base|1|Dead|0|0|300|0|0|0
    Base|1|D+L|0|0|500|0|0|0
    Base|1|1.4D+1.7L|0|0|760|4|9|0
    """
    schedule = joined(
        tmp_path, "Zapata|Dimensiones (m)\n1|2x1.5x0.5", forces, both_loadings(tmp_path), name="zapatas.csv"
    )
    assert [values(schedule, name)[0] for name in ("length", "width", "depth")] == [2000, 1500, 500]
    assert (values(schedule, "load"), values(schedule, "factored_load")) == ([500e3] * 2, [760e3] * 2)
    assert (values(schedule, "moment_x")[1], values(schedule, "moment_y")[1]) == (9e6, 4e6)


def test_a_plain_table_keeps_the_schedules_signs_and_its_own_forces(tmp_path):
    forces = "member|case|position|M [kNm]|N [kN]\nB1|C|apoyo|-4|7\nB1|D|tramo|5|7"
    schedule = joined(tmp_path, "Viga|Posición|Superior|M [kNm]\nB1|apoyo|3#6|-9\nB1|tramo|2#6|", forces)
    assert values(schedule, "moment", scale=1e6) == [-4, -9, 5]
    assert values(schedule, "top_bars", "count") == [3, 3, 2]
    assert values(schedule, "axial")[0] == 7e3


def test_forces_in_the_schedules_own_workbook(tmp_path):
    path = workbook(tmp_path / "a.xlsx", Vigas="Viga|Superior\nB1|2#6", F=HEADER + export(("U1", "", 0, 0, 9, 0, 1)))
    assert noticed(read_schedule(path, code=FACTORED), "only with --forces") == ["a.xlsx [F] A2"]
    assert values(read_schedule(path, code=FACTORED, forces=[path]), "moment") == [1e6]


def test_a_file_with_no_forces_is_refused(tmp_path):
    with pytest.raises(ScheduleError, match="no table of forces"):
        beams(tmp_path, "Viga|Superior\nB1|2Ø12", forces=[text_file(tmp_path / "f.csv", "a|b\n1|2")])
