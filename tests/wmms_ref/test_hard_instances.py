from fractions import Fraction

import highspy
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref import InputError, Instance, allocate, load, shares, sqrt
from wmms_ref.hard import EBound, LowerBound, linear_bound, n_agents_bound, n_agents_instance
from wmms_ref.methods.optimal import best_ratio
from wmms_ref.methods.two_agent import two_agent
from wmms_ref.two_agents import BREAKPOINTS, curve, hard_instance


@pytest.mark.parametrize(("k", "optimum"), [(4, "13271/8192"), (5, "4534191/2621440")])
def test_known_optima_of_the_linear_program(k, optimum):
    assert linear_bound(LowerBound(k)).value == Fraction(optimum)


@pytest.mark.parametrize("k", [2, 3, 6])
def test_the_optimum_agrees_with_a_general_solver(k):
    hard, solver = LowerBound(k), highspy.Highs()
    solver.silent()
    worst = solver.addVariable()
    allowed = [(i, e) for i in hard.groups for e in hard.counts if hard.cost(i, e) < 2 * hard.weight(i)]
    part = {pair: solver.addVariable() for pair in allowed}
    for item in hard.counts:
        solver.addConstr(sum(x for (_, e), x in part.items() if e == item) == 1)
    for i in hard.groups:
        ratios = {e: float(hard.cost(i, e) * n / hard.total_weight(i)) for e, n in hard.counts.items()}
        solver.addConstr(sum(ratios[e] * x for (j, e), x in part.items() if j == i) <= worst)
    solver.minimize(worst)
    assert solver.getObjectiveValue() == pytest.approx(float(linear_bound(hard).value))


def test_epsilon_one_half():
    hard = LowerBound.for_epsilon("1/2")
    assert (hard.k, hard.instance().n.bit_length()) == (17, 273)
    assert linear_bound(hard).value > Fraction(3, 2)


@pytest.mark.parametrize("k", [2, 3])
def test_the_listed_instance_has_shares_equal_to_its_weights(k):
    instance = LowerBound(k).instance().listed()
    assert tuple(share.value for share in shares(instance)) == instance.weights


@pytest.mark.parametrize("n", [2, 3])
def test_theorem_5s_instance_has_exactly_the_stated_best_ratio(n):
    instance = n_agents_instance(n).listed()
    assert brute_force.best_ratio(instance) == best_ratio(instance) == n_agents_bound(n)


def test_theorem_5_for_two_agents():
    assert best_ratio(n_agents_instance(2).listed()) == (1 + sqrt(3)) / 2


def test_four_chores_beat_theorem_5_for_four_and_five_agents(examples):
    four = load(examples / "four-agents.json")
    five = Instance([*four.weights, 1], [*four.costs, [1] * 4])
    for instance in (four, five):
        assert brute_force.best_ratio(instance) == Fraction(2981, 1940) > n_agents_bound(instance.n)


@given(st.fractions(1, 6, max_denominator=20) | st.sampled_from(BREAKPOINTS))
def test_the_two_agent_hard_instances_lie_on_the_curve(alpha):
    assert brute_force.best_ratio(hard_instance(alpha)) == curve(alpha)


@given(brute_force.small_instances(agents=(2, 2), chores=(0, 7)))
def test_the_two_agent_method_is_within_the_curve(instance):
    alpha = max(instance.weights) / min(instance.weights)
    assert brute_force.ratio(instance, two_agent(instance, shares(instance))) <= curve(alpha)


def test_the_smallest_instances_for_e_are_as_hard_as_the_formula_says():
    hard = EBound(J=1, K=2, R=2)
    instance = hard.instance().listed()
    assert instance.weights == (2, *[Fraction(1, 2)] * 4)
    assert instance.costs[0] == (Fraction(1, 2),) * 2 + (Fraction(1, 8),) * 8
    assert instance.costs[1] == (Fraction(1, 4),) * 2 + (Fraction(1, 8),) * 8
    found = shares(instance)
    assert found[0].value <= hard.share_bound(0) and found[1].value <= hard.share_bound(1)
    assert allocate(instance, method="optimal").ratio.lower >= hard.bound


def test_the_family_for_e_passes_2_and_nears_e():
    assert EBound(3, 16, 600).bound < 2 < EBound(3, 17, 600).bound
    assert Fraction(5, 2) < EBound(25, 500, 10**6).bound < Fraction(2719, 1000)


@pytest.mark.parametrize("numbers", [(0, 1, 2), (1, 0, 2), (1, 1, 1), (1, 10**9, 2), (3, 200, 10**30)])
def test_parameters_out_of_range_are_refused(numbers):
    with pytest.raises(InputError):
        EBound(*numbers).instance()
