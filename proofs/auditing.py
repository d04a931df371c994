"""The audit: every selected statement and step gets its verdict, worked out afresh."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count

from proofs import catalogue
from proofs.cases import Case, Family
from proofs.deciding import decide
from proofs.results import Audit, StatementResult, StepResult
from proofs.steps import Statement, Step
from proofs.testing import Trial, instances
from proofs.verdicts import Finding, Verdict
from wmms_ref.greedy import PAPER_THRESHOLD, exact_threshold
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Rational, exact_count

CASES = 100

_SOLVER_WORK = 20
"""A step that goes to the solvers takes about as long as this many cases. It only paces the progress bar."""


def audit(
    ids: Iterable[str] | str = (),
    *,
    instance: AnyInstance | None = None,
    cases: int = CASES,
    seed: int = 0,
    threshold: Rational | str = PAPER_THRESHOLD,
    progress: Callable[[int, int], None] | None = None,
) -> Audit:
    """Check the statements and steps with these ids, or all of them.

    Claims about instances are tried on all small instances, on stored hard ones and on `cases` seeded ones;
    or on `instance` alone. `progress(done, total)` is called as the work goes on.

    >>> print(audit("theorem-5/case-2")["theorem-5/case-2"].as_printed)
    proved
    """
    selected = catalogue.select([ids] if isinstance(ids, str) else ids)
    settings = Audit((), exact_count(cases, "cases"), seed, exact_threshold(threshold), instance)
    needed = catalogue.with_dependencies(selected)
    checked = check_steps([step for statement in needed for step in statement.steps], settings, progress)

    def result(statement: Statement) -> StatementResult:
        forms, proof = (
            tuple(checked[step] for step in steps) for steps in (statement.forms, statement.proof)
        )
        used = tuple(result(catalogue.STATEMENTS[id]) for id in statement.uses)
        return StatementResult(statement, forms, proof, used)

    return replace(settings, statements=tuple(map(result, selected)))


def check_steps(
    steps: Sequence[Step], settings: Audit, progress: Callable[[int, int], None] | None = None
) -> dict[Step, StepResult]:
    """Each step's finding as printed and, where that is `refuted`, as repaired."""
    repairs = {step: repair for step in steps if (repair := step.repaired)}
    findings = _findings([*steps, *repairs.values()], settings, progress or (lambda done, total: None))
    return {
        step: StepResult(
            step,
            findings[step],
            findings[repairs[step]]
            if step in repairs and findings[step].verdict is Verdict.REFUTED
            else None,
        )
        for step in steps
    }


def _findings(
    steps: Sequence[Step], settings: Audit, progress: Callable[[int, int], None]
) -> Mapping[Step, Finding]:
    families = dict.fromkeys(step.reading.family for step in steps if step.reading)
    work = {family: _instances(family, settings) for family in families}
    scalar = [step for step in steps if step.on is None]
    total, done = sum(map(len, work.values())) + _SOLVER_WORK * len(scalar), count(1)

    on_cases: dict[Step, Finding] = {}
    for family, chosen in work.items():
        trial = Trial(family, [step for step in steps if step.reading and step.reading.family is family])
        for instance, small in chosen:
            trial.run(Case(instance, settings.threshold), small=small)
            progress(next(done), total)
        on_cases |= trial.findings()

    by_solvers: dict[Step, Finding] = {}
    for index, step in enumerate(scalar, start=1):
        by_solvers[step] = decide(step.printed, step.hypotheses)
        progress(total - _SOLVER_WORK * (len(scalar) - index), total)
    return {step: _combined(step, by_solvers.get(step), on_cases.get(step), settings) for step in steps}


def _instances(family: Family, settings: Audit) -> list[tuple[AnyInstance, bool]]:
    if settings.instance is not None and family.draw:
        return [(settings.instance, False)]
    return list(instances(family, cases=settings.cases, seed=settings.seed))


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
