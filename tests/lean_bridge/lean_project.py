"""Reads Lean files as a compiler would: imports first, and each declaration only against those before it."""

import re
from pathlib import Path

from lean_bridge.names import KEYWORDS
from tests.lean_bridge.lean_syntax import NAME, LeanError, commands, parse
from tests.lean_bridge.lean_types import NAT, PROP, TYPE, Checker, applied, substituted

MATHLIB = (Path(__file__).parent / "mathlib.lean").read_text(encoding="utf-8")
TACTIC_WORDS = set(
    """
    _ apply assumption at by by_cases casesm clear disch done exact exact_mod_cast ext field_simp
    filter_upwards first fun fun_prop grind have induction intro linarith nlinarith norm_num obtain omega only
    positivity push_cast push_neg refine repeat' replace ring1 ring_nf rw show simp simpa split_ifs splits
    subst sorry subst_vars succ tactic then else if this try using with zero
    """.split()  # noqa: SIM905
)
_INTRODUCED = re.compile(r"\b(?:intro|have|by_cases|ext|with|succ|fun) \(?([^:=\n(]*)")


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
            self.checker, self._section = Checker(), []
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
                self._section = []
                if self.checker.namespaces.pop() != command.name:
                    raise LeanError("this namespace is not open")
            case "variable":
                self._section = command.binders
            case "macro":
                self._declare(command.name.split('"')[1], PROP)
                self._check_words(command.text.partition("=>")[2], {})
            case "def" | "abbrev" | "theorem" | "axiom" | "structure" | "inductive":
                self._declaration(command)
            case other if other not in ("import", "open", "noncomputable", "set_option"):
                raise LeanError(f"unknown command {other}")

    def _declaration(self, command):
        heads = {name.partition(".")[0] for name in re.findall(NAME, command.text)}
        own = {name for name, _, _ in command.binders}
        section = self._section if self._section and self._section[-1][0] in heads - own else []
        if command.name in {name for name, _, _ in section} and "(site :" not in command.text:
            raise LeanError("a definition hides the section's variable")
        binders = command.binders if command.name in {b[0] for b in section} else [*section, *command.binders]
        scope = self._scope(binders, {})
        result = self.checker.type(command.type, scope) if command.type else TYPE
        name = self._declare(command.name, _function(binders, scope, result))
        if command.keyword == "inductive":
            for constructor in re.findall(r"\| (\w+)", command.body):
                self._declare(f"{command.name}.{constructor}", ("const", name))
        elif command.keyword == "structure":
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
        elif body.startswith(" where"):
            entries, structure = dict(_entries(body, ":=")), result
            while structure[0] == "app":
                structure = structure[1]
            if list(entries) != [field for field, _ in self.structures[structure[1]][1]]:
                raise LeanError("the fields are not those of the structure")
            built = ("app", ("name", f"{structure[1]}.mk"), tuple(map(parse, entries.values())))
            yield (), self._checked(built, scope, result)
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
        """Tactics are not run. Their names must exist, and the facts that they state must be well typed."""
        self._check_words(proof, scope)
        for fact in re.findall(
            r"\b(?:have (?:pick\d+ )?|by_cases side ): (.*?)(?::=|\n *·)", proof, re.DOTALL
        ):
            self._checked(parse(fact), scope, PROP)

    def _check_words(self, text, scope):
        local = {*scope, *" ".join(_INTRODUCED.findall(text)).split(), *re.findall(r"[∑∀] \(?(\w+)", text)}
        for word in re.findall(NAME, text):
            if not (word.partition(".")[0] in local or word in TACTIC_WORDS or self.checker.resolve(word)):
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
        case ("op", "::", ("name", head), ("name", tail)):
            return {head: kind[2], tail: kind}
    return {}


def _require_free(name):
    if name in KEYWORDS:
        raise LeanError(f"{name} is a keyword")
