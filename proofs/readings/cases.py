"""The cases on which claims are tested. A case works out each construction once, for all who ask."""

from dataclasses import dataclass
from functools import cached_property

from proofs.engine.families import OutOfReachError
from wmms_ref import Instance, limits, shares
from wmms_ref.analysis import Delegation, prefixes
from wmms_ref.analysis.delegates import delegations
from wmms_ref.deadline import Deadline
from wmms_ref.greedy import PAPER_THRESHOLD
from wmms_ref.grouped import AnyInstance
from wmms_ref.instance import Owners
from wmms_ref.methods.optimal import optimal, worst_ratio
from wmms_ref.numbers import Number, Rational
from wmms_ref.reduction import Reduction, reduce_to_canonical
from wmms_ref.share import Share
from wmms_ref.trace import Trace, trace

SECONDS = 10
"""For each exact search on one case. Generated cases need a tiny part of it."""


def exact_shares(instance: Instance) -> tuple[Share, ...]:
    found = shares(instance, time_limit=SECONDS)
    if not all(share.exact for share in found):
        raise OutOfReachError(f"the exact shares were not found within {SECONDS} s")
    return found


def best_allocation(instance: Instance, share_list: tuple[Share, ...]) -> tuple[Owners, Number]:
    """An optimal allocation and its ratio."""
    owners, proved = optimal(instance, share_list, deadline=Deadline(SECONDS))
    if not proved:
        raise OutOfReachError(f"the best allocation was not found within {SECONDS} s")
    return owners, worst_ratio(instance, owners, [share.value for share in share_list])


@dataclass(frozen=True, eq=False)
class Case:
    """An instance, and the exit threshold with which Algorithm 1 runs on it."""

    instance: AnyInstance
    threshold: Rational = PAPER_THRESHOLD

    @cached_property
    def listed(self) -> Instance:
        """The instance written out, for the checks that need exact shares."""
        n, m = self.instance.n, self.instance.m
        limits.require_at_most(
            n, limits.AUDITED_AGENTS, "this check needs exact shares, and there are {} agents"
        )
        limits.require_at_most(
            m, limits.AUDITED_CHORES, "this check needs exact shares, and there are {} chores"
        )
        return self.instance.listed()

    @cached_property
    def shares(self) -> tuple[Share, ...]:
        return exact_shares(self.listed)

    @cached_property
    def share_values(self) -> list[Number]:
        return [share.value for share in self.shares]

    @cached_property
    def best_ratio(self) -> Number:
        return best_allocation(self.listed, self.shares)[1]

    @cached_property
    def reduction(self) -> Reduction:
        return reduce_to_canonical(self.listed, time_limit=SECONDS)

    @cached_property
    def reduced_shares(self) -> list[tuple[Share, ...]]:
        """The shares in I, I¹, …, I⁵, each sought afresh, and each with the heaviest agent first."""
        by_name = {share.agent: share for share in self.shares}
        source = tuple(by_name[name] for name in self.reduction.canonical.agents)
        return [source, *map(exact_shares, self.reduction.instances[1:])]

    @cached_property
    def trace(self) -> Trace:
        """Algorithm 1 on the canonical form of the instance."""
        return trace(self.instance, threshold=self.threshold, time_limit=SECONDS)

    @cached_property
    def prefixes(self) -> list[Delegation]:
        return prefixes(self.trace.timeline)

    @cached_property
    def delegations(self) -> list[Delegation]:
        return delegations(self.trace.timeline)
