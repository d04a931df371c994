"""Findings and audits as JSON, and the phrases that the terminal and the report share."""

import shlex
from collections import Counter
from collections.abc import Iterable, Sequence

from proofs import Audit, Finding, StatementResult, StepResult, Verdict
from proofs.auditing import CASES
from proofs.coq.development import Theorem
from proofs.coq.pins import pinned
from proofs.core.deciding import listed
from proofs.engine.results import ErratumResult, ProofStatus
from proofs.engine.steps import Step
from proofs.language.formula import variables
from proofs.language.text import text
from wmms_ref.files import instance_document


def finding_document(finding: Finding) -> dict[str, object]:
    sides, coverage = finding.sides, finding.coverage
    return {
        "reason": finding.reason,
        "provers": list(finding.provers),
        "witness": None if finding.witness is None else {name: str(v) for name, v in finding.witness.items()},
        "sides": sides
        and {"comparison": sides.comparison, "left": str(sides.left), "right": str(sides.right)},
        "instance": finding.instance and instance_document(finding.instance),
        "coverage": coverage
        and {
            "cases": coverage.cases,
            "met": coverage.met,
            "each_hypothesis": dict(coverage.each_hypothesis),
            "over": coverage.over,
        },
        "queries": [
            {"purpose": query.purpose, "expected": query.expected, "answers": dict(query.answers)}
            for query in finding.queries
        ],
    }


def step_document(result: StepResult) -> dict[str, object]:
    step, erratum = result.step, result.step.erratum
    return {
        "id": step.id,
        "where": step.where,
        "says": step.says,
        "formula": text(step.formula),
        "variables": legend(step),
        "integers": [variable.name for variable in variables(step.formula) if variable.integer],
        "uses": list(step.uses),
        "blocked_by": [other.id for other in result.blocked_by],
        "as_printed": result.as_printed,
        "repaired": result.repaired,
        **finding_document(result.finding),
        "size": result.size,
        "formula_by": "us" if step.ours else "source",
        "misprint": step.read_as,
        "cause": erratum and erratum.id,
        "erratum": erratum and {"why": erratum.why, "consequence": erratum.consequence},
        "repair": result.repair
        and step.repaired
        and {"formula": text(step.repaired.formula), **finding_document(result.repair)},
    }


def erratum_document(result: ErratumResult) -> dict[str, object]:
    erratum = result.erratum
    return {
        "id": erratum.id,
        "severity": erratum.severity,
        "steps": [step.id for step in result.steps],
        "refuted": [step.id for step in result.refuted],
        **{key: getattr(erratum, key) for key in ("where", "says", "why", "remedy", "consequence")},
    }


def statement_document(result: StatementResult, in_coq: Sequence[Theorem] = ()) -> dict[str, object]:
    statement = result.statement
    return {
        "id": result.id,
        "source": "paper" if statement.in_paper else "beyond",
        "where": statement.where,
        "says": statement.says,
        "unchecked": statement.unchecked,
        "as_printed": result.as_printed,
        "repaired": result.repaired,
        **finding_document(result.finding),
        "size": result.size,
        "coq": [{"name": t.name, "statement": t.text, "file": t.file} for t in in_coq],
        "kernel": result.kernel and {"verdict": result.kernel.verdict, "reason": result.kernel.reason},
        "uses": list(statement.uses),
        "proof": result.proof,
        "proof_repaired": result.proof_repaired,
        "proof_replaced": result.proof_replaced,
        "broken_by": [step.id for step in result.broken_by],
        "replaced_by": statement.replaced_by,
        "steps": [
            {**step_document(step), "role": "statement" if step.step in statement.forms else "proof"}
            for step in result.steps
        ],
    }


def audit_document(audit: Audit) -> dict[str, object]:
    source = {"source": "file"} if audit.catalogue.file else {}
    in_coq = pinned(audit)
    return {
        "errata": [erratum_document(result) for result in audit.errata],
        "seed": audit.seed,
        "cases": audit.cases,
        "threshold": str(audit.threshold),
        "statements": [statement_document(s, in_coq.get(s.id, ())) | source for s in audit.statements],
        "surprises": [result.id for result in audit.surprises],
        "undecided": [result.id for result in audit.undecided],
    }


def legend(step: Step) -> dict[str, str]:
    """What each variable stands for, where its name does not say."""
    formulas = [form.formula for form in (step, step.repaired) if form]
    return {variable.name: variable.means for variable in variables(*formulas) if variable.means}


def verdicts(result: StatementResult | StepResult) -> str:
    verdict = f"{result.as_printed} ({result.size})" if result.size else result.as_printed
    return f"{verdict}; repair {result.repaired}" if result.repaired else verdict


def causes(audit: Audit) -> str:
    """Such as `1 gap and 2 slips`, or nothing if the audit met no known error."""
    counts = Counter(result.erratum.severity for result in audit.errata if result.refuted)
    return listed([f"{n} {severity}{'s' * (n != 1)}" for severity, n in counts.items()]) if counts else ""


def evidence(finding: Finding) -> str:
    """How a verdict is known, in a few words."""
    if finding.provers and finding.verdict is Verdict.BOUNDED and finding.reason.startswith("it follows"):
        return "its premises"
    if finding.provers:
        return ", ".join(finding.provers)
    if finding.verdict is Verdict.REFUTED:
        return "exact witness"
    if finding.verdict is Verdict.UNDECIDED and finding.reason.startswith("it follows only"):
        return "needs a failed step"
    if finding.coverage and finding.coverage.met:
        on_prefixes = "*" if "prefix" in finding.coverage.over else ""
        return f"{finding.coverage.met:,} cases{on_prefixes}"
    return "no case applies" if finding.coverage else "no answer"


def proof_summary(result: StatementResult) -> str:
    if result.proof is not ProofStatus.BROKEN:
        return result.proof if result.relied_on() else "no steps"
    if result.proof_repaired:
        return "broken, repaired"
    return "broken, replaced" if result.proof_replaced else "broken"


def tally(results: Iterable[StatementResult | StepResult]) -> str:
    counts = Counter(result.as_printed for result in results)
    return ", ".join(f"{counts[verdict]} {verdict}" for verdict in Verdict if counts[verdict])


def replay_command(id: str, audit: Audit, extra: Sequence[str] = ()) -> str:
    """The command that checks one statement or step again, on the same cases."""
    flags = {"--cases": (audit.cases, CASES), "--seed": (audit.seed, 0), "--threshold": (audit.threshold, 3)}
    changed = [f"{flag} {value}" for flag, (value, default) in flags.items() if value != default]
    file = ["--file", shlex.quote(audit.catalogue.file)] if audit.catalogue.file else []
    return " ".join(["wmms audit", shlex.quote(id), *file, *changed, *extra])
