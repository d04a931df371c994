"""Claim 2: a load lands on 3w_i and never jumps over it."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, integer
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL
from wmms_ref.numbers import Number, divide, floor_log2

w_i, load = Var("w_i"), Var("load", "the agent's cost for her bundle")
left = Var("left", "1 if she has left the algorithm, else 0")
v, before = Var("v", "her cost for the item she has just taken"), Var("before", "her cost for the one before")
p, q = integer("p"), integer("q")
count = integer("count", "the floor of (3w_i − load)/v")


@reading(CANONICAL, "each agent, at the end of the run")
def final_loads(case: Case) -> Iterator[Values]:
    run = case.trace.run
    for number, (row, loads, exit) in enumerate(
        zip(run.instance.groups, run.loads, run.exits, strict=True), 1
    ):
        for value, _ in loads:
            yield dict(agent=number, w_i=row.weight, load=value, left=int(exit is not None))


def _takings(case: Case) -> Iterator[Values]:
    """Just after each agent listed on her own takes her first item at a new, positive cost."""
    run = case.trace.run
    for index, row in enumerate(run.instance.groups):
        paid: Number = 0
        previous = row.weight
        for stretch in run.stretches:
            if stretch.row == index and row.copies == 1 and stretch.cost:
                yield dict(
                    agent=index + 1,
                    h=stretch.first,
                    w_i=row.weight,
                    v=stretch.cost,
                    before=previous,
                    load=paid + stretch.cost,
                    p=floor_log2(divide(previous, stretch.cost)),
                    q=(3 * row.weight - paid) // previous,
                    count=(3 * row.weight - paid - stretch.cost) // stretch.cost,
                )
                paid, previous = paid + stretch.count * stretch.cost, stretch.cost


takings = reading(CANONICAL, "each item that an agent takes at a new, positive cost")(_takings)

step = partial(Step, where="Section 4.1, proof of Claim 2", tied_to=takings)
FIRST_ITEM = eq(load, v)
FIRST = (3 * w_i - w_i / 2**p) / (w_i / 2**p)
LATER = (q * before - before / 2**p) / (before / 2**p)

CLAIM_2 = Statement(
    "claim-2",
    "Algorithm 1 never gives an agent a bundle that costs her more than 3w_i.",
    where="Section 4.1",
    forms=[
        Step(
            "claim-2/statement",
            "Each load is at most 3w_i.",
            where="Section 4.1, Claim 2",
            printed=load <= 3 * w_i,
            on=final_loads,
        )
    ],
    proof=[
        step(
            "claim-2/eligible",
            "She takes an item only if it costs her at most w_i and she has paid less than 3w_i.",
            printed=(v <= w_i) & (load - v < 3 * w_i),
            tied_to=None,
            on=takings,
        ),
        step(
            "claim-2/invariant",
            "After each item, the room left is a whole, non-negative multiple of that item's cost.",
            printed=eq(3 * w_i - load, count * v) & (count >= 0),
            tied_to=None,
            on=takings,
            read_as="v([1, h]), three times, is the cost of her own first h items, not of e_1 to e_h.",
        ),
        step(
            "claim-2/base-1",
            "Her first item costs w_i/2^p.",
            given=[FIRST_ITEM],
            facts=[w_i > 0, eq(v, w_i / 2**p)],
            printed=eq((3 * w_i - v) / v, FIRST),
        ),
        step(
            "claim-2/base-2",
            "That leaves room for 3·2^p − 1 more.",
            facts=[w_i > 0],
            printed=eq(FIRST, 3 * 2**p - 1),
        ),
        step(
            "claim-2/induction-1",
            "A later item costs a halving of the one before.",
            facts=[before > 0, eq(v, before / 2**p), eq(3 * w_i - (load - v), q * before)],
            printed=eq((3 * w_i - load) / v, LATER),
        ),
        step(
            "claim-2/induction-2",
            "That leaves room for q·2^p − 1 more.",
            facts=[before > 0],
            printed=eq(LATER, q * 2**p - 1),
        ),
        step(
            "claim-2/non-negative", "This is not negative.", facts=[q >= 1, p >= 0], printed=q * 2**p - 1 >= 0
        ),
        Step(
            "claim-2/exactly",
            "An agent who leaves has paid exactly 3w_i.",
            where="Section 2.2, and the definition of Y_i in Section 4.2",
            given=[eq(left, 1)],
            printed=eq(load, 3 * w_i),
            on=final_loads,
        ),
    ],
)
