"""Example 1, and what Section 2.1 says in passing about shares."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Formula, Tends, Term, Var, all_of, eq, minimum, term
from proofs.readings.cases import Case
from proofs.readings.families import EXAMPLE, GENERAL
from proofs.readings.symbolic import HALF, allocations, unfairness, wmms
from wmms_ref.instance import Owners, bundles_of
from wmms_ref.numbers import total

epsilon = Var("epsilon", "the weight of a_2")
share_1, share_2 = Var("share_1", "WMMS_1"), Var("share_2", "WMMS_2")
share, w_i, w_j = Var("share", "WMMS_i"), Var("w_i"), Var("w_j")
W, cost_all = Var("W", "the total weight, which the paper takes to be 1"), Var("cost_all", "v_i(M)")
cost_B = Var("cost_B", "v_i(B_j), in the partition that the solver returns")

WEIGHTS = [1 - epsilon, epsilon]
LEFT, RIGHT = WEIGHTS, [term(HALF), term(HALF)]
SMALL = [epsilon > 0, epsilon < Fraction(1, 3)]


def _profile(case: Case, *, left: bool) -> Iterator[Values]:
    if (case.listed.costs[0] == case.listed.weights) == left:
        yield dict(epsilon=case.listed.weights[1], share_1=case.share_values[0], share_2=case.share_values[1])


left_profile = reading(EXAMPLE, "the left profile")(partial(_profile, left=True))
right_profile = reading(EXAMPLE, "the right profile")(partial(_profile, left=False))


@reading(GENERAL, "each agent i and each bundle j of her partition")
def defining_bundles(case: Case) -> Iterator[Values]:
    instance = case.listed
    for i, found in enumerate(case.shares):
        for j, bundle in enumerate(bundles_of(found.partition, instance.n)):
            yield dict(
                i=i + 1,
                j=j + 1,
                share=found.value,
                w_i=instance.weights[i],
                w_j=instance.weights[j],
                W=total(instance.weights),
                cost_all=total(instance.costs[i]),
                cost_B=instance.cost(i, bundle),
            )


def _shares_of(row: list[Term]) -> list[Formula]:
    return [eq(share_1, wmms(WEIGHTS, row, 0)), eq(share_2, wmms(WEIGHTS, row, 1))]


def _only_fair(row: list[Term], fair: Owners) -> Formula:
    ratios = {owners: unfairness([row, row], [share_1, share_2], owners) for owners in allocations(2, 2)}
    return all_of(ratio <= 1 if owners == fair else ratio > 1 for owners, ratio in ratios.items())


WHERE = "Section 2.1, Example 1"
left = partial(Step, where=WHERE, given=SMALL, facts=_shares_of(LEFT), tied_to=left_profile)
right = partial(Step, where=WHERE, given=SMALL, facts=_shares_of(RIGHT), tied_to=right_profile)
FIRST, SECOND = ((weight * minimum(1 / (1 - epsilon), HALF / epsilon)) for weight in WEIGHTS)

EXAMPLE_1 = Statement(
    "example-1",
    "With weights 1 − ε and ε, shares are proportional in the left profile of Table 1. In the right one they "
    "are 1 and ε/(1 − ε), and only giving both items to a_1 is fair. Here small means ε < 1/3.",
    where=WHERE,
    forms=[
        left(
            "example-1/left",
            "In the left profile each share equals the weight.",
            printed=eq(share_1, 1 - epsilon) & eq(share_2, epsilon),
        ),
        right(
            "example-1/right",
            "In the right profile the shares are 1 and ε/(1 − ε), and a_1 must take both items.",
            printed=eq(share_1, 1) & eq(share_2, epsilon / (1 - epsilon)) & _only_fair(RIGHT, (0, 0)),
        ),
    ],
    proof=[
        left(
            "example-1/left-allocation",
            "In the left profile, the one fair allocation gives e_1 to a_1 and e_2 to a_2.",
            where="Section 1, after Table 1",
            printed=_only_fair(LEFT, (0, 1)),
            ours=True,
        ),
        Step(
            "example-1/at-least-proportional",
            "A share is at least the proportional share.",
            where="Section 2.1, after the definition of WMMS",
            printed=share >= w_i * cost_all / W,
            on=defining_bundles,
        ),
        Step(
            "example-1/defining-partition",
            "Each agent has a WMMS-defining partition.",
            where="Section 2.1, before Definition 1",
            printed=cost_B / w_j <= share / w_i,
            on=defining_bundles,
        ),
        right("example-1/first-share", "Two allocations decide WMMS_1.", printed=eq(share_1, FIRST)),
        Step(
            "example-1/first-value", "That minimum gives 1.", where=WHERE, given=SMALL, printed=eq(FIRST, 1)
        ),
        right("example-1/second-share", "The same two decide WMMS_2.", printed=eq(share_2, SECOND)),
        Step(
            "example-1/second-value",
            "That minimum gives ε/(1 − ε).",
            where=WHERE,
            given=SMALL,
            printed=eq(SECOND, epsilon / (1 - epsilon)),
        ),
        Step(
            "example-1/second-limit",
            "WMMS_2 tends to ε, which we read as a ratio that tends to 1.",
            where=WHERE,
            printed=Tends(epsilon / (1 - epsilon) / epsilon, epsilon, term(0), term(1)),
            ours=True,
        ),
        Step(
            "example-1/unbounded",
            "As ε falls, WMMS_2 vanishes beside the cost of one item, so no finite ratio lets a_2 take one.",
            where=WHERE,
            printed=Tends(epsilon / (1 - epsilon) / HALF, epsilon, term(0), term(0)),
            ours=True,
        ),
    ],
    unchecked="The remarks on APS, CS, EF1 and PROP1.",
)
