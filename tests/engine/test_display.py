import pandas as pd
import pytest
from toy import line

import checker
from checker.engine.display import number_text, utilisation_text


@pytest.mark.parametrize(
    ("size", "force", "unit", "limit"),
    [("cm", "kN", "MPa", 1), ("cm", "tf", "kgf/cm²", 10.197), ("in", "kip", "psi", 145.04)],
)
def test_results_are_in_the_schedules_units(toy_pack, size, force, unit, limit):
    row = {"member": "V", "kind": "beam", f"width [{size}]": 20, f"depth [{size}]": 50, f"shear [{force}]": 5}
    found = line(checker.check(pd.DataFrame([row]), toy_pack), "beam.stress")
    assert (found.unit, found.limit) == (unit, pytest.approx(limit, rel=1e-4))


@pytest.mark.parametrize(
    ("number", "text"), [(123456.7, "123457"), (0.00012346, "0.0001235"), (2.5, "2.5"), (-1e-30, "0")]
)
def test_number_text(number, text):
    assert (number_text(number).en, number_text(number).es) == (text, text.replace(".", ","))


@pytest.mark.parametrize(("ratio", "text"), [(0.996, "1.00"), (1.0004, "1.0004"), (1.7, "1.70")])
def test_a_failing_utilisation_never_prints_as_one(ratio, text):
    assert utilisation_text(ratio).en == text
