import json
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref import Group, GroupedInstance, InputError, checker, load, ratio_bound
from wmms_ref.hard import EBound, LowerBound, n_agents_instance


def verdict(certificate):
    return checker.check(json.dumps(certificate), seconds=0).valid


groups = st.builds(
    Group,
    st.integers(1, 4),
    st.integers(1, 2),
    st.lists(st.tuples(st.integers(0, 4), st.integers(1, 2)), max_size=2),
)
small = brute_force.small_instances() | st.lists(groups, min_size=1, max_size=2).map(GroupedInstance)


@given(small)
def test_it_never_passes_the_true_ratio_and_is_confirmed(instance):
    found = ratio_bound(instance)
    assert found.lower <= brute_force.best_ratio(instance.listed())
    assert verdict(found.certificate())


@given(small, st.data())
def test_no_prices_prove_more_than_the_truth(instance, data):
    certificate = ratio_bound(instance).certificate()
    certificate["best_ratio"]["lower"] = str(brute_force.best_ratio(instance.listed()) + Fraction(1, 1000))
    assert verdict(certificate) is False
    for entry in certificate["bound"]["types"]:
        entry["price"] = data.draw(st.integers(0, 5))
    assert verdict(certificate) is False


@pytest.mark.parametrize("hard", [EBound(1, 1, 2), EBound(3, 17, 600), EBound(5, 25, 10**6)], ids=str)
def test_it_reaches_the_formula_for_e(hard):
    found = ratio_bound(hard.instance())
    assert found.lower >= hard.bound
    assert verdict(found.certificate())


def test_it_reaches_the_bound_of_theorem_4():
    assert 0 <= Fraction(4534191, 2621440) - ratio_bound(LowerBound(5).instance()).lower < Fraction(1, 10**6)


@pytest.mark.parametrize(
    "forge",
    [
        lambda c: c["best_ratio"].update(lower="21/10"),
        lambda c: c["bound"]["partitions"][3].pop(),
        lambda c: c["bound"]["partitions"][0][0].update(group=1),
        lambda c: c["bound"]["types"][0].update(count="21"),
        lambda c: c["bound"]["types"][7].update(price="0"),
        lambda c: c["instance"]["groups"][2].update(copies=10**7),
    ],
)
def test_a_forged_certificate_is_rejected(examples, forge):
    certificate = ratio_bound(load(examples / "eight-types.json")).certificate()
    forge(certificate)
    assert verdict(certificate) is False


def test_the_command(wmms, examples, tmp_path):
    outcome = wmms("bound", examples / "eight-types.json", "--out", tmp_path / "bound.json", "--json")
    assert Fraction(outcome.json["best_ratio"]["lower"]) >= Fraction(201, 100)
    assert wmms("verify", tmp_path / "bound.json").status == 0
    assert load(tmp_path / "bound.json") == load(examples / "eight-types.json")


def test_no_time_gives_a_weak_bound_that_holds(examples):
    assert verdict(ratio_bound(load(examples / "eight-types.json"), time_limit=0).certificate())


def test_roots_are_refused():
    with pytest.raises(InputError, match="rational"):
        ratio_bound(n_agents_instance(3))
