"""The report as one HTML file that needs no network."""

import base64
import hashlib
from pathlib import Path

import jinja2

from checker.engine.verdicts import Verdict
from checker.reports import summary, words
from checker.reports.page import overview
from checker.reports.page.contents import Contents
from checker.reports.page.labels import LABELS
from checker.reports.page.packing import embedded
from checker.reports.report import Report
from checker.text import Text
from checker.version import __version__

_ASSETS = Path(__file__).parent / "assets"
_STYLES = ("screen.css", "sheet.css", "print.css")
_SCRIPTS = ("data.js", "charts.js", "sheet.js", "lists.js", "main.js")
PRINTED_SHEETS = 50  # unless the reader asks for all


def write(report: Report, path: Path) -> None:
    language, results = report.language, report.results
    contents = Contents(report)
    labels = {key: text[language] for key, text in LABELS.items()}
    verdicts = [[words.SIGNS[verdict], words.VERDICTS[verdict][language]] for verdict in Verdict]
    not_passing = int((results.members["verdict"] != Verdict.PASS).sum())
    data = {**contents.data(), "labels": labels, "verdicts": verdicts, "notPassing": not_passing}
    script = f'"use strict";\n{_joined(_SCRIPTS)}'
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_ASSETS),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value[language] if isinstance(value, Text) else value,
    )
    environment.filters["css_text"] = lambda text: "".join(f"\\{ord(character):06x}" for character in text)
    page = environment.get_template("report.html.j2").render(
        report=report,
        results=results,
        summary=summary,
        words=words,
        overview=overview,
        label=labels,
        verdicts=list(reversed(Verdict)),
        cautions=[*summary.cautions(report), *_left_out(contents)],
        places={member: place for place, member in enumerate(contents.listed.tolist())},
        printed_sheets=PRINTED_SHEETS,
        not_passing=not_passing,
        version=__version__,
        style=_joined(_STYLES),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        data=embedded(data),
    )
    path.write_text(page, encoding="utf-8", errors="replace", newline="\n")


def _joined(names: tuple[str, ...]) -> str:
    return "\n".join((_ASSETS / name).read_text(encoding="utf-8") for name in names)


def _left_out(contents: Contents) -> list[Text]:
    total = len(contents.results.members)
    kept = (("few_listed", len(contents.listed)), ("few_sheets", len(contents.with_sheet)))
    return [LABELS[key].format(a=count, n=total) for key, count in kept if count < total]
