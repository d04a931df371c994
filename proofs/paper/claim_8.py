"""Claim 8: the induction over delegates, with its accounting by labels."""

from functools import partial

from proofs.engine.steps import Reading, Statement, Step
from proofs.language.formula import Formula, Var, eq, integer
from proofs.paper import errata
from proofs.readings import rounds
from proofs.readings.fairness import FIRST_IS_DELEGATE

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
kappa_then = Var("kappa_then", "the cost of S¹_{j,κ} in round j")
kappa_now = Var("kappa_now", "the cost of the same items in round j + 1")
L_next, d_next = integer("L_next", "L_{r_{j+1}}"), integer("d_next", "d_{r_{j+1}}")
before, own = Var("before", "W_1 + … + W_{r_{j+1}−1}"), Var("own", "W_{r_j} + … + W_{r_{j+1}−1}")
head = Var("head", "what the first d_{r_{j+1}} items cost a_{r_{j+1}}")
spent = Var("spent", "what groups r_j to r_{j+1} − 1 have paid by round d_{r_{j+1}}")

w, r = Var("w", "w_{r_{j+1}}"), integer("r", "r_{j+1}")
p = integer("p", "log₂(w_{r_{j+1}}/w_s)")
again = integer("again", "how many later items are matched to the same agent, and so labelled κ")

step = partial(Step, where="Appendix B.2, proof of Claim 8", given=[margin > 0])
on_rounds, on_levels = partial(step, on=rounds.later_rounds), partial(step, on=rounds.levels)
on_handovers, on_matches = partial(step, on=rounds.handovers), partial(step, on=rounds.first_matches)
GRANTED = [margin > 0, FIRST_IS_DELEGATE]

argument = partial(
    Step, where="Appendix B.2; our argument against Y_j ≥ Z¹_j + Z²_j", tied_to=rounds.handovers, ours=True
)
AT_NEXT = [w > 0, eq(L_next * w, before)]
CANONICAL_ROW = [head >= 2 * w * d_next, head <= before]
Z1_DEFINED = eq(Z1_j, (L_next - d_next) * w)
Y_DEFINED = [spent >= 0, eq(Y_j, 3 * own - spent)]


