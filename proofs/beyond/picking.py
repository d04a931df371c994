"""Two lower bounds on a share, and a picking sequence that is 4-WMMS on every instance."""

from collections.abc import Iterator
from functools import partial
from math import floor

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer
from proofs.readings.cases import Case
from proofs.readings.families import GENERAL
from wmms_ref.methods.picking import Line, picking
from wmms_ref.numbers import total
from wmms_ref.share import bounds

share, w_i, cost = Var("share", "WMMS_i"), Var("w_i"), Var("cost", "what she pays")
sigma, rho = Var("sigma", "the largest V(t)/W_t"), Var("rho", "the largest min_j max(v(t)/w_j, V(t)/W_j)")
t, j, c = (
    integer("t", "a position"),
    integer("j", "a block"),
    integer("c", "c_{j−1}, where 2^(j−1) < W_t ≤ 2^j"),
)
early = integer("early", "how many agents meet (0, 2^(j−1)]")
quotas, floors = Var("quotas", "the sum of their M_i(t)"), integer("floors", "the sum of the floors of those")
overdrawn = Var("overdrawn", "the largest number of the first t positions that she holds, less M_i(t)")
at_positions = Var("at_positions", "the sum of v(t) over her positions")
by_position = Var("by_position", "the sum of (M_i(t) − M_i(t − 1))·v(t)")
by_block = Var("by_block", "the sum of |I_i ∩ B_j|/|B_j|·V(min(m, c_j))")
length = Var("length", "the sum of |I_i ∩ B_j|")
V, W = Var("V", "V(min(m, c_j))"), Var("W", "the weight of the min(m, c_j) heaviest agents")


@reading(GENERAL, "each agent, with the weights scaled to the smallest integers")
def agents(case: Case) -> Iterator[Values]:
    instance, line = case.listed, Line.of(case.listed.weights)
    loads, holders = instance.loads(picking(instance)), line.holders(instance.m)
    for i, agent in enumerate(line.agents):
        v = sorted(instance.costs[agent], reverse=True)
        M = [line.quota(i, position) for position in range(instance.m + 1)]
        yield dict(
            agent=agent + 1,
            share=case.share_values[agent],
            w_i=line.weights[i],
            cost=loads[agent],
            sigma=bounds.sigma(line.weights, v),
            rho=bounds.rho(line.weights, v),
            overdrawn=max(holders[:position].count(i) - quota for position, quota in enumerate(M)),
            at_positions=total(value for value, holder in zip(v, holders, strict=True) if holder == i),
            by_position=total((M[index + 1] - M[index]) * value for index, value in enumerate(v)),
            by_block=total(line.overlap(i, j) * total(v[: line.capped(instance.m, j)]) for j in line.blocks),
            length=total(line.overlap(i, j) * (line.block(j)[1] - line.block(j)[0]) for j in line.blocks),
        )


@reading(GENERAL, "each position t")
def positions(case: Case) -> Iterator[Values]:
    line = Line.of(case.listed.weights)
    for position in range(1, case.listed.m + 1):
        block = next(j for j in line.blocks if line.heaviest(position) <= 2**j)
        M = [line.quota(i, position) for i in range(line.n) if line.interval(i)[0] < line.block(block)[1]]
        below = line.c(block - 1) if block else 0
        yield dict(t=position, j=block, c=below, early=len(M), quotas=total(M), floors=sum(map(floor, M)))


@reading(GENERAL, "each agent and each block j")
def blocks(case: Case) -> Iterator[Values]:
    line = Line.of(case.listed.weights)
    for row in case.listed.costs:
        v, largest = sorted(row, reverse=True), bounds.sigma(line.weights, row)
        for block in line.blocks:
            count = line.capped(len(v), block)
            yield dict(j=block, sigma=largest, V=total(v[:count]), W=line.heaviest(count))


bound = partial(Step, where="Beyond the paper, lower bounds on a share", on=agents)
step = partial(Step, where="Beyond the paper, the picking sequence")

SHARE_BOUNDS = Statement(
    "beyond-share-bounds",
    "A share is at least w_i·σ_i and at least w_i·ρ_i, two figures that take only a sort to compute.",
    where="Beyond the paper, lower bounds on a share",
    name="Bounds on a share",
    forms=[
        bound(
            "beyond-share-bounds/sigma",
            "The t costliest chores lie in at most t bundles.",
            printed=share >= w_i * sigma,
        ),
        bound(
            "beyond-share-bounds/rho",
            "One of them lies in the lightest of those bundles.",
            printed=share >= w_i * rho,
        ),
    ],
)

PICKING = Statement(
    "beyond-picking",
    "A picking sequence that depends only on the weights and the number of chores is 4-WMMS on every "
    "instance.",
    where="Beyond the paper, the picking sequence",
    name="Picking sequence",
    uses=["beyond-share-bounds"],
    forms=[
        step(
            "beyond-picking/statement",
            "Nobody pays more than 4 shares.",
            printed=cost <= 4 * share,
            on=agents,
        )
    ],
    proof=[
        step("beyond-picking/earlier-block", "c is below t.", printed=c < t, on=positions),
        step(
            "beyond-picking/few-agents",
            "At most c + 1 agents meet (0, 2^(j−1)].",
            printed=early <= c + 1,
            on=positions,
        ),
        step(
            "beyond-picking/quotas",
            "Blocks j and j − 1 give them t + c.",
            printed=quotas >= t + c,
            on=positions,
        ),
        step(
            "beyond-picking/room",
            "Each floor loses less than 1, so one of them has room for position t.",
            facts=[early <= c + 1, quotas >= t + c, floors > quotas - early],
            printed=floors > t - 1,
            tied_to=positions,
        ),
        step(
            "beyond-picking/within-quota",
            "She holds at most M_i(t) of the first t positions.",
            printed=overdrawn <= 0,
            on=agents,
        ),
        step(
            "beyond-picking/picks",
            "At position t she pays at most v(t).",
            printed=cost <= at_positions,
            on=agents,
        ),
        step(
            "beyond-picking/abel",
            "Abel summation bounds that by her quotas.",
            printed=at_positions <= by_position,
            on=agents,
        ),
        step(
            "beyond-picking/by-block",
            "The same sum, block by block.",
            printed=eq(by_position, by_block),
            on=agents,
        ),
        step(
            "beyond-picking/one-block",
            "V(min(m, c_j)) is at most 4σ times the length of block j.",
            facts=[sigma >= 0, V <= sigma * W, W <= 2**j],
            printed=V / 2 ** (j - 2) <= 4 * sigma,
            tied_to=blocks,
        ),
        step(
            "beyond-picking/total",
            "Her parts of the blocks have length at most w_i, and σ·w_i is at most her share.",
            facts=[
                sigma >= 0,
                cost <= by_block,
                by_block <= length * 4 * sigma,
                length <= w_i,
                sigma * w_i <= share,
            ],
            printed=cost <= 4 * share,
            tied_to=agents,
        ),
    ],
)
