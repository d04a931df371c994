"""The two things that a worker is asked to do: try a batch of cases, and make a witness of a find."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from itertools import islice
from random import Random
from typing import Any, Literal

from proofs.searching.campaigns.request import WORST_RATIO, Plan, Question, plan, smallest_part
from proofs.searching.choosing import engines
from proofs.searching.choosing.listed import Listed
from proofs.searching.choosing.shrinking import Shrinker
from proofs.searching.choosing.spaces import Space
from proofs.searching.choosing.target import Examined, Outcome
from proofs.searching.sought.conjectures import Conjecture, ConjectureError
from wmms_ref import GroupedInstance
from wmms_ref.files import instance_document, instance_from_document
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Number


@dataclass(frozen=True)
class Miss:
    margin: Number
    instance: AnyInstance


@dataclass(frozen=True)
class Find:
    """A case that ends the search: a counterexample, or one that broke a conjecture."""

    kind: Literal["counterexample", "raised", "hung"]
    instance: AnyInstance
    message: str = ""
    shrunk: bool = False


@dataclass(frozen=True)
class Tally:
    """What came of a batch, or of several."""

    cases: int = 0
    met: int = 0
    out_of_reach: int = 0
    closest: Miss | None = None
    find: Find | None = None
    exhausted: bool = False
    """Whether an exhaustive search ran out of instances."""

    def __add__(self, later: "Tally") -> "Tally":
        misses = [miss for miss in (self.closest, later.closest) if miss]
        return Tally(
            self.cases + later.cases,
            self.met + later.met,
            self.out_of_reach + later.out_of_reach,
            min(misses, key=lambda miss: miss.margin, default=None),
            self.find or later.find,
            self.exhausted or later.exhausted,
        )


@dataclass(frozen=True)
class Batch:
    question: Question
    number: int
    cases: int


@dataclass(frozen=True)
class Review:
    question: Question
    instance: AnyInstance
    shrink: bool


Job = Batch | Review
Watch = Callable[[AnyInstance | None, int, int], AbstractContextManager[object]]
"""It encloses each call of a user's code, given the instance (None for loading) and the counts so far."""


class Desk:
    """Does the jobs of one question. `stop()` asks it to hand in what it has."""

    def __init__(self, question: Question, stop: Callable[[], bool], watch: Watch | None = None) -> None:
        self.question, self._target, self._stop = question, question.aim(), stop
        self._watch: Watch = watch if watch and question.code else lambda *_: nullcontext()
        self._listings: dict[Space[Any], tuple[int, Iterator[AnyInstance]]] = {}
        if isinstance(self._target, Conjecture):
            with self._watch(None, 0, 0):
                self._target.function  # noqa: B018 - Loads it.

    def do(self, job: Job) -> Tally | Examined | Find:
        return self.run(job) if isinstance(job, Batch) else self.review(job)

    def run(self, batch: Batch) -> Tally:
        engine = self._engine(plan(self.question, self._target, batch.number), batch)
        tally, instance = Tally(), next(engine, None)
        while instance is not None:
            try:
                with self._watch(instance, tally.cases, tally.met):
                    outcome = self._target.judge(instance)
            except ConjectureError as error:
                return tally + Tally(find=Find("raised", instance, str(error)))
            tally += _tally(instance, outcome)
            if tally.find or tally.cases == batch.cases or self._stop():
                return tally
            try:
                instance = engine.send(outcome)
            except StopIteration:
                break
        return replace(tally, exhausted=True)

    def _engine(self, plan: Plan, batch: Batch) -> engines.Engine:
        question, space = self.question, plan.space
        rng = Random(f"{question.seed} {batch.number}")
        start = question.start and space.point(question.start)
        if plan.engine == "exhaustive":
            yield from engines.exhaustive(self._listing(space, plan.turn * plan.cases))
            return
        if plan.turn == 0 and start:
            yield space.instance(start)
        if plan.engine == "hypothesis":
            yield from engines.hypothesis(space, rng, plan.cases)
        if plan.engine == "small":
            yield from engines.exhaustive(smallest_part(space).everything())
        yield from engines.climb(space, rng, start)

    def _listing(self, space: Space[Any], first: int) -> Iterator[AnyInstance]:
        """The space's instances from the `first` on. A later batch carries on where this one stops."""
        position, rest = self._listings.pop(space, (first + 1, iter(())))
        if position > first:
            position, rest = 0, space.everything()
        for position, instance in enumerate(islice(rest, first - position, None), first + 1):  # noqa: B020
            self._listings[space] = position, rest
            yield instance

    def review(self, job: Review) -> Examined | Find:
        instance = self._shrunk(job.instance) if job.shrink else job.instance
        # As it will be read from a file, with nothing left of the search in it.
        instance = instance_from_document(instance_document(instance))
        try:
            with self._watch(instance, 0, 0):
                return self._target.examine(instance)
        except ConjectureError as error:
            return Find("raised", instance, str(error))

    def _shrunk(self, instance: AnyInstance) -> AnyInstance:
        def judged(candidate: AnyInstance) -> Outcome:
            try:
                with self._watch(candidate, 0, 0):
                    return self._target.judge(candidate)
            except ConjectureError:  # The counterexample in hand matters more.
                return Outcome(met=False)

        def no_easier(candidate: AnyInstance) -> Outcome:
            return Outcome(True, fails=judged(candidate).height(0) <= height)

        if self.question.target == WORST_RATIO:
            height = judged(instance).height(0)
            return Shrinker(Listed(self.question.size), instance, no_easier, self._stop).simplify()
        grouped = isinstance(instance, GroupedInstance)
        spaces = sorted(self._target.spaces, key=lambda space: space.grouped != grouped)
        shrinker = Shrinker(spaces[0], instance, judged, self._stop)
        return shrinker.shrink(Random(self.question.seed))


def _tally(instance: AnyInstance, outcome: Outcome) -> Tally:
    if outcome.fails:
        return Tally(1, 1, find=Find("counterexample", instance))
    miss = None if outcome.margin is None else Miss(outcome.margin, instance)
    return Tally(1, int(outcome.met), int(outcome.out_of_reach), miss)
