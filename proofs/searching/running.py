"""`search`: from a target to a verdict."""

import os
from contextlib import ExitStack, closing
from dataclasses import replace
from math import inf
from pathlib import Path

from proofs.auditing import Audit, check_steps
from proofs.core.verdicts import Finding, Verdict, weakest
from proofs.engine.scheduling import Progress
from proofs.searching.campaigns.batches import Campaign
from proofs.searching.campaigns.conclusion import Conclusion
from proofs.searching.campaigns.processes import LocalPool, Pool
from proofs.searching.campaigns.request import WORST_RATIO, Question
from proofs.searching.campaigns.saved_state import Ledger
from proofs.searching.choosing.spaces import Size
from proofs.searching.options import has_cases, question_for
from proofs.searching.results import SearchResult
from proofs.searching.sought.claims import is_searchable
from proofs.searching.sought.conjectures import Function
from wmms_ref import InputError, limits
from wmms_ref.deadline import Deadline
from wmms_ref.files.disk import AnyPath
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Rational, exact_count, shown

SECONDS, CASE_SECONDS = 60, 10
_GRACE_SECONDS = 10


def search(
    target: str | Function,
    *,
    file: AnyPath | None = None,
    threshold: Rational | str | None = None,
    seconds: float | None = None,
    cases: int | None = None,
    seed: int = 0,
    engine: str = "auto",
    agents: int | None = None,
    chores: int | None = None,
    largest: int | None = None,
    family: str | None = None,
    method: str | None = None,
    repaired: bool = False,
    instance: AnyInstance | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    out: AnyPath | None = None,
    case_seconds: float = CASE_SECONDS,
    progress: Progress | None = None,
) -> SearchResult:
    """Look for a counterexample to a statement, a step or a conjecture, or for the `"worst-ratio"`.

    A conjecture is `"FILE.py:FUNCTION"` or a function. It takes an instance, and returns a truth value, an
    exact margin that should not be negative, or None if its hypotheses are not met. If it raises, so does
    this, with a `ConjectureError`. The options are those of `wmms search`.

    >>> result = search("theorem-3", threshold=1, cases=200, workers=1)
    >>> print(result.verdict, result.witness.n)
    refuted 2
    """
    question = question_for(
        target,
        seed=seed,
        engine=engine,
        size=Size(agents, chores, largest),
        threshold=threshold,
        repaired=repaired,
        method=method,
        family=family,
        instance=instance,
        file=file,
    )
    cases = None if cases is None else exact_count(cases, "cases", least=1)
    if seconds is None and cases is None and engine != "exhaustive":
        seconds = SECONDS
    deadline = Deadline(seconds)
    if not isinstance(case_seconds, int | float) or not case_seconds > 0:
        raise InputError(
            f"the time for one case must be a positive number of seconds, not {shown(case_seconds)}"
        )
    if scheduler is not None and workers is not None:
        raise InputError("the option workers does not apply with a scheduler, which has its own")
    workers = _cores() if workers is None else exact_count(workers, "workers", least=1)
    limits.require_at_most(workers, limits.SEARCH_WORKERS, "{} workers were asked for")

    settled = _settled_by_audit(question)
    ledger = Ledger(question, None if out is None else Path(out))
    if settled and not has_cases(question):
        return _from_audit(ledger, settled)
    campaign = Campaign(ledger, cases)

    def tick(done: int) -> None:
        parts = [
            done / cases if cases else 0,
            1 - deadline.remaining() / seconds if seconds and seconds < inf else 0,
        ]
        if progress:
            progress(min(int(1000 * max(parts)), 1000), 1000)

    with ExitStack() as stack:
        local = stack.enter_context(closing(LocalPool(workers, case_seconds)))
        pool: Pool = local
        if scheduler is not None:
            from proofs.searching.campaigns.cluster import DaskPool

            pool = stack.enter_context(closing(DaskPool(scheduler, case_seconds)))
        campaign.run(pool, deadline, case_seconds + _GRACE_SECONDS, tick)
        result = Conclusion(ledger, campaign, local, deadline).result()
    if settled and settled.verdict is Verdict.REFUTED and result.witness is None:
        return replace(_from_audit(ledger, settled), cases=result.cases, met=result.met)
    if settled and not settled.verdict.holds and result.verdict.holds:
        return replace(result, verdict=settled.verdict, reason=f"{settled.reason}; {result.reason}")
    return result


def _cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return min(len(usable(0)) if usable else os.cpu_count() or 1, limits.SEARCH_WORKERS)


def _settled_by_audit(question: Question) -> Finding | None:
    """The weakest finding among the formulas that are for the solvers, or about the paper's own instances."""
    if question.code or question.target == WORST_RATIO:
        return None
    steps = [
        replace(step, tied_to=None) if is_searchable(step) else step
        for step in question.steps()
        if not (step.on and is_searchable(step))
    ]
    results = check_steps(
        [replace(s, erratum=None) for s in steps], Audit((), 0, 0, question.threshold, None)
    )
    findings = [result.finding for result in results.values()]
    worst = findings and weakest(finding.verdict for finding in findings)
    return next((finding for finding in findings if finding.verdict is worst), None)


def _from_audit(ledger: Ledger, finding: Finding) -> SearchResult:
    cases, met = (finding.coverage.cases, finding.coverage.met) if finding.coverage else (0, 0)
    result = SearchResult(
        ledger.question.target, finding.verdict, finding.reason, cases, met, finding=finding
    )
    result = replace(result, witness=finding.instance, _claims=ledger.question.claims())
    if document := result.document():
        ledger.write("witness.json", document)
    return result
