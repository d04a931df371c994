"""Theorem 2: a linear program and its rounding reach 2α + ε in polynomial time."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq
from proofs.paper import errata
from proofs.readings.cases import Case, exact_shares
from proofs.readings.families import GENERAL
from wmms_ref import Instance, allocate
from wmms_ref.instance import bundles_of
from wmms_ref.methods import program
from wmms_ref.methods.feasibility import solve_exactly
from wmms_ref.methods.optimal import worst_ratio
from wmms_ref.methods.rounding import rounded
from wmms_ref.numbers import divide
from wmms_ref.share.scheme import approximate_share

EPSILON = Fraction(1, 10)

alpha, epsilon = Var("alpha", "the best ratio, or 1 if that is larger"), Var("epsilon")
ratio = Var("ratio", "the ratio of the allocation that the method returns")
solvable = Var("solvable", "1 if the program as printed has a solution, else 0")
solvable_repaired = Var("solvable_repaired", "the same, with items admitted up to α times the bound")
share, w_i = Var("share", "WMMS_i"), Var("w_i")
cost, load = Var("cost", "what she pays after rounding"), Var("load", "what she pays in the program")
largest = Var("largest", "her largest cost among the items of which she has a part")
makespan = Var("makespan", "the least, over all assignments, of max_j v_i(A_j)")
timed_makespan = Var("timed_makespan", "the least of max_j v_i(A_j)/w_j")
estimate = Var("estimate", "the approximation scheme's value for WMMS_i")


@reading(GENERAL, "the method at ε = 1/10")
def method(case: Case) -> Iterator[Values]:
    owners = allocate(case.listed, method="lp", epsilon=EPSILON).owners
    yield dict(
        alpha=max(1, case.best_ratio),
        epsilon=EPSILON,
        ratio=worst_ratio(case.listed, owners, case.share_values),
    )


def _programs(case: Case, slack: Fraction) -> Iterator[Values]:
    least = max(1, case.best_ratio)
    bounds = [(1 + divide(slack, 2 * least)) * value for value in case.share_values]
    printed, repaired = (
        int(isinstance(solve_exactly(build(case.listed, bounds, least)), program.Solution))
        for build in (program.as_printed, program.repaired)
    )
    yield dict(alpha=least, solvable=printed, solvable_repaired=repaired)


first_program = reading(GENERAL, "the first program")(partial(_programs, slack=Fraction(0)))
second_program = reading(GENERAL, "the second program at ε = 1/10")(partial(_programs, slack=EPSILON))


@reading(GENERAL, "each agent, in a rounded solution of the repaired program")
def roundings(case: Case) -> Iterator[Values]:
    instance, least = case.listed, max(1, case.best_ratio)
    solution = solve_exactly(program.repaired(instance, case.share_values, least))
    if isinstance(solution, program.Solution):
        costs, loads = instance.loads(rounded(instance, solution)), solution.loads(instance)
        for i, row in enumerate(instance.costs):
            touched = [value for value, split in zip(row, solution.parts, strict=True) if i in split]
            yield dict(
                i=i + 1,
                alpha=least,
                share=case.share_values[i],
                cost=costs[i],
                load=loads[i],
                largest=max(touched, default=0),
            )


@reading(GENERAL, "each agent, at ε = 1/10")
def schedules(case: Case) -> Iterator[Values]:
    instance = case.listed
    unweighted = exact_shares(Instance([1] * instance.n, instance.costs))
    for i, found in enumerate(case.shares):
        machines = zip(bundles_of(found.partition, instance.n), instance.weights, strict=True)
        yield dict(
            i=i + 1,
            share=found.value,
            w_i=instance.weights[i],
            makespan=unweighted[i].value,
            timed_makespan=max(instance.cost(i, jobs) / speed for jobs, speed in machines),
            epsilon=EPSILON,
            estimate=approximate_share(instance, i, EPSILON).upper,
        )


step = partial(Step, where="Appendix A.2")

THEOREM_2 = Statement(
    "theorem-2",
    "If an instance has an α-WMMS allocation, a (2α + ε)-WMMS allocation can be found in polynomial time.",
    where="Section 3; proof in Appendix A.2",
    forms=[
        step(
            "theorem-2/statement",
            "The repaired program, with a search for α, gives such an allocation.",
            where="Section 3, Theorem 2",
            printed=ratio <= 2 * alpha + epsilon,
            on=method,
            ours=True,
        )
    ],
    proof=[
        step(
            "theorem-2/feasible",
            "If an α-WMMS allocation exists, the first program has a solution.",
            where="Appendix A.2, after the first program",
            printed=eq(solvable, 1),
            on=first_program,
            erratum=errata.PROGRAM,
            repair=eq(solvable_repaired, 1),
            given=[alpha >= 1],
            ours=True,
        ),
        step(
            "theorem-2/rounding",
            "Rounding adds at most one item to each agent's load.",
            printed=cost <= load + largest,
            on=roundings,
            cited="Shmoys and Tardos",
            ours=True,
        ),
        step(
            "theorem-2/twice-alpha",
            "So the rounded allocation is 2α-WMMS.",
            facts=[load <= alpha * share, largest <= alpha * share],
            printed=cost <= 2 * alpha * share,
            tied_to=roundings,
            uses=["theorem-2/rounding"],
        ),
        step(
            "theorem-2/makespan",
            "A share is the least value of max_j v_i(A_j).",
            where="Appendix A.2, the paragraph on scheduling",
            printed=eq(makespan, share),
            on=schedules,
            erratum=errata.MAKESPAN,
            repair=eq(w_i * timed_makespan, share),
        ),
        step(
            "theorem-2/scheme",
            "A share can be approximated within 1 + ε.",
            printed=(share <= estimate) & (estimate <= (1 + epsilon) * share),
            on=schedules,
            cited="Hochbaum and Shmoys",
        ),
        step(
            "theorem-2/second-feasible",
            "The second program, with shares enlarged by 1 + ε/2α, has a solution to round.",
            where="Appendix A.2, the second program",
            printed=eq(solvable, 1),
            on=second_program,
            erratum=errata.PROGRAM,
            repair=eq(solvable_repaired, 1),
            given=[alpha >= 1],
            ours=True,
        ),
        step(
            "theorem-2/final-ratio",
            "Doubling the enlarged bound gives 2α + ε.",
            given=[alpha >= 1],
            printed=eq(2 * alpha * (1 + epsilon / (2 * alpha)), 2 * alpha + epsilon),
            ours=True,
        ),
    ],
    unchecked="The running time, and that computing a share is NP-complete. The verdict is that of the "
    "repaired program, since the printed one can be infeasible.",
)
