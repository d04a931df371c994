"""The audit: every selected statement and step gets its verdict, worked out afresh."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from proofs import catalogue
from proofs.coq.kernel import find_coqc, with_kernel
from proofs.core.verdicts import Finding, Verdict
from proofs.engine.results import Audit, StatementResult, StepResult
from proofs.engine.scheduling import Progress, findings
from proofs.engine.steps import Statement, Step
from wmms_ref.greedy import PAPER_THRESHOLD, exact_threshold
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Rational, exact_count

CASES = 100


def audit(
    ids: Iterable[str] | str = (),
    *,
    instance: AnyInstance | None = None,
    cases: int = CASES,
    seed: int = 0,
    threshold: Rational | str = PAPER_THRESHOLD,
    kernel: bool = False,
    workers: int = 1,
    progress: Progress | None = None,
) -> Audit:
    """Check the statements and steps with these ids, or all of them.

    Claims about instances are tried on all small instances, on stored hard ones and on `cases` seeded ones;
    or on `instance` alone. `progress(done, total)` is called as the work goes on. More `workers` change only
    the time; they are processes, so a script that asks for them needs `if __name__ == "__main__":`.
    With `kernel`, Coq then checks what it can; that needs `coqc`.

    >>> print(audit("theorem-5/case-2")["theorem-5/case-2"].as_printed)
    proved
    """
    if kernel:
        find_coqc()
    selected = catalogue.select([ids] if isinstance(ids, str) else ids)
    settings = settings_for(cases, seed, threshold, instance)
    needed = catalogue.with_dependencies(selected)
    checked = check_steps(
        [step for statement in needed for step in statement.steps],
        settings,
        workers=workers,
        progress=progress,
    )

    def result(statement: Statement) -> StatementResult:
        forms, proof = (
            tuple(checked[step] for step in steps) for steps in (statement.forms, statement.proof)
        )
        used = tuple(result(catalogue.STATEMENTS[id]) for id in statement.uses)
        other = result(catalogue.STATEMENTS[statement.replaced_by]) if statement.replaced_by else None
        return StatementResult(statement, forms, proof, used, other)

    audited = replace(settings, statements=tuple(map(result, selected)))
    return with_kernel(audited, workers=workers, progress=progress) if kernel else audited


def settings_for(cases: int, seed: int, threshold: Rational | str, instance: AnyInstance | None) -> Audit:
    """An audit with these settings, and no results yet."""
    return Audit((), exact_count(cases, "cases"), seed, exact_threshold(threshold), instance)


def check_steps(
    steps: Sequence[Step], settings: Audit, *, workers: int = 1, progress: Progress | None = None
) -> dict[Step, StepResult]:
    """Each step's finding as printed and, where that is `refuted`, as repaired."""
    repairs = {step: repair for step in steps if (repair := step.repaired)}
    by_solvers, on_cases = findings([*steps, *repairs.values()], settings, workers=workers, progress=progress)

    def finding(step: Step) -> Finding:
        return _combined(step, by_solvers.get(step), on_cases.get(step), settings)

    def result(step: Step) -> StepResult:
        as_printed = finding(step)
        needs_repair = as_printed.verdict is Verdict.REFUTED and step in repairs
        return StepResult(step, as_printed, finding(repairs[step]) if needs_repair else None)

    return {step: result(step) for step in steps}


def _combined(step: Step, by_solvers: Finding | None, on_cases: Finding | None, settings: Audit) -> Finding:
    if by_solvers is None:
        assert on_cases is not None, "a step is either read off cases or sent to the solvers"
        if step.cited and on_cases.verdict is not Verdict.REFUTED:
            return replace(
                on_cases, verdict=Verdict.CITED, reason=f"from {step.cited}; here, {on_cases.reason}"
            )
        return on_cases
    if on_cases is not None and by_solvers.verdict is Verdict.PROVED:
        # A formula that the code contradicts, or never meets, says nothing about the construction.
        never_met = on_cases.verdict is Verdict.UNDECIDED and settings.instance is None
        if never_met or on_cases.verdict is Verdict.REFUTED:
            return on_cases
    finding = by_solvers.with_coverage(on_cases.coverage if on_cases else None)
    if step.up_to and finding.verdict is Verdict.PROVED:
        return replace(finding, verdict=Verdict.BOUNDED, reason=f"with {step.up_to}: {finding.reason}")
    return finding
