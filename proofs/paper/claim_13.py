"""Claim 13: no group takes all of the next group's M² items."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from proofs.backends.exact import Values
from proofs.cases import Case
from proofs.families import LOWER_BOUND
from proofs.formula import Formula, Var, added, all_of, eq, implies, integer
from proofs.paper.hard_instance import LARGE_K, Delta, best_fractional, epsilon, hard, k
from proofs.paper.symbolic import HALF
from proofs.steps import Erratum, Statement, Step, reading
from wmms_ref.hard import LowerBound, linear_bound
from wmms_ref.hard.lower_bound import ItemType

p = integer("p", "a group")
beta, beta_before = Var("beta", "β_p"), Var("beta_before", "β_{p−1}")
W_p, n_p = Var("W_p"), Var("n_p")
n_next, w_next = Var("n_next", "n_{p+1}"), Var("w_next", "w_{p+1}")
earlier = Var("earlier", "m_1 + … + m_p")
cost_B, cost_own = Var("cost_B", "v_p(B_{p+1})"), Var("cost_own", "v_p(M²_p)")
cost_T, cost_next = Var("cost_T", "v_p(T_{p+1})"), Var("cost_next", "v_p(M²_{p+1})")

FIVE = LowerBound(5)
PARTS = {
    (group, item): Var(f"x_{group}_{number}", f"the part of {item} that G_{group} holds")
    for number, item in enumerate(FIVE.counts, start=1)
    for group in FIVE.groups
    if FIVE.cost(group, item) < 2 * FIVE.weight(group)
}
"""Observation 1 is built in: a group has no variable for the items that cost it twice its weight."""


@reading(LOWER_BOUND, "the best fractional allocation at k = 5")
def five_groups(case: Case) -> Iterator[Values]:
    if hard(case) == FIVE:
        best = linear_bound(FIVE).allocation
        yield {part.name: best.held(group, item) / FIVE.counts[item] for (group, item), part in PARTS.items()}


def _good_allocation() -> list[Formula]:
    """Complete, of the shape in Observation 2, and with every ratio below 2 − 4/Δ."""
    facts: list[Formula] = [part >= 0 for part in PARTS.values()]
    facts += [eq(added(x for (_, held), x in PARTS.items() if held == item), 1) for item in FIVE.counts]
    for group in FIVE.groups:
        mine = {item: part for (holder, item), part in PARTS.items() if holder == group}
        ratio = added(
            FIVE.counts[e] * FIVE.cost(group, e) / FIVE.total_weight(group) * x for e, x in mine.items()
        )
        facts.append(ratio < 2 - Fraction(4, FIVE.delta))
        if later := [eq(part, 0) for item, part in mine.items() if item.level > group + 1]:
            facts.append(implies(PARTS[group + 1, ItemType(group + 1, "M2")] > 0, all_of(later)))
    return facts


base = partial(
    Step, where="Appendix C.1, proof of Claim 13, the first group", given=[eq(p, 1)], tied_to=best_fractional
)
chain = partial(Step, where="Appendix C.1, proof of Claim 13, the chain for β_1 = 1")
later = partial(
    Step, where="Appendix C.1, proof of Claim 13, group p", given=[p >= 2, p < k], tied_to=best_fractional
)
closing = partial(Step, where="Appendix C.1, the last line of the proof of Claim 13")

SECOND = [n_next > 0, eq(w_next, 1 / n_next), eq(earlier, 1)]
FIRST_LOAD = (1 + w_next * (HALF * n_next - earlier) + beta / 2 * w_next * n_next) / 1
FIRST_RATIO = Fraction(3, 2) - w_next * earlier / 1 + beta / 2
NEXT = [n_next > 0, eq(w_next, 2 ** (p - 1) / n_next)]
LOAD = (
    (1 - beta_before) * 2 ** (p - 2) + w_next * (HALF * n_next - earlier) + beta / 2 * w_next * n_next
) / 2 ** (p - 2)
ESTIMATE = (1 - beta_before) + 1 - 2 * w_next * n_p / 2 ** (p - 2) + beta
n_2 = Var("n_2")

CLAIM_13 = Statement(
    "claim-13",
    "In an allocation better than 2 − ε, every β_i is below 1. No such allocation exists, so it is checked "
    "under the weaker assumption that the proof really uses: every ratio is below 2 − 4/Δ.",
    where="Appendix C.1",
    uses=["lemma-2", "observation-1", "observation-2"],
    forms=[
        Step(
            "claim-13/statement",
            "Every such fractional allocation has all its β_i below 1.",
            where="Appendix C.1, Claim 13",
            facts=_good_allocation(),
            printed=all_of(PARTS[i, ItemType(i + 1, "M2")] < 1 for i in FIVE.groups[:-1]),
            tied_to=five_groups,
            up_to="k = 5",
        )
    ],
    proof=[
        base(
            "claim-13/first-load",
            "G_1 pays for B_2 and for its part of M²_2.",
            facts=[
                eq(W_p, 1),
                eq(cost_B, 1 + w_next * (n_next / 2 - earlier)),
                eq(cost_next, n_next * (w_next / 2)),
            ],
            printed=eq((cost_B + beta * cost_next) / W_p, FIRST_LOAD),
        ),
        base("claim-13/first-ratio", "That simplifies.", facts=SECOND, printed=eq(FIRST_LOAD, FIRST_RATIO)),
        base(
            "claim-13/first-estimate",
            "It is above 3/2 − 1/3n_2 + β_1/2.",
            facts=[n_next >= 32, *SECOND[1:]],
            printed=Fraction(3, 2) - 1 / (3 * n_next) + beta / 2 < FIRST_RATIO,
            erratum=Erratum(
                why="The term w_2·m_1 is 1/n_2, which is three times what is taken off.",
                repair=Fraction(3, 2) - 1 / n_next + beta / 2 <= FIRST_RATIO,
                consequence="None. With 1/n_2 the chain still ends above 2 − ε: see "
                "claim-13/first-contradiction.",
            ),
        ),
        chain(
            "claim-13/chain-1",
            "At β_1 = 1 the estimate is above 2 − 1/3n_2.",
            given=[n_2 >= 32, eq(beta, 1)],
            printed=Fraction(3, 2) - 1 / (3 * n_2) + beta / 2 > 2 - 1 / (3 * n_2),
            erratum=Erratum(
                why="The two sides are equal.",
                repair=Fraction(3, 2) - 1 / (3 * n_2) + beta / 2 >= 2 - 1 / (3 * n_2),
                consequence="None. Later links of the chain are strict.",
            ),
        ),
        chain(
            "claim-13/chain-2",
            "n_2 is 2^k.",
            given=[eq(n_2, 2**k)],
            printed=2 - 1 / (3 * n_2) >= 2 - 1 / (3 * 2**k),
        ),
        chain(
            "claim-13/chain-3",
            "2^k is at least k².",
            given=[k >= 5],
            printed=2 - 1 / (3 * 2**k) >= 2 - 1 / (3 * k**2),
        ),
        chain(
            "claim-13/chain-4",
            "k is above 4/ε².",
            given=LARGE_K,
            printed=2 - 1 / (3 * k**2) > 2 - epsilon**4 / 48,
        ),
        chain(
            "claim-13/chain-5", "ε is below 1.", given=LARGE_K[:2], printed=2 - epsilon**4 / 48 > 2 - epsilon
        ),
        chain(
            "claim-13/first-contradiction",
            "So β_1 = 1 puts the true ratio of G_1, which is 2 − 1/n_2, above 2 − ε.",
            given=[*LARGE_K, n_2 >= k**2],
            printed=2 - 1 / n_2 > 2 - epsilon,
        ),
        later(
            "claim-13/load",
            "G_p pays for the rest of M²_p, for T_{p+1} and for its part of M²_{p+1}.",
            facts=[
                eq(W_p, 2 ** (p - 2)),
                eq(cost_own, 2 ** (p - 2)),
                eq(cost_T, w_next * (n_next / 2 - earlier)),
                eq(cost_next, n_next * (w_next / 2)),
            ],
            printed=eq(((1 - beta_before) * cost_own + cost_T + beta * cost_next) / W_p, LOAD),
        ),
        later(
            "claim-13/estimate-1",
            "The earlier items number at most 2n_p.",
            facts=[*NEXT, earlier <= 2 * n_p],
            printed=LOAD >= ESTIMATE,
        ),
        later(
            "claim-13/estimate-2",
            "So the ratio is at least 2 − 4/Δ + β_p − β_{p−1}.",
            facts=[*NEXT, Delta > 0, eq(n_next, Delta * n_p)],
            printed=2 - 4 / Delta + beta - beta_before <= ESTIMATE,
        ),
        closing(
            "claim-13/small-1",
            "Δ is 2^k.",
            facts=[eq(Delta, 2**k)],
            printed=eq(4 / Delta, 4 / 2**k),
            tied_to=best_fractional,
        ),
        closing("claim-13/small-2", "2^k is at least k².", given=[k >= 5], printed=4 / 2**k <= 4 / k**2),
        closing("claim-13/small-3", "k is above 4/ε².", given=LARGE_K, printed=4 / k**2 < epsilon**4 / 4),
        closing("claim-13/small-4", "ε is below 1.", given=LARGE_K[:2], printed=epsilon**4 / 4 < epsilon),
        closing(
            "claim-13/contradiction",
            "So β_p = 1 puts the ratio of G_p above 2 − ε.",
            given=[Delta > 0, 4 / Delta < epsilon, eq(beta, 1), beta_before < 1],
            printed=2 - 4 / Delta + beta - beta_before > 2 - epsilon,
        ),
    ],
)
