"""For ln, log2 and exp: ask Z3, tell it the true facts that its solution breaks, and ask again."""

from collections.abc import Iterator
from contextlib import suppress

from proofs.core.exponentials import broken_facts
from proofs.core.lowering import Lowering
from proofs.core.smtlib import script
from proofs.core.solvers import Outcome, ask_z3
from proofs.language.exact import UndefinedError
from proofs.language.formula import Formula, variables
from wmms_ref.deadline import Deadline

_ROUNDS = 60
_DIGITS = (0, 1, 2, 4, 8, 16, 32)


def refinements(
    formula: Formula, deadline: Deadline, *, integers: bool
) -> Iterator[tuple[list[Formula], Outcome]]:
    """Ever more facts about the lowered formula's variables, each time with what Z3 then answers."""
    lowering = Lowering([formula])
    on_curve = [part for point in lowering.curve for part in (point.u, point.y)]
    wanted = variables(*lowering.assertions, *on_curve)
    facts: list[Formula] = []
    for _ in range(_ROUNDS):
        source = script([*facts, *lowering.assertions], integers=integers)
        outcome = ask_z3(source, deadline.remaining(), wanted=wanted)
        yield facts, outcome
        broken: list[Formula] = []
        if outcome.answer == "sat" and not deadline.expired():
            with suppress(UndefinedError):
                broken = next(
                    filter(None, (broken_facts(lowering.curve, outcome.values, d) for d in _DIGITS)), []
                )
        if not broken:
            return
        facts = [*facts, *broken]


def facts_against(formula: Formula, integers: bool, seconds: float) -> list[Formula] | None:
    """True facts that leave the lowered formula without a solution, if some are found."""
    found = refinements(formula, Deadline(seconds), integers=integers)
    return next((facts for facts, outcome in found if outcome.answer == "unsat"), None)
