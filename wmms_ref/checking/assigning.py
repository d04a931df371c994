"""Whether the chores can be given out with no agent past her room. A chore is its cost to each agent."""

from .claims import Clock
from .packing import Row


def offers_within(
    chores: list[Row], rooms: list[int], prices: list[int]
) -> list[list[tuple[int, int]]] | None:
    """For each chore, (price, agent) of those with room, cheapest first; `None` if they cannot all fit."""
    offers = [sorted((prices[i] * c, i) for i, c in enumerate(costs) if c <= rooms[i]) for costs in chores]
    budget = sum(price * room for price, room in zip(prices, rooms, strict=True))
    return offers if min(rooms) >= 0 and all(offers) and sum(o[0][0] for o in offers) <= budget else None


def good_prices(chores: list[Row], rooms: list[int], tick: Clock) -> list[int]:
    """Any prices are sound. Raising those of agents who would get too much makes the search short."""
    prices = [2**20 * (max(rooms) + 1) // (room + 1) for room in rooms]
    for step in range(8, 108):
        tick()
        loads = [0] * len(rooms)
        for costs in chores:
            i = min(range(len(rooms)), key=lambda i: (costs[i] > rooms[i], prices[i] * costs[i]))
            loads[i] += costs[i]
        prices = [
            y + 2 * y // step * (load > room) for y, load, room in zip(prices, loads, rooms, strict=True)
        ]
    return prices


def assign(chores: list[Row], rooms: list[int], prices: list[int], tick: Clock) -> bool:
    """Whether each chore can go to an agent with none past her room. The most pressing chore goes first."""
    tick()
    if not (offers := offers_within(chores, rooms, prices)):
        return offers is not None
    j = max(range(len(chores)), key=lambda j: (len(offers[j]) == 1, offers[j][:2][-1][0]))
    rest = chores[:j] + chores[j + 1 :]
    return any(
        assign(rest, [*rooms[:i], rooms[i] - chores[j][i], *rooms[i + 1 :]], prices, tick)
        for _, i in offers[j]
    )
