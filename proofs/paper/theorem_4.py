"""Theorem 4: no ratio below 2 can be promised."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from itertools import product

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Element, Sum, Var, all_of, eq, term
from proofs.paper import errata
from proofs.paper.claim_13 import beta, beta_before, n_next, p
from proofs.readings.cases import Case
from proofs.readings.families import LOWER_BOUND
from proofs.readings.five_groups import FIVE, NEARLY_TWO, beta_of, five_groups, good_allocation, ratio_of
from proofs.readings.hard_instance import LARGE_K, Delta, best_fractional, epsilon, hard, i, k
from proofs.readings.symbolic import HALF
from wmms_ref.hard import Fractional, linear_bound

optimum = Var("optimum", "the least ratio of a fractional allocation that gives nobody an item of cost 2w_i")
alpha_p, c = Var("alpha_p", "the ratio of G_p"), Var("c")
first, last = Var("beta_1", "β_1"), Var("beta_last", "β_{k−1}")
largest = Var("largest", "the largest β_i − β_{i−1}")
worst = Var("worst", "the largest α_i")
proportional = Var("proportional", "the ratio when every item is split in proportion to the weights")

LARGE_ENOUGH = k >= 7
"""The paper takes k "sufficiently large". Its last display needs this much."""


@reading(LOWER_BOUND, "the proportional split, and the best fractional allocation that meets Observation 1")
def fractional_ratios(case: Case) -> Iterator[Values]:
    built = hard(case)
    whole = sum(map(built.total_weight, built.groups))
    parts = product(built.groups, built.counts.items())
    split = Fractional(
        built, {(g, item): Fraction(count * built.total_weight(g), whole) for g, (item, count) in parts}
    )
    yield dict(k=built.k, proportional=max(map(split.ratio, built.groups)), optimum=linear_bound(built).value)


program = partial(Step, where="Appendix C.1, the linear program", on=best_fractional)
step = partial(Step, where="Appendix C.1, after the linear program")
closing = partial(Step, where="Appendix C.1, the last display")

DIFFERENCES = Sum(Element("beta", i) - Element("beta", i - 1), i, term(2), k - 1)
BOUND = 2 - 4 / Delta - 1 / (k - 2)
PRINTED = 2 - epsilon**4 / 4 - epsilon**2 / (4 - epsilon**2)

THEOREM_4 = Statement(
    "theorem-4",
    "For each ε between 0 and 1 there is an instance on which no allocation is better than (2 − ε)-WMMS.",
    where="Section 5.1; proof in Appendix C.1",
    uses=["lemma-2", "observation-1", "observation-2", "claim-13"],
    forms=[
        program(
            "theorem-4/statement",
            "The exact bound, with its dual certificate, is at least 2 − ε for every ε with k > 4/ε².",
            where="Section 5.1, Theorem 4",
            printed=(optimum <= 2) & ((2 - optimum) ** 2 <= 4 / k),
            ours=True,
        )
    ],
    proof=[
        Step(
            "theorem-4/any-fractional",
            "No fractional allocation is better than (2 − ε)-WMMS, for any ε with k > 4/ε².",
            where="Appendix C.1, after Observation 1",
            given=[LARGE_ENOUGH],
            printed=(2 - proportional) ** 2 <= 4 / k,
            on=fractional_ratios,
            ours=True,
            erratum=errata.ANY_FRACTIONAL,
            repair=(2 - optimum) ** 2 <= 4 / k,
            repair_given=[],
        ),
        program(
            "theorem-4/first-constraint",
            "The ratio of G_1 is at least 1 + (1/2 − 1/3n_2) + β_1/2.",
            given=[eq(p, 1), LARGE_ENOUGH],
            printed=alpha_p >= 1 + (HALF - 1 / (3 * n_next)) + HALF * beta,
            erratum=errata.ONE_THIRD,
            repair=alpha_p >= 1 + (HALF - 1 / n_next) + HALF * beta,
            repair_given=[eq(p, 1)],
        ),
        program(
            "theorem-4/middle-constraints",
            "The ratio of a middle group is at least 2 − 4/Δ + β_p − β_{p−1}.",
            given=[p >= 2, p < k],
            printed=alpha_p >= 2 - 4 / Delta + beta - beta_before,
        ),
        program(
            "theorem-4/last-constraint",
            "The ratio of G_k is at least 1 − β_{k−1}.",
            given=[eq(p, k)],
            printed=alpha_p >= 1 - beta_before,
        ),
        Step(
            "theorem-4/every-allocation",
            "The constraints, with the first one repaired, hold for every such allocation and not only the "
            "best.",
            where="Appendix C.1, the linear program",
            facts=good_allocation(),
            printed=(ratio_of(1) >= 1 + (HALF - Fraction(1, FIVE.agents(2))) + HALF * beta_of(1))
            & all_of(ratio_of(g) >= NEARLY_TWO + beta_of(g) - beta_of(g - 1) for g in FIVE.groups[1:-1])
            & (ratio_of(5) >= 1 - beta_of(4)),
            tied_to=five_groups,
            up_to="k = 5",
            ours=True,
        ),
        program(
            "theorem-4/betas", "Each β_p lies in [0, 1).", given=[p < k], printed=(beta >= 0) & (beta < 1)
        ),
        step(
            "theorem-4/constant",
            "The middle constraints are written with c = 2 − 4/Δ.",
            given=[p >= 2, p < k, Delta > 0, eq(c, 2 - 4 / Delta)],
            printed=alpha_p >= c + beta - beta_before,
            uses=["theorem-4/middle-constraints"],
        ),
        step(
            "theorem-4/telescope",
            "The differences sum to β_{k−1} − β_1.",
            given=[k >= 5],
            printed=eq(DIFFERENCES, Element("beta", k - 1) - Element("beta", term(1))),
        ),
        step(
            "theorem-4/above-minus-one",
            "That is above −1.",
            given=[last >= 0, first < 1],
            printed=last - first > -1,
        ),
        step(
            "theorem-4/pigeonhole",
            "So one of the k − 2 differences is above −1/(k − 2).",
            given=[k >= 5, last - first > -1, last - first <= (k - 2) * largest],
            printed=largest > -1 / (k - 2),
        ),
        step(
            "theorem-4/some-group",
            "That group's ratio is above 2 − 4/Δ − 1/(k − 2).",
            given=[k >= 5, Delta > 0, largest > -1 / (k - 2), worst >= 2 - 4 / Delta + largest],
            printed=worst > BOUND,
        ),
        step(
            "theorem-4/true-optimum",
            "The exact optimum is indeed above that.",
            printed=optimum > BOUND,
            on=best_fractional,
            ours=True,
        ),
        closing(
            "theorem-4/large-k",
            "From k = 7 on, Δ is at least 2k².",
            given=[LARGE_ENOUGH],
            printed=2**k >= 2 * k**2,
            ours=True,
        ),
        closing(
            "theorem-4/in-epsilon",
            "That is at least 2 − ε⁴/4 − ε²/(4 − ε²), once k is at least 7.",
            given=[*LARGE_K, LARGE_ENOUGH, eq(Delta, 2**k)],
            printed=BOUND >= PRINTED,
            uses=["theorem-4/large-k"],
        ),
        closing("theorem-4/final", "That is above 2 − ε.", given=LARGE_K[:2], printed=PRINTED > 2 - epsilon),
    ],
)
