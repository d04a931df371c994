"""Z3 and cvc5, each given the same SMT-LIB text."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import cvc5
import z3

from proofs.core.smtlib import symbol
from proofs.language.algebraic import from_z3
from proofs.language.exact import Value
from proofs.language.formula import Var

Answer = Literal["sat", "unsat", "unknown"]

_LINEARISATION = {"nl-cov": "false", "nl-ext": "full", "nl-ext-tplanes": "true"}


@dataclass(frozen=True)
class Outcome:
    """Z3's answer, and its model when there is one."""

    answer: Answer
    model: Any = None

    def values(self, wanted: Sequence[Var]) -> dict[str, Value]:
        """The model's exact values. A variable that it leaves open may be anything, and is 0."""
        found = {declared.name(): self.model[declared] for declared in self.model.decls()}
        return {v.name: from_z3(found[symbol(v)]) if symbol(v) in found else 0 for v in wanted}


def ask_z3(script: str, seconds: float, *, afresh: bool = False) -> Outcome:
    """`afresh` takes longer, but keeps the model from depending on the queries that came before."""
    context = z3.Context() if afresh else z3.main_ctx()
    solver = z3.Solver(ctx=context) if " Int)" in script else z3.SolverFor("QF_NRA", ctx=context)
    solver.set(timeout=_milliseconds(seconds))
    solver.from_string(script)
    result = solver.check()
    if result == z3.sat:
        return Outcome("sat", solver.model())
    if result == z3.unknown and "interrupted" in solver.reason_unknown():
        raise KeyboardInterrupt
    return Outcome("unsat" if result == z3.unsat else "unknown")


def ask_cvc5(script: str, seconds: float) -> Answer:
    """With its default strategy, which sometimes gives up at once, and then by linearisation."""
    answer = _ask_cvc5(script, seconds / 2, {})
    return answer if answer != "unknown" else _ask_cvc5(script, seconds / 2, _LINEARISATION)


def _ask_cvc5(script: str, seconds: float, options: Mapping[str, str]) -> Answer:
    solver = cvc5.Solver(cvc5.TermManager())
    for option, value in options.items():
        solver.setOption(option, value)
    solver.setOption("tlimit-per", str(_milliseconds(seconds)))
    parser = cvc5.InputParser(solver)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, script, "query")
    while not (command := parser.nextCommand()).isNull():
        if complaint := command.invoke(solver, parser.getSymbolManager()):
            raise RuntimeError(f"cvc5 did not accept the query: {complaint}")
    result = solver.checkSat()
    return "sat" if result.isSat() else "unsat" if result.isUnsat() else "unknown"


def _milliseconds(seconds: float) -> int:
    return max(1, min(int(seconds * 1000), 2**31 - 1))
