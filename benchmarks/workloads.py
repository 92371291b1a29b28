"""Made-up buildings, the same in every run. A few in a hundred of their beams fail."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xlsxwriter

_BEAMS_ON_A_STOREY = 100
_STATIONS = 7
_ETABS_COLUMNS = {
    **dict.fromkeys(("Story", "Beam", "Unique Name", "Output Case", "Case Type"), ""),
    "Station": "m",
    **dict.fromkeys(("P", "V2", "V3"), "kN"),
    **dict.fromkeys(("T", "M2", "M3"), "kN-m"),
    "Element": "",
    "Elem Station": "m",
}


def _identity(count: int, prefix: str) -> dict[str, list[str]]:
    storeys, numbers = np.divmod(np.arange(count), _BEAMS_ON_A_STOREY)
    return {"level": [f"Story{s + 1}" for s in storeys], "member": [f"{prefix}{n + 1}" for n in numbers]}


def _materials(code: str) -> dict[str, str]:
    if code == "cirsoc201_1982":
        return {"concrete": "H-21", "steel": "ADN 420"}
    return {"concrete": "28 MPa", "steel": "420 MPa", "seismic": "DMI"}


def beams(count: int, code: str, seed: int = 1) -> pd.DataFrame:
    """Every beam has forces of its own, and a third of them torsion."""
    random = np.random.default_rng(seed)
    depth, bars = random.choice([50, 55, 60, 70], count), random.choice([3, 4], count)
    size = random.choice([16, 20], count)
    factor = 1.0 if code == "cirsoc201_1982" else 1.45
    capacity = factor * bars * size**2 * depth * 1.4e-3
    return pd.DataFrame(
        {
            **_identity(count, "B"),
            "kind": "beam",
            **_materials(code),
            "width [cm]": random.choice([30, 35, 40], count),
            "depth [cm]": depth,
            "cover [cm]": 4,
            "span [m]": np.round(depth * random.uniform(0.08, 0.11, count), 2),
            "bottom_bars": [f"{n}Ø{d}" for n, d in zip(bars, size, strict=True)],
            "top_bars": [f"{n}Ø{d}" for n, d in zip(bars, size, strict=True)],
            "side_bars": "4Ø12",
            "stirrups": random.choice(["Ø10 c/10", "Ø10 c/12.5", "Ø10 c/15"], count),
            "moment [kN·m]": np.round(capacity * random.uniform(0.2, 1.08, count), 2),
            "shear [kN]": np.round(factor * depth * random.uniform(0.5, 1.8, count), 2),
            "torsion [kN·m]": np.round(random.uniform(0, 9, count) * (random.random(count) < 1 / 3), 2),
        }
    )


def columns(count: int, code: str, seed: int = 1) -> pd.DataFrame:
    """Every case is biaxial and distinct, so the solver is spared none."""
    random = np.random.default_rng(seed)
    width, depth = random.choice([40, 45, 50], count), random.choice([50, 60, 70], count)
    area = width * depth * (1.0 if code == "cirsoc201_1982" else 1.6)
    return pd.DataFrame(
        {
            **_identity(count, "C"),
            "kind": "column",
            **_materials(code),
            "width [cm]": width,
            "depth [cm]": depth,
            "cover [cm]": 4,
            "bars": random.choice(["12Ø20", "12Ø25"], count),
            "bars_per_width": 4,
            "bars_per_depth": 4,
            "stirrups": "Ø10 c/15",
            "buckling_length [m]": 2.4,
            "axial [kN]": area * random.uniform(0.05, 0.7, count),
            "moment [kN·m]": area * depth * random.uniform(-1, 1, count) * 1e-3,
            "moment_y [kN·m]": area * width * random.uniform(-1, 1, count) * 8e-4,
        }
    )


def write_tower(schedule: Path, forces: Path, beam_count: int, force_rows: int) -> None:
    """A schedule without forces, and the table of beam forces as ETABS exports it."""
    table, random = beams(beam_count, "nsr10"), np.random.default_rng(3)
    write_table(schedule, table.drop(columns=["moment [kN·m]", "shear [kN]", "torsion [kN·m]"]))
    curves = -(-force_rows // _STATIONS)
    beam_of_curve = np.arange(curves) * beam_count // curves
    combination = (np.arange(curves) - np.searchsorted(beam_of_curve, beam_of_curve) + 1).repeat(_STATIONS)
    number, scale = beam_of_curve.repeat(_STATIONS), random.uniform(0.5, 1, curves).repeat(_STATIONS)
    beam, along = table.iloc[number], np.tile(np.linspace(0, 1, _STATIONS), curves)
    station, noise = np.round(along * beam["span [m]"], 4), np.round(random.normal(0, 1e-4, (3, len(number))), 4)
    values = (
        *(beam["level"], beam["member"], number + 1, [f"COMB{c}" for c in combination], ["Combination"] * len(number)),
        *(station, noise[0], np.round((2 * along - 1) * scale * beam["shear [kN]"], 4), noise[1]),
        *(np.round(scale * beam["torsion [kN·m]"], 4), noise[2]),
        *(np.round((6 * along * (1 - along) - 1) * scale * beam["moment [kN·m]"], 4), number + 1, station),
    )
    heading = [["TABLE:  Element Forces - Beams"], list(_ETABS_COLUMNS), list(_ETABS_COLUMNS.values())]
    rows = list(zip(*(np.asarray(column).tolist() for column in values), strict=True))[:force_rows]
    write_sheets(forces, {"Element Forces - Beams": [*heading, *rows]})


def write_for_mento(path: Path, count: int) -> None:
    """The same beams, without the torsion that mento does not check."""
    sections: list[Sequence[Any]] = [
        ["Level", "Label", "b", "h", "cc", "legs", "dbs", "sl", "n1_top", "db1_top", "n1_bot", "db1_bot"],
        ["", "", "cm", "cm", "mm", "", "mm", "cm", "", "mm", "", "mm"],
    ]
    forces: list[Sequence[Any]] = [["Level", "Label", "Comb.", "Nx", "Vz", "My"], ["", "", "", "kN", "kN", "kNm"]]
    for beam in beams(count, "nsr10").to_dict("records"):
        bars, spacing = [int(n) for n in beam["bottom_bars"].split("Ø")], float(beam["stirrups"].partition("/")[2])
        name = [beam["level"], beam["member"]]
        sections.append([*name, beam["width [cm]"], beam["depth [cm]"], 40, 2, 10, spacing, *bars, *bars])
        forces.append([*name, "COMB1", 0, beam["shear [kN]"], beam["moment [kN·m]"]])
    write_sheets(path, {"Sections": sections, "Forces": forces})


def write_table(path: Path, table: pd.DataFrame) -> None:
    write_sheets(path, {"Schedule": [list(table.columns), *table.to_numpy(object).tolist()]})


def write_sheets(path: Path, sheets: Mapping[str, Iterable[Sequence[Any]]]) -> None:
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
