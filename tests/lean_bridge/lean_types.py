"""A type checker for that part of Lean. It is stricter than Lean: it inserts no cast and guesses no type.

Checked terms, which are also the types, are tuples:
("var", name), ("const", name), ("meta", number), ("num", value, type), ("app", function, argument),
("op", symbol, type, left, right), ("pi", name, domain, codomain, implicit), ("cast", type, term),
("bind", kind, name, type, set, body), and "if", "not" and "neg" with their parts.
"""

from itertools import count

from tests.lean_bridge.lean_syntax import LeanError

NAT, INT, REAL, PROP, TYPE = (("const", name) for name in ("ℕ", "ℤ", "ℝ", "Prop", "Type"))
NUMBERS = (NAT, INT, REAL)


def applied(head, *arguments):
    for argument in arguments:
        head = ("app", head, argument)
    return head


def spine(term):
    arguments = []
    while term[0] == "app":
        term, arguments = term[1], [term[2], *arguments]
    return term, arguments


def substituted(term, values):
    if not isinstance(term, tuple) or not term:
        return term
    if term[0] in ("var", "meta"):
        return values.get(term, term)
    return tuple(substituted(part, values) for part in term)


def _needs_a_type(term):
    """Whether only its surroundings can say what type it has."""
    if term[0] == "op" and term[1] in "+-*/%^":
        return _needs_a_type(term[2]) and (term[1] == "^" or _needs_a_type(term[3]))
    if term[0] in ("neg", "if"):
        return all(map(_needs_a_type, term[2:] if term[0] == "if" else term[1:]))
    return term[0] in ("num", "empty")


