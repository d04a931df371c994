"""Why steps of the paper fail: one erratum for each cause, the gravest first and then in the paper's order.

Each step names its own erratum and its repair. The audit takes neither on trust.
"""

from functools import partial

from proofs.engine.steps import Erratum, Severity

gap, change = partial(Erratum, severity=Severity.GAP), partial(Erratum, severity=Severity.CHANGE)
slip = partial(Erratum, severity=Severity.SLIP, consequence="No theorem is affected.")

Y_BELOW_Z = gap(
    "y-below-z",
    "The Y_j do not pay for the κ items.",
    where="Appendix B.2, proof of Claim 8",
    shown_by="claim-8/y-covers-z",
    why="An item above w_r costs at least 2w_r, so d_r ≤ L_r/2, and Z¹_j is at least half the weight of all "
    "groups before r_{j+1}. But Y_j is at most three times the weight of groups r_j to r_{j+1} − 1. So "
    "Y_j ≥ Z¹_j + Z²_j fails whenever those groups carry under a sixth of the weight before r_{j+1}.",
    remedy="We know of none within Section 4.2. A short argument of ours, with no proxy costs or labels, "
    "takes its place.",
    consequence="Claim 8 fails on real runs, and so does the last inequality of Section 4.2. Both stand "
    "inside a proof by contradiction, but their proofs never use the assumption that the run fails. The "
    "printed proofs of Claim 5, Lemma 1 and Theorem 3 rest on them.",
)

ZERO_COSTS = change(
    "zero-costs",
    "The reduction makes costs of 0, which Definition 2 excludes.",
    where="Appendix A.1, property (4)",
    shown_by="theorem-1/property-4",
    why="An item that is added for one agent costs the others 0, and 0 is not w_1/2^q.",
    remedy="Allow a cost of 0 in Definition 2, and do not round it.",
    consequence="As printed, I⁵ is not canonical, so Theorem 1's hypothesis does not apply to it. Theorem 3 "
    "holds with costs of 0 too.",
)

PROGRAM = change(
    "infeasible-program",
    "Theorem 2's linear programs can be infeasible.",
    where="Appendix A.2, both programs",
    why="They let an agent touch only the items that cost her at most about her share, but an α-WMMS "
    "allocation may give her one that costs up to α shares.",
    remedy="Admit each item that costs her at most the right side of her first constraint.",
    consequence="Rounding then adds at most α shares, and still gives 2α + ε.",
)

FIRST_DELEGATE = change(
    "first-delegate",
    "The proofs of Claims 7 and 8 take r_1 = 1, but a_1 need not be a delegate.",
    where="Section 4.2 and Appendix B.2",
    why="If r_1 > 1, the first L_{r_1} items are λ items of cost w_{r_1}. Claim 7 names no X_i for them and "
    "counts them among the items below w_{r_2}. Claim 8 counts at most n_{r_1} of them.",
    remedy="Bound the proxy cost directly. The costs above w_{r_2} sum to at most W_1 + … + W_{r_2−1}, and "
    "the floor adds less than that again.",
    consequence="Claim 7 holds for any r_1, even with 2 in place of 3. In Claim 8 the gap remains.",
)

TAKERS_COST = slip(
    "takers-cost",
    "The factor 1/2 holds for the agent who takes e_j, not for a_{r_i}.",
    where="Section 4.2, before inequality (1)",
    why="The item may go to another agent of those groups, who finds it cheaper than the delegate does.",
    remedy="Write the taker's cost for v_{r_i}(e_j).",
)

SUM_RANGE = slip(
    "sum-range",
    "Two sums of Y_i run over [p − 1].",
    where="Section 4.2, after Claim 6",
    why="Y_i is defined for i up to t − 1, and there can be fewer delegates than groups.",
    remedy="Sum over [t − 1], as in inequality (1).",
)

