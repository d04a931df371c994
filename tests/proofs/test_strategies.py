import subprocess
import sys

import pytest
from hypothesis import find, given, settings

from proofs import strategies
from wmms_ref import InputError, shares
from wmms_ref.canonical import why_not_canonical


@settings(max_examples=25)
@given(strategies.instances(min_agents=2, max_agents=3, min_chores=0, max_chores=4, max_number=250))
def test_instances_keep_to_their_limits(instance):
    assert 2 <= instance.n <= 3 and instance.m <= 4
    assert max([*instance.weights, *(cost for row in instance.costs for cost in row)]) <= 250


def test_the_largest_number_is_reached():
    found = find(strategies.instances(max_number=150), lambda instance: instance.costs[0][0] >= 150)
    assert found.costs == ((150,),)


@settings(max_examples=25)
@given(strategies.ido_instances())
def test_ido_rows_fall(instance):
    assert all(list(row) == sorted(row, reverse=True) for row in instance.costs)


@settings(max_examples=25)
@given(strategies.canonical_instances(max_agents=5, max_total_weight=24))
def test_in_a_canonical_instance_the_shares_are_the_weights(instance):
    listed = instance.listed()
    assert why_not_canonical(instance, up_to_scale=True) is None
    assert listed.n <= 5 and sum(listed.weights) <= 24
    assert [share.value for share in shares(listed)] == list(listed.weights)


@settings(max_examples=25)
@given(strategies.grouped_instances(max_agents=10**9, max_chores=10**12))
def test_grouped_instances_may_be_huge(instance):
    assert 1 <= instance.n <= 10**9 and 1 <= instance.m <= 10**12


def test_limits_that_cross_are_refused():
    with pytest.raises(InputError, match="max_agents"):
        strategies.instances(min_agents=3, max_agents=2)


def test_importing_proofs_loads_neither_hypothesis_nor_dask():
    program = "import proofs, sys; print(sorted({'hypothesis', 'distributed'} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "[]"
