"""The same batches on Dask distributed. Each Dask worker keeps a crew of its own for the campaign."""

from concurrent.futures import Future
from contextlib import suppress
from time import monotonic
from typing import Any
from uuid import uuid4

from proofs.searching.campaigns.jobs import Job
from proofs.searching.campaigns.processes import Crew, Reply
from wmms_ref import InputError
from wmms_ref.numbers import shown

CONNECT_SECONDS, WORKER_SECONDS = 10, 60

_crews: dict[str, Crew] = {}
"""On a Dask worker: by campaign."""


def _crew(campaign: str, case_seconds: float) -> Crew:
    return _crews.setdefault(campaign, Crew(case_seconds))


def _do(campaign: str, case_seconds: float, job: Job) -> Reply:
    return _crew(campaign, case_seconds).do(job)


def _wind_down(campaign: str, case_seconds: float) -> None:
    _crew(campaign, case_seconds).stop.set()


def _close(campaign: str, case_seconds: float) -> None:
    _crew(campaign, case_seconds).close()  # It stays in `_crews`, closed, to turn away a late batch.


class DaskPool:
    """If a worker is lost, the scheduler runs its batches elsewhere, and they give the same tallies."""

    def __init__(self, address: str, case_seconds: float) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError(
                "a scheduler needs Dask; in a clone of wmms-ref, run: pip install '.[cluster]'"
            ) from None
        self._campaign = uuid4().hex, case_seconds
        self._threads, self._counted = 1, -1.0
        connect: Any = distributed.Client
        try:
            self._client = connect(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise InputError(f"no Dask scheduler answers at {shown(address)}: {error}") from None
        try:
            self._client.wait_for_workers(1, timeout=WORKER_SECONDS)
        except TimeoutError:
            self._client.close()
            raise InputError(f"the scheduler at {address} got no worker in {WORKER_SECONDS} s") from None
        self._executor = self._client.get_executor(pure=False)

    def capacity(self) -> int:
        """Workers may come and go, so they are counted again every second."""
        if monotonic() > self._counted + 1:
            with suppress(Exception):  # If the scheduler is lost, the batches under way say so.
                self._threads = max(1, sum(self._client.nthreads().values()))
            self._counted = monotonic()
        return self._threads

    def submit(self, job: Job) -> Future[Reply]:
        future: Future[Reply] = self._executor.submit(_do, *self._campaign, job)
        return future

    def wind_down(self) -> None:
        with suppress(Exception):
            self._client.run(_wind_down, *self._campaign, on_error="ignore")

    def close(self) -> None:
        with suppress(Exception):
            self._client.run(_close, *self._campaign, on_error="ignore")
        self._client.close()
