"""What the macros run: `python -m checker.macros.button FOLDER`.

Paths and messages travel in files, so no shell or code page can garble them. FOLDER holds a copy of the open workbook
and `job.txt`, whose lines are the format, the language, the copy's name, the workbook's own path and a pack's name;
the last two may be empty. The answer is `answer.txt`, in the job's encoding: `ok`, `code` (ask for one) or `error`,
then a message. With `ok` there is also `results/checker-results.xlsx`.
"""

import codecs
import sys
from pathlib import Path

from checker import pipeline
from checker.errors import CheckerError
from checker.language.loader import shipped_packs
from checker.reports import summary
from checker.reports.outputs import write_report
from checker.request import Request
from checker.schedule.opening import own_output_role
from checker.schedule.settings import Settings, load_settings
from checker.text import Language, Text

FORMAT = "1"

_OTHER_VERSION = Text(
    "Esta macro es de otra versión del programa: escríbala de nuevo con «checker macros».",
    "This macro comes from another version of the program: write it again with 'checker macros'.",
)
_WHICH_CODE = Text("¿Con qué reglamento? {p}", "Under which code? {p}")
_OWN_FAULT = Text("Fallo interno del programa ({f}).", "Internal fault of the program ({f}).")


def run_job(folder: Path) -> None:
    job = (folder / "job.txt").read_bytes()
    encoding = "utf-16" if job.startswith(codecs.BOM_UTF16_LE) else "utf-8"
    version, spoken, *details = job.decode(encoding).removeprefix("\ufeff").splitlines()
    language: Language = "es" if spoken == "es" else "en"
    try:
        if version != FORMAT:
            raise CheckerError(_OTHER_VERSION)
        copy, original, code = [*details, "", ""][:3]
        status, message = _check(folder / copy, original, code.strip(), language)
    except CheckerError as fault:
        status, message = "error", fault.text
    except Exception as fault:
        status, message = "error", _OWN_FAULT.format(f=repr(fault))
    (folder / "answer.txt").write_text(f"{status}\n{message[language]}\n", encoding)


def _check(copy: Path, original: str, code: str, language: Language) -> tuple[str, Text]:
    own = load_settings(Path(original)) if original else Settings()
    request = Request(code or None, settings=own.path, language=language)
    if own_output_role(copy) == "live":
        # It already holds what the settings gave it, but for a pack of the office's own and the review.
        pack = own.beside(own.values.code) if own.values.code else None
        request = Request(str(pack) if pack and pack.is_dir() else None, language=language, review=own.review_file)
    try:
        report = pipeline.run(copy, request)
    except CheckerError as fault:
        if code or "--code" not in fault.text.en:
            raise
        return "code", _WHICH_CODE.format(p=", ".join(shipped_packs()))
    write_report(report, copy.parent / "results" / "checker-results.xlsx")
    return "ok", Text.join("\n", [summary.conclusion(report), summary.tally(report.results.member_counts())])


if __name__ == "__main__":
    run_job(Path(sys.argv[1]))
