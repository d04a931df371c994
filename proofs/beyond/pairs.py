"""The pairs method is 27/8-WMMS on every instance."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from itertools import accumulate

from proofs.engine.families import Family
from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, integer
from proofs.readings.cases import Case
from proofs.readings.families import GENERAL
from wmms_ref import allocate
from wmms_ref.generate import random_instance
from wmms_ref.methods.pairs import GUARANTEE, Teams, division, pairs, twice_limit
from wmms_ref.methods.picking import Line
from wmms_ref.numbers import divide, total
from wmms_ref.share.bounds import level_bound

cost, share = Var("cost", "what she pays"), Var("share", "WMMS_i")
floor_of_share = Var("floor_of_share", "w_i·max(σ_i, ρ_i), which is at most her share")
t, h = integer("t", "a position"), integer("h", "h(t)")
c = integer("c", "c_{h−1}(t)")
early, late = integer("early", "P_{h−1}, the pairs that start below b_{h−1}"), integer("late", "P_{h−2}")
quotas = Var("quotas", "the sum of M(t) over those pairs and agents 1 and 2")
caps = integer("caps", "the sum of their caps")
w_1, w_2, b_1, b_2, W_3 = map(Var, ("w_1", "w_2", "b_1", "b_2", "W_3"))
v, u = Var("v", "v(t), scaled so that max(σ, ρ) = 1"), Var("u", "the weight of the pair's lighter member")
X, Y = Var("X", "her cost for the pair's positions up to t"), Var("Y", "Σ_j |I ∩ B_j|/(2|B_j|)·V(c_{j+2}(t))")
d = integer("d", "1 if the pair is late at t, else 0")
paid, limit = Var("paid", "her cost for the positions that she takes"), Var("limit", "her C")

MANY_AGENTS = Family(
    "many-agents",
    "12 seeded instances with 4 to 10 agents and 24 chores",
    lambda: (random_instance(4 + seed % 7, 24, seed=seed, top_cost=30) for seed in range(12)),
)


@reading(GENERAL, "each agent")
def agents(case: Case) -> Iterator[Values]:
    for load, value in zip(case.listed.loads(pairs(case.listed)), case.share_values, strict=True):
        yield dict(cost=load, share=value)


@reading(MANY_AGENTS, "each agent, in the tuned method", sampled=True)
def tuned(case: Case) -> Iterator[Values]:
    instance = case.listed
    loads = instance.loads(allocate(instance, method="pairs", time_limit=0).owners)
    for load, weight, row in zip(loads, instance.weights, instance.costs, strict=True):
        yield dict(cost=load, floor_of_share=weight * level_bound(instance.weights, row))


@reading(MANY_AGENTS, "each position t", sampled=True)
def positions(case: Case) -> Iterator[Values]:
    teams = Teams(Line.of(case.listed.weights))
    for position in range(1, case.listed.m + 1):
        block = teams.h(position)
        first = [0, 1, *(k for k in teams.pairs if teams.interval(k)[0] < teams.b(block - 1))]
        yield dict(
            t=position,
            h=block,
            c=teams.c(block - 1, position),
            early=len(first) - 2,
            late=sum(teams.is_late(k, position) for k in first),
            quotas=total(teams.quota(k, position) for k in first),
            caps=sum(teams.cap(k, position) for k in first),
            **dict(zip(("w_1", "w_2"), teams.line.weights, strict=False)),
            **dict(W_3=teams.W(3), b_1=teams.b(1), b_2=teams.b(2)),
        )


@reading(MANY_AGENTS, "each member of a pair, at each of its positions t", sampled=True)
def members(case: Case) -> Iterator[Values]:
    instance, teams = case.listed, Teams(Line.of(case.listed.weights))
    dealt = teams.dealt(instance.m)
    for k in teams.pairs:
        rows = [instance.costs[teams.line.agents[rank]] for rank in teams.members[k]]
        scaled = [
            [divide(x, level_bound(teams.line.weights, row)) for x in sorted(row)[::-1]] for row in rows
        ]
        held = [position for position, team in enumerate(dealt, start=1) if team == k]
        lists = [[row[position - 1] for position in held] for row in scaled]
        takers = division(*lists)
        for member, (row, hers) in enumerate(zip(scaled, lists, strict=True)):
            taken = total(x for x, taker in zip(hers, takers, strict=True) if taker == member)
            for position, value, so_far in zip(held, hers, accumulate(hers), strict=True):
                yield dict(
                    t=position,
                    v=value,
                    u=teams.u(k),
                    d=int(teams.is_late(k, position)),
                    X=so_far,
                    Y=total(
                        part * total(row[: teams.c(j + 2, position)]) for j, part in teams.parts(k).items()
                    ),
                    paid=taken,
                    limit=divide(twice_limit(hers), 2),
                )


WHERE = "Beyond the paper, the pairs method"
step = partial(Step, where=WHERE)
dealing, dividing = partial(step, on=positions), partial(step, on=members)

PAIRS = Statement(
    "beyond-pairs",
    "Dealing positions to pairs of agents, who divide them by their costs, is 27/8-WMMS on every instance.",
    where=WHERE,
    name="Pairs method",
    uses=["beyond-share-bounds"],
    forms=[
        step(
            "beyond-pairs/statement",
            "Nobody pays more than 27/8 shares.",
            printed=cost <= GUARANTEE * share,
            on=agents,
        )
    ],
    proof=[
        dealing(
            "beyond-pairs/first-block",
            "If h = 1, agents 1 and 2 have quotas of t + 1.",
            given=[h <= 1],
            printed=quotas >= t + 1,
        ),
        dealing(
            "beyond-pairs/few-pairs",
            "Otherwise, 2P_{h−1} + 1 is at most c_{h−1}.",
            given=[h >= 2],
            printed=2 * early + 1 <= c,
        ),
        dealing(
            "beyond-pairs/quotas",
            "Those pairs cover blocks 1 to h − 1.",
            given=[h >= 2],
            printed=quotas >= 1 + t + c / 2 + late,
        ),
        step(
            "beyond-pairs/room",
            "Each floor loses less than 1, and each late pair 1 more, so some team has room for position t.",
            given=[h >= 2],
            facts=[2 * early + 1 <= c, quotas >= 1 + t + c / 2 + late, caps > quotas - late - early - 2],
            printed=caps > t - 1,
            tied_to=positions,
        ),
        step(
            "beyond-pairs/heaviest",
            "Agents 1 and 2 pay at most 27/8 times their weights.",
            facts=[w_1 >= w_2, w_2 > 0, W_3 <= w_1 + 2 * w_2, 2 * b_1 <= 3 * W_3, 4 * b_2 <= 9 * W_3],
            printed=w_1 + (b_1 + b_2) / 2 <= GUARANTEE * (w_1 + w_2),
            tied_to=positions,
        ),
        dividing(
            "beyond-pairs/division", "Neither member of a pair pays more than her C.", printed=paid <= limit
        ),
        dividing(
            "beyond-pairs/abel", "Abel summation bounds her cost by the quotas.", printed=X + d * v <= Y
        ),
        dividing("beyond-pairs/late", "Any pair has κ = 9/4.", printed=Y <= Fraction(27, 4) * u),
        dividing(
            "beyond-pairs/not-late",
            "A pair that is not late has κ = 3/2.",
            given=[d <= 0],
            printed=Y <= Fraction(9, 2) * u,
        ),
        dividing("beyond-pairs/costly", "If v(t) is above u, then κ = 1.", given=[v > u], printed=Y <= 3 * u),
        step(
            "beyond-pairs/three-cases",
            "In each case X(t) + v(t) is at most (27/4)·u, so her C is at most (27/8)·u.",
            facts=[
                v >= 0,
                v <= X,
                ((X + v <= Y) & (Y <= Fraction(27, 4) * u))
                | ((X <= Y) & (Y <= Fraction(9, 2) * u) & (v <= u))
                | ((X <= Y) & (Y <= 3 * u)),
            ],
            printed=X + v <= Fraction(27, 4) * u,
            tied_to=members,
        ),
        step(
            "beyond-pairs/no-search",
            "The guarantee holds against the lower bound on a share, so a certificate needs no search.",
            printed=cost <= GUARANTEE * floor_of_share,
            on=tuned,
        ),
    ],
)
