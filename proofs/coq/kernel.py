"""Has Coq check the proofs for all sizes and the lemmas of the export, and raises what it accepts."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from proofs.coq import development, export, pins
from proofs.coq.compiler import Library, RejectedError
from proofs.coq.development import Theorem
from proofs.core.verdicts import Finding, Verdict
from proofs.engine.results import Results, StatementResult, StepResult
from proofs.engine.scheduling import Progress

REAL_NUMBER_AXIOMS = {
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
}
"""What Coq's library assumes in order to build R. Nothing else may be assumed."""

_UNPINNED = "the statement or its Coq form has changed since the two were compared; see proofs/coq/pins.py"


def axioms(printed: str) -> set[str]:
    """What one `Print Assumptions` lists. Every line that does not continue an entry counts as one."""
    if printed.strip() == "Closed under the global context":
        return set()
    if not printed.startswith("Axioms:\n"):
        raise RejectedError(f"Coq did not list the assumptions, but printed {printed[:200]!r}")
    return set(re.findall(r"^\S+", printed.removeprefix("Axioms:\n"), re.MULTILINE))


def check(libraries: Sequence[Library], *, workers: int = 1, progress: Progress | None = None) -> None:
    """Raises `RejectedError` unless each one's last question compiles, and lists only the axioms of R."""
    total, done = sum(len(library.needed_by([export.ASSUMPTIONS])) for library in libraries), count(1)

    def tick() -> None:
        if progress:
            progress(next(done), total)

    for library in libraries:
        with TemporaryDirectory(prefix="wmms-") as folder:
            printed = library.build(export.ASSUMPTIONS, Path(folder), workers=workers, tick=tick)
        if assumed := axioms(printed) - REAL_NUMBER_AXIOMS:
            raise RejectedError(f"the proofs assume {', '.join(sorted(assumed))}")


def asking_for(theorems: Sequence[Theorem]) -> Library:
    """The development, with the question whether it proves these."""
    library = development.development()
    share = development.theorems(library)[development.SHARE]
    return library.with_file(export.ASSUMPTIONS, development.question([share, *theorems]))


def with_kernel(
    audit: Results, *, workers: int = 1, progress: Progress | None = None
) -> tuple[StatementResult, ...]:
    """The audit, with what Coq proves. If Coq rejects anything, no verdict rises and `kernel` says why."""
    lemmas = [lemma for inside in export.lemmas(audit).values() for lemma in inside if lemma.proof]
    try:
        pinned = pins.pinned(audit)
        libraries = (
            [asking_for([each for theorems in pinned.values() for each in theorems])] if pinned else []
        )
        libraries += [Library(export.LIBRARY, export.project(audit))] if lemmas else []
        check(libraries, workers=workers, progress=progress)
    except RejectedError as error:
        failure = Finding(Verdict.UNDECIDED, str(error))
        return tuple(replace(s, kernel=failure) for s in audit.statements)
    found = {
        id: _proved(pinned[id][0]) if id in pinned else Finding(Verdict.UNDECIDED, f"{id}: {_UNPINNED}")
        for id in pins.offered(audit)
    }
    confirmed = {(lemma.step.id, lemma.is_repair) for lemma in lemmas}

    def step(result: StepResult) -> StepResult:
        if (result.id, False) in confirmed:
            result = replace(result, finding=_seconded(result.finding))
        if (result.id, True) in confirmed and result.repair:
            result = replace(result, repair=_seconded(result.repair))
        return result

    def statement(result: StatementResult) -> StatementResult:
        return replace(
            result,
            forms=tuple(map(step, result.forms)),
            proof_steps=tuple(map(step, result.proof_steps)),
            used=tuple(map(statement, result.used)),
            replacement=result.replacement and statement(result.replacement),
            kernel=found.get(result.id),
        )

    return tuple(map(statement, audit.statements))


def _seconded(finding: Finding) -> Finding:
    """A refutation stays as it is: its evidence is the witness."""
    if not finding.verdict.holds:
        return finding
    return replace(finding, reason=f"{finding.reason}; also by Coq", provers=(*finding.provers, "Coq"))


def _proved(theorem: Theorem) -> Finding:
    reason = f"for all sizes, by Coq, from the axioms of its reals alone: {theorem.name} in {theorem.file}"
    return Finding(Verdict.PROVED, reason, ("Coq",))
