from fractions import Fraction
from math import floor

from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref import Instance, sqrt
from wmms_ref.methods import picking_tuned
from wmms_ref.methods.picking import Line, picking, picks, positions

WEIGHTS = st.lists(
    st.integers(1, 4) | st.integers(1, 10**20) | st.sampled_from([1, 2, 4, 8, 16, 64, Fraction(1, 3)]),
    min_size=1,
    max_size=7,
)


@given(brute_force.small_instances())
def test_nobody_pays_more_than_four_shares(instance):
    assert brute_force.ratio(instance, picking(instance)) <= 4


@given(WEIGHTS, st.integers(1, 12))
def test_the_quotas_leave_room_for_every_position(weights, t):
    line = Line.of(weights)
    assert sum(floor(line.quota(i, t)) for i in range(line.n)) >= t


@given(WEIGHTS)
def test_the_blocks_are_those_that_meet_the_line(weights):
    line = Line.of(weights)
    start, end = line.block(line.blocks[-1])
    assert start < sum(line.weights) <= end


def test_a_worked_case():
    # Weights 3, 1: c = 0, 0, ∞, ∞. The first agent has all of B_2 and half of B_3, the second its other half.
    line = Line.of([1, 3])
    assert [line.quota(i, 2) for i in range(2)] == [3, 1]
    assert positions([1, 3], 8) == (1, 1, 1, 0, 1, 1, 1, 0)


def test_ties_go_to_the_first_listed():
    assert positions([5, 5], 4) == (0, 1, 0, 1)
    assert picks(Instance([1, 1], [[1, 1, 1], [1, 1, 1]]), (0, 1, 0)) == (2, 1, 0)


def test_irrational_weights():
    instance = Instance([1, sqrt(3), 1 + sqrt(3)], [[1, sqrt(3), 2, 5], [3, 1, 1, 1], [2, 2, 2, sqrt(3)]])
    assert brute_force.ratio(instance, picking(instance)) <= 4


@given(
    WEIGHTS | st.lists(st.sampled_from([1, 9, sqrt(2), 3 + sqrt(2)]), min_size=1, max_size=3),
    st.integers(0, 25),
)
def test_tuned_positions_are_the_plain_ones(weights, m):
    assert picking_tuned.positions(weights, m) == positions(weights, m)


@given(brute_force.small_instances(agents=(1, 5), chores=(0, 12)))
def test_the_tuned_allocation_is_the_plain_one(instance):
    assert picking_tuned.picking(instance) == picking(instance)


def test_a_quota_that_runs_out_is_respected():
    # The heaviest agent's quota stops growing, and only then does it matter who has room.
    weights = [16, *[1] * 120]
    line = Line.of(weights)
    assert line.quota(0, 40) == line.quota(0, 400)
    assert picking_tuned.positions(weights, 12) == positions(weights, 12)
    assert picking_tuned.positions(weights, 400).count(0) == floor(line.quota(0, 400))
