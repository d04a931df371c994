"""Handing out batches until the budget is spent or something is found.

A batch depends only on the question and its own number. With a budget of cases, the result is that of running
the batches in order up to the first find, whichever worker ran which.
"""

from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from itertools import count
from math import inf
from time import monotonic

from proofs.searching.campaigns.jobs import Batch, Tally
from proofs.searching.campaigns.processes import POLL_SECONDS, Pool, Reply
from proofs.searching.campaigns.request import plan
from proofs.searching.campaigns.saved_state import Ledger
from wmms_ref import WmmsError
from wmms_ref.deadline import Deadline


class Campaign:
    def __init__(self, ledger: Ledger, cases: int | None) -> None:
        self._ledger, self._budget = ledger, inf if cases is None else cases
        self._question, self._target = ledger.question, ledger.question.aim()
        self._in_order = cases is not None or self._question.engine == "exhaustive"
        self._running: dict[Future[Reply], Batch] = {}

    def run(self, pool: Pool, deadline: Deadline, grace: float, tick: Callable[[int], None]) -> None:
        """`tick(cases)` is called often. Batches that are cut short get `grace` seconds to report."""
        waiting = self._batches()
        upcoming = next(waiting, None)
        while not deadline.expired():
            while upcoming and self._needed(upcoming) and len(self._running) < pool.capacity():
                self._running[pool.submit(upcoming)] = upcoming
                upcoming = next(waiting, None)
            if not any(map(self._needed, [*self._running.values(), *filter(None, [upcoming])])):
                break
            self._collect()
            tick(self.tally().cases)
        if self._running:
            pool.wind_down()
        end = monotonic() + grace
        while self._running and monotonic() < end:
            self._collect()

    def last_batch(self) -> int | None:
        """The batch with which the search ends: the first with a find, or with no instances left."""
        tallies = self._ledger.open
        found = {number: tally.find.kind for number, tally in tallies.items() if tally.find}
        if not self._in_order and (refuting := [n for n, kind in found.items() if kind == "counterexample"]):
            return min(refuting)
        return min([*found, *(number for number, tally in tallies.items() if tally.exhausted)], default=None)

    def tally(self) -> Tally:
        return self._ledger.tally(through=self.last_batch() if self._in_order else None)

    @property
    def exhausted(self) -> bool:
        """Whether every instance up to the size was tried."""
        return self.last_batch() == self._ledger.done and self._ledger.open[self._ledger.done].exhausted

    def _needed(self, batch: Batch) -> bool:
        last = self.last_batch()
        return last is None or (self._in_order and batch.number < last)

    def _full_size(self, number: int) -> int:
        return plan(self._question, self._target, number).cases

    def _batches(self) -> Iterator[Batch]:
        ledger = self._ledger
        planned = ledger.total.cases
        for number in count(ledger.done):
            if planned >= self._budget:
                return
            size = int(min(self._full_size(number), self._budget - planned))
            planned += size
            known = ledger.open.get(number, Tally())
            if number >= ledger.done and known.cases < size and not known.find and not known.exhausted:
                yield Batch(self._question, number, size)

    def _collect(self) -> None:
        wait(self._running, POLL_SECONDS, FIRST_COMPLETED)
        for future in [future for future in self._running if future.done()]:
            batch = self._running.pop(future)
            try:
                tally = future.result()
            except WmmsError:
                raise
            except Exception as error:  # Dask's own: a lost scheduler, or a worker without this package.
                raise WmmsError(f"a batch could not be run: {type(error).__name__}: {error}") from error
            assert isinstance(tally, Tally)
            self._record(batch.number, tally)

    def _record(self, number: int, tally: Tally) -> None:
        ledger = self._ledger
        # A batch that is run again repeats its cases, so the longer run holds all that the shorter one does.
        if tally.find or tally.exhausted or tally.cases >= ledger.open.get(number, Tally()).cases:
            ledger.open[number] = tally
        while (first := ledger.open.get(ledger.done)) and not first.find:
            if first.cases < self._full_size(ledger.done):
                break
            ledger.close_next()
        ledger.save()
