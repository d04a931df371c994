"""Evaluates checked Lean terms exactly, so that the definitions can be run against the Python code."""

import operator
from functools import cache
from itertools import islice, product
from math import floor

from tests.lean_bridge.lean_types import NAT, REAL
from wmms_ref.numbers import divide, floor_log2
from wmms_ref.surd import sqrt

_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "<": operator.lt, "≤": operator.le}
_OPERATORS |= {"=": operator.eq, "≠": operator.ne, "≥": operator.ge, ">": operator.gt, "↔": operator.eq}
_OPERATORS |= {"∈": lambda a, b: a in b, "∉": lambda a, b: a not in b}
_OPERATORS |= {"^": lambda a, b: a**b if b >= 0 else divide(1, a**-b)}
_TYPED = {
    ("-", NAT): lambda a, b: max(a - b, 0),
    ("/", NAT): lambda a, b: a // b if b else 0,
    ("/", REAL): lambda a, b: divide(a, b) if b else 0,
}


def _log(base, value):
    assert base == 2
    return floor_log2(value) if value > 0 else 0


_MATHLIB = {
    "Fin": range,
    "Fin.val": lambda _, e: e,
    "Fin.rev": lambda n, e: n - 1 - e,
    "Fin.divNat": lambda _, n, e: e // n,
    "Fin.modNat": lambda _, n, e: e % n,
    "Fin.castAdd": lambda _, m, e: e,
    "Fin.append": lambda m, n, _, first, second, e: first(e) if e < m else second(e - m),
    "Finset.univ": lambda members: frozenset(members),
    "Finset.Icc": lambda _, low, high: frozenset(range(low, high + 1)),
    "Finset.filter": lambda _, holds, members: frozenset(filter(holds, members)),
    "Finset.card": lambda _, members: len(members),
    "Finset.image": lambda _, __, f, members: frozenset(map(f, members)),
    "Finset.sup": lambda _, members, f: max(map(f, members), default=0),
    "Finset.biUnion": lambda _, __, members, f: frozenset().union(*map(f, members)),
    "insert": lambda _, new, members: members | {new},
    "Set.range": lambda domain, _, f: frozenset(map(f, domain)),
    "Set.image": lambda _, __, f, members: frozenset(map(f, members)),
    "sSup": lambda values: max(values, default=0),
    "sInf": lambda values: min(values, default=0),
    "max": lambda _, a, b: max(a, b),
    "min": lambda _, a, b: min(a, b),
    "abs": lambda _, a: abs(a),
    "Nat.floor": lambda a: max(floor(a), 0),
    "Int.floor": lambda a: floor(a),
    "Nat.log": _log,
    "Int.log": _log,
    "Nat.nth": lambda holds, n: next(islice(filter(holds, range(100)), n, None), 0),
    "Real.sqrt": lambda a: sqrt(a),
    "Tuple.sort": lambda n, f, e: sorted(range(n), key=f)[e],
    "Antitone": lambda n, f: all(f(a) >= f(a + 1) for a in range(n - 1)),
    "Function.Bijective": lambda domain, values, f: sorted(map(f, domain)) == list(values),
    "Prod.1": lambda _, __, pair: pair[0],
    "Prod.2": lambda _, __, pair: pair[1],
}


class Record:
    """The value of a structure."""

    def __init__(self, **fields):
        self.__dict__ = fields


def curried(function, arity, taken=()):
    if len(taken) == arity:
        return function(*taken)
    return lambda argument: curried(function, arity, (*taken, argument))


