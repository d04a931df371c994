"""Deciding a formula for all values of its variables. This is the only place that can say `proved`.

That takes three things: the formula is defined wherever its hypotheses hold, the hypotheses can hold, and
its negation has no solution. Both solvers see each query, and if they ever disagree nothing is decided.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product
from math import prod

from proofs.core import algebra
from proofs.core.asking import Asker
from proofs.core.definedness import antecedents, requirements
from proofs.core.examples import fixed_values
from proofs.core.induction import induction
from proofs.core.lowering import Lowering, index_variables
from proofs.core.verdicts import Finding, Query, Sides, Verdict
from proofs.language.exact import UndefinedError, evaluate
from proofs.language.formula import (
    Element,
    Formula,
    Sum,
    Tends,
    Var,
    all_of,
    eq,
    implies,
    substitute,
    variables,
    walk,
)
from proofs.language.text import text
from wmms_ref import limits
from wmms_ref.deadline import Deadline

SECONDS = 32.0
"""The most that one query gets. The audit's take a small part of it, so a busy machine changes no verdict."""

_FIRST_SECONDS = 0.5
_SYMPY_SECONDS = 5
_MOST_CASES = 256
_NEVER = Deadline()
_FAR = Fraction(1000)
"""A limit's body must be defined past this, or within its inverse of the point."""


def decide(
    claim: Formula, given: Sequence[Formula] = (), *, seconds: float = SECONDS, deadline: Deadline = _NEVER
) -> Finding:
    """Whether the claim holds for all values that meet the hypotheses.

    Every method gets a short time before any gets a long one, so a slow one does not hold up a quick one.
    """
    if isinstance(claim, Tends):
        if given or variables(claim):
            raise TypeError("a limit takes no hypotheses and no free variables")
        return _decide_limit(claim, Asker(seconds, deadline))
    allowance = min(_FIRST_SECONDS, seconds)
    while True:
        attempt = _Attempt(claim, tuple(given), Asker(allowance, deadline))
        finding = attempt.finding()
        if dispute := next((query for query in attempt.asker.asked if query.disputed), None):
            reason = f"the solvers disagree: {dict(dispute.answers)}"
            return Finding(Verdict.UNDECIDED, reason, queries=(dispute,))
        if not attempt.ran_out or allowance >= seconds or deadline.expired():
            return replace(finding, queries=tuple(attempt.evidence))
        allowance = min(4 * allowance, seconds)


def proof_of(claim: Formula, given: Sequence[Formula]) -> Finding | None:
    """The same if it is `proved`. This is quicker where it is not, as no counterexample is sought."""
    statement = implies(all_of(given), claim) if given else claim
    attempt = _Attempt(statement, (), Asker(_FIRST_SECONDS, _NEVER))
    if (
        not index_variables(statement)
        and not attempt.proof("claim", statement)
        and not attempt.asker.cut_short
    ):
        return None
    finding = decide(claim, given)
    return finding if finding.verdict is Verdict.PROVED else None


def _decide_limit(claim: Tends, asker: Asker) -> Finding:
    x = claim.variable
    near = (x >= _FAR,) if claim.point is None else (x > claim.point, x < claim.point + 1 / _FAR)
    if undefined := _Attempt(eq(claim.body, claim.limit), near, asker).undefined():
        return undefined
    found, agrees = asker.run(algebra.limit_of, claim) or ("none in time", None)
    if agrees is None:
        return Finding(Verdict.UNDECIDED, f"SymPy found no exact limit, only {found}")
    if agrees:
        return Finding(Verdict.PROVED, f"SymPy finds the limit {found}", ("SymPy",))
    sides = Sides(text(claim), found, text(claim.limit))
    return Finding(Verdict.REFUTED, f"SymPy finds the limit {found}", ("SymPy",), {}, sides)


@dataclass(frozen=True)
class _Proof:
    queries: Sequence[Query]
    how: str = ""
    by_evaluation: bool = False


