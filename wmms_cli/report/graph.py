"""Which proof uses which statement, laid out in rows with each statement above those it uses."""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean
from typing import Any

import networkx as nx

from proofs import StatementResult, Verdict
from wmms_cli.report.summary import Summary

WIDTH, HEIGHT = 136, 54
_COLUMN, _ROW, _MARGIN = WIDTH + 12, HEIGHT + 40, 4
_SWEEPS = 4

Graph = Any
"""A `networkx.DiGraph`, with an edge from each statement to each one that it uses."""


@dataclass(frozen=True)
class Box:
    result: StatementResult
    x: int
    y: int


@dataclass(frozen=True)
class Arrow:
    used: str
    user: str
    kind: str
    """`uses`, `broken` if what is used has a false step with no repair, or `replaces`."""
    points: tuple[tuple[int, int], ...]
    """From the top of the lower box to the bottom of the upper one."""

    @property
    def path(self) -> str:
        """An SVG path that is vertical at each of the points."""
        bends = (
            f"C{x},{(y + v) // 2} {u},{(y + v) // 2} {u},{v}" for (x, y), (u, v) in pairwise(self.points)
        )
        return " ".join(["M{},{}".format(*self.points[0]), *bends])


@dataclass(frozen=True)
class Diagram:
    boxes: list[Box]
    arrows: list[Arrow]

    @property
    def width(self) -> int:
        edges = [box.x + WIDTH for box in self.boxes] + [x for a in self.arrows for x, _ in a.points]
        return max(edges) + _MARGIN

    @property
    def height(self) -> int:
        return max(box.y for box in self.boxes) + HEIGHT + _MARGIN


def diagrams(summary: Summary) -> list[Diagram]:
    """One diagram for each connected part, the largest first."""
    results, statements = summary.results, summary.audit.statements
    graph = nx.DiGraph()
    graph.add_nodes_from(results)
    graph.add_edges_from((user.id, used.id) for user in statements for used in user.used)
    needed = nx.transitive_reduction(graph)
    graph.remove_edges_from([edge for edge in graph.edges if edge not in needed.edges])
    for result in statements:
        if result.proof_replaced:
            graph.add_edge(result.id, result.statement.replaced_by, kind="replaces")
    components = sorted(nx.weakly_connected_components(graph), key=len, reverse=True)
    # A component is a set, whose order differs from run to run. The catalogue's order does not.
    return [_diagram(graph, {id: results[id] for id in results if id in part}) for part in components]


def _diagram(graph: Graph, results: dict[str, StatementResult]) -> Diagram:
    row: dict[Hashable, int] = {}
    generations = enumerate(nx.topological_generations(graph))
    depth = {id: number for number, generation in generations for id in generation}
    for id in results:
        row[id] = min((depth[used] - 1 for used in graph[id]), default=0) if not graph.pred[id] else depth[id]
    # An arrow that skips rows books a place in each, so that it passes behind no box.
    routes: dict[tuple[str, str], list[Hashable]] = {}
    for user, used in graph.edges(results):
        stops = {(user, used, between): between for between in range(row[user] + 1, row[used])}
        row.update(stops.items())
        routes[user, used] = [user, *stops, used]
    links = nx.Graph(pair for route in routes.values() for pair in pairwise(route))
    links.add_nodes_from(results)
    column = _columns(links, row)

    def corner(node: Hashable) -> tuple[int, int]:
        return _MARGIN + round(column[node] * _COLUMN), _MARGIN + row[node] * _ROW

    def arrow(user: str, used: str) -> Arrow:
        corners = map(corner, reversed(routes[user, used]))
        points = [(x + WIDTH // 2, level) for x, y in corners for level in (y + HEIGHT, y)][1:-1]
        # Arrows from either side arrive apart, so that their heads do not merge.
        (x, y), (before, _) = points[-1], points[-2]
        points[-1] = x + max(-WIDTH // 2 + 10, min((before - x) // 6, WIDTH // 2 - 10)), y + 7
        kind = graph[user][used].get("kind", "broken" if _is_unsound(results[used]) else "uses")
        return Arrow(used, user, kind, tuple(points))

    return Diagram([Box(result, *corner(id)) for id, result in results.items()], [arrow(*e) for e in routes])


def _is_unsound(result: StatementResult) -> bool:
    steps = (*result.forms, *result.broken_by)
    return any(step.as_printed is Verdict.REFUTED and not step.stands for step in steps)


def _columns(links: Graph, row: dict[Hashable, int]) -> dict[Hashable, float]:
    """Sweep down and up the rows, moving each node towards its neighbours in the row just swept."""
    rows = [[node for node in row if row[node] == number] for number in range(max(row.values()) + 1)]
    column = {node: float(place) for nodes in rows for place, node in enumerate(nodes)}
    for settled, nodes in [*pairwise(rows), *pairwise(reversed(rows))] * _SWEEPS:
        wanted = {
            node: fmean([column[other] for other in links[node] if other in settled] or [column[node]])
            for node in nodes
        }
        nodes.sort(key=wanted.__getitem__)
        middle = fmean(wanted.values())
        column |= {node: middle + place - (len(nodes) - 1) / 2 for place, node in enumerate(nodes)}
    left = min(column.values())
    return {node: place - left for node, place in column.items()}