class Checker:
    def __init__(self):
        self.types = {name: TYPE for _, name in (*NUMBERS, PROP, TYPE)}
        self.namespaces, self.opened = [], []
        self._solved, self._metas = {}, count()

    def resolve(self, name):
        prefixes = [self.namespaces, [], *([name] for name in self.opened)]
        return next((full for prefix in prefixes if (full := ".".join([*prefix, name])) in self.types), None)

    def forget(self):
        """Between declarations."""
        self._solved.clear()

    def known(self, term):
        while (changed := substituted(term, self._solved)) != term:
            term = changed
        return term

    def check(self, term, scope, expected=None):
        """The checked term and its type. `scope` has the type of each local name."""
        expected = expected and self.known(expected)
        result, kind = getattr(self, f"_{term[0]}")(scope, expected, *term[1:])
        if expected:
            self.unify(kind, expected)
        return result, self.known(kind)

    def type(self, term, scope):
        result, kind = self.check(term, scope)
        if kind not in (TYPE, PROP):
            raise LeanError(f"{term} is not a type")
        return self.known(result)

    def unify(self, a, b):
        a, b = self.known(a), self.known(b)
        if a == b:
            return
        if "meta" in (a[0], b[0]):
            self._solved.update({a: b} if a[0] == "meta" else {b: a})
        elif a[0] == b[0] and (a[0] in ("app", "pi") or (a[0] == "op" and a[1] == b[1])):
            for left, right in zip(a[1:], b[1:], strict=True):
                if isinstance(left, tuple):
                    self.unify(left, right)
        else:
            raise LeanError(f"type mismatch: {a} and {b}")

    def _num(self, scope, expected, value):
        if not expected or expected not in NUMBERS:
            raise LeanError(f"the literal {value} has no type")
        return ("num", value, expected), expected

    def _empty(self, scope, expected):
        return ("const", "∅"), expected

    def _name(self, scope, expected, name):
        return self._app(scope, expected, ("name", name), ())

    def _field(self, scope, expected, term, name):
        return self._app(scope, expected, ("field", term, name), ())

    def _app(self, scope, expected, head, arguments):
        first, *fields = head[1].split(".") if head[0] == "name" else (None, *head[2:3])
        if first is None:
            function, kind = self.check(head[1], scope)
        elif first in scope:
            function, kind = ("var", first), scope[first]
        else:
            while not (full := self.resolve(first)):
                if not fields:
                    raise LeanError(f"unknown name {head[1]}")
                first += f".{fields.pop(0)}"
            while fields and f"{full}.{fields[0]}" in self.types:
                full += f".{fields.pop(0)}"
            function, kind = ("const", full), self.types[full]
        owner = None
        for name in fields:
            owner = self._apply(scope, None, function, kind, (), owner)
            function = ("const", f"{spine(self.known(owner[1]))[0][1]}.{name}")
            if (kind := self.types.get(function[1])) is None:
                raise LeanError(f"unknown field {function[1]}")
        return self._apply(scope, expected, function, kind, arguments, owner)

    def _apply(self, scope, expected, function, kind, arguments, owner):
        """`owner` is what stands before the dot. It fills the first parameter of its type."""
        waiting, slots = list(arguments), []
        while (kind := self.known(kind))[0] == "pi" and (kind[4] or waiting or owner):
            _, name, domain, codomain, implicit = kind
            slots.append(value := ("meta", next(self._metas)))
            if owner and not implicit and spine(domain)[0] == spine(self.known(owner[1]))[0]:
                self.unify(domain, owner[1])
                self._solved[value], owner = owner[0], None
            elif not implicit:
                if not waiting:
                    raise LeanError(f"{function} has too few arguments")
                slots[-1] = (value, waiting.pop(0), domain)
            kind = substituted(codomain, {("var", name): value})
        if waiting or owner:
            raise LeanError(f"{function} has too many arguments")
        explicit = [slot for slot in slots if slot[0] != "meta"]
        for value, argument, domain in explicit:
            if not (_needs_a_type(argument) and self.known(domain)[0] == "meta"):
                self._solved[value] = self.check(argument, scope, domain)[0]
        if expected:
            self.unify(kind, expected)
        for value, argument, domain in explicit:
            if value not in self._solved:
                self._solved[value] = self.check(argument, scope, domain)[0]
        return applied(function, *(slot if slot[0] == "meta" else slot[0] for slot in slots)), kind

    def _alike(self, scope, expected, left, right):
        if _needs_a_type(left):
            right, kind = self.check(right, scope, expected)
            return self.check(left, scope, kind)[0], right, kind
        left, kind = self.check(left, scope, expected)
        return left, self.check(right, scope, kind)[0], kind

    def _op(self, scope, expected, symbol, left, right):
        if symbol == "→":
            left, right, kind = self._alike(scope, expected, left, right)
            return ("op", symbol, PROP, left, right) if kind == PROP else (
                "pi",
                "_",
                left,
                right,
                False,
            ), kind
        if symbol in "∧∨↔":
            return ("op", symbol, PROP, *self._alike(scope, PROP, left, right)[:2]), PROP
        if symbol in "∈∉":
            members, kind = self.check(right, scope)
            return ("op", symbol, PROP, self.check(left, scope, kind[2])[0], members), PROP
        if symbol in "<≤=≠≥>":
            left, right, kind = self._alike(scope, None, left, right)
            return ("op", symbol, kind, left, right), PROP
        if symbol == "^":
            (left, kind), (right, power) = self.check(left, scope, expected), self.check(right, scope)
            if power != NAT and (kind, power) != (REAL, INT):
                raise LeanError(f"no power of {kind} to {power}")
        else:
            left, right, kind = self._alike(scope, expected, left, right)
        if kind not in NUMBERS:
            raise LeanError(f"{symbol} needs numbers")
        return ("op", symbol, kind, left, right), kind

    def _not(self, scope, expected, term):
        return ("not", self.check(term, scope, PROP)[0]), PROP

    def _neg(self, scope, expected, term):
        term, kind = self.check(term, scope, expected)
        if kind not in (INT, REAL):
            raise LeanError(f"nothing is negative in {kind}")
        return ("neg", term), kind

    def _if(self, scope, expected, test, then, otherwise):
        then, otherwise, kind = self._alike(scope, expected, then, otherwise)
        return ("if", self.check(test, scope, PROP)[0], then, otherwise), kind

    def _as(self, scope, expected, term, wanted):
        wanted = self.type(wanted, scope)
        # Lean would push a cast to the leaves of a sum or a product, so none is allowed there.
        exact = _needs_a_type(term) or term[0] in ("op", "neg", "if")
        term, kind = self.check(term, scope, wanted if exact else None)
        if kind != wanted and (kind, wanted) not in ((NAT, INT), (NAT, REAL), (INT, REAL)):
            raise LeanError(f"no cast from {kind} to {wanted}")
        return term if kind == wanted else ("cast", wanted, term), wanted

    def _bind(self, scope, expected, kind, binder, body):
        name, how, range_ = binder
        members, domain = self.check(range_, scope) if how == "∈" else (None, self.type(range_, scope))
        if how == "∈":
            self.unify(domain[1], ("const", "Finset"))
            domain = domain[2]
        wanted = {"∑": expected, "fun": expected[3] if expected and expected[0] == "pi" else None}.get(
            kind, PROP
        )
        body, result = self.check(body, scope | {name: domain}, wanted)
        types = {"fun": ("pi", "_", domain, result, False), "set": applied(("const", "Set"), domain)}
        return ("bind", kind, name, domain, members, body), types.get(kind, result)
