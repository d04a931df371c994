"""The pairs method in about the time it takes to sort every row. `pairs` says what it computes."""

from bisect import bisect_right

from wmms_ref.instance import Instance, Owners
from wmms_ref.methods.pairs import Teams, divided
from wmms_ref.methods.picking import Line, covered
from wmms_ref.methods.picking_tuned import Quota, Rankings, deal
from wmms_ref.numbers import divide


def pairs(instance: Instance, rankings: Rankings | None = None) -> Owners:
    ranked = Rankings(instance) if rankings is None else rankings
    teams = Teams(Line.of(instance.weights))
    holders = divided(teams, dealt(teams, instance.m), lambda i, t: instance.costs[i][ranked[i][-t]])
    return ranked.picked(holders)


def dealt(teams: Teams, m: int) -> list[int]:
    ends = teams.ends[1:]
    b = [teams.b(j) for j in range(teams.h(len(ends)) + 4)]
    c = [m if ends[-1] <= b_j else min(m, bisect_right(ends, b_j)) for b_j in b]

    def quota(k: int) -> Quota:
        if k < 2:
            part = divide(teams.u(k), teams.W(2))
            return Quota(part, [(divide(part, 2), c[1]), (divide(part, 2), c[2])])
        if k not in teams.pairs:
            return Quota(0, [(teams.quota(k, 1), m)])
        start, end = interval = teams.interval(k)
        blocks = range(bisect_right(b, start), bisect_right(b, end) + 1)
        terms = [(divide(covered((b[j - 1], b[j]), interval), 2), c[j + 2]) for j in blocks]
        return Quota(0, terms, late_from=c[blocks[0] + 1] + 1)

    return deal(teams.weights, [quota(k) for k in range(len(teams.members))], m)
