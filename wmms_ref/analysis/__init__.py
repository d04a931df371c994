"""The objects with which Section 4 and Appendix B analyse a run of Algorithm 1.

Groups, delegates and items count from 1, as in the paper. Nothing here lists the items.
"""

from wmms_ref.analysis.delegates import Delegation, delegation, prefixes
from wmms_ref.analysis.labels import Label, Labelled, Labelling, labelling
from wmms_ref.analysis.proxy import floored, proxy_cost, proxy_estimate
from wmms_ref.analysis.timeline import Timeline, WeightGroup

__all__ = [
    "Delegation",
    "Label",
    "Labelled",
    "Labelling",
    "Timeline",
    "WeightGroup",
    "delegation",
    "floored",
    "labelling",
    "prefixes",
    "proxy_cost",
    "proxy_estimate",
]
