"""Lemma 1: the delegates' windows cover every item."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer
from proofs.paper import errata
from proofs.readings.cases import Case
from proofs.readings.fairness import FIRST_IS_DELEGATE
from proofs.readings.families import CANONICAL
from proofs.readings.prefix import EVERY_PREFIX, Y, excess, paid, prefixes, proxies, staying, t, weight
from proofs.readings.rounds import margins

m = integer("m", "the number of items")
covered = integer("covered", "how many items lie in the window of some delegate")
margin = Var("margin", "the least room in the strict inequalities of Claims 7 and 8, over all i < t")


@reading(CANONICAL, "the whole run")
def cover(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    count = reach = 0
    for opens, closes in sorted(map(timeline.window, case.trace.delegates.numbers)):
        count += max(0, closes - max(opens - 1, reach))
        reach = max(reach, closes)
    yield dict(m=timeline.run.instance.m, covered=count)


@reading(CANONICAL, EVERY_PREFIX)
def after_all_rounds(case: Case) -> Iterator[Values]:
    least = {delegates.numbers: min(margins(delegates), default=0) for delegates in case.delegations}
    for delegates, values in zip(case.prefixes, prefixes.read(case), strict=True):
        yield dict(values, margin=least[delegates.numbers])


step = partial(Step, where="Section 4.2, first paragraph", on=prefixes)

LEMMA_1 = Statement(
    "lemma-1",
    "Every item lies in the life window of some delegating agent.",
    where="Section 4.1; proof in Section 4.2",
    uses=["claim-1", "claim-5", "claim-7", "claim-8"],
    replaced_by="beyond-windows",
    forms=[
        step(
            "lemma-1/statement",
            "The windows cover [1, m].",
            where="Section 4.1, Lemma 1",
            printed=eq(covered, m),
            on=cover,
            ours=True,
        )
    ],
    proof=[
        step(
            "lemma-1/eligible",
            "Item h costs nobody in groups 1 to p more than her weight.",
            printed=excess <= 0,
            ours=True,
        ),
        step(
            "lemma-1/someone-stays",
            "If less than three times their weight has been paid, one of them is still there.",
            given=[paid < 3 * weight],
            printed=staying >= 1,
            ours=True,
        ),
        step(
            "lemma-1/induction",
            "If the inequalities of Claims 7 and 8 hold for every i up to t − 1, so does the last one.",
            where="Section 4.2, the last paragraph",
            given=[t >= 2, margin > 0],
            printed=proxies - Y < 3 * weight,
            on=after_all_rounds,
        ),
        step(
            "lemma-1/final-inequality",
            "The proxy estimate, less the Y_i, is below three times the weight of groups 1 to p.",
            where="Section 4.2, the last display",
            printed=proxies - Y < 3 * weight,
            erratum=errata.Y_BELOW_Z,
            given=[FIRST_IS_DELEGATE],
            repair=paid < 2 * weight,
            repair_given=[],
        ),
    ],
)
