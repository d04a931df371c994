from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref.methods.known_shares import KnownShares
from wmms_ref.share.bounds import greedy_level


@given(brute_force.small_instances())
def test_the_formulas_bound_every_share(instance):
    known = KnownShares.from_formulas(instance)
    for lower, share, upper in zip(known.lower, brute_force.shares(instance), known.upper, strict=True):
        assert lower <= share <= upper


@given(st.lists(st.integers(1, 30), min_size=1, max_size=8), st.lists(st.integers(0, 50), max_size=12))
def test_the_upper_bound_is_its_formula(w, v):
    w, v = sorted(w, reverse=True), sorted(v, reverse=True)
    levels = [
        min(Fraction(sum(v[:t]) + j * v[t], sum(w[:j])) for j in range(1, len(w) + 1)) for t in range(len(v))
    ]
    assert greedy_level(w, v) == max(levels, default=0)
