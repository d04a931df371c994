"""The Lean definitions, evaluated on small instances, against the Python code."""

from fractions import Fraction

import pytest

from lean_bridge.obligations import places
from tests import brute_force
from tests.lean_bridge.lean_values import Evaluator, Record
from wmms_ref import Instance, load
from wmms_ref.analysis import delegation, proxy_estimate
from wmms_ref.generate import all_canonical, random_instance
from wmms_ref.hard import EBound, LowerBound, n_agents_bound
from wmms_ref.methods.pairs import Teams
from wmms_ref.methods.picking import Line
from wmms_ref.trace import trace
from wmms_ref.two_agents import curve, hard_instance


def sequence(values):
    return lambda k: values[k] if k < len(values) else 0


def in_lean(instance, unit=1):
    rows = [sequence([Fraction(cost) / unit for cost in row]) for row in instance.costs]
    weight = sequence([Fraction(w) / unit for w in instance.weights])
    return Record(
        agents=instance.n, chores=instance.m, weight=weight, cost=lambda i: rows[min(i, instance.n - 1)]
    )


def in_python(record):
    rows = [[record.cost(i)(e) for e in range(record.chores)] for i in range(record.agents)]
    return tuple(map(record.weight, range(record.agents))), tuple(map(tuple, rows))


def timeline(grouped, rounds=None):
    """The run on the instance listed, so that each agent is a row."""
    instance = grouped.listed()
    run = trace(instance)
    takers = [s.row for s in run.run.stretches for _ in range(s.first, s.last + 1)]
    record = Record(
        played_on=in_lean(instance, sum(instance.weights)),
        taker=sequence(takers),
        rounds_played=instance.m if rounds is None else rounds,
        group_count=len(run.timeline),
        last_agent=sequence([group.last_row for group in run.timeline]),
    )
    return record, run, sum(instance.weights)


@pytest.fixture(scope="module")
def lean(definitions):
    return Evaluator(definitions, {"ℕ": lambda: range(7)})


@pytest.mark.parametrize("seed", range(4))
def test_the_share(lean, seed):
    instance = random_instance(3, 4, seed=seed, top_cost=9)
    assert [lean("wmms", in_lean(instance), i) for i in range(3)] == list(brute_force.shares(instance))


def test_runs_of_algorithm_1_on_canonical_instances(lean):
    for grouped in [each for each in all_canonical(2, 4) if each.m <= 4][-6:]:
        record, _, _ = timeline(grouped)
        assert lean("true_timeline", record)
    record = Record(**vars(record) | {"taker": lambda e: 9})
    assert not lean("true_timeline", record)
    assert not lean("canonical", in_lean(Instance([2, 1], [[2, 1], [1, 2]]), 3))


@pytest.mark.parametrize("name", ["two-delegates", "three-delegates", "first-agent-no-delegate"])
def test_windows_delegates_and_proxy_costs(lean, examples, name):
    record, run, unit = timeline(load(examples / f"{name}.json"))
    delegates, p = delegation(run.timeline), len(run.timeline)
    for g, group in enumerate(run.timeline):
        expected = group.cheap_after, group.too_costly, group.exit or record.rounds_played + 1
        assert (
            tuple(lean(part, record, g) for part in ("group_index", "window_start", "window_end")) == expected
        )
    assert sorted(g + 1 for g in lean("delegates", record, p)) == list(delegates.numbers)
    for i in range(1, len(delegates)):
        following = delegates[i + 1]
        expected = proxy_estimate(delegates, i, following.cheap_after, floor=following.weight)
        assert lean("proxy_estimate", record, p, i - 1, Fraction(following.weight, unit)) * unit == expected


def test_the_hard_instances(lean):
    for found, expected in [
        (lean("hard_instance", 2), LowerBound(2).instance().listed()),
        (lean("e_instance", 2, 2, 2), EBound(2, 2, 2).instance().listed()),
    ]:
        assert in_python(found) == (expected.weights, expected.costs)
    assert lean("e_bound", 3, 17, 600) == EBound(3, 17, 600).bound
    assert lean("n_agents_bound", 3) == n_agents_bound(3)


@pytest.mark.parametrize("alpha", [Fraction(3, 2), Fraction(2), Fraction(5, 2), Fraction(4)])
def test_two_agents(lean, alpha):
    assert lean("curve", alpha) == curve(alpha)
    expected = hard_instance(alpha)
    assert in_python(lean("hard_pair", *expected.weights)) == (expected.weights, expected.costs)


def test_the_quotas(lean):
    line = Line.of([9, 7, 6, 5, 5, 2, 1])
    teams, w = Teams(line), sequence(line.weights)
    for t in range(1, 9):
        assert [lean("picking_quota", w, 1, 8, i, t) for i in range(7)] == [
            line.quota(i, t) for i in range(7)
        ]
        assert [lean("team_quota", w, 3, k, t) for k in range(4)] == [teams.quota(k, t) for k in range(4)]
        assert [lean("pair_is_late", w, k - 2, t) for k in teams.pairs] == [
            teams.is_late(k, t) for k in teams.pairs
        ]


def test_steps_about_timelines_hold_on_a_run_and_fail_on_a_false_one(checked, examples):
    grouped = load(examples / "two-delegates.json")
    honest = [timeline(grouped, rounds)[0] for rounds in (grouped.m - 1, grouped.m)]
    lazy = timeline(grouped, grouped.m - 1)[0]
    lazy.played_on.cost = lambda i: lambda e: 1

    def holds(id, *records):
        given = {"ℕ": lambda: range(5), "Timeline": lambda: records, "true_timeline": lambda _: True}
        return Evaluator(checked, given).constant("WmmsSteps." + id.replace("/", "_").replace("-", "_"))

    ids = [id for id, place in places().items() if "Timeline" in place["binders"]]
    ids = [id + "/repaired" * (id in ("lemma-1/final-inequality", "claim-5/sum-range")) for id in ids]
    assert [id for id in ids if not holds(id, *honest)] == []
    assert not holds("claim-5/statement", lazy)
