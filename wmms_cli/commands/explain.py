"""`wmms explain`: one statement or step, with its evidence."""

import shlex
from dataclasses import replace
from typing import Annotated

import typer

from proofs import StatementResult, StepResult
from proofs.auditing import CASES, check_steps, settings_for
from proofs.catalogue import catalogue_for
from proofs.engine.steps import Step
from wmms_cli.audit_options import Cases, InstanceFile, Seed, StepsFile, run_audit
from wmms_cli.audit_view import show_result
from wmms_cli.findings import replay_command, statement_document, step_document
from wmms_cli.output import JsonFlag, print_json
from wmms_cli.thresholds import Threshold, threshold_for
from wmms_ref import load


def command(
    id: Annotated[
        str, typer.Argument(metavar="ID", help="A statement such as claim-8, or one of its steps.")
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
    found = catalogue.find(id)
    name = found.id
    result: StatementResult | StepResult
    if isinstance(found, Step):
        audit = settings_for(
            cases, seed, threshold_for(instance, threshold), load(instance) if instance else None
        )
        audit = replace(audit, catalogue=catalogue)
        result = check_steps([found], audit)[found]
    else:
        audit = run_audit([name], instance, cases, seed, threshold, steps_file=file)
        result = audit[name]
    replay = replay_command(name, audit, ["--instance", shlex.quote(str(instance))] if instance else [])
    if as_json:
        document = step_document(result) if isinstance(result, StepResult) else statement_document(result)
        print_json({**document, "replay": replay})
    else:
        show_result(result, replay)
