import re
import runpy
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "rules/README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def test_the_reference_is_that_of_the_rules():
    """If this fails, run tools/write_reference.py."""
    pages = runpy.run_path(str(ROOT / "tools/write_reference.py"))["pages"]()
    assert {path.name: path.read_text("utf-8") for path in (ROOT / "docs/reference").iterdir()} == pages


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:)([^)#\s]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
