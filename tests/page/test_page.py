import re
import shutil
import subprocess
from dataclasses import replace
from itertools import cycle

import numpy as np
import pytest
from toy import FIELDS, STRESS, beams, rule, write_pack

from checker import pipeline
from checker.language.loader import load_pack, shipped_packs
from checker.reports import page
from checker.reports.page import contents
from checker.reports.report import Acceptance
from checker.request import Request
from checker.rule_tests import example_block
from checker.schedule.table import Schedule
from checker.text import LANGUAGES, Text

MARKUP = "</script><!--<img src=x>&{0:1}"
# V0 is the worst. V1 to V59 fail too, V60 lacks its shear, and the others pass.
SHEARS = [300, *range(101, 160), None, *[50] * 188]


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("toy")
    rows = [
        {"level": "Sótano" if n < 200 else "Roof", "member": f"V{n}", "shear [kN]": v} for n, v in enumerate(SHEARS)
    ]
    rows += [{"level": MARKUP, "member": MARKUP, "case": MARKUP, "shear [kN]": MARKUP}]
    beams(*rows).to_csv(folder / "b&b.csv", index=False)
    pack = write_pack(
        folder / "toy",
        FIELDS,
        STRESS,
        rule("width >= 15 cm", unit="cm"),
        "kind: beam\nnot_checked: [{es: fuego, en: fire}]",
    )
    found = pipeline.run(folder / "b&b.csv", Request(pack, language="en"), remedies=False)
    return replace(found, accepted={2: Acceptance("Reviewer A", MARKUP)}, remedies={0: Text.same("depth 150 cm")})


@pytest.fixture(scope="module")
def written(report, tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "report.html"
    page.write(report, path)
    return path


def test_the_file_stands_alone_and_holds_no_markup_of_the_users(written):
    text = written.read_text(encoding="utf-8")
    assert not re.search(r"https?:|<img|<link|<!--|url\(|@import", text)
    assert text.count("</script>") == 2


def test_the_page_runs_as_written(browser, written):
    shown = browser.run(written, "--dump-dom", "#member=0&line=0")
    assert "<mfrac>" in shown and "<mn>300&nbsp;kN</mn>" in shown


def test_the_grid_is_paged_searched_and_filtered(browser, written):
    found = browser.ask(
        written,
        """const names = () => texts(".grid tbody th:first-child");
        const set = (name, value) => { filters.elements[name].value = value; filters.oninput(); return names(); };
        visit("grid");
        const [first, cells] = [names(), texts(".grid tbody tr:is(:nth-child(-n+2), :nth-child(61)) > *")];
        visit(document.querySelector(".pager a").hash);
        const [second, searched] = [names(), set("search", "sotano v19")];
        set("search", "");
        const unknown = set("verdict", "3");
        visit(all("#overview tbody tr:nth-child(2) a")[0].hash);
        return { first, cells, second, searched, unknown, roof: names() };""",
    )
    assert (len(found["first"]), found["second"][0]) == (100, "Sótano / V100")
    assert found["cells"][:4] == ["Sótano / V0", "✗ FAIL", "✗3.00", "0.75"]
    assert (found["cells"][6], found["cells"][10]) == ("✗1.01*", "?")
    assert len(found["searched"]) == 11 and found["unknown"] == ["Sótano / V60"]
    assert found["roof"] == [f"Roof / V{n}" for n in range(200, 249)]


def test_a_sheet_shows_working_remedy_decision_and_the_users_text_as_text(browser, written):
    found = browser.ask(
        written,
        """const sheet = (n) => { visit(`member=${n}`); element("open-all").click(); return texts("#member-view")[0]; };
        const sheets = [0, 1, 249].map(sheet);
        visit("grid&page=2");
        return { sheets, images: all("img").length, last: texts(".grid tbody th:first-child").at(-1) };""",
    )
    worst, accepted, odd = found["sheets"]
    assert "|Shear|Width·Depth=|300 kN|20 cm·50 cm=3 MPa" in worst and "b&b.csv E2 300" in worst
    assert "Would pass with: depth 150 cm" in worst and "3 > 1 MPa" in worst
    assert f"ACCEPTED (Reviewer A): {MARKUP}" in accepted and "FAIL" in accepted
    assert f"E251 {MARKUP}" in odd
    assert (found["images"], found["last"]) == (0, f"{MARKUP} / {MARKUP}")


def test_it_prints_as_a_memorandum_on_a4(browser, written, tmp_path):
    if not shutil.which("pdftotext"):
        pytest.skip("poppler's pdftotext is not installed")
    pdf = tmp_path / "memorandum.pdf"
    browser.run(written, f"--print-to-pdf={pdf}", "#grid")
    size = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf.read_bytes()).groups()
    assert [float(points) / 72 * 25.4 for points in size] == pytest.approx([210, 297], abs=0.5)
    # In reading order, not by lines: where a name wraps depends on the fonts installed.
    printed = subprocess.run(["pdftotext", "-raw", pdf, "-"], capture_output=True, encoding="utf-8").stdout
    body, annex = " ".join(printed.split()).split("Annex: calculation sheets")
    assert all(f"Sótano / V{n} " in body for n in range(61))
    assert all(words in body for words in ("Review memorandum", "depth 150 cm", "Reviewer A", "fire", "Signature"))
    assert "50 of the 62 members" in annex and "Sótano / V0 " in annex and "Sótano / V1 " not in annex


