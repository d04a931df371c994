"""Explicit proofs of steps about numbers: named lemmas, cases, and `linarith only` with checked products."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations_with_replacement, count
from math import prod

from lean_bridge.printing import ATOMIC, Printer, free_names, literals
from lean_bridge.products import Fact, candidates, contradictory, expanded
from proofs.engine.steps import Step
from proofs.language.formula import (
    Apply,
    Compare,
    Connective,
    Formula,
    If,
    Node,
    Sum,
    Tends,
    Term,
    Var,
    children,
    parts,
    term,
    variables,
    walk,
)
from proofs.language.linear import known
from proofs.language.text import text

_LEAN = Printer()
_MOST_CASES = 3
"""Minima, maxima and absolute values that one proof may split on."""
_MOST_TERMS = 400

Lines = list[str]


def hypotheses(step: Step) -> list[Formula]:
    return [part for hypothesis in step.hypotheses for part in parts(hypothesis)]


@lru_cache(maxsize=1024)
def proof(step: Step) -> Lines | None:
    """The lines of a tactic proof, or None where no route is known."""
    given = hypotheses(step)
    nodes = [part for formula in (*given, step.printed) for part in walk(formula)]
    if len(nodes) > _MOST_TERMS or any(isinstance(part, Sum | Tends | If) for part in nodes):
        return None
    names = [f"h'{number}" for number in range(1, len(given) + 1)]
    state = _State((), (), count(len(given) + 1))
    for name, formula in zip(names, given, strict=True):
        state = state.knowing(formula, name) if isinstance(formula, Compare) else state
    terms = [*dict.fromkeys(t for formula in (*given, step.printed) for t in _inner_first(formula))]
    if sum(isinstance(t, Apply) and t.operation in ("min", "max", "abs") for t in terms) > _MOST_CASES:
        return None
    lines = state.proof(terms, step.printed)
    introduced = " ".join([*free_names([step.formula]), *names])
    return None if lines is None else [f"intro {introduced}"] * bool(introduced) + lines


def refutation(step: Step, witness: Mapping[str, object]) -> Lines | None:
    """From the claim for all values. None unless the witness is rational and names each variable."""
    values = literals(step.formula, witness).values()
    if len(values) < len(free_names([step.formula])) or not _is_plain(step.formula):
        return None
    arguments = "".join(f" {value}" for value in values)
    return ["intro h'1", f"have h'2 := h'1{arguments}", "norm_num at h'2"]


def _is_plain(formula: Formula) -> bool:
    """Whether `norm_num` can evaluate it at rational numbers."""
    operations = ("+", "-", "*", "/", "**", "neg", "min", "max")
    return not any(
        isinstance(part, Sum | Tends) or (isinstance(part, Apply) and part.operation not in operations)
        for part in walk(formula)
    )


def _inner_first(node: Node) -> Iterator[Term]:
    """The terms that `linarith` takes for unknowns, with each minimum and maximum nested as Lean has it."""
    if isinstance(node, Apply) and len(node.arguments) > 2:
        node = Apply(node.operation, (node.arguments[0], Apply(node.operation, node.arguments[1:])))
    is_power = isinstance(node, Apply) and node.operation == "**"
    for child in children(node)[: 1 if is_power else None]:
        yield from _inner_first(child)
    if isinstance(node, Term) and expanded(node) == {(text(node),): 1}:
        yield node


@dataclass(frozen=True)
class _State:
    facts: tuple[Fact, ...]
    unknowns: tuple[Term, ...]
    numbers: Iterator[int]

    def knowing(self, claim: Compare, name: str) -> "_State":
        low, high = (claim.right, claim.left) if claim.relation in (">", ">=") else (claim.left, claim.right)
        match claim.relation:
            case "<" | ">":
                fact = Fact("<", high - low, f"(sub_pos_of_lt {name})")
            case "<=" | ">=":
                fact = Fact("<=", high - low, f"(sub_nonneg_of_le {name})")
            case "==":
                fact = Fact("==", low - high, f"(sub_eq_zero_of_eq {name})")
            case _:
                return self
        return replace(self, facts=(*self.facts, fact))

    def _fresh(self) -> str:
        return f"h'{next(self.numbers)}"

    def proof(self, waiting: Sequence[Term], goal: Formula) -> Lines | None:
        """State what is known of each unknown in turn, and then close the goal."""
        if not waiting:
            return self._closing(goal)
        unknown, *rest = waiting
        state = replace(self, unknowns=(*self.unknowns, unknown))
        lines: Lines = []
        match unknown:
            case Apply("min" | "max" | "abs"):
                return state._cases(unknown, rest, goal)
            case Apply("/", (top, divisor)):
                state, lines = state._given_sign(
                    term(0) < divisor,
                    (Compare("==", unknown * divisor, top), f"div_mul_cancel₀ {_shown(top)} (ne_of_gt {{}})"),
                )
                state, more = state._given_sign(term(0) <= unknown, degree=2) if lines else (state, [])
                lines += more
            case Apply("sqrt", (square,)):
                state, lines = state._given_sign(
                    term(0) <= square,
                    (Compare("==", unknown * unknown, square), "Real.mul_self_sqrt {}"),
                    (term(0) <= unknown, f"Real.sqrt_nonneg {_shown(square)}"),
                )
            case Apply("**", (base, power)) if known(power) is None:
                state, lines = state._given_sign(
                    term(0) < base, (term(0) < unknown, f"zpow_pos {{}} {_LEAN.whole(power, ATOMIC)}")
                )
        later = state.proof(rest, goal)
        return None if later is None else lines + later

    def _given_sign(
        self, sign: Compare, *results: tuple[Compare, str], degree: int = 3
    ) -> tuple["_State", Lines]:
        """If the sign can be shown, it and what follows from it. `{}` in a proof stands for its name."""
        if (shown := self._closing(sign, degree)) is None:
            return self, []
        name = self._fresh()
        lines = [f"have {name} : {_LEAN.text(sign)} := by", *(f"  {line}" for line in shown)]
        sides = [expanded(fact.side) for fact in self.facts if fact.relation == sign.relation]
        is_new = variables(sign) and expanded(sign.right - 0) not in sides
        state = self.knowing(sign, name) if is_new else self
        for claim, reason in results:
            lines.append(
                f"have {(result := self._fresh())} : {_LEAN.text(claim)} := {reason.replace('{}', name)}"
            )
            state = state.knowing(claim, result)
        return state, lines

    def _cases(self, choice: Apply, rest: Sequence[Term], goal: Formula) -> Lines | None:
        a, b = (*choice.arguments, term(0))[:2]
        outcomes = {
            "min": [(a, a <= b), (b, b < a)],
            "max": [(a, b <= a), (b, a < b)],
            "abs": [(a, b <= a), (-a, a < b)],
        }[choice.operation]
        value, side = self._fresh(), self._fresh()
        lemma = f"{choice.operation}_cases {' '.join(map(_shown, choice.arguments))}"
        branches = [
            self.knowing(Compare("==", choice, winner), value).knowing(why, side).proof(rest, goal)
            for winner, why in outcomes
        ]
        return _split(f"rcases {lemma} with ⟨{value}, {side}⟩ | ⟨{value}, {side}⟩", branches)

    def _closing(self, goal: Formula, degree: int = 3) -> Lines | None:
        match goal:
            case Connective("and", (first, *rest)) if rest:
                others = rest[0] if len(rest) == 1 else Connective("and", tuple(rest))
                return _split("refine And.intro ?_ ?_", [self._closing(first), self._closing(others)])
            case Compare("==", left, right):
                return _split(
                    "refine le_antisymm ?_ ?_", [self._closing(left <= right), self._closing(right <= left)]
                )
            case Compare("<" | "<=" | ">" | ">=" as relation, left, right):
                low, high = (right, left) if relation in (">", ">=") else (left, right)
                name, strict = self._fresh(), relation in ("<", ">")
                found = self.knowing(high <= low if strict else high < low, name)._contradiction(degree)
                if found is not None:
                    lemma = "not_le" if strict else "not_lt"
                    return [f"refine Iff.mp {lemma} (fun {name} => ?_)", f"linarith only [{found}]"]
        return None

    def _contradiction(self, degree: int) -> str | None:
        equations = [fact for fact in self.facts if fact.relation == "=="]
        multiples = [
            [
                Fact("==", fact.side * by, f"(mul_eq_zero_of_left {fact.proof} {_shown(by)})")
                for by in (
                    prod(rest, start=first)
                    for first, *rest in combinations_with_replacement(self.unknowns, size)
                )
                for fact in equations
            ]
            for size in range(1, degree)
        ]
        squares = [
            Fact("<=", x * x, f"(mul_self_nonneg {_shown(x)})") for x in self.unknowns if isinstance(x, Var)
        ]
        multiples[0] += squares
        for facts in candidates(self.facts, multiples):
            if used := contradictory(facts):
                return ", ".join(fact.proof[1:-1] for fact in used)
        return None


def _split(opening: str, branches: Sequence[Lines | None]) -> Lines | None:
    lines = [opening]
    for branch in branches:
        if branch is None:
            return None
        lines += [f"· {branch[0]}", *(f"  {line}" for line in branch[1:])]
    return lines


def _shown(node: Term) -> str:
    return _LEAN.text(node, ATOMIC)
