import random
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref import InputError, Instance, shares, sqrt
from wmms_ref.deadline import Deadline
from wmms_ref.methods.known_shares import KnownShares
from wmms_ref.share.scheme import approximate_share, relaxed_packing

EPSILONS = st.sampled_from([3, 1, Fraction(1, 3), Fraction(1, 20)])


def attained(instance, agent, partition):
    row = instance.costs[agent]
    level = max(brute_force.cost(row, partition, j) / w for j, w in enumerate(instance.weights))
    return level * instance.weights[agent]


@settings(max_examples=60)
@given(brute_force.small_instances(), EPSILONS)
def test_the_scheme_is_within_epsilon_of_brute_force(instance, epsilon):
    share = approximate_share(instance, 0, epsilon)
    assert share.lower <= brute_force.shares(instance)[0] <= share.upper <= (1 + epsilon) * share.lower
    assert attained(instance, 0, share.partition) == share.upper


@settings(max_examples=200)
@given(
    st.lists(st.integers(0, 6) | st.integers(1, 40), max_size=6),
    st.lists(st.integers(1, 60), min_size=1, max_size=3),
    st.sampled_from([Fraction(1, 2), Fraction(1, 4), Fraction(1, 20)]),
)
def test_the_relaxed_decision_refuses_only_what_cannot_fit(row, capacities, delta):
    def fits(owners, stretch):
        return all(brute_force.cost(row, owners, j) <= stretch * c for j, c in enumerate(capacities))

    found = relaxed_packing(row, capacities, delta)
    if found is None:
        assert not any(fits(owners, 1) for owners in product(range(len(capacities)), repeat=len(row)))
    else:
        assert fits(found, (1 + delta) * (1 + 2 * delta))


@pytest.mark.parametrize("seed", range(20))
def test_a_planted_perfect_packing_with_much_sand_is_found(seed):
    rng, delta = random.Random(seed), Fraction(1, 4)
    bundles = [[rng.randint(1, 4**k) for _ in range(rng.randint(1, 9))] for k in (1, 2, 2, 3, 4, 4)]
    row, capacities = [cost for bundle in bundles for cost in bundle], list(map(sum, bundles))
    found = relaxed_packing(row, capacities, delta)
    for j, capacity in enumerate(capacities):
        assert brute_force.cost(row, found, j) <= (1 + delta) * (1 + 2 * delta) * capacity


def test_the_search_proves_more_than_the_cheap_bound():
    instance, epsilon = Instance([1] * 5, [[100 + k for k in range(11)]] * 5), Fraction(1, 10)
    share = approximate_share(instance, 0, epsilon)
    cheap = KnownShares.from_formulas(instance).lower[0]
    assert (1 + epsilon) * cheap < share.lower <= 303 <= share.upper
    assert share.upper <= (1 + epsilon) * share.lower


def test_sixty_chores_with_huge_costs():
    rng = random.Random(0)
    instance = Instance([5, 3, 2, 2], [[rng.randint(1, 10**30) for _ in range(60)]] * 4)
    share = approximate_share(instance, 1, Fraction(1, 4))
    floor = KnownShares.from_formulas(instance).lower[1]
    assert attained(instance, 1, share.partition) == share.upper <= floor * Fraction(5, 4)


def test_square_roots():
    instance = Instance([sqrt(3), 1], [[1, sqrt(3), 2, 1 + sqrt(3), Fraction(1, 50)]] * 2)
    share = approximate_share(instance, 1, Fraction(1, 10))
    assert share.lower <= brute_force.shares(instance)[1] <= share.upper <= share.lower * Fraction(11, 10)


def test_close_bounds_need_no_search_and_a_deadline_leaves_true_ones():
    instance = Instance([1, 1], [[5, 5, 5]] * 2)
    exact = shares(instance)[0]
    assert approximate_share(instance, 0, Fraction(1, 100), start=exact, deadline=Deadline(0)) == exact
    cut_short = approximate_share(instance, 0, Fraction(1, 100), deadline=Deadline(0))
    assert cut_short.lower < 10 < cut_short.upper


def test_epsilon_must_be_positive():
    with pytest.raises(InputError, match="positive"):
        approximate_share(Instance([1], [[1]]), 0, 0)
