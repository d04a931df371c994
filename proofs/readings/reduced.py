"""What Claims 10 to 12 share: an agent's shares and costs at each stage of the reduction."""

from collections.abc import Iterator

from proofs.engine.steps import reading
from proofs.language.exact import Values
from proofs.language.formula import Var
from proofs.readings.cases import Case
from proofs.readings.families import GENERAL
from wmms_ref.numbers import divide, total

alpha, w_i, w_j = Var("alpha"), Var("w_i", "her weight in I¹"), Var("w_j", "the j-th weight in I¹")
W = Var("W", "the total weight of I¹")
share = Var("share", "WMMS_i(I)")
share_1, share_2, share_3, share_4, share_5 = (
    Var(f"share_{stage}", f"WMMS_i(I{power})") for stage, power in enumerate("¹²³⁴⁵", start=1)
)
total_2, total_3, total_4 = (
    Var(f"total_{stage}", f"what all items cost her in I{power}")
    for stage, power in enumerate("²³⁴", start=2)
)
cost_1, cost_2, cost_3, cost_4 = (
    Var(f"cost_{stage}", f"the cost in I{power} of those items of A_i that I{power} has")
    for stage, power in enumerate("¹²³⁴", start=1)
)


def agent_values(case: Case, i: int) -> Values:
    """Of the i-th heaviest agent."""
    stages = case.reduction.instances
    values = {f"share_{stage}": case.reduced_shares[stage][i].value for stage in range(1, 6)}
    values |= {f"total_{stage}": total(stages[stage].costs[i]) for stage in range(2, 5)}
    weights = stages[1].weights
    return dict(values, i=i + 1, share=case.reduced_shares[0][i].value, w_i=weights[i], W=total(weights))


@reading(GENERAL, "each agent")
def agents(case: Case) -> Iterator[Values]:
    return (agent_values(case, i) for i in range(case.listed.n))


@reading(GENERAL, "each agent and single item, at its least α; costs add up, so this covers every bundle")
def items(case: Case) -> Iterator[Values]:
    stages = case.reduction.instances[1:5]
    for i in range(case.listed.n):
        agent = agent_values(case, i)
        rows = [stage.costs[i] + (0,) * (stages[-1].m - stage.m) for stage in stages]
        for costs in dict.fromkeys(zip(*rows, strict=True)):
            item = {f"cost_{stage}": cost for stage, cost in enumerate(costs, start=1)}
            for stage in (2, 4):
                yield dict(agent, **item, alpha=divide(item[f"cost_{stage}"], agent[f"share_{stage}"]))
