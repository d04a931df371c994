"""The result of an audit."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from proofs.core.verdicts import Finding, Verdict, weakest
from proofs.engine.catalogue import Catalogue
from proofs.engine.steps import Erratum, Severity, Statement, Step


@dataclass(frozen=True)
class StepResult:
    step: Step
    finding: Finding
    """On the step as printed."""
    repair: Finding | None = None
    """On its repair, where it or a step that it needs is refuted, and a repair is known."""
    used: tuple["StepResult", ...] = field(default=(), repr=False, compare=False)
    blocked_by: tuple["StepResult", ...] = field(default=(), repr=False, compare=False)
    """The used steps that it needs, and that do not hold."""

    @property
    def id(self) -> str:
        return self.step.id

    @property
    def as_printed(self) -> Verdict:
        return self.finding.verdict

    @property
    def repaired(self) -> Verdict | None:
        return self.repair.verdict if self.repair else None

    @property
    def stands(self) -> bool:
        """Whether it holds, as printed or as repaired."""
        return (self.repaired or self.as_printed).holds

    @property
    def is_slip(self) -> bool:
        """Whether it is false for a slip alone, and holds once that is mended."""
        erratum = self.step.erratum
        return bool(erratum and erratum.severity is Severity.SLIP and self.repair and self.stands)

    @property
    def size(self) -> str | None:
        """In a few words, the size up to which it holds, if it is `bounded`."""
        if self.as_printed is not Verdict.BOUNDED:
            return None
        if on := self.step.on:
            return on.family.brief or on.family.size
        return self.step.up_to or next(filter(None, (other.size for other in self.used)), None)

    @property
    def waits_on_an_error(self) -> bool:
        """Whether it needs a step that is known to be false, and for which no repair is known."""
        needed = with_used(self.blocked_by)
        return any(r.step.erratum and r.as_printed is Verdict.REFUTED and not r.stands for r in needed)


def with_used(results: Iterable[StepResult]) -> list[StepResult]:
    """These steps, and then all that they use, each once."""
    found: dict[str, StepResult] = {}
    for result in (queue := list(results)):
        if result.id not in found:
            found[result.id] = result
            queue += result.used
    return list(found.values())


@dataclass(frozen=True)
class ErratumResult:
    erratum: Erratum
    steps: tuple[StepResult, ...]
    """The audited steps that have this cause, with the one that shows it best first."""

    @property
    def id(self) -> str:
        return self.erratum.id

    @property
    def refuted(self) -> list[StepResult]:
        return [step for step in self.steps if step.as_printed is Verdict.REFUTED]


def by_cause(catalogue: Catalogue, results: Sequence[StepResult]) -> list[ErratumResult]:
    """The errata of these steps, the gravest first."""
    found = []
    for erratum in catalogue.errata.values():
        if steps := [result for result in results if result.step.erratum == erratum]:
            steps.sort(key=lambda result: result.id != erratum.shown_by)
            found.append(ErratumResult(erratum, tuple(steps)))
    return found


class ProofStatus(StrEnum):
    INTACT = "intact"
    """No step of it, nor of a proof that it uses, is refuted or undecided."""
    SLIPS = "slips"
    """The same, but for slips whose repairs hold."""
    BROKEN = "broken"
    UNDECIDED = "undecided"


@dataclass(frozen=True)
class StatementResult:
    statement: Statement
    forms: tuple[StepResult, ...]
    proof_steps: tuple[StepResult, ...]
    used: tuple["StatementResult", ...]
    replacement: "StatementResult | None" = None
    """The statement whose proof can take the place of this one's."""
    kernel: Finding | None = None
    """What a proof kernel made of the statement, if one was asked."""

    @property
    def id(self) -> str:
        return self.statement.id

    @property
    def steps(self) -> tuple[StepResult, ...]:
        return (*self.forms, *self.proof_steps)

    @property
    def finding(self) -> Finding:
        """The weakest finding among its forms. A kernel's proof raises it, but hides no counterexample."""
        forms = self.forms or self.proof_steps
        verdict = weakest(form.as_printed for form in forms)
        if self.kernel and self.kernel.verdict is Verdict.PROVED and verdict is not Verdict.REFUTED:
            return self.kernel
        return next(form.finding for form in forms if form.as_printed is verdict)

    @property
    def as_printed(self) -> Verdict:
        return self.finding.verdict

    @property
    def size(self) -> str | None:
        """The size up to which it holds, if it is `bounded`."""
        forms = self.forms or self.proof_steps
        return next((form.size for form in forms if form.finding is self.finding), None)

    @property
    def repaired(self) -> Verdict | None:
        if not any(form.repair for form in self.forms) or not all(form.stands for form in self.forms):
            return None
        return weakest(form.repaired or form.as_printed for form in self.forms)

    def relied_on(self) -> list[StepResult]:
        """The steps of its proof, and everything in the statements that the proof uses."""
        inherited = [step for used in self.used for step in (*used.forms, *used.relied_on())]
        return with_used(
            [*self.proof_steps, *inherited, *(used for form in self.forms for used in form.used)]
        )

    @property
    def false_steps(self) -> list[StepResult]:
        return [step for step in self.relied_on() if step.as_printed is Verdict.REFUTED]

    @property
    def broken_by(self) -> list[StepResult]:
        return [step for step in self.false_steps if not step.is_slip]

    @property
    def proof(self) -> ProofStatus:
        if self.broken_by:
            return ProofStatus.BROKEN
        if not all(step.stands for step in self.relied_on()):
            return ProofStatus.UNDECIDED
        return ProofStatus.SLIPS if self.false_steps else ProofStatus.INTACT

    @property
    def proof_repaired(self) -> bool:
        """Whether the proof has a false step, and with the repairs every step of it holds.

        A step that is known to be false beyond repair counts against it, even if this run missed the error.
        """
        steps = self.relied_on()
        beyond_repair = any(result.step.erratum and not result.step.repaired for result in steps)
        return bool(self.false_steps) and not beyond_repair and all(result.stands for result in steps)

    @property
    def proof_replaced(self) -> bool:
        """Whether the proof is broken, and both the statement and another proof of it hold."""
        other = self.replacement
        if other is None or self.proof is not ProofStatus.BROKEN:
            return False
        return self.as_printed.holds and other.as_printed.holds and other.proof is ProofStatus.INTACT


