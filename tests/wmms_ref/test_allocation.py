import csv
import json
import random
from fractions import Fraction

import pytest
from hypothesis import given, settings

from tests import brute_force
from wmms_ref import InputError, Instance, TooLargeError, allocate, load, sqrt
from wmms_ref.checker import check
from wmms_ref.methods import auto

METHODS = ["auto", "optimal", "paper", "lp", "picking", "two-agent"]


def uniform(n, m, top=1000):
    rng = random.Random(n * m)
    return Instance(
        [rng.randint(1, 10) for _ in range(n)], [[rng.randint(1, top) for _ in range(m)] for _ in range(n)]
    )


def assert_true_figures(answer):
    instance = answer.instance
    shares = brute_force.shares(instance)
    ratio, best = brute_force.ratio(instance, answer.owners, shares), brute_force.best_ratio(instance)
    for i, agent in enumerate(instance.agents):
        cost = brute_force.cost(instance.costs[i], answer.owners, i)
        mine = tuple(name for name, owner in zip(instance.chores, answer.owners, strict=True) if owner == i)
        assert (answer.bundles[agent], answer.costs[agent]) == (mine, cost)
        assert answer.shares[agent].lower <= shares[i] <= answer.shares[agent].upper
        assert answer.ratios[agent].lower <= (cost and cost / shares[i]) <= answer.ratios[agent].upper
    assert answer.ratio.lower <= ratio <= answer.ratio.upper
    assert answer.best_ratio.lower <= best <= answer.best_ratio.upper
    assert ratio == best or not answer.optimal
    if answer.finished:
        promise = {
            "optimal": best,
            "lp": 2 * best + Fraction(1, 10),
            "paper": 12,
            "two-agent": Fraction(3, 2),
        }
        assert ratio <= promise.get(answer.method, 4)


@pytest.mark.parametrize("time_limit", [None, 0])
@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=15)
@given(instance=brute_force.small_instances(agents=(2, 3)))
def test_every_figure_is_true_and_the_certificate_verifies(method, time_limit, instance):
    if method == "two-agent":
        instance = Instance(instance.weights[:2], instance.costs[:2])
    answer = allocate(instance, method=method, time_limit=time_limit)
    assert_true_figures(answer)
    assert check(json.dumps(answer.certificate())).valid
    if time_limit is None:
        assert answer.finished
        assert answer.optimal or method not in ("auto", "optimal")


@settings(max_examples=12)
@given(brute_force.small_instances(agents=(2, 3), chores=(2, 5)))
def test_auto_without_exact_search_keeps_its_guarantee(instance):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(auto, "_MOST_CHORES_FOR_EXACT_SEARCH", 0)
        patch.setattr(auto, "_SECONDS_TO_IMPORT", 0)
        answer = allocate(instance, time_limit=0.1)
    assert_true_figures(answer)
    assert answer.ratio.upper <= 4


@pytest.mark.parametrize(
    ("name", "best"),
    [("team.csv", "5/6"), ("no-mms-allocation.json", "44/43"), ("printed-lp-infeasible.json", "5/4")],
)
def test_known_best_ratios(examples, name, best):
    answer = allocate(load(examples / name))
    assert (answer.ratio, answer.optimal) == ((Fraction(best), Fraction(best)), True)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "instance",
    [
        Instance([sqrt(3), 1], [[sqrt(3), 1, 2], [1 + sqrt(3), 1, 1]]),
        Instance([10**400, 1], [[10**400, 3, 10**399], [Fraction(1, 10**400), 1, 2]]),
        Instance([1, 2], [[], []]),
        Instance([1, 2], [[3, 1], [0, 0]]),
    ],
    ids=["roots", "huge", "no chores", "all free"],
)
def test_unusual_numbers(instance, method):
    assert_true_figures(allocate(instance, method=method))


@pytest.mark.parametrize(
    ("method", "time_limit"), [("picking", None), ("lp", None), ("auto", 1), ("auto", 0)]
)
def test_a_large_certificate_verifies_without_search(method, time_limit):
    answer = allocate(uniform(30, 400), method=method, time_limit=time_limit)
    assert answer.ratio.upper <= 4
    assert answer.finished
    assert check(json.dumps(answer.certificate()), seconds=0).valid


def test_grouped_input_is_listed_or_refused(examples):
    assert len(allocate(load(examples / "stuck-at-3-2.json"), method="picking").bundles) == 33
    with pytest.raises(TooLargeError):
        allocate(load(examples / "final-inequality-fails.json"))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "best"}, "the methods are auto, optimal"),
        ({"method": "two-agent"}, "exactly two agents"),
        ({"epsilon": 0}, "must be positive"),
        ({"epsilon": 0.1}, "in quotes"),
        ({"time_limit": -1}, "time limit"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(InputError, match=message):
        allocate(Instance([1], [[1]]), **options)


def test_csv_keeps_names_as_text_and_rounds_outwards(tmp_path):
    instance = Instance({"=SUM(A1)": 2, "Zoë": 1}, [{"+mop": "2.5"}, {"+mop": "100/3"}])
    allocate(instance, method="picking").save(tmp_path / "rota.csv")
    with (tmp_path / "rota.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file))[1:] == [
            ["'=SUM(A1)", "'+mop", "2.5", "2.5", "2.5", "2.5", "1", "1"],
            ["Zoë", "", "0", "0", "16.666666666", "16.666666667", "0", "0"],
        ]
