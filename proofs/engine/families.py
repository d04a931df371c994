"""Where the cases for a step about instances come from."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from random import Random
from typing import Protocol

from wmms_ref.errors import WmmsError
from wmms_ref.grouped import AnyInstance


class OutOfReachError(WmmsError):
    """An exact value that a check needs could not be found in time, so the case does not count."""


class AnyCase(Protocol):
    """An instance, with whatever a catalogue's readings want worked out once for all of them."""

    @property
    def instance(self) -> AnyInstance: ...


@dataclass(frozen=True)
class Family:
    """A kind of instance: all the small ones, some known hard ones, and a way to draw more."""

    name: str
    size: str
    """What `small` covers, to follow the word "on"."""
    small: Callable[[], Iterable[AnyInstance]]
    draw: Callable[[Random], AnyInstance] | None = None
    """None for a family that is fixed. A user's instance cannot stand in for such a family."""
    stored: Callable[[], Iterable[AnyInstance]] = tuple
    brief: str | None = None
    """`size` in a few words, for a table."""


@dataclass(frozen=True)
class Sampling:
    """Which cases an audit tries."""

    case_of: Callable[[AnyInstance], AnyCase]
    drawn: int
    seed: int
    instance: AnyInstance | None = None
    """It takes the place of every family that is not fixed."""

    def cases(self, family: Family) -> Iterator[tuple[AnyCase, bool]]:
        """Each case, with whether it is one of the small ones. Those come first."""
        if self.instance is not None and family.draw:
            yield self.case_of(self.instance), False
            return
        yield from ((self.case_of(instance), True) for instance in family.small())
        for instance in sorted(family.stored(), key=lambda stored: (stored.m, stored.n)):
            yield self.case_of(instance), False
        if family.draw:
            rng = Random(f"{family.name} {self.seed}")
            yield from ((self.case_of(family.draw(rng)), False) for _ in range(self.drawn))
