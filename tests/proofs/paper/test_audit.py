from dataclasses import replace

import pytest

from proofs import Audit, Verdict, audit
from proofs.auditing import check_steps
from proofs.catalogue import shipped
from proofs.engine.results import ProofStatus
from proofs.language.exact import evaluate
from proofs.language.formula import Var, eq
from wmms_cli.findings import audit_document
from wmms_ref import Instance, load

COUNTS = {
    "example": 1,
    "theorem": 6,
    "claim": 13,
    "lemma": 4,
    "observation": 2,
    "property": 2,
    "corollary": 1,
}
NO_CASES = Audit((), cases=0, seed=0, threshold=3, instance=None)


def test_all_29_statements_are_there_and_every_id_is_unique():
    expected = {f"{kind}-{number}" for kind, count in COUNTS.items() for number in range(1, count + 1)}
    assert {id for id, statement in shipped().statements.items() if statement.in_paper} == expected
    ids = [(statement.id, step.id) for statement in shipped().statements.values() for step in statement.steps]
    assert len(ids) == len(shipped().steps)
    assert all(step.startswith(f"{statement}/") for statement, step in ids)


def test_every_verdict_is_decided_and_as_documented(full_audit):
    assert [result.id for result in full_audit.undecided + full_audit.surprises] == []
    assert [s.id for s in full_audit.statements if s.as_printed is Verdict.REFUTED] == ["claim-8"]


def test_both_solvers_confirm_every_query(full_audit):
    findings = [(r.id, finding) for r in full_audit.steps() for finding in (r.finding, r.repair) if finding]
    assert [id for id, f in findings for query in f.queries if query.confirmed_by != ("Z3", "cvc5")] == []


def test_theorem_3_holds_but_its_printed_proof_does_not(full_audit):
    theorem = full_audit["theorem-3"]
    assert (theorem.as_printed, theorem.proof, theorem.proof_repaired) == ("bounded", "broken", False)
    assert {"claim-8/statement", "lemma-1/final-inequality"} <= {step.id for step in theorem.broken_by}
    assert full_audit[theorem.statement.replaced_by].proof is ProofStatus.INTACT


def test_a_statement_about_instances_is_not_proved_by_its_scalar_steps(full_audit):
    for result in full_audit.statements:
        if any(form.on or form.up_to for form in result.statement.forms):
            assert result.as_printed is not Verdict.PROVED


def test_each_witness_refutes_its_step_and_each_instance_replays(full_audit):
    for result in full_audit.steps():
        if result.as_printed is Verdict.REFUTED:
            assert not evaluate(result.step.alone, result.finding.witness)
            if result.finding.instance:
                settings = replace(NO_CASES, instance=result.finding.instance)
                assert check_steps([result.step], settings)[result.step].as_printed is Verdict.REFUTED


def test_no_verdict_needs_the_seeded_cases(full_audit):
    steps = [step for step in shipped().steps.values() if step.on and step.on.family.name == "canonical"]
    for step, result in check_steps(steps, NO_CASES).items():
        assert (step.id, result.as_printed) == (step.id, full_audit[step.id].as_printed)


def test_the_generated_cases_reach_three_delegates(full_audit):
    assert full_audit["claim-8/statement"].finding.coverage.met >= 20


def test_the_same_seed_gives_the_same_json_with_any_number_of_workers(full_audit):
    again = audit_document(audit("theorem-4", workers=2))["statements"]
    assert again == [s for s in audit_document(full_audit)["statements"] if s["id"] == "theorem-4"]


def test_a_proved_step_whose_hypotheses_no_real_run_meets_is_undecided():
    step = replace(shipped().steps["theorem-5/case-2"], given=[eq(Var("n", integer=True), 99)])
    assert check_steps([step], NO_CASES)[step].as_printed is Verdict.UNDECIDED


