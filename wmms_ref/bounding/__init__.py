"""A certified lower bound on the best ratio, whose work depends on the groups and not on the agents."""

from wmms_ref.bounding.bound import RatioBound, ratio_bound

__all__ = ["RatioBound", "ratio_bound"]
