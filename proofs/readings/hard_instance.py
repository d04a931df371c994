"""What the steps on Theorem 4's instance share: its symbols, and how they are read off the construction."""

from collections.abc import Iterator

from proofs.engine.steps import reading
from proofs.language.exact import Values
from proofs.language.formula import Var, integer
from proofs.readings.cases import Case
from proofs.readings.families import LOWER_BOUND
from wmms_ref.grouped import as_grouped
from wmms_ref.hard import LowerBound, linear_bound
from wmms_ref.hard.lower_bound import ItemType

epsilon, k, i, j = Var("epsilon"), integer("k"), integer("i"), integer("j")
Delta = Var("Delta", "Δ = 2^k")
n_i, m_i, w_i, W_i = map(Var, ("n_i", "m_i", "w_i", "W_i"))
size_B = Var("size_B", "|B_i|")

LARGE_K = [epsilon > 0, epsilon < 1, k > 4 / epsilon**2]
"""The paper's choice of k. It makes k at least 5, which the inductions start from."""


def hard(case: Case) -> LowerBound:
    return LowerBound(len(as_grouped(case.instance).groups))


@reading(LOWER_BOUND, "each group i from 2 to k")
def levels(case: Case) -> Iterator[Values]:
    built = hard(case)
    for level in built.groups[1:]:
        kept, free, second = ItemType(level, "T"), ItemType(level, "T'"), ItemType(level, "M2")
        blocked = built.blocked(level)
        yield dict(
            k=built.k,
            i=level,
            Delta=built.delta,
            n_i=built.agents(level),
            m_i=sum(built.counts[item] for item in (kept, free, second)),
            w_i=built.weight(level),
            W_i=built.total_weight(level),
            earlier=sum(count for item, count in built.counts.items() if item.level < level),
            heavier=sum(map(built.total_weight, range(1, level))),
            size_T=built.counts[kept],
            size_M1=built.counts[kept] + built.counts[free],
            size_M2=built.counts[second],
            size_B=sum(built.counts[item] for item in blocked),
            cost_B=sum(built.counts[item] * built.cost(level, item) for item in blocked),
            above_M1=built.cost(level - 1, free),
            above_M2=built.cost(level - 1, second),
            own_B=built.cost(level, kept),
            own_M2=built.cost(level, second),
        )


@reading(
    LOWER_BOUND, "each group p, in the best fractional allocation that gives nobody an item of cost 2w_i"
)
def best_fractional(case: Case) -> Iterator[Values]:
    built = hard(case)
    best = linear_bound(built)
    for p in built.groups:
        after = min(p + 1, built.k)
        kept, own, following = ItemType(after, "T"), ItemType(after - 1, "M2"), ItemType(after, "M2")
        costs = {item: count * built.cost(p, item) for item, count in built.counts.items()}
        yield dict(
            k=built.k,
            p=p,
            Delta=built.delta,
            optimum=best.value,
            alpha_p=best.allocation.ratio(p),
            beta=best.allocation.beta(p) if p < built.k else 0,
            beta_before=best.allocation.beta(p - 1) if p > 1 else 0,
            W_p=built.total_weight(p),
            n_p=built.agents(p),
            n_next=built.agents(after),
            w_next=built.weight(after),
            earlier=sum(map(built.items, range(1, p + 1))),
            cost_B=sum(costs[item] for item in built.blocked(after)),
            cost_own=costs.get(own, 0),
            cost_T=costs[kept],
            cost_next=costs[following],
        )
