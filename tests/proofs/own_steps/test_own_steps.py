import html
import json
import re

import pytest

import proofs
from proofs import Verdict

SLIP = {"id": "a/slip", "given": ["x > 0"], "claim": "x*x >= x"}
ODD = '<b>x</b> *) -/ "q" \\ #&'


@pytest.fixture
def toml(tmp_path):
    def write(*steps):
        tables = ("[[step]]\n" + "".join(f"{k} = {json.dumps(v)}\n" for k, v in s.items()) for s in steps)
        (tmp_path / "steps.toml").write_text("\n".join(tables), encoding="utf-8")
        return tmp_path / "steps.toml"

    return write


@pytest.fixture
def python(tmp_path):
    def write(body, steps='step("a/b", claim="x >= 0", on=values)'):
        source = f"from proofs import reading, step\n@reading()\ndef values(instance):\n    {body}\n"
        (tmp_path / "steps.py").write_text(f"{source}STEPS = [{steps}]\n", encoding="utf-8")
        return tmp_path / "steps.py"

    return write


def test_the_example_has_one_slip_and_names_the_false_link(wmms, examples):
    done = wmms("audit", "--file", examples / "lpt.toml", "--json")
    steps = {step["id"]: step for statement in done.json["statements"] for step in statement["steps"]}
    assert done.status == 1
    assert [step["as_printed"] for step in steps.values()] == ["proved", "refuted", "proved", "undecided"]
    assert [statement["as_printed"] for statement in done.json["statements"]] == ["proved", "refuted"]
    assert " < " in steps["lpt/small-job"]["sides"]["comparison"]
    assert steps["lpt/never-tight"]["blocked_by"] == ["lpt/small-job"]
    assert "lpt/small-job" in steps["lpt/never-tight"]["reason"]


@pytest.mark.parametrize(
    ("claim", "verdict"), [("x*x + 1 > x", "proved"), ("x >= 1", "undecided"), ("x >= 2", "refuted")]
)
def test_a_step_suffers_from_a_false_premise_only_if_it_needs_it(toml, claim, verdict):
    file = toml({"id": "b/next", "given": ["x > 0"], "claim": claim, "uses": ["a/slip"]}, SLIP)
    assert proofs.audit("b", file=file)["b/next"].as_printed == verdict


def test_doubt_is_handed_down_a_chain_of_uses(toml):
    middle = {"id": "a/middle", "given": ["x > 0"], "claim": "x >= 1", "uses": ["a/slip"]}
    last = {"id": "a/last", "given": ["x > 0"], "claim": "2*x > 1", "uses": ["a/middle"]}
    result = proofs.audit(file=toml(SLIP, middle, last))["a/last"]
    assert result.as_printed is Verdict.UNDECIDED and "a/middle" in result.finding.reason


def test_what_holds_for_reals_can_be_used_for_integers(toml):
    square = {"id": "a/square", "claim": "m*m >= 0"}
    next = {"id": "a/next", "integers": ["m"], "claim": "m*m + 1 > 0", "uses": ["a/square"]}
    assert proofs.audit(file=toml(square, next))["a"].as_printed is Verdict.PROVED


def test_an_undecided_step_gives_status_3(wmms, toml):
    assert wmms("audit", "--file", toml({"id": "a", "claim": "x/x == 1"})).status == 3


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ([{**SLIP, "givn": []}], "step 'a/slip' (line 1): there is no key 'givn'; did you mean 'given'?"),
        ([SLIP, {"id": "a/b"}], "step 'a/b' (line 6): the key 'claim' is missing"),
        ([{"claim": "x > 0"}], "step 1 (line 1): the key 'id' is missing"),
        ([SLIP, SLIP], "(line 6): an earlier step has the same id"),
        ([{**SLIP, "uses": ["a/slop"]}], "uses: there is no step 'a/slop'; did you mean 'a/slip'?"),
        ([{**SLIP, "uses": ["a/slip"]}], "circle: a/slip uses a/slip"),
        ([{**SLIP, "given": ["x > 0", "x >"]}], "given, formula 2: "),
        ([{**SLIP, "claim": 3}], "claim: expected text in quotes"),
        ([{**SLIP, "integers": ["X"]}], "integers: 'X' is not a variable"),
        ([{**SLIP, "id": "a/"}], "id: expected a name"),
        ([{**SLIP, "id": "a/" + "b" * 200}], "the limit is 100"),
        (
            [{**SLIP, "integers": ["x"]}, {**SLIP, "id": "a/b", "uses": ["a/slip"]}],
            "x is an integer in a/slip",
        ),
        ([], "the file is empty"),
    ],
)
def test_a_mistake_gets_one_message_with_its_place(wmms, toml, steps, message):
    done = wmms("audit", "--file", toml(*steps))
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert "steps.toml: " in done.err and message in done.err


def test_ids_and_words_stay_text_in_the_page_and_the_exports(wmms, toml, tmp_path):
    ids = [f"{ODD}/../1", f"{ODD}/../1!", "Tactics", "a/b", "a/b-refuted"]
    file = toml(*({"id": id, "claim": "x > 0" if id == "a/b" else "x <= x", "says": ODD} for id in ids))
    assert wmms("audit", "--file", file, "--report", tmp_path).status == 1
    page = (tmp_path / "index.html").read_text(encoding="utf-8")
    assert "<b>x</b>" not in page and ODD in html.unescape(page) and "Fangxiao" not in page
    audit = proofs.audit(file=file)
    queries, coq = proofs.smt2_project(audit), proofs.coq_project(audit)
    assert all(re.fullmatch(r"[a-z0-9-]+/[a-z0-9-]+\.\d-[a-z]+\.smt2", name) for name in queries)
    assert len({name.partition(".")[0] for name in queries}) == len(ids)
    assert len(set(re.findall(r"Lemma (\w+__\w+)", "".join(coq.values())))) == len(ids)
    assert "Ltac" in coq["Tactics.v"]


def test_steps_about_instances_are_audited_and_searched(wmms, examples):
    file = examples / "share_steps.py"
    audit = proofs.audit(file=file, cases=5)
    assert [step.as_printed for step in audit.steps()] == [Verdict.BOUNDED, Verdict.REFUTED]
    found = wmms("search", "share/costliest", "--file", file, "--cases", 100, "--workers", 1, "--json")
    assert found.status == 1 and len(found.json["witness"]["weights"]) == 2
    assert "share_steps.py" in wmms("explain", "share/costliest", "--file", file, "--json").json["replay"]


def test_a_proof_from_a_bounded_step_is_bounded(python):
    steps = 'step("a/b", claim="x >= 1", on=values), step("a/c", claim="x*x >= x", uses=["a/b"])'
    audit = proofs.audit(file=python('yield {"x": instance.n}', steps), cases=0)
    assert audit["a/c"].as_printed is Verdict.BOUNDED


def test_a_division_by_zero_on_a_case_is_no_pass(python):
    file = python('yield {"x": instance.m}', 'step("a/b", claim="x/x == 1", on=values)')
    assert proofs.audit(file=file, cases=0)["a/b"].as_printed is Verdict.UNDECIDED


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('yield {"x": 0.5}', "not exact"),
        ('yield {"y": 1}', "gives no value for x"),
        ("yield 1/0", "ZeroDivisionError: division by zero (line 4)"),
        ("yield 3", "expected a dict"),
        ("yield (", "SyntaxError"),
    ],
)
def test_a_faulty_reading_gets_one_message(wmms, python, body, message):
    done = wmms("audit", "--file", python(body))
    assert (done.status, done.err.count("\n")) == (2, 1) and message in done.err