def test_beyond_its_limits_the_page_keeps_the_worst_and_says_so(report, tmp_path, monkeypatch, browser):
    for name, limit in (("MOST_LISTED", 70), ("MOST_SHEETS", 10), ("ROWS_AT_A_TIME", 4)):
        monkeypatch.setattr(contents, name, limit)
    page.write(report, tmp_path / "r.html")
    found = browser.ask(
        tmp_path / "r.html",
        """const cautions = texts(".caution");
        const sheet = (n) => { visit(`member=${n}`); element("open-all").click(); return texts("#member-view")[0]; };
        return { cautions, count: members.length, kept: sheet(59), dropped: sheet(2) };""",
    )
    assert found["count"] == 70
    assert all(any(f"worst {n} of the 250" in caution for caution in found["cautions"]) for n in (70, 10))
    assert "|159 kN|" in found["kept"]
    assert "checker explain" in found["dropped"] and "1.02 > 1 MPa" in found["dropped"]


def test_a_large_building_makes_a_small_file(tmp_path):
    section = {"concrete": "H-21", "steel": "ADN 420", "cover [cm]": 2, "stirrups": "Ø8 c/15", "bottom_bars": "3Ø16"}
    rows = [{**section, "member": n, "shear [kN]": 20 + n / 17, "moment [kN·m]": 10 + n / 23} for n in range(2000)]
    page.write(pipeline.run(beams(*rows), Request("cirsoc201_1982"), remedies=False), tmp_path / "r.html")
    assert (tmp_path / "r.html").stat().st_size < 2_500_000


@pytest.mark.parametrize(("name", "language"), list(zip(shipped_packs(), cycle(LANGUAGES))))
def test_the_formulas_and_figures_of_a_shipped_pack_render(browser, tmp_path, name, language):
    pack = load_pack(name)
    blocks = [example_block(pack, kind) for kind in pack.kinds.values() if kind.examples]
    schedule = Schedule([block.take(np.flatnonzero(block.rows["member"].map(int) % 5 == 0)) for block in blocks])
    page.write(pipeline.check_schedule(schedule, Request(language=language), remedies=False), tmp_path / "r.html")
    found = browser.ask(
        tmp_path / "r.html",
        r"""const [faults, shown] = [[], new Set()];
        const inspect = (markup) => {
          const at = markup.search(/undefined|NaN|\bnan\b|Infinity|\{\d/);
          if (at >= 0) faults.push(markup.slice(Math.max(at - 60, 0), at + 30));
        };
        for (const member of members) {
          inspect(sheetMarkup(member));
          if (member.derived !== undefined) inspect(derivedBody(member));
          for (const line of linesOf(member).filter((line) => line.clause.roots)) {
            const working = new Working(member, line.row);
            for (const name of working.order(line.clause.roots[Number(line.verdict > 0)])) {
              if (!shown.has(working.branch(name))) inspect(working.step(name));
              shown.add(working.branch(name));
            }
          }
        }
        const parsed = (xml) => new DOMParser().parseFromString(`<p>${xml.replaceAll("<wbr>", "")}</p>`, "text/xml");
        const formulas = pool.filter((item) => /^<m/.test(item));
        faults.push(...formulas.filter((markup) => parsed(markup).querySelector("parsererror")));
        return { faults: faults.slice(0, 5), steps: shown.size };""",
    )
    assert found["faults"] == [] and found["steps"] > 100
