"""Spaces, engines and shrinking, in this process."""

from fractions import Fraction
from itertools import islice
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from proofs import Verdict
from proofs.catalogue import shipped
from proofs.engine.trials import Trial
from proofs.language.exact import evaluate
from proofs.language.formula import Var, eq, implies
from proofs.readings.cases import Case
from proofs.searching.campaigns.jobs import Batch, Desk, Tally
from proofs.searching.campaigns.request import Question
from proofs.searching.choosing.canonical import Canonical
from proofs.searching.choosing.listed import Grouped, Listed
from proofs.searching.choosing.shrinking import Shrinker
from proofs.searching.choosing.spaces import Size
from proofs.searching.choosing.target import Outcome
from proofs.searching.sought.claims import Claims, is_searchable
from proofs.searching.sought.margins import margin_of
from proofs.searching.sought.worst_ratio import Proportional
from tests import brute_force
from wmms_ref import Instance, load, sqrt
from wmms_ref.canonical import why_not_canonical
from wmms_ref.greedy import algorithm_1


def walk(space, steps=150):
    rng = Random(0)
    for step in range(steps):
        point = space.draw(rng) if step % 30 == 0 else space.neighbour(point, rng)  # noqa: F821
        yield from map(space.instance, [point, *islice(space.simpler(point), 2)])


@pytest.mark.parametrize("size", [Size(), Size(agents=4), Size(chores=9), Size(largest=20), Size(1, 1, 1)])
def test_canonical_moves_stay_canonical_and_within_limits(size):
    for instance in walk(Canonical(size)):
        assert why_not_canonical(instance, up_to_scale=True) is None
        assert instance.n <= (size.agents or instance.n) and instance.m <= (size.chores or instance.m)
        assert all(group.runs.total <= (size.largest or group.runs.total) for group in instance.groups)


@pytest.mark.parametrize("size", [Size(3, 5, 9), Size(1, 1, 1)])
@pytest.mark.parametrize("kind", [Listed, Grouped, lambda size: Listed(size, ordered=True)])
def test_other_moves_stay_within_limits(kind, size):
    space = kind(size)
    for instance in walk(space):
        listed = instance.listed()
        assert 1 <= listed.n <= size.agents and 1 <= listed.m <= size.chores
        assert max(map(max, [listed.weights, *listed.costs])) <= size.largest
        assert space.instance(space.point(instance)) == instance


def test_worst_ratio_keeps_its_size():
    for space in (Proportional(Size(3, 4, exactly=True)), Listed(Size(3, 4, exactly=True))):
        assert {(instance.n, instance.m) for instance in walk(space)} == {(3, 4)}


def test_exhaustive_batches_cover_every_instance_once():
    seen, size = [], Size(2, 2, 3)
    desk = Desk(Question("claim-9/statement", engine="exhaustive", size=size), lambda: False)
    desk._target.judge = lambda instance: seen.append(instance) or Outcome(True)
    tallies = {number: desk.run(Batch(desk.question, number, 1000)) for number in (2, 0, 1, 3)}
    assert len(set(seen)) == len(seen) == sum(3**n * 4 ** (n * m) for n in (1, 2) for m in (1, 2))
    assert [tallies[number].exhausted for number in range(4)] == [False, False, True, True]


x, y = Var("x"), Var("y")
FORMULAS = [
    x < y,
    x >= y,
    eq(x, y),
    ~eq(x, y),
    (x <= 1) & (y > 0),
    ~((x < 0) | (y <= x)),
    implies(x > 0, y > x),
]


@given(st.sampled_from(FORMULAS), st.integers(-3, 3), st.fractions(-3, 3))
def test_a_margin_has_the_sign_of_the_truth(formula, a, b):
    values = {"x": a, "y": b}
    margin = margin_of(formula)(values)
    assert 0 <= margin <= 1 if evaluate(formula, values) else -1 <= margin <= 0


@pytest.mark.parametrize("file", ["y-below-z.json", "three-delegates.json", "team.csv"])
def test_the_search_and_the_audit_judge_alike(examples, file):
    instance = load(examples / file)
    name = "general" if isinstance(instance, Instance) else "canonical"
    steps = [s for s in shipped().steps.values() if is_searchable(s) and s.reading.family.name == name]
    steps = [step for step in steps if step.id.startswith(("claim-7", "claim-8", "claim-9", "theorem-3"))]
    trial = Trial(steps[0].reading.family, steps)
    trial.run(Case(instance), small=False)
    for step, finding in trial.findings().items():
        outcome = Claims([step], 3, Size()).judge(instance)
        assert (outcome.fails, outcome.met) == (finding.verdict is Verdict.REFUTED, finding.coverage.met > 0)


def first_find(question, batches):
    desk, tally = Desk(question, lambda: False), Tally()
    for number in range(batches):
        if not tally.find:
            tally += desk.run(Batch(question, number, 1200))
    return tally


def test_the_climb_gets_algorithm_1_stuck_at_three_halves():
    find = first_find(Question("theorem-3", engine="climb", threshold=Fraction(3, 2)), 10).find
    assert algorithm_1(find.instance, threshold="3/2").stuck_at is not None
    assert algorithm_1(find.instance, threshold=2).stuck_at is None


def test_the_climb_nears_the_bound_for_two_agents():
    worst = first_find(Question("worst-ratio", engine="climb", size=Size(2, 3, exactly=True)), 1).closest
    bound = (1 + sqrt(3)) / 2
    assert bound * 99 / 100 < -worst.margin <= bound
    assert -worst.margin == brute_force.best_ratio(worst.instance)


def test_shrinking_reaches_the_least_witness():
    def judge(instance):
        return Outcome(True, fails=instance.n > 1 and max(map(max, instance.costs)) >= 17)

    start = Instance([9, 4, 7], [[3, 500, 8], [1, 2, 3], [40, 0, 6]])
    smallest = Shrinker(Listed(Size()), start, judge).shrink(Random(0))
    assert smallest.weights == (1, 1) and sorted(smallest.costs) == [(0,), (17,)]
