import dataclasses

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wmms_ref import Group, GroupedInstance, InputError, Instance, TooLargeError, sqrt
from wmms_ref.grouped import as_grouped
from wmms_ref.run_length import Runs


def test_lists_arrays_and_dicts_give_one_instance():
    plain = Instance(weights=[3, 1], costs=[[3, 1], [2, 4]])
    assert Instance(np.array([3, 1]), np.array([[3, 1], [2, 4]])) == plain
    assert Instance({"a1": 3, "a2": 1.0}, {"a2": {"e2": 4, "e1": "2"}, "a1": {"e1": 3, "e2": 1}}) == plain


def test_an_instance_cannot_be_changed():
    rows = [[1]]
    instance = Instance([1], rows)
    rows[0][0] = 2
    assert instance.costs == ((1,),)
    with pytest.raises(dataclasses.FrozenInstanceError):
        instance.weights = ()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"weights": [], "costs": []}, "at least one agent"),
        ({"weights": [1, 0], "costs": [[1], [1]]}, "weight of agent 'a2': must be positive"),
        ({"weights": [1], "costs": [[1, -2]]}, "chore 'e2' to agent 'a1': -2 is negative"),
        ({"weights": [1], "costs": [[None]]}, "chore 'e1' to agent 'a1': the value is missing"),
        ({"weights": [1, 1], "costs": [[1, 2], [1]]}, "agent 'a2'.*nothing is given for 'e2'"),
        ({"weights": [1], "costs": [[0.1]]}, 'write "0.1" in quotes'),
        ({"weights": [1, 1], "costs": [[], []], "agents": ["x", "x"]}, "agents 1 and 2 are both named"),
        ({"weights": {"x": 1}, "costs": {"y": [1]}}, "nothing is given for agent 'x'"),
        ({"weights": [sqrt(2)], "costs": [[sqrt(3)]]}, "cannot be mixed"),
        ({"weights": 3, "costs": [[1]]}, "weights: expected a list"),
    ],
)
def test_bad_input_names_the_place(arguments, message):
    with pytest.raises(InputError, match=message):
        Instance(**arguments)


def test_a_short_grouped_row_ends_in_zeros():
    listed = GroupedInstance([Group(2, 1, [(2, 1)]), Group(1, 2, [(1, 3)])]).listed()
    assert listed == Instance([2, 1, 1], [[2, 0, 0], [1, 1, 1], [1, 1, 1]])
    assert as_grouped(listed).listed() == listed


def test_listing_a_huge_instance_is_refused_with_its_size():
    with pytest.raises(TooLargeError, match=r"about 2\^272 agents; the limit is 1,000,000"):
        GroupedInstance([Group(1, 2**272, [(1, 1)])]).listed()


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 4))), st.integers(1, 12), st.integers(0, 12))
def test_runs_agree_with_the_list(pairs, first, last):
    costs = [cost for cost, count in pairs for _ in range(count)] + [0] * 12
    row = Runs(pairs)
    assert list(row.expanded(len(costs))) == costs
    assert row.at(first) == costs[first - 1]
    assert row.between(first, last) == sum(costs[first - 1 : last])
