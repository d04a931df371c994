"""How near a run of Algorithm 1 comes to being stuck."""

from dataclasses import dataclass

from wmms_ref.numbers import Number, divide, total
from wmms_ref.run import Run


@dataclass(frozen=True)
class Room:
    """What the agents who are eligible for an item can still take when it comes."""

    item: int
    paid: Number
    capacities: list[Number]
    """Of each weight group among them."""

    @property
    def groups(self) -> int:
        return len(self.capacities)

    @property
    def part(self) -> Number:
        return 1 - divide(self.paid, total(self.capacities))

    @property
    def in_groups(self) -> Number:
        """The room in units of the least capacity.

        One heavy agent alone can be brought as near to 3/2 of her weight as one likes, and never to it. A
        climb on `part` ends there. This one has to load every group.
        """
        return divide(total(self.capacities) - self.paid, min(self.capacities))

    def __str__(self) -> str:
        return (
            f"before item {self.item}, the agents who may take it have paid {self.paid}, and they have all "
            f"left at {total(self.capacities)}"
        )


def rooms(run: Run) -> list[Room]:
    """Loads only grow, so it is enough to look just before somebody becomes eligible, and at the end."""
    rows = run.instance.groups
    too_costly = [row.runs.count_above(row.weight) for row in rows]

    def room(item: int) -> Room:
        eligible = {index for index, count in enumerate(too_costly) if count < item}
        capacities: dict[Number, Number] = {}
        for row in (rows[index] for index in eligible):
            capacities[row.weight] = capacities.get(row.weight, 0) + run.threshold * row.total_weight
        return Room(item, run.social_cost(item - 1, eligible), list(capacities.values()))

    return [room(item) for item in sorted({*filter(None, too_costly), run.instance.m})]
