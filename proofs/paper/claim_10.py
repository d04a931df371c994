"""Claim 10: padding makes the shares proportional and changes none of them."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq
from proofs.readings import reduced
from proofs.readings.cases import Case
from proofs.readings.families import GENERAL
from proofs.readings.reduced import W, alpha, cost_1, cost_2, share_1, share_2, total_2, w_i, w_j
from wmms_ref.instance import bundles_of

cost_B, pad = Var("cost_B", "v_i(B^i_j)"), Var("pad", "v'_i(e^i_j)")


@reading(GENERAL, "each agent i and each bundle j of her partition")
def padded_bundles(case: Case) -> Iterator[Values]:
    source, padding = case.reduction.instances[1], case.reduction.steps[1]
    for i, partition in enumerate(padding.partitions):
        agent = reduced.agent_values(case, i)
        for j, bundle in enumerate(bundles_of(partition[: source.m], source.n)):
            added = padding.instance.costs[i][source.m + i * source.n + j]
            yield dict(agent, j=j + 1, w_j=source.weights[j], cost_B=source.cost(i, bundle), pad=added)


WHERE = "Appendix A.1, from I¹ to I²"
step = partial(Step, where=WHERE)
HAS_COSTS = share_1 > 0
"""An agent whose costs are all 0 has share 0 and can take everything. The paper does not consider her."""
PADDING = [w_i > 0, w_j > 0, eq(pad, share_1 / w_i * w_j - cost_B)]

CLAIM_10 = Statement(
    "claim-10",
    "A bundle within α shares in the padded instance is within α shares once the padding is taken out.",
    where=WHERE,
    forms=[
        step(
            "claim-10/statement",
            "The ratio carries over from I² to I¹.",
            given=[cost_2 <= alpha * share_2],
            printed=cost_1 <= alpha * share_1,
            on=reduced.items,
        )
    ],
    proof=[
        step(
            "claim-10/padding-is-a-cost",
            "An added item's cost is not negative.",
            given=[HAS_COSTS],
            facts=[*PADDING, cost_B / w_j <= share_1 / w_i],
            printed=pad >= 0,
            tied_to=padded_bundles,
            ours=True,
        ),
        step(
            "claim-10/level",
            "Every padded bundle has the same ratio to its weight.",
            given=[HAS_COSTS],
            facts=PADDING,
            printed=eq((cost_B + pad) / w_j, share_1 / w_i),
            tied_to=padded_bundles,
        ),
        step(
            "claim-10/same-share",
            "Padding leaves the share as it was.",
            given=[HAS_COSTS],
            printed=eq(share_2, share_1),
            on=reduced.agents,
        ),
        step(
            "claim-10/total",
            "All items together have that same ratio to the total weight.",
            printed=eq(total_2 / W, share_2 / w_i),
            on=reduced.agents,
        ),
        step(
            "claim-10/proportional",
            "So the share is proportional.",
            facts=[w_i > 0, W > 0],
            printed=eq(share_2, w_i * (total_2 / W)),
            tied_to=reduced.agents,
            uses=["claim-10/total"],
        ),
        step(
            "claim-10/link-1",
            "Taking out the padding raises no cost.",
            printed=cost_1 <= cost_2,
            on=reduced.items,
        ),
        step(
            "claim-10/links-2-3",
            "The rest of the chain follows from the equal shares.",
            given=[HAS_COSTS, cost_2 <= alpha * share_2],
            printed=eq(alpha * share_2, alpha * share_1) & (cost_1 <= alpha * share_1),
            tied_to=reduced.items,
            uses=["claim-10/link-1", "claim-10/same-share"],
        ),
    ],
)
