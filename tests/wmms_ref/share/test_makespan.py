"""The tuned searches, at sizes that reach their pruning rules, against a plain one with none."""

import random
from fractions import Fraction
from itertools import islice, pairwise

import pytest

from wmms_ref.deadline import Deadline
from wmms_ref.share.balancing import greedy, rebalance
from wmms_ref.share.levels import Levels
from wmms_ref.share.makespan import Makespan
from wmms_ref.share.packing import cannot_fit, pack


def fits(items, capacities):
    rooms = {tuple(capacities)}
    for item in items:
        rooms = {
            tuple(sorted((*room[:j], free - item, *room[j + 1 :])))
            for room in rooms
            for j, free in enumerate(room)
            if free >= item
        }
    return bool(rooms)


def result_of(search):
    try:
        while True:
            next(search)
    except StopIteration as end:
        return end.value


def draw_items(r, m):
    low, high = r.choice([(1, 6), (1, 30), (20, 40), (1, 1000), (1, 10**18), (10**18, 10**18 + 9)])
    return tuple(sorted((r.randint(low, high) for _ in range(m)), reverse=True))


def draw_weights(r, n):
    top = r.choice([1, 2, 3, 10])
    return sorted(r.randint(1, top) for _ in range(n))


def test_packing_is_right_on_both_sides_of_the_threshold():
    r = random.Random(0)
    answers = []
    for _ in range(2500):
        items, weights = draw_items(r, r.randint(1, 11)), draw_weights(r, r.randint(1, 5))
        per_mille = r.choice([1000, 1005, 1020, 1050, 1100, 1200])
        capacities = [sum(items) * w * per_mille // (1000 * sum(weights)) + r.randint(0, 1) for w in weights]
        capacities.sort()
        bundles = result_of(pack(items, capacities))
        answers.append(bundles is not None)
        if bundles is None:
            assert not fits(items, capacities)
        else:
            assert not cannot_fit(items, capacities)
            assert sorted((item for bundle in bundles for item in bundle), reverse=True) == list(items)
            assert all(sum(bundle) <= c for bundle, c in zip(bundles, capacities, strict=True))
    assert min(answers.count(True), answers.count(False)) > 500


@pytest.mark.parametrize("divisible", [False, True])
def test_nothing_fits_below_the_makespan_found(divisible):
    r = random.Random(1)
    for _ in range(150):
        m, weights = r.randint(7, 13), draw_weights(r, r.randint(2, 4))
        items = sorted(r.choices([1, 2, 6, 12, 24], k=m), reverse=True) if divisible else draw_items(r, m)
        levels = Levels(weights)
        search = Makespan(items, levels, greedy(items, levels, Deadline()))
        assert search.solved or not divisible
        search.narrow(Deadline())
        assert search.solved
        assert sorted(item for bundle in search.bundles for item in bundle) == sorted(items)
        top = max(Fraction(sum(bundle), w) for bundle, w in zip(search.bundles, weights, strict=True))
        assert not fits(items, [(top.numerator * w - 1) // top.denominator for w in weights])


def test_rebalancing_keeps_every_item_and_beats_greedy():
    r = random.Random(2)
    items = sorted((r.randint(1, 10**9) for _ in range(60)), reverse=True)
    levels = Levels([1, 2, 2, 3, 7, 10])
    seen = []
    for level, bundles in islice(rebalance(greedy(items, levels, Deadline()), levels), 300):
        assert sorted(item for bundle in bundles for item in bundle) == sorted(items)
        assert level == levels.highest([sum(bundle) for bundle in bundles])
        seen.append(level)
    even = sum(items) * levels.scale // sum(levels.weights)
    assert min(seen) - even < (seen[0] - even) / 10


def test_levels_order_quotients_exactly():
    levels = Levels([1, 6, 7, 11])
    quotients = sorted(
        {(Fraction(k, w), levels.of(k, j)) for j, w in enumerate(levels.weights) for k in range(40)}
    )
    for (quotient, level), (larger, higher) in pairwise(quotients[:60]):
        assert quotient < larger
        assert levels.after(level) == higher > level
        assert levels.quotient(level + 1) == larger
        assert levels.capacities(level) == [int(quotient * w) for w in levels.weights]
