"""The facts about roots, powers and divisors with which a tactic proof starts. Z3 says which apply."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import isqrt

from lean_bridge.names import identifier
from lean_bridge.printing import ATOMIC, Printer
from proofs.core.deciding import SECONDS
from proofs.core.lowering import lowered
from proofs.core.smtlib import script
from proofs.core.solvers import ask_z3
from proofs.language.formula import (
    Apply,
    Compare,
    Formula,
    Node,
    Num,
    Sum,
    Term,
    Var,
    children,
    term,
    variables,
)
from proofs.language.linear import known, linear

_LEAN = Printer()
_ROOT_UNIT = 10_000
"""Roots of numbers are enclosed to four places, which is one more than the paper prints."""


def facts(given: Sequence[Formula], claims: Sequence[Formula]) -> Iterator[str]:
    """Lines of a proof, each of which uses only the hypotheses and the lines before it."""
    nodes = subterms([*given, *claims])
    for_linarith = [part for part in given if isinstance(part, Compare) and linear(part.left - part.right)]

    def arguments(operation: str) -> list[tuple[Term, ...]]:
        return [node.arguments for node in nodes if isinstance(node, Apply) and node.operation == operation]

    for (square,) in arguments("sqrt"):
        yield from _of_root(square)
    for base, k in dict.fromkeys((base, k) for base, power in arguments("**") for k in variables(power)):
        yield from _of_power(for_linarith, base, k)
    for base in dict.fromkeys(base for base, _ in arguments("**") if isinstance(base, Var)):
        if follows(for_linarith, (base > 0) & (base < 1)):
            yield f"obtain ⟨_, _⟩ := small_powers {_shown(base)} (by linarith) (by linarith)"
    for hypothesis in given:
        yield from _of_lower_bound(given, hypothesis)
    for divisor in dict.fromkeys(divisor for _, divisor in arguments("/")):
        if known(divisor) is None and follows(given, divisor > 0):
            yield f"have : {_LEAN.text(term(0) < divisor)} := by first | positivity | wmms_arith"
            if isinstance(divisor, Var):
                yield f"obtain ⟨_, _⟩ := inverse_facts {_shown(divisor)} this"


def follows(given: Sequence[Formula], claim: Formula) -> bool:
    return ask_z3(script(lowered([*given, ~claim]), integers=False), SECONDS).answer == "unsat"


def subterms(formulas: Sequence[Formula]) -> list[Node]:
    """The different parts outside any sum, inner ones first."""

    def parts(node: Node) -> Iterator[Node]:
        if not isinstance(node, Sum):
            for child in children(node):
                yield from parts(child)
            yield node

    return list(dict.fromkeys(part for formula in formulas for part in parts(formula)))


def _of_root(square: Term) -> Iterator[str]:
    value = known(square)
    yield f"obtain ⟨_, _⟩ := root_facts {_shown(square)} (by {'wmms_arith' if value is None else 'norm_num'})"
    if value is not None:
        low = isqrt(int(value * _ROOT_UNIT**2))
        ends = (term(Fraction(end, _ROOT_UNIT)) for end in (low, low + 1))
        yield f"obtain ⟨_, _⟩ := root_between {_shown(square, *ends)} (by norm_num)"


def _of_power(given: Sequence[Formula], base: Term, k: Var) -> Iterator[str]:
    yield f"have : {_LEAN.text(term(0) < base**k)} := by positivity"
    if follows(given, base >= 1):
        arguments = f"{_shown(base)} {identifier(k.name)} (by linarith)"
        large = follows(given, k >= 0)
        yield f"have := power_large {arguments} (by linarith)" if large else f"have := power_gap {arguments}"


def _of_lower_bound(given: Sequence[Formula], hypothesis: Formula) -> Iterator[str]:
    match hypothesis:
        case Compare(">", left, Apply("/", (Num() as top, divisor))) if follows(
            given, (top > 0) & (divisor > 0)
        ):
            reasons = "(by norm_num) (by first | positivity | wmms_arith) (by assumption)"
            yield f"obtain ⟨_, _, _⟩ := cleared {_shown(left, top, divisor)} {reasons}"


def _shown(*arguments: Term) -> str:
    return " ".join(_LEAN.text(argument, ATOMIC) for argument in arguments)
