"""Claim 13: no group takes all of the next group's M² items."""

from fractions import Fraction
from functools import partial

from proofs.engine.steps import Statement, Step
from proofs.language.formula import Var, all_of, eq, integer
from proofs.paper import errata
from proofs.readings.five_groups import FIVE, PARTS, beta_of, five_groups, good_allocation
from proofs.readings.hard_instance import LARGE_K, Delta, best_fractional, epsilon, k
from proofs.readings.symbolic import HALF
from wmms_ref.hard.lower_bound import ItemType

p = integer("p", "a group")
beta, beta_before = Var("beta", "β_p"), Var("beta_before", "β_{p−1}")
W_p, n_p = Var("W_p"), Var("n_p")
n_next, w_next = Var("n_next", "n_{p+1}"), Var("w_next", "w_{p+1}")
earlier = Var("earlier", "m_1 + … + m_p")
cost_B, cost_own = Var("cost_B", "v_p(B_{p+1})"), Var("cost_own", "v_p(M²_p)")
cost_T, cost_next = Var("cost_T", "v_p(T_{p+1})"), Var("cost_next", "v_p(M²_{p+1})")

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
            facts=good_allocation(),
            printed=all_of(beta_of(i) < 1 for i in FIVE.groups[:-1]),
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
            facts=SECOND,
            printed=FIRST_RATIO > Fraction(3, 2) - 1 / (3 * n_next) + beta / 2,
            erratum=errata.ONE_THIRD,
            given=[eq(p, 1), n_next >= 128],
            repair=FIRST_RATIO >= Fraction(3, 2) - 1 / n_next + beta / 2,
            repair_given=[eq(p, 1)],
        ),
        chain(
            "claim-13/chain-1",
            "At β_1 = 1 the estimate is above 2 − 1/3n_2.",
            given=[n_2 >= 128, eq(beta, 1)],
            printed=Fraction(3, 2) - 1 / (3 * n_2) + beta / 2 > 2 - 1 / (3 * n_2),
            erratum=errata.EQUAL_SIDES,
            repair=eq(Fraction(3, 2) - 1 / (3 * n_2) + beta / 2, 2 - 1 / (3 * n_2)),
            repair_given=[n_2 > 0, eq(beta, 1)],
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
            ours=True,
        ),
        Step(
            "claim-13/forced",
            "All of T_{p+1} goes to G_p, and all of M²_{p+1} to G_p or G_{p+1}.",
            where="Appendix C.1, proof of Claim 13, group p",
            facts=good_allocation(),
            printed=all_of(
                eq(PARTS[g, ItemType(g + 1, "T")], 1)
                & eq(beta_of(g) + PARTS[g + 1, ItemType(g + 1, "M2")], 1)
                for g in FIVE.groups[:-1]
            ),
            tied_to=five_groups,
            up_to="k = 5",
            ours=True,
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
            printed=ESTIMATE >= 2 - 4 / Delta + beta - beta_before,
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
            ours=True,
        ),
    ],
)
