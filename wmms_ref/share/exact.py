"""WMMS_i = w_i · min over partitions of max_j v_i(B_j)/w_j (Section 2), for the agents of an instance."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from wmms_ref.arguments import checked
from wmms_ref.deadline import Deadline
from wmms_ref.errors import InputError, WmmsError
from wmms_ref.grouped import AnyInstance
from wmms_ref.instance import Owners
from wmms_ref.numbers import Number, plain, shown
from wmms_ref.share.integers import cleared
from wmms_ref.share.row import RowSearch

_SHORTEST_TURN = 0.05
"""Seconds. In less, a search on a long row barely gets going."""


@dataclass(frozen=True)
class Share:
    """An agent's share lies between `lower` and `upper`, and `partition` attains `upper`."""

    agent: str
    lower: Number
    upper: Number
    partition: Owners
    prices: tuple[int, ...] | None = field(default=None, repr=False, compare=False)
    """If known, a price for each chore at which they are worth more than any bundles below `lower`."""

    @property
    def exact(self) -> bool:
        return self.lower == self.upper

    @property
    def value(self) -> Number:
        """The share itself. Raises `WmmsError` if only bounds are known."""
        if not self.exact:
            raise WmmsError(
                f"the share of {self.agent!r} is only known to lie in [{self.lower}, {self.upper}]"
            )
        return self.upper


@checked
def shares(
    instance: AnyInstance, *, agent: str | None = None, time_limit: float | None = None
) -> tuple[Share, ...]:
    """Every agent's share, or only that of the agent named.

    Without a time limit each share is exact, however long that takes: the problem is NP-hard. With one, in
    seconds, a share that was not settled has `lower < upper`.

    >>> from wmms_ref import Instance
    >>> [str(share.value) for share in shares(Instance([3, 1], [[3, 1], [2, 2]]))]
    ['3', '4/3']
    """
    deadline = Deadline(time_limit)
    listed = instance.listed()
    if agent is not None and agent not in listed.agents:
        raise InputError(f"there is no agent named {shown(agent)}")
    asked = range(listed.n) if agent is None else [listed.agents.index(agent)]
    weights, _ = cleared(listed.weights)
    # m chores need only the m heaviest bundles.
    holders = sorted(range(listed.n), key=weights.__getitem__)[-max(listed.m, 1) :]
    rising = [weights[j] for j in holders]

    # Agents with one row of costs have one best partition, whatever their weights.
    distinct: dict[tuple[Number, ...], int] = {}
    row_of = [distinct.setdefault(listed.costs[i], len(distinct)) for i in asked]
    searches = [RowSearch(holders, rising, row) for row in distinct]
    if time_limit is None:
        _run_to_the_end(searches, deadline)
    else:
        _share_out_time(searches, deadline)

    found = [search.answer() for search in searches]
    result = []
    for i, row in zip(asked, row_of, strict=True):
        lower, upper, partition, prices = found[row]
        most = plain(upper * weights[i])
        least = most if lower is upper else plain(lower * weights[i])
        result.append(Share(listed.agents[i], least, most, partition, prices))
    return tuple(result)


def _run_to_the_end(searches: Sequence[RowSearch], deadline: Deadline) -> None:
    # All start before any goes deep, so that Ctrl-C finds a fair answer for each.
    for search in searches:
        search.start(deadline)
    for search in searches:
        search.narrow(deadline)


def _share_out_time(searches: Sequence[RowSearch], deadline: Deadline) -> None:
    """Keep an answer ready for every row, so that no work is left when time is up."""
    for search in searches:
        search.answer()
    for search in searches:
        search.start(deadline)
        search.answer()
    while not deadline.expired() and (unsolved := [search for search in searches if not search.solved]):
        for done, search in enumerate(unsolved):
            left = deadline.remaining()
            search.narrow(Deadline(min(left, max(left / (len(unsolved) - done), _SHORTEST_TURN))))
            search.answer()
