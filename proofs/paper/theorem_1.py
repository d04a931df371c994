"""Theorem 1: the five steps together lose at most a factor 4."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer
from proofs.paper import errata
from proofs.readings import reduced
from proofs.readings.cases import Case, best_allocation
from proofs.readings.families import GENERAL
from proofs.readings.reduced import (
    W,
    alpha,
    cost_1,
    cost_3,
    cost_4,
    share,
    share_1,
    share_2,
    share_3,
    share_5,
    total_2,
    total_3,
    w_i,
)
from wmms_ref.greedy import algorithm_1
from wmms_ref.numbers import divide, floor_log2, total

cost = Var("cost", "what she pays in I")
cost_5, w_5 = Var("cost_5", "what she pays in I⁵"), Var("w_5", "her weight in I⁵")
w_1, W_3 = Var("w_1", "the largest weight at that stage"), Var("W_3", "the total weight of I³")
v, v_next = Var("v", "a cost"), Var("v_next", "the cost of the next item")
p, q = integer("p", "the floor of log₂(w_1/w_i)"), integer("q", "the floor of log₂(w_1/v), or 0 if v is 0")
least_cost = Var("least", "the least cost in I")
HALVING = eq(v, w_1 / 2**q) & (q >= 0)


@reading(GENERAL, "each agent, for the best allocation of I⁵ and for Algorithm 1's, each at its least α ≥ 1")
def ways_back(case: Case) -> Iterator[Values]:
    reduction, source = case.reduction, case.listed
    best, _ = best_allocation(reduction.canonical, case.reduced_shares[5])
    for owners in (best, algorithm_1(reduction.canonical).owners()):
        paid = {5: reduction.canonical.loads(owners)}
        for stage in (4, 3, 2, 1, 0):
            owners = reduction.steps[stage].back(owners)
            paid[stage] = reduction.instances[stage].loads(owners)
        least = max(1, *(divide(x, s.value) for x, s in zip(paid[5], case.reduced_shares[5], strict=True)))
        for i, name in enumerate(reduction.canonical.agents):
            costs = {f"cost_{stage}": paid[stage][i] for stage in range(1, 6)}
            yield dict(
                reduced.agent_values(case, i), **costs, alpha=least, cost=paid[0][source.agents.index(name)]
            )


@reading(GENERAL, "each agent")
def stages(case: Case) -> Iterator[Values]:
    rounded, normal, last = (case.reduction.instances[stage].weights for stage in (1, 3, 5))
    for i, weight in enumerate(rounded):
        yield dict(
            reduced.agent_values(case, i),
            w_1=rounded[0],
            p=floor_log2(rounded[0] / weight),
            W_3=total(normal),
            w_5=last[i],
        )


@reading(GENERAL, "each cost in I⁴")
def rounded_costs(case: Case) -> Iterator[Values]:
    instance = case.reduction.instances[4]
    top, least = instance.weights[0], min(min(row, default=0) for row in case.listed.costs)
    for value in dict.fromkeys(value for row in instance.costs for value in row):
        yield dict(v=value, w_1=top, q=floor_log2(divide(top, value or top)), least=least)


@reading(GENERAL, "each two neighbouring costs in I⁵")
def neighbours(case: Case) -> Iterator[Values]:
    pairs = dict.fromkeys(pair for row in case.reduction.canonical.costs for pair in pairwise(row))
    return (dict(v=first, v_next=second) for first, second in pairs)


listing = partial(Step, where="Appendix A.1, the list of five properties", on=stages)
closing = partial(Step, where="Appendix A.1, the closing proof of Theorem 1", on=ways_back)

THEOREM_1 = Statement(
    "theorem-1",
    "If every canonical instance has an α-WMMS allocation, then every instance has a 4α-WMMS allocation.",
    where="Section 3; proof in Appendix A.1",
    uses=["claim-9", "claim-10", "claim-11", "claim-12"],
    forms=[
        closing(
            "theorem-1/statement",
            "An α-WMMS allocation of I⁵, taken back to I, is 4α-WMMS.",
            where="Section 3, Theorem 1",
            given=[cost_5 <= alpha * share_5],
            printed=cost <= 4 * alpha * share,
        )
    ],
    proof=[
        listing(
            "theorem-1/property-1",
            "Weights in I¹ are halvings of w_1.",
            printed=eq(w_i, w_1 / 2**p) & (p >= 0),
        ),
        listing(
            "theorem-1/property-2", "Shares in I² are proportional.", printed=eq(share_2, w_i * total_2 / W)
        ),
        listing(
            "theorem-1/property-3", "Costs and weights in I³ sum to 1.", printed=eq(total_3, W_3) & eq(W_3, 1)
        ),
        listing(
            "theorem-1/property-4",
            "Costs in I⁴ are halvings of w_1.",
            printed=HALVING,
            on=rounded_costs,
            given=[least_cost > 0],
            erratum=errata.ZERO_COSTS,
            repair=eq(v, 0) | HALVING,
            repair_given=[],
        ),
        listing("theorem-1/property-5", "Rows in I⁵ fall.", printed=v >= v_next, on=neighbours),
        listing("theorem-1/canonical", "In I⁵ each share is still the weight.", printed=eq(share_5, w_5)),
        closing(
            "theorem-1/identical-order",
            "An allocation of the sorted instance gives one of the unsorted in which nobody pays more.",
            where="Appendix A.1, from I⁴ to I⁵",
            printed=cost_4 <= cost_5,
            cited="Bouveret and Lemaître, and Barman and Krishnamurthy",
            ours=True,
        ),
        closing(
            "theorem-1/link-1",
            "Back in I³ the ratio is at most 2α. "
            "We read v_i as her cost in I³, and A_i as her bundle once the sorting is undone.",
            printed=cost_3 <= 2 * alpha * share_3,
        ),
        closing(
            "theorem-1/link-2",
            "The shares in I³ and I² are equal.",
            given=[share > 0],
            printed=eq(2 * alpha * share_3, 2 * alpha * share_2),
            erratum=errata.SCALED_SHARE,
            repair=eq(2 * alpha * share_3 * total_2, 2 * alpha * share_2),
        ),
        closing(
            "theorem-1/link-3", "Back in I¹ the ratio is at most 2α.", printed=cost_1 <= 2 * alpha * share_1
        ),
        closing(
            "theorem-1/link-4",
            "Claim 9 doubles it once more.",
            facts=[alpha >= 1],
            printed=2 * alpha * share_1 <= 4 * alpha * share,
            on=None,
            tied_to=ways_back,
            uses=["claim-9/statement"],
        ),
    ],
)
