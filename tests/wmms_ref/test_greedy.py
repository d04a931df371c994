from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wmms_ref import Group, GroupedInstance, InputError, Instance, load
from wmms_ref.greedy import algorithm_1

thresholds = st.fractions(Fraction(1, 4), 3, max_denominator=4)
runs = st.lists(st.tuples(st.sampled_from([0, 1, 1, 2, 3, 4, Fraction(1, 2)]), st.integers(0, 9)), max_size=5)
groups = st.builds(Group, st.sampled_from([1, 2, 2, 4, Fraction(5, 2)]), st.integers(1, 4), runs)


@given(st.lists(groups, min_size=1, max_size=4), thresholds)
def test_a_grouped_run_is_the_listed_run(rows, threshold):
    instance = GroupedInstance(rows)
    grouped, listed = (algorithm_1(form, threshold=threshold) for form in (instance, instance.listed()))
    row_of = [index for index, row in enumerate(rows) for _ in range(row.copies)]
    last_copy = {row: agent for agent, row in enumerate(row_of)}

    assert grouped.stuck_at == listed.stuck_at
    assert grouped.owners() == tuple(row_of[agent] for agent in listed.owners())
    assert grouped.exits == tuple(listed.exits[agent] for agent in last_copy.values())
    assert [load for row in grouped.loads for load in row.expanded(row.length)] == [
        row.total for row in listed.loads
    ]
    assert [s.to_last_copy for s in grouped.stretches for _ in range(s.count)] == [
        agent in last_copy.values() for agent in listed.owners()
    ]


def test_ties_go_to_the_smallest_cost_then_the_smallest_weight_then_the_first_listed():
    instance = Instance([4, 2, 2], [[1, 2, 2, 4], [2, 2, 3, 3], [2, 2, 2, 3]])
    assert algorithm_1(instance).owners() == (0, 1, 2, 0)


@pytest.mark.parametrize(("name", "threshold", "item"), [("stuck-at-1", 1, 2), ("stuck-at-3-2", "3/2", 48)])
def test_known_stuck_runs(examples, name, threshold, item):
    instance = load(examples / f"{name}.json")
    assert algorithm_1(instance, threshold=threshold).stuck_at == item
    assert algorithm_1(instance.listed(), threshold=threshold).stuck_at == item
    assert algorithm_1(instance, threshold=2).stuck_at is None


@pytest.mark.parametrize("threshold", [0, -1, 1.5, "sqrt(2)", "soon"])
def test_a_bad_threshold_is_refused(threshold):
    with pytest.raises(InputError, match="threshold"):
        algorithm_1(Instance([1], [[1]]), threshold=threshold)
