"""One Lean theorem for each statement, each step and each repair."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from lean_bridge import tactics
from lean_bridge.names import module_name, theorem_name
from lean_bridge.printing import Printer, free_names
from lean_bridge.sites import site_of
from lean_bridge.templates import templates
from lean_bridge.witnesses import Witnesses
from proofs import Finding, StatementResult, StepResult, Verdict
from proofs.engine.steps import Step
from proofs.language.formula import Tends, Var

_SOLVERS = re.compile(r", by (Z3|cvc5|SymPy)((, | and )(Z3|cvc5|SymPy))*")
_INDUCTION = re.compile(r"with induction on (\w+) from (-?\d+)")


@dataclass(frozen=True)
class Obligation:
    id: str
    kind: Literal["statement", "step", "repair"]
    name: str
    says: str
    where: str
    finding: Finding
    binders: Sequence[str]
    claim: str
    proof: Sequence[str] | None = None
    """The lines of a tactic proof, or None while the obligation is open."""
    negated: bool = False
    step: Step | None = None
    uses: Sequence[str] = ()
    broken_by: Sequence[str] = ()
    """What its printed proof rests on that is false."""
    notes: Sequence[str] = ()

    @property
    def status(self) -> str:
        return "open" if self.proof is None else "attempted"

    @property
    def evidence(self) -> str:
        # Which solver answers in time depends on the machine, and the export must not.
        return _SOLVERS.sub("", self.finding.reason)


def obligations_of(result: StatementResult, witnesses: Witnesses) -> list[Obligation]:
    """Its steps, each repair after the step that it mends, and last the statement itself."""
    steps = [obligation for step in result.steps for obligation in _of_step(step, witnesses)]
    return [*steps, _of_statement(result)]


def _is_false(result: StepResult) -> bool:
    """A documented error is never asserted, even if this audit ran out of time on it."""
    return result.as_printed is Verdict.REFUTED or result.step.erratum is not None


def _of_statement(result: StatementResult) -> Obligation:
    statement, false_forms = result.statement, [form.id for form in result.forms if _is_false(form)]
    uses = [used.id for used in result.used if used.as_printed is not Verdict.REFUTED]
    for step in result.proof_steps:
        uses += [f"{step.id}/repaired"] if step.repair else [] if _is_false(step) else [step.id]
    notes = [] if statement.in_paper else ["Beyond the paper: this is a result of wmms-ref."]
    notes += [f"Outside the audit: {statement.unchecked}"] if statement.unchecked else []
    notes += [f"For a proof that works, see {statement.replaced_by}."] if statement.replaced_by else []
    whole = Obligation(
        statement.id,
        "statement",
        theorem_name(statement.id),
        statement.says,
        statement.where,
        result.finding,
        binders=(),
        claim=module_name(statement.id),
        uses=uses,
        broken_by=[step.id for step in result.broken_by],
        notes=notes,
    )
    if false_forms:
        return replace(_negated(whole, f"¬ {whole.claim}"), uses=false_forms)
    return whole


def _of_step(result: StepResult, witnesses: Witnesses) -> Iterator[Obligation]:
    step, finding = result.step, result.finding
    if not _is_false(result):
        yield _asserted(step, finding)
        return
    yield _denied(step, finding, witnesses)
    if step.repaired and result.repair and result.repair.verdict is not Verdict.REFUTED:
        repair = _asserted(step.repaired, result.repair)
        says = f"The repair of {step.id}."
        yield replace(
            repair, id=f"{step.id}/repaired", kind="repair", name=f"{repair.name}_repaired", says=says
        )


def _stated(step: Step, finding: Finding) -> Obligation:
    printer = Printer(site="x" if step.on else None)
    if step.on:
        binders = [f"(x : {site_of(step).name})"]
    else:
        binders = [f"({name} : {kind})" for name, kind in free_names([step.formula]).items()]
    given = zip(tactics.hypothesis_names(step), step.hypotheses, strict=True)
    lines = [" ".join(binders), *(f"({name} : {printer.text(formula)})" for name, formula in given)]
    name, claim = theorem_name(step.id), printer.text(step.printed)
    return Obligation(step.id, "step", name, step.says, step.where, finding, lines, claim, step=step)


def _asserted(step: Step, finding: Finding) -> Obligation:
    stated = _stated(step, finding)
    if step.on or not finding.verdict.holds:
        return stated
    if isinstance(step.printed, Tends):
        written = f"theorem {stated.name}_proof " in templates()["Wmms/Limits.lean"]
        return replace(stated, proof=[f"exact {stated.name}_proof"] if written else None)
    if induction := _INDUCTION.search(finding.reason):
        k, start = Var(induction[1], integer=True), int(induction[2])
        return replace(stated, proof=tactics.inductive_proof(step, k, start))
    return replace(stated, proof=tactics.direct_proof(step))


def _denied(step: Step, finding: Finding, witnesses: Witnesses) -> Obligation:
    stated, witness = _stated(step, finding), finding.witness
    notes = [step.erratum.why] if step.erratum else []
    if witness:
        unit = ", in the instance's own units" if step.on else ""
        notes.append(f"Witness{unit}: {', '.join(f'{name} = {value}' for name, value in witness.items())}.")
    stated = replace(stated, notes=notes)
    if step.on:
        place = f"{witnesses.condition(site_of(step), finding.instance)} ∧ " if finding.instance else ""
        return _negated(
            stated, f"∃ {stated.binders[0]}, {place}¬ ({tactics.curried(step, Printer(site='x'))})"
        )
    everywhere = f"∀ {stated.binders[0]}, " if stated.binders[0] else ""
    denied = _negated(stated, f"¬ ({everywhere}{tactics.curried(step)})")
    return replace(denied, proof=tactics.refutation(step, witness) if witness else None)


def _negated(obligation: Obligation, claim: str) -> Obligation:
    return replace(obligation, name=f"{obligation.name}_refuted", binders=(), claim=claim, negated=True)
