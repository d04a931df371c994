"""Theorem 5: a lower bound for each number of agents."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Like, Tends, Term, Var, all_of, eq, integer, sqrt, term
from proofs.readings.cases import Case
from proofs.readings.families import N_AGENTS
from proofs.readings.symbolic import GOLDEN, rounds_to
from wmms_ref.hard import n_agents_bound

n, alpha = integer("n"), Var("alpha")
best = Var("best", "the least ratio of any allocation")
w_1, w_i = Var("w_1"), Var("w_i", "the weight of each other agent")
share_1, share_i = Var("share_1", "WMMS_1"), Var("share_i", "WMMS_i for i ≥ 2")
FIRST, OTHER = ([Var(f"{a}_{t}", f"v_{a[-1]}(e) for e in M_{t}") for t in (1, 2, 3)] for a in ("v1", "vi"))


@reading(N_AGENTS, "the instance")
def table(case: Case) -> Iterator[Values]:
    instance, count = case.listed, case.listed.n
    rows = zip((FIRST, OTHER), instance.costs, strict=False)
    costs = {
        cell.name: row[item] for cells, row in rows for cell, item in zip(cells, (0, 1, count), strict=True)
    }
    yield dict(
        costs,
        n=count,
        alpha=n_agents_bound(count),
        w_1=instance.weights[0],
        w_i=instance.weights[1],
        share_1=case.share_values[0],
        share_i=case.share_values[1],
        best=case.best_ratio,
    )


def bound(agents: Like) -> Term:
    return (agents + sqrt(5 * term(agents) ** 2 - 4 * term(agents))) / (2 * term(agents))


def _whole(row: list[Var]) -> Term:
    return row[0] + (n - 1) * row[1] + (n - 1) * row[2]


step = partial(Step, where="Appendix C.2", given=[n >= 2], tied_to=table)
remark = partial(Step, where="Section 5.2, after Theorem 5")

ALPHA = [alpha > 1, eq(n * alpha**2, n * alpha + n - 1)]
WEIGHTS = [eq(w_1, 1 / alpha), eq(w_i, 1 / (n * alpha**2))]
FIRST_ROW = [eq(FIRST[0], 1 / alpha), eq(FIRST[1], 1 / (n * alpha**2)), eq(FIRST[2], 0)]
OTHER_ROW = [eq(OTHER[0], 1 / (n * alpha)), eq(OTHER[1], 1 / (n * alpha)), eq(OTHER[2], 1 / (n * alpha**2))]

THEOREM_5 = Statement(
    "theorem-5",
    "For each n ≥ 2 there is an instance with n agents on which no allocation beats (n + √(5n² − 4n))/2n.",
    where="Section 5.2; proof in Appendix C.2",
    forms=[
        step(
            "theorem-5/statement",
            "The best allocation of Table 7's instance is no better.",
            where="Section 5.2, Theorem 5",
            printed=best >= bound(n),
            tied_to=None,
            on=table,
        )
    ],
    proof=[
        step(
            "theorem-5/alpha",
            "α is the root above 1 of nα² = nα + n − 1.",
            facts=[eq(alpha, bound(n))],
            printed=all_of(ALPHA),
            ours=True,
        ),
        step(
            "theorem-5/weights",
            "The weights sum to 1.",
            facts=[*ALPHA, *WEIGHTS],
            printed=eq(w_1 + (n - 1) * w_i, 1),
        ),
        step(
            "theorem-5/first-total",
            "The costs of a_1 sum to 1.",
            facts=[*ALPHA, *FIRST_ROW],
            printed=eq(_whole(FIRST), 1),
        ),
        step(
            "theorem-5/other-total",
            "The costs of the others sum to 1.",
            facts=[*ALPHA, *OTHER_ROW],
            printed=eq(_whole(OTHER), 1),
        ),
        step(
            "theorem-5/first-partition",
            "a_1 can fill every bundle exactly, with M_1 for herself and one item of M_2 for each other.",
            facts=[alpha > 1, *WEIGHTS, *FIRST_ROW],
            printed=eq(FIRST[0] + (n - 1) * FIRST[2], w_1) & eq(FIRST[1], w_i),
            ours=True,
        ),
        step(
            "theorem-5/other-partition",
            "So can the others, with M_1 and M_2 for a_1 and one item of M_3 for each other.",
            facts=[alpha > 1, *WEIGHTS, *OTHER_ROW],
            printed=eq(OTHER[0] + (n - 1) * OTHER[1], w_1) & eq(OTHER[2], w_i),
            ours=True,
        ),
        step(
            "theorem-5/first-share", "WMMS_1 is 1/α.", printed=eq(share_1, 1 / alpha), tied_to=None, on=table
        ),
        step(
            "theorem-5/other-share",
            "Each other share is 1/nα².",
            printed=eq(share_i, 1 / (n * alpha**2)),
            tied_to=None,
            on=table,
        ),
        step(
            "theorem-5/case-1",
            "An item of M_1 or M_2 puts any other agent at ratio α.",
            where="Appendix C.2, first case",
            facts=[alpha > 1, *OTHER_ROW[:2]],
            printed=(OTHER[0] / share_i >= alpha) & (OTHER[1] / share_i >= alpha),
            uses=["theorem-5/other-share"],
        ),
        step(
            "theorem-5/case-2-load",
            "All of M_1 and M_2 put a_1 at ratio 1 + (n − 1)/nα.",
            where="Appendix C.2, second case",
            facts=[alpha > 1, *FIRST_ROW[:2]],
            printed=(FIRST[0] + (n - 1) * FIRST[1]) / share_1 >= 1 + (n - 1) / (n * alpha),
            uses=["theorem-5/first-share"],
            read_as="The ratio is given as that of a_i, for a_1.",
        ),
        step(
            "theorem-5/case-2",
            "That ratio is α.",
            where="Appendix C.2, second case",
            facts=ALPHA,
            printed=eq(1 + (n - 1) / (n * alpha), alpha),
        ),
        remark(
            "theorem-5/two-agents",
            "For two agents the bound is the known (√3 + 1)/2, about 1.366.",
            printed=eq(bound(2), (sqrt(3) + 1) / 2) & rounds_to(bound(2), "1.366"),
        ),
        remark(
            "theorem-5/three-agents", "For three it is about 1.457.", printed=rounds_to(bound(3), "1.457")
        ),
        remark("theorem-5/four-agents", "For four it is 1.5.", printed=eq(bound(4), Fraction(3, 2))),
        remark("theorem-5/limit", "It tends to the golden ratio.", printed=Tends(bound(n), n, None, GOLDEN)),
        remark("theorem-5/golden-ratio", "That is about 1.618.", printed=rounds_to(GOLDEN, "1.618")),
    ],
)
