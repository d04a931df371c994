import random
from fractions import Fraction

from hypothesis import given, settings

from tests import brute_force
from wmms_ref import Instance
from wmms_ref.deadline import Deadline
from wmms_ref.methods.known_shares import KnownShares
from wmms_ref.methods.local_search import LocalSearch
from wmms_ref.methods.lp import least_alpha
from wmms_ref.methods.picking_tuned import picking
from wmms_ref.methods.rounding import rounded


@settings(max_examples=40)
@given(brute_force.small_instances())
def test_it_never_makes_things_worse_and_knows_its_ratio(instance):
    shares, start = brute_force.shares(instance), picking(instance)
    search = LocalSearch(instance, shares, start, None)
    search.run(Deadline(), patience=40)
    assert search.ratio == brute_force.ratio(instance, search.best) <= brute_force.ratio(instance, start)


def test_it_closes_most_of_the_gap_that_rounding_leaves():
    rng = random.Random(1)
    weights = [rng.randint(1, 10) for _ in range(10)]
    instance = Instance(weights, [[rng.randint(1, 1000) for _ in range(300)] for _ in weights])
    shares = KnownShares.from_formulas(instance).lower
    bracket = least_alpha(instance, shares, Fraction(1, 100), Deadline())
    search = LocalSearch(instance, shares, rounded(instance, bracket.solution), bracket.floor.prices)
    before = search.ratio
    search.run(Deadline(), patience=1000)
    assert search.ratio < bracket.floor.ratio * Fraction(102, 100) < before


def test_a_difference_that_floats_cannot_see_misleads_nothing():
    big = 10**400
    instance = Instance([1, 1], [[big, big + 1, 1], [big + 1, big, 3]])
    search = LocalSearch(instance, brute_force.shares(instance), (0, 1, 0), None)
    search.run(Deadline(), patience=200)
    assert search.ratio == brute_force.ratio(instance, search.best) == brute_force.best_ratio(instance)
