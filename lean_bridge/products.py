"""Which products of known facts let `linarith` find a contradiction.

`linarith` multiplies polynomials out, and takes any other term for an unknown. So does this. HiGHS picks the
products, and Z3 confirms, in exact linear arithmetic, that those alone contradict each other.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import combinations_with_replacement
from typing import Any

import highspy
import numpy as np

from proofs.core.deciding import SECONDS
from proofs.core.smtlib import script
from proofs.core.solvers import ask_z3
from proofs.language.formula import Apply, Compare, Num, Relation, Term, Var, added, term
from proofs.language.linear import known
from proofs.language.text import text

Polynomial = dict[tuple[str, ...], Fraction]

_MOST_PRODUCTS = 4000
_LARGEST = 10**9


@dataclass(frozen=True)
class Fact:
    """`0 relation side`, where the relation is <, <= or ==; and its proof in Lean."""

    relation: Relation
    side: Term
    proof: str

    def times(self, other: "Fact") -> "Fact":
        if self.relation == other.relation == "<":
            return Fact("<", self.side * other.side, f"(mul_pos {self.proof} {other.proof})")
        return Fact("<=", self.side * other.side, f"(mul_nonneg {self._weakly} {other._weakly})")

    @property
    def _weakly(self) -> str:
        return f"(le_of_lt {self.proof})" if self.relation == "<" else self.proof


def expanded(node: Term) -> Polynomial:
    match node:
        case Num(value):
            return {(): value}
        case Apply("+", (left, right)):
            a, b = expanded(left), expanded(right)
            return {key: a.get(key, Fraction(0)) + b.get(key, 0) for key in a | b}
        case Apply("-", (left, right)):
            return expanded(left + -right)
        case Apply("neg", (inner,)):
            return {key: -value for key, value in expanded(inner).items()}
        case Apply("*", (left, right)):
            return _product(expanded(left), expanded(right))
        case Apply("/", (left, Num(divisor))) if divisor > 0 and divisor.denominator == 1:
            return {key: value / divisor for key, value in expanded(left).items()}
        case Apply("**", (base, power)) if (times := known(power)) is not None and 0 <= times <= 8:
            return reduce(_product, [expanded(base)] * int(times), {(): Fraction(1)})
    return {(text(node),): Fraction(1)}


def _product(a: Polynomial, b: Polynomial) -> Polynomial:
    result: Polynomial = defaultdict(Fraction)
    for left, x in a.items():
        for right, y in b.items():
            result[tuple(sorted(left + right))] += x * y
    return result


def candidates(facts: Sequence[Fact], multiples: Sequence[Sequence[Fact]]) -> Iterator[list[Fact]]:
    """Ever longer lists: the facts, then products of two, then of three."""
    signs, found = [fact for fact in facts if fact.relation != "=="], list(facts)
    yield found
    for degree, more in enumerate(multiples, start=2):
        products = combinations_with_replacement(signs, degree)
        found = [*found, *more, *(reduce(Fact.times, factors) for factors in products)]
        if len(found) <= _MOST_PRODUCTS:
            yield found


def contradictory(facts: Sequence[Fact]) -> list[Fact] | None:
    """A few of these that contradict each other linearly, if some do."""
    polynomials = [{key: value for key, value in expanded(fact.side).items() if value} for fact in facts]
    if any(abs(value) > _LARGEST for polynomial in polynomials for value in polynomial.values()):
        return None
    rows = {key: row for row, key in enumerate(dict.fromkeys([(), *(k for p in polynomials for k in p)]), 1)}
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    # The weights of the strict facts sum to 1, and each monomial cancels. 0 < 1 is the first strict fact.
    wanted = np.r_[1.0, np.zeros(len(rows))]
    highs.addRows(len(wanted), wanted, wanted, 0, [], [], [])
    highs.addCol(0, 0, np.inf, 2, np.array([0, 1]), np.ones(2))
    columns = [
        (k, sign) for k, fact in enumerate(facts) for sign in ((1, -1) if fact.relation == "==" else (1,))
    ]
    for k, sign in columns:
        entries = {rows[key]: sign * float(value) for key, value in polynomials[k].items()}
        entries |= {0: 1.0} if facts[k].relation == "<" else {}
        highs.addCol(1, 0, np.inf, len(entries), np.array(list(entries)), np.array(list(entries.values())))
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    used = sorted(
        {k for (k, _), x in zip(columns, highs.getSolution().col_value[1:], strict=True) if x > 1e-11}
    )

    def linear(polynomial: Polynomial) -> Term:
        return added(
            value * Var(f"m{rows[key]}") if key else term(value) for key, value in polynomial.items()
        )

    claims = [Compare(facts[k].relation, term(0), linear(polynomials[k])) for k in used]
    return (
        [facts[k] for k in used]
        if ask_z3(script(claims, integers=False), SECONDS).answer == "unsat"
        else None
    )
