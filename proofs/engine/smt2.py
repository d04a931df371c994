"""Every query behind a verdict, as an SMT-LIB file that any solver can replay."""

from collections.abc import Iterator
from textwrap import wrap

from proofs.core.verdicts import Finding, Query
from proofs.engine.results import Results
from proofs.engine.steps import Step
from proofs.language.text import text

_SHOWS = {
    ("claim", "unsat"): "its negation has no solution, so it holds for all values",
    (
        "defined",
        "unsat",
    ): "its divisors, roots, logarithms and powers are defined wherever its hypotheses hold",
    ("hypotheses", "sat"): "its hypotheses can hold, so it is not vacuous",
    ("counterexample", "sat"): "its hypotheses hold and its conclusion fails at the values asserted first",
    ("range", "unsat"): "its hypotheses keep the variable of the induction at or above the start",
    ("confined", "unsat"): "its hypotheses leave its integer variables only the values that are tried",
    ("cases", "unsat"): "it holds at each of the values that its hypotheses leave",
    ("base", "unsat"): "it holds at the start of the induction",
    ("step", "unsat"): "if it holds for one value of the induction's variable, it holds for the next",
}


def project(audit: Results) -> dict[str, str]:
    """A folder for each statement, with a file for each query of its steps and their repairs."""
    return {
        f"{name}.{number}-{query.purpose}.smt2": _file(name, step, query)
        for name, step, finding in _findings(audit)
        for number, query in enumerate(finding.queries, start=1)
    }


def _findings(audit: Results) -> Iterator[tuple[str, Step, Finding]]:
    for result in audit.steps():
        name = audit.catalogue.slug(result.step)
        yield name, result.step, result.finding
        if result.repair and result.step.repaired:
            yield f"{name}.repaired", result.step.repaired, result.repair


def _file(name: str, step: Step, query: Query) -> str:
    status = query.expected if query.confirmed_by and not query.disputed else "unknown"
    remarks = [
        f"{step.id}{'.repaired' * name.endswith('.repaired')} ({step.where}). {step.says}",
        f"Formula: {text(step.formula)}",
        *([f"It covers only {step.up_to}."] if step.up_to else []),
        f"The answer {query.expected} shows that {_SHOWS[query.purpose, query.expected]}.",
    ]
    # `wrap` also removes every line break, so nothing can leave its comment.
    header = "".join(f"; {line}\n" for remark in remarks for line in wrap(remark, 100))
    logic, _, rest = query.script.partition("\n")
    return (
        f"{header}(set-info :smt-lib-version 2.6)\n{logic}\n"
        f"(set-info :status {status})\n{rest}(check-sat)\n(exit)\n"
    )
