"""Claim 5: the social cost before item h is below 3(W_1 + … + W_p)."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer
from proofs.paper import errata
from proofs.readings.cases import Case
from proofs.readings.fairness import FIRST_IS_DELEGATE
from proofs.readings.families import CANONICAL
from proofs.readings.prefix import EVERY_PREFIX, Y, f_t, h, p, paid, prefixes, proxies, spans, t, weight

span_paid = Var("span_paid", "the social cost of the items in the i-th delegate's span")
span_cost = Var("span_cost", "her own cost for them")
own = Var("own", "v_{r_i}(e_j)")
taker = Var("taker", "the cost of e_j to the agent who gets it")
later = Var("later", "v_{r_{i'}}(e_j), for the later delegate whose span holds e_j")
Y_i, f_i, d_next = Var("Y_i"), integer("f_i", "f_{r_i}"), integer("d_next", "d_{r_{i+1}}")
increase = Var("increase", "what groups r_i to r_{i+1} − 1 pay after round d_{r_{i+1}}")
last_exit = integer("last_exit", "the round in which the last of those agents leaves")
next_exit = integer("next_exit", "the earliest exit of a later delegate; never counts as m + 1")


@reading(CANONICAL, f"each delegate, on {EVERY_PREFIX}")
def delegate_spans(case: Case) -> Iterator[Values]:
    run = case.trace.run
    for delegates in case.prefixes:
        for i, group in enumerate(delegates, start=1):
            first, last = delegates.span(i)
            real = run.social_cost(last) - run.social_cost(first - 1)
            yield dict(h=delegates.h, i=i, span_paid=real, span_cost=group.costs.between(first, last))


@reading(CANONICAL, f"each item j that a delegate's groups take in a later span, on {EVERY_PREFIX}")
def late_items(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    for delegates in case.delegations:
        for i, k in combinations(range(1, len(delegates) + 1), 2):
            groups = timeline.between(delegates[i].number, delegates[i + 1].number - 1)
            rows, (opens, closes) = {row for group in groups for row in group.rows}, delegates.span(k)
            for stretch in (stretch for stretch in timeline.run.stretches if stretch.row in rows):
                for _, j, cost in delegates[i].costs.pieces(
                    max(stretch.first, opens), min(stretch.last, closes)
                ):
                    yield dict(
                        h=delegates.h,
                        i=i,
                        j=j,
                        r_1=delegates[1].number,
                        own=cost,
                        taker=stretch.cost,
                        later=delegates[k].costs.at(j),
                    )


@reading(CANONICAL, f"each delegate but the last, on {EVERY_PREFIX}")
def handovers(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    never = timeline.run.instance.m + 1
    for delegates in case.delegations:
        for i in range(1, len(delegates)):
            first, last, opens = delegates[i].number, delegates[i + 1].number - 1, delegates[i + 1].too_costly
            yield dict(
                h=delegates.h,
                i=i,
                f_i=delegates[i].exit or never,
                d_next=opens,
                Y_i=delegates.late_cost(i),
                increase=timeline.paid(delegates.h - 1, first, last) - timeline.paid(opens, first, last),
                last_exit=max(group.exit or never for group in timeline.between(first, last)),
                next_exit=min(group.exit or never for group in list(delegates)[i:]),
            )


step = partial(Step, where="Section 4.2, proof of Claim 5", on=prefixes)

CLAIM_5 = Statement(
    "claim-5",
    "Before item h, all agents together have paid less than 3(W_1 + … + W_p).",
    where="Section 4.2",
    uses=["claim-2", "claim-3", "claim-4", "claim-6", "claim-7", "claim-8"],
    replaced_by="beyond-windows",
    forms=[
        step(
            "claim-5/statement",
            "The social cost is below the capacity.",
            where="Section 4.2, Claim 5",
            printed=paid < 3 * weight,
        )
    ],
    proof=[
        step(
            "claim-5/last-delegate",
            "The last delegate is still there at item h.",
            printed=f_t >= h,
            ours=True,
        ),
        step(
            "claim-5/span",
            "The items of a span cost their takers no more than they would cost its delegate.",
            printed=span_paid <= span_cost,
            on=delegate_spans,
        ),
        step("claim-5/loose-bound", "So the delegates' costs bound the social cost.", printed=paid <= spans),
        step(
            "claim-5/half",
            "An item that her groups take in a later span costs the delegate at most half the later "
            "estimate.",
            printed=own <= later / 2,
            on=late_items,
            erratum=errata.TAKERS_COST,
            given=[FIRST_IS_DELEGATE],
            repair=taker <= later / 2,
            repair_given=[],
        ),
        step(
            "claim-5/saving",
            "So the estimate is too high by at least the delegate's cost.",
            given=[FIRST_IS_DELEGATE],
            printed=later - own >= own,
            on=None,
            tied_to=late_items,
            uses=["claim-5/half"],
            read_as="The saving is given as v_{r_i}(e_h), for v_{r_i}(e_j).",
            erratum=errata.TAKERS_COST,
            repair=later - taker >= taker,
            repair_given=[],
        ),
        step(
            "claim-5/overlap",
            "A delegate is still there after the next one's window has opened.",
            printed=f_i > d_next,
            on=handovers,
            ours=True,
        ),
        step(
            "claim-5/increment",
            "Y_i is what those groups still pay.",
            printed=eq(Y_i, increase),
            on=handovers,
        ),
        step(
            "claim-5/later-delegates-stay",
            "They all leave before any later delegate does.",
            printed=last_exit < next_exit,
            on=handovers,
            ours=True,
        ),
        step(
            "claim-5/refined-bound",
            "The Y_i can be taken off the bound.",
            where="Section 4.2, inequality (1)",
            printed=paid <= spans - Y,
        ),
        step(
            "claim-5/proxy-bound",
            "The bound still holds at proxy costs, with the sum of the Y_i taken to t − 1.",
            where="Section 4.2, the display after Claim 6",
            printed=paid <= proxies - Y,
        ),
        step(
            "claim-5/sum-range",
            "The sums over i in [p − 1] name only Y_i that are defined.",
            where="Section 4.2, the two displays after Claim 6",
            printed=p - 1 <= t - 1,
            erratum=errata.SUM_RANGE,
            given=[FIRST_IS_DELEGATE],
            repair=paid <= proxies - Y,
            repair_given=[],
            ours=True,
        ),
    ],
)
