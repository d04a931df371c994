"""`wmms audit`: what in the paper holds, what does not, and how each verdict is known."""

from pathlib import Path
from typing import Annotated

import typer

from proofs import Verdict
from proofs.auditing import CASES
from proofs.catalogue import catalogue_for
from proofs.engine.steps import Step
from wmms_cli.audit_options import Cases, InstanceFile, Kernel, Seed, StepsFile, run_audit
from wmms_cli.audit_view import show_audit
from wmms_cli.findings import audit_document
from wmms_cli.output import Exit, JsonFlag, console, print_json
from wmms_cli.thresholds import Threshold


def command(
    ids: Annotated[
        list[str] | None,
        typer.Argument(metavar="[ID]...", help="Statements or steps. All, if none is named."),
    ] = None,
    file: StepsFile = None,
    instance: InstanceFile = None,
    cases: Cases = CASES,
    seed: Seed = 0,
    threshold: Threshold = None,
    steps: Annotated[bool, typer.Option("--steps", help="List every step.")] = False,
    kernel: Kernel = False,
    report: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also write the audit as a page, DIR/index.html.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Check the paper's statements and every step of their proofs.

    The exit status is 1 if a verdict is not the documented one, or a step of your own is refuted, and 3 if
    one is undecided.

    Example: wmms audit theorem-3 claim-8 --cases 500
    """
    named = [catalogue_for(file).find(id) for id in ids or ()]
    if report is not None:
        from wmms_cli.report import page

        page.require_usable(report)
    result = run_audit(
        [found.id for found in named], instance, cases, seed, threshold, steps_file=file, kernel=kernel
    )
    if as_json:
        print_json(audit_document(result))
    else:
        show_audit(result, all_steps=steps or any(isinstance(found, Step) for found in named))
    if report is not None:
        console(stderr=True).print(f"The report is in {page.write_report(result, report)}", soft_wrap=True)
    if result.kernel_failure:
        console(stderr=True).print(f"The kernel check failed. {result.kernel_failure}", style="bold red")
    if result.surprises:
        raise typer.Exit(Exit.AGAINST)
    # One instance cannot meet the hypotheses of every step, so then only what was asked for counts.
    asked = [result[found.id] for found in named] if instance else result.undecided
    if result.kernel_failure or any(
        Verdict.UNDECIDED in (checked.as_printed, checked.repaired) for checked in asked
    ):
        raise typer.Exit(Exit.UNDECIDED)
