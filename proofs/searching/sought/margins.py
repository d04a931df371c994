"""How far a formula is from failing. This only steers a search; `testing.Check` says whether it fails."""

from collections.abc import Callable
from fractions import Fraction

from proofs.language.exact import UndefinedError, Value, Values, compiled
from proofs.language.formula import Compare, Connective, Formula, Relation
from proofs.language.reals import Real, between
from wmms_ref.numbers import Number, divide

Margin = Callable[[Values], Number]

_OPPOSITE: dict[Relation, Relation] = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


def margin_of(formula: Formula, *, negated: bool = False) -> Margin:
    """The gap between the sides as a part of their size: from −1 to 1, and negative only if it fails.

    >>> from proofs.language.formula import Var
    >>> margin_of((Var("x") <= 3) & (Var("x") > 0))({"x": 2})
    Fraction(1, 5)
    """
    match formula:
        case Compare(relation, left, right):
            return _gap(_OPPOSITE[relation] if negated else relation, compiled(left), compiled(right))
        case Connective("not", (inner,)):
            return margin_of(inner, negated=not negated)
        case Connective("->", (hypothesis, conclusion)):
            return margin_of(~hypothesis | conclusion, negated=negated)
        case Connective(junction, parts):
            each = [margin_of(part, negated=negated) for part in parts]
            pick = min if (junction == "and") != negated else max
            return lambda values: pick(margin(values) for margin in each)
    raise TypeError("a limit has no margin")


def _gap(relation: Relation, left: Margin, right: Margin) -> Margin:
    def gap(values: Values) -> Number:
        try:
            a: Value = left(values)
            b: Value = right(values)
        except UndefinedError:
            return 0
        if isinstance(a, Real) or isinstance(b, Real):
            a, b = ((between(side) or (0,))[0] for side in (a, b))
        if a == b:
            # An equation that holds is no nearer to failing in one place than in another.
            return 1 if relation == "==" else 0
        size = abs(a) + abs(b)
        lead: Number = Fraction(a - b, size) if type(size) is int else divide(a - b, size)
        if relation in ("==", "!="):
            return lead if (a > b) == (relation == "!=") else -lead
        return lead if relation in (">", ">=") else -lead

    return gap
