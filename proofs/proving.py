"""A user's own step, from its text to a verdict."""

from collections.abc import Iterable

from proofs.core.deciding import decide
from proofs.core.verdicts import Finding
from proofs.language.formula import Connective, Formula, parts, variables
from proofs.language.parser import parse
from wmms_ref.errors import InputError
from wmms_ref.numbers import shown


def prove(formula: str, *, integers: Iterable[str] | str = (), time_limit: float = 10) -> Finding:
    """Decide a formula for all real values of its variables, or whole values for those in `integers`.

    `time_limit` is in seconds, for each question to a solver.

    >>> print(prove("0 < e < 1 and k > 4/e**2 -> k > 4").verdict)
    proved
    >>> prove("x**2 >= x").witness
    {'x': Fraction(1, 2)}
    """
    if not 0 < time_limit < 10**6:
        raise InputError(f"time limit: must be a positive number of seconds, not {time_limit}")
    names = integers.replace(",", " ").split() if isinstance(integers, str) else list(integers)
    claim = parse(formula, integers=names)
    for name in set(names) - {variable.name for variable in variables(claim)}:
        raise InputError(f"{shown(name)} is named as an integer, but is not a variable of the formula")
    given: list[Formula] = []
    while isinstance(claim, Connective) and claim.junction == "->":
        hypothesis, claim = claim.arguments
        given += parts(hypothesis)
    return decide(claim, given, seconds=time_limit)
