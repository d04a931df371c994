import re
from dataclasses import replace
from fractions import Fraction

import pytest

from proofs import Verdict, audit, auditing
from proofs.catalogue import shipped
from proofs.coq import export, kernel

FOR_ALL_SIZES = {
    "theorem-3",
    "claim-1",
    "claim-2",
    "beyond-greedy",
    "beyond-threshold-3",
    "beyond-threshold-2",
    "beyond-picking",
}


@pytest.fixture(scope="module")
def checked(full_audit):
    """This compiles `proofs/coq` and the whole Coq export."""
    return kernel.with_kernel(full_audit, workers=2)


@pytest.mark.coq
def test_coq_accepts_everything_and_raises_only_what_it_covers(full_audit, checked):
    assert checked.kernel_failure is None
    raised = {s.id for s in checked.statements if s.as_printed != full_audit[s.id].as_printed}
    assert raised == FOR_ALL_SIZES
    for id in raised:
        assert (checked[id].as_printed, checked[id].finding.provers) == (Verdict.PROVED, ("Coq",))
    assert checked["theorem-3"].proof == "broken"


@pytest.mark.coq
def test_coq_seconds_the_scalar_steps_and_changes_no_verdict_of_a_step(full_audit, checked):
    for before, after in zip(full_audit.steps(), checked.steps(), strict=True):
        assert (before.as_printed, before.repaired) == (after.as_printed, after.repaired)
        assert ("Coq" in after.finding.provers) == (after.step.on is None and after.as_printed.holds)
    assert "Coq" in checked["claim-8/logarithm"].repair.provers


@pytest.mark.parametrize(
    ("threshold", "lost"),
    [
        (3, set()),
        (1, {"theorem-3", "claim-2", "beyond-threshold-3"}),
        (4, {"theorem-3", "claim-2", "beyond-threshold-3"}),
        (Fraction(5, 2), {"theorem-3", "claim-2", "beyond-threshold-3", "beyond-greedy"}),
    ],
)
def test_a_run_that_coq_does_not_speak_of_is_not_covered(threshold, lost):
    assert set(kernel.covers(threshold)) == FOR_ALL_SIZES - lost <= set(shipped().statements)


def test_every_theorem_is_used():
    stated = re.findall(r"^Theorem (\w+)", kernel.theorem_sources()["Theorems.v"], re.MULTILINE)
    assert {name for names in kernel.covers(3).values() for name in names} == set(stated)


@pytest.mark.coq
@pytest.mark.parametrize(
    ("source", "complaint"),
    [
        ("Theorem claim_1 : False. Proof. exact I. Qed.", "did not accept Theorems.v"),
        ("Theorem claim_1 : False. Admitted.", "assume Theorems.claim_1"),
        ("Axiom wish : False. Theorem claim_1 : False. exact wish. Qed.", "assume Theorems.wish"),
        ("Unset Guard Checking. Fixpoint f (n : nat) : False := f n. Definition claim_1 := f 0.", "assume"),
        ("Theorem other : True. exact I. Qed.", "did not accept Assumptions.v"),
    ],
)
def test_a_failure_or_an_assumption_is_no_pass(wmms, monkeypatch, full_audit, source, complaint):
    only = replace(full_audit, statements=(full_audit["claim-1"],))
    monkeypatch.setattr(kernel, "theorem_sources", lambda: {"Theorems.v": source})
    monkeypatch.setattr("wmms_cli.audit_options.audit", lambda *_, **__: kernel.with_kernel(only))
    done = wmms("audit", "claim-1", "--kernel", "--json")
    (statement,) = done.json["statements"]
    assert (done.status, statement["as_printed"]) == (3, "bounded")
    assert statement["kernel"]["verdict"] == "undecided"
    assert complaint in statement["kernel"]["reason"]
    assert "The kernel check failed" in done.err


@pytest.mark.coq
def test_an_admitted_lemma_of_the_export_is_no_pass():
    project = export.project(audit("property-1", cases=0))
    project["Property_1.v"] = project["Property_1.v"].replace("Qed.", "Admitted.")
    project["Tactics.v"] = "From WmmsSteps Require Export Language. Ltac arithmetic := idtac."
    with pytest.raises(kernel.RejectedError, match=r"assume property_1__statement$"):
        kernel.check_lemmas(project)


@pytest.mark.coq
def test_the_command_names_coq(wmms):
    done = wmms("audit", "property-1", "--kernel", "--json")
    assert done.status == 0
    assert done.json["statements"][0]["provers"] == ["Z3", "cvc5", "Coq"]


def test_without_coq_it_says_how_to_get_it_before_any_work(wmms, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delattr(auditing, "judge_statements")
    done = wmms("audit", "--kernel")
    assert (done.status, done.out) == (2, "")
    assert "apt install coq" in done.err
