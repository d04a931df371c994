"""Deciding a formula for all values of its variables. This is the only place that can say `proved`.

That takes three things: the formula is defined wherever its hypotheses hold, the hypotheses can hold, and
its negation has no solution. Both solvers see each query, and if they ever disagree nothing is decided.
"""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from proofs.core.definedness import antecedents, requirements
from proofs.core.examples import find_example
from proofs.core.induction import induction
from proofs.core.lowering import index_variables, lowered
from proofs.core.smtlib import script
from proofs.core.solvers import ask_cvc5, ask_z3
from proofs.core.verdicts import Finding, Query, Sides, Verdict
from proofs.language.exact import Values
from proofs.language.formula import Formula, Sum, Tends, Var, all_of, eq, implies, substitute, variables, walk
from proofs.language.text import text

SECONDS = 20.0
"""For each query. The audit's own take a small part of it, so that a busy machine changes no verdict."""

_FAR = Fraction(1000)
"""A limit's body must be defined past this, or within its inverse of the point."""


def decide(claim: Formula, given: Sequence[Formula] = (), *, seconds: float = SECONDS) -> Finding:
    """Whether the claim holds for all values that meet the hypotheses."""
    if isinstance(claim, Tends):
        if given or variables(claim):
            raise TypeError("a limit takes no hypotheses and no free variables")
        return _decide_limit(claim, seconds)
    attempt = _Attempt(claim, tuple(given), seconds)
    finding = attempt.finding()
    if dispute := next((query for query in attempt.asked if query.disputed), None):
        return Finding(
            Verdict.UNDECIDED, f"the solvers disagree: {dict(dispute.answers)}", queries=(dispute,)
        )
    return replace(finding, queries=tuple(attempt.evidence))


def _decide_limit(claim: Tends, seconds: float) -> Finding:
    from proofs.core.algebra import limit_of

    x = claim.variable
    near = (x >= _FAR,) if claim.point is None else (x > claim.point, x < claim.point + 1 / _FAR)
    if undefined := _Attempt(eq(claim.body, claim.limit), near, seconds).undefined():
        return undefined
    found, agrees = limit_of(claim)
    if agrees is None:
        return Finding(Verdict.UNDECIDED, f"SymPy found no exact limit, only {found}")
    if agrees:
        return Finding(Verdict.PROVED, f"SymPy finds the limit {found}", ("SymPy",))
    sides = Sides(text(claim), found, text(claim.limit))
    return Finding(Verdict.REFUTED, f"SymPy finds the limit {found}", ("SymPy",), {}, sides)


