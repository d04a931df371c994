"""What an engine needs to know about a kind of instance."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import TYPE_CHECKING, ClassVar, Generic, TypeVar

from wmms_ref.grouped import AnyInstance

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

Point = TypeVar("Point")
T = TypeVar("T")


@dataclass(frozen=True)
class Size:
    """Upper limits. Each one that is `None` is left to the space."""

    agents: int | None = None
    chores: int | None = None
    largest: int | None = None
    """The largest weight or cost; for canonical instances, the total weight."""
    exactly: bool = False
    """Whether a listed instance must have just that many agents and chores."""


@dataclass(frozen=True)
class Space(ABC, Generic[Point]):
    """A climb moves among points, each of which stands for an instance."""

    size: Size
    members: ClassVar[str] = "rational instances with at least one chore, of the family asked for"
    grouped: ClassVar[bool] = False
    climb_cases: ClassVar[int] = 500
    """The length of a batch of climbs."""
    patience: ClassVar[int] = 150
    """After this many cases without headway, a climb starts anew and a shrinking ends."""

    @abstractmethod
    def draw(self, rng: Random) -> Point: ...

    @abstractmethod
    def neighbour(self, point: Point, rng: Random) -> Point: ...

    @abstractmethod
    def instance(self, point: Point) -> AnyInstance: ...

    @abstractmethod
    def point(self, instance: AnyInstance) -> Point | None:
        """The point for an instance, if the space has one."""

    @abstractmethod
    def simpler(self, point: Point) -> Iterator[Point]:
        """What to try in place of a counterexample, boldest first."""

    @abstractmethod
    def everything(self) -> Iterator[AnyInstance]:
        """All the instances that `extent` describes, small ones first."""

    @property
    @abstractmethod
    def extent(self) -> str: ...

    @abstractmethod
    def strategy(self) -> "SearchStrategy[AnyInstance]": ...


def nudged(number: int, rng: Random, scale: int = 0) -> int:
    """A nearby whole number, not negative. Steps of every size up to `scale` are about as likely."""
    step = rng.randint(1, 1 << rng.randrange(max(number, scale, 2).bit_length()))
    return max(0, number + rng.choice([-step, step]))


def below(number: int, least: int = 0) -> Iterator[int]:
    """Smaller numbers, from `least` up to `number - 1` in halving steps."""
    gap = number - least
    while gap > 0:
        yield number - gap
        gap //= 2


def with_entry(entries: list[T], index: int, entry: T) -> list[T]:
    return [*entries[:index], entry, *entries[index + 1 :]]
