"""Claim 9: rounding the weights up at most doubles a share."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, all_of, eq, integer
from proofs.readings.cases import Case
from proofs.readings.families import GENERAL
from proofs.readings.symbolic import wmms
from wmms_ref.instance import bundles_of
from wmms_ref.numbers import floor_log2

share, share_1 = Var("share", "WMMS_i(I)"), Var("share_1", "WMMS_i(I¹)")
w_1, w_i, w_j = Var("w_1"), Var("w_i"), Var("w_j")
u_i, u_j = Var("u_i", "w'_i"), Var("u_j", "w'_j")
cost_B = Var("cost_B", "v_i(B_j), in a WMMS partition of I")
level = Var("level", "the largest v_i(B_j)/w'_j")
cost_A, alpha, p = Var("cost_A", "v_i(A_i)"), Var("alpha"), integer("p", "the floor of log₂(w_1/w_i)")
ROW = [Var("v_1"), Var("v_2"), Var("v_3")]


@reading(GENERAL, "each agent i and each bundle j of her partition")
def rounded_weights(case: Case) -> Iterator[Values]:
    source, rounded = case.listed, case.reduction.instances[1]
    ranks = [rounded.agents.index(name) for name in source.agents]
    for i, found in enumerate(case.shares):
        costs = [source.cost(i, bundle) for bundle in bundles_of(found.partition, source.n)]
        for j, cost in enumerate(costs):
            yield dict(
                i=i + 1,
                j=j + 1,
                share=found.value,
                share_1=case.reduced_shares[1][ranks[i]].value,
                w_1=max(source.weights),
                w_i=source.weights[i],
                w_j=source.weights[j],
                u_i=rounded.weights[ranks[i]],
                u_j=rounded.weights[ranks[j]],
                p=floor_log2(max(source.weights) / source.weights[i]),
                cost_B=cost,
                level=max(cost / rounded.weights[rank] for cost, rank in zip(costs, ranks, strict=True)),
            )


WHERE = "Appendix A.1, from I to I¹"
step = partial(Step, where=WHERE)
POSITIVE = [w_i > 0, w_j > 0, u_j > 0]

CLAIM_9 = Statement(
    "claim-9",
    "Rounding the weights up to w_1/2^p at most doubles each share.",
    where=WHERE,
    forms=[
        step(
            "claim-9/statement",
            "No share more than doubles.",
            printed=share_1 <= 2 * share,
            on=rounded_weights,
        ),
        step(
            "claim-9/all-real-costs",
            "The same, with each share written out from its definition.",
            given=[cost >= 0 for cost in ROW],
            printed=all_of(
                wmms([15, Fraction(15, 2)], ROW, i) <= 2 * wmms([15, 4], ROW, i) for i in range(2)
            ),
            up_to="3 chores, and the weights 15 and 4",
            ours=True,
        ),
    ],
    proof=[
        step(
            "claim-9/rounding",
            "A weight is rounded up by less than a factor 2.",
            facts=[w_1 > 0, w_1 / 2 ** (p + 1) < w_i, w_i <= w_1 / 2**p, eq(u_i, w_1 / 2**p)],
            printed=(w_i <= u_i) & (u_i < 2 * w_i),
            tied_to=rounded_weights,
        ),
        step(
            "claim-9/link-1",
            "The old partition bounds the new share.",
            printed=share_1 <= u_i * level,
            on=rounded_weights,
        ),
        step(
            "claim-9/link-2",
            "Each bundle is bounded by the old share.",
            facts=[*POSITIVE, u_i > 0],
            printed=u_i * cost_B / u_j <= share * w_j * u_i / (w_i * u_j),
            tied_to=rounded_weights,
            uses=["example-1/defining-partition"],
        ),
        step(
            "claim-9/link-3",
            "The weights change that bound by at most a factor 2.",
            facts=[*POSITIVE, share >= 0, u_i < 2 * w_i, u_j >= w_j],
            printed=share * w_j * u_i / (w_i * u_j) <= 2 * share,
            tied_to=rounded_weights,
        ),
        step(
            "claim-9/consequence",
            "So a ratio α in I¹ is a ratio 2α in I.",
            given=[alpha >= 1, cost_A <= alpha * share_1],
            printed=cost_A <= 2 * alpha * share,
            uses=["claim-9/statement"],
        ),
    ],
)
