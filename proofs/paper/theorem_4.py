"""Theorem 4: no ratio below 2 can be promised."""

from fractions import Fraction
from functools import partial

from proofs.engine.steps import Erratum, Statement, Step
from proofs.language.formula import Element, Sum, Var, all_of, eq, term
from proofs.paper.claim_13 import beta, beta_before, n_next, p
from proofs.readings.five_groups import FIVE, NEARLY_TWO, beta_of, five_groups, good_allocation, ratio_of
from proofs.readings.hard_instance import LARGE_K, Delta, best_fractional, epsilon, i, k
from proofs.readings.symbolic import HALF

optimum = Var("optimum", "the least ratio of a fractional allocation that gives nobody an item of cost 2w_i")
alpha_p, c = Var("alpha_p", "the ratio of G_p"), Var("c")
first, last = Var("beta_1", "β_1"), Var("beta_last", "β_{k−1}")
largest = Var("largest", "the largest β_i − β_{i−1}")
worst = Var("worst", "the largest α_i")

program = partial(Step, where="Appendix C.1, the linear program", on=best_fractional)
step = partial(Step, where="Appendix C.1, after the linear program")
closing = partial(Step, where="Appendix C.1, the last display")

DIFFERENCES = Sum(Element("beta", i) - Element("beta", i - 1), i, term(2), k - 1)
BOUND = 2 - 4 / Delta - 1 / (k - 2)
REPAIRED = 2 - epsilon**4 / 4 - epsilon**2 / (4 - 2 * epsilon**2)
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
        )
    ],
    proof=[
        program(
            "theorem-4/first-constraint",
            "The ratio of G_1 is at least 1 + (1/2 − 1/3n_2) + β_1/2.",
            given=[eq(p, 1)],
            printed=alpha_p >= 1 + (HALF - 1 / (3 * n_next)) + HALF * beta,
            erratum=Erratum(
                why="It repeats the slip in the proof of Claim 13: the term is 1/n_2.",
                repair=alpha_p >= 1 + (HALF - 1 / n_next) + HALF * beta,
                consequence="None. The rest of the proof uses only the middle constraints.",
            ),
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
        ),
        program(
            "theorem-4/betas", "Each β_p lies in [0, 1).", given=[p < k], printed=(beta >= 0) & (beta < 1)
        ),
        step(
            "theorem-4/constant",
            "The middle constraints are written with c = 2 − 4/Δ.",
            given=[Delta > 0, eq(c, 2 - 4 / Delta), alpha_p >= 2 - 4 / Delta + beta - beta_before],
            printed=alpha_p >= c + beta - beta_before,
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
        ),
        closing(
            "theorem-4/in-epsilon",
            "That is at least 2 − ε⁴/4 − ε²/(4 − ε²).",
            given=[*LARGE_K, k >= 5, eq(Delta, 2**k), Delta >= k**2],
            printed=BOUND >= PRINTED,
            erratum=Erratum(
                why="k > 4/ε² bounds 1/(k − 2) by ε²/(4 − 2ε²). The printed fraction bounds 1/(k − 1).",
                repair=(BOUND >= REPAIRED) & (REPAIRED > 2 - epsilon),
                consequence="None. With 4 − 2ε² in the denominator, the chain still ends above 2 − ε.",
            ),
        ),
        closing("theorem-4/final", "That is above 2 − ε.", given=LARGE_K[:2], printed=PRINTED > 2 - epsilon),
    ],
)