def test_the_json_has_the_promised_keys(wmms):
    outcome = wmms("audit", "claim-13", "--json")
    [statement] = outcome.json["statements"]
    step = next(step for step in statement["steps"] if step["id"] == "claim-13/chain-1")
    assert (outcome.status, outcome.json["format"]) == (0, 1)
    assert (statement["id"], statement["as_printed"], statement["repaired"]) == ("claim-13", "bounded", None)
    assert (step["cause"], step["as_printed"], step["repaired"]) == ("equal-sides", "refuted", "proved")
    assert step["witness"]["beta"] == "1"
    assert (statement["proof"], statement["size"]) == ("slips", "k = 5")
    assert statement["coq"][0]["statement"].startswith("Definition claim_13 : Prop")
    assert wmms("prove", step["formula"]).status == 1


def test_an_audit_of_one_instance(wmms, examples):
    outcome = wmms("audit", "theorem-1", "claim-2", "--instance", examples / "team.csv", "--json")
    assert outcome.status == 0
    assert [(s["as_printed"], s["coverage"]["cases"]) for s in outcome.json["statements"]] == [
        ("tested", 1)
    ] * 2


def test_one_instance_cannot_make_theorem_3s_proof_look_repaired(examples):
    theorem = audit("theorem-3", instance=load(examples / "team.csv"))["theorem-3"]
    assert theorem.proof in ("broken", "undecided")
    assert not theorem.proof_repaired


def test_a_verdict_against_the_documented_one_exits_1(wmms, examples):
    outcome = wmms(
        "audit", "beyond-threshold-3", "--instance", examples / "stuck-at-1.json", "--threshold", 1
    )
    assert outcome.status == 1
    assert "Not as documented: beyond-threshold-3/statement" in outcome.out
    assert "The exit threshold was 1" in outcome.out
    assert "False as printed" not in outcome.out


def test_an_instance_that_meets_no_hypothesis_is_undecided(wmms, examples):
    outcome = wmms("audit", "claim-4", "--instance", examples / "stuck-at-1.json", "--json")
    assert (outcome.status, outcome.json["statements"][0]["as_printed"]) == (3, "undecided")


def test_an_instance_too_large_for_exact_shares_is_undecided_with_the_reason(wmms, examples):
    outcome = wmms("explain", "claim-9/statement", "--instance", examples / "claim-8-fails.json", "--json")
    assert outcome.json["as_printed"] == "undecided"
    assert "7,896 agents; the limit is 10" in outcome.json["reason"]


@pytest.mark.parametrize(
    "instance",
    [
        Instance([1], [[]]),
        Instance([1, 2, 3], [[0], [5], [1]]),
        Instance(["1/3", 7], [[0, 0, 0], [0, 0, 0]]),
        Instance([1, "sqrt(2)"], [[1, "sqrt(2)", 2], [3, 1, 1]]),
        Instance([2, 4, 2], [[6, 6, 3, 3, 3, 3], [4, 2, 2, 0, 0, 0], [1, 1, 1, 1, 0, 0]]),
    ],
    ids=["no chores", "few chores", "all zero", "roots", "canonical up to scale"],
)
def test_odd_instances_bring_no_surprise(instance):
    steps = [step for step in shipped().steps.values() if step.reading and step.reading.family.draw]
    tested = [replace(step, on=step.reading, tied_to=None) for step in steps if not step.erratum]
    results = check_steps(tested, replace(NO_CASES, instance=instance)).values()
    assert [result.id for result in results if result.as_printed is Verdict.REFUTED] == []
    assert any(result.as_printed is Verdict.TESTED for result in results)


def test_explain_shows_the_witness_the_repair_and_the_replay(wmms):
    out = " ".join(wmms("explain", "Claim 13/chain-1", "--seed", 4).out.split())
    for part in ("refuted; repair proved", "n_2 = 129", "773/387", "wmms audit claim-13/chain-1 --seed 4"):
        assert part in out


def test_a_statement_is_explained_with_its_steps(wmms, examples):
    out = wmms("explain", "theorem-2", "--instance", examples / "team.csv").out
    assert "Unchecked" in out
    assert "theorem-2/rounding" in out


def test_a_wrong_id_suggests_near_ones(wmms):
    outcome = wmms("explain", "claim-88")
    assert outcome.status == 2
    assert "did you mean claim-8" in outcome.err
