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
    text_file,
    values,
    workbook,
)

from checker.errors import ScheduleError
from checker.language.loader import load_pack, shipped_packs
from checker.schedule.headers import FieldWords, Header
from checker.schedule.read import read_schedule

OFFICE = """
Edificio Los Robles - Planilla de vigas
Hormigón: | H-17 | Acero: | ADN 420 | CIRSOC 201-82

| Nivel | Viga | Geometría | | Esfuerzos | | Armadura |
|       |      | b  | d      | M | Q      | Inf. | Estribos
|       |      | cm | cm     | tm | t     |
| PB    | V1   | 20 | 50     | 2,5 | 3    | 3Ø12 | Ø6 c/20
|       | V2   | 15 | 40     | 1.5 | 2    | idem | Ø6 c/25

| 1º    | V1   | 20 | 45     | -2  | 4    | 2Ø16 | Ø8 c/15
|       | V3
| TOTAL |      |    |        | 2   | 9
| Nota: recubrimiento 2,5 cm; estribos AL 220
"""


@pytest.mark.parametrize("form", ["xlsx", "csv"])
def test_an_office_sheet(tmp_path, form):
    merges = ("B4:B6", "C4:C6", "D4:E4", "F4:G4", "H4:I4", "B7:B8", "B10:B11")
    path = workbook(tmp_path / "a.xlsx", merges, S=OFFICE) if form == "xlsx" else text_file(tmp_path / "a.csv", OFFICE)
    schedule = read_schedule(path)
    assert (schedule.blocks[0].code, schedule.blocks[0].kind_name) == (SERVICE, "beam")
    assert names(schedule) == ["V1", "V2", "V1", "V3"]
    assert names(schedule, "level") == ["PB", "PB", "1º", "1º"]
    assert names(schedule, "row") == [7, 8, 10, 11]
    assert values(schedule, "depth") == [500, 400, 450, None]
    assert values(schedule, "moment", scale=1000 * TF) == [2.5, 1.5, -2, None]
    assert values(schedule, "bottom_bars", "count") == [3, 3, 2, None]
    stated = [values(schedule, name)[0] for name in ("concrete", "steel", "stirrup_steel", "cover")]
    assert stated == [17, 420, 220, 25]
    assert schedule.blocks[0].columns["concrete"].cell(0).endswith(" A2")
    assert noticed(schedule, "totals")[0].endswith(" B12")
    assert not findings(schedule)


@pytest.mark.parametrize("code", shipped_packs())
def test_every_field_is_known_by_its_own_name(code):
    for kind in load_pack(code).kinds.values():
        words = FieldWords(kind)
        for name, field in kind.fields.items():
            unit = field.unit if field.unit.symbol else None
            meaning = words.meaning(Header(0, (name,), unit, name))
            assert (meaning.fields, meaning.zones, meaning.sign) == ((name,), (), ""), (kind.name, name)


@pytest.mark.parametrize(
    ("header", "cell", "field", "expected"),
    [
        ("ANCHO (CM)", "20", "width", 200),
        ("Altura util\u00a0[m]", "0.45", "effective_depth", 450),
        ("L_m", "5", "span", 5000),
        ("luz en cm", "500", "span", 5000),
        ("fc_MPa", "21", "concrete", 21),
        ("Ancho b (in)", "12", "width", 304.8),
        ("Momento_req_kgm", "1000", "moment", 9806650),
        ("Mu (kip-ft)", "1", "moment", 1355817.948),
        ("Vu máx (kN)", "7", "shear", 7000),
        ("Cortante último (t)", "1", "shear", TF),
        ("Tu (kN.m)", "2", "torsion", 2e6),
        ("Shear [K N]", "7", "shear", 7000),
        ("b x h (cm)", "20x50", "depth", 500),
        ("h x b (cm)", "50x20", "depth", 500),
        ("Sección", "300x600", "width", 300),
        ("Sección", "Ø40", "diameter", 400),
        ("f'c/fy (MPa)", "21/420", "steel", 420),
    ],
)
def test_wording(tmp_path, header, cell, field, expected):
    assert values(beams(tmp_path, f"Viga|Estribos|{header}\nV1|0|{cell}", FACTORED), field) == [expected]


