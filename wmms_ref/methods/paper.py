"""The paper's 12-WMMS allocation: the reduction, Algorithm 1, and the way back."""

from wmms_ref.deadline import Deadline, OutOfTimeError
from wmms_ref.errors import WmmsError
from wmms_ref.greedy import algorithm_1
from wmms_ref.grouped import as_grouped
from wmms_ref.instance import Instance, Owners
from wmms_ref.methods.picking_tuned import picking
from wmms_ref.reduction import reduce_to_canonical

_TIME_AFTER_SEARCH = 0.4
_LEAST_SECONDS = 0.2


def paper(instance: Instance, *, time_limit: float | None = None) -> Owners:
    """Theorems 1 and 3 together. It needs the shares of I¹, not of the instance, and seeks them itself.

    The search may use `time_limit`, and the rest 40% more. The canonical instance has over n³ costs, so that
    may be too little, and then the picking sequence stands in.
    """
    seconds = None if time_limit is None else max(_LEAST_SECONDS, time_limit * (1 + _TIME_AFTER_SEARCH))
    try:
        with Deadline(seconds).enforced():
            return _through_the_reduction(instance, time_limit)
    except OutOfTimeError:
        return picking(instance)


def _through_the_reduction(instance: Instance, time_limit: float | None) -> Owners:
    reduction = reduce_to_canonical(instance, time_limit=time_limit)
    run = algorithm_1(as_grouped(reduction.canonical))
    if run.stuck_at is not None:
        raise WmmsError(f"Algorithm 1 is stuck at item {run.stuck_at}, against Theorem 3: please report this")
    return reduction.back(run.owners())
