"""The configuration LP, let in from the first step, against brute force and against the search without it."""

import json
import subprocess
import sys
from fractions import Fraction
from itertools import product
from random import Random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wmms_ref import Instance, allocate, checker, shares
from wmms_ref.checking.prices import best_bundles, rule_out
from wmms_ref.files import instance_document
from wmms_ref.generate import random_instance
from wmms_ref.methods import assignment
from wmms_ref.methods.branching import branch_and_price
from wmms_ref.share import makespan
from wmms_ref.share.knapsack import Knapsack


def drawn(seed, n, m):
    """Near ties, zeros, fractions, a huge common factor, or numbers too large for a table."""
    rng = Random(seed)
    cost = [
        lambda: rng.randint(90, 110),
        lambda: rng.choice([0, rng.randint(1, 200)]),
        lambda: Fraction(rng.randint(1, 99), rng.choice([2, 3, 4])),
        lambda: 10**30 * rng.randint(1, 200),
        lambda: rng.randint(1, 10**20),
    ][seed % 5]
    return Instance([rng.randint(1, 4) for _ in range(n)], [[cost() for _ in range(m)] for _ in range(n)])


def head_start(monkeypatch, steps):
    monkeypatch.setattr(makespan, "_HEAD_START", steps)
    monkeypatch.setattr(assignment, "_HEAD_START", steps)


@pytest.mark.parametrize("seed", range(20))
def test_answers_are_those_of_the_search_without_it(monkeypatch, seed):
    instance, found = drawn(seed, 4, 12), []
    for steps in (10**9, -1):
        head_start(monkeypatch, steps)
        answer = allocate(instance, method="optimal")
        found.append((answer.shares, answer.ratio))
    assert found[0] == found[1]
    assert checker.check(json.dumps(answer.certificate()), seconds=60).valid


rows = st.integers(2, 3).flatmap(
    lambda n: st.lists(st.tuples(*[st.integers(0, 9)] * n), min_size=1, max_size=5)
)


def least_load(costs):
    instance = Instance([1] * len(costs), costs)
    return min(max(instance.loads(owners)) for owners in product(range(instance.n), repeat=instance.m))


@given(rows)
def test_branch_and_price_alone_finds_the_optimum_and_proves_it(columns):
    costs = list(zip(*columns, strict=True))
    search = assignment.Search(costs, [1] * len(costs), [0] * len(columns))
    steps = branch_and_price(search)
    while search.low < search.high:
        next(steps)
    assert search.high == least_load(costs)
    assert not search.high or rule_out(costs, [search.high - 1] * len(costs), search.cases)


@given(rows, st.data())
def test_no_cases_rule_out_what_is_possible(columns, data):
    costs, m = list(zip(*columns, strict=True)), len(columns)
    leaf = st.lists(st.integers(0, 4), min_size=m, max_size=m)
    cases = data.draw(st.lists(leaf | st.tuples(st.integers(0, 1), st.integers(0, m - 1)), max_size=5))
    assert not rule_out(costs, [least_load(costs)] * len(costs), cases)


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), min_size=1, max_size=6), st.integers(0, 20))
def test_both_knapsacks_agree_with_brute_force(items, room):
    sizes, prices = map(np.array, zip(*items, strict=True))
    best = max(prices @ taken for taken in product((0, 1), repeat=len(items)) if sizes @ taken <= room)
    assert Knapsack(sizes, prices, np.ones(len(items), int), room).best()[room] == best
    assert best_bundles(sizes.tolist(), prices.tolist(), [room]) == best


def test_a_hard_share_repeats_and_its_prices_need_no_search():
    instance = random_instance(20, 60, seed=2)
    first, second = (shares(instance, agent="a1")[0] for _ in range(2))
    assert (first, first.prices) == (second, second.prices)
    entry = {"agent": "a1", "lower": str(first.value), "upper": str(sum(instance.costs[0]))}
    document = {"instance": instance_document(instance), "shares": [entry]}
    assert checker.check(json.dumps(document), seconds=0).valid is None
    entry["prices"] = first.prices
    assert checker.check(json.dumps(document), seconds=0).valid
    entry["lower"] = str(first.value + Fraction(1, 100))
    assert not checker.check(json.dumps(document), seconds=0).valid


def test_an_easy_case_imports_no_solver(examples):
    program = (
        f"import sys, wmms_ref as w; w.allocate(w.load({str(examples / 'team.csv')!r}), method='optimal')"
    )
    subprocess.run([sys.executable, "-c", f"{program}; assert 'highspy' not in sys.modules"], check=True)
