"""Claim 12: rounding the costs down at most doubles a ratio."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer
from proofs.readings import reduced
from proofs.readings.cases import Case
from proofs.readings.families import GENERAL
from proofs.readings.reduced import alpha, cost_3, cost_4, share_3, share_4, total_3, total_4
from wmms_ref.instance import bundles_of
from wmms_ref.numbers import divide, floor_log2

w_1, w_j = Var("w_1"), Var("w_j")
v, rounded = Var("v", "v_i(e)"), Var("rounded", "v'_i(e)")
q = integer("q", "the ceiling of log₂(w_1/v_i(e))")
p = integer("p", "the floor of log₂(w_1/w_j)")
cost_B, rounded_B = Var("cost_B", "v_i(B^i_j)"), Var("rounded_B", "v'_i(B^i_j)")
made_up = Var("made_up", "what the items of M⁴_{i,j} cost her together")
largest = Var("largest", "what the costliest of them costs her, or 0")
kept = Var("kept", "v'_i(A_i ∩ M)")


@reading(GENERAL, "each positive cost; a cost of 0 is not rounded")
def rounded_costs(case: Case) -> Iterator[Values]:
    before, after = case.reduction.instances[3:5]
    top = before.weights[0]
    for old, new in zip(before.costs, after.costs, strict=True):
        for cost, result in zip(old, new, strict=False):
            if cost:
                yield dict(w_1=top, v=cost, rounded=result, q=-floor_log2(divide(cost, top)))


@reading(GENERAL, "each agent i and each bundle j of her partition")
def compensated_bundles(case: Case) -> Iterator[Values]:
    before, after = case.reduction.instances[3:5]
    for i, partition in enumerate(case.reduction.steps[3].partitions):
        for j, bundle in enumerate(bundles_of(partition, after.n)):
            old, new = [e for e in bundle if e < before.m], [e for e in bundle if e >= before.m]
            yield dict(
                i=i + 1,
                j=j + 1,
                w_1=after.weights[0],
                w_j=after.weights[j],
                p=floor_log2(divide(after.weights[0], after.weights[j])),
                cost_B=before.cost(i, old),
                rounded_B=after.cost(i, old),
                made_up=after.cost(i, new),
                largest=max((after.costs[i][e] for e in new), default=0),
            )


@reading(GENERAL, reduced.items.over)
def kept_items(case: Case) -> Iterator[Values]:
    return (dict(item, kept=item["cost_4"] if item["cost_3"] else 0) for item in reduced.items.read(case))


WHERE = "Appendix A.1, from I³ to I⁴"
step = partial(Step, where=WHERE)
on_bundles = partial(step, on=compensated_bundles)
WITHIN_ALPHA = cost_4 <= alpha * share_4

CLAIM_12 = Statement(
    "claim-12",
    "A bundle within α shares after the costs are rounded down is within 2α shares at the true costs.",
    where=WHERE,
    forms=[
        step(
            "claim-12/statement",
            "The ratio at most doubles from I⁴ to I³.",
            given=[WITHIN_ALPHA],
            printed=cost_3 <= 2 * alpha * share_3,
            on=reduced.items,
        )
    ],
    proof=[
        step(
            "claim-12/rounding",
            "A cost is rounded down by less than half.",
            facts=[w_1 > 0, w_1 / 2**q <= v, v < w_1 / 2 ** (q - 1), eq(rounded, w_1 / 2**q)],
            printed=(v / 2 < rounded) & (rounded <= v),
            tied_to=rounded_costs,
        ),
        on_bundles("claim-12/full-bundles", "In I³ each bundle costs its weight.", printed=eq(cost_B, w_j)),
        on_bundles("claim-12/bundle-weight", "That weight is w_1/2^p.", printed=eq(w_j, w_1 / 2**p)),
        on_bundles(
            "claim-12/loss",
            "What a bundle loses is a sum of terms w_1/2^q with q positive.",
            printed=eq(cost_B - rounded_B, made_up) & (largest <= w_1 / 2),
        ),
        step(
            "claim-12/same-total", "The total cost is kept.", printed=eq(total_4, total_3), on=reduced.agents
        ),
        step("claim-12/same-share", "The share is kept.", printed=eq(share_4, share_3), on=reduced.agents),
        step(
            "claim-12/compensated",
            "With its added items, a bundle costs its weight again.",
            printed=eq(rounded_B + made_up, cost_B) & eq(rounded_B + made_up, w_j),
            tied_to=compensated_bundles,
            uses=["claim-12/loss", "claim-12/full-bundles"],
        ),
        step(
            "claim-12/link-1",
            "True costs are at most twice the rounded.",
            printed=cost_3 <= 2 * kept,
            on=kept_items,
        ),
        step(
            "claim-12/link-2",
            "The original items are part of the bundle.",
            given=[WITHIN_ALPHA],
            facts=[kept <= cost_4],
            printed=2 * kept <= 2 * alpha * share_4,
            tied_to=kept_items,
        ),
        step(
            "claim-12/link-3",
            "The two shares are equal.",
            printed=eq(2 * alpha * share_4, 2 * alpha * share_3),
            tied_to=kept_items,
            uses=["claim-12/same-share"],
        ),
    ],
)
