"""`wmms allocate`: who does which chore, and how fair that is."""

import sys
from math import ceil, floor
from pathlib import Path
from typing import Annotated

import typer

from wmms_cli.output import JsonFlag, console, table
from wmms_ref import Allocation, Bounds, InputError, allocate, load
from wmms_ref.allocation import decimal, output_suffix
from wmms_ref.deadline import Deadline, ctrl_c_ends_search
from wmms_ref.files import json_text
from wmms_ref.methods.table import AUTO_SECONDS, METHODS

_MOST_CHORES_SHOWN = 2000
_MOST_AGENTS_SHOWN = 500


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An instance: CSV, TSV, xlsx or JSON.")],
    method: Annotated[str, typer.Option(metavar="NAME", help=f"One of {', '.join(METHODS)}.")] = "auto",
    time_limit: Annotated[
        float | None,
        typer.Option(
            metavar="S", help=f"Stop after S seconds. By default only auto stops, after {AUTO_SECONDS}."
        ),
    ] = None,
    epsilon: Annotated[
        str, typer.Option(metavar="E", help="For lp: within twice the best ratio plus E.")
    ] = "0.1",
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Also write the certificate (.json) or a table (.csv)."),
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Allocate the chores, and show what each agent pays beside her share.

    The JSON is a certificate that `wmms verify` checks. Ctrl-C prints the best allocation so far.

    Example: wmms allocate examples/team.csv --out rota.json
    """
    if time_limit is None and method == "auto":
        time_limit = AUTO_SECONDS
    deadline = Deadline(time_limit)
    instance = load(file)
    if out is not None:
        _require_usable(out, file)
    with ctrl_c_ends_search() as interrupted:
        seconds = None if time_limit is None else deadline.remaining()
        answer = allocate(instance, method=method, time_limit=seconds, epsilon=epsilon)
        was_interrupted = interrupted.is_set()
    # Printing comes first, so that a file that cannot be written does not lose the answer.
    if as_json:
        sys.stdout.write(json_text(answer.certificate()))
    else:
        _show(answer)
    if was_interrupted or not answer.finished:
        cause = "Interrupted" if was_interrupted else "Time ran out"
        caveat = "" if answer.finished else f" It may fall short of what the method {method} guarantees."
        console(stderr=True).print(f"{cause}: this is the best allocation so far.{caveat}", soft_wrap=True)
    if out is not None:
        answer.save(out)


def _require_usable(out: Path, file: Path) -> None:
    """Refuse before the search rather than after it."""
    output_suffix(out)
    if not out.parent.is_dir():
        raise InputError(f"{out}: cannot be written: there is no folder {out.parent}")
    if out.exists() and out.samefile(file):
        raise InputError(f"{out}: this is the instance's own file; choose another name for --out")


def _figure(bounds: Bounds) -> str:
    """An exact figure in full; bounds as decimals of four or more digits, rounded outwards."""
    if bounds.exact:
        return str(bounds.lower)
    places = 3 + len(str(floor(1 / bounds.upper))) if bounds.upper < 1 else 3
    return f"{decimal(bounds.lower, places, floor)} to {decimal(bounds.upper, places, ceil)}"


def _show(answer: Allocation) -> None:
    screen = console()
    by_name = answer.instance.m <= _MOST_CHORES_SHOWN
    result = table("agent", "chores", "cost", "share", "ratio")
    for agent, chores in list(answer.bundles.items())[:_MOST_AGENTS_SHOWN]:
        bundle = (", ".join(chores) or "(none)") if by_name else str(len(chores))
        figures = _figure(answer.shares[agent]), _figure(answer.ratios[agent])
        result.add_row(agent, bundle, str(answer.costs[agent]), *figures)
    screen.print(result)

    lines = ["", f"Method: {answer.method}. Largest ratio of cost to share: {_figure(answer.ratio)}."]
    if answer.optimal:
        lines.append("Proved optimal: no allocation has a smaller one.")
    elif answer.best_ratio.lower:
        lines.append(f"Not proved optimal. The best allocation has a ratio of {_figure(answer.best_ratio)}.")
    else:
        lines.append("Not proved optimal.")
    if all(share.exact for share in answer.shares.values()):
        lines.append("Every share and ratio in the table is exact.")
    else:
        lines.append('A single number is exact. "A to B" are proved bounds, rounded outwards.')
    if not by_name or answer.instance.n > _MOST_AGENTS_SHOWN:
        lines.append("This table is shortened. For every agent and chore, add --out FILE or --json.")
    screen.print("\n".join(lines), soft_wrap=True)
