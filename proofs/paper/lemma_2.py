"""Theorem 4's instance as Section 5.1 builds it, and Lemma 2: in it, each share is the weight."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Sum, Var, eq, integer, term
from proofs.paper import errata
from proofs.readings.cases import Case
from proofs.readings.families import LOWER_BOUND
from proofs.readings.hard_instance import LARGE_K, Delta, W_i, hard, i, j, k, levels, m_i, n_i, size_B, w_i
from wmms_ref.hard.lower_bound import ItemType

earlier, heavier = Var("earlier", "m_1 + … + m_{i−1}"), Var("heavier", "W_1 + … + W_{i−1}")
size_T, size_M1, size_M2 = Var("size_T", "|T_i|"), Var("size_M1", "|M¹_i|"), Var("size_M2", "|M²_i|")
above_M1, above_M2 = (
    Var(f"above_M{x}", f"a heavier group's cost for an item of M{y}_i") for x, y in ("1¹", "2²")
)
own_B, own_M2 = Var("own_B", "v_i(e) for e in B_i"), Var("own_M2", "v_i(e) for e in M²_i")
cost_B = Var("cost_B", "v_i(B_i)")
cost_all, W = Var("cost_all", "v_i(M)"), Var("W", "the total weight")
misfit = Var("misfit", "the largest difference between a bundle's cost and its weight, in her partition")
left_over = integer("left_over", "how many items, or agents, that partition misses or uses twice")
w_j, each = Var("w_j"), integer("each", "how many items of B_i an agent of G_j gets")


@reading(LOWER_BOUND, "the partition of each group i")
def partitions(case: Case) -> Iterator[Values]:
    built = hard(case)
    for viewer in built.groups:
        items: Counter[tuple[ItemType, ...]] = Counter()
        agents: Counter[int] = Counter()
        misfits = []
        for lot in built.partition(viewer):
            items[lot.types] += lot.agents * lot.each
            costs = {built.cost(viewer, item) for item in lot.types}
            if costs != {0}:
                agents[lot.group] += lot.agents
                misfits += [abs(lot.each * cost - built.weight(lot.group)) for cost in costs]
        uses = Counter(item for types in items for item in types)
        yield dict(
            k=built.k,
            i=viewer,
            cost_all=sum(count * built.cost(viewer, item) for item, count in built.counts.items()),
            W=sum(map(built.total_weight, built.groups)),
            misfit=max(misfits),
            left_over=sum(
                abs(used - sum(built.counts[item] for item in types)) for types, used in items.items()
            )
            + sum(abs(uses[item] - 1) for item in built.counts)
            + sum(abs(agents[group] - built.agents(group)) for group in built.groups),
        )


@reading(LOWER_BOUND, "each two groups j < i")
def heavier_lots(case: Case) -> Iterator[Values]:
    built = hard(case)
    for viewer in built.groups:
        for lot in built.partition(viewer)[: viewer - 1]:
            yield dict(
                k=built.k,
                i=viewer,
                j=lot.group,
                w_i=built.weight(viewer),
                w_j=built.weight(lot.group),
                each=lot.each,
            )


build = partial(Step, where="Section 5.1, the construction", tied_to=levels)
link = partial(build, where="Section 5.1, inequality (3)")
step = partial(build, where="Section 5.1, proof of Lemma 2")

THREE_HALVES, THIRD = Fraction(3, 2), Fraction(1, 3)
LEVEL = [i >= 2, Delta >= 32]
EARLIER = 1 + Sum(THREE_HALVES * Delta ** (j - 1), j, term(2), i - 1)
HEAVIER, POWERS = 1 + Sum(2 ** (j - 2), j, term(2), i - 1), 1 + Sum(2**j, j, term(0), i - 3)
AGENTS, ITEMS = eq(n_i, Delta ** (i - 1)), eq(m_i, THREE_HALVES * n_i)
WEIGHT = [n_i > 0, eq(w_i, 1 / n_i * 2 ** (i - 2))]

LEMMA_2 = Statement(
    "lemma-2",
    "In Theorem 4's instance, every agent's share equals her weight.",
    where="Section 5.1",
    forms=[
        Step(
            "lemma-2/statement",
            "Her costs sum to the total weight, and she has a partition in which each bundle costs its "
            "weight.",
            where="Section 5.1, Lemma 2",
            printed=eq(cost_all, W) & eq(misfit, 0) & eq(left_over, 0),
            on=partitions,
            ours=True,
        )
    ],
    proof=[
        build(
            "lemma-2/five-groups",
            "The choice of k makes it at least 5.",
            given=LARGE_K,
            printed=k >= 5,
            tied_to=None,
            ours=True,
        ),
        build("lemma-2/delta", "So Δ is at least 32.", given=[k >= 5], printed=2**k >= 32, ours=True),
        build(
            "lemma-2/items",
            "m_i is 3/2 times Δ^(i−1).",
            facts=[Delta > 0, AGENTS, ITEMS],
            printed=eq(m_i, THREE_HALVES * Delta ** (i - 1)),
        ),
        link(
            "lemma-2/sums",
            "The sums written out below are those of the instance.",
            printed=eq(earlier, EARLIER) & eq(heavier, HEAVIER),
            tied_to=None,
            on=levels,
            ours=True,
        ),
        link(
            "lemma-2/few-earlier-1",
            "The earlier items are bounded by a geometric sum.",
            facts=LEVEL,
            printed=EARLIER <= THREE_HALVES * (Delta ** (i - 1) / (Delta - 1)),
            read_as="The range of i ends at k − 1, but T_k needs i = k.",
        ),
        link(
            "lemma-2/few-earlier-2",
            "That is below 2Δ^(i−2).",
            facts=LEVEL,
            printed=THREE_HALVES * (Delta ** (i - 1) / (Delta - 1)) < 2 * Delta ** (i - 2),
        ),
        link(
            "lemma-2/few-earlier-3",
            "That is at most Δ^(i−1)/6.",
            facts=LEVEL,
            printed=2 * Delta ** (i - 2) <= Delta ** (i - 1) / 6,
        ),
        link(
            "lemma-2/few-earlier-4",
            "That is n_i/6.",
            facts=[Delta > 0, AGENTS],
            printed=eq(Delta ** (i - 1) / 6, n_i / 6),
        ),
        link("lemma-2/few-earlier-5", "That is m_i/9.", facts=[ITEMS], printed=eq(n_i / 6, m_i / 9)),
        build(
            "lemma-2/group-weight",
            "G_i weighs 2^(i−2).",
            facts=[*WEIGHT, eq(W_i, n_i * w_i)],
            printed=eq(W_i, 2 ** (i - 2)),
        ),
        build(
            "lemma-2/first-part",
            "A third of m_i is n_i/2.",
            facts=[ITEMS, eq(size_M1, THIRD * m_i)],
            printed=eq(size_M1, n_i / 2),
        ),
        build(
            "lemma-2/second-part",
            "Two thirds of m_i are n_i.",
            facts=[ITEMS, eq(size_M2, 2 * THIRD * m_i)],
            printed=eq(size_M2, n_i),
        ),
        build(
            "lemma-2/cost-first-part",
            "An item of M¹_i costs a heavier agent w_i.",
            facts=[*WEIGHT, eq(above_M1, 2 ** (i - 2) / n_i)],
            printed=eq(above_M1, w_i),
        ),
        build(
            "lemma-2/cost-second-part",
            "An item of M²_i costs a heavier agent w_i/2.",
            facts=[*WEIGHT, eq(above_M2, 2 ** (i - 2) / (2 * n_i))],
            printed=eq(above_M2, w_i / 2),
        ),
        build(
            "lemma-2/t-exists",
            "T_i fits in M¹_i.",
            facts=[earlier > 0, earlier <= m_i / 9, eq(size_T, THIRD * m_i - earlier)],
            printed=(size_T >= 0) & (size_T <= THIRD * m_i),
            ours=True,
        ),
        build(
            "lemma-2/b-size",
            "B_i has n_i/2 items, a third of m_i, which is far more than the earlier items.",
            facts=[
                ITEMS,
                earlier <= m_i / 9,
                eq(size_T, THIRD * m_i - earlier),
                eq(size_B, earlier + size_T),
            ],
            printed=eq(size_B, n_i / 2) & eq(n_i / 2, THIRD * m_i) & (size_B >= 3 * earlier),
        ),
        build(
            "lemma-2/cost-blocked",
            "An item of B_i costs G_i twice its weight.",
            facts=[*WEIGHT, eq(own_B, 2 ** (i - 1) / n_i)],
            printed=eq(own_B, 2 * w_i),
        ),
        build(
            "lemma-2/cost-own-second-part",
            "An item of M²_i costs G_i the amount 2^(i−2)/2n_i, which is w_i.",
            facts=[i >= 2, *WEIGHT, eq(own_M2, w_i)],
            printed=eq(2 ** (i - 2) / (2 * n_i), own_M2),
            erratum=errata.OWN_COST,
            given=[n_i >= 128],
            repair=eq(2 ** (i - 2) / n_i, own_M2),
            repair_given=[],
        ),
        step(
            "lemma-2/heavier-1",
            "The heavier groups weigh 1 and a sum of powers of 2.",
            facts=[i >= 2],
            printed=eq(HEAVIER, POWERS),
        ),
        step("lemma-2/heavier-2", "That is 2^(i−2).", facts=[i >= 2], printed=eq(POWERS, 2 ** (i - 2))),
        step(
            "lemma-2/heavier-3",
            "That splits into a cost and a count.",
            facts=[n_i > 0],
            printed=eq(2 ** (i - 2), (2 * (2 ** (i - 2) / n_i)) * (n_i / 2)),
        ),
        step(
            "lemma-2/heavier-4",
            "They are 2w_i and |B_i|.",
            facts=[*WEIGHT, eq(size_B, n_i / 2)],
            printed=eq((2 * (2 ** (i - 2) / n_i)) * (n_i / 2), 2 * w_i * size_B),
        ),
        step(
            "lemma-2/heavier-5",
            "Their product is v_i(B_i).",
            printed=eq(2 * w_i * size_B, cost_B),
            tied_to=None,
            on=levels,
        ),
        step(
            "lemma-2/divides",
            "2w_i divides each heavier weight.",
            printed=eq(w_j, each * (2 * w_i)),
            tied_to=None,
            on=heavier_lots,
            ours=True,
        ),
    ],
)
