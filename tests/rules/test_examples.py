"""The examples beside the shipped rules, and what every shipped rule must have."""

from collections import defaultdict
from functools import cache

import pytest
import yaml

from checker.language.loader import SHIPPED, load_pack, shipped_packs
from checker.rule_tests import run_examples

PACKS = [load_pack(name) for name in shipped_packs()]
KINDS = [
    pytest.param(pack, kind, id=f"{pack.name}-{kind.name}")
    for pack in PACKS
    for kind in [*pack.kinds.values(), *pack.parts.values()]
]


@pytest.mark.parametrize(("pack", "kind"), KINDS)
def test_the_examples_hold(pack, kind):
    assert [mismatch.example.location.says(mismatch.message).en for mismatch in run_examples(pack, kind)] == []


@cache
def expected_verdicts(pack):
    """By where the check is written: a group's check is one rule, whichever kinds include it."""
    verdicts = defaultdict(set)
    for kind in [*pack.kinds.values(), *pack.parts.values()]:
        written = {check.id: check.location for check in kind.checks.values()}
        for example in kind.examples:
            for key, expected in example.expect.items():
                verdicts[written.get(example.check if key == "verdict" else key)].add(expected.split()[0])
    return verdicts


@pytest.mark.parametrize(("pack", "kind"), KINDS)
def test_every_check_has_an_example_that_passes_and_one_that_does_not(pack, kind):
    verdicts = expected_verdicts(pack)
    lacking = {
        c.id for c in kind.checks.values() if not {"PASS", "WARN" if c.advice else "FAIL"} <= verdicts[c.location]
    }
    assert lacking == set()


@pytest.mark.parametrize(("pack", "kind"), KINDS)
def test_a_verified_citation_says_where_it_was_read(pack, kind):
    assert {c.id for c in kind.checks.values() if c.evidence == "secondary" and not c.source} == set()


def test_the_packs_load_where_pyyaml_lacks_libyaml():
    """The pure Python parser is the stricter: it refuses a bare `?` inside brackets."""
    for path in SHIPPED.glob("*/*.yaml"):
        assert yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader), path
