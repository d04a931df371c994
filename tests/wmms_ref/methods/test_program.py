import json
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref import InputError, Instance, sqrt
from wmms_ref.methods.feasibility import solve, solve_exactly
from wmms_ref.methods.program import Infeasible, Solution, as_printed, repaired
from wmms_ref.methods.rounding import rounded


def confirmed(program, answer):
    """Whether the program is feasible, from the answer's own evidence and none of the product's checks."""
    costs, agents = program.instance.costs, range(program.instance.n)
    admitting = [[i for i in agents if costs[i][j] <= program.ceilings[i]] for j in range(len(costs[0]))]
    if isinstance(answer, Solution):
        for split, allowed in zip(answer.parts, admitting, strict=True):
            assert sum(split.values()) == 1
            assert all(i in allowed and x > 0 for i, x in split.items())
        for i in agents:
            load = sum(c * split.get(i, 0) for c, split in zip(costs[i], answer.parts, strict=True))
            assert load <= program.budgets[i]
        return True
    if all(admitting):
        y = answer.prices
        assert min(y) >= 0
        needed = sum(min(y[i] * costs[i][j] for i in allowed) for j, allowed in enumerate(admitting))
        assert needed > sum(y[i] * program.budgets[i] for i in agents)
    return False


@settings(max_examples=60)
@given(brute_force.small_instances(), st.fractions(0, 2, max_denominator=6))
def test_both_solvers_prove_the_same_answer(instance, alpha):
    shares = brute_force.shares(instance)
    for program in as_printed(instance, shares, alpha), repaired(instance, shares, alpha):
        assert confirmed(program, solve(program)) == confirmed(program, solve_exactly(program))


@settings(max_examples=60)
@given(brute_force.small_instances())
def test_the_repaired_program_is_feasible_at_the_best_ratio_and_rounds_to_twice_that(instance):
    shares, best = brute_force.shares(instance), brute_force.best_ratio(instance)
    program = repaired(instance, shares, best)
    for solution in solve(program), solve_exactly(program):
        assert confirmed(program, solution)
        assert brute_force.ratio(instance, rounded(instance, solution), shares) <= 2 * best


@given(st.data())
def test_rounding_adds_at_most_one_chore_to_each_load(data):
    instance = data.draw(brute_force.small_instances(agents=(2, 4), chores=(1, 9)))
    amounts = st.dictionaries(st.integers(0, instance.n - 1), st.integers(1, 5), min_size=1)
    splits = data.draw(st.lists(amounts, min_size=instance.m, max_size=instance.m))
    solution = Solution(tuple({i: Fraction(x, sum(s.values())) for i, x in s.items()} for s in splits))
    owners = rounded(instance, solution)
    assert all(owner in split for owner, split in zip(owners, splits, strict=True))
    for i, row in enumerate(instance.costs):
        largest = max((cost for cost, split in zip(row, splits, strict=True) if i in split), default=0)
        assert brute_force.cost(row, owners, i) <= solution.loads(instance)[i] + largest


def test_the_printed_program_is_infeasible_though_an_allocation_exists(examples):
    instance = Instance(**json.loads((examples / "printed-lp-infeasible.json").read_text()))
    shares, alpha = [Fraction(5, 7), Fraction(2, 5)], Fraction(5, 4)
    assert (brute_force.shares(instance), brute_force.best_ratio(instance)) == (shares, alpha)
    printed = as_printed(instance, shares, alpha)
    assert printed.admitting == ((0,), (0,))
    assert (instance.cost(0, [0, 1]), printed.budgets[0]) == (1, Fraction(25, 28))
    assert not confirmed(printed, solve(printed))
    assert confirmed(repaired(instance, shares, alpha), solve(repaired(instance, shares, alpha)))


@pytest.mark.parametrize(
    "unit", [1, 10**400, Fraction(1, 10**400), sqrt(2)], ids=["1", "huge", "tiny", "root"]
)
@pytest.mark.parametrize("nudge", [-1, 0, 1])
def test_a_margin_that_floats_cannot_see_is_decided_exactly(unit, nudge):
    instance = Instance([1, 1, 1], [[unit] * 4] * 3)
    program = repaired(instance, [unit] * 3, Fraction(4, 3) + Fraction(nudge, 10**30))
    assert confirmed(program, solve(program)) == (nudge >= 0)


def test_false_evidence_is_not_confirmed():
    program = repaired(Instance([1, 1], [[2, 2], [2, 3]]), [2, 2], 1)
    assert program.is_solved_by(Solution(({1: 1}, {0: 1})))
    for parts in ({0: 1}, {0: 1}), ({0: 1}, {1: 1}), ({1: Fraction(1, 2)}, {0: 1}), ({1: 1},):
        assert not program.is_solved_by(Solution(parts))
    for prices in (1, 1), (0, 0), (-1, -1):
        assert not program.is_refuted_by(Infeasible(prices))


def test_the_wrong_number_of_shares_is_refused():
    with pytest.raises(InputError, match="2 shares"):
        repaired(Instance([1, 1], [[2], [2]]), [2], 1)
