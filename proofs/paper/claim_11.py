"""Claim 11: scaling changes no ratio."""

from fractions import Fraction
from functools import partial

from proofs.engine.steps import Statement, Step
from proofs.language.formula import Var, all_of, eq, iff
from proofs.readings import reduced
from proofs.readings.reduced import alpha, cost_2, cost_3, share_2, share_3, total_2
from proofs.readings.symbolic import wmms

WHERE = "Appendix A.1, from I² to I³"
step = partial(Step, where=WHERE)
WEIGHTS, SCALED_WEIGHTS = [2, 1], [Fraction(2, 3), Fraction(1, 3)]
ROW = [Var("v_1"), Var("v_2")]
SCALED_ROW = [cost / (ROW[0] + ROW[1]) for cost in ROW]
SAME_VERDICT = iff(cost_3 <= alpha * share_3, cost_2 <= alpha * share_2)

CLAIM_11 = Statement(
    "claim-11",
    "A bundle is within α shares after the weights and costs are scaled to sum to 1 exactly when it was "
    "before.",
    where=WHERE,
    forms=[step("claim-11/statement", "Both directions hold.", printed=SAME_VERDICT, on=reduced.items)],
    proof=[
        step(
            "claim-11/share-scales",
            "A share scales with the costs, and does not depend on the unit of the weights.",
            given=[*(cost >= 0 for cost in ROW), ROW[0] + ROW[1] > 0],
            printed=all_of(
                eq(wmms(SCALED_WEIGHTS, SCALED_ROW, i), wmms(WEIGHTS, ROW, i) / (ROW[0] + ROW[1]))
                for i in range(2)
            ),
            up_to="2 chores, and the weights 2 and 1",
            ours=True,
        ),
        step(
            "claim-11/ratio",
            "So both sides of the inequality are divided by one positive number.",
            facts=[total_2 > 0, eq(cost_3, cost_2 / total_2), eq(share_3, share_2 / total_2)],
            printed=SAME_VERDICT,
            tied_to=reduced.items,
            ours=True,
        ),
    ],
)