def _assuming_first_delegate(id: str, says: str, on: Reading, printed: Formula, *given: Formula) -> Step:
    return step(
        id,
        says,
        on=on,
        given=[margin > 0, *given],
        printed=printed,
        erratum=errata.FIRST_DELEGATE,
        repair=printed,
        repair_given=[*GRANTED, *given],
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
            erratum=errata.Y_BELOW_Z,
            given=GRANTED,
        )
    ],
    proof=[
        on_rounds(
            "claim-8/range",
            "Every i up to r_t − 1 has a next delegate r_{i+1}.",
            where="Section 4.2, the range of i in Claim 8",
            printed=r_t - 1 <= t - 1,
            erratum=errata.DELEGATE_RANGE,
            given=GRANTED,
            repair=(i <= t - 1) & (r_i < r_next) & (r_next <= r_t),
            repair_given=[margin > 0],
            ours=True,
        ),
        on_handovers(
            "claim-8/kappa-kept",
            "No item of S¹_{j,κ} gets another cost in a later round.",
            given=GRANTED,
            printed=eq(kappa_now, kappa_then),
            ours=True,
            erratum=errata.KAPPA_REPRICED,
            repair=kappa_now <= kappa_then,
            repair_given=[margin > 0],
        ),
        on_rounds(
            "claim-8/matchable",
            "Each λ item past L_{r_j} costs some agent's weight.",
            printed=eq(unmatched, 0),
            ours=True,
        ),
        on_matches(
            "claim-8/rematches",
            "An agent is matched again at most s − (j + 1) times.",
            printed=again <= s - (j + 1),
        ),
        _assuming_first_delegate(
            "claim-8/lambda-size",
            "At most n_s items of cost w_s are labelled λ.",
            rounds.levels,
            count <= n_s,
        ),
        on_rounds(
            "claim-8/gamma-blocks",
            "Only items in the blocks are labelled γ.",
            printed=eq(stray, 0),
            ours=True,
        ),
        on_levels(
            "claim-8/gamma-cost",
            "An item in block s costs at most w_s.",
            given=[margin > 0, s < r_next],
            printed=block_cost <= w_s,
        ),
        on_rounds("claim-8/gamma-total", "The γ items cost at most the weight so far.", printed=gamma <= S),
        _assuming_first_delegate(
            "claim-8/lambda-count",
            "|S^s_λ| is below L_s, for s from 2 on.",
            rounds.levels,
            count < L_s,
            s >= 2,
            s <= r_i,
        ),
        _assuming_first_delegate(
            "claim-8/lambda-level",
            "X_s is below X̄_{s−1} + 2W_s.",
            rounds.levels,
            X_s < slack + 2 * W_s,
            s >= 2,
            s <= r_i - 1,
        ),
        on_rounds(
            "claim-8/lambda-rest",
            "L_{r_i}·w_{r_i} is at most X̄_{r_i−1} + 2W_{r_i}.",
            printed=heavier_i <= slack_before + 2 * W_i,
            erratum=errata.LAMBDA_INDEX,
            given=[*GRANTED, r_i >= 3],
            repair=heavier_i <= slack_before + 2 * W_before,
        ),
        _assuming_first_delegate(
            "claim-8/lambda-total",
            "The λ items cost at most W_1 + 2W_2 + ….",
            rounds.later_rounds,
            lambdas <= 2 * S - W_1,
        ),
        on_handovers("claim-8/z1", "Z¹_j is the cost of S¹_{j+1,κ}.", printed=eq(Z1_j, early)),
        on_handovers("claim-8/z2", "Z²_j is not negative.", printed=Z2_j >= 0),
        on_handovers(
            "claim-8/y-covers-z",
            "Y_j is at least Z¹_j + Z²_j.",
            printed=Y_j >= Z1_j + Z2_j,
            erratum=errata.Y_BELOW_Z,
            given=GRANTED,
        ),
        argument(
            "claim-8/gap-index",
            "Items above w_r cost at least 2w_r each and fit only heavier bundles, so d_r ≤ L_r/2.",
            facts=[*AT_NEXT, *CANONICAL_ROW],
            printed=2 * d_next <= L_next,
        ),
        argument(
            "claim-8/gap-early",
            "So Z¹_j is at least half the weight of all groups before r_{j+1}.",
            facts=[*AT_NEXT, *CANONICAL_ROW, Z1_DEFINED],
            uses=["claim-8/gap-index"],
            printed=2 * Z1_j >= before,
        ),
        argument(
            "claim-8/gap-late",
            "But Y_j is at most three times the weight of groups r_j to r_{j+1} − 1.",
            facts=Y_DEFINED,
            printed=Y_j <= 3 * own,
        ),
        argument(
            "claim-8/gap",
            "So Y_j is below Z¹_j whenever those groups carry under a sixth of that weight.",
            given=[6 * own < before],
            facts=[*AT_NEXT, *CANONICAL_ROW, Z1_DEFINED, *Y_DEFINED],
            uses=["claim-8/gap-early", "claim-8/gap-late"],
            printed=Y_j < Z1_j,
        ),
        on_matches(
            "claim-8/repeat-source",
            "An item of S²_κ shares its agent with one of some S^{2,+}_{j,κ}, which costs below w_{r_{j+1}}.",
            given=[margin > 0, again >= 1],
            printed=w_s < w,
            ours=True,
        ),
        step(
            "claim-8/logarithm",
            "w_{r_{j+1}} − w_s equals (log₂(w_{r_{j+1}}/w_s) − 1)·w_s.",
            given=[p >= 1],
            facts=[w_s > 0, eq(w, 2**p * w_s)],
            printed=eq(w - w_s, (p - 1) * w_s),
            tied_to=rounds.first_matches,
            erratum=errata.LOGARITHM,
            repair=eq(w - w_s, (2**p - 1) * w_s),
        ),
        on_matches(
            "claim-8/levels-apart",
            "That is at least (s − (j + 1))·w_s.",
            given=[*GRANTED, p >= 1],
            printed=(p - 1) * w_s >= (s - (j + 1)) * w_s,
            erratum=errata.LOGARITHM,
            repair=(w - w_s >= (s - r) * w_s) & (again <= s - r),
            repair_given=[margin > 0, p >= 1],
        ),
        on_matches(
            "claim-8/raise-pays",
            "The raise pays for the agent's later matches.",
            given=[margin > 0, p >= 1],
            printed=w - w_s >= again * w_s,
        ),
        on_rounds(
            "claim-8/repeats-covered",
            "The Z²_j together cover S²_κ.",
            printed=repeats <= Z2,
            read_as="The union of the S¹_{j,κ} runs to j = r_i, for j = i.",
        ),
        on_rounds(
            "claim-8/kappa-total",
            "The κ items cost at most Y_1 + … + Y_{i−1}.",
            printed=kappa <= Y,
            erratum=errata.Y_BELOW_Z,
            given=GRANTED,
            uses=["claim-8/y-covers-z"],
        ),
        on_rounds(
            "claim-8/all-labelled",
            "Each item up to L_{r_{i+1}} has a label.",
            printed=eq(labelled, L),
            read_as="The rounds stop at L_i, for L_{r_{i+1}}.",
            ours=True,
        ),
        on_rounds(
            "claim-8/summing-up",
            "The bounds for the three labels give the floored inequality.",
            given=[margin > 0, gamma <= S, lambdas <= 2 * S - W_1, kappa <= Y],
            printed=floored < 3 * S,
        ),
    ],
)
