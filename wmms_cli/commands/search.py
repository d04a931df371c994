"""`wmms search`: look for a counterexample, or for a worst case."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from proofs import SearchResult, Verdict, search
from proofs.searching.campaigns.request import WORST_RATIO
from proofs.searching.results import witness_path
from proofs.searching.running import CASE_SECONDS
from proofs.searching.sought.worst_ratio import Bound, lower_bound, upper_bound
from wmms_cli.audit_options import StepsFile
from wmms_cli.audit_view import show_lines
from wmms_cli.findings import finding_document
from wmms_cli.output import Exit, JsonFlag, print_json, progress_bar
from wmms_cli.thresholds import Threshold, threshold_for
from wmms_ref import InputError, load
from wmms_ref.deadline import ctrl_c_ends_search
from wmms_ref.files import instance_document, json_text
from wmms_ref.numbers import Number


def _option(metavar: str, help: str) -> object:
    return typer.Option(metavar=metavar, help=help)


def command(
    target: Annotated[
        str, typer.Argument(metavar="TARGET", help="A statement or step, worst-ratio, or FILE.py:FUNCTION.")
    ],
    steps_file: StepsFile = None,
    threshold: Threshold = None,
    seconds: Annotated[
        float | None, _option("S", "Stop after this long: 60, unless --cases is given.")
    ] = None,
    cases: Annotated[
        int | None, _option("N", "Stop after this many. The seed then fixes the result.")
    ] = None,
    seed: Annotated[int, _option("S", "Which cases are tried.")] = 0,
    engine: Annotated[str, _option("NAME", "climb, hypothesis, exhaustive, or auto for all three.")] = "auto",
    agents: Annotated[int | None, _option("N", "At most this many; for worst-ratio, exactly.")] = None,
    chores: Annotated[int | None, _option("M", "At most this many; for worst-ratio, exactly.")] = None,
    largest: Annotated[
        int | None, _option("X", "The largest number; if canonical, the total weight.")
    ] = None,
    family: Annotated[
        str | None, _option("NAME", "For a conjecture: general, ido, canonical or grouped.")
    ] = None,
    method: Annotated[str | None, _option("NAME", "For worst-ratio: a method of wmms allocate.")] = None,
    repaired: Annotated[bool, typer.Option("--repaired", help="Aim at a false step's repair.")] = False,
    instance: Annotated[Path | None, _option("FILE", "Try this instance first, and climb from it.")] = None,
    workers: Annotated[int | None, _option("N", "Processes. By default, one for each core.")] = None,
    scheduler: Annotated[str | None, _option("ADDRESS", "Run on this Dask scheduler's workers.")] = None,
    out: Annotated[Path | None, _option("DIR", "Save the campaign here as it goes, or resume it.")] = None,
    save: Annotated[Path | None, _option("FILE", "Write the witness, if there is one, to this file.")] = None,
    case_seconds: Annotated[
        float, _option("S", "A conjecture hangs if one case takes longer.")
    ] = CASE_SECONDS,
    as_json: JsonFlag = False,
) -> None:
    """Search for a counterexample to a claim of the paper or of your own, or for a worst case.

    A conjecture is a Python function that takes an instance. It returns True or False, an exact margin that
    should not be negative, or None to pass the instance by. The exit status is 1 on a counterexample, 2 if a
    conjecture raised, and 3 if it hung or no case met the hypotheses.

    Example: wmms search theorem-3 --threshold 3/2 --seconds 120 --save stuck.json
    """
    if save and not witness_path(save).parent.is_dir():
        raise InputError(f"{save}: there is no directory {save.parent}")
    from_file = instance and target != WORST_RATIO and ":" not in target
    with ctrl_c_ends_search() as interrupted, progress_bar("Searching") as advance:
        result = search(
            target,
            file=steps_file,
            threshold=threshold_for(instance, threshold) if from_file else threshold,
            seconds=seconds,
            cases=cases,
            seed=seed,
            engine=engine,
            agents=agents,
            chores=chores,
            largest=largest,
            family=family,
            method=method,
            repaired=repaired,
            instance=load(instance) if instance else None,
            workers=workers,
            scheduler=scheduler,
            out=out,
            case_seconds=case_seconds,
            progress=advance,
        )
        cut_short = interrupted.is_set()

    bounds = {}
    if target == WORST_RATIO and result.witness:
        n = result.witness.n
        bounds = {"lower": lower_bound(n), "upper": upper_bound(n, method or "optimal")}
    file = result.witness and (save or (out and next(out.glob("witness.json"), None)))
    if as_json:
        print_json({**_document(result, bounds), "seed": seed, "interrupted": cut_short})
    else:
        notes = [("Saved", str(file))] * bool(file) + [("Stopped", "by Ctrl-C")] * cut_short
        show_lines(f"{result.target}: {result.verdict}", [*_lines(result, bounds, method), *notes])
        if shown := result.witness or result.closest or result.hung_on:
            print(f"\n{json_text(instance_document(shown))}", end="")  # Unfolded, so that it can be pasted.
    if save and result.witness:
        result.save(save)
    raise typer.Exit(
        {Verdict.REFUTED: Exit.AGAINST, Verdict.UNDECIDED: Exit.UNDECIDED}.get(result.verdict, Exit.DONE)
    )


def _document(result: SearchResult, bounds: dict[str, Bound]) -> dict[str, object]:
    details = finding_document(result.finding) if result.finding else {}
    return {
        "target": result.target,
        "verdict": result.verdict,
        "reason": result.reason,
        "cases": result.cases,
        "met": result.met,
        "witness": result.document(),
        "shrunk": result.shrunk,
        "values": details.get("witness"),
        "sides": details.get("sides"),
        "closest": result.closest
        and {"reason": details["reason"], "instance": instance_document(result.closest)},
        "hung_on": result.hung_on and instance_document(result.hung_on),
        "ratio": None if result.ratio is None else str(result.ratio),
        "known": {side: {"value": str(b.value), "source": b.source} for side, b in bounds.items()} or None,
    }


def _lines(result: SearchResult, bounds: dict[str, Bound], method: str | None) -> Iterator[tuple[str, str]]:
    finding = result.finding
    yield "Evidence", result.reason
    if result.cases:
        yield "Cases", f"{result.cases:,}, of which {result.met:,} met the hypotheses"
    if result.ratio is not None:
        beats = result.ratio > bounds["lower"].value and method in (None, "optimal")
        yield "Found", _figure(result.ratio) + ", which beats Theorem 5's bound" * beats
        for side, bound in bounds.items():
            yield f"{side.capitalize()} bound", f"{_figure(bound.value)} ({bound.source})"
    if finding and result.verdict is Verdict.REFUTED:
        if finding.witness:
            yield "Values", ", ".join(f"{name} = {value}" for name, value in finding.witness.items())
        if finding.sides:
            yield "Sides", str(finding.sides)
    if result.closest and finding:
        yield "Closest miss", finding.reason


def _figure(number: Number) -> str:
    return str(number) if isinstance(number, int) else f"{number} ≈ {float(number):.4f}"
