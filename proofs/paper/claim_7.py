"""Claim 7: the first delegate's floored proxy cost is below three times the weight before the second.

X_i is defined for r_1 < i < r_2, and the proof uses it for every i > 1. It is read as 0 up to r_1. So the
first L_{r_1} items are among "the remaining items".
"""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Element, Sum, Term, Var, eq, integer, maximum, term
from proofs.paper import errata
from proofs.readings.cases import Case
from proofs.readings.fairness import FIRST_IS_DELEGATE
from proofs.readings.families import CANONICAL
from wmms_ref.analysis import Label, Labelling, labelling, proxy_cost, proxy_estimate
from wmms_ref.numbers import Number, total

r_2, i = integer("r_2"), integer("i", "a group")
plain, floored = Var("plain", "v*_{r_1}([1, L_{r_2}])"), Var("floored", "the same, floored at w_{r_2}")
S = Var("S", "W_1 + … + W_{r_2−1}")
L, w = integer("L", "L_{r_2}"), Var("w", "w_{r_2}")
gamma = Var("gamma", "the cost of the γ items")
lambdas = Var("lambdas", "X_{r_1+1} + … + X_{r_2−1}")
all_lambdas = Var("all_lambdas", "X_2 + … + X_{r_2−1}")
rest, rest_cost = integer("rest", "the number of remaining items"), Var("rest_cost", "their largest cost")
W_last, slack_last = Var("W_last", "W_{r_2−1}"), Var("slack_last", "X̄_{r_2−1}")
line_3, line_4 = Var("line_3", "the closing chain's third line"), Var("line_4", "its fourth line")

L_i, L_next, n_i, n_next = (
    integer("L_i"),
    integer("L_next", "L_{i+1}"),
    integer("n_i"),
    integer("n_next", "n_{i+1}"),
)
w_i, w_next = Var("w_i"), Var("w_next", "w_{i+1}")
W_i, W_next = Var("W_i"), Var("W_next", "W_{i+1}")
heavier = Var("heavier", "W_1 + … + W_{i−1}")
block = Var("block", "the cost of the items L_i + 1 to L_i + n_i")
block_item = Var("block_item", "the cost of the first of them, which is the largest")
X_i, X_next, slack_i = Var("X_i"), Var("X_next", "X_{i+1}"), Var("slack_i", "X̄_i")
count_next = integer("count_next", "|S^{i+1}_λ|")
last_next = integer("last_next", "the index of the last item in S^{i+1}_λ, or 0")

OVER = "each set of two or more delegates, of a real run or a prefix of it, since no run fails"


def _named_count(labels: Labelling, s: int) -> int:
    """|S^s_λ|."""
    return labels.lambda_count(s) if s > labels.delegates[1].number else 0


def _named_cost(labels: Labelling, s: int) -> Number:
    """X_s."""
    return _named_count(labels, s) * labels.delegates.timeline[s].weight


def _named_slack(labels: Labelling, s: int) -> Number:
    """X̄_s."""
    return labels.delegates.timeline[s].heavier_weight - _named_cost(labels, s)


