"""Lemma 1: the delegates' windows cover every item."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Erratum, Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import eq, integer
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL
from proofs.readings.prefix import Y, excess, paid, prefixes, proxies, staying, weight

m = integer("m", "the number of items")
covered = integer("covered", "how many items lie in the window of some delegate")


@reading(CANONICAL, "the whole run")
def cover(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    count = reach = 0
    for opens, closes in sorted(map(timeline.window, case.trace.delegates.numbers)):
        count += max(0, closes - max(opens - 1, reach))
        reach = max(reach, closes)
    yield dict(m=timeline.run.instance.m, covered=count)


step = partial(Step, where="Section 4.2, first paragraph", on=prefixes)

LEMMA_1 = Statement(
    "lemma-1",
    "Every item lies in the life window of some delegating agent.",
    where="Section 4.1; proof in Section 4.2",
    uses=["claim-1", "claim-5", "claim-7", "claim-8"],
    replaced_by="beyond-threshold-3",
    forms=[
        step(
            "lemma-1/statement",
            "The windows cover [1, m].",
            where="Section 4.1, Lemma 1",
            printed=eq(covered, m),
            on=cover,
        )
    ],
    proof=[
        step(
            "lemma-1/eligible",
            "Item h costs nobody in groups 1 to p more than her weight.",
            printed=excess <= 0,
        ),
        step(
            "lemma-1/someone-stays",
            "If less than three times their weight has been paid, one of them is still there.",
            given=[paid < 3 * weight],
            printed=staying >= 1,
        ),
        step(
            "lemma-1/final-inequality",
            "The proxy estimate, less the Y_i, is below three times the weight of groups 1 to p.",
            where="Section 4.2, the last display",
            printed=proxies - Y < 3 * weight,
            erratum=Erratum(
                why="With many delegates the proxy costs count the same light agents again and again, and "
                "the Y_i do not make up for it.",
                repair=paid < 2 * weight,
                consequence="The printed proof of Lemma 1, and so of Theorem 3, does not go through. Both "
                "are true: beyond-greedy bounds the real social cost with no proxy costs, which gives the "
                "repair.",
            ),
        ),
    ],
)
