"""A circle round a pedestal, cut by the edges of its footing.

The centre lies on the footing's axis along x, at `centre` from one end.
"""

import numpy as np

from checker.mechanics.registry import Array, mechanic
from checker.text import Text

_PLAN = {"diameter": "mm", "length": "mm", "width": "mm", "centre": "mm"}


def _quadrant(radius: Array, along: Array, across: Array) -> tuple[Array, Array]:
    """The angle of the arc and the area that a quarter circle keeps within `along` by `across`."""
    x, y = np.minimum(along / radius, 1), np.minimum(across / radius, 1)
    angle = np.maximum(np.arcsin(y) - np.arccos(x), 0)
    sector_and_triangles = (angle + x * np.sqrt(1 - x * x) + y * np.sqrt(1 - y * y)) / 2
    return angle, radius * radius * np.where(angle > 0, sector_and_triangles, x * y)


@mechanic(
    title=Text("área del círculo dentro de la base", "area of the circle inside the footing"),
    takes=_PLAN,
    gives="mm2",
    closed_form=True,
)
def circle_area_inside(diameter: Array, length: Array, width: Array, centre: Array) -> Array:
    radius, across = diameter / 2, width / 2
    return 2 * (_quadrant(radius, centre, across)[1] + _quadrant(radius, length - centre, across)[1])


@mechanic(
    title=Text("arco de la circunferencia dentro de la base", "arc of the circle inside the footing"),
    takes=_PLAN,
    gives="mm",
    closed_form=True,
)
def circle_arc_inside(diameter: Array, length: Array, width: Array, centre: Array) -> Array:
    radius, across = diameter / 2, width / 2
    return diameter * (_quadrant(radius, centre, across)[0] + _quadrant(radius, length - centre, across)[0])
