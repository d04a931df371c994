"""The manual's examples run and print what it shows, and its links and paths lead somewhere."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

from proofs import audit
from wmms_cli import audit_options

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(encoding="utf-8"), re.M | re.S)


def with_examples(language):
    return pytest.mark.parametrize(
        "page", [p for p in PAGES if blocks(p, language)], ids=lambda page: page.name
    )


@pytest.fixture
def checkout(tmp_path, monkeypatch, examples):
    shutil.copytree(examples, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "80")


@with_examples("console")
def test_commands(page, checkout, wmms, monkeypatch, request):
    def shared_audit(ids, **options):
        is_default = not (ids or options["file"]) and (
            options["instance"],
            options["seed"],
            options["threshold"],
        ) == (None, 0, 3)
        return request.getfixturevalue("full_audit") if is_default else audit(ids, **options)

    monkeypatch.setattr(audit_options, "audit", shared_audit)
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    for block in blocks(page, "console"):
        for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, _, expected = example.partition("\n")
            program, *arguments = shlex.split(command, comments=True)
            assert program == "wmms"
            outcome = wmms(*arguments)
            printed = outcome.err if outcome.status == 2 else outcome.out
            assert doctest.OutputChecker().check_output(expected, printed, flags), f"{command}\n{printed}"


@with_examples("pycon")
def test_python(page, checkout):
    source = "\n".join(blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(source, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test).failed == 0


@each_page
def test_links_and_paths(page):
    text = page.read_text(encoding="utf-8")
    links = [page.parent / link for link in re.findall(r"\]\((?!https?:)([^)#]+)", text)]
    paths = re.findall(r"`((?:wmms_ref|wmms_cli|proofs|lean_bridge|tests|examples|bench)/[\w/.-]*)`", text)
    assert [path for path in (*links, *(ROOT / path for path in paths)) if not path.exists()] == []


def test_ci_runs_the_readmes_test_command():
    [command] = [line for block in blocks(PAGES[0], "sh") for line in block.splitlines() if "pytest" in line]
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8").splitlines()
