"""Claim 6: from d_i + 1 on, proxy costs bound real costs on every prefix."""

from collections.abc import Iterator
from functools import partial

from proofs.engine.steps import Statement, Step, reading
from proofs.language.exact import Values
from proofs.language.formula import Var, eq, implies, integer
from proofs.paper.claim_1 import BUNDLE_CHAIN, heavy_bundles
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL
from wmms_ref.analysis import proxy_cost
from wmms_ref.numbers import total

s, d_i, L_i, n_i = map(integer, ("s", "d_i", "L_i", "n_i"))
w_i, v, star = Var("w_i"), Var("v", "v_i(e_s)"), Var("star", "v*_i(e_s)")
real, proxy = Var("real", "v_i([d_i + 1, s])"), Var("proxy", "v*_i([d_i + 1, s])")
real_head, proxy_head = Var("real_head", "v_i([1, d_i])"), Var("proxy_head", "v*_i([1, d_i])")
real_all, proxy_all = Var("real_all", "v_i(M)"), Var("proxy_all", "v*_i(M)")
proxy_to_s = Var("proxy_to_s", "v*_i([1, s])")
before_p = Var("before_p", "W_1 + … + W_{p−1}, where w_p = v*_i(e_s)")
before_i = Var("before_i", "W_1 + … + W_{i−1}")
between = Var("between", "n_{i+1}·w_{i+1} + … + n_{p−1}·w_{p−1}")
costly = Var("costly", "what the items above v*_i(e_s) cost her together")


@reading(CANONICAL, "each last agent, and each item s > d_i at which her real or proxy cost changes")
def items(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    m = timeline.run.instance.m
    for group in timeline:
        costs, stars, d = group.costs, proxy_cost(timeline, group.number), group.too_costly
        ends = {end + after for end in (d, m, *costs.ends, *stars.ends) for after in (0, 1)}
        for item in sorted(end for end in ends if d < end <= m):
            heavier = [other for other in timeline if other.weight > stars.at(item)]
            yield dict(
                i=group.number,
                s=item,
                d_i=d,
                L_i=group.cheap_after,
                n_i=group.size,
                w_i=group.weight,
                v=costs.at(item),
                star=stars.at(item),
                real=costs.between(d + 1, item),
                proxy=stars.between(d + 1, item),
                real_head=costs.up_to(d),
                proxy_head=stars.up_to(d),
                real_all=costs.total,
                proxy_all=stars.up_to(m),
                proxy_to_s=stars.up_to(item),
                before_p=timeline.weight_of(1, len(heavier)),
                before_i=group.heavier_weight,
                between=total(other.total_weight for other in heavier[group.number :]),
                costly=costs.up_to(costs.count_above(stars.at(item))),
            )


step = partial(Step, where="Section 4.2, proof of Claim 6")
on_items = partial(step, on=items)
LIGHTER = [star > 0, star < w_i]
BLOCKS = (L_i + n_i) * w_i + between
WEIGHED = (before_i / w_i + n_i) * w_i + between

CLAIM_6 = Statement(
    "claim-6",
    "For any j > d_i, the items d_i + 1 to j cost a last agent no more than their proxy cost.",
    where="Section 4.2",
    uses=["claim-1"],
    forms=[
        on_items(
            "claim-6/statement",
            "Proxy costs are an upper bound.",
            where="Section 4.2, Claim 6",
            printed=real <= proxy,
        )
    ],
    proof=[
        step(
            "claim-6/first-failure",
            "At the first s that fails, the real cost is above the proxy cost.",
            given=[real > proxy, real - v <= proxy - star],
            printed=v > star,
        ),
        on_items("claim-6/eligible", "Past d_i no item costs more than w_i.", printed=v <= w_i),
        step(
            "claim-6/late",
            "So s lies past d_i + n_i.",
            given=[v > star],
            facts=[d_i <= L_i, implies(s <= L_i + n_i, eq(star, w_i))],
            printed=s > d_i + n_i,
            tied_to=items,
            uses=["claim-6/eligible"],
        ),
        on_items(
            "claim-6/zero-tail",
            "If the proxy cost of s is 0, all the proxy cost lies in [1, s].",
            given=[eq(star, 0)],
            printed=eq(proxy_to_s, proxy_all),
        ),
        step(
            "claim-6/head-items",
            "Each of the first d_i items has the proxy cost w_i, which is below its real cost.",
            given=[d_i >= 1],
            printed=eq(proxy_head, d_i * w_i) & (real_head > d_i * w_i),
            on=items,
        ),
        on_items(
            "claim-6/head",
            "On the first d_i items the real cost is the larger.",
            printed=real_head >= proxy_head,
        ),
        step(
            "claim-6/zero-excess",
            "Then the real cost of [1, s] would be above the whole proxy cost.",
            given=[real > proxy, eq(proxy_head + proxy, proxy_all)],
            printed=real_head + real > proxy_all,
            uses=["claim-6/head"],
        ),
        on_items(
            "claim-6/same-total",
            "But in that case the whole proxy cost is the whole real cost.",
            given=[eq(star, 0)],
            printed=eq(proxy_all, real_all),
        ),
        on_items(
            "claim-6/doubling",
            "A real cost above a positive proxy cost w_p is at least 2w_p.",
            given=[star > 0, v > star],
            printed=v >= 2 * star,
        ),
        on_items(
            "claim-6/link-1",
            "So the first s items are among those above w_p, which only heavier groups' bundles can hold.",
            given=[v > star],
            printed=costly >= real_head + real,
        ),
        step(
            "claim-6/link-2",
            "They would cost more than their proxy cost.",
            given=[real > proxy],
            printed=real_head + real > proxy_head + proxy,
            uses=["claim-6/head"],
        ),
        on_items("claim-6/link-3", "The two parts make up [1, s].", printed=proxy_head + proxy >= proxy_to_s),
        on_items(
            "claim-6/link-4",
            "That interval holds every block above w_p.",
            given=LIGHTER,
            printed=proxy_to_s >= BLOCKS,
            read_as="In the limits of the sum of w_{p−1}, r runs over {n_i, …}, for {i, …}.",
        ),
        step(
            "claim-6/link-5",
            "The first block has L_i + n_i items.",
            facts=[w_i > 0, eq(L_i, before_i / w_i)],
            printed=BLOCKS >= WEIGHED,
            tied_to=items,
        ),
        step(
            "claim-6/link-6",
            "The blocks weigh as much as groups 1 to p − 1.",
            given=LIGHTER,
            facts=[eq(before_p, before_i + n_i * w_i + between)],
            printed=WEIGHED >= before_p,
            tied_to=items,
        ),
        step(
            "claim-6/bundle-chain",
            "But costs add up over those groups' bundles, and each bundle costs at most its weight.",
            printed=BUNDLE_CHAIN,
            on=heavy_bundles,
        ),
        on_items(
            "claim-6/capacity",
            "So the items above w_p cost no more than those groups weigh.",
            printed=costly <= before_p,
            ours=True,
        ),
    ],
)
