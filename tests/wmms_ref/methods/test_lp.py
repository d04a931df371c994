from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref import Instance, Share, load
from wmms_ref.deadline import Deadline
from wmms_ref.methods import highs, lp
from wmms_ref.methods.feasibility import solve_exactly
from wmms_ref.methods.known_shares import KnownShares
from wmms_ref.methods.program import Infeasible, repaired


def run(instance, epsilon):
    return lp.lp(instance, KnownShares.from_formulas(instance), epsilon, Deadline())


@settings(max_examples=60)
@given(brute_force.small_instances(), st.sampled_from([1, Fraction(1, 10), Fraction(1, 1000)]))
def test_within_twice_the_best_ratio_plus_epsilon(instance, epsilon):
    result, best = run(instance, epsilon), brute_force.best_ratio(instance)
    assert result.finished
    assert result.floor.ratio <= best
    assert brute_force.ratio(instance, result.owners) <= 2 * best + epsilon


@pytest.mark.parametrize("floats", ["work", "fail"])
@settings(max_examples=30)
@given(brute_force.small_instances(chores=(1, 5)), st.sampled_from([Fraction(1, 50), Fraction(1, 10**20)]))
def test_the_search_brackets_the_least_alpha(floats, instance, tolerance):
    shares = brute_force.shares(instance)
    with pytest.MonkeyPatch.context() as patch:
        if floats == "fail":
            patch.setattr(highs, "suggest", lambda *_: [])
        bracket = lp.least_alpha(instance, shares, tolerance, Deadline())
    assert 0 <= bracket.width <= tolerance
    assert repaired(instance, shares, bracket.alpha).is_solved_by(bracket.solution)
    if bracket.floor.ratio:
        just_below = bracket.floor.ratio * (1 - Fraction(1, 10**40))
        assert isinstance(solve_exactly(repaired(instance, shares, just_below)), Infeasible)


def test_the_scheme_takes_over_when_exact_search_finds_nothing(monkeypatch):
    def nothing_found(instance, **_):
        return tuple(Share(name, 0, 10**9, (0,) * instance.m) for name in instance.agents)

    monkeypatch.setattr(lp, "shares", nothing_found)
    instance, epsilon = Instance([1] * 3, [[10, 10, 10, 10]] * 3), Fraction(1, 10)
    loose = KnownShares((1,) * 3, (1000,) * 3, (None,) * 3, (None,) * 3)
    result = lp.lp(instance, loose, epsilon, Deadline())
    assert result.finished
    assert all(19 < lower <= 20 for lower in result.known.lower)
    assert brute_force.ratio(instance, result.owners) <= 2 + epsilon


def test_the_instance_on_which_the_printed_program_fails(examples):
    instance = load(examples / "printed-lp-infeasible.json")
    assert brute_force.ratio(instance, run(instance, Fraction(1, 100)).owners) <= Fraction(5, 2)
