"""`search`: from a target to a verdict."""

import json
import os
from concurrent.futures import wait
from contextlib import ExitStack
from dataclasses import replace
from math import inf
from pathlib import Path
from time import monotonic

from proofs.auditing import check_steps
from proofs.results import Audit
from proofs.scheduling import Progress
from proofs.searching.campaign import Campaign
from proofs.searching.claims import is_searchable
from proofs.searching.conjectures import ConjectureError, Function
from proofs.searching.crew import POLL_SECONDS, LocalPool, Pool
from proofs.searching.jobs import Find, Review
from proofs.searching.ledger import Ledger
from proofs.searching.options import has_cases, question_for
from proofs.searching.questions import WORST_RATIO, Question
from proofs.searching.results import SearchResult
from proofs.searching.spaces import Size
from proofs.searching.targets import Examined
from proofs.verdicts import Finding, Verdict, weakest
from wmms_ref import InputError, WmmsError, checker, limits
from wmms_ref.deadline import Deadline
from wmms_ref.files import instance_document, json_text
from wmms_ref.files.disk import AnyPath
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Rational, exact, exact_count, shown

SECONDS, CASE_SECONDS = 60, 10
_SHRINKING_SECONDS = 10
"""What shrinking gets even when the time is up."""
_GRACE_SECONDS = 10


