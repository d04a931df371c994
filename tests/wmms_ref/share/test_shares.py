import random
import tracemalloc
from fractions import Fraction
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref import Group, GroupedInstance, InputError, Instance, WmmsError, load, shares, sqrt
from wmms_ref.deadline import Deadline
from wmms_ref.methods.known_shares import KnownShares
from wmms_ref.share.bounds import rho, sigma


def values(instance):
    found = shares(instance)
    assert_partitions_attain_upper(instance.listed(), found)
    return [share.value for share in found]


def assert_partitions_attain_upper(instance, found):
    for share in found:
        i = instance.agents.index(share.agent)
        loads = [0] * instance.n
        for cost, holder in zip(instance.costs[i], share.partition, strict=True):
            loads[holder] += cost
        highest = max(load / weight for load, weight in zip(loads, instance.weights, strict=True))
        assert instance.weights[i] * highest == share.upper


def random_instance(seed, n, m, top):
    r = random.Random(seed)
    return Instance(
        [r.randint(1, 10) for _ in range(n)], [[r.randint(1, top) for _ in range(m)] for _ in range(n)]
    )


@given(brute_force.small_instances())
def test_shares_equal_brute_force(instance):
    assert values(instance) == brute_force.shares(instance)


@given(brute_force.small_instances(agents=(1, 5), chores=(0, 13)), st.randoms(use_true_random=False))
@settings(max_examples=50)
def test_order_of_agents_and_chores_does_not_matter(instance, r):
    agents, chores = r.sample(range(instance.n), instance.n), r.sample(range(instance.m), instance.m)
    permuted = Instance(
        [instance.weights[i] for i in agents], [[instance.costs[i][e] for e in chores] for i in agents]
    )
    before = values(instance)
    assert values(permuted) == [before[i] for i in agents]


@pytest.mark.parametrize("seed", range(20))
def test_square_roots_equal_brute_force(seed):
    r = random.Random(seed)
    # 1393/985 is within 4e-7 of √2, and the last is √2 written over another d.
    pool = [1, 2, sqrt(2), Fraction(1393, 985), 3 - 2 * sqrt(2), 1 + sqrt(2), sqrt(2 * 1009**2) / 1009]
    if seed % 5 == 0:
        pool = [sqrt(2), 3 * sqrt(2), sqrt(2) / 2]
    instance = Instance(r.choices(pool, k=2), [r.choices([0, *pool], k=5) for _ in range(2)])
    assert values(instance) == brute_force.shares(instance)


def test_a_root_is_told_from_a_very_close_fraction():
    close = Fraction(1)
    for _ in range(6):
        close = (close + 2 / close) / 2
    assert 0 < close - sqrt(2) < Fraction(1, 10**48)
    for row in [close, sqrt(2), 1], [sqrt(2), close, 1]:
        assert values(Instance([1, 1], [row] * 2)) == [1 + sqrt(2)] * 2


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("team.csv", ["55/3", "54/5", "36/5"]),
        ("no-mms-allocation.json", ["43", "43", "43"]),
        ("printed-lp-infeasible.json", ["5/7", "2/5"]),
    ],
)
def test_known_answers(examples, name, expected):
    assert list(map(str, values(load(examples / name)))) == expected


@pytest.mark.parametrize(
    ("weights", "costs", "expected"),
    [
        ([5], [[1, 2, "1/2"]], [Fraction(7, 2)]),
        ([1, 2], [[], []], [0, 0]),
        ([1, 2], [[0, 0], [4, 4]], [0, 8]),
        ([1, 2, 4], [[4], [4], [4]], [1, 2, 4]),
    ],
    ids=["one agent", "no chores", "all-zero agent", "fewer chores than agents"],
)
def test_edge_cases(weights, costs, expected):
    instance = Instance(weights, costs)
    assert values(instance) == expected
    hurried = shares(instance, time_limit=0)
    assert_partitions_attain_upper(instance, hurried)
    assert all(share.lower <= value <= share.upper for share, value in zip(hurried, expected, strict=True))


