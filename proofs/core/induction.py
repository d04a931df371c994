"""The two obligations of a proof by induction on an integer variable."""

from typing import cast

from proofs.language.formula import Formula, Node, Sum, Var, implies, rebuilt, substitute, variables
from proofs.language.linear import known, linear


def induction(statement: Formula, k: Var, start: int) -> tuple[Formula, Formula]:
    """The base and the step. Together they give the statement for every k ≥ start."""

    def successor(node: Node) -> Node:
        if node == k:
            return k + 1
        if isinstance(node, Sum) and _gains_one_term(node, k, start):
            return node + substitute(node.body, {node.index: node.high + 1})
        return rebuilt(node, successor)

    step = implies((k >= start) & statement, cast("Formula", successor(statement)))
    return substitute(statement, {k: start}), step


def _gains_one_term(total: Sum, k: Var, start: int) -> bool:
    """Whether going from k to k + 1 adds exactly one term at the top, for every k ≥ start."""
    slope = (linear(total.high) or {}).get(k)
    spare = known(substitute(total.high - total.low + 1, {k: start}))
    return slope == 1 and spare is not None and spare >= 0 and k not in variables(total.body, total.low)
