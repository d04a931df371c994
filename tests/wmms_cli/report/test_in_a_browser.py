import html
import json
import os
import re
import shutil
import subprocess
from collections import Counter

import pytest

pytestmark = pytest.mark.browser

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --enable-logging=stderr --dump-dom"
)

# A headless window cannot be as narrow as a phone, so the page is used from outside, in a frame.
READER = """
function use(frame) {
  const page = frame.contentDocument, all = (selector) => [...page.querySelectorAll(selector)];
  const visible = (selector) => all(selector).filter((element) => element.checkVisibility());
  const choose = (verdict) => page.querySelector(`#filter [value="${verdict}"]`).parentElement.click();
  const seen = { shown: {} };
  for (const { value } of all("#filter input")) {
    choose(value);
    seen.shown[value] = visible(".step").map((step) => step.dataset.verdict);
  }
  choose("refuted");
  seen.statements = visible("#results article").map((article) => article.id);
  frame.contentWindow.location.hash = "#claim-1/statement";
  frame.contentWindow.dispatchEvent(new Event("hashchange"));
  seen.reached = page.getElementById("claim-1/statement").checkVisibility();
  page.getElementById("unfold").click();
  seen.folded = all(".step:not([open])").length;
  for (const details of all("details")) details.open = true;
  seen.width = page.documentElement.scrollWidth;
  seen.cutOff = all(".formulas li").filter((line) => line.scrollHeight > line.clientHeight + 1).length;
  frame.remove();
  document.body.textContent = "SEEN" + JSON.stringify(seen) + "SEEN";
  console.log("the console is heard");
}
"""


@pytest.fixture(scope="module")
def seen(full_page, tmp_path_factory):
    folder = tmp_path_factory.mktemp("browser")
    frame = f'<iframe width="380" height="800" onload="use(this)" srcdoc="{html.escape(full_page)}"></iframe>'
    reader = folder / "reader.html"
    reader.write_text(f'<meta charset="utf-8"><script>{READER}</script><body>{frame}', encoding="utf-8")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    profile = f"--user-data-dir={folder / 'profile'}"
    command = [shutil.which("chromium"), *FLAGS.split(), *as_root, profile, reader.as_uri()]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", timeout=300)
    found = re.search(r"SEEN(\{.*\})SEEN", done.stdout)
    assert found, done.stderr
    return json.loads(found[1]) | {"console": re.findall(r':CONSOLE.*?\] "(.*)", source', done.stderr)}


def test_the_filter_shows_the_steps_with_one_verdict(seen, full_audit):
    counts = Counter(step.as_printed for step in full_audit.steps())
    expected = {"": counts} | {verdict: {verdict: count} for verdict, count in counts.items()}
    assert {choice: Counter(shown) for choice, shown in seen["shown"].items()} == expected
    faulty = [s.id for s in full_audit.statements if any(step.as_printed == "refuted" for step in s.steps)]
    assert seen["statements"] == faulty


def test_a_link_reaches_a_step_that_was_filtered_out(seen):
    assert seen["reached"]


def test_nothing_overflows_on_a_phone_with_everything_unfolded(seen):
    assert (seen["folded"], seen["cutOff"]) == (0, 0)
    assert seen["width"] <= 380


def test_there_is_no_script_error_and_no_blocked_request(seen):
    assert seen["console"] == ["the console is heard"]
