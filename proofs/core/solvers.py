"""Z3 and cvc5, each given the same SMT-LIB text, in a process that can be killed.

Each tries its strategies in turn. All but the last have a limit in the solver's own units of work, so which
one answers does not depend on the machine.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from time import monotonic
from typing import Any, Literal

from proofs.core.isolation import NoAnswerError, isolated
from proofs.core.smtlib import symbol
from proofs.language.exact import Value
from proofs.language.formula import Var
from wmms_ref.deadline import Deadline

Answer = Literal["sat", "unsat", "unknown"]

SOUND_CVC5 = (1, 4)
"""Earlier releases can say `unsat` of a formula that has a solution (cvc5 issue 12927), and are not asked."""

_NEVER = Deadline()
_Z3_REAL = (("qfnra-nlsat", 100_000), ("smt", 1_500_000), ("qfnra", 0))
_Z3_WHOLE = (("smt", 100_000), ("qfnra-nlsat", 100_000), ("default", 0))
_CVC5: tuple[Mapping[str, str], ...] = (
    {"nl-ext": "none", "rlimit-per": "100000"},
    {"rlimit-per": "300000"},
    {"nl-cov": "false", "nl-ext": "full", "nl-ext-tplanes": "true"},
)


@dataclass(frozen=True)
class Outcome:
    """Z3's answer and, with `sat`, the exact values that were asked for."""

    answer: Answer
    values: dict[str, Value] = field(default_factory=dict)


def ask_z3(script: str, seconds: float, deadline: Deadline = _NEVER, wanted: Sequence[Var] = ()) -> Outcome:
    try:
        return isolated(_ask_z3, script, seconds, wanted, seconds=seconds, deadline=deadline)
    except NoAnswerError:
        return Outcome("unknown")


def ask_cvc5(script: str, seconds: float, deadline: Deadline = _NEVER) -> Answer:
    try:
        return isolated(_ask_cvc5, script, seconds=seconds, deadline=deadline)
    except NoAnswerError:
        return "unknown"


def _ask_z3(script: str, seconds: float, wanted: Sequence[Var]) -> Outcome:
    import z3

    end = monotonic() + seconds
    for tactic, work in _Z3_WHOLE if " Int)" in script else _Z3_REAL:
        # A new context takes longer, but keeps a model from depending on the queries that came before.
        context = z3.Context() if wanted else z3.main_ctx()
        solver = z3.Tactic(tactic, context).solver()
        solver.set(rlimit=work, timeout=max(1, min(int((end - monotonic()) * 1000), 2**31 - 1)))
        solver.from_string(script)
        result = solver.check()
        if result == z3.unsat:
            return Outcome("unsat")
        if result == z3.sat:
            return Outcome("sat", _values(solver.model(), wanted) if wanted else {})
    return Outcome("unknown")


def _values(model: Any, wanted: Sequence[Var]) -> dict[str, Value]:
    """A variable that the model leaves open may be anything, and is 0."""
    from proofs.language.algebraic import from_z3

    found = {declared.name(): model[declared] for declared in model.decls()}
    return {v.name: from_z3(found[symbol(v)]) if symbol(v) in found else 0 for v in wanted}


def _ask_cvc5(script: str) -> Answer:
    import cvc5

    if tuple(map(int, re.findall("[0-9]+", getattr(cvc5, "__version__", ""))[:2])) < SOUND_CVC5:
        return "unknown"
    for options in _CVC5:
        solver = cvc5.Solver(cvc5.TermManager())
        for option, value in options.items():
            solver.setOption(option, value)
        parser = cvc5.InputParser(solver)
        parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, script, "query")
        while not (command := parser.nextCommand()).isNull():
            if complaint := command.invoke(solver, parser.getSymbolManager()):
                raise RuntimeError(f"cvc5 did not accept the query: {complaint}")
        result = solver.checkSat()
        if not result.isUnknown():
            return "unsat" if result.isUnsat() else "sat"
    return "unknown"
