"""The lemma that replaces Section 4.2: with any threshold of 2 or more, Algorithm 1 places every item."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, implies, integer, maximum
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL
from wmms_ref.canonical import weight_at_least
from wmms_ref.greedy import algorithm_1
from wmms_ref.numbers import total
from wmms_ref.run import Run

m, placed = integer("m", "the number of items"), integer("placed", "how many items the run allocates")
overrun = Var("overrun", "the largest S(t) − W(c(t))")
c, paid = Var("c", "c(t), what the receiver of item t pays"), Var("paid", "S(t − 1)")
W, W_c, W_v = Var("W", "W(0), the total weight"), Var("W_c", "W(c(t))"), Var("W_v", "W(v_a(t))")
v, V = Var("v", "v_a(t), for a heaviest agent a who is still there"), Var("V", "v_a(1) + … + v_a(t)")
u, H = Var("u", "the weight of a"), Var("H", "W(2u), the weight of the heavy agents")
P, E = Var("P", "what the heavy agents have paid"), Var("E", "the sum of max(c(e) − u, 0) over e < t")
c_e, v_e = Var("c_e", "c(e), for an item e < t"), Var("v_e", "v_a(e)")
k = Var("k", "2 if a heavy agent took e, else 1")

OVER = "the runs with threshold 2 and with the audit's own, if that is larger"


def _runs(case: Case) -> Iterator[Run]:
    yield algorithm_1(case.trace.run.instance, threshold=2)
    if case.threshold > 2:
        yield case.trace.run


def _moments(case: Case) -> Iterator[tuple[Run, int, int]]:
    """The last item t of each stretch, and the row of a heaviest agent who is still there."""
    for run in _runs(case):
        weights = [row.weight for row in run.instance.groups]
        for stretch in run.stretches:
            alive = [row for row, exit in enumerate(run.exits) if (exit or stretch.last) >= stretch.last]
            yield run, stretch.last, max(alive, key=weights.__getitem__)


@reading(CANONICAL, OVER)
def outcomes(case: Case) -> Iterator[Values]:
    for run in _runs(case):
        overruns = [run.social_cost(s.last) - weight_at_least(run.instance, s.cost) for s in run.stretches]
        yield dict(m=run.instance.m, placed=run.placed, overrun=max(overruns, default=0))


@reading(CANONICAL, f"the last item t of each stretch, in {OVER}")
def moments(case: Case) -> Iterator[Values]:
    for run, t, a in _moments(case):
        instance, agent = run.instance, run.instance.groups[a]
        heavy = {row for row, group in enumerate(instance.groups) if group.weight > agent.weight}
        before, cost = run.social_cost(t - 1), run.social_cost(t) - run.social_cost(t - 1)
        earlier = [
            (s.cost - agent.weight, min(s.last, t - 1) - s.first + 1) for s in run.stretches if s.first < t
        ]
        yield dict(
            h=t,
            c=cost,
            paid=before,
            W=weight_at_least(instance, 0),
            W_c=weight_at_least(instance, cost),
            W_v=weight_at_least(instance, agent.runs.at(t)),
            v=agent.runs.at(t),
            V=agent.runs.up_to(t),
            u=agent.weight,
            H=weight_at_least(instance, 2 * agent.weight),
            P=run.social_cost(t - 1, heavy),
            E=total(max(above, 0) * count for above, count in earlier),
        )


@reading(CANONICAL, f"each such agent a and each item e taken while she is there, in {OVER}")
def earlier_items(case: Case) -> Iterator[Values]:
    for run, t, a in {(run.threshold, a): (run, t, a) for run, t, a in _moments(case)}.values():
        rows = run.instance.groups
        for stretch in run.stretches:
            for _, e, cost in rows[a].runs.pieces(stretch.first, min(stretch.last, t - 1)):
                heavy = rows[stretch.row].weight > rows[a].weight
                yield dict(h=e, c_e=stretch.cost, v_e=cost, u=rows[a].weight, k=1 + heavy)


WHERE = "Beyond the paper, the greedy lemma"
step = partial(Step, where=WHERE)
SO_FAR = ["beyond-greedy/summed", "beyond-greedy/heavy-have-paid"]

GREEDY = Statement(
    "beyond-greedy",
    "With any whole exit threshold from 2 on, Algorithm 1 places every item of a canonical instance. The "
    "first t items cost their receivers at most W(c(t)), the weight of the agents at least as heavy as the "
    "last cost.",
    where=WHERE,
    name="Greedy lemma",
    forms=[
        step(
            "beyond-greedy/statement", "Both parts hold.", printed=eq(placed, m) & (overrun <= 0), on=outcomes
        )
    ],
    proof=[
        step(
            "beyond-greedy/prefix",
            "(P): her first t items fit in the bundles that can hold the t-th.",
            printed=V <= W_v,
            on=moments,
        ),
        step(
            "beyond-greedy/excess",
            "(E): the costs above u exceed it by at most W(2u) in all.",
            printed=E <= H,
            on=moments,
        ),
        step(
            "beyond-greedy/someone-is-there",
            "1. Less than twice the total weight has been paid, so not everyone has left.",
            facts=[W > 0, paid <= W],
            printed=paid < 2 * W,
            tied_to=moments,
        ),
        step(
            "beyond-greedy/heavy-have-paid",
            "2. The heavy agents have left, and so have paid 2H.",
            printed=P >= 2 * H,
            on=moments,
        ),
        step(
            "beyond-greedy/each-item",
            "3. A heavy agent loses a tie to a, and the others pay at most u.",
            facts=[
                c_e >= 0,
                eq(k, 2) | (eq(k, 1) & (c_e <= u)),
                implies(v_e <= u, k * c_e <= v_e),
                implies(v_e > u, v_e >= 2 * u),
            ],
            printed=k * c_e <= v_e + 2 * maximum(c_e - u, 0),
            tied_to=earlier_items,
        ),
        step(
            "beyond-greedy/added-up",
            "Add that up over the earlier items.",
            printed=paid + P <= (V - v) + 2 * E,
            on=moments,
        ),
        step(
            "beyond-greedy/summed",
            "4. With (P) and (E), that bounds what has been paid.",
            printed=paid + P <= W_v - v + 2 * H,
            tied_to=moments,
            uses=["beyond-greedy/prefix", "beyond-greedy/excess", "beyond-greedy/added-up"],
        ),
        step(
            "beyond-greedy/eligible",
            "5. Item t costs a at most u. Otherwise W(v_a(t)) ≤ H, and 4H ≤ 2P < 3H.",
            facts=[u > 0, H >= 0, paid >= P, implies(v > u, W_v <= H)],
            printed=v <= u,
            tied_to=moments,
            uses=SO_FAR,
        ),
        step(
            "beyond-greedy/placed",
            "6. So t is placed at a cost of at most v_a(t), and the bound holds for t too.",
            facts=[c <= v, W_v <= W_c],
            printed=paid + c <= W_c,
            tied_to=moments,
            uses=SO_FAR,
        ),
    ],
)
