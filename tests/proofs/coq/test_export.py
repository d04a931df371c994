import re
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest

from proofs import Finding, Verdict
from proofs.catalogue import shipped
from proofs.coq import export
from proofs.coq import printing as coq
from proofs.coq.compiler import Library, RejectedError
from proofs.coq.step_proofs import PROOFS
from proofs.engine.steps import Step
from proofs.language.exact import UndefinedError, evaluate
from proofs.language.formula import Compare, If, Sum, Var, eq, implies, integer, maximum, minimum, term

HOLDS = Finding(Verdict.PROVED, "")
x, y, k, i = Var("x"), Var("y"), integer("k"), integer("i")


@pytest.fixture(scope="module")
def lemmas(full_audit):
    return [lemma for inside in export.lemmas(full_audit).values() for lemma in inside]


@pytest.fixture(scope="module")
def compile(tmp_path_factory):
    folder, support = tmp_path_factory.mktemp("coq"), Library(export.LIBRARY, export.support())
    return lambda *lemmas: support.with_file("Trial.v", export.source(lemmas)).build("Trial.v", folder)


def trial(printed, number=0, **more):
    return Step(f"trial/{number}", "A trial.", where="here", printed=printed, **more)


def test_every_scalar_step_repair_and_refutation_is_there_once(full_audit, lemmas):
    steps = list(full_audit.steps())
    expected = [(s.id, False) for s in steps if s.step.on is None or s.step.erratum]
    expected += [(s.id, True) for s in steps if s.step.on is None and s.step.repaired]
    assert sorted((lemma.step.id, lemma.is_repair) for lemma in lemmas) == sorted(expected)
    assert len({lemma.name for lemma in lemmas}) == len(lemmas)


def test_no_lemma_is_open_and_none_is_assumed(full_audit, lemmas):
    assert [lemma.name for lemma in lemmas if not lemma.proof] == []
    assert set(PROOFS) <= {lemma.name for lemma in lemmas}
    text = "".join(text for name, text in export.project(full_audit).items() if name.endswith(".v"))
    assert not re.search(r"\b(Admitted|admit|Abort|Axiom|Parameter|Conjecture|Hypothesis\s+\w+\s*:)", text)


def test_the_manual_has_the_figure(lemmas):
    manual = (Path(__file__).parents[3] / "docs" / "coq.md").read_text(encoding="utf-8")
    assert f"{len(lemmas)} of the {len(lemmas)} lemmas end in `Qed`" in manual


@pytest.mark.coq
def test_an_undecided_step_is_stated_and_not_proved(compile):
    lemma = export.lemma(trial(x > y), Finding(Verdict.UNDECIDED, "out of time"))
    assert "Definition trial__0 : Prop" in lemma.text and "NOT PROVED" in lemma.text
    compile(lemma)


@pytest.mark.coq
@pytest.mark.parametrize("id", ["claim-8/logarithm", "claim-13/chain-1"])
def test_a_false_step_does_not_compile_although_its_repair_does(compile, id):
    step = shipped().steps[id]
    repair = export.lemma(step.repaired, HOLDS, is_repair=True)
    compile(repair)
    with pytest.raises(
        RejectedError, match=r"did not accept Trial\.v.*(Tactic failure|No applicable tactic)"
    ):
        compile(replace(export.lemma(step, HOLDS), proof=repair.proof))


@pytest.mark.coq
def test_a_witness_that_refutes_nothing_does_not_compile(compile):
    step = trial(x * x > x, given=[x > 0])
    compile(export.lemma(step, Finding(Verdict.REFUTED, "", witness={"x": 1})))
    with pytest.raises(RejectedError):
        compile(export.lemma(step, Finding(Verdict.REFUTED, "", witness={"x": 2})))


@pytest.mark.coq
def test_names_and_words_cannot_disturb_the_file(compile):
    names = ["fun", "R", "sum", "Rmin", "IZR", "λ", "2nd", "_", "a.b", "S"]
    assert len({coq.identifier(name) for name in names}) == len(names)
    steps = [trial(minimum(Var(name), k) <= Var(name), number) for number, name in enumerate(names)]
    compile(*(export.lemma(replace(step, says='*) " (*) (* ' * 20), HOLDS) for step in steps))


def random_term(rng, depth):
    if not depth:
        return rng.choice([x, y, k, term(-2), term(3), term(Fraction(-2, 3)), term(Fraction(5, 2))])
    a, b = (random_term(rng, rng.randrange(depth)) for _ in range(2))
    return rng.choice([a + b, a - b, a * b, a / b, -a, a**2, -(a**3), (-a) ** 2])


@pytest.mark.coq
def test_coq_reads_each_term_as_the_exact_back_end_does(compile):
    values = {"x": Fraction(-3, 2), "y": 5, "k": -2}
    rng = Random(0)
    terms = [random_term(rng, 5) for _ in range(60)]
    terms += [2 ** (1 - k), x ** (2 * k + 1), x**-1, minimum(y, 1, x), maximum(x, k, y), abs(x)]
    terms += [Sum(i * y, i, k, term(3)), Sum(i * y, i, term(3), k), Sum(2**i, i, -k, -k)]
    terms += [If(Compare(relation, y, term(5)), x, y) for relation in ("<", "<=", "==", ">=", ">")]
    proof = (
        "cbv zeta. intros claim. apply claim. clear claim. write_out_sums. simpl. unfold Rabs. arithmetic."
    )
    checks = []
    for number, each in enumerate(terms):
        try:
            claim = ~eq(each, evaluate(each, values))
        except UndefinedError:
            continue
        lemma = export.lemma(trial(claim, number), HOLDS)
        checks.append(replace(lemma, proposition=coq.failure(claim, values), proof=proof))
    assert len(checks) > 60
    compile(*checks)


@pytest.mark.coq
def test_coq_groups_connectives_as_the_formula_does(compile):
    yes, no = y > 0, y < 0
    false = [
        (yes | no) & no,
        implies(implies(no, yes), no),
        ~(no | yes),
        implies(no, no) & no,
        implies(yes | no, no),
    ]
    refuted = Finding(Verdict.REFUTED, "", witness={"y": 1})
    assert not any(evaluate(formula, refuted.witness) for formula in false)
    compile(*(export.lemma(trial(formula, number), refuted) for number, formula in enumerate(false)))
