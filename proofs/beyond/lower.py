"""No ratio below e can be guaranteed, and none below 3 from rankings alone."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from proofs.engine.families import Family
from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Apply, Var, eq, integer, term
from proofs.readings.cases import Case
from wmms_ref import ratio_bound
from wmms_ref.bounding.partitions import Types
from wmms_ref.deadline import Deadline
from wmms_ref.grouped import as_grouped
from wmms_ref.hard import EBound
from wmms_ref.hard.rankings import MULTIPLIERS, RankingBound
from wmms_ref.numbers import Rational

J, K, R, x = integer("J"), integer("K"), integer("R"), integer("x", "k − j + 1")
a, slack, beta = Var("a", "(1 + 1/J)^J"), Var("slack", "λ"), Var("beta", "a ratio")
certified = Var("certified", "the lower bound that partitions and prices prove")
share, claimed = Var("share", "her share at most, by a partition"), Var("claimed", "the proof's bound on it")
room = Var("room", "J·q^(x−J)")
everyone = Var("everyone", "the sum of those bounds over all agents")
load, cost, capacity, N = Var("load"), Var("cost"), Var("capacity"), integer("N", "the number of bins")
guard = Var("guard", "her share at most, in the fifth row")
rise = Var("rise", "the largest step up from one type's cost to the next, in any row")
spare = Var("spare", "the least mix less price, over the types from Z_j on")
prices, power = Var("prices", "the price of all chores"), Var("power", "q^(κ−j)")

_FOR_E = [EBound(*p) for p in ((1, 1, 2), (1, 4, 2), (2, 3, 3), (2, 6, 50), (5, 8, 1000), (3, 17, 600))]
_FOR_RANKINGS = [RankingBound(*p) for p in ((1, 22), (2, 400), (5, 22))]

E_FAMILY = Family(
    "e-bound", "six members of the family for e, with K up to 17", lambda: (h.instance() for h in _FOR_E)
)
RANKINGS = Family(
    "rankings", "three members of the family for rankings", lambda: (h.instance() for h in _FOR_RANKINGS)
)


def _share(types: Types, j: int, row: Sequence[Rational]) -> Fraction:
    return types.weights[j] * types.level(row, types.partition(row, Deadline()))


@reading(E_FAMILY, "each class j, and x = j + 1", sampled=True)
def e_classes(case: Case) -> Iterator[Values]:
    hard = next(each for each in _FOR_E if each.instance() == case.instance)
    types, q = Types.of(as_grouped(case.instance)), hard.tower.q
    bounds = [hard.share_bound(j) for j in range(hard.K)]
    common = dict(J=hard.J, K=hard.K, R=hard.R, a=q**hard.J, slack=hard.slack)
    common |= dict(certified=ratio_bound(case.instance, time_limit=None).lower)
    common |= dict(everyone=sum(copies * bound for copies, bound in zip(types.copies, bounds, strict=True)))
    for j, bound in enumerate(bounds):
        found = _share(types, j, types.costs[j])
        yield dict(common, j=j, x=j + 1, room=hard.J * q ** (j + 1 - hard.J), share=found, claimed=bound)


@reading(RANKINGS, "each class j", sampled=True)
def ranked_classes(case: Case) -> Iterator[Values]:
    hard = next(each for each in _FOR_RANKINGS if each.instance() == case.instance)
    tower, classes, counts = hard.tower, range(hard.K + 1), hard.counts
    types = Types([*map(tower.weight, classes)], [*map(tower.agents, classes)], counts, ())
    rows = [[hard.row(j, r) for r in range(4)] for j in classes]
    shares = [[_share(types, j, row) for row in rows[j]] for j in classes]
    total = sum(hard.price(s) * count for s, count in enumerate(counts))
    most = sum(tower.agents(j) * _mixed(shares[j]) for j in classes)
    guards = [_share(types, j, hard.guard(j)) for j in classes]
    for j in classes:
        mix = [_mixed(column) for column in zip(*rows[j], strict=True)]
        yield dict(
            j=j,
            K=hard.K,
            R=hard.R,
            slack=hard.slack,
            prices=total,
            certified=min(total / most, 1 / max(guards)),
            share=max(shares[j]),
            claimed=27 * hard.slack * tower.weight(j) / tower.q**j,
            guard=guards[j],
            rise=max(row[s + 1] - row[s] for row in rows[j] for s in range(2 * hard.K)),
            spare=min(mix[s] - hard.price(s) for s in range(2 * j, len(counts))),
        )


def _mixed(values: Sequence[Fraction]) -> Fraction:
    return sum((y * value for y, value in zip(MULTIPLIERS, values, strict=True)), Fraction(0))


for_e = partial(Step, where="Beyond the paper, no ratio below e")
for_rankings = partial(Step, where="Beyond the paper, rankings alone")
on_e, on_rankings = partial(for_e, on=e_classes), partial(for_rankings, on=ranked_classes)
EULER = Apply("exp", (term(1),))

LOWER_E = Statement(
    "beyond-lower-e",
    "No ratio below e can be guaranteed.",
    where="Beyond the paper, no ratio below e",
    name="Lower bound e",
    forms=[
        on_e(
            "beyond-lower-e/statement",
            "No allocation of the family has a ratio below a·K/(K + J)·R/(R + 4).",
            printed=certified >= a * K / (K + J) * R / (R + 4),
        )
    ],
    proof=[
        for_e(
            "beyond-lower-e/fit",
            "If the load and a chore are N chores short of the capacity, the mean bin has room for it.",
            given=[N >= 1, cost >= 0, load + cost <= capacity - N * cost],
            printed=N * cost <= capacity - load,
        ),
        on_e("beyond-lower-e/bernoulli", "Bernoulli's inequality.", printed=room >= x),
        for_e(
            "beyond-lower-e/earlier",
            "The types before an agent's class fit in the bundles of the classes before hers.",
            given=[R >= 2],
            printed=2 / R + 2 / R**2 <= (1 + 4 / R) / 2,
        ),
        for_e(
            "beyond-lower-e/later",
            "Each later type k fits in the bundles of classes up to k.",
            given=[R >= 2, x >= 1],
            printed=x + 4 / R <= (1 + 4 / R) * x,
        ),
        on_e("beyond-lower-e/shares", "So each share is within the proof's bound.", printed=share <= claimed),
        on_e(
            "beyond-lower-e/total",
            "Those bounds sum to λ(K + J)/a.",
            printed=eq(everyone, slack * (K + J) / a),
        ),
        for_e(
            "beyond-lower-e/prices",
            "The prices sum to K, and each agent pays her bundle's price.",
            given=[a > 0, slack > 0, K >= 1, J >= 1, K * a <= beta * slack * (K + J)],
            printed=beta >= a * K / (slack * (K + J)),
        ),
        on_e(
            "beyond-lower-e/limit",
            "a is within a factor 1 + 1/J of e, and the other two factors tend to 1.",
            printed=(a < EULER) & (EULER < a * (1 + 1 / J)),
        ),
    ],
)

LOWER_RANKINGS = Statement(
    "beyond-lower-rankings",
    "From the weights and the rankings alone, no ratio below 3 can be guaranteed, even if all rank alike.",
    where="Beyond the paper, rankings alone",
    name="Rankings alone",
    forms=[
        on_rankings(
            "beyond-lower-rankings/statement",
            "Under one of her rows, some agent pays at least 3·K/(K + 4)·R/(R + 16) shares.",
            printed=certified >= 3 * K / (K + 4) * R / (R + 16),
        )
    ],
    proof=[
        on_rankings("beyond-lower-rankings/ranked", "Each row agrees with the ranking.", printed=rise <= 0),
        for_rankings(
            "beyond-lower-rankings/growth",
            "From the fourth class on, each adds 82 to a row's sum, and more to the capacity.",
            given=[27 * power >= 64],
            printed=108 * power + 82 <= 108 * power * Fraction(4, 3),
        ),
        for_rankings(
            "beyond-lower-rankings/slack",
            "The raised zeros, and one chore for each bin, fit in the slack.",
            given=[R >= 22],
            printed=290 / (R - 1) + 384 / R <= 108 * 16 / R,
        ),
        on_rankings(
            "beyond-lower-rankings/shares",
            "So in rows 1 to 4 her share is at most 27λ·w_i/q^j.",
            printed=share <= claimed,
        ),
        on_rankings("beyond-lower-rankings/guard", "In row 5 it is at most λ/3.", printed=guard <= slack / 3),
        on_rankings(
            "beyond-lower-rankings/mix", "From Z_j on, the mix is at least the price.", printed=spare >= 0
        ),
        on_rankings(
            "beyond-lower-rankings/total", "The prices sum to more than 81K.", printed=prices > 81 * K
        ),
        for_rankings(
            "beyond-lower-rankings/prices",
            "So an allocation within β under every row has a large β.",
            given=[slack > 0, K >= 1, 81 * K <= 27 * beta * slack * (K + 4)],
            printed=beta >= 3 * K / (slack * (K + 4)),
        ),
    ],
)
