"""The audit's work as independent jobs, run here or in worker processes with the same findings."""

import os
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, as_completed
from contextlib import closing, suppress
from dataclasses import dataclass
from multiprocessing import get_context
from multiprocessing.connection import Connection
from signal import SIG_IGN, SIGINT, signal
from threading import Thread

from proofs.core.deciding import decide
from proofs.core.verdicts import Finding
from proofs.engine.catalogue import Catalogue
from proofs.engine.families import Sampling
from proofs.engine.steps import Step
from proofs.engine.trials import Trial

Progress = Callable[[int, int], None]

_WORTH_SHARING = 60
"""Below this many steps, starting a worker takes about as long as the work."""


@dataclass(frozen=True)
class Workers:
    """Who does the work, and who hears how far it is."""

    count: int = 1
    catalogue: Catalogue | None = None
    """Where a worker finds the steps."""
    progress: Progress | None = None


IN_THIS_PROCESS = Workers()


@dataclass(frozen=True, eq=False)
class _Job:
    """Steps to try on the cases of their one family, or one step to hand to the solvers."""

    steps: Sequence[Step]
    on_cases: bool

    def run(self, sampling: Sampling) -> list[Finding]:
        first = self.steps[0]
        if not self.on_cases or first.reading is None:
            return [decide(first.printed, first.hypotheses)]
        trial = Trial(first.reading.family, self.steps)
        for case, small in sampling.cases(trial.family):
            trial.run(case, small=small)
        found = trial.findings()
        return [found[step] for step in self.steps]


def findings(
    steps: Sequence[Step], sampling: Sampling, workers: Workers
) -> tuple[dict[Step, Finding], dict[Step, Finding]]:
    """What the solvers find for each step about numbers, and what the cases show for each with a reading."""
    families = dict.fromkeys(step.reading.family for step in steps if step.reading)
    jobs = [_Job([s for s in steps if s.reading and s.reading.family is f], on_cases=True) for f in families]
    jobs += [_Job([step], on_cases=False) for step in steps if step.on is None]
    total, unfinished = sum(len(job.steps) for job in jobs), dict.fromkeys(jobs)
    by_solvers: dict[Step, Finding] = {}
    on_cases: dict[Step, Finding] = {}

    def record(job: _Job, found: list[Finding]) -> None:
        del unfinished[job]
        (on_cases if job.on_cases else by_solvers).update(zip(job.steps, found, strict=True))
        if workers.progress:
            workers.progress(len(by_solvers) + len(on_cases), total)

    if workers.count > 1 and workers.catalogue and len(steps) >= _WORTH_SHARING:
        # If a worker is killed, what is left is done here.
        shared = _in_processes(jobs, sampling, workers.count, workers.catalogue)
        with suppress(BrokenExecutor), closing(shared):
            for job, found in shared:
                record(job, found)
    for job in list(unfinished):
        record(job, job.run(sampling))
    return by_solvers, on_cases


def _in_processes(
    jobs: Sequence[_Job], sampling: Sampling, count: int, catalogue: Catalogue
) -> Generator[tuple[_Job, list[Finding]], None, None]:
    if catalogue.reload is None:
        return
    lifeline, held_end = get_context("spawn").Pipe(duplex=False)
    pool = ProcessPoolExecutor(count, get_context("spawn"), _start_worker, (lifeline,))
    futures: dict[Future[list[Finding]], _Job] = {}
    try:
        for job in jobs:
            names = [(step.id, step is catalogue.steps[step.id]) for step in job.steps]
            futures[pool.submit(_run_named, catalogue.reload, names, job.on_cases, sampling)] = job
        yield from ((futures[future], future.result()) for future in as_completed(futures))
    finally:
        held_end.close()
        pool.shutdown()


def _start_worker(lifeline: Connection) -> None:
    """Ctrl-C is the parent's to handle. A worker ends at once when the parent lets go, or dies."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv_bytes()
        os._exit(0)

    signal(SIGINT, SIG_IGN)
    Thread(target=watch, daemon=True).start()


def _run_named(
    reload: Callable[[], Catalogue], names: Sequence[tuple[str, bool]], on_cases: bool, sampling: Sampling
) -> list[Finding]:
    known = reload().steps
    steps = [known[id] if as_printed else known[id].repaired or known[id] for id, as_printed in names]
    return _Job(steps, on_cases).run(sampling)
