"""Finding small values that satisfy formulas. Z3 proposes them; exact evaluation has the last word."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import islice, product
from math import ceil

from proofs.core.definedness import requirements
from proofs.core.lowering import Lowering, index_variables, lowered, unrolled
from proofs.core.refining import refinements
from proofs.core.smtlib import script
from proofs.core.solvers import Outcome, ask_z3
from proofs.language.exact import UndefinedError, Value, evaluate
from proofs.language.formula import Compare, Element, Formula, Var, all_of, parts, substitute, variables, walk
from wmms_ref import limits
from wmms_ref.deadline import Deadline
from wmms_ref.numbers import plain

_SMALL_INTEGERS = (0, 1, 2, 3, 4, 5, -1, 6, 7, 8, -2, 9, 10, 11, 12)
_SMALL_REALS = tuple(plain(Fraction(value)) for value in "1 2 0 3 1/2 4 -1 3/2 1/4 5 9/10 1/10 32".split())  # noqa: SIM905

_MANY_VARIABLES = 20
_CHOICES = 400
"""How many values of integer variables are tried one by one, before a solver is left to choose them."""

Example = dict[str, Value]


def find_example(formulas: Sequence[Formula], small: bool, seconds: float) -> Example | None:
    """Values at which all the formulas are defined and true, or None if none were found."""
    whole, search = all_of(formulas), _Search(Deadline(seconds))
    free = variables(whole)
    if not any(isinstance(part, Element) for part in walk(whole)):
        if (values := fixed_values(formulas, free)) is not None:
            return values if _holds(whole, values) else None
        for values in _guesses(whole, small=small):
            if _holds(whole, values):
                return values
    # A requirement that speaks of a sum's index is left to evaluation, which checks it term by term.
    needs = [need.formula for need in requirements(whole) if set(variables(need.formula)) <= set(free)]
    wanted = all_of([whole, *needs])
    indices = index_variables(wanted)
    others = [variable for variable in variables(wanted) if variable.integer and variable not in indices]
    # Only once the index variables are fixed is the lowered formula exact, so they are never left open.
    for chosen in [indices + others, indices] if others else [indices]:
        for integers, rest in search.choices(wanted, chosen, iter(range(_CHOICES))):
            for values in search.values(rest, small=small):
                # In reading order, and with 0 for a variable that only an empty sum mentions.
                complete = {variable.name: 0 for variable in free} | integers | values
                if _holds(whole, complete):
                    return complete
    return None


def fixed_values(hypotheses: Sequence[Formula], free: Sequence[Var]) -> Example | None:
    """The only values that these variables can have, if equations `name == ...` give each in turn."""
    equations = [
        p for each in hypotheses for p in parts(each) if isinstance(p, Compare) and p.relation == "=="
    ]
    sides = [pair for e in equations for pair in ((e.left, e.right), (e.right, e.left))]
    values: Example = {}
    for _ in free:
        for name, value in sides:
            is_known = all(variable.name in values for variable in variables(value))
            if isinstance(name, Var) and name.name not in values and is_known:
                with suppress(UndefinedError):
                    values[name.name] = evaluate(value, values)
                if name.integer and name.name in values and not _is_whole(values[name.name]):
                    return None
    return {v.name: values[v.name] for v in free} if all(v.name in values for v in free) else None


def _is_whole(value: Value) -> bool:
    return isinstance(value, int | Fraction) and value.denominator == 1


def _guesses(formula: Formula, *, small: bool) -> Iterator[Example]:
    """What is far quicker to try than to ask for."""
    free = variables(formula)
    names = [variable.name for variable in free]
    if not small or len(free) > _MANY_VARIABLES:
        yield from (dict.fromkeys(names, guess) for guess in (1, 0, 2))
    if free == index_variables(formula) and len(free) == 1:
        far = (k for size in range(1, limits.FORMULA_POWER + 1) for k in (size, -size))
        yield from ({names[0]: k} for k in dict.fromkeys([*_SMALL_INTEGERS, *far]))
    elif Lowering([formula]).is_irrational:
        each = max(2, int(_CHOICES ** (1 / len(free))))
        grid = product(*((_SMALL_INTEGERS if v.integer else _SMALL_REALS)[:each] for v in free))
        yield from (dict(zip(names, point, strict=True)) for point in islice(grid, _CHOICES))


def _holds(formula: Formula, values: Example) -> bool:
    try:
        return bool(evaluate(formula, values))
    except UndefinedError:
        return False


class _Search:
    def __init__(self, deadline: Deadline) -> None:
        self.deadline = deadline

    def ask(self, formula: Formula, wanted: Sequence[Var] = (), *, integers: bool = True) -> Outcome:
        if self.deadline.expired():
            return Outcome("unknown")
        return ask_z3(
            script(lowered([formula]), integers=integers), self.deadline.remaining() / 4, wanted=wanted
        )

    def choices(
        self, formula: Formula, open_integers: Sequence[Var], budget: Iterator[int]
    ) -> Iterator[tuple[Example, Formula]]:
        """Small values for these variables, or values near a real solution, each with what is then left."""
        if not open_integers:
            yield {}, unrolled(formula)
            return
        variable = open_integers[0]
        relaxed = self.ask(formula, [variable], integers=False)
        if relaxed.answer == "unsat":
            return
        hint = relaxed.values.get(variable.name, 0)
        near = [ceil(hint) + step for step in (0, 1, -1, 2)] if isinstance(hint, int | Fraction) else []
        is_index = variable in index_variables(formula)
        far = [sign * 2**power for power in range(4, 10) for sign in (1, -1)] if is_index else []
        for value, _ in zip(dict.fromkeys([*_SMALL_INTEGERS, *near, *far]), budget, strict=False):
            if not self.deadline.expired() and not (is_index and abs(value) > limits.FORMULA_POWER):
                for later, rest in self.choices(
                    substitute(formula, {variable: value}), open_integers[1:], budget
                ):
                    yield {variable.name: value, **later}, rest

    def values(self, formula: Formula, *, small: bool) -> Iterator[Example]:
        """Candidates. There is more than one only if the solver's view of the formula is not exact."""
        free = variables(formula)
        if not free:
            yield {}
        elif Lowering([formula]).curve:
            for _, outcome in refinements(formula, self.deadline, integers=True):
                yield {variable.name: outcome.values.get(variable.name, 0) for variable in free}
        elif (outcome := self.ask(formula, free)).answer == "sat":
            if small and (fixed := self._small_values(formula)):
                smaller = self.ask(substitute(formula, fixed), free)
                yield outcome.values | smaller.values | {v.name: value for v, value in fixed.items()}
            yield outcome.values

    def _small_values(self, formula: Formula) -> dict[Var, int | Fraction]:
        fixed: dict[Var, int | Fraction] = {}
        for variable in (variable for variable in variables(formula) if not variable.integer):
            for value in _SMALL_REALS:
                if self.ask(substitute(formula, {**fixed, variable: value})).answer == "sat":
                    fixed[variable] = value
                    break
        return fixed
