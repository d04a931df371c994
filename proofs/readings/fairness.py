"""A witness against the paper must meet all that the paper assumes. This says which cases do.

Section 2 has w_i < 1, so there are two agents or more. Definition 2 has no cost of 0, although the
generators and the reduction make some. That a_1 is a delegate is a hypothesis in the steps' formulas.
"""

from collections.abc import Iterator
from dataclasses import replace

from proofs.engine.steps import Statement, Step
from proofs.language.formula import eq, integer
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL, GENERAL
from wmms_ref.greedy import PAPER_THRESHOLD
from wmms_ref.grouped import Group, GroupedInstance
from wmms_ref.numbers import divide, floor_log2

FIRST_IS_DELEGATE = eq(integer("r_1"), 1)
"""Granted to each step of Section 4.2 that is accused of anything else than assuming it."""

Row = list[tuple[int, int]]


def with_fair_witnesses(statement: Statement) -> Statement:
    """The statement, with steps that only a fair case can refute."""

    def held(step: Step) -> Step:
        family = step.reading and step.reading.family
        return replace(
            step, fair=_canonical if family is CANONICAL else _general if family is GENERAL else None
        )

    return replace(statement, forms=[*map(held, statement.forms)], proof=[*map(held, statement.proof)])


def _general(case: Case) -> Iterator[Case]:
    if case.instance.n > 1:
        yield case


def _canonical(case: Case) -> Iterator[Case]:
    instance = case.trace.run.instance
    # With another threshold, a verdict is not about the paper.
    if case.threshold != PAPER_THRESHOLD or (instance.n > 1 and not has_zero_cost(instance)):
        yield case
    else:
        yield from (replace(case, instance=other) for other in without_zeros(instance) if other.n > 1)


def has_zero_cost(instance: GroupedInstance) -> bool:
    return any(sum(count for cost, count in row.runs if cost) < instance.m for row in instance.groups)


def without_zeros(instance: GroupedInstance) -> Iterator[GroupedInstance]:
    """Canonical instances like this one in which no cost is 0. A step may or may not fail on them too.

    In the first few, a short row has its cheapest items split until it is long enough. The last has the
    largest numbers, and changes no positive cost: one agent of a tiny weight is added, and each row ends
    in items that together cost that weight.
    """
    groups, m = instance.groups, instance.m
    unit = min(number for row in groups for number in (row.weight, *(c for c, _ in row.runs)) if number)

    def scaled(scale: int) -> list[tuple[int, int, Row]]:
        return [
            (
                divide(scale * group.weight, unit) // 1,
                group.copies,
                [(divide(scale * cost, unit) // 1, count) for cost, count in group.runs if cost],
            )
            for group in groups
        ]

    for scale in (1, 2, 4):
        if scale * groups[0].runs.total >= m * unit:
            yield GroupedInstance(
                Group(weight, copies, _split(row, m)) for weight, copies, row in scaled(scale)
            )
    tiny = 1 << m.bit_length()
    rows = scaled(2 * tiny)
    yield GroupedInstance(
        Group(weight, copies, row + _split([(tiny, 1)], m + 1 - sum(count for _, count in row)))
        for weight, copies, row in [*rows, (tiny, 1, rows[-1][2])]
    )


def _split(runs: Row, m: int) -> Row:
    """The row with m items, by splitting its cheapest items into powers of two."""
    missing, result = m - sum(count for _, count in runs), []
    for cost, count in reversed(runs):
        crumbled = min(count, missing // (cost - 1)) if cost > 1 else 0
        missing -= crumbled * (cost - 1)
        result.append((1, crumbled * cost))
        count -= crumbled
        if count and 0 < missing < cost - 1:
            # Any number of pieces can be had with two neighbouring sizes.
            equal = 1 << floor_log2(missing + 1)
            halved = missing + 1 - equal
            result += [(cost // equal, equal - halved), (cost // (2 * equal), 2 * halved)]
            count, missing = count - 1, 0
        result.append((cost, count))
    return sorted(result, reverse=True)
