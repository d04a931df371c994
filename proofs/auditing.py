"""The audit: every selected statement and step gets its verdict, worked out afresh."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from proofs.catalogue import catalogue_for
from proofs.coq.compiler import find_coq
from proofs.engine.families import Sampling
from proofs.engine.judging import judge_statements, judge_steps
from proofs.engine.results import Results, StepResult
from proofs.engine.scheduling import Progress, Workers
from proofs.engine.steps import Step
from proofs.readings.cases import Case
from wmms_ref.files.disk import AnyPath
from wmms_ref.greedy import PAPER_THRESHOLD, exact_threshold
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Rational, exact_count

CASES = 100


@dataclass(frozen=True)
class Audit(Results):
    """The results, and the settings that gave them."""

    cases: int
    seed: int
    threshold: Rational
    instance: AnyInstance | None

    @property
    def meets_known_errors(self) -> bool:
        return self.instance is None and self.threshold == PAPER_THRESHOLD

    @property
    def sampling(self) -> Sampling:
        return Sampling(partial(Case, threshold=self.threshold), self.cases, self.seed, self.instance)


def audit(
    ids: Iterable[str] | str = (),
    *,
    file: AnyPath | None = None,
    instance: AnyInstance | None = None,
    cases: int = CASES,
    seed: int = 0,
    threshold: Rational | str = PAPER_THRESHOLD,
    kernel: bool = False,
    workers: int = 1,
    progress: Progress | None = None,
) -> Audit:
    """Check the statements and steps with these ids, or all of them: the paper's, or your own in `file`.

    Claims about instances are tried on all small instances, on stored hard ones and on `cases` seeded ones;
    or on `instance` alone. `progress(done, total)` is called as the work goes on. More `workers` change only
    the time; they are processes, so a script that asks for them needs `if __name__ == "__main__":`.
    With `kernel`, Coq then checks what it can; that needs `coqc` or `rocq`.

    >>> print(audit("theorem-5/case-2")["theorem-5/case-2"].as_printed)
    proved
    """
    if kernel:
        find_coq()
    catalogue = catalogue_for(file)
    selected = catalogue.select([ids] if isinstance(ids, str) else ids)
    settings = settings_for(cases, seed, threshold, instance)
    results = judge_statements(catalogue, selected, settings.sampling, Workers(workers, catalogue, progress))
    audited = replace(settings, statements=results, catalogue=catalogue)
    if kernel:
        from proofs.coq.kernel import with_kernel

        checked = with_kernel(audited, workers=workers, progress=progress)
        return replace(audited, statements=checked)
    return audited


def settings_for(cases: int, seed: int, threshold: Rational | str, instance: AnyInstance | None) -> Audit:
    """An audit with these settings, and no results yet."""
    return Audit((), exact_count(cases, "cases"), seed, exact_threshold(threshold), instance)


def check_steps(steps: Sequence[Step], settings: Audit) -> dict[Step, StepResult]:
    return judge_steps(steps, settings.sampling)
