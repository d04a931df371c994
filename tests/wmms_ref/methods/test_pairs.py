import json
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from tests.wmms_ref.methods.test_picking import WEIGHTS
from wmms_ref import Instance, allocate, checker, sqrt
from wmms_ref.generate import random_instance
from wmms_ref.methods import pairs_tuned
from wmms_ref.methods.pairs import Teams, division, pairs, twice_limit
from wmms_ref.methods.picking import Line


@given(brute_force.small_instances(agents=(1, 5), chores=(0, 4)))
def test_nobody_pays_more_than_27_eighths_of_a_share(instance):
    assert brute_force.ratio(instance, pairs(instance)) <= Fraction(27, 8)


@given(WEIGHTS | st.lists(st.integers(1, 3), min_size=8, max_size=20), st.integers(1, 24))
def test_the_caps_leave_room_for_every_position(weights, t):
    teams = Teams(Line.of(weights))
    assert sum(max(0, teams.cap(k, t)) for k in [*range(min(2, len(weights))), *teams.pairs]) >= t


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
    assert pairs_tuned.pairs(instance) == pairs(instance)


@given(WEIGHTS | st.lists(st.integers(1, 3), min_size=8, max_size=20), st.integers(0, 30), st.integers(0, 99))
def test_the_tuned_method_is_the_plain_one(weights, m, seed):
    instance = Instance(weights, random_instance(len(weights), m, seed=seed, top_cost=9).costs)
    assert pairs_tuned.pairs(instance) == pairs(instance)


@pytest.mark.parametrize("weights", [[1, 1, 1], [2, 2, 2, 1], [3, 2, 2, 1, 1]])
def test_like_chores_go_out_in_proportion(weights):
    instance = Instance(weights, [[1] * (6 * sum(weights))] * len(weights))
    assert list(instance.loads(pairs(instance))) == [6 * weight for weight in weights]


@pytest.mark.parametrize("method", ["pairs", "auto"])
def test_the_certificate_shows_the_guarantee_with_no_search(method):
    answer = allocate(random_instance(31, 70, seed=1), method=method, time_limit=0)
    assert answer.ratio.upper <= Fraction(27, 8)
    assert checker.check(json.dumps(answer.certificate()), seconds=0).valid
