"""The audit's work as independent jobs, run here or in worker processes with the same findings."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import dataclass
from multiprocessing import get_context
from signal import SIG_IGN, SIGINT, signal

from proofs import catalogue
from proofs.core.deciding import decide
from proofs.core.verdicts import Finding
from proofs.engine.results import Audit
from proofs.engine.steps import Step
from proofs.engine.trials import Trial, instances
from proofs.readings.cases import Case

Progress = Callable[[int, int], None]

_WORTH_SHARING = 60
"""Below this many steps, starting a worker takes about as long as the work."""


@dataclass(frozen=True)
class _Job:
    """Steps to try on the cases of their one family, or one step to hand to the solvers."""

    steps: Sequence[Step]
    on_cases: bool


def findings(
    steps: Sequence[Step], settings: Audit, *, workers: int, progress: Progress | None
) -> tuple[dict[Step, Finding], dict[Step, Finding]]:
    """What the solvers find for each step about numbers, and what the cases show for each with a reading."""
    families = dict.fromkeys(step.reading.family for step in steps if step.reading)
    jobs = [_Job([s for s in steps if s.reading and s.reading.family is f], on_cases=True) for f in families]
    jobs += [_Job([step], on_cases=False) for step in steps if step.on is None]
    if workers > 1 and len(steps) >= _WORTH_SHARING:
        finished = _in_processes(jobs, settings, workers)
    else:
        finished = ((job, _run(job, settings)) for job in jobs)

    by_solvers: dict[Step, Finding] = {}
    on_cases: dict[Step, Finding] = {}
    for job, found in finished:
        (on_cases if job.on_cases else by_solvers).update(zip(job.steps, found, strict=True))
        if progress:
            progress(len(by_solvers) + len(on_cases), sum(len(job.steps) for job in jobs))
    return by_solvers, on_cases


def _run(job: _Job, settings: Audit) -> list[Finding]:
    first = job.steps[0]
    if not job.on_cases or first.reading is None:
        return [decide(first.printed, first.hypotheses)]
    trial = Trial(first.reading.family, job.steps)
    if settings.instance is not None and trial.family.draw:
        trial.run(Case(settings.instance, settings.threshold), small=False)
    else:
        for instance, small in instances(trial.family, cases=settings.cases, seed=settings.seed):
            trial.run(Case(instance, settings.threshold), small=small)
    found = trial.findings()
    return [found[step] for step in job.steps]


def _in_processes(
    jobs: Sequence[_Job], settings: Audit, workers: int
) -> Iterator[tuple[_Job, list[Finding]]]:
    # Ctrl-C is the parent's to handle. A step holds functions, so it travels by its id.
    pool = ProcessPoolExecutor(workers, get_context("spawn"), initializer=signal, initargs=(SIGINT, SIG_IGN))
    try:
        futures = {
            pool.submit(
                _run_by_id, [(s.id, s is catalogue.STEPS[s.id]) for s in job.steps], job.on_cases, settings
            ): job
            for job in jobs
        }
        yield from ((futures[future], future.result()) for future in as_completed(futures))
    finally:
        pool.shutdown(cancel_futures=True)


def _run_by_id(ids: Sequence[tuple[str, bool]], on_cases: bool, settings: Audit) -> list[Finding]:
    printed = [(catalogue.STEPS[id], as_printed) for id, as_printed in ids]
    return _run(
        _Job([step if as_printed else step.repaired or step for step, as_printed in printed], on_cases),
        settings,
    )