def search(
    target: str | Function,
    *,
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
    if settled and not has_cases(question):
        return _from_audit(question, settled)
    ledger = Ledger(question, None if out is None else Path(out))
    campaign = Campaign(ledger, cases)

    def tick(done: int) -> None:
        parts = [
            done / cases if cases else 0,
            1 - deadline.remaining() / seconds if seconds and seconds < inf else 0,
        ]
        if progress:
            progress(min(int(1000 * max(parts)), 1000), 1000)

    with ExitStack() as stack:
        pool: Pool = (local := LocalPool(workers, case_seconds))
        stack.callback(local.close)
        if scheduler is not None:
            from proofs.searching.cluster import DaskPool

            stack.callback((pool := DaskPool(scheduler, case_seconds)).close)
        campaign.run(pool, deadline, case_seconds + _GRACE_SECONDS, tick)
        result = _Conclusion(ledger, campaign, local, deadline).result()
    if settled and settled.verdict is Verdict.REFUTED and result.witness is None:
        return replace(_from_audit(question, settled), cases=result.cases, met=result.met)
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


def _from_audit(question: Question, finding: Finding) -> SearchResult:
    cases, met = (finding.coverage.cases, finding.coverage.met) if finding.coverage else (0, 0)
    result = SearchResult(question.target, finding.verdict, finding.reason, cases, met, finding=finding)
    return replace(result, witness=finding.instance, _claims=_about(question))


def _about(question: Question) -> dict[str, object]:
    about: dict[str, object] = {"target": question.target}
    if not question.code and question.target != WORST_RATIO:
        about["threshold"] = str(question.threshold)
    return {**about, "repaired": True} if question.repaired else about


class _Conclusion:
    """Turns what the batches found into a result. The last checks run on this machine."""

    def __init__(self, ledger: Ledger, campaign: Campaign, pool: LocalPool, deadline: Deadline) -> None:
        self._ledger, self._campaign, self._pool, self._deadline = ledger, campaign, pool, deadline
        self._question, self._tally = ledger.question, campaign.tally()
        self._result = SearchResult(
            self._question.target, Verdict.UNDECIDED, "", self._tally.cases, self._tally.met
        )

    def result(self) -> SearchResult:
        last = self._campaign.last_batch()
        if last is None or (find := self._ledger.open[last].find) is None:
            return self._nothing_found()
        if find.kind != "counterexample":
            return self._broken(find)
        examined, shrunk = self._review(find.instance, shrink=not find.shrunk)
        if isinstance(examined, Find):  # A smaller instance broke the conjecture. The counterexample stands.
            examined, shrunk = self._review(find.instance, shrink=False)[0], False
        if isinstance(examined, Find):
            return self._broken(examined)
        if examined.finding.verdict is not Verdict.REFUTED:
            raise self._error(examined.instance, "failed once and held when it was tried again")
        result = self._with_witness(examined, examined.finding.reason, shrunk)
        kept = replace(find, instance=examined.instance, shrunk=shrunk)
        self._ledger.open[last] = replace(self._ledger.open[last], find=kept)
        self._ledger.save()
        return result

    def _review(self, instance: AnyInstance, *, shrink: bool) -> tuple[Examined | Find, bool]:
        """The instance examined afresh, and whether any shrinking ran to its end."""
        self._pool.resume()
        future, end = (
            self._pool.submit(Review(self._question, instance, shrink)),
            monotonic() + _SHRINKING_SECONDS,
        )
        in_time, ctrl_c = True, Deadline()
        while not wait([future], POLL_SECONDS).done:
            if shrink and (ctrl_c.expired() or (self._deadline.expired() and monotonic() > end)):
                self._pool.wind_down()
                in_time = False
        reply = future.result()
        assert isinstance(reply, Examined | Find)
        return reply, in_time

    def _with_witness(self, examined: Examined, reason: str, shrunk: bool) -> SearchResult:
        claims, finding = {**_about(self._question), **examined.claims}, examined.finding
        ratio = claims.get("best_ratio") or claims.get("ratio")
        result = replace(
            self._result,
            verdict=finding.verdict,
            reason=reason,
            witness=examined.instance,
            finding=finding,
            ratio=None if ratio is None else exact(ratio, "ratio"),
            shrunk=shrunk,
            _claims=claims,
        )
        document = result.document() or {}
        if (report := checker.check(json_text(document), seconds=2)).refuted:
            raise WmmsError(f"the checker rejects the witness ({report.reason}): please report this")
        self._ledger.write("witness.json", document)
        return result

    def _nothing_found(self) -> SearchResult:
        tally, result = self._tally, self._result
        too_hard = f"; {tally.out_of_reach:,} were too hard to judge" if tally.out_of_reach else ""
        if not tally.met:
            return replace(result, reason=f"no case met the hypotheses{too_hard}")
        verdict, reason = Verdict.TESTED, f"holds on every case that met its hypotheses{too_hard}"
        if self._campaign.exhausted and not tally.out_of_reach:
            verdict, reason = Verdict.BOUNDED, f"holds on {self._question.aim().spaces[0].extent}"
        if tally.closest is None:
            return replace(result, verdict=verdict, reason=reason)
        seeks_worst = self._question.target == WORST_RATIO
        examined, shrunk = self._review(tally.closest.instance, shrink=seeks_worst)
        if isinstance(examined, Find):
            return self._broken(examined)
        if seeks_worst:
            among = (
                reason.replace("holds on", "the worst of")
                if verdict is Verdict.BOUNDED
                else "the worst found"
            )
            worst = self._with_witness(examined, f"{examined.finding.reason}, {among}{too_hard}", shrunk)
            return worst if worst.verdict is Verdict.REFUTED else replace(worst, verdict=verdict)
        if examined.finding.verdict is Verdict.REFUTED:
            raise self._error(examined.instance, "held once and failed when it was tried again")
        return replace(
            result, verdict=verdict, reason=reason, closest=examined.instance, finding=examined.finding
        )

    def _broken(self, find: Find) -> SearchResult:
        about = f"{self._question.target} {find.message}"
        self._ledger.write(f"{find.kind}.json", {**instance_document(find.instance), "about": about})
        if find.kind == "raised":
            raise self._error(find.instance, find.message)
        return replace(self._result, reason=about, hung_on=find.instance)

    def _error(self, instance: AnyInstance, what: str) -> ConjectureError:
        written = json.dumps(instance_document(instance))
        error = ConjectureError(f"{self._question.target} {what}\non the instance {written}")
        error.instance = instance
        return error
