"""Three ways to choose cases. Each is a generator that yields an instance and is sent what came of it."""

from collections import deque
from collections.abc import Generator, Iterator
from itertools import count
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from proofs.searching.choosing.spaces import Space
from proofs.searching.choosing.target import Outcome
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import divide

Point = TypeVar("Point")
Engine = Generator[AnyInstance, Outcome, None]

ENGINES = ("auto", "climb", "hypothesis", "exhaustive")

_STARTS = 10
_HEADWAY = 100
"""A climb makes headway when it gains a part in this many."""


def exhaustive(instances: Iterator[AnyInstance]) -> Engine:
    for instance in instances:  # noqa: UP028 - `yield from` would send the outcomes on.
        yield instance


def hypothesis(space: Space[Any], rng: Random, cases: int) -> Engine:
    """Instances from the space's strategy, for ever, drawn `cases` at a time."""
    from hypothesis import HealthCheck, Phase, configuration, given, seed, settings

    drawn: list[AnyInstance] = []
    options = settings(
        max_examples=cases,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        derandomize=False,
        suppress_health_check=list(HealthCheck),
    )
    while True:

        @seed(rng.getrandbits(64))
        @options
        @given(space.strategy())
        def keep(instance: AnyInstance) -> None:
            drawn.append(instance)

        # Hypothesis would leave its caches in the working directory.
        with TemporaryDirectory(ignore_cleanup_errors=True) as home:
            configuration.set_hypothesis_home_dir(home)
            try:
                keep()
            finally:
                configuration.set_hypothesis_home_dir(None)
        yield from exhaustive(iter(drawn))
        drawn.clear()


def climb(space: Space[Point], rng: Random, start: Point | None = None) -> Engine:
    """One climb after another, each from the best of a few draws or, every other time, from `start`."""
    for turn in count():
        from_start = start is not None and turn % 2 == 0
        points = [start] if start is not None and from_start else [space.draw(rng) for _ in range(_STARTS)]
        outcomes = []
        for point in points:
            outcomes.append((yield space.instance(point)))
        guide = rng.randrange(720)
        depth = max(outcome.depth for outcome in rng.choices(outcomes, k=3))
        best = min(range(len(points)), key=lambda index: outcomes[index].height(guide, depth))
        yield from descend(space, rng, points[best], outcomes[best], guide)


def descend(space: Space[Point], rng: Random, point: Point, outcome: Outcome, guide: int) -> Engine:
    """Late acceptance: take any step that is no worse than now, or than a few steps ago.

    It only compares margins, so their scale does not matter.
    """
    depth = outcome.depth
    height = record = outcome.height(guide, depth)
    length = rng.choice([1, 4, 8])
    earlier = deque([height] * length, length)
    idle = 0
    while idle < space.patience:
        candidate = space.neighbour(point, rng)
        new = (yield space.instance(candidate)).height(guide, depth)
        if new <= max(height, earlier[0]):
            point, height = candidate, new
        earlier.append(height)
        idle += 1
        clearly_lower = record[-1] - divide(max(record[-1], -record[-1]), _HEADWAY)
        if new < (*record[:-1], clearly_lower):
            record, idle = new, 0
