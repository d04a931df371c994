"""The paper's 12-WMMS allocation: the reduction, Algorithm 1, and the way back."""

from wmms_ref.errors import WmmsError
from wmms_ref.greedy import algorithm_1
from wmms_ref.instance import Instance, Owners
from wmms_ref.reduction import reduce_to_canonical


def paper(instance: Instance, *, time_limit: float | None = None) -> Owners:
    """Theorems 1 and 3 together. It needs the shares of I¹, not of the instance, and seeks them itself."""
    reduction = reduce_to_canonical(instance, time_limit=time_limit)
    run = algorithm_1(reduction.canonical)
    if run.stuck_at is not None:
        raise WmmsError(f"Algorithm 1 is stuck at item {run.stuck_at}, against Theorem 3: please report this")
    return reduction.back(run.owners())
