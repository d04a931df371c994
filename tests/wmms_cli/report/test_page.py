import os
import re
import subprocess
import sys
from dataclasses import replace
from html.parser import HTMLParser
from itertools import combinations

import pytest

from proofs import Finding, Verdict, audit
from wmms_cli.report import graph
from wmms_cli.report.page import page
from wmms_cli.report.summary import Summary
from wmms_cli.report.typeset import prose
from wmms_ref import Instance, load


class Document(HTMLParser):
    """A page's tags, and the words inside each element that has an id."""

    def __init__(self, html):
        super().__init__()
        self.tags, self._open, self._words = [], [], {}
        self.feed(html)
        assert not self._open

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag not in ("meta", "input"):
            self._open.append((tag, dict(attributes).get("id")))

    def handle_endtag(self, tag):
        assert self._open.pop()[0] == tag

    def handle_data(self, data):
        for _, id in self._open:
            if id:
                self._words.setdefault(id, []).append(data)

    def __getitem__(self, id):
        return " ".join("".join(self._words.get(id, ())).split())

    def values(self, name):
        return [attributes[name] for _, attributes in self.tags if name in attributes]


@pytest.fixture(scope="module")
def full(full_page):
    return Document(full_page)


def only(whole, *ids, **changes):
    return replace(whole, statements=tuple(replace(whole[id], **changes) for id in ids))


def with_form(whole, id, finding):
    return only(whole, id, forms=(replace(whole[id].forms[0], finding=finding),))


def test_the_top_says_what_holds_and_what_is_broken(full):
    assert "28 of 29 statements of the paper pass." in full["holds"]
    assert all(f"Theorem {number}" in full["holds"] for number in range(1, 7))
    assert "Claim 8 fails as printed." in full["broken"]
    assert "Theorem 3’s proof: replaced by ours, New proof of Theorem 3" in full["broken"]
    assert not full["scope"] and not full["surprises"] and not full["undecided"]
    assert "Bo Li, Fangxiao Wang and Shiji Xing" in full["top"]


def test_an_author_meets_the_gap_first_with_its_table(full):
    articles = [tag["id"] for name, tag in full.tags if name == "article"]
    assert articles[:4] == ["y-below-z", "zero-costs", "infeasible-program", "first-delegate"]
    assert "1×128, 380×2" in full["y-below-z"]
    assert "Definition theorem_3 : Prop" in full["theorem-3"]


def test_every_step_is_there_with_its_verdict_and_evidence(full, full_audit):
    shown = {tag["id"]: tag["data-verdict"] for _, tag in full.tags if "data-verdict" in tag}
    assert shown == {step.id: step.as_printed for step in full_audit.steps()}
    for step in full_audit.steps():
        assert step.finding.reason in full[step.id]
        if coverage := step.finding.coverage:
            assert f"{coverage.met:,} of {coverage.cases:,} case" in full[step.id]
        assert ("left side" in full[step.id] and "Repair" in full[step.id]) == (step.as_printed == "refuted")
    assert "left side 15404right side 15336" in full["claim-8/statement"]


def test_our_own_results_are_marked(full, full_audit):
    for result in full_audit.statements:
        assert ("not the paper’s" in full[result.id]) == result.id.startswith("beyond")


def test_it_loads_nothing_and_every_link_has_a_target(full, full_page):
    ids = full.values("id")
    links = {*full.values("href"), *full.values("xlink:href"), *re.findall(r"url\((.*?)\)", full_page)}
    assert len(ids) == len(set(ids))
    assert links - {f"#{id}" for id in ids} == {"https://arxiv.org/abs/2510.06581"}
    assert not full.values("src") and "@import" not in full_page
    assert [tag for tag, _ in full.tags].count("figure") == 3


def test_a_partial_audit_shows_what_it_uses_and_vouches_for_nothing_else(full_audit):
    shown = Document(page(only(full_audit, "theorem-3")))
    assert "A partial audit. It covers Theorem 3" in shown["scope"]
    assert "Claim 8 fails" in shown["broken"] and shown["claim-8/statement"]
    assert "replaced by ours" in shown["broken"] and shown["beyond-greedy/statement"]
    assert "Theorem 4" not in shown["summary"]
    assert {link[1:] for link in shown.values("href") if link[0] == "#"} <= set(shown.values("id"))


def test_a_replacement_that_fails_is_not_offered(full_audit):
    failed = with_form(full_audit, "beyond-threshold-3", Finding(Verdict.UNDECIDED, "time ran out"))
    shown = Document(page(only(full_audit, "theorem-3", replacement=failed.statements[0])))
    assert "New proof of Theorem 3, is not confirmed by this run" in shown["broken"]
    assert "replaced" not in shown["theorem-3"] and "replaces the proof of theorem-3" not in shown["graph"]


def test_a_surprise_is_announced(full_audit):
    shown = Document(page(with_form(full_audit, "claim-1", Finding(Verdict.REFUTED, "planted"))))
    assert "claim-1/" in shown["surprises"] and "Claim 1 fails" in shown["broken"]
    assert "0 of 1 statement" in shown["holds"]