def test_one_agent_by_name(examples):
    team = load(examples / "team.csv")
    assert shares(team, agent=team.agents[1]) == shares(team)[1:2]
    with pytest.raises(InputError, match="no agent named 'nobody'"):
        shares(team, agent="nobody")


@pytest.mark.parametrize("unit", [1, Fraction(1, 3), sqrt(2)])
def test_grouped_powers_of_two_with_zeros(unit):
    runs = [(4 * unit, 3), (2 * unit, 41), (unit, 306), (0, 100)]
    instance = GroupedInstance([Group(80, 1, runs), Group(40, 2, runs), Group(10, 4, runs)])
    assert values(instance) == [160 * unit] + [80 * unit] * 2 + [20 * unit] * 4


@pytest.mark.parametrize(
    ("n", "each", "top"), [(4, 5, 10**18), (20, 5, 1000), (3, 1500, 10**4)], ids=["huge", "wide", "long"]
)
def test_planted_perfect_partition_is_found_in_little_memory(n, each, top):
    r = random.Random(n)
    bundles = [[r.randint(1, top) for _ in range(each)] for _ in range(n)]
    weights, row = [sum(bundle) for bundle in bundles], [cost for bundle in bundles for cost in bundle]
    if n == 20:  # Twenty unrelated weights would leave one needle in the haystack, so level the bundles.
        weights, row = [each * top] * n, row + [each * top - weight for weight in weights]
    tracemalloc.start()
    try:
        assert values(Instance(weights, [row] * n)) == weights
        assert tracemalloc.get_traced_memory()[1] < 100e6
    finally:
        tracemalloc.stop()


def test_coprime_denominators():
    primes = [1009, 1013, 1019, 1021, 1031, 1033, 1039, 1049, 1051, 1061, 1063]
    instance = Instance(["1/7", "1/11"], [[Fraction(k * k + 1, p) for k, p in enumerate(primes)]] * 2)
    assert values(instance) == brute_force.shares(instance)


@pytest.mark.parametrize("time_limit", [None, 1000])
@pytest.mark.parametrize("unit", [1, Fraction(1, 7), "root"])
def test_bounds_are_honest_whenever_the_search_stops(monkeypatch, time_limit, unit):
    base = random_instance(3, 3, 12, 1000)
    scaled = [[c + sqrt(2) if unit == "root" else c * unit for c in row] for row in base.costs]
    instance = Instance(base.weights, scaled)
    exact, floors = values(instance), KnownShares.from_formulas(instance).lower
    open_gaps = 0
    for stop in (0, 1, 5, 20, 45, 50, 60, 80, 120, 200):
        looks = count()
        monkeypatch.setattr(Deadline, "expired", lambda _, looks=looks, stop=stop: next(looks) >= stop)
        found = shares(instance, time_limit=time_limit)
        assert_partitions_attain_upper(instance, found)
        for share, value, floor in zip(found, exact, floors, strict=True):
            assert floor <= share.lower <= value <= share.upper
            open_gaps += not share.exact
    assert open_gaps > 10


def test_bounds_have_no_value():
    share = shares(random_instance(0, 5, 20, 1000), time_limit=0)[0]
    assert not share.exact
    with pytest.raises(WmmsError, match="only known to lie"):
        _ = share.value


def test_sigma_and_rho_by_hand():
    # Three chores of 4: all fit in the weight-10 bundle at 12/10, and the other bundle would cost 4/1.
    assert (sigma([1, 10], [4, 4, 4]), rho([1, 10], [4, 4, 4])) == (Fraction(12, 11), Fraction(6, 5))
    assert sigma([1], []) == rho([1], []) == 0


@given(brute_force.small_instances(agents=(1, 6), chores=(0, 10)))
def test_quick_lower_bounds_equal_the_plain_ones_and_hold(instance):
    w = instance.weights
    plain = [weight * max(sigma(w, row), rho(w, row)) for weight, row in zip(w, instance.costs, strict=True)]
    assert list(KnownShares.from_formulas(instance).lower) == plain
    assert all(bound <= value for bound, value in zip(plain, values(instance), strict=True))
