"""What stands in Lean for each statement, each step and each repair."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from typing import Any, Literal

from lean_bridge import attempts, mirroring
from lean_bridge.names import identifier, module_name, theorem_name
from lean_bridge.printing import IMPLIES, Printer, free_names, literals
from proofs import Finding, StatementResult, StepResult, Verdict
from proofs.engine.catalogue import Catalogue
from proofs.engine.steps import Step
from proofs.language.formula import variables

_SOLVERS = re.compile(r", by (Z3|cvc5|SymPy)((, | and )(Z3|cvc5|SymPy))*")
_LEAN = Printer()

WITHDRAWN = (
    *("claim-7/rest-bound", "claim-7/link-4", "claim-7/by-induction"),
    *("property-2/worth", "theorem-4/in-epsilon", "lemma-4/same-program"),
)
"""Steps that hold, but whose `/repaired` id was released. That id stays, as another name for the step."""


@dataclass(frozen=True)
class Obligation:
    id: str
    kind: Literal["statement", "step", "repair"]
    name: str
    """In full."""
    path: str
    says: str
    where: str
    finding: Finding
    claim: str = ""
    parameters: str = ""
    """A step that has these is only a relation between its variables, and claims nothing."""
    placed: bool = False
    """Whether its claim is about instances, and so names the default target's definitions."""
    proof: Sequence[str] | None = None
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


@cache
def places() -> dict[str, Any]:
    """By a step's id, where it is read."""
    document = tomllib.loads((files("lean_bridge") / "places.toml").read_text(encoding="utf-8"))
    return {id: place for place in document["place"] for id in place["steps"]}


def obligations_of(result: StatementResult, catalogue: Catalogue) -> list[Obligation]:
    """Its steps, each repair after the step that it mends, and last the statement, if it is the paper's."""
    steps = [obligation for step in result.steps for obligation in _of_step(step, catalogue)]
    return steps if catalogue.file else [*steps, _of_statement(result)]


def _is_false(result: StepResult) -> bool:
    """A documented error is never asserted, even if this audit ran out of time on it."""
    return result.as_printed is Verdict.REFUTED or result.step.erratum is not None


def _of_statement(result: StatementResult) -> Obligation:
    statement, false_forms = result.statement, [form.id for form in result.forms if _is_false(form)]
    uses = [used.id for used in result.used if used.as_printed is not Verdict.REFUTED]
    for step in result.proof_steps:
        uses += [f"{step.id}/repaired"] if step.repair else [] if _is_false(step) else [step.id]
    theorem = mirroring.theorems()[theorem_name(statement.id) + "_refuted" * bool(false_forms)]
    return Obligation(
        statement.id,
        "statement",
        f"Wmms.{theorem.name}",
        theorem.path,
        statement.says,
        statement.where,
        result.finding,
        negated=bool(false_forms),
        uses=false_forms or uses,
        broken_by=[step.id for step in result.broken_by],
    )


def _of_step(result: StepResult, catalogue: Catalogue) -> Iterator[Obligation]:
    step = result.step
    slug = catalogue.slug(step) if catalogue.file else step.id
    path = f"WmmsSteps/{module_name(slug.partition('/')[0])}.lean"
    name = f"WmmsSteps.{theorem_name(slug.replace('/', '__') if catalogue.file else slug)}"
    stated = Obligation(step.id, "step", name, path, step.says, step.where, result.finding, step=step)
    place = None if catalogue.file else places().get(step.id)
    if not _is_false(result):
        yield _asserted(stated, step, place)
        return
    yield _denied(replace(stated, name=f"{name}_refuted", negated=True), step)
    if step.repaired and result.repair and result.repair.verdict is not Verdict.REFUTED:
        repair = replace(stated, id=f"{step.id}/repaired", kind="repair", name=f"{name}_repaired")
        repair = replace(repair, says=f"The repair of {step.id}.", finding=result.repair, step=step.repaired)
        yield _asserted(repair, step.repaired, place)


def _curried(step: Step) -> str:
    given = attempts.hypotheses(step) if step.on is None else step.given
    return " → ".join(_LEAN.text(part, IMPLIES + 1) for part in (*given, step.printed))


def _binders(step: Step) -> str:
    return " ".join(f"({name} : {kind})" for name, kind in free_names([step.formula]).items())


def _for_all(step: Step) -> str:
    return f"∀ {_binders(step)}, {_curried(step)}" if _binders(step) else _curried(step)


def _asserted(stated: Obligation, step: Step, place: Any) -> Obligation:
    if step.on is None:
        proof = attempts.proof(step) if stated.finding.verdict.holds else None
        return replace(stated, claim=_for_all(step), proof=proof)
    if place is None:
        meanings = [f"`{identifier(v.name)}` is {v.means}." for v in variables(step.formula) if v.means]
        notes = [f"This relation holds between values that are read off {step.on.over}.", *meanings]
        return replace(stated, claim=_curried(step), parameters=_binders(step), notes=notes)
    given, values = "".join(f"({each}) → " for each in place["given"]), place["values"]
    named = (
        f"{identifier(v.name)} = ({values[v.name]}) → " for v in variables(step.formula) if v.name in values
    )
    claim = f"∀ {place['binders']}, {given}∀ {_binders(step)}, {''.join(named)}{_curried(step)}"
    return replace(stated, claim=claim, placed=True)


def _denied(stated: Obligation, step: Step) -> Obligation:
    witness = stated.finding.witness or {}
    notes = [f"Cause: {step.erratum.id}. {step.erratum.why}"] if step.erratum else []
    notes += [f"Witness: {', '.join(f'{name} = {value}' for name, value in witness.items())}."] * bool(
        witness
    )
    if step.on is None:
        return replace(
            stated, claim=f"¬ ({_for_all(step)})", proof=attempts.refutation(step, witness), notes=notes
        )
    notes.append("This is its formula at the values that the audit read off an instance.")
    values = literals(step.formula, witness)
    if not values or len(values) < len(variables(step.formula)):
        return replace(stated, claim=f"¬ ({_for_all(step)})", notes=notes)
    fixed = "".join(f"{identifier(variable.name)} = {value} → " for variable, value in values.items())
    claim = f"¬ (∀ {_binders(step)}, {fixed}{_curried(step)})"
    return replace(stated, claim=claim, proof=attempts.refutation(step, witness), notes=notes)
