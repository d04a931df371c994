"""Tactic proofs of the scalar steps.

A proof states the facts that Lean's tactics would not find, settles each minimum, maximum and case that Z3
can settle, and leaves the arithmetic to the tactics in `Wmms/Tactics.lean`. Z3 only guides it.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import cast

from lean_bridge.facts import facts, follows, subterms
from lean_bridge.names import identifier
from lean_bridge.printing import IMPLIES, WHOLE, Printer, type_of
from proofs.engine.steps import Step
from proofs.language.formula import (
    Apply,
    Compare,
    Formula,
    If,
    Node,
    Num,
    Term,
    Var,
    children,
    eq,
    rebuilt,
    substitute,
    term,
    variables,
    walk,
)

_LEAN = Printer()
_ARITH = "(by wmms_arith)"


def hypothesis_names(step: Step) -> list[str]:
    return [f"given{number}" for number in range(1, len(step.hypotheses) + 1)]


def curried(step: Step, printer: Printer = _LEAN) -> str:
    """The step as `hypothesis → … → claim`."""
    return " → ".join(printer.text(part, IMPLIES + 1) for part in (*step.hypotheses, step.printed))


def direct_proof(step: Step) -> list[str]:
    lines = list(facts(step.hypotheses, [step.printed]))
    match step.printed:
        case Compare(">=", Var(integer=True) as k, Num() as least) if least.value.denominator == 1:
            arguments = f"{identifier(k.name)} {_LEAN.whole(least)} {_LEAN.text(least)}"
            return [*lines, f"exact whole_above {arguments} (by norm_num) {_ARITH}"]
    formulas = [cast("Formula", _in_pairs(formula)) for formula in (*step.hypotheses, step.printed)]
    # `grind` splits cases well while all is linear. With one parameter, splitting here stays small.
    inner = (argument for node in subterms(formulas) if _is_choice(node) for argument in children(node))
    if len(variables(*inner)) <= 1:
        return [*lines, *_by_cases(formulas[:-1], formulas)]
    return [*lines, "wmms_arith"]


def inductive_proof(step: Step, k: Var, start: int) -> list[str]:
    name, first, names = identifier(k.name), term(start), " ".join(hypothesis_names(step))
    in_range = f"{_LEAN.text(first)} ≤ {_LEAN.text(k)}"
    following = substitute(step.printed, {k: k + 1})
    predicate = f"(fun ({name} : {WHOLE}) => {curried(step)})"
    justified = " ".join("(by linarith)" for _ in step.hypotheses)
    inductive_step = [
        f"intro {name} whole ih {names}",
        f"have reached : {in_range} := by exact_mod_cast whole",
        f"replace ih := ih {justified}",
        *facts([*step.hypotheses, k >= start], [step.printed, following]),
        "wmms_unroll",
    ]
    return [
        f"have reached : {in_range} := by linarith",
        f"have whole : {_LEAN.whole(first)} ≤ {name} := by exact_mod_cast reached",
        f"have base_and_step := induction_from {predicate} {_LEAN.whole(first)}",
        f"refine base_and_step ?_ ?_ {name} whole {names} <;> clear base_and_step whole reached {names}",
        *_bullet([f"intro {names}", "wmms_unroll"]),
        *_bullet(inductive_step),
    ]


def refutation(step: Step, witness: Mapping[str, object]) -> list[str] | None:
    """From the step's claim for all values. None unless the witness is rational and names each variable."""
    values = []
    for variable in variables(step.formula):
        value = witness.get(variable.name)
        if not isinstance(value, int | Fraction):
            return None
        values.append(Printer(numbers=type_of(variable)).text(term(value)))
    return [
        "intro claimed",
        f"have witnessed := claimed {' '.join(values)}",
        "norm_num [min_def, max_def] at witnessed",
    ]


def _by_cases(given: Sequence[Formula], formulas: Sequence[Formula]) -> list[str]:
    """Replace each innermost choice by its winner, and split where the winner varies."""
    settled: dict[str, str] = {}
    undecided: dict[Node, Formula] = {}
    while choices := [node for node in subterms(formulas) if _is_innermost(node) and node not in undecided]:
        condition, options = _options(choices[0])
        picked = next((option for option in options if follows(given, option[0])), None)
        if picked is None:
            undecided[choices[0]] = condition
            continue
        _, winner, lemma = picked
        settled[_LEAN.text(eq(cast("Term", choices[0]), winner))] = lemma
        formulas = [cast("Formula", _replaced(formula, choices[0], winner)) for formula in formulas]
    picks = {f"pick{number}": equation for number, equation in enumerate(settled, start=1)}
    lines = [f"have {name} : {equation} := {settled[equation]} {_ARITH}" for name, equation in picks.items()]
    if picks:
        lines.append(f"simp only [{', '.join(picks)}] at *")
    if not undecided:
        return [*lines, "wmms_arith"]
    condition = next(iter(undecided.values()))
    return [
        *lines,
        f"by_cases side : {_LEAN.text(condition)}",
        *_bullet(_by_cases([*given, condition], formulas)),
        *_bullet(["push_neg at side", *_by_cases([*given, ~condition], formulas)]),
    ]


def _options(choice: Node) -> tuple[Formula, list[tuple[Formula, Term, str]]]:
    """What to split on; and for each outcome, when it happens, its value and the lemma that says so."""
    if isinstance(choice, If):
        test = choice.condition
        return test, [(test, choice.then, "if_pos"), (~test, choice.otherwise, "if_neg")]
    assert isinstance(choice, Apply)
    name, (left, right) = choice.operation, choice.arguments
    first, second = (left <= right, right <= left) if name == "min" else (right <= left, left <= right)
    return first, [(first, left, f"{name}_eq_left"), (second, right, f"{name}_eq_right")]


def _is_choice(node: Node) -> bool:
    return isinstance(node, If) or (isinstance(node, Apply) and node.operation in ("min", "max"))


def _is_innermost(node: Node) -> bool:
    return _is_choice(node) and sum(map(_is_choice, walk(node))) == 1


def _in_pairs(node: Node) -> Node:
    """With each minimum and maximum nested two at a time, as Lean has it."""
    if isinstance(node, Apply) and len(node.arguments) > 2:
        node = Apply(node.operation, (node.arguments[0], Apply(node.operation, node.arguments[1:])))
    return rebuilt(node, _in_pairs)


def _replaced(node: Node, old: Node, new: Node) -> Node:
    return new if node == old else rebuilt(node, lambda child: _replaced(child, old, new))


def _bullet(lines: Sequence[str]) -> list[str]:
    return [f"· {lines[0]}", *(f"  {line}" for line in lines[1:])]