@pytest.mark.parametrize("code", [SERVICE, FACTORED])
@pytest.mark.parametrize(
    "table",
    ["d [cm]|h [cm]\nV1|50|46", "d [cm]|h [cm]\nV1|46|50", "Sección|d [cm]\nV1|20x50|46", "Sección|h\nV1|20x50|46"],
)
def test_the_values_settle_d_and_h(tmp_path, code, table):
    schedule = beams(tmp_path, "Viga|" + table, code)
    assert (values(schedule, "depth"), values(schedule, "effective_depth")) == ([500], [460])


@pytest.mark.parametrize(("code", "field"), [(SERVICE, "effective_depth"), (FACTORED, "depth")])
def test_the_code_settles_a_lone_h_and_says_so(tmp_path, code, field):
    schedule = beams(tmp_path, "Viga|h [cm]\nV1|50", code)
    assert values(schedule, field) == [500]
    assert noticed(schedule, "as in the code") == ["vigas.csv B1"]


@pytest.mark.parametrize(
    ("code", "table"),
    [
        (SERVICE, "Viga|Mu [kNm]"),
        (SERVICE, "Viga|Md [kNm]"),
        (SERVICE, "Esfuerzos mayorados\nViga|M [kNm]"),
        (SERVICE, "Viga|Momento último [kNm]"),
        (FACTORED, "Viga|Ms [kNm]"),
        (FACTORED, "Viga|M servicio [kNm]"),
    ],
)
def test_forces_of_the_other_loading_are_errors(tmp_path, code, table):
    moment = beams(tmp_path, table + "\nV1|40", code).blocks[0].columns["moment"]
    assert "this code takes" in problems(moment)[0]


def test_of_both_loadings_the_codes_is_read(tmp_path):
    table = "Viga|Ms [kNm]|Mu [kNm]\nV1|40|60"
    assert values(beams(tmp_path, table, SERVICE), "moment") == [40e6]
    assert values(beams(tmp_path, table, FACTORED), "moment") == [60e6]


@pytest.mark.parametrize("header", ["Mz [kN·m]", "Empuje", "qu (kN/m)", "Foo [tf]", "V1"])
def test_an_unread_force_stops_the_rows_that_have_it(tmp_path, header):
    schedule = beams(tmp_path, f"Viga|M [kNm]|{header}\nA|4|0\nB|4|12\nC|4|")
    assert findings(schedule) == {("schedule.unread_force", "INCOMPLETE"): [1]}


def test_a_capacity_is_no_force(tmp_path):
    schedule = beams(tmp_path, "Viga|M [kNm]|φMn [kNm]|Peso (kg)\nV1|4|9|30")
    assert not findings(schedule)
    assert noticed(schedule, "not read") == ["vigas.csv C1"]


def test_left_middle_and_right_with_both_moments(tmp_path):
    schedule = beams(
        tmp_path,
        """
        Viga|M⁺ (kN·m)|M⁻ izq/der (kN·m)|V (kN)|Aª inferior|Aª sup|Aª sup adicional izq|Estribos
        V1  |30       |40/50            |60    |3Ø12       |2Ø10  |1Ø16                |Ø6: 1@5, 8@10, r@20
        """,
    )
    assert values(schedule, "moment", scale=1e6) == [-40, 30, -50]
    assert values(schedule, "top_bars", "count") == [3, 2, 2]
    assert values(schedule, "stirrups", "spacing") == [100, 200, 100]
    assert values(schedule, "shear") == [60e3] * 3
    assert len(set(names(schedule, "case"))) == 3


def test_both_moments_without_zones(tmp_path):
    schedule = beams(tmp_path, "Viga|M+ [kNm]|M- [kNm]\nV1|30|40\nV2|30|-\nV3|30|")
    assert values(schedule, "moment", scale=1e6) == [30, -40, 30, 0, 30, None]


def test_support_moments_with_no_sign_are_hogging(tmp_path):
    schedule = beams(tmp_path, "Viga|M apoyo [kNm]|M tramo [kNm]\nV1|40|30")
    assert values(schedule, "moment", scale=1e6) == [-40, 30]
    assert noticed(schedule, "hogging") == ["vigas.csv B1"]


