"""Theorem 6 and Corollary 1: the best ratio for two agents, at every weight ratio."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, all_of, eq, sqrt, substitute
from proofs.paper.lemma_3 import FIRST, PROPORTIONAL, SECOND, alpha
from proofs.paper.lemma_4 import method, x
from proofs.readings.cases import Case
from proofs.readings.families import TWO_AGENTS
from proofs.readings.symbolic import GOLDEN, SILVER, WORST, curve, curve_pieces
from wmms_ref import two_agents

best, f = Var("best", "the least ratio of any allocation"), Var("f", "f(α), as the library computes it")


@reading(TWO_AGENTS, "the instance")
def hard_instances(case: Case) -> Iterator[Values]:
    ratio = case.listed.weights[0] / case.listed.weights[1]
    yield dict(alpha=ratio, best=case.best_ratio, f=two_agents.curve(ratio))


step = partial(Step, where="Section 6, Theorem 6")
remark = partial(Step, where="Section 6, first paragraph")
PIECES = [piece for _, piece in curve_pieces(alpha)]
PEAK = (sqrt(3) + 1) / 2

THEOREM_6 = Statement(
    "theorem-6",
    "For two agents with weight ratio α, the best ratio that can always be promised is exactly f(α).",
    where="Section 6",
    uses=["lemma-3", "lemma-4"],
    forms=[
        step("theorem-6/upper", "No instance needs more than f(α).", printed=best <= curve(x), on=method),
        step(
            "theorem-6/lower",
            "Some instance needs exactly f(α).",
            printed=eq(best, curve(alpha)) & eq(f, curve(alpha)),
            on=hard_instances,
        ),
    ],
    proof=[
        step(
            "theorem-6/continuous",
            "The four pieces meet at the breakpoints, as in Figure 3.",
            printed=all_of(
                substitute(eq(left, right), {alpha: point})
                for (left, right), point in zip(pairwise(PIECES), (GOLDEN, SILVER, WORST), strict=True)
            ),
            ours=True,
        ),
        remark("theorem-6/equal-weights", "With equal weights, f is 1.", printed=eq(curve(1), 1)),
        remark(
            "theorem-6/worst-weights",
            "At the weights √3 − 1 and 2 − √3, f is (√3 + 1)/2.",
            printed=eq(curve((sqrt(3) - 1) / (2 - sqrt(3))), PEAK),
        ),
        remark("theorem-6/peak", "No weights are worse.", given=[alpha >= 1], printed=curve(alpha) <= PEAK),
    ],
)

COROLLARY_1 = Statement(
    "corollary-1",
    "For any two unequal weights there are costs for which no allocation is WMMS.",
    where="Section 6",
    uses=["lemma-3"],
    forms=[
        Step(
            f"corollary-1/{hard.name}-statement",
            f"The {hard.name} instance of Lemma 3 has such costs, on its range of α.",
            where="Section 6, Corollary 1",
            given=[alpha > 1, hard.alphas[-1]],
            facts=hard.shares,
            printed=PROPORTIONAL & (hard.best > 1),
            tied_to=hard.reading,
        )
        for hard in (FIRST, SECOND)
    ],
    proof=[
        Step(
            "corollary-1/above-one",
            "f is above 1 whenever α is.",
            where="Section 6, after Theorem 6",
            given=[alpha > 1],
            printed=curve(alpha) > 1,
            ours=True,
        )
    ],
)
