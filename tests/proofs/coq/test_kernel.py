"""The kernel check on single statements. `.ci/coq` runs it on all of them, with each release of Coq."""

import re
import sys
from dataclasses import replace
from fractions import Fraction

import pytest

from proofs import Verdict, audit, auditing
from proofs.catalogue import shipped
from proofs.coq import development, export, kernel, pins
from proofs.coq.compiler import Library, RejectedError, find_coq, without_comments
from proofs.engine.catalogue import Catalogue

REAL = development.development()


def only(audited, *ids):
    return replace(audited, statements=tuple(audited[id] for id in ids))


@pytest.fixture
def edit(monkeypatch):
    def change(file, old, new):
        assert old in REAL.sources[file]
        edited = REAL.with_file(file, REAL.sources[file].replace(old, new))
        monkeypatch.setattr(development, "development", lambda: edited)

    return change


def test_the_pins_are_current():
    assert pins.FILE.read_text(encoding="utf-8") == pins.current()


def test_every_statement_but_claim_8_is_pinned_to_a_proof(full_audit):
    assert set(shipped().statements) - set(pins.pinned(full_audit)) == {"claim-8"}


def test_every_proposition_has_a_proof_and_a_statement_that_checks_it(full_audit):
    sources = [source for file, source in REAL.sources.items() if file.startswith("Statements/")]
    stated = re.findall(r"^Definition (\w+) : Prop", "".join(sources), re.MULTILINE)
    checked = [theorem.name for theorems in pins.pinned(full_audit).values() for theorem in theorems]
    assert sorted(stated) == sorted([*checked, development.SHARE, "claim_8"])


def test_a_referee_meets_no_proof():
    for file in REAL.needed_by(file for file in REAL.sources if file.startswith("Statements/")):
        assert file.startswith(("Statements/", "Definitions/"))
        assert not re.search(r"\b(Proof|Ltac)\b", without_comments(REAL.sources[file]))


def test_one_statement_compiles_only_what_it_needs(full_audit):
    needed = kernel.asking_for(pins.pinned(full_audit)["theorem-5"]).needed_by([export.ASSUMPTIONS])
    assert "Proofs/Theorem5.v" in needed and not any("Greedy" in file for file in needed)


@pytest.mark.parametrize(
    ("file", "old", "new", "is_noticed"),
    [
        ("Statements/Greedy.v", "forall I, canonical I -> greedy_succeeds I 3", "True", True),
        ("Definitions/Basic.v", "load I A i <= alpha * wmms I i", "True", True),
        ("Definitions/Basic.v", "Definition 1: A is", 'Now (* "*)" *) A\n  is', False),
    ],
)
def test_a_change_to_the_coq_statement_is_noticed(full_audit, edit, file, old, new, is_noticed):
    edit(file, old, new)
    assert ("theorem-3" not in pins.pinned(full_audit)) == is_noticed


@pytest.mark.coq
def test_a_change_to_the_audits_statement_is_no_pass(full_audit):
    statements = {**shipped().statements}
    statements["theorem-3"] = replace(statements["theorem-3"], says="Algorithm 1 is 1-WMMS.")
    changed = replace(only(full_audit, "theorem-3"), catalogue=Catalogue([*statements.values()]))
    (result,) = kernel.with_kernel(changed)
    assert result.as_printed is Verdict.BOUNDED and "has changed" in result.kernel.reason


@pytest.mark.parametrize("threshold", [1, 4, Fraction(5, 2)])
def test_a_run_that_coq_does_not_speak_of_is_not_covered(full_audit, threshold):
    covered = pins.pinned(replace(full_audit, threshold=threshold))
    assert {"claim-1", "theorem-4"} <= set(covered)
    assert not {"theorem-3", "claim-2", "claim-7", "lemma-1"} & set(covered)


@pytest.mark.coq
def test_coq_raises_a_statement_and_seconds_its_steps(wmms):
    done = wmms("audit", "theorem-5", "--kernel", "--json")
    (statement,) = done.json["statements"]
    assert (done.status, statement["as_printed"], statement["provers"]) == (0, "proved", ["Coq"])
    steps = {step["id"]: step for step in statement["steps"]}
    assert steps["theorem-5/case-2"]["provers"][-1] == "Coq"


@pytest.mark.coq
@pytest.mark.parametrize(
    ("proof", "complaint"),
    [
        ("Theorem claim_1_proof : claim_1. exact I. Qed.", "did not accept Proofs/P.v"),
        ("Theorem claim_1_proof : claim_1. Admitted.", "assume P.claim_1_proof"),
        ("Axiom wish : False.\nTheorem claim_1_proof : claim_1. exact wish. Qed.", "assume P.wish"),
        (
            "Unset Guard Checking. Fixpoint f (n : nat) : False := f n.\n"
            "Theorem claim_1_proof : claim_1. exact (f 0). Qed.",
            "assume",
        ),
        ("Theorem claim_1_proof : True. exact I. Qed.", "did not accept Assumptions.v"),
        ("Definition claim_1 := True.\nTheorem claim_1_proof : claim_1. exact I. Qed.", "Assumptions.v"),
    ],
)
def test_a_failure_or_an_assumption_is_no_pass(wmms, monkeypatch, tmp_path, full_audit, proof, complaint):
    stated = "Definition claim_1 : Prop := False.\nDefinition share_is_min_max : Prop := True.\n"
    share = "Theorem share_is_min_max_proof : share_is_min_max. exact I. Qed."
    proofs = f"From Wmms Require Import Statements.S.\n{share}\n{proof}\n"
    library = Library("Wmms", {"Statements/S.v": stated, "Proofs/P.v": proofs})
    monkeypatch.setattr(development, "development", lambda: library)
    monkeypatch.setattr(pins, "FILE", tmp_path / "pins.txt")
    pins.FILE.write_text(pins.current())
    monkeypatch.setattr(auditing, "judge_statements", lambda *_: (full_audit["claim-1"],))
    done = wmms("audit", "claim-1", "--kernel", "--json")
    (statement,) = done.json["statements"]
    assert (done.status, statement["as_printed"]) == (3, "bounded")
    assert statement["kernel"]["verdict"] == "undecided"
    assert complaint in statement["kernel"]["reason"]
    assert "The kernel check failed" in done.err


@pytest.mark.coq
def test_an_admitted_lemma_of_the_export_is_no_pass():
    project = export.project(audit("claim-9", cases=0))
    project["Claim_9.v"] = re.sub(r"Proof\..*?Qed\.", "Admitted.", project["Claim_9.v"], flags=re.DOTALL)
    project["Tactics.v"] = "From WmmsSteps Require Export Language."
    with pytest.raises(RejectedError, match="assume claim_9__"):
        kernel.check([Library(export.LIBRARY, project)])


@pytest.mark.skipif(sys.platform == "win32", reason="it makes a program by its mode")
def test_rocq_will_do_for_coqc(monkeypatch, tmp_path):
    (tmp_path / "rocq").touch(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert find_coq() == [str(tmp_path / "rocq"), "compile"]


def test_without_coq_it_says_how_to_get_it_before_any_work(wmms, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delattr(auditing, "judge_statements")
    done = wmms("audit", "--kernel")
    assert (done.status, done.out) == (2, "")
    assert "apt install coq" in done.err
