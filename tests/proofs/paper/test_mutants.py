"""For each step that the solvers prove, a slightly changed version must be refuted."""

from dataclasses import replace
from fractions import Fraction

import pytest

from proofs import Verdict
from proofs.catalogue import shipped
from proofs.core.deciding import decide
from proofs.language.exact import evaluate
from proofs.language.formula import Compare, Connective, Tends

FLIPPED = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}
NUDGE = Fraction(1, 10)

FORMS = [
    form
    for step in shipped().steps.values()
    if (form := step.repaired if step.erratum else step) and form.on is None
]


def changed(claim, change):
    """The claim with `change` applied to its last comparison, or to every branch of a disjunction."""
    if not isinstance(claim, Connective):
        return change(claim)
    kept = () if claim.junction == "or" else claim.arguments[:-1]
    return replace(
        claim, arguments=(*kept, *(changed(part, change) for part in claim.arguments[len(kept) :]))
    )


def dropped_hypothesis(step):
    if step.hypotheses:
        return step.printed, step.hypotheses[:-1]
    return None


def moved_constant(step):
    def move(claim):
        if isinstance(claim, Tends):
            return replace(claim, limit=claim.limit + NUDGE)
        return replace(claim, right=claim.right + (-NUDGE if "<" in claim.relation else NUDGE))

    return changed(step.printed, move), step.hypotheses


def flipped_relation(step):
    if isinstance(step.printed, Tends):
        return None
    return changed(step.printed, lambda c: Compare(FLIPPED[c.relation], c.left, c.right)), step.hypotheses


KINDS = [dropped_hypothesis, moved_constant, flipped_relation]


@pytest.mark.parametrize("index", range(len(FORMS)), ids=[form.id for form in FORMS])
def test_a_mutant_is_refuted(index):
    # A step may have a spare hypothesis or room to spare, so each kind is tried, from a varying start.
    for turn in range(len(KINDS)):
        if mutant := KINDS[(index + turn) % len(KINDS)](FORMS[index]):
            claim, given = mutant
            finding = decide(claim, given)
            if finding.verdict is Verdict.REFUTED:
                assert all(evaluate(hypothesis, finding.witness) for hypothesis in given)
                assert isinstance(claim, Tends) or not evaluate(claim, finding.witness)
                return
    pytest.fail("no mutant was refuted")
