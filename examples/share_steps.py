"""Steps about instances. Try:  wmms audit --file examples/share_steps.py"""

import wmms_ref
from proofs import reading, step


@reading("general", over="each agent")
def agents(instance):
    for weight, costs, share in zip(instance.weights, instance.costs, wmms_ref.shares(instance), strict=True):
        yield {
            "share": share.value,
            "w": weight,
            "W": sum(instance.weights),
            "total": sum(costs),
            "top": max(costs, default=0),
        }


STEPS = [
    step("share/proportional", claim="share >= w*total/W", on=agents),
    step("share/costliest", claim="share >= top", on=agents, says="True only when the weights are equal."),
]