def test_count_and_diameter_in_separate_columns(tmp_path):
    schedule = beams(
        tmp_path,
        """
        Viga|Armadura inferior||||Estribos||
            |n1|Ø (mm)|n2|Ø (mm)|Ø|Sep. (cm)|Ramas
        V1  |2|16|1|12|8|15|4
        V2  |2|16|||6|20|2
        V3  |2|16|1||6||2
        """,
    )
    assert values(schedule, "bottom_bars", "count") == [3, 2, None]
    assert values(schedule, "stirrups", "spacing") == [150, 200, None]
    assert values(schedule, "legs") == [4, 2, 2]
    assert "one is blank" in problems(schedule.blocks[0].columns["bottom_bars"])[2]


def test_a_footings_top_mat_is_not_its_bars(tmp_path):
    table = """
    Footing|Bottom reinforcing||Top reinforcing|
    |Long|Short|Long|Short
    F1|12-#6||4-#4|5-#4
    """
    schedule = read_schedule(text_file(tmp_path / "a.csv", table), code=SERVICE)
    assert (values(schedule, "bars_x", "count"), values(schedule, "bars_y", "count")) == ([12], [None])


def test_steel_that_heads_bars(tmp_path):
    schedule = read_schedule(text_file(tmp_path / "a.csv", "Columna|Acero\nC1|8Ø16"), code=SERVICE)
    assert values(schedule, "bars", "count") == [8]


def test_layers_in_separate_columns(tmp_path):
    schedule = beams(tmp_path, "Viga|Inferior 1ª capa|Inferior 2ª capa\nV1|3Ø16|2Ø12\nV2|3Ø16|")
    assert values(schedule, "bottom_bars", "layers") == [2, 1]


def test_inch_tables_space_stirrups_in_inches(tmp_path):
    schedule = beams(tmp_path, "Beam|Size|d (in)|Stirrups\nB1|16 x 24|21.5|#4@12", FACTORED)
    assert (values(schedule, "width"), values(schedule, "stirrups", "spacing")) == ([406.4], [304.8])


def test_two_columns_for_one_field_must_agree(tmp_path):
    schedule = beams(tmp_path, "Viga|Sección (cm)|b (cm)|Inferior\nV1|20x50|20|0\nV2|20x50|25|0")
    assert values(schedule, "width") == [200, None]
    assert "disagree" in problems(schedule.blocks[0].columns["width"])[1]


def test_subheadings_stacked_tables_and_a_skipped_sheet(tmp_path):
    sheet = """
    Obra Sur. Hormigón H-21
    VIGAS
    Marca|b [cm]|Inferior
    Planta baja
    V1|20|2Ø12
    Piso 1 - Hormigón H-30
    V1|25|2Ø12

    LOSAS
    Marca|Espesor [cm]|Inferior
    L1|12|Ø8 c/15
    """
    path = workbook(tmp_path / "a.xlsx", Hoja1=sheet, Cómputo="Viga|b [cm]|Volumen\nV1|20|3")
    schedule = read_schedule(path, code=SERVICE)
    assert [block.kind_name for block in schedule.blocks] == ["beam", "slab"]
    assert names(schedule, "level") == ["Planta baja", "Piso 1 - Hormigón H-30"]
    assert values(schedule, "concrete") == [21, 30]
    assert values(schedule, "concrete", block=1) == [21]
    assert noticed(schedule, "table skipped") == ["a.xlsx [Cómputo] A1"]


def test_tables_side_by_side(tmp_path):
    schedule = beams(tmp_path, "Viga|Inferior||Viga|Inferior\nV1|2Ø12||V3|4Ø12\nV2|3Ø12|||")
    assert dict(zip(names(schedule), values(schedule, "bottom_bars", "count"), strict=True)) == {
        "V1": 2,
        "V2": 3,
        "V3": 4,
    }


def test_titles_that_disagree_state_nothing(tmp_path):
    schedule = beams(tmp_path, "Hormigón H-30\nViga|Inferior\nV1|2Ø12\nNota: V1 en H-17")
    assert values(schedule, "concrete") == [None]
    assert noticed(schedule, "several values")


def test_rows_without_a_name(tmp_path):
    schedule = beams(tmp_path, "Viga|Caso|b [cm]|M [kNm]\nV1|A|20|4\n|B||5\nV2|A|25|6\n||25|7")
    assert names(schedule) == ["V1", "V1", "V2", "V2"]
    assert values(schedule, "width") == [200, 200, 250, 250]
    assert findings(schedule) == {("schedule.member", "INCOMPLETE"): [3]}


