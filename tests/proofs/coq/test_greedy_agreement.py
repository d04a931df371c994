"""Algorithm 1 and its analysis, as Coq defines them, compute what the Python code does."""

import re
from fractions import Fraction
from itertools import pairwise
from random import Random

import pytest

from wmms_ref import Instance, generate, load
from wmms_ref.analysis import Timeline, delegation, proxy_cost, proxy_estimate
from wmms_ref.greedy import algorithm_1

pytestmark = pytest.mark.coq


def evaluate(coq_run, topic, terms):
    """Has Coq compute each term, and returns the text of each value."""
    lines = [f"From Wmms Require Import Executable.{topic}.", "Set Printing Depth 100000."]
    lines += ["Open Scope nat_scope.", *(f"Eval vm_compute in {term}." for term in terms)]
    return re.findall(r"=\s+([^:]*):", coq_run("\n".join(lines)))


def numbers(text):
    return tuple(map(int, re.findall(r"-?\d+", text)))


def coq_list(values):
    return f"[{'; '.join(map(str, values))}]"


def coq_instance(instance):
    return f"(Build_int_instance {coq_list(instance.weights)} {coq_list(map(coq_list, instance.costs))})%Z"


def shuffled(instance, rng):
    order = rng.sample(range(instance.n), instance.n)
    return Instance([instance.weights[i] for i in order], [instance.costs[i] for i in order])


def tied_instances(count, seed):
    """Few distinct numbers, in no order, so that every tie-break decides something."""
    rng = Random(seed)
    for _ in range(count):
        n, m, top = rng.randint(1, 6), rng.randint(0, 14), rng.choice([1, 3, 6])
        factor = rng.choice([1, 1, 3])
        weights = [factor * rng.randint(1, 4) for _ in range(n)]
        yield Instance(weights, [[rng.randint(0, top) for _ in range(m)] for _ in range(n)])


def canonical_instances():
    grouped = [generate.random_canonical(1 + seed % 4, seed=seed) for seed in range(100)]
    grouped += generate.all_canonical(3, 5)
    return [instance.listed() for instance in grouped if instance.n * instance.m <= 300]


def compare_greedy(coq_run, instances, unit=1):
    """Returns how many runs were stuck at thresholds 1, 2 and 3. Python gets the numbers times `unit`."""
    terms = [f"map (int_greedy {coq_instance(each)}) [1; 2; 3]%Z" for each in instances]
    stuck = dict.fromkeys((1, 2, 3), 0)
    for instance, answer in zip(instances, evaluate(coq_run, "Greedy", terms), strict=True):
        scaled = Instance(
            [w * unit for w in instance.weights], [[v * unit for v in row] for row in instance.costs]
        )
        outcomes = re.findall(r"(Placed|Stuck)([^PS]*)", answer)
        for threshold, (end, owners) in zip(stuck, outcomes, strict=True):
            run = algorithm_1(scaled, threshold=threshold)
            assert (end, numbers(owners)) == ("Stuck" if run.stuck_at else "Placed", run.owners()), instance
            stuck[threshold] += end == "Stuck"
    return list(stuck.values())


def test_greedy_agrees_on_canonical_instances(coq_run, examples):
    rng = Random(0)
    instances = [load(examples / f"{name}.json").listed() for name in ("stuck-at-1", "three-delegates")]
    instances += [shuffled(instance, rng) for instance in canonical_instances()]
    assert len(instances) > 80
    assert [count > 0 for count in compare_greedy(coq_run, instances)] == [True, False, False]


def test_greedy_agrees_on_ties_fractions_and_stuck_runs(coq_run):
    stuck = compare_greedy(coq_run, list(tied_instances(150, seed=1)), unit=Fraction(1, 42))
    assert all(10 < count < 140 for count in stuck)


def comparisons(delegates):
    """Coq terms about the timeline `J owners lasts`, each with the numbers that Python finds."""
    timeline, p = delegates.timeline, delegates.p
    items = timeline.run.instance.m + 3
    yield f"int_delegates J owners lasts {p}", [number - 1 for number in delegates.numbers]
    for g, group in enumerate(timeline):
        yield f"int_window_start J lasts {g}", [group.too_costly]
        yield f"int_exit_round J owners {group.last_row}", [min(group.exit or delegates.h, delegates.h)]
        yield f"int_cheap_after J {group.weight}", [group.cheap_after]
        stars = proxy_cost(timeline, group.number)
        yield f"map (int_proxy_cost J {group.weight}) (seq 0 {items})", map(stars.at, range(1, items + 1))
    for i, (group, following) in enumerate(pairwise(delegates), start=1):
        yield (
            f"int_late_cost J owners lasts {group.number - 1} {following.number - 1}",
            [delegates.late_cost(i)],
        )
        for floor in (0, following.weight):
            estimate = proxy_estimate(delegates, i, following.cheap_after, floor=floor)
            yield f"int_proxy_estimate J owners lasts {p} {i - 1} {floor}", [estimate]


def test_delegates_agree_on_whole_runs_and_on_prefixes(coq_run, examples):
    names = ["two-delegates", "three-delegates", "first-agent-no-delegate"]
    instances = [load(examples / f"{name}.json").listed() for name in names]
    instances += [generate.with_delegates(2, seed=seed).listed() for seed in range(3)]
    instances += canonical_instances()[:20]
    terms, expected, chosen = [], [], set()
    for instance in instances:
        timeline = Timeline(algorithm_1(instance))
        for before in (None, 1 + instance.m // 2):
            delegates = delegation(timeline, before=before)
            parts, values = zip(*comparisons(delegates), strict=True)
            terms.append(
                f"let J := {coq_instance(instance)} in "
                f"let owners := {coq_list(timeline.run.owners()[: delegates.h - 1])} in "
                f"let lasts := {coq_list(group.last_row for group in timeline)} in ({', '.join(parts)})"
            )
            expected.append(tuple(number for value in values for number in value))
            chosen.add(delegates.numbers)
    assert list(map(numbers, evaluate(coq_run, "Delegates", terms))) == expected
    assert any(len(groups) == 3 for groups in chosen)
    assert any(groups[0] > 1 for groups in chosen)
