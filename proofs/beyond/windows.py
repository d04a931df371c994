"""Lemma 1 and Claim 5 from the greedy lemma, with no proxy costs or labels."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer
from proofs.paper.lemma_1 import cover, covered, m
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL
from proofs.readings.prefix import EVERY_PREFIX, h, paid, prefixes, weight

d_g, f_g = integer("d_g", "d of the heaviest group that is still there at item h"), integer("f_g", "its f")
f_before = integer("f_before", "the last exit from a heavier group, or 0")
d_r, f_r = integer("d_r", "d of the first delegate from that group on"), integer("f_r", "her f")
dear = Var("dear", "the social cost up to the last item before h whose taker pays more than w_{p+1}")


@reading(
    CANONICAL, "the first and last item h of each stretch of the whole run; never leaving counts as m + 1"
)
def heaviest_groups(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    exits = [group.exit or timeline.run.instance.m + 1 for group in timeline]
    for item in dict.fromkeys(
        end for stretch in timeline.run.stretches for end in (stretch.first, stretch.last)
    ):
        g = next(group for group in timeline if exits[group.number - 1] >= item)
        r = next(group for group in case.trace.delegates if group.number >= g.number)
        yield dict(
            h=item,
            d_g=g.too_costly,
            f_g=exits[g.number - 1],
            f_before=max(exits[: g.number - 1], default=0),
            d_r=r.too_costly,
            f_r=exits[r.number - 1],
        )


@reading(CANONICAL, EVERY_PREFIX)
def dear_items(case: Case) -> Iterator[Values]:
    timeline, run = case.trace.timeline, case.trace.run
    for prefix in case.prefixes:
        end, cheap = prefix.h - 1, timeline[prefix.p + 1].weight if prefix.p < len(timeline) else 0
        last = max((min(s.last, end) for s in run.stretches if s.first <= end and s.cost > cheap), default=0)
        yield dict(
            h=prefix.h,
            paid=run.social_cost(end),
            dear=run.social_cost(last),
            weight=timeline.weight_of(1, prefix.p),
        )


WHERE = "Beyond the paper, the delegates' windows"
step = partial(Step, where=WHERE)

WINDOWS = Statement(
    "beyond-windows",
    "Lemma 1 follows from the greedy lemma, and so does Claim 5 with 2 in place of 3.",
    where=WHERE,
    name="New proof of Lemma 1",
    uses=["beyond-greedy"],
    forms=[
        step("beyond-windows/statement", "The windows cover [1, m].", printed=eq(covered, m), on=cover),
        step(
            "beyond-windows/social-cost",
            "Less than twice the weight of groups 1 to p has been paid.",
            printed=paid < 2 * weight,
            on=prefixes,
        ),
    ],
    proof=[
        step(
            "beyond-windows/open",
            "By beyond-greedy/eligible, item h lies in the window of the heaviest group that is still there.",
            printed=(d_g < h) & (h <= f_g),
            on=heaviest_groups,
        ),
        step(
            "beyond-windows/chosen",
            "All heavier groups have left by then, so its last agent is made a delegate.",
            printed=f_g > f_before,
            on=heaviest_groups,
        ),
        step(
            "beyond-windows/kept",
            "She is removed only for a delegate whose window contains hers.",
            printed=(d_r <= d_g) & (f_g <= f_r),
            on=heaviest_groups,
        ),
        step(
            "beyond-windows/covered",
            "So item h lies in a delegate's window.",
            uses=["beyond-windows/open", "beyond-windows/kept"],
            printed=(d_r < h) & (h <= f_r),
            tied_to=heaviest_groups,
        ),
        step(
            "beyond-windows/dear",
            "By the greedy lemma, the items up to the last above w_{p+1} cost at most that weight.",
            printed=dear <= weight,
            on=dear_items,
        ),
        step(
            "beyond-windows/cheap",
            "Fewer than L_{p+1} items follow before h, each at w_{p+1} or less.",
            printed=paid - dear < weight,
            on=dear_items,
        ),
        step(
            "beyond-windows/twice",
            "Together they cost less than twice that weight.",
            uses=["beyond-windows/dear", "beyond-windows/cheap"],
            printed=paid < 2 * weight,
            tied_to=dear_items,
        ),
    ],
)
