"""`worst-ratio`: the instance on which the best allocation, or a method's, is furthest from the shares."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from math import floor
from random import Random
from typing import TYPE_CHECKING, Any

from proofs.core.verdicts import Finding, Verdict
from proofs.engine.families import OutOfReachError
from proofs.readings.cases import Case
from proofs.searching.choosing.listed import Listed
from proofs.searching.choosing.spaces import Size, Space, nudged, with_entry
from proofs.searching.choosing.target import Examined, Outcome
from wmms_ref import Instance, allocate
from wmms_ref.grouped import AnyInstance
from wmms_ref.hard.n_agents import n_agents_bound
from wmms_ref.methods.optimal import worst_ratio
from wmms_ref.methods.pairs import GUARANTEE
from wmms_ref.numbers import Number, smallest_integers

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

_HEAVIEST = 4000


@dataclass(frozen=True)
class Bound:
    value: Number
    source: str


def upper_bound(agents: int, method: str) -> Bound:
    """What is proved of the ratio, on every instance with this many agents."""
    if agents == 2 and method in ("optimal", "two-agent"):
        return Bound(n_agents_bound(2), "Theorem 6")
    if method == "paper":
        return Bound(12, "Theorems 1 and 3")
    if method == "lp":
        return Bound(2 * upper_bound(agents, "optimal").value + Fraction(1, 10), "Theorem 2, with ε = 1/10")
    return Bound(4, "the picking sequence") if method == "picking" else Bound(GUARANTEE, "the pairs method")


def lower_bound(agents: int) -> Bound:
    """The paper's bound for this many agents. It holds for the best allocation, and so for every method."""
    return Bound(n_agents_bound(agents), f"Theorem 5, with {2 * agents - 1} chores")


@dataclass(frozen=True)
class Cuts:
    """Each agent cuts every weight into chores. Her chore j is `parts[j]` parts of weight `bundles[j]`."""

    weights: list[int]
    bundles: list[list[int]]
    parts: list[list[int]]


def _known(n: int, m: int) -> list[Cuts]:
    """The hard instances that fit this size: Theorem 5's with rational weights, and ours for four agents."""

    def padded(weights: list[int], rows: list[list[int]]) -> Cuts:
        rows = [*rows, *[rows[-1]] * (n - len(rows))]
        parts = [[12] * len(row) + [0] * (m - len(row)) for row in rows]
        return Cuts(
            [*weights, *[1] * (n - len(weights))], [[*row, *[0] * (m - len(row))] for row in rows], parts
        )

    found = []
    if m >= 2 * n - 1:
        light = Fraction(floor(10**12 / (n * n_agents_bound(n))), 10**12).limit_denominator(_HEAVIEST)
        weights = [light.denominator, *[light.numerator] * (n - 1)]
        found.append(padded(weights, [[*range(n)], [*[0] * n, *range(1, n)]]))
    if min(n, m) >= 4:
        found.append(padded([1940, 630, 410, 410], [[0, 1, 2, 3], [0, 0, 1, 2], [0, 0, 0, 1]]))
    return found


