"""Theorem 3: Algorithm 1 is 3-WMMS on canonical instances."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer, term
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL, GENERAL
from wmms_ref.greedy import algorithm_1
from wmms_ref.methods.optimal import worst_ratio
from wmms_ref.numbers import divide

m, placed = integer("m", "the number of items"), integer("placed", "how many items the run allocates")
worst = Var("worst", "the largest v_{i,j}(A_{i,j})/w_i; in a canonical instance w_i is the share")
ratio = Var("ratio", "the ratio, in the original instance, of what the reduction and Algorithm 1 give")
alpha, epsilon = Var("alpha"), Var("epsilon")


@reading(CANONICAL, "the whole run")
def outcome(case: Case) -> Iterator[Values]:
    run = case.trace.run
    rows = zip(run.instance.groups, run.loads, strict=True)
    ratios = (divide(load, row.weight) for row, loads in rows for load, _ in loads)
    yield dict(m=run.instance.m, placed=run.placed, worst=max(ratios))


def whole_method(case: Case, threshold: int = 3) -> Iterator[Values]:
    run = algorithm_1(case.reduction.canonical, threshold=threshold)
    if run.stuck_at is None:
        yield dict(ratio=worst_ratio(case.listed, case.reduction.back(run.owners()), case.share_values))


whole_method_at_three = reading(GENERAL, "the reduction, Algorithm 1 and the way back")(whole_method)

step = partial(Step, where="Section 4.1, after Theorem 3")

THEOREM_3 = Statement(
    "theorem-3",
    "On a canonical instance, Algorithm 1 allocates every item and nobody pays more than 3 shares.",
    where="Section 4.1",
    uses=["claim-2", "lemma-1"],
    replaced_by="beyond-threshold-3",
    forms=[
        step(
            "theorem-3/statement",
            "The run is complete and 3-WMMS.",
            where="Section 4.1, Theorem 3",
            printed=eq(placed, m) & (worst <= 3),
            on=outcome,
            ours=True,
        )
    ],
    proof=[
        step(
            "theorem-3/twelve",
            "With Theorem 1, any instance has a 12-WMMS allocation.",
            printed=ratio <= 12,
            on=whole_method_at_three,
        ),
        step(
            "theorem-3/twenty-four",
            "With Theorem 2, a (24 + ε)-WMMS allocation can be computed.",
            given=[alpha <= term(4) * 3],
            printed=2 * alpha + epsilon <= 24 + epsilon,
            ours=True,
        ),
    ],
)
