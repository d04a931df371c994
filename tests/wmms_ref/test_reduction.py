from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref import Instance
from wmms_ref.canonical import why_not_canonical
from wmms_ref.hard import n_agents_instance
from wmms_ref.methods.paper import paper
from wmms_ref.reduction import (
    pad_to_proportional,
    reduce_to_canonical,
    round_costs,
    round_weights,
    sort_costs,
)

HALF, QUARTER = Fraction(1, 2), Fraction(1, 4)


@given(brute_force.small_instances())
def test_the_reduction_ends_in_a_canonical_instance(instance):
    assert why_not_canonical(reduce_to_canonical(instance).canonical) is None


@given(brute_force.small_instances())
def test_the_papers_method_is_within_twelve(instance):
    assert brute_force.ratio(instance, paper(instance)) <= 12


def test_the_reduction_takes_square_roots():
    assert why_not_canonical(reduce_to_canonical(n_agents_instance(3).listed()).canonical) is None


def test_weights_are_sorted_and_rounded_up():
    step = round_weights(Instance([3, 10, 5], [[1], [2], [3]]))
    assert step.instance.weights == (10, 5, 5)
    assert step.instance.agents == ("a2", "a3", "a1")
    assert step.back((2,)) == (0,)


@given(brute_force.small_instances(agents=(1, 2), chores=(1, 3)))
def test_padding_keeps_each_share_and_makes_it_proportional(instance):
    padded = pad_to_proportional(instance).instance
    for i, (old, new) in enumerate(zip(*map(brute_force.shares, (instance, padded)), strict=True)):
        assert new == padded.weights[i] * sum(padded.costs[i]) / sum(padded.weights)
        assert old in (0, new)


def test_costs_are_rounded_down_and_made_up():
    step = round_costs(Instance([1], [["2/3", "1/3", 0]]))
    assert step.instance.costs == ((HALF, QUARTER, 0, QUARTER),)
    assert step.back((0, 0, 0, 0)) == (0, 0, 0)


@given(brute_force.small_instances(), st.randoms())
def test_undoing_the_sort_costs_nobody_more(instance, rng):
    step = sort_costs(instance)
    holders = tuple(rng.randrange(instance.n) for _ in range(instance.m))
    for real, promised in zip(instance.loads(step.back(holders)), step.instance.loads(holders), strict=True):
        assert real <= promised


@pytest.mark.parametrize(
    ("weights", "row", "failing"),
    [
        ([2, 1], [2, 1], "normalized weights"),
        (["1/3", "2/3"], ["2/3", "1/3"], "normalized weights"),
        (["3/5", "2/5"], ["3/5", "2/5"], "normalized weights"),
        (["2/3", "1/3"], ["2/3", "2/3"], "normalized valuations"),
        (["2/3", "1/3"], ["1/2", "1/2"], "normalized valuations"),
        (["2/3", "1/3"], ["1/3", "2/3"], "IDO"),
        (["1/2", "1/4", "1/4"], ["1/2", "1/2"], "proportional"),
    ],
)
def test_the_canonical_test_names_the_property(weights, row, failing):
    assert why_not_canonical(Instance(weights, [row] * len(weights))).property == failing


@given(st.lists(st.sampled_from([1, 2, 4]), min_size=1, max_size=3), st.randoms())
def test_the_quick_test_for_proportional_agrees_with_brute_force(weights, rng):
    row = []
    while sum(row) < sum(weights):
        fitting = [cost for cost in (4, 2, 1) if cost <= min(max(weights), sum(weights) - sum(row))]
        row.append(rng.choice(fitting[:2]))
    instance = Instance(weights, [sorted(row, reverse=True)] * len(weights))
    proportional = brute_force.shares(instance) == weights
    assert (why_not_canonical(instance, up_to_scale=True) is None) == proportional
