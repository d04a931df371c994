"""The pairs method, which is 27/8-WMMS on every instance. It is this project's, not the paper's.

Positions are dealt to teams, each pair divides its own by real costs, and the holders pick as in `picking`.
This is the plain version, with every part of the proof exposed. `pairs_tuned` is the quick one.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, count
from math import floor

from wmms_ref.instance import Instance, Owners
from wmms_ref.methods.picking import Line, covered, deal, picked
from wmms_ref.numbers import Number, divide, total

GUARANTEE = Fraction(27, 8)


@dataclass(frozen=True)
class Teams:
    """Teams 0 and 1 are the agents of rank 0 and 1. Team k in `pairs` has the ranks 2k − 2 and 2k − 1.

    The guarantee needs no other team. But a pair goes at its lighter member's pace, and an odd last agent has
    no pair. To be fair, what such an agent has to spare is a team too, and may hold three times its part.
    Positions `t` and blocks `j` count from 1.

    >>> teams = Teams(Line.of([4, 4, 4, 3, 2, 2]))
    >>> teams.members, teams.interval(2), teams.interval(3), teams.quota(2, 4)
    (((0,), (1,), (2, 3), (4, 5), (2,)), (12, 18), (18, 22), Fraction(2, 1))
    """

    line: Line

    @property
    def pairs(self) -> range:
        return range(2, self.line.n // 2 + 1)

    @cached_property
    def spare(self) -> dict[int, Number]:
        """By rank, what an agent weighs beyond her partner."""
        w = (*self.line.weights, 0)
        return {i: w[i] - w[i + 1] for i in range(2, self.line.n, 2) if w[i] > w[i + 1]}

    @cached_property
    def members(self) -> tuple[tuple[int, ...], ...]:
        """The ranks in each team."""
        heaviest = ((i,) for i in range(min(self.line.n, 2)))
        return (*heaviest, *((2 * k - 2, 2 * k - 1) for k in self.pairs), *((i,) for i in self.spare))

    def u(self, k: int) -> Number:
        """The weight of the team's lightest member, or the weight to spare."""
        last = self.members[k][-1]
        return self.line.weights[last] if k < 2 or k in self.pairs else self.spare[last]

    @cached_property
    def weights(self) -> tuple[Number, ...]:
        """What a team counts for in a fair deal. They sum to the agents' weights."""
        return tuple(len(team) * self.u(k) for k, team in enumerate(self.members))

    @cached_property
    def ends(self) -> tuple[Number, ...]:
        """The prefix sums of w_1, w_2, w_3, u_1, u_1, u_2, u_2, …, which is termwise at least w."""
        twice = (self.u(k) for k in self.pairs for _ in range(2))
        return tuple(accumulate((*self.line.weights[:3], *twice), initial=0))

    def W(self, t: int) -> Number:
        return self.ends[min(t, len(self.ends) - 1)]

    def interval(self, k: int) -> tuple[Number, Number]:
        """A pair's I = (s, s + 2u]."""
        return self.W(2 * k - 1), self.W(2 * k + 1)

    def b(self, j: int) -> Number:
        return self.W(3) * Fraction(3, 2) ** j

    def h(self, t: int) -> int:
        """The least h ≥ 1 with W_t ≤ b_h."""
        return next(h for h in count(1) if self.W(t) <= self.b(h))

    def c(self, j: int, t: int) -> int:
        """c_j(t): how many of W_1, …, W_t are at most b_j."""
        b_j = self.b(j)
        return sum(self.W(e) <= b_j for e in range(1, t + 1))

    def parts(self, k: int) -> dict[int, Number]:
        """For each block B_j = (b_{j−1}, b_j] that a pair's interval meets, |I ∩ B_j| / (2|B_j|)."""
        blocks = range(1, self.h(2 * k + 1) + 1)
        shared = {j: covered((self.b(j - 1), self.b(j)), self.interval(k)) for j in blocks}
        return {j: divide(part, 2) for j, part in shared.items() if part}

    def quota(self, k: int, t: int) -> Number:
        """M(t)."""
        if k < 2:
            return divide(self.u(k), self.W(2)) * (1 + Fraction(self.c(1, t) + self.c(2, t), 2))
        if k not in self.pairs:
            return divide(3 * self.u(k) * t, self.line.heaviest(self.line.n))
        return total(part * self.c(j + 2, t) for j, part in self.parts(k).items())

    def is_late(self, k: int, t: int) -> bool:
        """Whether it is a pair with s < b_{h(t)−2}."""
        return k in self.pairs and self.interval(k)[0] < self.b(self.h(t) - 2)

    def cap(self, k: int, t: int) -> int:
        """The team may take position t if it holds fewer than this."""
        return floor(self.quota(k, t)) - self.is_late(k, t)

    def dealt(self, m: int) -> tuple[int, ...]:
        """Step 1: the team that holds each of the positions 1 to m."""
        return deal(self.weights, self.cap, m)


def twice_limit(costs: Sequence[Number]) -> Number:
    """2C: the most that a start of the list costs, with its last entry counted twice."""
    return max((X + cost for X, cost in zip(accumulate(costs), costs, strict=True)), default=0)


def division(first: Sequence[Number], second: Sequence[Number]) -> tuple[int, ...]:
    """Step 2: who takes each entry of a list, 0 or 1, given what it costs each. Neither pays more than her C.

    An entry joins the bag if the bag then costs one of them at most her C. The first for whom the last bag
    does takes it, and the other takes the rest.

    >>> division([4, 3, 2, 1], [1, 1, 1, 1])
    (1, 1, 0, 0)
    """
    limits = twice_limit(first), twice_limit(second)
    bag: tuple[Number, Number] = 0, 0
    bagged = []
    for costs in zip(first, second, strict=True):
        larger = bag[0] + costs[0], bag[1] + costs[1]
        bagged.append(2 * larger[0] <= limits[0] or 2 * larger[1] <= limits[1])
        if bagged[-1]:
            bag = larger
    taker = 0 if 2 * bag[0] <= limits[0] else 1
    return tuple(taker if inside else 1 - taker for inside in bagged)


def divided(teams: Teams, dealt: Sequence[int], v: Callable[[int, int], Number]) -> tuple[int, ...]:
    """The agent who holds each position once every pair has divided. v(agent, t) is her t-th largest cost."""
    lists: list[list[int]] = [[] for _ in teams.members]
    for t, k in enumerate(dealt, start=1):
        lists[k].append(t)
    holder = {}
    for team, held in zip(teams.members, lists, strict=True):
        agents = [teams.line.agents[rank] for rank in team]
        takers = division(*([v(i, t) for t in held] for i in agents)) if team[1:] else [0] * len(held)
        holder.update({t: agents[taker] for t, taker in zip(held, takers, strict=True)})
    return tuple(holder[t] for t in range(1, len(dealt) + 1))


def positions(instance: Instance) -> tuple[int, ...]:
    """Steps 1 and 2, in the caller's order of agents: who holds each of the positions 1 to m."""
    teams = Teams(Line.of(instance.weights))
    falling = [sorted(row, reverse=True) for row in instance.costs]
    return divided(teams, teams.dealt(instance.m), lambda agent, t: falling[agent][t - 1])


def pairs(instance: Instance) -> Owners:
    """All three steps. No share is computed."""
    return picked(instance, positions(instance))
