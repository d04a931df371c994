"""`wmms explain`: one statement, step or erratum, with its evidence."""

import shlex
from dataclasses import replace
from functools import partial
from typing import Annotated

import typer

from proofs.auditing import CASES, check_steps, settings_for
from proofs.catalogue import catalogue_for
from proofs.coq.pins import pinned
from proofs.engine.results import by_cause
from proofs.engine.steps import Statement, Step
from wmms_cli.audit_options import Cases, InstanceFile, Seed, StepsFile, run_audit
from wmms_cli.audit_view import show_erratum, show_statement, show_step
from wmms_cli.findings import erratum_document, replay_command, statement_document, step_document
from wmms_cli.output import JsonFlag, console, print_json
from wmms_cli.thresholds import Threshold, threshold_for
from wmms_ref import load


def command(
    id: Annotated[
        str,
        typer.Argument(metavar="ID", help="A statement such as claim-8, a step, or an erratum."),
    ],
    file: StepsFile = None,
    instance: InstanceFile = None,
    cases: Cases = CASES,
    seed: Seed = 0,
    threshold: Threshold = None,
    as_json: JsonFlag = False,
) -> None:
    """Show a claim in plain words, its place in the paper, its formula, evidence, witness and repair.

    Example: wmms explain claim-8/y-covers-z
    """
    catalogue = catalogue_for(file)
    erratum = catalogue.errata.get(id)
    found = erratum or catalogue.find(id)
    if isinstance(found, Statement) and not as_json and found.forms and found.forms[0].erratum:
        # Its witness settles it, so the steps of its proof are not waited for.
        console().print(f"{found.title}: {found.says}\n`wmms audit {found.id} --steps` checks its proof.\n")
        found = found.forms[0]
    if isinstance(found, Statement):
        audit = run_audit([found.id], instance, cases, seed, threshold, steps_file=file)
    else:
        given = load(instance) if instance else None
        audit = replace(
            settings_for(cases, seed, threshold_for(instance, threshold), given), catalogue=catalogue
        )
    replay = replay_command(found.id, audit, ["--instance", shlex.quote(str(instance))] if instance else [])
    if isinstance(found, Statement):
        (result,) = audit.statements
        document = statement_document(result, pinned(audit).get(result.id, ())) | {"replay": replay}
        show = partial(show_statement, result, audit, replay)
    elif isinstance(found, Step):
        step = check_steps([found], audit)[found]
        document = step_document(step) | {"replay": replay}
        show = partial(show_step, step, audit, ("Replay", replay))
    else:
        steps = [step for step in catalogue.steps.values() if step.erratum == found]
        (cause,) = by_cause(catalogue, list(check_steps(steps, audit).values()))
        document, show = erratum_document(cause), partial(show_erratum, cause, audit)
    if as_json:
        print_json(document)
    else:
        show()
