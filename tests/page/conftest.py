import html
import json
import os
import re
import shutil
import subprocess

import pytest

_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)
_PROBE = """<script>
const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((node) => node.textContent.replace(/\\s+/g, " ").trim());
const visit = (hash) => { location.hash = hash; show(); };
let answer;
try { answer = (() => { SCRIPT })(); } catch (fault) { answer = { fault: fault.stack }; }
document.documentElement.innerHTML = "<pre id=answer></pre>";
document.getElementById("answer").textContent = JSON.stringify(answer);
</script>"""


class Browser:
    def __init__(self, program, folders):
        self.program, self.folders = program, folders

    def run(self, page, option, address=""):
        as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
        profile = f"--user-data-dir={self.folders.mktemp('profile')}"
        command = [self.program, *_FLAGS.split(), *as_root, profile, option, page.as_uri() + address]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=600).stdout

    def ask(self, page, script):
        """What a script returns, run in a copy of the page that lets other scripts in."""
        copy = self.folders.mktemp("probe") / "page.html"
        opened = re.sub(r"<meta http-equiv[^>]*>", "", page.read_text(encoding="utf-8"))
        copy.write_text(opened + _PROBE.replace("SCRIPT", script), encoding="utf-8")
        answer = json.loads(html.unescape(re.search(r'id="answer">(.*)</pre>', self.run(copy, "--dump-dom"), re.S)[1]))
        assert "fault" not in answer, answer["fault"]
        return answer


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not program:
        pytest.skip("Chromium is not installed")
    return Browser(program, tmp_path_factory)


@pytest.fixture
def page_data():
    """The data that a page holds for its script."""
    return lambda page: json.loads(re.search(r'application/json">(.*?)</script>', page.read_text("utf-8"), re.S)[1])
