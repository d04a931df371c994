"""Observations 1 and 2 and Properties 1 and 2: the shape that a good fractional allocation can be given."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from itertools import product
from random import Random

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Formula, Term, Var, all_of, eq, implies, minimum
from proofs.readings.cases import Case
from proofs.readings.families import LOWER_BOUND
from proofs.readings.hard_instance import epsilon, hard, w_i
from wmms_ref.hard import Fractional, LowerBound
from wmms_ref.hard.lower_bound import ItemType

cost, alpha = Var("cost", "the least cost of an item of B_{i+1} to an agent of a later group"), Var("alpha")
w_j = Var("w_j", "that agent's weight")
amount, price = (
    Var("amount", "how much of T'_i the giver holds"),
    Var("price", "what one such item costs her"),
)
free = Var("free", "what one such item costs G_i")
giver, taker = (
    Var("giver", "the change in the giver's cost"),
    Var("taker", "the change in the receiver's cost"),
)
w, x = Var("w", "w_{i+1}"), Var("x", "the value that is swapped, at the costs of G_{i+1}")
later_i, later_next = Var("later_i", "v_i(e)"), Var("later_next", "v_{i+1}(e)")
own_i, own_next = Var("own_i", "v_i(e')"), Var("own_next", "v_{i+1}(e')")
held, held_own = Var("held", "how much of e is with G_i"), Var("held_own", "how much of e' is with G_{i+1}")
left, left_own = Var("left", "the first amount, afterwards"), Var("left_own", "the second amount, afterwards")
rise = Var("rise", "the largest rise in any group's ratio")
barred = Var("barred", "how much of any B_{i+1} is then with a group after i")
HELD = [Var(f"held_{n}", "G_i's holding of a later type, at its cost") for n in (1, 2, 3)]
LEFT = [Var(f"left_{n}", "the same, afterwards") for n in (1, 2, 3)]

SAMPLED = "seeded fractional allocations for k up to 7"


def _is_barred(built: LowerBound, group: int, item: ItemType) -> bool:
    """By Observation 1."""
    return any(item in built.blocked(level) for level in range(2, group + 1))


def _allocations(case: Case) -> Iterator[Fractional]:
    """Each meets Observation 1, as the allocation in the proof does."""
    built = hard(case)
    rng = Random(built.k)
    for _ in range(3 if built.k <= 7 else 0):
        amounts: dict[tuple[int, ItemType], Fraction] = {}
        for item, count in built.counts.items():
            parts = [0 if _is_barred(built, g, item) else rng.choice([1, 2, 50]) for g in built.groups]
            amounts |= {(g, item): Fraction(count * parts[g - 1], sum(parts)) for g in built.groups}
        yield Fractional(built, amounts)


def _change(before: Fractional, after: Fractional, group: int) -> Fraction:
    return (after.ratio(group) - before.ratio(group)) * before.hard.total_weight(group)


@reading(LOWER_BOUND, "each i < k and each later group j")
def blocked_items(case: Case) -> Iterator[Values]:
    built = hard(case)
    for i in built.groups[:-1]:
        for j in built.groups[i:]:
            least = min(built.cost(j, item) for item in built.blocked(i + 1))
            yield dict(k=built.k, i=i, j=j, cost=least, w_j=built.weight(j))


@reading(LOWER_BOUND, "each group i from 2 on")
def free_items(case: Case) -> Iterator[Values]:
    built = hard(case)
    return (dict(k=built.k, i=i, free=built.cost(i, ItemType(i, "T'"))) for i in built.groups[1:])


def _prices(built: LowerBound, i: int, item: ItemType) -> Values:
    own = ItemType(i + 1, "M2")
    return dict(
        i=i,
        w=built.weight(i + 1),
        later_i=built.cost(i, item),
        later_next=built.cost(i + 1, item),
        own_i=built.cost(i, own),
        own_next=built.cost(i + 1, own),
    )


@reading(LOWER_BOUND, "each group i, and each type of item beyond M_{i+1}")
def prices(case: Case) -> Iterator[Values]:
    built = hard(case)
    return (_prices(built, i, item) for i, item in product(built.groups, built.counts) if item.level > i + 1)


@reading(LOWER_BOUND, f"each return of free items, in {SAMPLED}", sampled=True)
def returns(case: Case) -> Iterator[Values]:
    for before in _allocations(case):
        built = before.hard
        for j, i in ((j, i) for j, i in product(built.groups, built.groups[1:]) if j != i):
            item, after = ItemType(i, "T'"), before.with_free_items_returned(j, i)
            yield dict(
                i=i,
                j=j,
                amount=before.held(j, item),
                price=built.cost(j, item),
                free=built.cost(i, item),
                giver=_change(before, after, j),
                taker=_change(before, after, i),
            )


@reading(LOWER_BOUND, f"each swap, in {SAMPLED}", sampled=True)
def swaps(case: Case) -> Iterator[Values]:
    for before in _allocations(case):
        built = before.hard
        for i, item in ((i, item) for i, item in product(built.groups, built.counts) if item.level > i + 1):
            own, after = ItemType(i + 1, "M2"), before.with_swap(i, item)
            yield dict(
                _prices(built, i, item),
                held=before.held(i, item),
                held_own=before.held(i + 1, own),
                left=after.held(i, item),
                left_own=after.held(i + 1, own),
                x=(before.held(i, item) - after.held(i, item)) * built.cost(i + 1, item),
                giver=_change(before, after, i),
                taker=_change(before, after, i + 1),
            )


@reading(LOWER_BOUND, f"each i, after all exchanges, in {SAMPLED}", sampled=True)
def exchanged(case: Case) -> Iterator[Values]:
    for before in _allocations(case):
        built, after = before.hard, before.exchanged()
        worst = max(after.ratio(group) - before.ratio(group) for group in built.groups)
        barred = sum(held for (group, item), held in after.amounts.items() if _is_barred(built, group, item))
        for i in built.groups[:-1]:
            later = sum(after.held(i, item) for item in built.counts if item.level > i + 1)
            yield dict(
                i=i, left=later, left_own=after.held(i + 1, ItemType(i + 1, "M2")), rise=worst, barred=barred
            )


def _swapped_in_turn() -> list[Formula]:
    own: Term = held_own
    facts: list[Formula] = [own >= 0]
    for before, after in zip(HELD, LEFT, strict=True):
        facts += [before >= 0, eq(after, before - minimum(before, own))]
        own = own - (before - after)
    return [*facts, eq(left_own, own)]


step = partial(Step, where="Appendix C.1")
PRICES = ["property-2/same-value", "property-2/half-value"]
SWAP = [held >= 0, held_own >= 0, eq(x, minimum(held * later_next, held_own * own_next))]
CHANGES = [
    eq(giver, x / own_next * own_i - x / later_next * later_i),
    eq(taker, x / later_next * later_next - x),
]

OBSERVATION_1 = Statement(
    "observation-1",
    "In an allocation better than 2-WMMS, all of B_{i+1} goes to the groups 1 to i.",
    where="Appendix C.1",
    uses=["lemma-2"],
    forms=[
        step(
            "observation-1/statement",
            "One item of B_{i+1} alone would cost any later agent twice her share.",
            printed=cost >= 2 * w_j,
            on=blocked_items,
            ours=True,
        )
    ],
    proof=[
        step(
            "observation-1/too-costly",
            "An item of cost 2w_i breaks any ratio below 2 − ε.",
            given=[w_i > 0, epsilon > 0, alpha < 2 - epsilon],
            printed=2 * w_i > alpha * w_i,
            ours=True,
        )
    ],
)

PROPERTY_1 = Statement(
    "property-1",
    "Moving any part of T'_i to an agent of G_i raises nobody's cost.",
    where="Appendix C.1",
    forms=[
        step(
            "property-1/statement",
            "Neither the giver's cost nor the receiver's goes up.",
            facts=[amount >= 0, price >= 0, eq(giver, -(amount * price)), eq(taker, amount * free)],
            printed=(giver <= 0) & (taker <= 0),
            tied_to=returns,
            uses=["property-1/free"],
            ours=True,
        )
    ],
    proof=[
        step(
            "property-1/decrease",
            "The giver's cost falls.",
            given=[amount > 0],
            printed=giver < 0,
            on=returns,
        ),
        step("property-1/free", "The receiver's cost for the item is 0.", printed=eq(free, 0), on=free_items),
    ],
)

PROPERTY_2 = Statement(
    "property-2",
    "G_i can trade an item beyond M_{i+1} for an item of M²_{i+1} until one runs out, and nobody's cost "
    "rises.",
    where="Appendix C.1",
    forms=[
        step(
            "property-2/statement",
            "Neither cost goes up, and one of the two holdings is used up.",
            facts=[
                later_i > 0,
                *SWAP,
                *CHANGES,
                eq(left, held - x / later_next),
                eq(left_own, held_own - x / own_next),
            ],
            printed=(giver <= 0) & (taker <= 0) & (eq(left, 0) | eq(left_own, 0)),
            tied_to=swaps,
            uses=PRICES,
            ours=True,
        )
    ],
    proof=[
        step(
            "property-2/same-value",
            "Both agents have the same cost for e.",
            printed=eq(later_i, later_next),
            on=prices,
        ),
        step(
            "property-2/half-value",
            "e' costs the lighter agent w_{i+1}, and the heavier half of that.",
            printed=eq(own_next, w) & (w > w / 2) & eq(w / 2, own_i),
            on=prices,
        ),
        step(
            "property-2/changes",
            "The lighter agent's cost stays, and the heavier agent's falls.",
            given=[x > 0],
            facts=[later_i > 0, *CHANGES],
            printed=eq(taker, 0) & (giver < 0),
            tied_to=swaps,
            uses=PRICES,
        ),
        step(
            "property-2/worth",
            "What the heavier agent receives of e' is worth w_{i+1}/2 to her, for each whole item.",
            given=[x > 0],
            printed=eq(x / own_next * own_i, x / own_next * (w / 2)),
            tied_to=swaps,
            uses=["property-2/half-value"],
            ours=True,
        ),
    ],
)

OBSERVATION_2 = Statement(
    "observation-2",
    "After the exchanges, if G_{i+1} holds any of M²_{i+1}, then G_i holds nothing beyond M_{i+1}.",
    where="Appendix C.1",
    uses=["property-1", "property-2"],
    forms=[
        step(
            "observation-2/statement",
            "Swapping each later type in turn uses up all of them, or all of M²_{i+1}.",
            facts=_swapped_in_turn(),
            printed=implies(left_own > 0, all_of(eq(after, 0) for after in LEFT)),
            up_to="three later item types",
            ours=True,
        )
    ],
    proof=[
        step(
            "observation-2/all-at-once",
            "The exchanges reach this shape for every i together, and raise no ratio.",
            printed=implies(left_own > 0, eq(left, 0)) & (rise <= 0),
            on=exchanged,
            ours=True,
        ),
        step(
            "observation-2/keeps-observation-1",
            "The exchanges leave Observation 1 true, which the proof goes on to use.",
            printed=eq(barred, 0),
            on=exchanged,
            ours=True,
        ),
    ],
)