class _Attempt:
    def __init__(self, claim: Formula, given: tuple[Formula, ...], asker: Asker) -> None:
        self.claim, self.given, self.asker = claim, given, asker
        self.statement = implies(all_of(given), claim) if given else claim
        self.evidence: list[Query] = []
        self.ran_out = False

    def finding(self) -> Finding:
        undefined = self.undefined()
        proof = self.proof("claim", self.statement)
        if not proof and (refutation := self._refutation(undefined)):
            return refutation
        proof = proof or self._by_cases()
        if obstacle := undefined or self._vacuous():
            return obstacle
        proof = proof or _Proof([])
        self.evidence += proof.queries
        provers = [name for name in ("Z3", "cvc5") if any(name in q.confirmed_by for q in proof.queries)]
        provers += ["exact evaluation"] if proof.by_evaluation else []
        provers += ["SymPy"] if self._is_identity(proved=bool(provers)) else []
        if provers:
            self.ran_out = False
            return Finding(Verdict.PROVED, f"for all values, by {listed(provers)}{proof.how}", tuple(provers))
        return self._open(
            "the solvers found neither a proof nor a counterexample",
            ": they are told only some facts about variable powers, sums and logarithms",
        )

    def undefined(self) -> Finding | None:
        needs = list(requirements(self.statement))
        if not needs:
            return None
        if proof := self.proof("defined", all_of(dict.fromkeys(need.formula for need in needs))):
            self.evidence += proof.queries
            return None
        for need in needs:
            if (values := self.asker.example([*need.guards, ~need.condition], small=True)) is not None:
                return Finding(Verdict.UNDECIDED, need.danger, witness=values)
        return self._open("no proof was found that its divisors, roots and logarithms are defined")

    def _open(self, what: str, otherwise: str = "") -> Finding:
        self.ran_out = self.asker.cut_short
        return Finding(Verdict.UNDECIDED, what + (" in time" if self.ran_out else otherwise))

    def _refutation(self, undefined: Finding | None) -> Finding | None:
        failure = [*self.given, ~self.claim]
        if (values := self.asker.example(failure, small=True)) is None:
            self.ran_out = self.asker.cut_short
            return None
        self.ran_out = False
        self.evidence += self.asker.replay("counterexample", failure, values)
        reason = "false at the witness, in exact arithmetic" + (
            f"; also, {undefined.reason}" if undefined else ""
        )
        return Finding(Verdict.REFUTED, reason, (), values, self.asker.run(Sides.of, self.claim, values))

    def _vacuous(self) -> Finding | None:
        for hypotheses in antecedents(self.claim, self.given):
            if (values := self.asker.example(hypotheses, small=False)) is not None:
                self.evidence += self.asker.replay("hypotheses", hypotheses, values)
            elif self.proof("hypotheses", ~all_of(hypotheses)):
                return Finding(Verdict.UNDECIDED, "the hypotheses cannot hold, so nothing is claimed")
            else:
                return self._open("no values that meet the hypotheses were found")
        return None

    def _is_identity(self, *, proved: bool) -> bool:
        # SymPy reads a sum with a reversed range as negative, so it may second a proof about sums, no more.
        has_sum = any(isinstance(part, Sum) for part in walk(self.claim))
        if (has_sum and not proved) or not algebra.is_equation(self.claim):
            return False
        return bool(self.asker.run(algebra.is_identity, self.claim, at_least=_SYMPY_SECONDS))

    def proof(self, purpose: str, goal: Formula) -> _Proof | None:
        is_statement = goal is self.statement and bool(self.given)
        has_sequence = any(isinstance(part, Element) for part in walk(goal))
        if not has_sequence and (Lowering([goal]).is_irrational or index_variables(goal)):
            guards = self.given if is_statement else ()
            if (truth := self.asker.run(_truth_where_fixed, goal, guards)) is not None:
                return _Proof([], by_evaluation=True) if truth else None
        if query := self.asker.valid(purpose, goal):
            return _Proof([query])
        if is_statement and (proof := self._by_induction()):
            return proof
        query = self.asker.valid(purpose, goal, integers=True)
        return _Proof([query]) if query else None

    def _by_induction(self) -> _Proof | None:
        for k in index_variables(self.statement):
            if (start := self._least_value(k)) is None:
                continue
            base, step = induction(self.statement, k, start)
            goals = {"range": implies(all_of(self.given), k > start - 1), "base": base, "step": step}
            queries = [query for name, goal in goals.items() if (query := self.asker.valid(name, goal))]
            if len(queries) == len(goals):
                return _Proof(queries, f", with induction on {k.name} from {start}")
        return None

    def _by_cases(self) -> _Proof | None:
        """Each value in turn of the integer variables that the hypotheses confine."""
        whole = [v for v in variables(self.statement) if v.integer and self.given]
        ends = {k: (self._least_value(k), self._least_value(k, sign=-1)) for k in whole}
        ranges = {
            k: range(low, 1 - high) for k, (low, high) in ends.items() if low is not None and high is not None
        }
        if not ranges or not 0 < prod(map(len, ranges.values())) <= _MOST_CASES:
            return None
        inside = all_of((k > values.start - 1) & (k < values.stop) for k, values in ranges.items())
        confined = self.asker.valid("confined", implies(all_of(self.given), inside))
        points = (dict(zip(ranges, point, strict=True)) for point in product(*ranges.values()))
        each = all_of(substitute(self.statement, point) for point in points)
        if confined and (cases := self.proof("cases", each)):
            how = f", for each value of {listed([k.name for k in ranges])}"
            return _Proof([confined, *cases.queries], how, cases.by_evaluation)
        return None

    def _least_value(self, k: Var, sign: int = 1) -> int | None:
        """A guess at the least value of sign·k under the hypotheses. A query must confirm it."""
        span = range(-limits.FORMULA_POWER, limits.FORMULA_POWER + 1)

        def is_reached(value: int) -> bool:
            return not self.asker.impossible([*self.given, sign * k <= value])

        if is_reached(span[0]) or not is_reached(span[-1]):
            return None
        return span[bisect_left(span, True, key=is_reached)]


def _truth_where_fixed(goal: Formula, hypotheses: Sequence[Formula]) -> bool | None:
    """The goal's truth at the one point that the hypotheses leave, if they leave just one."""
    try:
        values = fixed_values(hypotheses, variables(goal))
        return None if values is None else bool(evaluate(goal, values))
    except UndefinedError:
        return None


def listed(names: Sequence[str]) -> str:
    """`a`, `a and b`, `a, b and c`."""
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
