"""Claims 3 and 4, on life windows and delegates. The paper prints no proof of either."""

from collections.abc import Iterator
from itertools import combinations

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, integer
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL

v_1, v_2 = Var("v_1", "v_{i_1}(e_h)"), Var("v_2", "v_{i_2}(e_h)")
d_i, d_j, f_i, f_j = (integer(f"{x}_{i}", f"{x}_{{r_{i}}}") for x in "df" for i in "ij")


@reading(CANONICAL, "each item that a last agent takes while the window of a lighter one is open")
def shared_items(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    for heavy, light in combinations(timeline, 2):
        opens, closes = timeline.window(light.number)
        for stretch in timeline.run.stretches:
            # Costs fall, so the last item in the window is the hardest one.
            item = min(stretch.last, closes)
            if stretch.row == heavy.last_row and stretch.to_last_copy and item >= max(stretch.first, opens):
                yield dict(h=item, i=heavy.number, j=light.number, v_1=stretch.cost, v_2=light.costs.at(item))


@reading(CANONICAL, "each two delegates, of the whole run or of a prefix; never leaving counts as m + 1")
def delegate_pairs(case: Case) -> Iterator[Values]:
    never = case.trace.run.instance.m + 1
    for delegates in case.delegations:
        for (i, first), (j, second) in combinations(enumerate(delegates, start=1), 2):
            yield dict(
                i=i,
                j=j,
                d_i=first.too_costly,
                d_j=second.too_costly,
                f_i=first.exit or never,
                f_j=second.exit or never,
            )


CLAIM_3 = Statement(
    "claim-3",
    "If the heavier of two last agents gets an item in both their windows, it costs the lighter at least "
    "twice as much.",
    where="Section 4.1",
    forms=[
        Step(
            "claim-3/statement",
            "The lighter agent would have won a tie.",
            where="Section 4.1, Claim 3",
            printed=v_2 >= 2 * v_1,
            on=shared_items,
        )
    ],
)

CLAIM_4 = Statement(
    "claim-4",
    "The delegates' windows open, and close, in the order of their groups.",
    where="Section 4.1",
    forms=[
        Step(
            "claim-4/statement",
            "Both d and f rise strictly.",
            where="Section 4.1, Claim 4",
            printed=(d_i < d_j) & (f_i < f_j),
            on=delegate_pairs,
        )
    ],
)
