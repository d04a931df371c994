"""Reads Lean files as a compiler would: imports first, and each declaration only against those before it."""

import re
from pathlib import Path

from lean_bridge.names import KEYWORDS
from tests.lean_bridge.lean_syntax import NAME, LeanError, commands, parse
from tests.lean_bridge.lean_types import NAT, TYPE, Checker, applied, substituted

MATHLIB = (Path(__file__).parent / "mathlib.lean").read_text(encoding="utf-8")
TACTIC_WORDS = {"_", "at", "by", "fun", "have", "intro", "linarith", "norm_num", "only", "rcases", "refine"}
TACTIC_WORDS |= {"sorry", "unfold", "with"}


class Project:
    def __init__(self, files):
        self.files = {"Mathlib.lean": MATHLIB, **files}
        self.checker = Checker()
        self.values = {}
        """For each definition: its parameters, and its alternatives as (patterns, body)."""
        self.structures = {}
        """For each structure: its parameters and its fields, as (name, type)."""
        self.theorems = {}
        """For each theorem: its binders, its claim and the text of its proof."""
        self._visible = {}
        for path in self.files:
            if path.endswith(".lean"):
                self._module(path)
        self.checker.types = {name: kind for types in self._visible.values() for name, kind in types.items()}
        self.checker.namespaces = ["Wmms"]

    def _module(self, path):
        if path not in self._visible:
            found = list(commands(self.files[path]))
            imports = [f"{c.name.replace('.', '/')}.lean" for c in found if c.keyword == "import"]
            visible = [self._module(name) for name in imports]
            self.checker = Checker()
            for types in visible:
                self.checker.types |= types
            for command in found:
                try:
                    self._command(command)
                except LeanError as error:
                    raise LeanError(f"{path}, {command.name}: {error}") from None
            if self.checker.namespaces:
                raise LeanError(f"{path}: a namespace is left open")
            self._visible[path] = self.checker.types
        return self._visible[path]

    def _command(self, command):
        match command.keyword:
            case "namespace":
                self.checker.namespaces.append(command.name)
            case "end":
                if self.checker.namespaces.pop() != command.name:
                    raise LeanError("this namespace is not open")
            case "open" if not command.name.startswith("scoped"):
                self.checker.opened.append(command.name)
            case "#print":
                if not self.checker.resolve(command.name.split()[1]):
                    raise LeanError("unknown name")
            case "def" | "theorem" | "axiom" | "structure":
                self._declaration(command)
            case other if other not in ("import", "open", "noncomputable", "set_option"):
                raise LeanError(f"unknown command {other}")

    def _declaration(self, command):
        binders = command.binders
        scope = self._scope(binders, {})
        result = self.checker.type(command.type, scope) if command.type else TYPE
        name = self._declare(command.name, _function(binders, scope, result))
        if command.keyword == "structure":
            self._structure(command, name, scope)
        elif command.keyword == "theorem":
            self.theorems[name] = (scope, result, command.body.removeprefix(":=").strip())
            self._check_proof(command.body, scope)
        elif command.keyword != "axiom":
            self.values[name] = (list(scope), list(self._alternatives(command.body, scope, result)))
        self.checker.forget()

    def _scope(self, binders, scope):
        for name, _, kind in binders:
            _require_free(name)
            if name in scope:
                raise LeanError(f"{name} is bound twice")
            scope = scope | {name: self.checker.type(kind, scope)}
        return scope

    def _declare(self, name, kind):
        _require_free(name.rpartition(".")[2])
        full = ".".join([*self.checker.namespaces, name])
        if full in self.checker.types or full in self.values or full in self.theorems:
            raise LeanError(f"{full} is already declared")
        self.checker.types[full] = kind
        return full

    def _structure(self, command, name, parameters):
        fields = [(field, ":", parse(kind)) for field, kind in _entries(command.body, ":")]
        scope = self._scope(fields, parameters)
        hidden = [(parameter, "implicit", None) for parameter in parameters]
        whole = applied(("const", name), *(("var", parameter) for parameter in parameters))
        self._declare(f"{command.name}.mk", _function([*hidden, *fields], scope, whole))
        projections = {}
        for field, _, _ in fields:
            kind = ("pi", "self", whole, substituted(scope[field], projections), False)
            projection = ("const", self._declare(f"{command.name}.{field}", _function(hidden, scope, kind)))
            projections["var", field] = applied(projection, *(("var", p) for p in (*parameters, "self")))
        self.structures[name] = (list(parameters), [(field, scope[field]) for field, _, _ in fields])

    def _alternatives(self, body, scope, result):
        if body.startswith(":="):
            yield (), self._checked(parse(body[2:]), scope, result)
        else:
            for alternative in body.split("\n  |")[1:]:
                left, _, right = alternative.partition("=>")
                patterns, inner, kind = [parse(pattern) for pattern in left.split(",")], dict(scope), result
                for pattern in patterns:
                    inner |= _pattern_scope(pattern, kind[2])
                    kind = kind[3]
                yield patterns, self._checked(parse(right), inner, kind)

    def _checked(self, term, scope, kind):
        return self.checker.known(self.checker.check(term, scope, kind)[0])

    def _check_proof(self, proof, scope):
        """Tactics are not run. Their names must exist."""
        local = {*scope, *" ".join(re.findall(r"intro (.*?)\n  \S", proof, re.DOTALL)).split()}
        for word in re.findall(NAME, proof):
            is_local = word in local or re.fullmatch(r"h'\d+", word)
            if not (is_local or word in TACTIC_WORDS or self.checker.resolve(word)):
                raise LeanError(f"unknown name {word}")


def _entries(body, separator):
    for entry in re.split(r"\n  (?=\S)", body.rstrip())[1:]:
        name, _, rest = entry.partition(f" {separator}")
        yield name, rest


def _function(binders, scope, result):
    for name, how, _ in reversed(binders):
        result = ("pi", name, scope[name], result, how == "implicit")
    return result


def _pattern_scope(pattern, kind):
    match pattern:
        case ("name", name):
            return {name: kind}
        case ("op", "+", ("name", name), ("num", 1)) if kind == NAT:
            return {name: NAT}
    return {}


def _require_free(name):
    if name in KEYWORDS:
        raise LeanError(f"{name} is a keyword")
