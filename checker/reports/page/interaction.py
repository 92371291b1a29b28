"""A column's interaction diagram, found by running the pack's own check on made-up loads."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.engine.display import number_text
from checker.engine.evaluator import Evaluator
from checker.engine.judge import Judge, utilisation
from checker.engine.values import UNKNOWN, Numbers
from checker.engine.verdicts import Verdict
from checker.language.model import Check
from checker.language.tree import Cell
from checker.reports.page.chapter import Chapter, prefix_of
from checker.reports.page.charts import FAILS, Frame, Plotter
from checker.reports.page.packing import Json
from checker.schedule.table import Block, Rows
from checker.text import Text
from checker.units import FORCE, unit_named

MOST_POINTS = 60  # of one column, the worst
_LOADS = ("axial", "design_moment", "design_moment_y")
_SECTION = ("outer_width", "outer_depth", "bars.area", "per_width", "corner_axis", "concrete", "steel")
_DIRECTIONS = np.linspace(-np.pi / 2, np.pi / 2, 29)
_ROUNDS, _CLOSE_ENOUGH = 6, 2e-3
_FRAME = Frame(
    Text("Diagrama de interacción", "Interaction diagram"),
    (Text("Momento de cálculo", "Design moment"), unit_named("kN·m")),
    (Text("Esfuerzo normal", "Axial force"), unit_named("kN")),
    (
        ("capacity", Text("capacidad", "capacity")),
        ("guide", Text("carga axial máxima", "greatest axial load")),
        ("holds", Text("cargas", "loads")),
        ("fails", FAILS),
    ),
)
_SKEWED = Text(
    "Momentos resultantes. La curva es la del plano del caso determinante ({a}°); otro caso puede tener otra.",
    "Resultant moments. The curve is that of the governing case's plane ({a}°); another case may have another.",
)
_SOME = Text("Los {n} peores casos de {t}.", "The worst {n} of {t} cases.")


def interaction_charts(chapter: Chapter) -> Iterator[tuple[int, Json]]:
    for check, lines in chapter.lines_of("column.interaction"):
        prefix, lines = prefix_of(check), lines[lines["demand"].notna()]
        if len(lines) and all(prefix + name in chapter.evaluator.kind.quantities for name in _LOADS):
            yield from _charts(chapter, check, lines["member"].to_numpy(), lines["row"].to_numpy())


def _charts(chapter: Chapter, check: Check, members: Rows, rows: Rows) -> Iterator[tuple[int, Json]]:
    prefix, judge = prefix_of(check), Judge(chapter.evaluator)
    axial, moment_x, moment_y = (chapter.numbers(prefix + name) for name in _LOADS)
    moment, plane = np.hypot(moment_x, moment_y), np.arctan2(np.abs(moment_y), np.abs(moment_x))
    section = np.column_stack([np.nan_to_num(chapter.numbers(prefix + name)) for name in _SECTION])
    curve_moment, curve_axial = _envelopes(chapter, check, rows, plane[rows], axial[rows], moment[rows])
    outcome = judge.outcome(check)
    ratios = np.nan_to_num(utilisation(outcome.demand, outcome.limit), nan=np.inf)
    cap_check = chapter.evaluator.kind.checks.get(f"{prefix}column.max_axial")
    capped = cap_check and cap_check.unit.dimension == FORCE
    caps = judge.outcome(cap_check).limit if cap_check and capped else np.full(len(axial), UNKNOWN)
    title = Text.join(" · ", filter(None, [_FRAME.title, check.part]))
    plotter = Plotter(chapter, replace(_FRAME, title=title))
    order = np.lexsort((-ratios, chapter.members))
    starts, ends = np.searchsorted(chapter.members[order], [members, members + 1])
    for index, row in enumerate(rows.tolist()):
        own = order[starts[index] : ends[index]]
        # Rows of another section, such as the other end of a splice, have another diagram.
        own = own[~np.isnan(outcome.demand[own]) & (section[own] == section[row]).all(axis=1)]
        remarks = [_SOME.format(n=MOST_POINTS, t=len(own))] if len(own) > MOST_POINTS else []
        own = own[:MOST_POINTS]
        if (moment_y[own] != 0).any():
            remarks.append(_SKEWED.format(a=number_text(round(np.degrees(plane[row])))))
        if np.isnan(curve_axial[index]).all():
            continue
        holds = outcome.verdicts[own] == Verdict.PASS
        points = [
            (curve_moment[index].tolist(), curve_axial[index].tolist()),
            ([0.0, np.nanmax(curve_moment[index])], [caps[row]] * 2),
            *((moment[some].tolist(), axial[some].tolist()) for some in (own[holds], own[~holds])),
        ]
        yield int(members[index]), plotter.chart(points, Text.join(" ", remarks)[chapter.language])


def _envelopes(
    chapter: Chapter, check: Check, rows: Rows, planes: Numbers, own_axial: Numbers, own_moment: Numbers
) -> tuple[Numbers, Numbers]:
    """For each row, moments and axial forces at which the check is just met, from tension to compression."""
    prefix = prefix_of(check)
    width, depth, concrete = (chapter.numbers(prefix + n)[rows] for n in ("outer_width", "outer_depth", "concrete"))
    # Any loads would do; these are of about the right size, which spreads the points evenly.
    force = concrete * width * depth / 2
    couple = force * (depth * np.cos(planes) + width * np.sin(planes)) / 7
    # One ray is the governing load's own, so that it never lies beyond a chord of the curve while it holds.
    own = np.arctan2(own_axial / force, own_moment / couple)
    directions = np.sort(np.column_stack([np.tile(_DIRECTIONS, (len(rows), 1)), own]))
    axial = (force[:, None] * np.sin(directions)).ravel()
    moment = (couple[:, None] * np.cos(directions).round(12)).ravel()
    repeated, plane = np.repeat(rows, directions.shape[1]), np.repeat(planes, directions.shape[1])
    # Where utilisation grows in proportion to the load, the second round only confirms the first.
    pending = np.arange(len(repeated))
    for _ in range(_ROUNDS):
        loads = axial, moment * np.cos(plane), moment * np.sin(plane)
        block = _loaded(chapter.evaluator.block.take(repeated[pending]), prefix, [load[pending] for load in loads])
        evaluate = Evaluator(block).evaluate
        with np.errstate(all="ignore"):
            ratio = np.broadcast_to(evaluate(check.demand).numbers / evaluate(check.limit).numbers, len(pending))
        ratio = np.where(ratio > 0, ratio, UNKNOWN)
        axial[pending] /= ratio
        moment[pending] /= ratio
        pending = pending[np.abs(ratio - 1) > _CLOSE_ENOUGH]
        if not len(pending):
            break
    axial[pending] = moment[pending] = UNKNOWN
    return moment.reshape(len(rows), -1), axial.reshape(len(rows), -1)


def _loaded(block: Block, prefix: str, loads: list[Numbers]) -> Block:
    assert block.kind is not None
    quantities, columns = dict(block.kind.quantities), dict(block.columns)
    model = next(iter(columns.values()))
    for name, load in zip(_LOADS, loads, strict=True):
        cell = Cell(f"made up {name}")
        columns[cell.field] = replace(model, values={"": load}, problem=np.full(len(load), -1, np.int32))
        quantities[prefix + name] = replace(quantities[prefix + name], formula=cell, given=None, guards=())
    return replace(block, kind=replace(block.kind, quantities=quantities), columns=columns)
