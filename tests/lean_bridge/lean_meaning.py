"""A formula of the audit, and a checked Lean term, each as a Z3 term. The two translations share no case."""

import operator
from functools import reduce

import z3

from proofs.language.formula import Apply, Compare, Connective, Element, If, Num, Sum, Tends, Var
from tests.lean_bridge.lean_types import INT, NAT, REAL, spine

R, Z = z3.RealSort(), z3.IntSort()
SEQUENCE = z3.ArraySort(Z, R)
# Z3 knows nothing of these, so they can be equal only where their arguments are.
POWER, ROOT = z3.Function("power", R, R, R), z3.Function("root", R, R)
EXP = z3.Function("exp", R, R)
SUM = z3.Function("sum", SEQUENCE, R, R, R)

_SHARED = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    ">": operator.gt,
    "min": lambda *values: reduce(lambda a, b: z3.If(b <= a, b, a), reversed(values)),
    "max": lambda *values: reduce(lambda a, b: z3.If(a <= b, b, a), reversed(values)),
    "abs": z3.Abs,
}
_AUDIT = _SHARED | {"<=": operator.le, ">=": operator.ge, "==": operator.eq, "!=": operator.ne}
_AUDIT |= {"and": z3.And, "or": z3.Or, "not": z3.Not, "->": z3.Implies}
_AUDIT |= {"**": POWER, "sqrt": ROOT, "exp": EXP, "neg": operator.neg}
_LEAN = _SHARED | {"≤": operator.le, "≥": operator.ge, "=": operator.eq, "≠": operator.ne}
_LEAN |= {"∧": z3.And, "∨": z3.Or, "→": z3.Implies, "^": lambda a, b: POWER(a, _real(b))}


def _real(value):
    return z3.ToReal(value) if value.is_int() else value


def _limit(variable, body, point, limit):
    function = z3.Lambda([variable], body)
    arguments = [function, limit] if point is None else [function, point, limit]
    return z3.Function("tends", *(argument.sort() for argument in arguments), z3.BoolSort())(*arguments)


def of_formula(node):
    match node:
        case Num(value):
            return z3.Q(value.numerator, value.denominator)
        case Var(name, _, whole):
            return z3.ToReal(z3.Int(name)) if whole else z3.Real(name)
        case Apply(symbol, arguments) | Connective(symbol, arguments):
            return _AUDIT[symbol](*map(of_formula, arguments))
        case Compare(symbol, left, right):
            return _AUDIT[symbol](of_formula(left), of_formula(right))
        case If(test, then, otherwise):
            return z3.If(*map(of_formula, (test, then, otherwise)))
        case Element(name, position):
            return z3.Function(name, R, R)(of_formula(position))
        case Sum(body, index, low, high):
            summand = z3.Lambda([z3.Int(index.name)], _normal(of_formula(body)))
            return SUM(summand, of_formula(low), of_formula(high))
        case Tends(body, variable, point, limit):
            bound = z3.Const(variable.name, Z if variable.integer else R)
            return _limit(bound, _normal(of_formula(body)), point and of_formula(point), of_formula(limit))


def of_lean(term, types):
    """`types` has the type of each local name."""
    match term:
        case ("num", value, kind):
            return z3.RealVal(value) if kind == REAL else z3.IntVal(value)
        case ("var", name):
            return z3.Const(name, {INT: Z, REAL: R}[types[name]])
        case ("app", ("var", name), position):
            return z3.Function(name, R, R)(_real(of_lean(position, types)))
        case ("cast", kind, inner) if kind == REAL:
            return z3.ToReal(of_lean(inner, types))
        case ("op", symbol, kind, left, right) if kind != NAT:
            return _LEAN[symbol](of_lean(left, types), of_lean(right, types))
        case ("if" | "not" | "neg" as kind, *parts):
            return {"if": z3.If, "not": z3.Not, "neg": operator.neg}[kind](
                *(of_lean(p, types) for p in parts)
            )
        case ("bind", "∑", name, kind, members, body) if spine(members)[0] == ("const", "Finset.Icc"):
            summand = z3.Lambda([z3.Int(name)], _normal(of_lean(body, types | {name: kind})))
            return SUM(summand, *(_real(of_lean(end, types)) for end in spine(members)[1][1:]))
    match spine(term):
        case ("const", "min" | "max" | "abs" as name), [_, *arguments]:
            return _LEAN[name](*(of_lean(argument, types) for argument in arguments))
        case ("const", "Real.exp"), [power]:
            return EXP(of_lean(power, types))
        case ("const", "Real.sqrt"), [square]:
            return ROOT(of_lean(square, types))
        case ("const", "Filter.Tendsto"), [_, _, ("bind", "fun", name, kind, _, body), source, target]:
            inner, point = types | {name: kind}, _approached(source)
            return _limit(
                of_lean(("var", name), inner),
                _normal(of_lean(body, inner)),
                point and of_lean(point, types),
                of_lean(target[2], types),
            )
    raise ValueError(f"no meaning for {term}")


def _approached(source):
    match spine(source):
        case ("const", "Filter.atTop"), _:
            return None
        case ("const", "nhdsWithin"), [point, side] if spine(side) == (("const", "Set.Ioi"), [REAL, point]):
            return point
    raise ValueError(f"no meaning for {source}")


def _normal(term):
    return z3.simplify(term)


def equivalent(a, b):
    solver = z3.Solver()
    solver.set(timeout=20_000)
    solver.add(a != b)
    return solver.check() == z3.unsat
