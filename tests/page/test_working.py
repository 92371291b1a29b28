"""A sheet must be true to the engine, for every formula that a shipped example reaches."""

import numpy as np
import pytest

from checker.language.loader import load_pack, shipped_packs
from checker.language.tree import Name
from checker.rule_tests import example_block
from checker.sheets.working import Working, roots_of


@pytest.mark.parametrize("name", shipped_packs())
def test_the_branch_shown_gives_the_value_shown_and_its_reasons_hold(name):
    pack, compared = load_pack(name), 0
    for kind in (kind for kind in pack.kinds.values() if kind.examples):
        working = Working(kind)
        evaluator = working.evaluator(example_block(pack, kind))
        everywhere = np.ones(evaluator.count, np.bool_)
        wanted = {root: everywhere for check in kind.checks.values() for root in roots_of(check)}
        trace = working.trace(evaluator, np.arange(evaluator.count), wanted)
        for number, branch in enumerate(trace.branches):
            track = trace.tracks[branch.quantity.name]
            rows = track.branches == number
            assert all((trace.tracks[need].branches[rows] >= 0).all() for need in branch.needs)
            rows &= ~np.isnan(track.values)
            assert not (rows.any() and (branch.undecided or branch.breach)), branch
            if branch.formula:
                found = np.broadcast_to(evaluator.evaluate(branch.formula).numbers, evaluator.count)
                np.testing.assert_allclose(found[rows], track.values[rows], atol=1e-9, err_msg=branch.quantity.name)
                compared += rows.sum()
            for reason in (reason for reason in branch.reasons if not isinstance(reason, Name)):
                assert (np.broadcast_to(evaluator.evaluate(reason).numbers, evaluator.count)[rows] == 1).all(), reason
    assert compared > 1000
