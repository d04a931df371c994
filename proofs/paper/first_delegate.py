"""A gap that the proofs of Claims 7 and 8 share: they take a_1 to be a delegate, and she need not be.

X_i is introduced for i > r_1 and then used for every i > 1. It is read here as the cost of the λ items of
cost w_i, for every i.
"""

from proofs.engine.steps import Erratum
from proofs.language.formula import Formula, eq, integer

r_1 = integer("r_1")
FIRST_IS_DELEGATE = eq(r_1, 1)


def assumes_first_delegate(printed: Formula, consequence: str) -> Erratum:
    return Erratum(
        why="The step takes r_1 = 1. When a_1 is no delegate, the first L_{r_1} items are λ items of cost "
        "w_{r_1}, and there can be more of them than G_{r_1} has agents.",
        repair=printed,
        also_given=[FIRST_IS_DELEGATE],
        consequence=consequence,
    )
