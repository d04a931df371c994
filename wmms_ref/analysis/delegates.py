"""The delegating agents, of a whole run (Section 4.1) or of the prefix before an item (Section 4.2)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from wmms_ref.analysis.timeline import Timeline, WeightGroup
from wmms_ref.numbers import Number, total


@dataclass(frozen=True)
class Delegation:
    """The delegates among groups 1 to `p`, as things stand just before item `h`.

    `delegation[i]` is the group of a_{r_i}.
    """

    timeline: Timeline
    h: int
    p: int
    numbers: tuple[int, ...]
    """r_1, …, r_t."""

    def __len__(self) -> int:
        return len(self.numbers)

    def __iter__(self) -> Iterator[WeightGroup]:
        return (self.timeline[number] for number in self.numbers)

    def __getitem__(self, i: int) -> WeightGroup:
        if i < 1:
            raise IndexError("delegates count from 1")
        return self.timeline[self.numbers[i - 1]]

    def span(self, i: int) -> tuple[int, int]:
        """The items that the i-th delegate accounts for: [d_{r_i} + 1, d_{r_{i+1}}], or up to h − 1."""
        return self[i].too_costly + 1, self[i + 1].too_costly if i < len(self) else self.h - 1

    def estimate(self) -> Number:
        """The first bound on the social cost: each span at its delegate's costs."""
        return total(group.costs.between(*self.span(i)) for i, group in enumerate(self, start=1))

    def late_cost(self, i: int) -> Number:
        """Y_i: what groups r_i to r_{i+1} − 1 still have to pay once the next delegate can take items."""
        first, last = self[i].number, self[i + 1].number - 1
        capacity = self.timeline.run.threshold * self.timeline.weight_of(first, last)
        return capacity - self.timeline.paid(self[i + 1].too_costly, first, last)

    def late_costs(self, count: int) -> Number:
        """Y_1 + … + Y_count."""
        return total(self._late_costs[:count])

    @cached_property
    def _late_costs(self) -> list[Number]:
        return [self.late_cost(i) for i in range(1, len(self))]


def delegation(timeline: Timeline, *, before: int | None = None) -> Delegation:
    """The delegates of the whole run, or of the prefix `before` an item.

    On a prefix, only the groups with L_p ≤ h − 1 take part, and an exit that lies ahead counts as never.
    """
    if before is None:
        h, p = timeline.run.instance.m + 1, len(timeline)
    else:
        h, p = before, max(group.number for group in timeline if group.cheap_after <= before - 1)
    return Delegation(timeline, h, p, _select(timeline.between(1, p), never=h))


def _select(groups: Sequence[WeightGroup], never: int) -> tuple[int, ...]:
    def leaves(group: WeightGroup) -> int:
        return min(group.exit or never, never)

    chosen = [groups[0]]
    for group in groups[1:]:
        if leaves(group) > max(map(leaves, chosen)):
            chosen = [earlier for earlier in chosen if earlier.too_costly < group.too_costly] + [group]
    return tuple(group.number for group in chosen)


def delegations(timeline: Timeline) -> list[Delegation]:
    """The delegates of the whole run, and then each other set, on the longest prefix that has it."""
    last = timeline.run.stuck_at or timeline.run.instance.m
    # The delegates change only when a group joins groups 1 to p, or leaves.
    ends = {last, *(end for group in timeline for end in (group.cheap_after, group.exit or last))}
    found = [delegation(timeline, before=h) for h in sorted(ends) if 1 <= h <= last]
    whole = delegation(timeline)
    return [whole, *{other.numbers: other for other in found if other.numbers != whole.numbers}.values()]


def prefixes(timeline: Timeline) -> list[Delegation]:
    """The prefix before item h, for every h at which something changes, up to where the run stopped.

    Between two neighbours the delegates stay the same and every cost in Section 4.2 is linear in h. So an
    inequality between such costs that holds on these prefixes holds on all of them.
    """
    run = timeline.run
    changes = {0, run.instance.m - 1, *(stretch.last for stretch in run.stretches)}
    for group in timeline:
        changes |= {group.cheap_after, *group.costs.ends}
        proxy_end = group.cheap_after
        for lighter in timeline.between(group.number, len(timeline)):
            proxy_end += lighter.size
            changes.add(proxy_end)
    last = run.stuck_at or run.instance.m
    items = sorted({h for change in changes for h in (change, change + 1) if 1 <= h <= last})
    return [delegation(timeline, before=h) for h in items]