class Evaluator:
    """`given` has Python functions for the definitions that search an infinite or a huge set."""

    def __init__(self, project, given):
        self.project, self.given, self._functions = project, given, {}

    def __call__(self, name, *arguments):
        function, arity = self._function(f"Wmms.{name}")
        result = curried(function, arity, arguments[:arity])
        for argument in arguments[arity:]:
            result = result(argument)
        return result

    def _function(self, name):
        """A constant as a Python function, and how many arguments it takes."""
        if name not in self._functions:
            self._functions[name] = self._built(name)
        return self._functions[name]

    def _built(self, name):
        if name == "Fin":
            return range, 1
        if native := self.given.get(name.removeprefix("Wmms.")) or _MATHLIB.get(name):
            return native, native.__code__.co_argcount
        owner, _, last = name.rpartition(".")
        if name in self.project.values:
            parameters, alternatives = self.project.values[name]
            bodies = [
                (patterns, cache(lambda body=body: self.compiled(body))) for patterns, body in alternatives
            ]
            arity = len(parameters) + len(bodies[0][0])
            return cache(lambda *values: _first_match(parameters, bodies, values)), arity
        if owner in self.project.structures:
            parameters, fields = self.project.structures[owner]
            if last != "mk":
                return lambda *values: getattr(values[-1], last), len(parameters) + 1
            names = [*parameters, *(field for field, _ in fields)]
            return lambda *values: Record(**dict(zip(names, values, strict=True))), len(names)
        # What is left is ∅, a constructor, or a type that cannot be listed.
        return lambda: frozenset() if name == "∅" else name, 0

    def compiled(self, term):
        """A function from the values of the local names to the term's value."""
        match term:
            case ("var", name):
                return operator.itemgetter(name)
            case ("num", value, _):
                return lambda scope: value
            case ("cast", _, inner):
                return self.compiled(inner)
            case ("const", _) | ("app", _, _):
                return self._application(term)
            case ("op", symbol, kind, left, right):
                return _binary(symbol, kind, self.compiled(left), self.compiled(right))
            case ("bind", kind, name, domain, members, body):
                return _binding(kind, name, self.compiled(members or domain), self.compiled(body))
            case ("pi", _, domain, codomain, _):
                a, b = self.compiled(domain), self.compiled(codomain)
                return lambda scope: _Functions(len(a(scope)), b(scope))
        parts = [self.compiled(part) for part in term[1:]]
        return {
            "if": lambda scope: parts[1 if parts[0](scope) else 2](scope),
            "not": lambda scope: not parts[0](scope),
            "neg": lambda scope: -parts[0](scope),
            "vector": lambda scope: tuple(part(scope) for part in parts).__getitem__,
        }.get(term[0], lambda scope: tuple(part(scope) for part in parts))

    def _application(self, term):
        arguments = []
        while term[0] == "app":
            term, arguments = term[1], [self.compiled(term[2]), *arguments]
        function, arity = self._function(term[1]) if term[0] == "const" else (None, 0)
        head, direct, later = function or self.compiled(term), arguments[:arity], arguments[arity:]
        if function and len(arguments) == arity:
            return lambda scope: function(*[argument(scope) for argument in direct])

        def value(scope):
            result = curried(head, arity, tuple(a(scope) for a in direct)) if function else head(scope)
            for argument in later:
                result = result(argument(scope))
            return result

        return value


class _Functions:
    """All the functions from `Fin size` to a finite type."""

    def __init__(self, size, values):
        self.size, self.values = size, values

    def __iter__(self):
        return (table.__getitem__ for table in product(self.values, repeat=self.size))


def _binary(symbol, kind, left, right):
    if symbol == "∧":
        return lambda scope: left(scope) and right(scope)
    if symbol == "∨":
        return lambda scope: left(scope) or right(scope)
    if symbol == "→":
        return lambda scope: not left(scope) or right(scope)
    function = _TYPED.get((symbol, kind)) or _OPERATORS[symbol]
    return lambda scope: function(left(scope), right(scope))


def _binding(kind, name, members, body):
    if kind == "fun":
        return lambda scope: lambda value: body({**scope, name: value})
    gather = {"∀": all, "∃": any, "∑": lambda terms: sum(filter(None, terms))}[kind]
    return lambda scope: gather(body({**scope, name: value}) for value in members(scope))


def _first_match(parameters, bodies, values):
    for patterns, body in bodies:
        scope = dict(zip(parameters, values, strict=False))
        for pattern, value in zip(patterns, values[len(parameters) :], strict=True):
            match pattern:
                case ("name", name):
                    scope[name] = value
                case ("op", "+", (_, name), _) if value:
                    scope[name] = value - 1
                case ("op", "::", (_, head), (_, tail)) if value:
                    scope[head], scope[tail] = value[0], value[1:]
                case ("num", 0) | ("list", ()) if not value:
                    pass
                case _:
                    break
        else:
            return body()(scope)
    raise ValueError("no alternative matches")