class _Attempt:
    def __init__(self, claim: Formula, given: tuple[Formula, ...], seconds: float) -> None:
        self.claim, self.given, self.seconds = claim, given, seconds
        self.statement = implies(all_of(given), claim) if given else claim
        self.asked: list[Query] = []
        self.evidence: list[Query] = []

    def finding(self) -> Finding:
        undefined = self.undefined()
        how, queries = self._quick_proof()
        if not queries:
            values = self._example("counterexample", [*self.given, ~self.claim], small=True)
            if values is not None:
                also = f"; also, {undefined.reason}" if undefined else ""
                reason = f"false at the witness, in exact arithmetic{also}"
                return Finding(Verdict.REFUTED, reason, (), values, Sides.of(self.claim, values))
        if undefined:
            return undefined
        for hypotheses in antecedents(self.claim, self.given):
            if self._example("hypotheses", hypotheses, small=False) is None:
                never = ~all_of(hypotheses)
                if self._valid("hypotheses", never) or self._valid_in_integers("hypotheses", never):
                    return Finding(Verdict.UNDECIDED, "the hypotheses cannot hold, so nothing is claimed")
                return Finding(Verdict.UNDECIDED, "no values were found that meet the hypotheses")
        if not queries and (proof := self._valid_in_integers("claim", self.statement)):
            queries = [proof]
        self.evidence += queries
        provers = [name for name in ("Z3", "cvc5") if any(name in query.confirmed_by for query in queries)]
        provers += ["SymPy"] if self._is_identity(proved=bool(provers)) else []
        if not provers:
            return Finding(
                Verdict.UNDECIDED, "the solvers found neither a proof nor a counterexample in time"
            )
        return Finding(Verdict.PROVED, f"for all values, by {listed(provers)}{how}", tuple(provers))

    def _quick_proof(self) -> tuple[str, list[Query]]:
        """Over the reals, where the solvers are complete: directly, or by induction."""
        proof = self._valid("claim", self.statement)
        return ("", [proof]) if proof else self._by_induction()

    def _is_identity(self, *, proved: bool) -> bool:
        from proofs.core.algebra import is_identity

        # SymPy reads a sum with a reversed range as negative, so it may second a proof about sums, no more.
        has_sum = any(isinstance(part, Sum) for part in walk(self.claim))
        return (proved or not has_sum) and is_identity(self.claim)

    def undefined(self) -> Finding | None:
        needs = list(requirements(self.statement))
        if not needs:
            return None
        defined = all_of(dict.fromkeys(need.formula for need in needs))
        if proof := self._valid("defined", defined) or self._valid_in_integers("defined", defined):
            self.evidence.append(proof)
            return None
        for need in needs:
            if (
                values := find_example([*need.guards, ~need.condition], self.seconds, small=True)
            ) is not None:
                return Finding(Verdict.UNDECIDED, need.danger, witness=values)
        return Finding(Verdict.UNDECIDED, "it could not be shown that every divisor is nonzero")

    def _ask(self, purpose: str, formulas: Sequence[Formula], expected: str, *, integers: bool) -> Query:
        assertions = lowered(formulas)
        source = script(assertions, integers=integers)
        answers = {"Z3": ask_z3(source, self.seconds).answer}
        # An attempt at a proof that Z3 defeats is no evidence for anything, and needs no second opinion.
        if (expected, answers["Z3"]) != ("unsat", "sat"):
            answers["cvc5"] = ask_cvc5(source, self.seconds)
        self.asked.append(Query(purpose, assertions, source, expected, answers))
        return self.asked[-1]

    def _valid(self, purpose: str, formula: Formula, *, integers: bool = False) -> Query | None:
        """The query that shows the formula always true, if a solver finds it so."""
        query = self._ask(purpose, [~formula], "unsat", integers=integers)
        return query if query.confirmed_by else None

    def _valid_in_integers(self, purpose: str, formula: Formula) -> Query | None:
        has_integers = any(variable.integer for variable in variables(formula))
        return self._valid(purpose, formula, integers=True) if has_integers else None

    def _example(self, purpose: str, formulas: Sequence[Formula], *, small: bool) -> Values | None:
        values = find_example(formulas, self.seconds, small=small)
        if values is not None:
            indices = {k: values[k.name] for k in index_variables(*formulas)}
            rest = lowered(substitute(formula, indices) for formula in formulas)
            pinned = [eq(v, values[v.name]) for v in variables(*rest) if _is_rational(values.get(v.name))]
            self.evidence.append(self._ask(purpose, [*pinned, *rest], "sat", integers=False))
        return values

    def _by_induction(self) -> tuple[str, list[Query]]:
        for k in index_variables(self.statement) if self.given else ():
            if (start := self._least_value(k)) is None:
                continue
            base, step = induction(self.statement, k, start)
            goals = {"range": implies(all_of(self.given), k >= start), "base": base, "step": step}
            queries = [query for name, goal in goals.items() if (query := self._valid(name, goal))]
            if len(queries) == len(goals):
                return f", with induction on {k.name} from {start}", queries
        return "", []

    def _least_value(self, k: Var) -> int | None:
        """A guess at where to start. The `range` query checks it."""
        for start in range(-2, 33):
            hypotheses = lowered([*self.given, k <= start])
            if ask_z3(script(hypotheses, integers=False), self.seconds).answer != "unsat":
                return start
        return None


def _is_rational(value: object) -> bool:
    return isinstance(value, int | Fraction)


def listed(names: Sequence[str]) -> str:
    """`a`, `a and b`, `a, b and c`."""
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
