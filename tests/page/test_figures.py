"""The drawings and charts, read from the page's data."""

import math
import re

import numpy as np
import pandas as pd
import pytest
from toy import write_pack

CIRSOC = {"member": "A", "code": "cirsoc201_1982", "concrete": "H-21", "steel": "ADN 420", "cover": "2 cm"}
BEAM = {**CIRSOC, "kind": "beam", "width": "30 cm", "depth": "60 cm", "stirrups": "Ø10 c/15", "moment": "50 kN·m"}
TOY_COLUMN = """
kind: column
title: {es: Columna, en: Column}
fields:
  concrete: {title: {es: Hormigón, en: Concrete}, unit: MPa}
  width: {title: {es: Ancho, en: Width}, unit: cm}
  axial: {title: {es: Normal, en: Axial}, unit: kN, force: code}
  moment: {title: {es: Momento, en: Moment}, unit: kN·m, force: code}
quantities:
  outer_width: {title: {es: Ancho, en: Width}, formula: width, unit: cm}
  outer_depth: {title: {es: Altura, en: Depth}, formula: width, unit: cm}
  design_moment: {title: {es: Momento, en: Moment}, formula: moment + axial * 2 cm, unit: kN·m}
  design_moment_y: {title: {es: Momento, en: Moment}, formula: 0, unit: kN·m}
checks:
  column.interaction:
    clause: 1
    title: {es: Interacción, en: Interaction}
    evidence: code
    require: (abs(axial) / 1000 kN + design_moment / 100 kN·m)**POWER <= 1
"""


@pytest.fixture
def figures(tmp_path, cli, page_data):
    """The first member's drawings, each with its legend, and its charts by title and role."""

    def run(rows, *options):
        pd.DataFrame(rows).to_csv(tmp_path / "s.csv", index=False)
        cli("check", tmp_path / "s.csv", "-o", tmp_path / "r.html", *options)
        data = page_data(tmp_path / "r.html")
        pool, sheet = data["pool"], data["sheets"][0] or {}
        drawings = [(pool[n][0], [pool[line] for line in pool[n][2:]]) for n, _ in sheet.get("drawings", [])]
        charts = {}
        for frame, _, *packed in sheet.get("charts", []):
            numbers = [[math.nan if n == "_" else float(n) for n in pool[series].split()] for series in packed]
            charts[pool[frame][0]] = {role: numbers[2 * i : 2 * i + 2] for i, (role, _) in enumerate(pool[frame][3])}
        return drawings, charts

    return run


def points(svg, style):
    paths = " ".join(re.findall(rf"class='{style}' d='([^']*)'", svg)).replace("h0", " ")
    return np.array(re.findall(r"-?[\d.]+", paths), float).reshape(-1, 2)


def in_millimetres(svg, style, depth):
    """From the outline's lower left corner."""
    outline = points(svg, "concrete")
    return (points(svg, style) - [outline[:, 0].min(), outline[:, 1].max()]) * [1, -1] * depth / np.ptp(outline[:, 1])


def test_a_section_is_to_scale_with_its_bars_where_the_cover_puts_them(figures):
    [(svg, legend)], _ = figures([{**BEAM, "bottom_bars": "2Ø20+1Ø12++2Ø20", "top_bars": "2Ø10"}])
    assert in_millimetres(svg, "concrete", 600).max(axis=0) == pytest.approx([300, 600], abs=1)
    # 20 of cover, 10 of stirrup and half a bar; 25 between the layers.
    wanted = [(40, 40), (40, 85), (40, 560), (150, 40), (260, 40), (260, 85), (260, 560)]
    assert np.array(sorted(in_millimetres(svg, "bar", 600).tolist())) == pytest.approx(np.array(wanted), abs=1)
    assert "Bottom bars: 2Ø20+1Ø12++2Ø20" in legend and "Bar positions are indicative" not in legend


@pytest.mark.parametrize(("shape", "web"), [("T", 300), ("L", 0)])
def test_a_flange_overhangs_on_one_side_or_both(figures, shape, web):
    [(svg, _)], _ = figures([{**BEAM, "shape": shape, "flange_width": "90 cm", "flange_depth": "10 cm"}])
    outline = in_millimetres(svg, "concrete", 600)
    assert outline[:, 0].max() == pytest.approx(900, abs=1)
    assert sorted(outline[outline[:, 1] < 1, 0]) == pytest.approx([web, web + 300], abs=1)


def test_bars_that_the_schedule_does_not_place_are_said_to_be_indicative(figures):
    [(_, legend)], _ = figures([{**BEAM, "cover": None, "bottom_bars": "3Ø16"}])
    assert "Bar positions are indicative" in legend
    assert figures([{**BEAM, "width": None}]) == ([], {})


def test_a_footing_shows_its_punching_perimeter(figures):
    sizes = {"length": "200 cm", "width": "160 cm", "depth": "50 cm", "effective_depth": "40 cm", "load": "500 kN"}
    column = {"column_x": "30 cm", "column_y": "30 cm", "edge_depth": "50 cm", "bars_x": "9Ø12", "bars_y": "11Ø12"}
    [(svg, _)], _ = figures([{**CIRSOC, "kind": "footing", **sizes, **column}])
    radii = np.hypot(*(in_millimetres(svg, "perimeter", 1600) - [1000, 800]).T)
    assert radii == pytest.approx((1.13 * 300 + 400) / 2, abs=2)
    assert len(points(svg, "mat")) == 2 * (9 + 11)


@pytest.mark.parametrize("power", ["1", "1.2"])
def test_the_interaction_diagram_is_the_packs_own(figures, tmp_path, power):
    pack = write_pack(tmp_path / "toy", TOY_COLUMN.replace("POWER", power))
    column = {"member": "C1", "kind": "column", "concrete": "20 MPa", "width": "30 cm", "axial": "500 kN"}
    rows = [{**column, "case": "a", "moment": "10 kN·m"}, {**column, "case": "b", "moment": "70 kN·m"}]
    chart = figures(rows, "--code", pack)[1]["Interaction diagram"]
    moment, axial = map(np.array, chart["capacity"])
    assert np.abs(axial) / 1000 + moment / 100 == pytest.approx(1, abs=0.004)
    assert (axial[0], axial[-1]) == pytest.approx((-1000, 1000), rel=0.004)
    assert (chart["holds"], chart["fails"]) == ([[20], [500]], [[80], [500]])


def test_along_the_span_the_worst_case_is_drawn_with_the_shifted_diagram(figures):
    beam = {**BEAM, "code": "ce2021", "concrete": "HA-25", "steel": "B500S", "effective_depth": "55 cm"}
    beam |= {"bottom_bars": "2Ø16", "top_bars": "2Ø16"}
    forces = [("a", 0, -40, 100), ("a", 2, 60, 50), ("a", 4, 150, 0), ("b", 0, -20, 50), ("b", 2, 30, 20)]
    rows = [
        {**beam, "case": c, "station": f"{x} m", "moment": f"{m} kN·m", "shear": f"{v} kN"} for c, x, m, v in forces
    ]
    bending, shifted, *_ = figures(rows)[1].values()
    assert bending["demand"] == [[0, 2, 4], [-40, 60, 150]]
    assert bending["fails"] == [[4], [150]]
    # z = 0.9 d = 0.495 m, and with struts at 45° the shear adds half of itself.
    assert shifted["guide"][1][1] == pytest.approx(60 / 0.495, rel=1e-3)
    assert shifted["demand"][1][1] == pytest.approx(60 / 0.495 + 25, rel=1e-3)
