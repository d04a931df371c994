"""`wmms shares`: each agent's weighted maximin share, with a partition that attains it."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from wmms_cli.output import JsonFlag, console, print_json, table
from wmms_ref import Instance, Share, load, shares
from wmms_ref.deadline import Deadline, ctrl_c_ends_search
from wmms_ref.files import instance_document
from wmms_ref.instance import bundles_of

_MOST_CELLS_SHOWN = 400
"""Agents times (agents + chores), past which all the partitions together would bury the shares."""


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An instance: CSV, TSV, xlsx or JSON.")],
    agent: Annotated[str | None, typer.Option(metavar="NAME", help="Only this agent's share.")] = None,
    time_limit: Annotated[
        float | None, typer.Option(metavar="S", help="Stop after S seconds, and give bounds if need be.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Compute each agent's share exactly, with a partition that attains it.

    Ctrl-C stops the search and prints the bounds reached so far.

    Example: wmms shares examples/team.csv
    """
    deadline = Deadline(time_limit)
    instance = load(file).listed()
    with ctrl_c_ends_search() as interrupted:
        found = shares(instance, agent=agent, time_limit=None if time_limit is None else deadline.remaining())
        cause = "Interrupted" if interrupted.is_set() else "Time ran out"
    if as_json:
        entries = [_entry(instance, share) for share in found]
        print_json({"instance": instance_document(instance), "shares": entries})
    else:
        _show(instance, found)
    if unsettled := sum(not share.exact for share in found):
        console(stderr=True).print(f"{cause}: only bounds are known for {unsettled} of {len(found)} shares.")


def _named_partition(instance: Instance, share: Share) -> dict[str, list[str]]:
    bundles = zip(instance.agents, bundles_of(share.partition, instance.n), strict=True)
    return {holder: [instance.chores[chore] for chore in bundle] for holder, bundle in bundles}


def _entry(instance: Instance, share: Share) -> dict[str, object]:
    return {
        "agent": share.agent,
        "lower": str(share.lower),
        "upper": str(share.upper),
        "partition": _named_partition(instance, share),
        "prices": share.prices and list(share.prices),
    }


def _show(instance: Instance, found: Sequence[Share]) -> None:
    with_partitions = len(found) == 1 or len(found) * (instance.n + instance.m) <= _MOST_CELLS_SHOWN
    weights = dict(zip(instance.agents, instance.weights, strict=True))
    result = table("agent", "weight", "share", *(["her partition"] if with_partitions else []))
    for share in found:
        value = str(share.upper) if share.exact else f"between {share.lower} and {share.upper}"
        cells = [share.agent, str(weights[share.agent]), value]
        if with_partitions:
            bundles = _named_partition(instance, share).items()
            cells.append("\n".join(f"{holder}: {', '.join(chores)}" for holder, chores in bundles if chores))
        result.add_row(*cells)
    console().print(result)
    if not with_partitions:
        console().print("For a partition, add --agent NAME or --json.")
