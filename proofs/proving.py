"""A user's own step, from its text to a verdict."""

from collections.abc import Iterable
from dataclasses import replace

from proofs.core.deciding import decide
from proofs.core.verdicts import Finding
from proofs.language.formula import Connective, Formula, parts, variables
from proofs.language.parser import parse, variable_name
from wmms_ref.deadline import Deadline
from wmms_ref.errors import InputError
from wmms_ref.numbers import shown

_NOT_CONSTANTS = {
    "e": "e is a variable here: for Euler's number, write exp(1)",
    "pi": "pi is a variable here, not 3.14159…",
    "π": "π is a variable here, not 3.14159…",
}


def prove(formula: str, *, integers: Iterable[str] | str = (), time_limit: float = 10) -> Finding:
    """Decide a formula for all real values of its variables, or whole values for those in `integers`.

    `time_limit` is in seconds, for the whole call.

    >>> print(prove("0 < e < 1 and k > 4/e**2 -> k > 4").verdict)
    proved
    >>> prove("x**2 >= x").witness
    {'x': Fraction(1, 2)}
    """
    if not 0 < time_limit < 10**6:
        raise InputError(f"time limit: must be a positive number of seconds, not {time_limit}")
    deadline = Deadline(time_limit)
    spellings = integers.replace(",", " ").split() if isinstance(integers, str) else integers
    names = [variable_name(spelling) for spelling in spellings]
    claim = parse(formula, integers=names)
    for name in set(names) - {variable.name for variable in variables(claim)}:
        raise InputError(f"{shown(name)} is named as an integer, but is not a variable of the formula")
    given: list[Formula] = []
    while isinstance(claim, Connective) and claim.junction == "->":
        hypothesis, claim = claim.arguments
        given += parts(hypothesis)
    finding = decide(claim, given, seconds=time_limit, deadline=deadline)
    notes = [note for name, note in _NOT_CONSTANTS.items() if name in (finding.witness or {})]
    return replace(finding, reason="; ".join([finding.reason, *notes]))
