"""Numbers, labels and wrong types, where they enter from Python."""

import pickle
import time
from fractions import Fraction

import numpy as np
import pytest

import wmms_ref
from wmms_ref import Group, GroupedInstance, InputError, Instance, Surd, allocate, shares, sqrt
from wmms_ref.generate import random_instance
from wmms_ref.methods import paper
from wmms_ref.reduction import normalize, round_weights

PARTS = [(999_999_937, 999_999_929), (999_999_893, 999_999_883), (999_999_797, 999_999_761)]
OURS = [Fraction(a, b) for a, b in PARTS]
NUMPYS = [Fraction(np.int64(a), np.int64(b)) for a, b in PARTS]


def test_fractions_of_numpy_integers_do_not_overflow():
    assert shares(Instance(NUMPYS, [NUMPYS] * 3)) == shares(Instance(OURS, [OURS] * 3))
    group = Group(NUMPYS[0], np.int64(2**40), [(NUMPYS[1], np.int64(2**40))])
    assert (group.total_weight, group.runs.at(1) ** 3) == (OURS[0] * 2**40, OURS[1] ** 3)
    assert type(GroupedInstance([group], item_types=[("x", np.int64(2**40))]).item_types[0][1]) is int


def test_roots_of_numpy_integers_do_not_overflow():
    assert sqrt(Fraction(np.int64(2**40 + 1), np.int64(2**40 + 3))) ** 2 == Fraction(2**40 + 1, 2**40 + 3)
    assert (sqrt(2) * NUMPYS[0] / NUMPYS[1] + NUMPYS[2]) ** 3 == (sqrt(2) * OURS[0] / OURS[1] + OURS[2]) ** 3
    assert Surd(*NUMPYS[:2], np.int64(2)) ** 3 == Surd(*OURS[:2], 2) ** 3


@pytest.mark.parametrize(
    ("value", "cause"),
    [(float("nan"), "is missing"), (np.float32("nan"), "is missing"), (float("inf"), "inf is not finite")],
)
def test_what_is_no_number_is_not_told_to_use_quotes(value, cause):
    with pytest.raises(InputError, match=cause):
        Instance([1], [[value]])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: shares({"weights": [1]}), r"shares: instance must be Instance or .*wmms_ref\.load"),
        (lambda: wmms_ref.load(None), "path must be str or PathLike"),
        (lambda: wmms_ref.save({}, "x.json"), "instance must be Instance"),
        (lambda: sqrt(2.0), "takes an int or a Fraction"),
        (lambda: Group(1, 1, 5), "runs: expected a list"),
        (lambda: GroupedInstance([{"weight": 1}]), "expected Group"),
        (lambda: round_weights(GroupedInstance([Group(1, 1, [])])), r"listed\(\)"),
        (lambda: normalize(Instance([1], [[1]]), 5), "partitions must be Sequence"),
    ],
)
def test_a_wrong_type_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_checked_function_can_go_to_another_process():
    assert pickle.loads(pickle.dumps(shares)) is shares


def test_the_papers_method_gives_way_when_time_is_up(monkeypatch):
    instance = random_instance(3, 6)
    reduce = paper.reduce_to_canonical
    monkeypatch.setattr(paper, "reduce_to_canonical", lambda *a, **k: time.sleep(0.25) or reduce(*a, **k))
    answer = allocate(instance, method="paper", time_limit=0.1)
    assert (answer.owners, answer.finished) == (allocate(instance, method="picking").owners, False)


@pytest.fixture
def pd():
    return pytest.importorskip("pandas")


COSTS = {"Ida": {"dust": 4, "iron": 2**60 + 1}, "Joe": {"dust": 2, "iron": 5}}
TEAM = Instance({"Ida": 2, "Joe": 1}, COSTS)


def by_name(instance):
    rows = zip(instance.agents, instance.weights, instance.costs, strict=True)
    return {agent: (weight, dict(zip(instance.chores, row, strict=True))) for agent, weight, row in rows}


def test_pandas_is_read_by_label(pd):
    weights, frame = pd.Series({"Joe": 1, "Ida": 2}), pd.DataFrame(COSTS).T
    rows = {"Ida": frame.loc["Ida"], "Joe": frame.loc["Joe"][::-1]}
    for costs in COSTS, frame, frame.astype({"dust": float}), frame.convert_dtypes(), rows:
        assert by_name(Instance(weights, costs)) == by_name(TEAM)
    assert Instance(weights, frame[["iron", "dust"]], agents=TEAM.agents, chores=TEAM.chores) == TEAM
    assert Instance([2, 1], frame) == Instance(pd.Series([2, 1]), frame) == TEAM


def test_row_numbers_are_not_names(pd):
    frame = pd.DataFrame({"name": ["Joe", "Ida"], "w": [1, 2], "dust": [2, 4], "iron": [5, 2**60 + 1]})
    turned, chores = frame[::-1], ["dust", "iron"]
    assert Instance(turned["w"], turned[chores], agents=turned["name"]) == TEAM
    assert Instance(pd.Series([1]), pd.DataFrame([[3]])) == Instance([1], [[3]])
    assert Instance(turned["w"], frame[chores]).costs == TEAM.costs
    with pytest.raises(InputError, match="labelled in two ways"):
        Instance(turned["w"], frame[chores], agents=frame["name"])


def test_labels_that_do_not_match_are_refused(pd):
    frame = pd.DataFrame(COSTS).T
    for weights, costs, message in [
        (pd.Series({"Ida": 2, "Jo": 1}), frame, "nothing is given for agent 'Jo'"),
        (pd.Series({"Ida": 2, "Joe": 1}), frame.T, "nothing is given for agent 'Ida'"),
        (pd.Series([2, 1], ["Ida", "Ida"]), frame, "two agents are labelled 'Ida'"),
        ([2, 1], frame.reindex(columns=["dust", "mop"]), "'mop' to agent 'Ida': the value is missing"),
    ]:
        with pytest.raises(InputError, match=message):
            Instance(weights, costs)
