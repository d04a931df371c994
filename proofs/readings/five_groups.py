"""Every fractional allocation of Theorem 4's instance at k = 5, as variables for the solvers."""

from collections.abc import Iterator
from fractions import Fraction

from proofs.engine.steps import reading
from proofs.language.exact import Values
from proofs.language.formula import Formula, Term, Var, added, all_of, eq, implies
from proofs.readings.cases import Case
from proofs.readings.families import LOWER_BOUND
from proofs.readings.hard_instance import hard
from wmms_ref.hard import LowerBound, linear_bound
from wmms_ref.hard.lower_bound import ItemType

FIVE = LowerBound(5)
PARTS = {
    (group, item): Var(f"x_{group}_{number}", f"the part of {item} that G_{group} holds")
    for number, item in enumerate(FIVE.counts, start=1)
    for group in FIVE.groups
    if FIVE.cost(group, item) < 2 * FIVE.weight(group)
}
"""Observation 1 is built in: a group has no variable for the items that cost it twice its weight."""

NEARLY_TWO = 2 - Fraction(4, FIVE.delta)


@reading(LOWER_BOUND, "the best fractional allocation at k = 5")
def five_groups(case: Case) -> Iterator[Values]:
    if hard(case) == FIVE:
        best = linear_bound(FIVE).allocation
        yield {part.name: best.held(group, item) / FIVE.counts[item] for (group, item), part in PARTS.items()}


def ratio_of(group: int) -> Term:
    """α_i."""
    return added(
        FIVE.counts[item] * FIVE.cost(group, item) / FIVE.total_weight(group) * part
        for (holder, item), part in PARTS.items()
        if holder == group
    )


def beta_of(group: int) -> Term:
    """β_i."""
    return PARTS[group, ItemType(group + 1, "M2")]


def good_allocation() -> list[Formula]:
    """Complete, of the shape in Observation 2, and with every ratio below 2 − 4/Δ."""
    facts: list[Formula] = [part >= 0 for part in PARTS.values()]
    facts += [eq(added(x for (_, held), x in PARTS.items() if held == item), 1) for item in FIVE.counts]
    for group in FIVE.groups:
        facts.append(ratio_of(group) < NEARLY_TWO)
        if later := [eq(x, 0) for (holder, item), x in PARTS.items() if holder == group < item.level - 1]:
            facts.append(implies(PARTS[group + 1, ItemType(group + 1, "M2")] > 0, all_of(later)))
    return facts
