"""Exact evaluation. A formula is turned into a Python function once, and then called on many values."""

import operator
from collections.abc import Callable, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import cmp_to_key, partial
from math import ceil, floor
from typing import Any, NoReturn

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
from proofs.language.reals import Real, UndefinedError, UnsettledError, rounded_down, sign, simplest
from wmms_ref.numbers import plain
from wmms_ref.surd import MixedRootsError, Surd, sqrt

__all__ = ["UndefinedError", "UnsettledError", "Value", "Values", "compiled", "culprit", "evaluate"]

Value = Any
"""An `int`, a `Fraction`, a `Surd`, an `Algebraic` with the same operators, or a `Real`. Never a float."""

Values = Mapping[str, Value]
Functions = Mapping[str, Callable[..., Value]]

_Plain = int | Fraction | Surd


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
    return _not_plain() if isinstance(value, Surd) else sqrt(value)


def _log2(value: Value) -> Value:
    if value > 0 and not isinstance(value, Surd):
        doublings = value.numerator.bit_length() - value.denominator.bit_length()
        if value == Fraction(2) ** doublings:
            return doublings
    return _not_plain()


def _not_plain() -> NoReturn:
    raise MixedRootsError("the value is not of the form a + b*sqrt(d)")


_RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
_PLAIN: Functions = _RELATIONS | {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "//": lambda a, b: floor(_divide(a, b)),
    "%": lambda a, b: a - b * floor(_divide(a, b)),
    "**": _power,
    "neg": operator.neg,
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": _root,
    "floor": floor,
    "ceil": ceil,
    "ln": lambda value: 0 if value == 1 else _not_plain(),
    "log2": _log2,
    "exp": lambda value: 1 if value == 0 else _not_plain(),
    "not": operator.not_,
}
"""On numbers of the form a + b·√d. Each raises `MixedRootsError` if its result is not one."""


def _general(name: str, *arguments: Value) -> Value:
    """The same functions, on any numbers."""
    if all(isinstance(argument, _Plain) for argument in arguments):
        with suppress(MixedRootsError):
            return _PLAIN[name](*arguments)
    call: tuple[Any, ...] = (name, *arguments)
    match call:
        case relation, a, b if relation in _RELATIONS:
            return _RELATIONS[relation](_order(a, b), 0)
        case "min" | "max", *_:
            return _PLAIN[name](arguments, key=cmp_to_key(_order))
        case "neg", a:
            return Real("-", (0, a))
        case "abs", a:
            return a if sign(a) >= 0 else Real("-", (0, a))
        case "floor", a:
            return rounded_down(a)
        case "ceil", a:
            return -rounded_down(Real("-", (0, a)))
        case "//", a, b:
            return rounded_down(_general("/", a, b))
        case "%", a, b:
            return _general("-", a, _general("*", b, _general("//", a, b)))
        case "log2", a:
            return Real("/", (_general("ln", a), Real("ln", (2,))))
        case "**", a, power if power <= 0:
            return _general("/", 1, _general("**", a, -power)) if power else 1
        case "**", a, power:
            return Real(name, (a, int(power)))
        case "sqrt", a if sign(a) == 0:
            return 0
        case "sqrt" | "ln", a if sign(a) <= 0:
            raise UndefinedError
        case "/", _, b if sign(b) == 0:
            raise UndefinedError
    return Real(name, arguments)


def _order(a: Value, b: Value) -> int:
    return 0 if isinstance(a, Real) and a == b else sign(Real("-", (a, b)))


_GENERAL: Functions = {name: partial(_general, name) for name in _PLAIN}


def compiled(node: Node) -> Callable[[Values], Value]:
    """The function from variables' values, each of the form a + b·√d, to the node's."""
    quick = _compiled(node, _PLAIN)

    def value(values: Values) -> Value:
        try:
            return quick(values)
        except MixedRootsError:
            return _compiled(node, _GENERAL)(values)

    return value


def _compiled(node: Node, functions: Functions) -> Callable[[Values], Value]:
    def inner(part: Node) -> Callable[[Values], Value]:
        return _compiled(part, functions)

    match node:
        case Num(value):
            constant = plain(value)
            return lambda _: constant
        case Var(name):
            return operator.itemgetter(name)
        case Compare(symbol, left, right) | Apply(symbol, (left, right)):
            function, first, second = functions[symbol], inner(left), inner(right)
            return lambda values: function(first(values), second(values))
        case Apply(name, arguments) | Connective("not" as name, arguments):
            function, each = functions[name], [inner(argument) for argument in arguments]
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
    undefined = None
    for conjunct in conjuncts:
        try:
            if not conjunct(values):
                return False
        except UndefinedError as error:
            undefined = error
    if undefined:
        raise undefined
    return True


def evaluate(node: Term | Formula, values: Values) -> Value:
    """The exact value, or truth value, of a node.

    >>> x = Var("x")
    >>> evaluate(x / 3 + 1, {"x": 1})
    Fraction(4, 3)
    """
    is_plain = all(isinstance(value, _Plain) for value in values.values())
    return simplest((compiled(node) if is_plain else _compiled(node, _GENERAL))(values))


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
