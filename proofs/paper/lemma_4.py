"""Lemma 4: the best of eight candidates is within f(α). Every cell of Table 9 is a step."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from itertools import product

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Like, Term, Var, added, all_of, any_of, eq, iff, maximum, substitute
from proofs.language.text import text
from proofs.readings.cases import Case
from proofs.readings.families import GENERAL
from proofs.readings.symbolic import HALF, allocations, bundle_cost, curve, curve_pieces, wmms
from wmms_ref.methods.optimal import worst_ratio
from wmms_ref.methods.two_agent import two_agent
from wmms_ref.numbers import divide
from wmms_ref.reduction import normalize, pad_to_proportional
from wmms_ref.two_agents import atomic_bundles, candidates, heavier_first

a, b, c, d, t = map(Var, "abcdt")
w_1, w_2, x = Var("w_1"), Var("w_2"), Var("x", "w_1/w_2")
ratio = Var("ratio", "the ratio of the best candidate")
X = [
    {atom: Var(f"X{atom}_{i}", f"v_{i}(X_{{{atom // 10},{atom % 10}}})") for atom in (11, 12, 21, 22)}
    for i in (1, 2)
]
PAID = [[Var(f"cost{row}_{i}", f"v_{i}(A_{i}) in candidate {row}") for i in (1, 2)] for row in range(1, 9)]
ROWS = [[Var(f"v{i}_{e}", f"v_{i}(e_{e})") for e in (1, 2, 3)] for i in (1, 2)]

ATOMS = [
    {11: a * w_1, 12: (1 - a) * w_1, 21: d * w_2, 22: (1 - d) * w_2},
    {11: b * w_1, 12: (1 - c) * w_2, 21: (1 - b) * w_1, 22: c * w_2},
]
"""Tables 6 and 8."""

CANDIDATES = [
    ((11, 12), (21, 22), w_1, (1 - b) * w_1 + c * w_2),
    ((11, 21), (12, 22), a * w_1 + d * w_2, w_2),
    ((11, 22), (12, 21), a * w_1 + (1 - d) * w_2, (1 - b) * w_1 + (1 - c) * w_2),
    ((12, 21), (11, 22), (1 - a) * w_1 + d * w_2, b * w_1 + c * w_2),
    ((12, 22), (11, 21), (1 - a) * w_1 + (1 - d) * w_2, w_1),
    ((21, 22), (11, 12), w_2, b * w_1 + (1 - c) * w_2),
    ((11, 12, 22), (21,), w_1 + (1 - d) * w_2, (1 - b) * w_1),
    ((12, 21, 22), (11,), (1 - a) * w_1 + w_2, b * w_1),
]
"""Table 9: A_1, A_2, v_1(A_1) and v_2(A_2)."""

DISPLAYED = [
    (1 - b) * x + c,
    a + d / x,
    maximum(a + (1 - d) / x, 1 - c + (1 - b) * x),
    maximum(1 - a + d / x, b * x + c),
    maximum((1 - a) + (1 - d) / x, x),
    b * x + 1 - c,
    maximum(1 + (1 - d) / x, (1 - b) * x),
    maximum(1 - a + 1 / x, b * x),
]
"""The upper bounds on t in the displayed program."""

MATHEMATICA = [
    (1 - b) * x + c,
    a + d / x,
    maximum(a + (1 - d) / x, (1 - b) * x - c + 1),
    maximum(-a + d / x + 1, b * x + c),
    x,
    b * x - c + 1,
    maximum((1 - d) / x + 1, (1 - b) * x),
    maximum(-a + 1 / x + 1, b * x),
]
"""The same, in the command given to Mathematica."""


@reading(GENERAL, "the method, if there are two agents")
def method(case: Case) -> Iterator[Values]:
    instance = case.listed
    if instance.n == 2:
        found = worst_ratio(instance, two_agent(instance, case.shares), case.share_values)
        yield dict(x=max(instance.weights) / min(instance.weights), ratio=found, best=case.best_ratio)


@reading(GENERAL, "the candidates, once an instance with two agents is padded and scaled")
def padded(case: Case) -> Iterator[Values]:
    if case.listed.n != 2:
        return
    padding = pad_to_proportional(case.listed, [share.partition for share in case.shares])
    instance = normalize(padding.instance).instance
    agents, bundles = (
        heavier_first(instance),
        atomic_bundles(instance, (padding.partitions[0], padding.partitions[1])),
    )
    heavy, light = (instance.weights[agent] for agent in agents)
    values = {
        X[i][10 * j + k].name: instance.cost(agents[i], bundles[j, k]) for i in range(2) for j, k in bundles
    }
    for cells, owners in zip(PAID, candidates(instance, bundles), strict=True):
        values |= {
            cell.name: instance.loads(owners)[agent] for cell, agent in zip(cells, agents, strict=True)
        }
    parts = dict(a=("X11_1", heavy), b=("X11_2", heavy), c=("X22_2", light), d=("X21_1", light))
    yield (
        values
        | {name: divide(values[atom], w) for name, (atom, w) in parts.items()}
        | dict(w_1=heavy, w_2=light)
    )


WHERE = "Appendix D.1"
BOX = [bound for part in (a, b, c, d) for bound in (part >= 0, part <= 1)]
FIRST_WORST: dict[Var, Like] = {a: 1, b: (x + 1) / (2 * x), c: 1, d: HALF}
SECOND_WORST: dict[Var, Like] = {a: 1, b: HALF, c: 1, d: 1}
"""Where the optimum is attained: the coefficients of I_1 and of I_2. The paper does not give them."""


def _cells() -> Iterator[Step]:
    for i, atom in product(range(2), ATOMS[0]):
        yield Step(
            f"lemma-4/atom-{atom}-agent-{i + 1}",
            f"The cost of an atomic bundle to a_{i + 1}.",
            where=f"{WHERE}, Table 8, which is also Table 6",
            printed=eq(X[i][atom], ATOMS[i][atom]) & (X[i][atom] >= 0),
            on=padded,
        )
    for row, ((first, second, *printed), paid) in enumerate(zip(CANDIDATES, PAID, strict=True), start=1):
        for i, bundle in enumerate((first, second)):
            claim, summed = eq(paid[i], printed[i]), eq(paid[i], added(ATOMS[i][atom] for atom in bundle))
            cell = partial(
                Step,
                f"lemma-4/candidate-{row}-agent-{i + 1}",
                f"The cost of a_{i + 1}.",
                where=f"{WHERE}, Table 9, row {row}",
                printed=claim,
            )
            # Where the cell only repeats the sum, a proof would say nothing, and the code must check it.
            yield cell(on=padded) if text(summed) == text(claim) else cell(facts=[summed], tied_to=padded)
        worst = substitute(maximum(printed[0] / w_1, printed[1] / w_2), {w_1: x, w_2: 1})
        yield Step(
            f"lemma-4/constraint-{row}",
            "Above 1, only the green cells decide the candidate's ratio, and they give this constraint.",
            where=f"{WHERE}, Table 9, row {row}, and the displayed program",
            given=[x >= 1, t > 1],
            printed=iff(t <= worst, t <= DISPLAYED[row - 1]),
            ours=True,
        )


def _optimum(name: str, where: str, bounds: list[Term]) -> Iterator[Step]:
    for number, (alphas, value) in enumerate(curve_pieces(x), start=1):
        point = FIRST_WORST if number <= 2 else SECOND_WORST
        piece = partial(Step, where=f"{WHERE}, {where}")
        yield piece(
            f"lemma-4/{name}-at-most-{number}",
            f"On piece {number} of f, no solution is above f.",
            given=[*alphas, *BOX, *(t <= bound for bound in bounds)],
            printed=t <= value,
        )
        yield piece(
            f"lemma-4/{name}-attained-{number}",
            f"On piece {number} of f, there is a solution with t = f.",
            given=alphas,
            printed=substitute(all_of([*BOX, *(value <= bound for bound in bounds)]), point),
            ours=True,
        )


LEMMA_4 = Statement(
    "lemma-4",
    "Every instance with two agents and weight ratio α has an allocation within f(α).",
    where="Section 6; proof in Appendix D.1",
    uses=["claim-10", "claim-11"],
    forms=[
        Step(
            "lemma-4/statement",
            "The best of the eight candidates is one.",
            where="Section 6, Lemma 4",
            printed=ratio <= curve(x),
            on=method,
        ),
        Step(
            "lemma-4/all-real-costs",
            "Some allocation is one, with each share written out from its definition.",
            where="Section 6, Lemma 4",
            given=[cost >= 0 for row in ROWS for cost in row],
            printed=any_of(
                all_of(
                    bundle_cost(ROWS[i], owners, i) <= Fraction(5, 4) * wmms([2, 1], ROWS[i], i)
                    for i in range(2)
                )
                for owners in allocations(2, 3)
            ),
            up_to="3 chores, and the weights 2 and 1, where f is 5/4",
            ours=True,
        ),
    ],
    proof=[
        *_cells(),
        *_optimum("program", "the displayed program", DISPLAYED),
        Step(
            "lemma-4/same-program",
            "The command given to Mathematica has the solutions of the displayed program. Its "
            "fifth constraint drops a term, which the second makes idle.",
            where=f"{WHERE}, the Mathematica command",
            given=[x > 1, *BOX],
            printed=iff(
                all_of(t <= bound for bound in DISPLAYED), all_of(t <= bound for bound in MATHEMATICA)
            ),
            ours=True,
        ),
        *_optimum("command", "the Mathematica command", MATHEMATICA),
    ],
)
