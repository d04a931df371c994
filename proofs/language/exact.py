"""Exact evaluation. A formula is turned into a Python function once, and then called on many values."""

import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from proofs.language.formula import (
    Apply,
    Compare,
    Connective,
    Element,
    Formula,
    If,
    Node,
    Num,
    Sum,
    Term,
    Var,
)
from wmms_ref.numbers import plain
from wmms_ref.surd import MixedRootsError, Surd, sqrt

Value = Any
"""An `int`, a `Fraction`, a `Surd`, or an algebraic number with the same operators. Never a float."""

Values = Mapping[str, Value]


class UndefinedError(ArithmeticError):
    """A division by zero, or the root of a negative number."""


def _divide(numerator: Value, denominator: Value) -> Value:
    if denominator == 0:
        raise UndefinedError
    return (Fraction(numerator) if isinstance(numerator, int) else numerator) / denominator


def _power(base: Value, exponent: Value) -> Value:
    whole = int(exponent)
    return base**whole if whole >= 0 else _divide(1, base**-whole)


def _root(value: Value) -> Value:
    if value < 0:
        raise UndefinedError
    if isinstance(value, Surd):
        raise MixedRootsError(f"the root of {value} is not of the form a + b*sqrt(d)")
    return sqrt(value) if isinstance(value, int | Fraction) else value.root()


_FUNCTIONS: dict[str, Callable[..., Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "**": _power,
    "neg": operator.neg,
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": _root,
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
    "not": operator.not_,
}


def compiled(node: Node, number: Callable[[Fraction], Value] = plain) -> Callable[[Values], Value]:
    """The function from variables' values to the node's. `number` turns a literal into a value."""

    def inner(part: Node) -> Callable[[Values], Value]:
        return compiled(part, number)

    match node:
        case Num(value):
            constant = number(value)
            return lambda _: constant
        case Var(name):
            return operator.itemgetter(name)
        case Compare(symbol, left, right) | Apply(symbol, (left, right)):
            function, first, second = _FUNCTIONS[symbol], inner(left), inner(right)
            return lambda values: function(first(values), second(values))
        case Apply(name, arguments) | Connective("not" as name, arguments):
            function, each = _FUNCTIONS[name], [inner(argument) for argument in arguments]
            return lambda values: function(*(argument(values) for argument in each))
        case Connective("->", (hypothesis, conclusion)):
            first, second = inner(hypothesis), inner(conclusion)
            return lambda values: not first(values) or second(values)
        case Connective("or", formulas):
            each = [inner(formula) for formula in formulas]
            return lambda values: any(formula(values) for formula in each)
        case Connective("and", formulas):
            each = [inner(formula) for formula in formulas]
            return lambda values: _all_hold(each, values)
        case If(condition, then, otherwise):
            test, first, second = inner(condition), inner(then), inner(otherwise)
            return lambda values: first(values) if test(values) else second(values)
        case Sum(body, index, low, high):
            summand, first, second = inner(body), inner(low), inner(high)
            return lambda values: sum(
                summand({**values, index.name: i}) for i in range(int(first(values)), int(second(values)) + 1)
            )
        case Element(name, position):
            first = inner(position)
            return lambda values: values[f"{name}_{int(first(values))}"]
    raise TypeError("a limit has no value at a point")


def _all_hold(conjuncts: list[Callable[[Values], Value]], values: Values) -> bool:
    """One false conjunct settles it, even if another is undefined: `1/x > 2 and x > 0` is false at 0."""
    undefined = False
    for conjunct in conjuncts:
        try:
            if not conjunct(values):
                return False
        except UndefinedError:
            undefined = True
    if undefined:
        raise UndefinedError
    return True


def evaluate(node: Term | Formula, values: Values) -> Value:
    """The exact value, or truth value, of a node. It moves to algebraic numbers where a + b·√d will not do.

    >>> x = Var("x")
    >>> evaluate(x / 3 + 1, {"x": 1})
    Fraction(4, 3)
    """
    if all(isinstance(value, int | Fraction | Surd) for value in values.values()):
        try:
            return compiled(node)(values)
        except MixedRootsError:
            pass
    from proofs.language.algebraic import Algebraic

    return compiled(node, Algebraic.of)({name: Algebraic.of(value) for name, value in values.items()})


def culprit(formula: Formula, values: Values, *, wanted: bool = True) -> Compare:
    """A comparison that keeps the formula from having the `wanted` truth value, so its sides can be shown."""
    match formula:
        case Connective("not", (inner,)):
            return culprit(inner, values, wanted=not wanted)
        case Connective("->", (hypothesis, conclusion)):
            if evaluate(hypothesis, values):
                return culprit(conclusion, values, wanted=wanted)
            return culprit(hypothesis, values)
        case Connective(_, formulas):
            for part in formulas:
                try:
                    if evaluate(part, values) != wanted:
                        return culprit(part, values, wanted=wanted)
                except UndefinedError:
                    continue
        case Compare():
            return formula
    raise ValueError("the formula already has the wanted truth value")
