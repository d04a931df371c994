"""What a search aims at: anything that can judge an instance."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Any, Protocol

from proofs.core.verdicts import Finding
from proofs.searching.choosing.spaces import Space
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Number


@dataclass(frozen=True)
class Outcome:
    """What one case shows."""

    met: bool
    """Whether it met the hypotheses."""
    fails: bool = False
    margin: Number | None = None
    """How far it is from failing, if that can be said. Smaller is closer."""
    guides: tuple[Number, ...] = ()
    """Ways to rank cases, of which each climb follows one downwards. By default, the margin."""
    depth: int = 0
    """How much rare structure it has: the number of delegates. A climb keeps what it starts with."""
    out_of_reach: bool = False
    """Whether the case was too hard to judge."""

    def failing_guide(self, rng: Random) -> int:
        """One of the guides by which this case ranks lowest."""
        return rng.choice(
            [index for index, rank in enumerate(self.guides) if rank == min(self.guides)] or [0]
        )

    def height(self, guide: int, depth: int = 0) -> tuple[bool, bool, bool, Number]:
        ranks = self.guides or (self.margin or 0,)
        return self.out_of_reach, not self.met, self.depth < depth, ranks[guide % len(ranks)]


@dataclass(frozen=True)
class Examined:
    """An instance that was judged afresh, by the plain code."""

    instance: AnyInstance
    finding: Finding
    """`refuted` if it is a counterexample. Its reason says what happens on the instance."""
    claims: Mapping[str, object] = field(default_factory=dict)
    """What a witness file says of it, for `wmms verify`."""


class Target(Protocol):
    @property
    def spaces(self) -> Sequence[Space[Any]]: ...

    def judge(self, instance: AnyInstance) -> Outcome: ...

    def examine(self, instance: AnyInstance) -> Examined: ...
