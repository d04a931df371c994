"""From what the batches found to a result: shrinking, the last checks, and the files."""

import json
from concurrent.futures import wait
from dataclasses import replace

from proofs.core.verdicts import Verdict
from proofs.searching.campaigns.batches import Campaign
from proofs.searching.campaigns.jobs import Find, Review
from proofs.searching.campaigns.processes import POLL_SECONDS, LocalPool
from proofs.searching.campaigns.request import WORST_RATIO
from proofs.searching.campaigns.saved_state import Ledger
from proofs.searching.choosing.target import Examined
from proofs.searching.results import SearchResult
from proofs.searching.sought.conjectures import ConjectureError
from wmms_ref import WmmsError, checker
from wmms_ref.deadline import Deadline
from wmms_ref.files import instance_document, json_text
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import exact

_SHRINKING_SECONDS = 10
"""What shrinking gets even when the time is up."""
_CHECKER_SECONDS = 2


class Conclusion:
    """Its checks run on this machine, wherever the batches ran."""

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
        future = self._pool.submit(Review(self._question, instance, shrink))
        allowance, in_time = Deadline(max(self._deadline.remaining(), _SHRINKING_SECONDS)), True
        while not wait([future], POLL_SECONDS).done:
            if shrink and allowance.expired():
                self._pool.wind_down()
                in_time = False
        reply = future.result()
        assert isinstance(reply, Examined | Find)
        return reply, in_time

    def _with_witness(self, examined: Examined, reason: str, shrunk: bool) -> SearchResult:
        claims, finding = {**self._question.claims(), **examined.claims}, examined.finding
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
        if (report := checker.check(json_text(document), seconds=_CHECKER_SECONDS)).refuted:
            raise WmmsError(f"the checker rejects the witness ({report.reason}): please report this")
        self._ledger.write("witness.json", document)
        return result

    def _nothing_found(self) -> SearchResult:
        tally, result = self._tally, self._result
        too_hard = f"; {tally.out_of_reach:,} were too hard to judge" if tally.out_of_reach else ""
        if not tally.met:
            return replace(result, reason=f"no case met the hypotheses{too_hard}")
        verdict, reason = Verdict.TESTED, f"holds on every case that met its hypotheses{too_hard}"
        extent = self._question.aim().spaces[0].extent
        if self._campaign.exhausted and not tally.out_of_reach:
            verdict, reason = Verdict.BOUNDED, f"holds on {extent}"
        if tally.closest is None:
            return replace(result, verdict=verdict, reason=reason)
        seeks_worst = self._question.target == WORST_RATIO
        examined, shrunk = self._review(tally.closest.instance, shrink=seeks_worst)
        if isinstance(examined, Find):
            return self._broken(examined)
        if seeks_worst:
            among = f"of {extent}" if verdict is Verdict.BOUNDED else f"found{too_hard}"
            worst = self._with_witness(examined, f"{examined.finding.reason}, the worst {among}", shrunk)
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
