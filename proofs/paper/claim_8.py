"""Claim 8: the induction over delegates, with its accounting by labels."""

from functools import partial

from proofs.engine.steps import Erratum, Statement, Step
from proofs.language.formula import Var, eq, integer
from proofs.paper.first_delegate import FIRST_IS_DELEGATE, assumes_first_delegate
from proofs.readings import rounds

i, j, s, t, r_t = integer("i"), integer("j"), integer("s"), integer("t"), integer("r_t")
r_i, r_next = integer("r_i"), integer("r_next", "r_{i+1}")
margin = Var("margin", "the least room in the strict inequality of (2), over all i' < i")
plain = Var("plain", "the proxy cost of items 1 to L_{r_{i+1}}, less Y_1 + … + Y_{i−1}")
floored = Var("floored", "the same, with the costs floored at w_{r_{i+1}}")
S, W_1 = Var("S", "W_1 + … + W_{r_{i+1}−1}"), Var("W_1")
gamma, lambdas, kappa = (Var(name, f"the cost of the {label} items") for name, label in rounds.LABELS.items())
repeats = Var("repeats", "the cost of S²_κ")
Y, Z2 = Var("Y", "Y_1 + … + Y_{i−1}"), Var("Z2", "Z²_1 + … + Z²_{i−1}")
labelled, L = integer("labelled", "the number of labelled items"), integer("L", "L_{r_{i+1}}")
stray = integer("stray", "the number of γ items outside the blocks [L_s + 1, L_s + n_s]")
unmatched = integer("unmatched", "the number of λ items past L_{r_i} whose cost is no agent's weight")
heavier_i, W_i = Var("heavier_i", "L_{r_i}·w_{r_i}"), Var("W_i", "W_{r_i}")
slack_before = Var("slack_before", "X̄_{r_i−1}")
W_before = Var("W_before", "W_{r_i−1}")

w_s, W_s, n_s, L_s = Var("w_s"), Var("W_s"), integer("n_s"), integer("L_s")
count, X_s = integer("count", "|S^s_λ|"), Var("X_s")
slack = Var("slack", "X̄_{s−1}")
block_cost = Var("block_cost", "the largest cost among items L_s + 1 to L_s + n_s")

Y_j, Z1_j, Z2_j = Var("Y_j"), Var("Z1_j", "Z¹_j"), Var("Z2_j", "Z²_j")
early = Var("early", "the cost of S¹_{j+1,κ}")

w, r = Var("w", "w_{r_{j+1}}"), integer("r", "r_{j+1}")
p = integer("p", "log₂(w_{r_{j+1}}/w_s)")
again = integer("again", "how many later items are matched to the same agent, and so labelled κ")

step = partial(Step, where="Appendix B.2, proof of Claim 8", given=[margin > 0])
on_rounds, on_levels = partial(step, on=rounds.later_rounds), partial(step, on=rounds.levels)
on_handovers, on_matches = partial(step, on=rounds.handovers), partial(step, on=rounds.first_matches)
FATAL = (
    "Claim 8 is stated for a run that fails, but its proof makes no use of the failure, and on real runs it "
    "is false. The printed proof of Theorem 3 rests on it. Theorem 3 itself is true: see beyond-threshold-3."
)


_assumes_first_delegate = partial(
    assumes_first_delegate, consequence="A further gap in the proof of Claim 8, when r_1 > 1."
)