def test_a_member_with_no_figures_is_not_a_second_header(tmp_path):
    assert names(beams(tmp_path, "level|member|kind|position\n|A|beam|span\n|B|beam|")) == ["A", "B"]


def test_the_name_may_come_last_and_its_accents_in_either_form(tmp_path):
    table = "Inferior|Superior|Estribos|b (cm)|h (cm)|Viga\n0|0|0|20|40|Ménsula\n0|0|0|20|40|Me\u0301nsula"
    assert names(beams(tmp_path, table)) == ["Ménsula"] * 2


def test_a_repeated_member_with_other_bars(tmp_path):
    assert noticed(beams(tmp_path, "Viga|Inferior\nV1|2Ø12\nV1|3Ø12"), "repeated") == ["vigas.csv B3"]
    assert not noticed(beams(tmp_path, "Viga|Caso|Inferior\nV1|a|2Ø12\nV1|b|3Ø12"), "repeated")


def test_one_block_for_each_code_and_kind(tmp_path):
    table = f"""
    member|kind|code|depth [cm]
    A|beam||30
    B|losa||12
    C|beam|NSR-98|30
    D|muro||20
    E|bean||30
    F|beam|{load_pack(SERVICE).folder}|30
    G|beam||30
    """
    schedule = beams(tmp_path, table)
    assert [names(schedule, block=at) for at in range(6)] == [["A", "G"], ["B"], ["C"], ["D"], ["E"], ["F"]]
    assert [list(findings(schedule, at)) for at in range(2, 6)] == [
        [],
        [("schedule.kind", "INCOMPLETE")],
        [("schedule.kind", "ERROR")],
        [("schedule.code", "ERROR")],
    ]


def test_set_fills_only_blanks(tmp_path):
    table = "Viga|Recubrimiento [cm]\nV1|3\nV2|\nV3|?"
    schedule = beams(tmp_path, table, values={"cover": "2 cm"})
    assert values(schedule, "cover") == [30, 20, None]
    assert schedule.blocks[0].columns["cover"].cell(1) == "--set"
    with pytest.raises(ScheduleError, match="did you mean 'cover'"):
        beams(tmp_path, table, values={"covr": "2 cm"})
    with pytest.raises(ScheduleError, match="code is missing"):
        beams(tmp_path, table, code=None)


def test_a_lower_header_is_not_taken_for_a_unit_nor_lost_under_its_group(tmp_path):
    text = """
    Identificación |          | Geometría | Solicitaciones |    |
    Nivel          | Elemento | Base      | M              | Q  | Mt
                   |          | cm        | tm             | t  | tm
    PB             | V1       | 20        | 2              | 3  | 0,4
    """
    schedule = beams(tmp_path, text)
    assert names(schedule) == ["V1"]
    assert values(schedule, "torsion", scale=TF * 1000) == [0.4]


def test_a_lower_header_row_that_is_half_known_starts_no_table_of_its_own(tmp_path):
    text = """
    Ubicación |        | Dimensiones |               |       |                | Inferior | Estribos
    Nivel     | Viga   | Base        | Overall depth | Cover | Luz de cálculo |          |
              |        | cm          | cm            | cm    | m              |          |
    PB        | V1     | 20          | 50            | 2     | 5              | 3Ø12     | Ø6 c/20
    """
    assert values(beams(tmp_path, text), "bottom_bars", "count") == [3]


def test_the_span_under_the_sections_group_is_no_zone():
    words = FieldWords(load_pack(SERVICE).kinds["beam"])
    assert words.meaning(Header(0, ("Section", "Span"), None, "")).fields == ("span",)


def test_a_footings_column_in_one_cell_and_its_soil_in_the_title(tmp_path):
    text = """
    Planilla de bases H-17, σt adm = 20 t/m²
    Base | N (t) | Columna (cm) | Arm. dir. 1 | Arm. dir. 2
    B1   | 60    | 30x25        | 11Ø12       | 9Ø12
    """
    schedule = read_schedule(text_file(tmp_path / "a.csv", text), code=SERVICE)
    assert values(schedule, "column_x") + values(schedule, "column_y") == [300, 250]
    assert values(schedule, "bars_x", "count") + values(schedule, "bars_y", "count") == [11, 9]
    assert values(schedule, "allowable_pressure") == [0.196]
