"""Lemma 3: two instances with three chores reach f(α). Every cell of Tables 4 and 5 is a step."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from proofs.engine.steps import Reading, Statement, Step
from proofs.language.exact import Values
from proofs.language.formula import Formula, If, Like, Term, Var, all_of, eq, minimum, term
from proofs.readings.cases import Case, exact_shares
from proofs.readings.families import TWO_AGENTS
from proofs.readings.symbolic import GOLDEN, HALF, SILVER, WORST, bundle_cost, curve, unfairness, wmms
from wmms_ref import Instance
from wmms_ref.numbers import Number
from wmms_ref.two_agents import first_hard_instance, second_hard_instance

w_1, w_2, alpha = Var("w_1"), Var("w_2"), Var("alpha", "w_1/w_2")
SHARES = [Var("share_1", "WMMS_1"), Var("share_2", "WMMS_2")]
COSTS = [[Var(f"v{i}_{e}", f"v_{i}(e_{e})") for e in (1, 2, 3)] for i in (1, 2)]
PAID = [[Var(f"cost{row}_{i}", f"v_{i}(A_{i}) in row {row}") for i in (1, 2)] for row in range(1, 9)]

ALLOCATIONS = [(1, 1, 1), (1, 1, 0), (1, 0, 1), (1, 0, 0), (0, 1, 1), (0, 1, 0), (0, 0, 1), (0, 0, 0)]
"""Rows 1 to 8 of both tables: who gets e_1, e_2 and e_3, with a_1 as 0."""


def _reading(build: Callable[[Number, Number], Instance], name: str) -> Reading:
    def read(case: Case) -> Iterator[Values]:
        instance = build(*case.listed.weights)
        cells = zip((*COSTS[0], *COSTS[1]), (*instance.costs[0], *instance.costs[1]), strict=True)
        first, second = instance.weights
        values = {cell.name: cost for cell, cost in cells} | dict(w_1=first, w_2=second, alpha=first / second)
        for cells_of_row, owners in zip(PAID, ALLOCATIONS, strict=True):
            values |= {
                cell.name: load for cell, load in zip(cells_of_row, instance.loads(owners), strict=True)
            }
        yield values | {v.name: share.value for v, share in zip(SHARES, exact_shares(instance), strict=True)}

    return Reading(TWO_AGENTS, f"{name} at those weights", read)


@dataclass(frozen=True)
class HardInstance:
    """I_1 or I_2, with its table of all eight allocations, as printed."""

    name: str
    table: str
    alphas: list[Formula]
    valuations: Callable[[Term, Term], list[list[Like]]]
    rows: Sequence[tuple[Like, Like, int]]
    """v_1(A_1), v_2(A_2), and the agent who is marked in green."""
    reading: Reading

    def ratio(self, row: int) -> Term:
        return unfairness(self.valuations(alpha, term(1)), [alpha, 1], ALLOCATIONS[row - 1])

    def dominate(self, better: Sequence[int], worse: Sequence[int]) -> Formula:
        return all_of(self.ratio(a) <= self.ratio(b) for a in better for b in worse)

    @property
    def best(self) -> Term:
        """The least ratio of the eight, with each share equal to the weight."""
        return minimum(*map(self.ratio, range(1, 9)))

    @property
    def shares(self) -> list[Formula]:
        """The shares at weights α and 1, from their definition."""
        rows = self.valuations(alpha, term(1))
        return [eq(SHARES[i], wmms([alpha, 1], rows[i], i)) for i in range(2)]

    def cells(self) -> Iterator[Step]:
        entries = self.valuations(w_1, w_2)
        for number, (owners, (*printed, green)) in enumerate(
            zip(ALLOCATIONS, self.rows, strict=True), start=1
        ):
            cell = partial(Step, where=f"Section 6, {self.table}, row {number}", tied_to=self.reading)
            for i in range(2):
                id, says = f"lemma-3/{self.name}-row-{number}-agent-{i + 1}", f"The cost of a_{i + 1}."
                paid, held = PAID[number - 1][i], [e for e in range(3) if owners[e] == i]
                if len(held) < 2:  # There is nothing to add up, so only the code can check the cell.
                    yield cell(id, says, printed=eq(paid, printed[i]), tied_to=None, on=self.reading)
                else:
                    facts = [
                        eq(paid, bundle_cost(COSTS[i], owners, i)),
                        *(eq(COSTS[i][e], entries[i][e]) for e in held),
                    ]
                    yield cell(id, says, facts=facts, printed=eq(paid, printed[i]))
            ratios = [printed[0] / w_1, printed[1] / w_2]
            yield cell(
                f"lemma-3/{self.name}-row-{number}-green",
                f"The ratio of a_{green} is the larger.",
                given=[w_2 > 0, eq(alpha, w_1 / w_2), *self.alphas],
                printed=ratios[green - 1] >= ratios[2 - green],
                ours=True,
            )

    def step(self, slug: str, says: str, printed: Formula, facts: Sequence[Formula] = ()) -> Step:
        return Step(
            f"lemma-3/{self.name}-{slug}",
            says,
            where=f"Section 6, proof of Lemma 3, around {self.table}",
            given=self.alphas,
            facts=facts,
            printed=printed,
            tied_to=self.reading,
        )


FIRST = HardInstance(
    "first",
    "Table 4",
    [alpha >= 1, alpha <= SILVER],
    lambda a, b: [[a, b / 2, b / 2], [(a + b) / 2, b, (a - b) / 2]],
    [
        (0, w_1 + w_2, 2),
        (HALF * w_2, HALF * w_1 + Fraction(3, 2) * w_2, 2),
        (HALF * w_2, w_1, 2),
        (w_2, HALF * w_1 + HALF * w_2, 2),
        (w_1, HALF * w_1 + HALF * w_2, 2),
        (w_1 + HALF * w_2, w_2, 1),
        (w_1 + HALF * w_2, HALF * w_1 - HALF * w_2, 1),
        (w_1 + w_2, 0, 1),
    ],
    _reading(first_hard_instance, "I_1"),
)

SECOND = HardInstance(
    "second",
    "Table 5",
    [alpha > SILVER],
    lambda a, b: [[a, 0, b], [a / 2, b, a / 2]],
    [
        (0, w_1 + w_2, 2),
        (w_2, HALF * w_1 + w_2, 2),
        (0, w_1, 2),
        (w_2, HALF * w_1, 2),
        (w_1, HALF * w_1 + w_2, 2),
        (w_1 + w_2, w_2, 1),
        (w_1, HALF * w_1, 2),
        (w_1 + w_2, 0, 1),
    ],
    _reading(second_hard_instance, "I_2"),
)

PROPORTIONAL = eq(SHARES[0], alpha) & eq(SHARES[1], 1)
FIRST_BEST, SECOND_BEST = minimum(1 + 1 / (2 * alpha), HALF + alpha / 2), minimum(1 + 1 / alpha, alpha / 2)
L_1 = If(alpha < GOLDEN, HALF + alpha / 2, 1 + 1 / (2 * alpha))
L_2 = If(alpha <= WORST, alpha / 2, 1 + 1 / alpha)

LEMMA_3 = Statement(
    "lemma-3",
    "For each α ≥ 1 there is an instance with weight ratio α on which no allocation beats f(α).",
    where="Section 6",
    forms=[
        FIRST.step("shares", "In I_1 each share is the weight.", PROPORTIONAL, FIRST.shares),
        FIRST.step(
            "statement", "Up to α = √2 + 1, no allocation of I_1 beats f(α).", FIRST.best >= curve(alpha)
        ),
        SECOND.step("shares", "In I_2 each share is the weight.", PROPORTIONAL, SECOND.shares),
        SECOND.step("statement", "For larger α, no allocation of I_2 does.", SECOND.best >= curve(alpha)),
    ],
    proof=[
        *FIRST.cells(),
        FIRST.step("dominance-1", "Rows 6 and 7 dominate row 8.", FIRST.dominate([6, 7], [8])),
        FIRST.step(
            "dominance-2", "Rows 4 and 5 dominate rows 1, 2 and 3.", FIRST.dominate([4, 5], [1, 2, 3])
        ),
        FIRST.step("best", "So the best ratio is the smaller of two values.", eq(FIRST.best, FIRST_BEST)),
        FIRST.step("piecewise", "That is L_1(α).", eq(FIRST_BEST, L_1)),
        FIRST.step("curve", "And L_1 is f on this range.", eq(L_1, curve(alpha))),
        *SECOND.cells(),
        SECOND.step(
            "dominance", "Rows 4 and 7 dominate rows 1, 2, 3 and 5.", SECOND.dominate([4, 7], [1, 2, 3, 5])
        ),
        SECOND.step("best", "So the best ratio is the smaller of two values.", eq(SECOND.best, SECOND_BEST)),
        SECOND.step("piecewise", "That is L_2(α).", eq(SECOND_BEST, L_2)),
        SECOND.step("curve", "And L_2 is f on this range.", eq(L_2, curve(alpha))),
    ],
)
