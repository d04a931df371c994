"""A witness's instance as tables that can be worked by hand. The terminal and the report show the same."""

from dataclasses import dataclass

from proofs import Finding
from proofs.engine.steps import Step
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL
from wmms_ref import GroupedInstance, Instance
from wmms_ref.analysis import Delegation, delegation
from wmms_ref.numbers import Rational

_MOST_CELLS = 400


@dataclass(frozen=True)
class Sheet:
    caption: str
    headers: list[str]
    rows: list[list[object]]


def worksheets(step: Step, finding: Finding, threshold: Rational) -> list[Sheet]:
    """None if the witness has no instance, or one too large to read."""
    instance = finding.instance
    if isinstance(instance, Instance) and instance.n * instance.m <= _MOST_CELLS:
        case = Case(instance, threshold)
        rows = zip(instance.agents, instance.weights, instance.costs, case.share_values, strict=True)
        cells: list[list[object]] = [
            [agent, weight, ", ".join(map(str, costs)), share] for agent, weight, costs, share in rows
        ]
        return [Sheet("The instance", ["agent", "weight", "costs", "share"], cells)]
    if (
        not isinstance(instance, GroupedInstance)
        or sum(len(g.runs.ends) for g in instance.groups) > _MOST_CELLS
    ):
        return []
    costs: list[list[object]] = [
        [number, group.weight, group.copies, ", ".join(f"{count}×{cost}" for cost, count in group.runs)]
        for number, group in enumerate(instance.groups, start=1)
    ]
    sheets = [Sheet("The instance, up to scale", ["row", "weight", "agents", "items × cost"], costs)]
    if step.reading and step.reading.family is CANONICAL:
        trace, h = Case(instance, threshold).trace, (finding.witness or {}).get("h", instance.m + 1)
        sheets.append(_run(delegation(trace.timeline, before=h if h <= trace.run.instance.m else None)))
    return sheets


def _run(delegates: Delegation) -> Sheet:
    rows: list[list[object]] = []
    for group in delegates.timeline:
        rows.append([group.number, group.weight, group.cheap_after, group.too_costly, group.exit or "never"])
        j = delegates.numbers.index(group.number) + 1 if group.number in delegates.numbers else 0
        if 0 < j < len(delegates):
            following = delegates[j + 1]
            early = (following.cheap_after - following.too_costly) * following.weight
            rows[-1] += [j, delegates.late_cost(j), early]
        else:
            rows[-1] += [j or "", "", ""]
    prefix = (
        ""
        if delegates.h > delegates.timeline.run.instance.m
        else f", with the delegates before item {delegates.h}"
    )
    return Sheet(
        f"Algorithm 1's run{prefix}", ["group", "w", "L", "d", "f", "delegate j", "Y_j", "Z¹_j"], rows
    )