GAMMA_STRICT = slip(
    "gamma-strict",
    "The γ items can cost exactly their bound.",
    where="Section 4.2, proof of Claim 7",
    why="Each block costs at most W_i, so the total can equal the bound. Another link is strict.",
    remedy="Write “at most” there, and ≤ for the closing chain's second <.",
)

REST_STRICT = slip(
    "rest-strict",
    "A remaining item can cost exactly w_{r_2}.",
    where="Section 4.2, proof of Claim 7",
    why="The sets S^i_λ stop at i = r_2 − 1, so the λ items of cost w_{r_2} remain.",
    remedy="Write “cost at most” for “cost less than”.",
)

DELEGATE_RANGE = slip(
    "delegate-range",
    "The range of i ends at r_t − 1.",
    where="Section 4.2, Claim 8",
    why="The index i counts delegates, but r_t is the number of a group.",
    remedy="End it at t − 1.",
)

OWN_COST = slip(
    "own-cost",
    "2^(i−2)/(2n_i) is not w_i.",
    where="Section 5.1, v_i on M²_i",
    why="That fraction is w_i/2. Everything that follows uses the value w_i.",
    remedy="Write 2^(i−2)/n_i.",
)

SCALED_SHARE = slip(
    "scaled-share",
    "The shares in I³ and I² are not equal.",
    where="Appendix A.1, the closing proof",
    why="The step from I² to I³ divides an agent's costs, and so her share, by v_i(M).",
    remedy="Scale her cost and her share alike, as Claim 11 does.",
)

MAKESPAN = slip(
    "makespan",
    "min max_j v_i(A_j) is not WMMS_i.",
    where="Appendix A.2, on scheduling",
    why="The formula leaves out the machines' speeds w_j, and the factor w_i. The words around it are right.",
    remedy="Write w_i·min max_j v_i(A_j)/w_j.",
)

KAPPA_REPRICED = slip(
    "kappa-repriced",
    "An item of S¹_{j,κ} can get a new cost later.",
    where="Appendix B.2, the rounds",
    why="If d_{r_{j+1}} < L_{r_j}, the next round prices it again, at w_{r_{j+1}}.",
    remedy="Say that its cost never rises.",
)

LAMBDA_INDEX = slip(
    "lambda-index",
    "The bound X̄_{r_i−1} + 2W_{r_i} can fail.",
    where="Appendix B.2, the λ items",
    why="The index of the last term is one too large, as the proof of Claim 7 shows.",
    remedy="Write 2W_{r_i−1}, then r_{i+1} for r_i throughout the paragraph.",
)

LOGARITHM = slip(
    "logarithm",
    "The formula for w_{r_{j+1}} − w_s has a stray log₂.",
    where="Appendix B.2, the κ items",
    why="The difference is (w_{r_{j+1}}/w_s − 1)·w_s. The bound after it has j + 1 for r_{j+1}.",
    remedy="Drop it. Write s − r_{j+1} for s − (j + 1), here and in the rounds.",
)

ANY_FRACTIONAL = slip(
    "any-fractional",
    "“No fractional allocation” is too wide: one has ratio 1.",
    where="Appendix C.1, after Observation 1",
    why="For every k, splitting each item in proportion to the weights costs each agent her share.",
    remedy="Add “that satisfies Observation 1”.",
)

ONE_THIRD = slip(
    "one-third",
    "w_2·m_1 is 1/n_2, not below 1/(3n_2).",
    where="Appendix C.1, Claim 13 and the program",
    why="For every k, the term is three times what is taken off. With 1/n_2 the chain ends above 2 − ε.",
    remedy="Write = for >, drop each denominator's 3, and write 16 for 48.",
)

EQUAL_SIDES = slip(
    "equal-sides",
    "The chain for β_1 = 1 starts with two equal sides.",
    where="Appendix C.1, Claim 13",
    why="Both sides are 2 − 1/3n_2. Later links of the chain are strict.",
    remedy="Write = for the first >.",
)
