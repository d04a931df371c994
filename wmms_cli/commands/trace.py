"""`wmms trace`: a run of Algorithm 1 and the paper's analysis of it."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated

import typer

from wmms_cli.output import JsonFlag, console, print_json, table
from wmms_cli.thresholds import Threshold, threshold_for
from wmms_ref import Instance, load
from wmms_ref.canonical import weight_at_least
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import divide
from wmms_ref.trace import Trace, trace

_STEPS = ("the input", "weights rounded up", "padded", "normalised", "costs rounded down", "rows sorted")


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An instance: CSV, TSV, xlsx or JSON.")],
    threshold: Threshold = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Draw the life windows, as .svg, .png or .pdf.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Run Algorithm 1 and show the reduction, the rounds, the windows, the delegates and the labels.

    Example: wmms trace examples/three-delegates.json
    """
    instance = load(file)
    record = trace(instance, threshold=threshold_for(file, threshold))
    names = _row_names(instance, record)
    if plot is not None:
        from wmms_cli.report.figures import save_windows

        save_windows(record, plot)
    if as_json:
        print_json(_document(record, names))
    else:
        _show(record, names)


def _row_names(instance: AnyInstance, record: Trace) -> Sequence[str]:
    if record.form.reduction:
        return record.form.reduction.canonical.agents
    if isinstance(instance, Instance):
        return instance.agents
    return [f"row {number}" for number in range(1, len(instance.groups) + 1)]


def _document(record: Trace, names: Sequence[str]) -> dict[str, object]:
    run, delegates, reduction = record.run, record.delegates, record.form.reduction
    whole = weight_at_least(run.instance, 0)
    return {
        "threshold": str(run.threshold),
        "stuck_at": run.stuck_at,
        "d": [group.too_costly for group in record.timeline],
        "f": [group.exit for group in record.timeline],
        "L": [group.cheap_after for group in record.timeline],
        "delegates": list(delegates.numbers),
        "Y": [str(divide(delegates.late_cost(i), whole)) for i in range(1, len(delegates))],
        "not_canonical": record.form.violation and str(record.form.violation),
        "reduction": [
            {
                "step": name,
                "chores": step.m,
                "weights": dict(zip(step.agents, map(str, step.weights), strict=True)),
            }
            for name, step in zip(_STEPS, reduction.instances if reduction else (), strict=False)
        ],
        "groups": [
            {"weight": str(group.weight), "size": group.size, "last_agent": names[group.last_row]}
            for group in record.timeline
        ],
        "rounds": [
            {"first": s.first, "last": s.last, "taker": names[s.row], "cost": str(s.cost)}
            for s in run.stretches
        ],
        "labels": [
            {"first": p.first, "last": p.last, "label": p.label.value, "cost": str(p.cost), "round": p.round}
            for p in (record.labels.pieces if record.labels else ())
        ],
    }


def _show(record: Trace, names: Sequence[str]) -> None:
    run, delegates, form = record.run, record.delegates, record.form
    if form.violation is None:
        console().print("The instance is canonical up to scale, and is traced as it is.")
    else:
        remedy = "It is reduced first" if form.reduction else "Its rows are sorted first"
        console().print(f"The instance is not canonical ({form.violation}). {remedy}.")
    if form.reduction:
        _section(
            "Reduction (Theorem 1)",
            ["instance", "step", "chores", "weights"],
            (
                (f"I{index or ''}", name, step.m, ", ".join(map("{} {}".format, step.agents, step.weights)))
                for index, (name, step) in enumerate(zip(_STEPS, form.reduction.instances, strict=True))
            ),
        )
    _section(
        f"Rounds (an agent leaves at {run.threshold} times her weight)",
        ["items", "taken by", "cost of each", ""],
        (
            (_items(s.first, s.last), names[s.row], s.cost, "leaves" if run.exits[s.row] == s.last else "")
            for s in run.stretches
        ),
    )
    late = {delegates[i].number: delegates.late_cost(i) for i in range(1, len(delegates))}
    _section(
        "Life windows and delegates",
        ["group", "weight", "agents", "last agent", "L", "d", "f", "delegate", "Y"],
        (
            (
                *(g.number, g.weight, g.size, names[g.last_row], g.cheap_after, g.too_costly),
                *(g.exit or "never", "yes" if g.number in delegates.numbers else "", late.get(g.number, "")),
            )
            for g in record.timeline
        ),
    )
    if record.labels:
        _section(
            "Labels (proofs of Claims 7 and 8)",
            ["items", "label", "proxy cost", "round"],
            ((_items(p.first, p.last), p.label.value, p.cost, p.round) for p in record.labels.pieces),
        )
    console().print(
        f"\nCosts are in the unit of the weights, which sum to {weight_at_least(run.instance, 0)}."
    )
    if run.stuck_at is None:
        console().print(f"All {run.placed} items are allocated.")
    else:
        console().print(f"Stuck at item {run.stuck_at}: no agent is active.")


def _items(first: int, last: int) -> str:
    return str(first) if first == last else f"{first} to {last}"


def _section(title: str, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    shown = table(*headers)
    for row in rows:
        shown.add_row(*map(str, row))
    console().print(f"\n{title}", style="bold")
    console().print(shown)
