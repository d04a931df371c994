"""What Lemma 1 and Claim 5 share. They argue about a run that fails at item h, and no such run exists.

So their steps are read off the prefix before each item h of a real run.
"""

from collections.abc import Iterator

from proofs.engine.steps import reading
from proofs.language.exact import Values
from proofs.language.formula import Var, integer
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL
from wmms_ref.analysis import proxy_estimate

h, t = integer("h"), integer("t", "the number of delegates")
p = integer("p", "the last group with L_p ≤ h − 1")
paid = Var("paid", "sc_{h−1}(N)")
weight = Var("weight", "W_1 + … + W_p")
staying = integer("staying", "how many of the groups 1 to p still have an agent at item h")
excess = Var("excess", "the largest v_{i,j}(e_h) − w_i in groups 1 to p")
f_t = integer("f_t", "f_{r_t}, or h if she has not left before item h")
spans = Var("spans", "v_{r_1}([1, d_{r_2}]) + … + v_{r_t}([d_{r_t} + 1, h − 1])")
proxies = Var("proxies", "the same sum at the proxy costs v*")
Y = Var("Y", "Y_1 + … + Y_{t−1}")

EVERY_PREFIX = "every prefix of a real run, since no run fails"


@reading(CANONICAL, EVERY_PREFIX)
def prefixes(case: Case) -> Iterator[Values]:
    timeline = case.trace.timeline
    rows = timeline.run.instance.groups
    for delegates in case.prefixes:
        item, count, groups = delegates.h, len(delegates), timeline.between(1, delegates.p)
        late = delegates.late_costs(count - 1)
        yield dict(
            h=item,
            p=delegates.p,
            t=count,
            r_1=delegates[1].number,
            paid=timeline.run.social_cost(item - 1),
            weight=timeline.weight_of(1, delegates.p),
            staying=sum((group.exit or item) >= item for group in groups),
            excess=max(rows[row].runs.at(item) - group.weight for group in groups for row in group.rows),
            f_t=min(delegates[count].exit or item, item),
            spans=delegates.estimate(),
            proxies=proxy_estimate(delegates, count, item - 1) + late,
            Y=late,
        )
