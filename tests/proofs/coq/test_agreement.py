"""The definitions that the Coq theorems speak of compute the same allocations as the Python code."""

import re
import shutil
import subprocess
from fractions import Fraction
from importlib.resources import files
from random import Random

import pytest

from wmms_ref import Instance, generate, load
from wmms_ref.greedy import algorithm_1
from wmms_ref.methods.picking import picking, positions

pytestmark = pytest.mark.coq


@pytest.fixture(scope="module")
def evaluate(tmp_path_factory):
    """Has Coq compute each term, and returns its constructor and the numbers under it."""
    folder = tmp_path_factory.mktemp("coq")
    shutil.copy(files("proofs.coq") / "theories" / "Definitions.v", folder)

    def coqc(name):
        done = subprocess.run(
            ["coqc", "-Q", ".", "Wmms", name], cwd=folder, capture_output=True, text=True, timeout=300
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def run(terms):
        lines = ["From Wmms Require Import Definitions.", "Set Printing Depth 100000."]
        lines += [f"Eval vm_compute in {term}." for term in terms]
        (folder / "Cases.v").write_text("\n".join(lines), encoding="utf-8")
        answers = re.findall(r"=\s+(\w+)([^:]*):", coqc("Cases.v"))
        assert len(answers) == len(terms)
        return [(constructor, tuple(map(int, re.findall(r"\d+", rest)))) for constructor, rest in answers]

    coqc("Definitions.v")
    return run


def coq_list(values):
    return f"[{'; '.join(map(str, values))}]"


def coq_instance(instance):
    return f"{coq_list(instance.weights)} {coq_list(map(coq_list, instance.costs))}"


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
    grouped += [generate.with_delegates(t, seed=seed) for t in (2, 3) for seed in range(6)]
    grouped += generate.all_canonical(3, 5)
    return [instance.listed() for instance in grouped if instance.n * instance.m <= 1200]


def compare_greedy(evaluate, instances, threshold):
    """Returns how many of the runs were stuck."""
    answers = evaluate([f"greedy {threshold} {coq_instance(instance)}" for instance in instances])
    for instance, answer in zip(instances, answers, strict=True):
        run = algorithm_1(instance, threshold=threshold)
        assert answer == ("Stuck" if run.stuck_at else "Placed", run.owners()), instance
    return sum(constructor == "Stuck" for constructor, _ in answers)


@pytest.mark.parametrize("threshold", [1, 2, 3])
def test_greedy_agrees_on_canonical_instances(evaluate, examples, threshold):
    rng = Random(threshold)
    instances = [load(examples / "stuck-at-1.json").listed()]
    instances += [shuffled(instance, rng) for instance in canonical_instances()]
    assert len(instances) > 100
    assert (compare_greedy(evaluate, instances, threshold) > 0) == (threshold == 1)


@pytest.mark.parametrize("threshold", [1, 2, 3])
def test_greedy_agrees_on_ties_and_on_stuck_runs(evaluate, threshold):
    instances = list(tied_instances(150, seed=threshold))
    assert 10 < compare_greedy(evaluate, instances, threshold) < 140


def test_picking_agrees(evaluate):
    instances = [*tied_instances(200, seed=0)]
    instances += [generate.random_instance(1 + seed % 9, seed % 23, seed=seed) for seed in range(60)]
    answers = evaluate([f"picking {coq_instance(instance)}" for instance in instances])
    for instance, answer in zip(instances, answers, strict=True):
        assert answer == ("Some", picking(instance)), instance


def test_positions_agree_on_uneven_weights(evaluate):
    """The quotas bind when weights differ widely. With equal costs, chore e goes to position m − e."""
    rng, m = Random(0), 16
    cases = [[rng.randint(1, 2 ** rng.randint(0, 12)) for _ in range(rng.randint(2, 8))] for _ in range(50)]
    cases += [[10**20 + 1, 10**20, 3], [2**k for k in range(10)], [8] + [1] * 8]
    answers = evaluate([f"picking {coq_instance(Instance(w, [[1] * m] * len(w)))}" for w in cases])
    for weights, answer in zip(cases, answers, strict=True):
        assert answer == ("Some", positions(weights, m)[::-1]), weights


def test_integers_cover_rational_instances(evaluate):
    """Python on the fractions agrees with Coq on the same instance times a common denominator."""
    whole = list(tied_instances(40, seed=4))
    answers = evaluate([f"{name} {coq_instance(each)}" for each in whole for name in ("greedy 3", "picking")])
    for instance, (_, greedy), (_, picked) in zip(whole, answers[::2], answers[1::2], strict=True):
        rational = Instance(
            [weight / 42 for weight in instance.weights],
            [[Fraction(cost, 42) for cost in row] for row in instance.costs],
        )
        assert (algorithm_1(rational).owners(), picking(rational)) == (greedy, picked), instance
