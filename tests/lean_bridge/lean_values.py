"""Evaluates checked Lean terms exactly, so that the definitions can be run against the Python code."""

import operator
from functools import cache
from itertools import islice
from math import floor

from tests.lean_bridge.lean_types import INT, NAT, REAL
from wmms_ref.numbers import divide
from wmms_ref.surd import sqrt

_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "<": operator.lt, "≤": operator.le}
_OPERATORS |= {"=": operator.eq, "≠": operator.ne, "≥": operator.ge, ">": operator.gt, "↔": operator.eq}
_OPERATORS |= {"∈": lambda a, b: a in b, "∉": lambda a, b: a not in b}
_OPERATORS |= {"^": lambda a, b: a**b if b >= 0 else divide(1, a**-b)}
_TYPED = {
    ("-", NAT): lambda a, b: max(a - b, 0),
    ("%", NAT): lambda a, b: a % b if b else a,
    ("/", NAT): lambda a, b: a // b if b else 0,
    ("/", REAL): lambda a, b: divide(a, b) if b else 0,
}


_MATHLIB = {
    "Finset.range": lambda n: frozenset(range(n)),
    "Finset.filter": lambda _, holds, members: frozenset(filter(holds, members)),
    "Finset.card": lambda _, members: len(members),
    "insert": lambda _, new, members: members | {new},
    "max": lambda _, a, b: max(a, b),
    "min": lambda _, a, b: min(a, b),
    "Nat.floor": lambda a: max(floor(a), 0),
    "Int.floor": lambda a: floor(a),
    "Nat.nth": lambda holds, n: next(islice(filter(holds, range(100)), n, None), 0),
    "Real.sqrt": lambda a: sqrt(a),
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
    """`given` has Python functions in place of some definitions, and for the values of each type."""

    def __init__(self, project, given):
        self.project, self.given, self._functions = project, given, {}

    def __call__(self, name, *arguments):
        function, arity = self._function(f"Wmms.{name}")
        result = curried(function, arity, arguments[:arity])
        for argument in arguments[arity:]:
            result = result(argument)
        return result

    def constant(self, name):
        return self._function(name)[0]()

    def _function(self, name):
        """A constant as a Python function, and how many arguments it takes."""
        if name not in self._functions:
            self._functions[name] = self._built(name)
        return self._functions[name]

    def _built(self, name):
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
            case ("pi", *_):
                return lambda scope: None
            case ("cast", _, inner):
                return self.compiled(inner)
            case ("const", _) | ("app", _, _):
                return self._application(term)
            case ("op", symbol, kind, left, right):
                return _binary(symbol, kind, self.compiled(left), self.compiled(right))
            case ("bind", "∀", name, domain, None, body) if domain in (INT, REAL) and (
                value := _fixed(name, body)
            ):
                fixed, inner = self.compiled(value), self.compiled(body)
                return lambda scope: inner({**scope, name: fixed(scope)})
            case ("bind", kind, name, domain, members, body):
                return _binding(kind, name, self.compiled(members or domain), self.compiled(body))
        parts = [self.compiled(part) for part in term[1:]]
        return {
            "if": lambda scope: parts[1 if parts[0](scope) else 2](scope),
            "not": lambda scope: not parts[0](scope),
            "neg": lambda scope: -parts[0](scope),
        }[term[0]]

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


def _fixed(name, body):
    """The value that a hypothesis `name = value` gives, among those that follow the binders."""
    while body[0] == "bind":
        body = body[-1]
    while body[:2] == ("op", "→"):
        if body[3][:2] == ("op", "=") and body[3][3] == ("var", name):
            return body[3][4]
        body = body[4]
    return None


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
                case ("num", 0) if not value:
                    pass
                case _:
                    break
        else:
            return body()(scope)
    raise ValueError("no alternative matches")