@reading(CANONICAL, OVER)
def first_round(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    for delegates in (found for found in case.delegations if len(found) > 1):
        labels, first, second = labelling(delegates, 1), delegates[1], delegates[2]
        levels, last = range(2, second.number), timeline[second.number - 1]
        named = {timeline[s].weight for s in levels if s > first.number}
        others = [piece for piece in labels.pieces if piece.label is Label.LAMBDA and piece.cost not in named]
        slack, weight = partial(_named_slack, labels), second.heavier_weight
        yield dict(
            h=delegates.h,
            r_1=first.number,
            r_2=second.number,
            plain=proxy_estimate(delegates, 1, second.cheap_after),
            floored=proxy_estimate(delegates, 1, second.cheap_after, floor=second.weight),
            S=weight,
            L=second.cheap_after,
            w=second.weight,
            gamma=labels.cost(Label.GAMMA),
            lambdas=total(labels.lambda_cost(s) for s in levels if s > first.number),
            all_lambdas=total(_named_cost(labels, s) for s in levels),
            rest=sum(piece.count for piece in others),
            rest_cost=max((piece.cost for piece in others), default=0),
            W_last=last.total_weight,
            slack_last=slack(last.number),
            line_3=weight + total(timeline[s].heavier_weight - slack(s) for s in levels) + weight,
            line_4=weight
            + (timeline[1].total_weight - slack(2))
            + total(slack(s - 1) + 2 * timeline[s - 1].total_weight - slack(s) for s in levels[1:])
            + (slack(last.number) + 2 * last.total_weight),
        )


@reading(CANONICAL, f"each group i from r_1 to r_2 − 1, for {OVER}")
def first_round_groups(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    for delegates in (found for found in case.delegations if len(found) > 1):
        labels, stars = labelling(delegates, 1), proxy_cost(timeline, delegates[1].number)
        for group in timeline.between(delegates[1].number, delegates[2].number - 1):
            following = timeline[group.number + 1]
            yield dict(
                h=delegates.h,
                i=group.number,
                r_1=delegates[1].number,
                r_2=delegates[2].number,
                L_i=group.cheap_after,
                L_next=following.cheap_after,
                n_i=group.size,
                n_next=following.size,
                w_i=group.weight,
                w_next=following.weight,
                W_i=group.total_weight,
                W_next=following.total_weight,
                heavier=group.heavier_weight,
                block=stars.between(group.cheap_after + 1, group.cheap_after + group.size),
                block_item=stars.at(group.cheap_after + 1),
                X_i=_named_cost(labels, group.number),
                X_next=_named_cost(labels, following.number),
                slack_i=_named_slack(labels, group.number),
                count_next=_named_count(labels, following.number),
                last_next=max(
                    (p.last for p in labels.pieces if (p.label, p.cost) == (Label.LAMBDA, following.weight)),
                    default=0,
                ),
            )


def _weights(low: int, high: Term) -> Term:
    return Sum(Element("W", i), i, term(low), high)


def _slack(position: Term | int) -> Term:
    return Element("slack", term(position))


step = partial(Step, where="Section 4.2, proof of Claim 7")
on_round, on_groups = partial(step, on=first_round), partial(step, on=first_round_groups)
link = partial(step, where="Section 4.2, the closing chain in the proof of Claim 7")

INDICES = [w_next > 0, w_i >= 2 * w_next, heavier >= 0, n_i >= 1, eq(W_i, n_i * w_i), eq(L_i, heavier / w_i)]
NEXT_INDEX = eq(L_next, (heavier + W_i) / w_next)
SECOND_GROUP, LATER_GROUP = [eq(i, 1), r_2 > 2], [i >= 2, i < r_2 - 1]
INDUCTION = [*LATER_GROUP, X_i < W_i, slack_i >= 0]
W_1, ALL = Element("W", term(1)), _weights(1, r_2 - 1)
TELESCOPE = Sum(_slack(i - 1) + 2 * Element("W", i - 1) - _slack(i), i, term(3), r_2 - 1)
LINE_5 = ALL + W_1 + Sum(2 * Element("W", i), i, term(2), r_2 - 1)

CLAIM_7 = Statement(
    "claim-7",
    "The first delegate's proxy cost for items 1 to L_{r_2}, floored at w_{r_2}, is below 3(W_1 + … + "
    "W_{r_2−1}).",
    where="Section 4.2",
    uses=["claim-1"],
    forms=[
        on_round(
            "claim-7/statement",
            "Both inequalities hold.",
            where="Section 4.2, Claim 7",
            printed=(plain <= floored) & (floored < 3 * S),
        )
    ],
    proof=[
        step(
            "claim-7/floor",
            "Flooring lowers no cost.",
            printed=Var("v") <= maximum(Var("v"), Var("u")),
            ours=True,
        ),
        step(
            "claim-7/index",
            "L_{i+1} + 1 is more than twice L_i + n_i.",
            facts=[*INDICES, NEXT_INDEX],
            printed=L_next + 1 > 2 * (L_i + n_i),
            tied_to=first_round_groups,
        ),
        step(
            "claim-7/disjoint",
            "So the γ blocks do not overlap.",
            facts=[L_i >= 0, n_i >= 1, L_next + 1 > 2 * (L_i + n_i)],
            printed=L_i + n_i < L_next + 1,
            tied_to=first_round_groups,
            ours=True,
        ),
        on_groups(
            "claim-7/gamma-item", "Each item of a γ block costs at most w_i.", printed=block_item <= w_i
        ),
        on_groups(
            "claim-7/gamma-block", "The γ block of a group costs at most its weight.", printed=block <= W_i
        ),
        on_round(
            "claim-7/gamma-total",
            "The γ items cost less than the groups before r_2 weigh.",
            printed=gamma < S,
            erratum=errata.GAMMA_STRICT,
            given=[FIRST_IS_DELEGATE],
            repair=gamma <= S,
            repair_given=[],
        ),
        on_groups(
            "claim-7/second-subset",
            "S²_λ lies within [1, L_2].",
            given=SECOND_GROUP,
            printed=last_next <= L_next,
            ours=True,
        ),
        on_groups(
            "claim-7/second-count", "|S²_λ| is below L_2.", given=SECOND_GROUP, printed=count_next < L_next
        ),
        on_groups(
            "claim-7/second-cost",
            "So X_2 is below W_1.",
            given=SECOND_GROUP,
            printed=eq(X_next, count_next * w_next) & (X_next < W_i),
        ),
        on_groups(
            "claim-7/second-size",
            "|S²_λ| is at most n_2, so X_2 is at most W_2.",
            given=SECOND_GROUP,
            printed=(count_next <= n_next) & (X_next <= W_next),
        ),
        on_groups(
            "claim-7/count", "|S^{i+1}_λ| is below L_{i+1}.", given=LATER_GROUP, printed=count_next < L_next
        ),
        step(
            "claim-7/cost",
            "So X_{i+1} is below L_{i+1}·w_{i+1}, which is W_1 + … + W_i.",
            given=INDUCTION,
            facts=[w_next > 0, NEXT_INDEX, eq(X_next, count_next * w_next)],
            printed=(X_next < L_next * w_next) & eq(L_next * w_next, heavier + W_i),
            tied_to=first_round_groups,
            uses=["claim-7/count"],
        ),
        step(
            "claim-7/split",
            "That sum is X̄_i + X_i + W_i, and so at most X̄_i + 2W_i.",
            given=INDUCTION,
            facts=[eq(slack_i, heavier - X_i)],
            printed=eq(heavier + W_i, slack_i + X_i + W_i) & (slack_i + X_i + W_i <= slack_i + 2 * W_i),
            tied_to=first_round_groups,
        ),
        on_groups(
            "claim-7/size",
            "|S^{i+1}_λ| is at most n_{i+1}, so X_{i+1} is at most W_{i+1}.",
            given=LATER_GROUP,
            printed=(count_next <= n_next) & (X_next <= W_next),
        ),
        on_groups(
            "claim-7/by-induction",
            "By induction, X_{i+1} is at most X̄_i + 2W_i.",
            given=LATER_GROUP,
            printed=X_next <= slack_i + 2 * W_i,
        ),
        on_round(
            "claim-7/rest-cost",
            "Each remaining item costs less than w_{r_2}.",
            printed=rest_cost < w,
            erratum=errata.REST_STRICT,
            given=[FIRST_IS_DELEGATE],
            repair=rest_cost <= w,
        ),
        on_round("claim-7/rest-count", "There are fewer than L_{r_2} of them.", printed=rest < L),
        on_round(
            "claim-7/rest-sum",
            "So together they cost less than L_{r_2}·w_{r_2}.",
            printed=plain - gamma - lambdas < L * w,
            erratum=errata.FIRST_DELEGATE,
            repair=plain - gamma - lambdas < L * w,
            repair_given=[FIRST_IS_DELEGATE],
        ),
        on_round("claim-7/rest-total", "L_{r_2}·w_{r_2} is the weight before r_2.", printed=eq(L * w, S)),
        on_round(
            "claim-7/rest-bound",
            "That is at most X̄_{r_2−1} + 2W_{r_2−1}.",
            printed=S <= slack_last + 2 * W_last,
        ),
        link(
            "claim-7/link-1",
            "The floored cost is below the γ items, the named λ items and L_{r_2}·w_{r_2} together.",
            printed=floored < gamma + lambdas + L * w,
            on=first_round,
            erratum=errata.FIRST_DELEGATE,
            repair=floored < gamma + lambdas + L * w,
            repair_given=[FIRST_IS_DELEGATE],
        ),
        link(
            "claim-7/link-2",
            "The γ items cost less than the weight before r_2.",
            printed=gamma + lambdas + L * w < S + all_lambdas + L * w,
            on=first_round,
            erratum=errata.GAMMA_STRICT,
            given=[FIRST_IS_DELEGATE],
            repair=gamma + lambdas + L * w <= S + all_lambdas + L * w,
            repair_given=[],
        ),
        link(
            "claim-7/link-3",
            "Each X_i is written through X̄_i.",
            printed=S + all_lambdas + L * w <= line_3,
            on=first_round,
        ),
        link(
            "claim-7/link-4",
            "Each W_1 + … + W_i is at most X̄_i + 2W_i.",
            given=[r_2 >= 3],
            printed=line_3 <= line_4,
            on=first_round,
        ),
        link(
            "claim-7/link-5",
            "The X̄_i cancel.",
            given=[r_2 >= 3],
            printed=ALL + (W_1 - _slack(2)) + TELESCOPE + _slack(r_2 - 1) + 2 * Element("W", r_2 - 1)
            <= LINE_5,
        ),
        link(
            "claim-7/link-6",
            "What is left is at most three times the weight.",
            given=[r_2 >= 2, W_1 > 0],
            printed=LINE_5 <= Sum(3 * Element("W", i), i, term(1), r_2 - 1),
        ),
        on_round(
            "claim-7/any-first-delegate",
            "For any r_1, the proxy costs above w_{r_2} sum to at most the weight before r_2, and the "
            "floor adds less than that again.",
            printed=floored < 2 * S,
            ours=True,
        ),
    ],
)
