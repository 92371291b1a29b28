"""The shear rules of `ce2021` against fib's structuralcodes, wherever Anejo 19 and Eurocode 2 coincide."""

import math
import random
from dataclasses import dataclass

import pandas as pd
import pytest

import checker

ec2 = pytest.importorskip("structuralcodes.codes.ec2_2004", reason="needs the dependency group `reference`")


@dataclass(frozen=True)
class Web:
    """In N, mm and degrees."""

    fck: int
    fyk: int
    width: int
    effective_depth: int
    bars: int
    link: int
    spacing: int
    cot_theta: float
    alpha: int
    axial: float

    @property
    def depth(self) -> int:
        return self.effective_depth + 50

    @property
    def lever(self) -> float:
        return 0.9 * self.effective_depth

    @property
    def theta(self) -> float:
        return math.degrees(math.atan(1 / self.cot_theta))

    @property
    def concrete_resistance(self) -> float:
        steel, area = self.bars * math.pi * 16**2 / 4, self.width * self.depth
        return ec2.VRdc(self.fck, self.effective_depth, steel, self.width, self.axial, area, self.fck / 1.5)

    def row(self, shear: float) -> dict[str, object]:
        return {
            "kind": "beam",
            "concrete": f"{self.fck} MPa",
            "steel": f"{self.fyk} MPa",
            "width [mm]": self.width,
            "depth [mm]": self.depth,
            "effective_depth [mm]": self.effective_depth,
            "bottom_bars": f"{self.bars}Ø16",
            "stirrups": f"Ø{self.link} c/{self.spacing // 10}",
            "cot_theta": self.cot_theta,
            "stirrup_angle [deg]": self.alpha,
            "moment [kN·m]": 10,
            "shear [kN]": shear / 1000,
            "axial [kN]": self.axial / 1000,
        }


def random_web(draw: random.Random) -> Web:
    fck, width, depth = draw.randrange(25, 91, 5), draw.randrange(150, 601, 50), draw.randrange(150, 1201, 10)
    return Web(
        fck=fck,
        fyk=draw.choice([400, 500]),
        width=width,
        effective_depth=depth,
        bars=draw.randint(1, 12),
        link=draw.choice([6, 8, 10, 12]),
        spacing=draw.randrange(80, 301, 10),
        # The Eurocode stops at cot θ = 1, and Spain at 2.
        cot_theta=round(draw.uniform(1, 2), 2),
        alpha=draw.choice([45, 60, 90]),
        axial=draw.choice([0, -0.02, 0.05, 0.2]) * fck * width * depth,
    )


WEBS = [random_web(random.Random(seed)) for seed in range(200)]


def results(check: str, shears: list[float]) -> pd.DataFrame:
    names = [f"V{number}" for number in range(len(WEBS))]
    rows = [{"member": name, **web.row(shear)} for name, web, shear in zip(names, WEBS, shears, strict=True)]
    checks = checker.check(pd.DataFrame(rows), code="ce2021", only=check).checks
    return checks[checks["check"] == check].set_index("member").loc[names]


def test_the_struts_resist_the_same() -> None:
    # Without prestress Anejo 19 takes αcw = 1, so the axial force is kept from the reference.
    expected = [
        ec2.VRdmax(web.width, web.lever, web.fck, web.theta, 0, web.width * web.depth, web.fck / 1.5, web.alpha)
        for web in WEBS
    ]
    found = results("beam.shear_stress", expected)
    assert list(found["utilisation"]) == pytest.approx([1] * len(WEBS), abs=1e-3)


def test_the_links_resist_the_same() -> None:
    shears = [2 * web.concrete_resistance + 1000 for web in WEBS]
    expected = [
        shear / ec2.VRds(2 * math.pi * web.link**2 / 4, web.spacing, web.lever, web.theta, web.fyk, web.alpha)
        for web, shear in zip(WEBS, shears, strict=True)
    ]
    assert list(results("beam.stirrups", shears)["utilisation"]) == pytest.approx(expected, rel=1e-3, abs=1e-3)


@pytest.mark.parametrize(("share", "verdicts"), [(0.999, {"N/A"}), (1.001, {"PASS", "FAIL"})])
def test_links_are_needed_from_the_same_shear(share: float, verdicts: set[str]) -> None:
    found = results("beam.stirrups", [share * web.concrete_resistance for web in WEBS])
    assert set(found["verdict"]) == verdicts
