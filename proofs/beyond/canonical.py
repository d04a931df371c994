"""What the greedy lemma gives on canonical instances: Theorem 3, and the same with 2 in place of 3."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer
from proofs.paper.claim_2 import before, p, q, v
from proofs.paper.theorem_3 import m, outcome, placed, ratio, whole_method, worst
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL, GENERAL, LOWER_BOUND
from wmms_ref.canonical import why_not_canonical, with_sorted_rows
from wmms_ref.grouped import as_grouped

faults = integer("faults", "1 if some property of Definition 2 fails, up to scale, else 0")
room = Var("room", "what she may still pay before she leaves")


@reading(CANONICAL, "the run with threshold 2")
def outcome_at_two(case: Case) -> Iterator[Values]:
    yield from outcome.read(Case(case.trace.run.instance, threshold=2))


@reading(GENERAL, "the reduction, Algorithm 1 with threshold 2, and the way back")
def whole_method_at_two(case: Case) -> Iterator[Values]:
    return whole_method(case, threshold=2)


@reading(LOWER_BOUND, "the instance with its rows sorted")
def sorted_hard_instance(case: Case) -> Iterator[Values]:
    ordered = with_sorted_rows(as_grouped(case.instance))
    yield dict(faults=int(why_not_canonical(ordered, up_to_scale=True) is not None))


WHERE = "Beyond the paper, canonical instances"
step = partial(Step, where=WHERE)

THRESHOLD_3 = Statement(
    "beyond-threshold-3",
    "Theorem 3 follows from the greedy lemma and Claim 2, with no delegates, proxy costs or labels.",
    where=WHERE,
    name="New proof of Theorem 3",
    uses=["beyond-greedy", "claim-2"],
    forms=[
        step(
            "beyond-threshold-3/statement",
            "The run is complete and 3-WMMS.",
            printed=eq(placed, m) & (worst <= 3),
            on=outcome,
        )
    ],
)

THRESHOLD_2 = Statement(
    "beyond-threshold-2",
    "With exit threshold 2, Algorithm 1 is 2-WMMS on canonical instances.",
    where=WHERE,
    name="2-WMMS",
    uses=["beyond-greedy", "claim-2"],
    unchecked="Two corollaries are among its steps: 8-WMMS, which also rests on Theorem 1, and that 2 is "
    "tight once costs of 0 are allowed, which rests on Theorem 4.",
    forms=[
        step(
            "beyond-threshold-2/statement",
            "The run is complete and 2-WMMS.",
            printed=eq(placed, m) & (worst <= 2),
            on=outcome_at_two,
        )
    ],
    proof=[
        step(
            "beyond-threshold-2/no-jump",
            "Claim 2's induction needs only that the room left is a positive multiple of the last cost.",
            given=[before > 0, q >= 1, p >= 0, eq(room, q * before), eq(v, before / 2**p)],
            printed=eq(room - v, (q * 2**p - 1) * v) & (room - v >= 0),
        ),
        step(
            "beyond-threshold-2/eight",
            "So the paper's reduction gives 8-WMMS.",
            printed=ratio <= 8,
            on=whole_method_at_two,
        ),
        step(
            "beyond-threshold-2/tight",
            "Theorem 4's instance is canonical once its rows are sorted, which makes it no easier.",
            printed=eq(faults, 0),
            on=sorted_hard_instance,
        ),
    ],
)
