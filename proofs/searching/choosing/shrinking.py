"""Making a witness small: fewest chores first, then fewest agents, then the smallest numbers."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace
from random import Random
from typing import Generic, TypeVar

from proofs.searching.choosing.engines import descend
from proofs.searching.choosing.spaces import Space
from proofs.searching.choosing.target import Outcome
from wmms_ref.grouped import AnyInstance, as_grouped
from wmms_ref.numbers import Number, total

Point = TypeVar("Point")

EFFORT = 12
"""The most cases for wandering and squeezing, in units of the space's patience."""
_FRUITLESS_ROUNDS = 3


def bulk(instance: AnyInstance) -> tuple[int, int, int, Number]:
    groups = as_grouped(instance).groups
    return instance.m, instance.n, len(groups), total(group.weight + group.runs.total for group in groups)


class Shrinker(Generic[Point]):
    """`smallest` is at all times an instance that `judge` failed, or the one it began with."""

    def __init__(
        self,
        space: Space[Point],
        instance: AnyInstance,
        judge: Callable[[AnyInstance], Outcome],
        stop: Callable[[], bool] = lambda: False,
    ) -> None:
        self._space, self._judge, self._stop = space, judge, stop
        self.smallest, self._point = instance, space.point(instance)
        self._cases_left = 0

    def shrink(self, rng: Random, effort: int = EFFORT) -> AnyInstance:
        self.simplify()
        self._cases_left, fruitless = effort * self._space.patience, 0
        while self._point is not None and self.smallest.m > 1 and self._may_go_on():
            before = self.smallest
            self._squeeze(self._point, rng)
            if self.smallest is before:
                self._wander(self._point, rng)
            fruitless = fruitless + 1 if self.smallest is before else 0
            if fruitless == _FRUITLESS_ROUNDS:
                break
        return self.simplify()

    def simplify(self) -> AnyInstance:
        """Take simpler points for as long as one of them will do."""
        while self._point is not None and any(map(self._improves, self._space.simpler(self._point))):
            pass
        return self.smallest

    def _improves(self, point: Point) -> bool:
        if self._stop():
            return False
        instance = self._space.instance(point)
        return bulk(instance) < bulk(self.smallest) and self._tried(instance).fails

    def _may_go_on(self) -> bool:
        return self._cases_left > 0 and not self._stop()

    def _tried(self, instance: AnyInstance) -> Outcome:
        self._cases_left -= 1
        outcome = self._judge(instance)
        if outcome.fails and bulk(instance) < bulk(self.smallest):
            self.smallest, self._point = instance, self._space.point(instance)
        return outcome

    def _squeeze(self, point: Point, rng: Random) -> None:
        """Cut the witness down until it is one no more, and climb back to a failure with fewer chores."""
        before, failing = self.smallest, self._tried(self.smallest)
        if failing.margin is None:
            return
        most = rng.choice([before.m - 1, 9 * before.m // 10, 3 * before.m // 4])
        space = replace(self._space, size=replace(self._space.size, chores=most))
        cuts = [cut for cut in self._space.simpler(point) if space.instance(cut).m <= most]
        tried = [(cut, self._tried(space.instance(cut))) for cut in rng.sample(cuts, min(len(cuts), 12))]
        if not tried or self.smallest is not before:
            return
        guide = failing.failing_guide(rng)
        engine = descend(
            space, rng, *min(tried, key=lambda pair: pair[1].height(guide, failing.depth)), guide
        )
        instance = next(engine)
        while self.smallest is before and self._may_go_on():
            try:
                instance = engine.send(self._tried(instance))
            except StopIteration:
                return

    def _wander(self, point: Point, rng: Random) -> None:
        """Move among witnesses of about the same size, in case one of them has a smaller neighbour."""
        size = self.smallest.m, self.smallest.n
        earlier = deque([size] * 20, 20)
        for _ in range(self._space.patience):
            if not self._may_go_on():
                return
            candidate = self._space.neighbour(point, rng)
            instance = self._space.instance(candidate)
            if (instance.m, instance.n) <= max(size, earlier[0]) and self._tried(instance).fails:
                point, size = candidate, (instance.m, instance.n)
            earlier.append(size)
