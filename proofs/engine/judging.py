"""From what the solvers and the cases show, to a verdict on each step and statement."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from proofs.core.deciding import proof_of
from proofs.core.verdicts import Finding, Verdict, weakest
from proofs.engine.catalogue import Catalogue
from proofs.engine.families import Sampling
from proofs.engine.results import StatementResult, StepResult
from proofs.engine.scheduling import IN_THIS_PROCESS, Workers, findings
from proofs.engine.steps import Statement, Step


def judge_statements(
    catalogue: Catalogue,
    selected: Sequence[Statement],
    sampling: Sampling,
    workers: Workers = IN_THIS_PROCESS,
) -> tuple[StatementResult, ...]:
    needed = catalogue.with_dependencies(selected)
    judged = judge_steps([step for statement in needed for step in statement.steps], sampling, workers)

    @cache
    def result(id: str) -> StatementResult:
        statement = catalogue.statements[id]
        forms, proof = (tuple(judged[step] for step in steps) for steps in (statement.forms, statement.proof))
        other = result(statement.replaced_by) if statement.replaced_by else None
        return StatementResult(statement, forms, proof, tuple(map(result, statement.uses)), other)

    return tuple(result(statement.id) for statement in selected)


def judge_steps(
    steps: Sequence[Step], sampling: Sampling, workers: Workers = IN_THIS_PROCESS
) -> dict[Step, StepResult]:
    """Each step's finding as printed and, where that fails and a repair is known, as repaired."""
    printed = _with_premises(steps)
    everything = _with_premises([*printed, *(step.repaired for step in printed if step.repaired)])
    by_solvers, on_cases = findings(everything, sampling, workers)
    found: dict[Step, Finding] = {}
    lacking: dict[Step, tuple[Step, ...]] = {}
    for step in everything:
        proof, needed = by_solvers.get(step), step.used
        if proof and proof.verdict is not Verdict.REFUTED and needed:
            proof, needed = _from_the_strongest(step, proof, found)
        found[step] = _combined(step, proof, on_cases.get(step), one_instance=sampling.instance is not None)
        if proof and needed and found[step].verdict is not Verdict.REFUTED:
            found[step] = _no_stronger_than(found[step], {other.id: found[other].verdict for other in needed})
            lacking[step] = tuple(other for other in needed if not found[other].verdict.holds)

    results: dict[Step, StepResult] = {}
    for step in printed:
        blocked_by = tuple(results[other] for other in lacking.get(step, ()))
        fails = found[step].verdict is Verdict.REFUTED or blocked_by
        repair = found[step.repaired] if fails and step.repaired else None
        used = tuple(results[other] for other in step.used)
        results[step] = StepResult(step, found[step], repair, used, blocked_by)
    return {step: results[step] for step in steps}


def _with_premises(steps: Sequence[Step]) -> list[Step]:
    """These steps and all that they use, each after those that it uses."""
    ordered: dict[Step, None] = {}
    waiting = list(reversed(steps))
    while waiting:
        if missing := [other for other in waiting[-1].used if other not in ordered]:
            waiting += missing
        else:
            ordered[waiting.pop()] = None
    return list(ordered)


def _from_the_strongest(
    step: Step, from_all: Finding, found: dict[Step, Finding]
) -> tuple[Finding, tuple[Step, ...]]:
    """A proof that leaves out the weaker of the used steps, if there is one; and the steps that it needs."""
    verdicts = {found[other].verdict for other in step.used}
    for level in sorted({Verdict.PROVED, *verdicts}, key=list(Verdict).index)[:-1]:
        kept = tuple(other for other in step.used if weakest([found[other].verdict, level]) is level)
        without = replace(step, used=kept)
        if level.holds and (proof := proof_of(without.printed, without.hypotheses)):
            return proof, kept
    return from_all, step.used


def _no_stronger_than(finding: Finding, premises: dict[str, Verdict]) -> Finding:
    limit = weakest(premises.values())
    if limit.holds and weakest([limit, finding.verdict]) is finding.verdict:
        return finding
    weak = {id: verdict for id, verdict in premises.items() if verdict is limit or not verdict.holds}
    names = " and ".join(f"{id}, which is {verdict}" for id, verdict in weak.items())
    if not finding.verdict.holds:
        return replace(finding, reason=f"{finding.reason}; it uses {names}")
    if limit.holds:
        return replace(finding, verdict=limit, reason=f"it follows from {names}: {finding.reason}")
    return replace(finding, verdict=Verdict.UNDECIDED, reason=f"it follows only from {names}", provers=())


def _combined(
    step: Step, by_solvers: Finding | None, on_cases: Finding | None, *, one_instance: bool
) -> Finding:
    if by_solvers is None:
        assert on_cases is not None, "a step is either read off cases or sent to the solvers"
        if step.cited and on_cases.verdict is not Verdict.REFUTED:
            return replace(
                on_cases, verdict=Verdict.CITED, reason=f"from {step.cited}; here, {on_cases.reason}"
            )
        return on_cases
    if on_cases is not None and by_solvers.verdict is Verdict.PROVED:
        # A formula that the code contradicts, or never meets, says nothing about the construction.
        never_met = on_cases.verdict is Verdict.UNDECIDED and not one_instance
        if never_met or on_cases.verdict is Verdict.REFUTED:
            return on_cases
    finding = by_solvers.with_coverage(on_cases.coverage if on_cases else None)
    if step.up_to and finding.verdict is Verdict.PROVED:
        return replace(finding, verdict=Verdict.BOUNDED, reason=f"with {step.up_to}: {finding.reason}")
    return finding
