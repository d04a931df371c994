"""Finding small values that satisfy formulas. Z3 proposes them; exact evaluation has the last word."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil
from time import monotonic

from proofs.core.definedness import requirements
from proofs.core.lowering import index_variables, lowered, unrolled
from proofs.core.smtlib import script
from proofs.core.solvers import Outcome, ask_z3
from proofs.language.exact import UndefinedError, Value, evaluate
from proofs.language.formula import Element, Formula, Var, all_of, substitute, variables, walk
from wmms_ref import limits

_SMALL_INTEGERS = (0, 1, 2, 3, 4, 5, -1, 6, 7, 8, -2, 9, 10, 11, 12)
_HALF, _TENTH = Fraction(1, 2), Fraction(1, 10)
_SMALL_REALS: tuple[int | Fraction, ...] = (
    1,
    2,
    0,
    3,
    _HALF,
    4,
    -1,
    3 * _HALF,
    _HALF / 2,
    5,
    9 * _TENTH,
    _TENTH,
    32,
)


_CHOICES = 400
"""How many values of integer variables are tried one by one, before a solver is left to choose them."""


def find_example(formulas: Sequence[Formula], seconds: float, *, small: bool) -> dict[str, Value] | None:
    """Values at which all the formulas are defined and true, or None if none were found in time."""
    whole = all_of(formulas)
    free = variables(whole)
    # Many hypotheses hold when all is 1, or all is 0, and trying that is far quicker than asking.
    if not small and not any(isinstance(part, Element) for part in walk(whole)):
        for guess in (1, 0, 2):
            same: dict[str, Value] = {variable.name: guess for variable in free}
            if _holds(whole, same):
                return same
    # A requirement that speaks of a sum's index is left to evaluation, which checks it term by term.
    needs = [need.formula for need in requirements(whole) if set(variables(need.formula)) <= set(free)]
    wanted, search = all_of([whole, *needs]), _Search(monotonic() + seconds)
    indices = index_variables(wanted)
    others = [variable for variable in variables(wanted) if variable.integer and variable not in indices]
    # Only once the index variables are fixed is the lowered formula exact, so they are never left open.
    for chosen in [indices + others, indices] if others else [indices]:
        for integers, rest in search.choices(wanted, chosen, iter(range(_CHOICES))):
            values = search.values(rest, small=small)
            # In reading order, and with 0 for a variable that only an empty sum mentions.
            complete = {variable.name: 0 for variable in free} | integers | (values or {})
            if values is not None and _holds(whole, complete):
                return complete
    return None


def _holds(formula: Formula, values: dict[str, Value]) -> bool:
    try:
        return bool(evaluate(formula, values))
    except UndefinedError:
        return False


class _Search:
    def __init__(self, deadline: float) -> None:
        self.deadline = deadline

    def ask(self, formula: Formula, *, integers: bool = True, afresh: bool = False) -> Outcome:
        seconds = self.deadline - monotonic()
        if seconds <= 0:
            return Outcome("unknown")
        return ask_z3(script(lowered([formula]), integers=integers), seconds / 4, afresh=afresh)

    def choices(
        self, formula: Formula, open_integers: Sequence[Var], budget: Iterator[int]
    ) -> Iterator[tuple[dict[str, Value], Formula]]:
        """Small values for these variables, or values near a real solution, each with what is then left."""
        if not open_integers:
            yield {}, unrolled(formula)
            return
        variable, relaxed = open_integers[0], self.ask(formula, integers=False)
        if relaxed.answer == "unsat":
            return
        hint = relaxed.values([variable])[variable.name] if relaxed.answer == "sat" else 0
        near = [ceil(hint) + step for step in (0, 1, -1, 2)] if isinstance(hint, int | Fraction) else []
        is_index = variable in index_variables(formula)
        for value, _ in zip(dict.fromkeys([*_SMALL_INTEGERS, *near]), budget, strict=False):
            if monotonic() < self.deadline and not (is_index and abs(value) > limits.FORMULA_POWER):
                for later, rest in self.choices(
                    substitute(formula, {variable: value}), open_integers[1:], budget
                ):
                    yield {variable.name: value, **later}, rest

    def values(self, formula: Formula, *, small: bool) -> dict[str, Value] | None:
        free, outcome = variables(formula), self.ask(formula, afresh=True)
        if outcome.answer != "sat":
            return None
        fixed: dict[Var, int | Fraction] = {}
        for variable in (variable for variable in free if small and not variable.integer):
            for value in _SMALL_REALS:
                if self.ask(substitute(formula, {**fixed, variable: value})).answer == "sat":
                    fixed[variable] = value
                    break
        if fixed and (outcome := self.ask(substitute(formula, fixed), afresh=True)).answer != "sat":
            return None
        return outcome.values(free) | {variable.name: value for variable, value in fixed.items()}
