from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from tests.wmms_ref.methods.test_picking import WEIGHTS
from wmms_ref import Instance, sqrt
from wmms_ref.methods.pairs import Teams, division, pairs, twice_limit
from wmms_ref.methods.picking import Line


@given(brute_force.small_instances(agents=(1, 5), chores=(0, 4)))
def test_nobody_pays_more_than_27_eighths_of_a_share(instance):
    assert brute_force.ratio(instance, pairs(instance)) <= Fraction(27, 8)


@given(WEIGHTS | st.lists(st.integers(1, 3), min_size=8, max_size=20), st.integers(1, 24))
def test_the_caps_leave_room_for_every_position(weights, t):
    teams = Teams(Line.of(weights))
    assert sum(max(0, teams.cap(k, t)) for k in range(len(teams.members))) >= t


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), max_size=8))
def test_neither_of_a_pair_pays_more_than_her_limit(entries):
    rows = [[entry[i] for entry in entries] for i in range(2)]
    takers = division(*rows)
    for i, row in enumerate(rows):
        assert 2 * sum(cost for cost, taker in zip(row, takers, strict=True) if taker == i) <= twice_limit(
            row
        )


def test_a_worked_case():
    # Ten equal agents: W_t = t, and b = 3, 9/2, 27/4, 81/8. The first pair owns (3, 5].
    teams = Teams(Line.of([1] * 10))
    assert teams.parts(2) == {1: Fraction(1, 2), 2: Fraction(1, 9)}
    assert [teams.is_late(2, t) for t in (6, 7)] == [False, True]
    assert [teams.cap(2, t) for t in (6, 7)] == [3, 3]
    assert teams.quota(0, 9) == 3


def test_irrational_weights():
    instance = Instance([1, sqrt(3), 1 + sqrt(3), 2], [[1, sqrt(3), 2, 5], [3, 1, 1, 1]] * 2)
    assert brute_force.ratio(instance, pairs(instance)) <= Fraction(27, 8)