CLAIM_8 = Statement(
    "claim-8",
    "If the floored proxy estimate is below three times the weight so far for every earlier delegate, it is "
    "so for the next one too.",
    where="Section 4.2; proof in Appendix B.2",
    uses=["claim-1", "claim-7"],
    forms=[
        on_rounds(
            "claim-8/statement",
            "Under hypothesis (2), both inequalities hold for i.",
            where="Section 4.2, Claim 8",
            printed=(plain <= floored) & (floored < 3 * S),
            erratum=Erratum(
                why="The κ items can cost more than the Y_j that are meant to pay for them.",
                consequence=FATAL,
            ),
        )
    ],
    proof=[
        on_rounds(
            "claim-8/range",
            "Every i up to r_t − 1 has a next delegate r_{i+1}.",
            where="Section 4.2, the range of i in Claim 8",
            printed=r_t - 1 <= t - 1,
            erratum=Erratum(
                why="The index i counts delegates, but r_t is the number of a group.",
                repair=(i <= t - 1) & (r_i < r_next) & (r_next <= r_t),
                consequence="None. The range is meant to end at t − 1, and is read so here.",
            ),
        ),
        on_rounds(
            "claim-8/matchable",
            "Each λ item past L_{r_j} costs some agent's weight.",
            printed=eq(unmatched, 0),
        ),
        on_matches(
            "claim-8/rematches",
            "An agent is matched again at most s − (j + 1) times.",
            printed=again <= s - (j + 1),
        ),
        on_levels(
            "claim-8/lambda-size",
            "At most n_s items of cost w_s are labelled λ.",
            printed=count <= n_s,
            erratum=_assumes_first_delegate(count <= n_s),
        ),
        on_rounds("claim-8/gamma-blocks", "Only items in the blocks are labelled γ.", printed=eq(stray, 0)),
        on_levels(
            "claim-8/gamma-cost",
            "An item in block s costs at most w_s.",
            given=[margin > 0, s < r_next],
            printed=block_cost <= w_s,
        ),
        on_rounds("claim-8/gamma-total", "The γ items cost at most the weight so far.", printed=gamma <= S),
        on_levels(
            "claim-8/lambda-count",
            "|S^s_λ| is below L_s.",
            given=[margin > 0, s <= r_i],
            printed=count < L_s,
            erratum=Erratum(
                why="For s = r_1 the two are equal; in particular both are 0 for s = 1.",
                repair=count <= L_s,
                consequence="None in itself.",
            ),
        ),
        on_levels(
            "claim-8/lambda-level",
            "X_s is below X̄_{s−1} + 2W_s.",
            given=[margin > 0, s >= 2, s <= r_i - 1],
            printed=X_s < slack + 2 * W_s,
            erratum=_assumes_first_delegate(X_s < slack + 2 * W_s),
        ),
        on_rounds(
            "claim-8/lambda-rest",
            "L_{r_i}·w_{r_i} is at most X̄_{r_i−1} + 2W_{r_i}.",
            printed=heavier_i <= slack_before + 2 * W_i,
            erratum=Erratum(
                why="The last term should be 2W_{r_i−1}, as in the proof of Claim 7, and a_1 must be a "
                "delegate.",
                repair=heavier_i <= slack_before + 2 * W_before,
                also_given=[FIRST_IS_DELEGATE],
                consequence="None in itself.",
            ),
        ),
        on_rounds(
            "claim-8/lambda-total",
            "The λ items cost at most W_1 + 2W_2 + ….",
            printed=lambdas <= 2 * S - W_1,
            erratum=_assumes_first_delegate(lambdas <= 2 * S - W_1),
        ),
        on_handovers("claim-8/z1", "Z¹_j is the cost of S¹_{j+1,κ}.", printed=eq(Z1_j, early)),
        on_handovers("claim-8/z2", "Z²_j is not negative.", printed=Z2_j >= 0),
        on_handovers(
            "claim-8/y-covers-z",
            "Y_j is at least Z¹_j + Z²_j.",
            printed=Y_j >= Z1_j + Z2_j,
            erratum=Erratum(
                why="Hypothesis (2) bounds a sum over all earlier delegates, and says nothing of one Y_j. A "
                "light group has a small Y_j, while Z¹_j grows with all the weight before it.",
                consequence=FATAL,
            ),
        ),
        step(
            "claim-8/logarithm",
            "w_{r_{j+1}} − w_s equals (log₂(w_{r_{j+1}}/w_s) − 1)·w_s.",
            given=[p >= 1],
            facts=[w_s > 0, eq(w, 2**p * w_s)],
            printed=eq(w - w_s, (p - 1) * w_s),
            tied_to=rounds.first_matches,
            erratum=Erratum(
                why="The difference is (w_{r_{j+1}}/w_s − 1)·w_s, with no logarithm.",
                repair=eq(w - w_s, (2**p - 1) * w_s),
                consequence="None in itself: the true value is the larger.",
            ),
        ),
        on_matches(
            "claim-8/levels-apart",
            "That is at least (s − (j + 1))·w_s.",
            given=[margin > 0, p >= 1],
            printed=(p - 1) * w_s >= (s - (j + 1)) * w_s,
            erratum=Erratum(
                why="The logarithm is at least s − r_{j+1}. The text takes 1 off it, and has j + 1 for "
                "r_{j+1}.",
                repair=(w - w_s >= (s - r) * w_s) & (again <= s - r),
                consequence="None in itself: the next step, which is what the proof needs, holds.",
            ),
        ),
        on_matches(
            "claim-8/raise-pays",
            "The raise pays for the agent's later matches.",
            given=[margin > 0, p >= 1],
            printed=w - w_s >= again * w_s,
        ),
        on_rounds("claim-8/repeats-covered", "The Z²_j together cover S²_κ.", printed=repeats <= Z2),
        on_rounds(
            "claim-8/kappa-total",
            "The κ items cost at most Y_1 + … + Y_{i−1}.",
            printed=kappa <= Y,
            erratum=Erratum(why="It rests on Y_j ≥ Z¹_j + Z²_j, and fails with it.", consequence=FATAL),
        ),
        on_rounds(
            "claim-8/all-labelled",
            "Each item up to L_{r_{i+1}} has a label. The text stops at L_i, which is read as this.",
            printed=eq(labelled, L),
        ),
        on_rounds(
            "claim-8/summing-up",
            "The bounds for the three labels give the floored inequality.",
            given=[margin > 0, gamma <= S, lambdas <= 2 * S - W_1, kappa <= Y],
            printed=floored < 3 * S,
        ),
    ],
)
