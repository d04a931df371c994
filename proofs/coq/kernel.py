"""Has Coq check the proofs for all sizes in `proofs/coq`, and the lemmas of the Coq export."""

import re
import shutil
import subprocess
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

from proofs.coq import export
from proofs.core.verdicts import Finding, Verdict
from proofs.engine.results import Results, StatementResult, StepResult
from proofs.engine.scheduling import Progress
from wmms_ref.errors import WmmsError
from wmms_ref.greedy import PAPER_THRESHOLD
from wmms_ref.numbers import Rational

SECONDS = 600
"""For each file. None takes more than a small part of it."""

REAL_NUMBER_AXIOMS = {
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
}
"""What Coq's library assumes in order to build R. The lemmas may use these; `proofs/coq` may use none."""


def covers(threshold: Rational) -> dict[str, tuple[str, ...]]:
    """The theorems of `Theorems.v` that prove each statement.

    One whose formula is read off a run is covered only if Coq speaks of the run at this threshold.
    """
    covered: dict[str, tuple[str, ...]] = {
        "claim-1": ("claim_1",),
        "beyond-threshold-2": ("greedy_two",),
        "beyond-picking": ("picking_four",),
    }
    if threshold == PAPER_THRESHOLD:
        covered["claim-2"] = ("claim_2",)
        covered["theorem-3"] = covered["beyond-threshold-3"] = ("theorem_3", "theorem_3_any_ties")
    if threshold <= 2 or threshold % 1 == 0:
        covered["beyond-greedy"] = ("greedy_lemma", "canonical_on_grid")
    return covered


class RejectedError(Exception):
    """Coq did not accept a file, or a proof rests on an assumption."""


def find_coqc() -> str:
    if coqc := shutil.which("coqc"):
        return coqc
    raise WmmsError(
        "the kernel check needs Coq, and coqc is not on the PATH. Install it with `apt install coq`, "
        "`brew install coq` or `opam install coq` (8.16 is the tested version). "
        "The audit without --kernel does not need it"
    )


@dataclass(frozen=True)
class Library:
    """A folder of Coq sources, and the name under which they import each other."""

    folder: Path
    name: str

    def compile(self, file: str, source: str) -> str:
        """What Coq prints."""
        (self.folder / file).write_text(source, encoding="utf-8")
        try:
            done = subprocess.run(
                [find_coqc(), "-q", "-Q", ".", self.name, file],
                cwd=self.folder,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                timeout=SECONDS,
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            raise RejectedError(f"coqc did not finish {file}: {error}") from None
        if done.returncode:
            raise RejectedError(f"Coq did not accept {file}: {' '.join(done.stderr.split())[-400:]}")
        return done.stdout


def axioms(printed: str) -> set[str]:
    """What one `Print Assumptions` lists. Every line that does not continue an entry counts as one."""
    if printed.strip() == "Closed under the global context":
        return set()
    if not printed.startswith("Axioms:\n"):
        raise RejectedError(f"Coq did not list the assumptions, but printed {printed[:200]!r}")
    return set(re.findall(r"^\S+", printed.removeprefix("Axioms:\n"), re.MULTILINE))


def theorem_sources() -> dict[str, str]:
    """The files of `proofs/coq`, in the order of its project file."""
    folder = files("proofs.coq") / "theories"
    names = [word for word in (folder / "_CoqProject").read_text("utf-8").split() if word.endswith(".v")]
    return {name: (folder / name).read_text("utf-8") for name in names}


def check_theorems(sources: Mapping[str, str], theorems: Sequence[str]) -> None:
    """Raises `RejectedError` unless everything compiles and none of the theorems rests on an axiom."""
    with TemporaryDirectory(prefix="wmms-") as folder:
        library = Library(Path(folder), "Wmms")
        for name, source in sources.items():
            library.compile(name, source)
        together = "".join(f"let _ := Theorems.{theorem} in " for theorem in theorems)
        question = f"From Wmms Require Theorems.\nDefinition all := {together}tt.\nPrint Assumptions all.\n"
        if assumed := axioms(library.compile("Assumptions.v", question)):
            raise RejectedError(f"the proofs for all sizes assume {', '.join(sorted(assumed))}")


def check_lemmas(project: Mapping[str, str], *, workers: int = 1, progress: Progress | None = None) -> None:
    """Raises `RejectedError` unless a Coq export compiles and rests only on the axioms of R."""
    modules = [n for n in project if n.endswith(".v") and n not in (*export.SUPPORT, export.ASSUMPTIONS)]
    with TemporaryDirectory(prefix="wmms-") as folder, ThreadPoolExecutor(workers) as pool:
        library = Library(Path(folder), export.LIBRARY)

        def compile(name: str) -> str:
            return library.compile(name, project[name])

        for name in export.SUPPORT:
            compile(name)
        for done, _ in enumerate(pool.map(compile, modules), start=1):
            if progress:
                progress(done, len(modules))
        if assumed := axioms(compile(export.ASSUMPTIONS)) - REAL_NUMBER_AXIOMS:
            raise RejectedError(f"the lemmas for the steps assume {', '.join(sorted(assumed))}")


def with_kernel(
    audit: Results, threshold: Rational, *, workers: int = 1, progress: Progress | None = None
) -> tuple[StatementResult, ...]:
    """The audit, with what Coq proves. If Coq rejects anything, no verdict rises and `kernel` says why."""
    selected = {result.id for result in audit.statements}
    covered = {
        id: names for id, names in covers(threshold).items() if id in selected and not audit.catalogue.file
    }
    lemmas = [lemma for inside in export.lemmas(audit).values() for lemma in inside if lemma.proof]
    try:
        if covered:
            check_theorems(theorem_sources(), [name for names in covered.values() for name in names])
        if lemmas:
            check_lemmas(export.project(audit), workers=workers, progress=progress)
    except RejectedError as error:
        failure = Finding(Verdict.UNDECIDED, str(error))
        return tuple(replace(s, kernel=failure) for s in audit.statements)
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
            kernel=_proved(covered[result.id]) if result.id in covered else None,
        )

    return tuple(map(statement, audit.statements))


def _seconded(finding: Finding) -> Finding:
    """A refutation stays as it is: its evidence is the witness."""
    if not finding.verdict.holds:
        return finding
    return replace(finding, reason=f"{finding.reason}; also by Coq", provers=(*finding.provers, "Coq"))


def _proved(theorems: Sequence[str]) -> Finding:
    reason = f"for all sizes, by Coq with no axiom: {' and '.join(theorems)} in Theorems.v"
    return Finding(Verdict.PROVED, reason, ("Coq",))