def test_undecided_is_not_a_pass(full_audit):
    shown = Document(page(with_form(full_audit, "claim-1", Finding(Verdict.UNDECIDED, "time ran out"))))
    assert "claim-1/" in shown["undecided"] and "0 of 1 statement" in shown["holds"]
    assert "refutes nothing" in shown["broken"]


def test_the_kernel_shows_whether_it_proves_or_fails(full, full_audit):
    proved = Document(page(only(full_audit, "theorem-3", kernel=Finding(Verdict.PROVED, "by Coq"))))
    assert "Theorem 3 proved" in proved["holds"] and "Claim 8 fails" in proved["broken"]
    assert "--kernel" in full["holds"] and "--kernel" not in proved["holds"]
    failed = Document(page(only(full_audit, "claim-1", kernel=Finding(Verdict.UNDECIDED, "Coq said no"))))
    assert "The kernel check failed. Coq said no" in failed["undecided"]


def test_another_threshold_is_not_held_against_the_paper(examples):
    shown = Document(page(audit("theorem-3", instance=load(examples / "stuck-at-3-2.json"), threshold="3/2")))
    assert "Not the paper’s algorithm" in shown["scope"] and "One instance" in shown["scope"]
    assert "Theorem 3 fails at threshold 3/2" in shown["broken"] and "as printed" not in shown["broken"]
    assert "known to be false as printed" in shown["scope"]
    assert "--threshold 3/2 --instance FILE" in shown["theorem-3/statement"]


def test_names_stay_text():
    names = ["<script>x()</script>", "</pre><img src=x>{{ 7*7 }}"]
    shown = Document(page(audit("claim-11", instance=Instance([1, 2], [[1, 2], [2, 1]], agents=names))))
    assert all(name in shown["scope"] for name in names)
    tags = [tag for tag, _ in shown.tags]
    assert tags.count("script") == 1 and "img" not in tags


def test_prose_sets_variables_in_italics_and_leaves_words_alone():
    assert prose("A share of a_1's <b>") == "A share of <i>a</i><sub>1</sub>’s &lt;<i>b</i>&gt;"
    assert prose("Appendix B.2: T'_i") == "Appendix B.2: <i>T</i>′<sub><i>i</i></sub>"


def test_prose_raises_a_bracketed_exponent():
    assert prose("2^(i−2)") == "2<sup><i>i</i>−2</sup>"


def test_the_graph_shows_the_gap_and_the_replacement(full_audit):
    diagrams = graph.diagrams(Summary(full_audit))
    kinds = {(arrow.used, arrow.user): arrow.kind for diagram in diagrams for arrow in diagram.arrows}
    broken = {edge for edge, kind in kinds.items() if kind == "broken"}
    assert broken == {("claim-8", "claim-5"), ("claim-5", "lemma-1"), ("lemma-1", "theorem-3")}
    assert kinds["beyond-threshold-3", "theorem-3"] == "replaces"
    assert sum(len(diagram.boxes) for diagram in diagrams) == len(full_audit.statements)
    for diagram in diagrams:
        for a, b in combinations(diagram.boxes, 2):
            assert abs(a.x - b.x) > graph.WIDTH or abs(a.y - b.y) > graph.HEIGHT
        assert all(arrow.points[0][1] > arrow.points[-1][1] for arrow in diagram.arrows)


def test_the_command_writes_the_same_bytes_in_every_process(wmms, examples, tmp_path):
    arguments = [
        "audit",
        "claim-12",
        "--instance",
        examples / "no-mms-allocation.json",
        "--json",
        "--report",
    ]
    here, there = tmp_path / "new" / "folder", tmp_path / "other"
    outcome = wmms(*arguments, here)
    assert outcome.json["statements"] and f"The report is in {here / 'index.html'}" in outcome.err
    command = [sys.executable, "-m", "wmms_cli", *arguments, there]
    subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": "7"}, capture_output=True, timeout=300)
    assert (here / "index.html").read_bytes() == (there / "index.html").read_bytes()
    assert list(here.iterdir()) == [here / "index.html"]


@pytest.mark.parametrize(
    ("place", "cause"),
    [
        ("file", "is not a directory"),
        ("file/below", "is not a directory"),
        ("taken", "is in the way"),
        ("x" * 300, "cannot be written"),
    ],
)
def test_an_unusable_directory_is_refused_before_the_audit(wmms, tmp_path, place, cause):
    (tmp_path / "file").write_text("mine")
    (tmp_path / "taken" / "index.html").mkdir(parents=True)
    outcome = wmms("audit", "claim-11", "--report", tmp_path / place)
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith("error: --report: ") and cause in outcome.err
    assert (tmp_path / "file").read_text() == "mine"


def test_a_bad_instance_leaves_no_directory(wmms, tmp_path):
    assert wmms("audit", "--instance", tmp_path / "missing.json", "--report", tmp_path / "out").status == 2
    assert not list(tmp_path.iterdir())
