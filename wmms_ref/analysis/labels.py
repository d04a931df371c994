"""The γ, λ and κ labels, with their matching and relabelling (proofs of Claims 7 and 8).

The text does not say which agent a λ item is matched to. Here, in each round, the q-th λ item of cost w_s
goes to the q-th agent of G_s. An item of cost 0, or one past the size of G_s, stays unmatched.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from itertools import pairwise

from wmms_ref.analysis.delegates import Delegation
from wmms_ref.analysis.proxy import proxy_cost
from wmms_ref.numbers import Number, total


class Label(Enum):
    GAMMA = "γ"
    LAMBDA = "λ"
    KAPPA_EARLY = "κ¹"
    """In [d_{r_j} + 1, L_{r_j}]: the set S¹_{j,κ}."""
    KAPPA_REPEAT = "κ²"
    """Relabelled, because its agent was matched in an earlier round: the set S²_κ."""


@dataclass(frozen=True)
class Labelled:
    """Items `first` to `last`, with the label and the cost that they were given in one round."""

    first: int
    last: int
    label: Label
    cost: Number
    round: int

    @property
    def count(self) -> int:
        return self.last - self.first + 1


@dataclass(frozen=True)
class Labelling:
    """Items 1 to L_{r_{i+1}}, as they stand after round i."""

    delegates: Delegation
    i: int
    pieces: tuple[Labelled, ...]

    def cost(self, *labels: Label) -> Number:
        """The total cost of the items with one of these labels."""
        return total(piece.cost * piece.count for piece in self.pieces if piece.label in labels)

    @cached_property
    def _lambdas(self) -> Counter[Number]:
        return _lambda_counts(self.pieces)

    def lambda_count(self, s: int) -> int:
        """|S^s_λ|: how many λ items cost w_s."""
        return self._lambdas[self.delegates.timeline[s].weight]

    def lambda_cost(self, s: int) -> Number:
        """X_s."""
        return self.lambda_count(s) * self.delegates.timeline[s].weight

    def lambda_slack(self, s: int) -> Number:
        """X̄_s = W_1 + … + W_{s-1} − X_s."""
        return self.delegates.timeline[s].heavier_weight - self.lambda_cost(s)

    def early_cost(self) -> Number:
        """Z¹_i = (L_{r_{i+1}} − d_{r_{i+1}})·w_{r_{i+1}}: what the next round will label κ at once."""
        following = self.delegates[self.i + 1]
        return (following.cheap_after - following.too_costly) * following.weight

    def raise_cost(self) -> Number:
        """Z²_i: what it takes to raise this round's cheap λ items to w_{r_{i+1}}.

        The labels are read at the end of round i, before the next round overwrites some of them.
        """
        floor = self.delegates[self.i + 1].weight
        return total(
            (floor - piece.cost) * piece.count
            for piece in self.pieces
            if piece.round == self.i and piece.label is Label.LAMBDA and piece.cost < floor
        )


def labelling(delegates: Delegation, i: int) -> Labelling:
    """The labels after round i, for 1 ≤ i < t."""
    return next(labels for labels in labellings(delegates) if labels.i == i)


def labellings(delegates: Delegation) -> Iterator[Labelling]:
    """The labels after each round in turn."""
    pieces: list[Labelled] = []
    for j in range(1, len(delegates)):
        start = delegates[j].too_costly + 1
        kept = [replace(piece, last=min(piece.last, start - 1)) for piece in pieces if piece.first < start]
        pieces = kept + list(_matched(delegates, _fresh_labels(delegates, j), kept))
        yield Labelling(delegates, j, tuple(pieces))


def _fresh_labels(delegates: Delegation, j: int) -> Iterator[Labelled]:
    """Round j before the matching: [d_{r_j} + 1, L_{r_{j+1}}] at the j-th delegate's proxy costs."""
    current, following = delegates[j], delegates[j + 1]
    start, end = current.too_costly, following.cheap_after
    groups = delegates.timeline.between(current.number, following.number - 1)
    gammas = [(group.cheap_after, group.cheap_after + group.size) for group in groups]
    proxy = proxy_cost(delegates.timeline, current.number)
    cuts = {start, end, *proxy.ends, *(cut for gamma in gammas for cut in gamma)}
    for before, last in pairwise(sorted(cut for cut in cuts if start <= cut <= end)):
        if any(low < last <= high for low, high in gammas):
            label = Label.GAMMA
        elif j > 1 and last <= current.cheap_after:
            label = Label.KAPPA_EARLY
        else:
            label = Label.LAMBDA
        yield Labelled(before + 1, last, label, proxy.at(last), j)


def _matched(delegates: Delegation, fresh: Iterator[Labelled], kept: list[Labelled]) -> Iterator[Labelled]:
    """Relabel κ each fresh λ item whose agent already has a λ item among those kept."""
    # Agents are matched in order, so those who are taken come first in their group.
    counts = _lambda_counts(kept)
    taken = {group.weight: min(counts[group.weight], group.size) for group in delegates.timeline}
    for piece in fresh:
        repeats = min(piece.count, taken.get(piece.cost, 0)) if piece.label is Label.LAMBDA else 0
        if repeats:
            taken[piece.cost] -= repeats
            yield replace(piece, last=piece.first + repeats - 1, label=Label.KAPPA_REPEAT)
        if repeats < piece.count:
            yield replace(piece, first=piece.first + repeats)


def _lambda_counts(pieces: Iterable[Labelled]) -> Counter[Number]:
    """How many λ items there are of each cost."""
    counts: Counter[Number] = Counter()
    for piece in pieces:
        if piece.label is Label.LAMBDA:
            counts[piece.cost] += piece.count
    return counts
