"""The definitions, by trying every allocation. Shares no code with the solvers."""

from fractions import Fraction
from itertools import product

from hypothesis import strategies as st

from wmms_ref import Instance


def allocations(instance):
    return product(range(instance.n), repeat=instance.m)


def cost(row, owners, holder):
    return sum((c for c, owner in zip(row, owners, strict=True) if owner == holder), Fraction(0))


def shares(instance):
    weights = instance.weights
    return [
        weight
        * min(
            max(cost(row, owners, j) / w for j, w in enumerate(weights)) for owners in allocations(instance)
        )
        for weight, row in zip(weights, instance.costs, strict=True)
    ]


def ratio(instance, owners, known_shares=None):
    assert len(owners) == instance.m
    assert all(0 <= owner < instance.n for owner in owners)
    return max(
        cost(instance.costs[i], owners, i) / share if share else Fraction(0)
        for i, share in enumerate(known_shares or shares(instance))
    )


def best_ratio(instance):
    known = shares(instance)
    return min(ratio(instance, owners, known) for owners in allocations(instance))


@st.composite
def small_instances(draw, agents=(1, 3), chores=(0, 5)):
    """Small enough to enumerate, with zeros, duplicates, fractions and unsorted weights."""
    n, m = draw(st.integers(*agents)), draw(st.integers(*chores))
    costs = st.integers(0, 4) | st.integers(0, 100) | st.fractions(0, 9, max_denominator=7)
    weights = st.integers(1, 4) | st.fractions(Fraction(1, 7), 20, max_denominator=7)
    return Instance(
        draw(st.lists(weights, min_size=n, max_size=n)),
        draw(st.lists(st.lists(costs, min_size=m, max_size=m), min_size=n, max_size=n)),
    )
