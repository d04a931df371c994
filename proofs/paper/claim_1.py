"""Claim 1: every item past L_r costs every agent at most w_r."""

from collections import Counter
from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL, GENERAL
from wmms_ref.instance import bundles_of
from wmms_ref.numbers import floor_log2, total

w_r, v = Var("w_r"), Var("v", "the largest cost that any agent has for an item past L_r")
h, L_r, d_r = integer("h"), integer("L_r"), integer("d_r")
heavier = Var("heavier", "W_1 + … + W_{r−1}")
cost, p = Var("cost", "a positive cost"), integer("p", "log₂(cost/w_r)")
costly = Var("costly", "what the items above w_r cost the agent together")
cost_B = Var("cost_B", "her cost for the bundles of groups 1 to r − 1 in a WMMS partition")
overflow = Var("overflow", "the largest v(B_{p,q}) − w_p in that partition")
first_h = Var("first_h", "her cost for the first h items")
v_first, v_h = Var("v_first", "v(e_1)"), Var("v_h", "v(e_h)")
cost_union = Var("cost_union", "her cost for the union of those bundles")
bundle_weights = Var("bundle_weights", "the weights of their owners, added one by one")

BUNDLE_CHAIN = eq(cost_union, cost_B) & (cost_B <= bundle_weights) & (bundle_weights <= heavier)
"""The proof of Claim 6 prints the same chain."""


@reading(CANONICAL, "each group r")
def groups(case: Case) -> Iterator[Values]:
    rows = case.trace.run.instance.groups
    for group in case.trace.timeline:
        yield dict(
            i=group.number,
            w_r=group.weight,
            L_r=group.cheap_after,
            d_r=group.too_costly,
            heavier=total(row.total_weight for row in rows if row.weight > group.weight),
            v=max(row.runs.at(group.cheap_after + 1) for row in rows),
        )


@reading(CANONICAL, "each weight and each positive cost")
def grid(case: Case) -> Iterator[Values]:
    costs = dict.fromkeys(value for row in case.trace.run.instance.groups for value, _ in row.runs if value)
    for group in case.trace.timeline:
        for value in costs:
            yield dict(w_r=group.weight, cost=value, p=floor_log2(value) - floor_log2(group.weight))


@reading(CANONICAL, "each agent and each group r, at the last item h that costs her more than w_r")
def costly_items(case: Case) -> Iterator[Values]:
    for number, row in enumerate(case.trace.run.instance.groups, start=1):
        for group in case.trace.timeline:
            if last := row.runs.count_above(group.weight):
                yield dict(
                    agent=number, h=last, w_r=group.weight, v_first=row.runs.at(1), v_h=row.runs.at(last)
                )


@reading(GENERAL, "each agent and each group r of I⁴, with a WMMS partition that the solver found")
def heavy_bundles(case: Case) -> Iterator[Values]:
    instance = case.reduction.instances[4]
    for i, found in enumerate(case.reduced_shares[4]):
        costs = [instance.cost(i, bundle) for bundle in bundles_of(found.partition, instance.n)]
        bundles = list(zip(costs, instance.weights, strict=True))
        for bound in dict.fromkeys(instance.weights):
            yield dict(
                agent=i + 1,
                costly=total(value for value in instance.costs[i] if value > bound),
                cost_B=total(value for value, weight in bundles if weight > bound),
                cost_union=instance.cost(
                    i, [e for e, j in enumerate(found.partition) if instance.weights[j] > bound]
                ),
                bundle_weights=total(weight for weight in instance.weights if weight > bound),
                heavier=total(
                    weight * size for weight, size in Counter(instance.weights).items() if weight > bound
                ),
                overflow=max(value - weight for value, weight in bundles),
            )


step = partial(Step, where="Appendix B.1")

CLAIM_1 = Statement(
    "claim-1",
    "In a canonical instance, every item past index L_r costs every agent at most w_r.",
    where="Section 4.1; proof in Appendix B.1",
    forms=[
        step(
            "claim-1/statement",
            "No later item is above w_r.",
            where="Section 4.1, Claim 1",
            printed=v <= w_r,
            on=groups,
        )
    ],
    proof=[
        step(
            "claim-1/index",
            "L_r, which is defined as a quotient, is a whole number.",
            where="Section 4.1, before Claim 1",
            printed=eq(L_r, heavier / w_r),
            on=groups,
            ours=True,
        ),
        step(
            "claim-1/doubling",
            "A cost above w_r is at least 2w_r.",
            given=[cost > w_r],
            facts=[w_r > 0, eq(cost, w_r * 2**p)],
            printed=cost >= 2 * w_r,
            tied_to=grid,
        ),
        step(
            "claim-1/first-items",
            "So if item h is above w_r, the first h items fall and each costs at least 2w_r.",
            printed=(v_first >= v_h) & (v_h >= 2 * w_r),
            on=costly_items,
        ),
        step(
            "claim-1/bundles-fit",
            "Each bundle costs at most its weight.",
            printed=overflow <= 0,
            on=heavy_bundles,
        ),
        step(
            "claim-1/link-1",
            "The items above w_r lie in the heavier groups' bundles. For r = 1 there are none.",
            printed=cost_B >= costly,
            on=heavy_bundles,
        ),
        step(
            "claim-1/link-2",
            "More than L_r such items would cost at least L_r·2w_r.",
            given=[w_r > 0, h > heavier / w_r, first_h >= h * (2 * w_r)],
            printed=first_h >= heavier / w_r * (2 * w_r),
        ),
        step(
            "claim-1/link-3",
            "That is twice the heavier groups' weight.",
            facts=[w_r > 0],
            printed=eq(heavier / w_r * (2 * w_r), 2 * heavier),
            tied_to=groups,
        ),
        step(
            "claim-1/bundle-chain",
            "Costs add up over the bundles, and each bundle costs at most its weight.",
            printed=BUNDLE_CHAIN,
            on=heavy_bundles,
        ),
        step(
            "claim-1/capacity",
            "But those bundles cost at most their weights, which sum to that weight.",
            printed=cost_B <= heavier,
            on=heavy_bundles,
        ),
        step(
            "claim-1/contradiction",
            "For r > 1 the two bounds conflict.",
            given=[heavier > 0],
            printed=cost_B < 2 * heavier,
            tied_to=heavy_bundles,
            uses=["claim-1/capacity"],
            ours=True,
        ),
        step(
            "claim-1/window-start",
            "So a last agent's window opens no later than L_r + 1.",
            where="Section 4.1, after the definition of life windows",
            printed=d_r <= L_r,
            on=groups,
        ),
    ],
)
