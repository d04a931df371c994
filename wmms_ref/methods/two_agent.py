"""Lemma 4's algorithm for two agents: the best of eight candidates, which is within f(α)."""

from collections.abc import Sequence

from wmms_ref.instance import Instance, Owners
from wmms_ref.numbers import Number, divide
from wmms_ref.share import Share
from wmms_ref.two_agents import atomic_bundles, candidates, heavier_first


def two_agent(instance: Instance, share_list: Sequence[Share]) -> Owners:
    """The candidate with the smallest ratio.

    The paper first pads the instance until it is proportional. Padding only raises costs and leaves the
    shares alone, so the candidates are compared here on the real costs.
    """
    heavier_first(instance)

    def ratio(owners: Owners) -> Number:
        pairs = zip(instance.loads(owners), share_list, strict=True)
        return max(divide(load, share.upper) if load else 0 for load, share in pairs)

    bundles = atomic_bundles(instance, (share_list[0].partition, share_list[1].partition))
    return min(candidates(instance, bundles), key=ratio)