class Proportional(Space[Cuts]):
    """IDO instances in which each agent has a partition whose bundles cost exactly the weights.

    The worst best allocation is among them: filling a bundle up to its weight leaves the share as it is, and
    sorting the rows makes no instance easier. Here a change of weights takes the costs along with it.
    """

    climb_cases = 1200
    patience = 250

    def draw(self, rng: Random) -> Cuts:
        n, m = self.size.agents or 2, self.size.chores or 3
        if (known := _known(n, m)) and rng.random() < 0.3:
            return rng.choice(known)
        pool = [rng.randint(100, 1000) for _ in range(n)]
        weights = [rng.randint(500, 3000), *(rng.choice(pool) for _ in range(n - 1))]
        bundles = [[j if j < n else rng.choice([0, rng.randrange(n)]) for j in range(m)] for _ in range(n)]
        return Cuts(
            weights,
            bundles,
            [[rng.choice([0, 12, 12]) if j >= n else 12 for j in range(m)] for _ in range(n)],
        )

    def neighbour(self, point: Cuts, rng: Random) -> Cuts:
        moved = self._moved(point, rng)
        while moved == point or rng.random() < 0.25:
            moved = self._moved(moved, rng)
        return moved

    def _moved(self, cuts: Cuts, rng: Random) -> Cuts:
        weights, n = cuts.weights, len(cuts.weights)
        i, other, j, kind = (
            rng.randrange(n),
            rng.randrange(n),
            rng.randrange(len(cuts.parts[0])),
            rng.random(),
        )
        new = min(max(1, nudged(weights[i], rng)), _HEAVIEST)
        if kind < 0.25:
            return replace(cuts, weights=[new if weight == weights[i] else weight for weight in weights])
        if kind < 0.4:
            return replace(cuts, weights=with_entry(weights, i, rng.choice([new, new, weights[other]])))
        bundles, parts = cuts.bundles[i], cuts.parts[i]
        if kind < 0.47:
            bundles, parts = cuts.bundles[other], cuts.parts[other]
        elif kind < 0.62:
            bundles, parts = with_entry(bundles, j, other), with_entry(parts, j, parts[j] or max(parts))
        elif kind < 0.75:
            parts = with_entry(parts, j, rng.choice([0, rng.choice(parts)]))
        else:
            finer = 2 if max(parts) < 200 else 1
            parts = [finer * part for part in parts]
            parts[j] = min(nudged(parts[j], rng, max(parts)), _HEAVIEST)
        return Cuts(weights, with_entry(cuts.bundles, i, bundles), with_entry(cuts.parts, i, parts))

    def instance(self, point: Cuts) -> Instance:
        def row(bundles: list[int], parts: list[int]) -> list[int]:
            wholes = [0] * len(point.weights)
            for bundle, part in zip(bundles, parts, strict=True):
                wholes[bundle] += part
            costs = (
                Fraction(point.weights[b] * p, wholes[b] or 1) for b, p in zip(bundles, parts, strict=True)
            )
            return sorted(smallest_integers(costs), reverse=True) if any(parts) else parts

        return Instance(point.weights, list(map(row, point.bundles, point.parts)))

    def point(self, instance: AnyInstance) -> None:
        """An instance does not say how it was cut."""

    def simpler(self, point: Cuts) -> Iterator[Cuts]:
        return iter(())

    def everything(self) -> Iterator[AnyInstance]:
        return Listed(self.size, ordered=True).everything()

    @property
    def extent(self) -> str:
        return Listed(self.size, ordered=True).extent

    def strategy(self) -> "SearchStrategy[AnyInstance]":
        return Listed(self.size, ordered=True).strategy()


class WorstRatio:
    """The claim that the ratio is within its proved bound. The closest miss is the worst instance."""

    def __init__(self, method: str, size: Size, *, cut_weights: bool) -> None:
        self._method, self._bound = method, upper_bound(size.agents or 2, method).value
        self.spaces: list[Space[Any]] = [Proportional(size)] if cut_weights and not size.largest else []
        if method != "optimal" or not self.spaces:  # A method may stumble on what is easy at best.
            self.spaces.append(Listed(size))

    def _ratio(self, instance: AnyInstance) -> Number:
        case = Case(instance)
        if self._method == "optimal":
            return case.best_ratio
        return worst_ratio(case.listed, allocate(instance, method=self._method).owners, case.share_values)

    def judge(self, instance: AnyInstance) -> Outcome:
        try:
            ratio = self._ratio(instance)
        except OutOfReachError:
            return Outcome(met=False, out_of_reach=True)
        return Outcome(True, ratio > self._bound, -ratio)

    def examine(self, instance: AnyInstance) -> Examined:
        ratio = self._ratio(instance)
        verdict = Verdict.REFUTED if ratio > self._bound else Verdict.TESTED
        if self._method == "optimal":
            return Examined(
                instance, Finding(verdict, f"the best ratio is {ratio}"), {"best_ratio": str(ratio)}
            )
        finding = Finding(verdict, f"the method {self._method} has ratio {ratio}")
        return Examined(instance, finding, {"method": self._method, "ratio": str(ratio)})
