import random
from fractions import Fraction
from itertools import count
from operator import le

import pytest
from hypothesis import given

from tests import brute_force
from wmms_ref import Instance, load, shares, sqrt
from wmms_ref.deadline import Deadline
from wmms_ref.hard.n_agents import n_agents_instance
from wmms_ref.methods.optimal import best_ratio, optimal, worst_ratio


def random_instance(seed, n, m):
    r = random.Random(seed)
    return Instance([r.randint(1, 10) for _ in range(n)], [r.choices(range(1, 1001), k=m) for _ in range(n)])


def can_beat(instance, share_values, ratio):
    """Whether some allocation has every ratio below `ratio`, from all the load vectors that do."""
    most = [-(-ratio * share // 1) - 1 for share in share_values]
    vectors = {(0,) * instance.n}
    for column in zip(*instance.costs, strict=True):
        grown = ((*v[:i], v[i] + cost, *v[i + 1 :]) for v in vectors for i, cost in enumerate(column))
        vectors = {v for v in grown if all(map(le, v, most))}
    return bool(vectors)


@given(brute_force.small_instances())
def test_best_ratio_equals_brute_force(instance):
    owners, proved = optimal(instance, shares(instance))
    assert proved
    assert brute_force.ratio(instance, owners) == brute_force.best_ratio(instance) == best_ratio(instance)


def test_larger_instances_with_equal_agents_and_equal_chores():
    r = random.Random(0)
    for _ in range(200):
        n, m, top = r.randint(2, 4), r.randint(6, 11), r.choice([3, 9, 30])
        kinds = [[r.randint(0, top) for _ in range(n)] for _ in range(r.randint(2, m))]
        rows = list(zip([1] * n, *r.choices(kinds, k=m), strict=True))
        instance = Instance([r.randint(1, 2) for _ in range(n)], [r.choice([row, rows[0]]) for row in rows])
        share_values = [share.value for share in shares(instance)]
        assert not can_beat(instance, share_values, best_ratio(instance))


@pytest.mark.parametrize("seed", range(10))
def test_square_roots_equal_brute_force(seed):
    r = random.Random(seed)
    pool = [1, 2, sqrt(3), Fraction(1351, 780), 2 - sqrt(3)]
    instance = Instance(r.choices(pool, k=2), [r.choices(pool, k=4) for _ in range(2)])
    assert best_ratio(instance) == brute_force.best_ratio(instance)


@pytest.mark.parametrize(
    ("name", "expected"),
    [("team.csv", "5/6"), ("no-mms-allocation.json", "44/43"), ("printed-lp-infeasible.json", "5/4")],
)
def test_known_answers(examples, name, expected):
    assert best_ratio(load(examples / name)) == Fraction(expected)


@pytest.mark.parametrize("n", [2, 3, 4, 5])
def test_theorem_5(n):
    assert best_ratio(n_agents_instance(n)) == (n + sqrt(5 * n * n - 4 * n)) / (2 * n)


def test_an_agent_with_share_zero_takes_everything():
    instance = Instance([1, 1], [[3, 4], [0, 0]])
    assert optimal(instance, shares(instance)) == ((1, 1), True)
    assert best_ratio(instance) == 0


def test_quotients_beyond_the_range_of_floats():
    row = [10**400 + k for k in range(9)]
    instance = Instance([1, 10**400], [row, row[::-1]])
    assert best_ratio(instance) == 1


def test_a_search_cut_short_claims_nothing_and_never_loses_its_start(monkeypatch):
    instance = random_instance(0, 5, 20)
    share_list = shares(instance)
    share_values = [share.value for share in share_list]
    best = optimal(instance, share_list).owners
    for stop in (0, 3, 100, 850):
        looks = count()
        monkeypatch.setattr(Deadline, "expired", lambda _, looks=looks, stop=stop: next(looks) >= stop)
        owners, proved = optimal(instance, share_list)
        assert not proved
        assert worst_ratio(instance, owners, share_values) >= worst_ratio(instance, best, share_values)
        assert optimal(instance, share_list, start=best) == (best, False)


def test_nothing_is_proved_from_bounds():
    instance = random_instance(1, 3, 10)
    assert not optimal(instance, shares(instance, time_limit=0)).proved