@dataclass(frozen=True)
class Results:
    statements: tuple[StatementResult, ...]
    catalogue: Catalogue = field(default_factory=Catalogue, kw_only=True, repr=False, compare=False)

    @property
    def meets_known_errors(self) -> bool:
        """Whether the cases tried include those on which each documented error shows."""
        return True

    def __getitem__(self, id: str) -> StatementResult | StepResult:
        results: list[StatementResult | StepResult] = [*self.statements, *self.steps()]
        return {result.id: result for result in results}[id]

    def steps(self) -> Iterator[StepResult]:
        return (step for statement in self.statements for step in statement.steps)

    def _relied_on(self) -> list[StepResult]:
        """Its own steps, and those of the statements that it uses."""
        used = (step for statement in self.statements for step in statement.relied_on())
        return with_used([*self.steps(), *used])

    @property
    def errata(self) -> list[ErratumResult]:
        """The causes of the documented errors among those steps, the gravest first."""
        return by_cause(self.catalogue, self._relied_on())

    @property
    def surprises(self) -> list[StepResult]:
        """The steps whose verdict is not the documented one."""
        complete = self.meets_known_errors

        def surprising(result: StepResult) -> bool:
            if result.step.erratum is None:
                return Verdict.REFUTED in (result.as_printed, result.repaired)
            return result.repaired is Verdict.REFUTED or (complete and result.as_printed.holds)

        return [result for result in self._relied_on() if surprising(result)]

    @property
    def kernel_failure(self) -> str | None:
        """Why the kernel proved nothing, if it was asked and did not."""
        findings = (result.kernel for result in self.statements if result.kernel)
        return next((finding.reason for finding in findings if not finding.verdict.holds), None)

    @property
    def undecided(self) -> list[StepResult]:
        """The steps that this run leaves open, but for those that only wait on a documented error."""
        return [
            result
            for result in self._relied_on()
            if (result.repaired or result.as_printed) is Verdict.UNDECIDED and not result.waits_on_an_error
        ]
