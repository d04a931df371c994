"""The paper's three figures, drawn from our own computations. Floats here only place ink."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import groupby, pairwise
from math import ceil

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from wmms_ref import allocate
from wmms_ref.analysis.timeline import WeightGroup
from wmms_ref.hard.lower_bound import ItemType, LowerBound
from wmms_ref.numbers import floor_log2
from wmms_ref.trace import Trace
from wmms_ref.two_agents import BREAKPOINTS, curve, hard_instance

INK, BLUE, PALE_BLUE, GREY, RED = "#1f2328", "#23578f", "#b9d3ee", "#dedcd6", "#b3261e"
MOST_ROW_LABELS, MOST_TICKS = 40, 12


@dataclass(frozen=True)
class ItemAxis:
    """Places a count of items between 0 and 1: to scale if that keeps the marks apart, else evenly."""

    marks: list[int]
    to_scale: bool

    @classmethod
    def through(cls, counts: Iterable[int]) -> "ItemAxis":
        marks = sorted({0, *counts})
        apart = all(50 * (high - low) >= marks[-1] for low, high in pairwise(marks))
        return cls(marks, to_scale=apart and marks[-1] < 100)

    def __call__(self, count: int) -> float:
        if self.to_scale:
            return count / max(self.marks[-1], 1)
        index = min(bisect_right(self.marks, count), len(self.marks) - 1)
        low, high = self.marks[index - 1 : index + 1]
        return (index - 1 + (count - low) / (high - low)) / (len(self.marks) - 1)


def short(count: int) -> str:
    r"""A count as mathematics, rounded if it is long.

    >>> print(short(2**272))
    {\approx}7.6{\cdot}10^{81}
    """
    if count < 10**6:
        return f"{count:,}".replace(",", "{,}")
    digits, exponent = f"{Decimal(count):.1e}".split("e+")
    return rf"{{\approx}}{digits}{{\cdot}}10^{{{exponent}}}"


def draw_windows(figure: Figure, record: Trace) -> None:
    """Figure 1: each group's life window, the items that it took, and which groups delegate."""
    run, groups = record.run, list(record.timeline)
    ends = [end for group in groups for end in (group.too_costly, group.exit or run.instance.m)]
    at = ItemAxis.through([*ends, run.placed, run.instance.m])
    figure.set_size_inches(8, 1.7 + 0.42 * min(len(groups), MOST_ROW_LABELS * 2 // 3))
    axes = figure.add_subplot(xlim=(-0.015, 1.015), ylim=(len(groups) + 0.6, 0.4))
    for group in groups:
        _draw_window(axes, record, group, at)
    key: list[Patch | Line2D] = [Patch(color=PALE_BLUE, label="a delegate’s window")]
    if len(record.delegates) < len(groups):
        key.append(Patch(color=GREY, label="another window"))
    key.append(Line2D([], [], color=BLUE, linewidth=4, label="items the group took"))
    if run.stuck_at is not None:
        stuck = f"stuck at item ${short(run.stuck_at)}$"
        key.append(axes.axvline(at(run.placed), color=RED, linewidth=2, label=stuck))
    figure.legend(
        handles=key, loc="outside upper center", ncols=len(key), columnspacing=1.2, handlelength=1.4
    )

    named = groups[:: ceil(len(groups) / MOST_ROW_LABELS)]
    axes.set_yticks([group.number for group in named], [_row_label(group) for group in named])
    _label_items(axes, at)
    axes.grid(axis="x", color=GREY, linewidth=0.5)
    axes.set_axisbelow(True)
    axes.spines["left"].set_visible(False)
    axes.tick_params(axis="y", length=0)


def _label_items(axes: Axes, at: ItemAxis) -> None:
    # Of the marks that round to the same label, only the first is named.
    ticks = {f"${label}$": at(next(marks)) for label, marks in groupby(at.marks, short)}
    labels = list(ticks)[:: ceil(len(ticks) / (2 * MOST_TICKS))]
    crowded = len(labels) > MOST_TICKS or at.marks[-1] >= 10**6
    axes.set_xticks([ticks[label] for label in labels], labels, rotation=90 * crowded)
    scale = "" if at.to_scale else " (not to scale)"
    axes.set_xlabel(f"items, costliest first{scale}" if at.marks[-1] else "there are no items")


def _draw_window(axes: Axes, record: Trace, group: WeightGroup, at: ItemAxis) -> None:
    first, last = record.timeline.window(group.number)
    row, colour = group.number, PALE_BLUE if group.number in record.delegates.numbers else GREY
    if first <= last:
        left, right = at(first - 1), at(last)
        axes.barh(row, right - left, left=left, height=0.62, color=colour)
        axes.vlines(left, row - 0.31, row + 0.31, color=INK, linewidth=1, linestyle=(0, (2, 1.5)))
        if group.exit:
            axes.vlines([right - 0.005, right], row - 0.31, row + 0.31, color=INK, linewidth=0.9)
    rows = set(group.rows)
    taken = [(at(s.first - 1), at(s.last) - at(s.first - 1)) for s in record.run.stretches if s.row in rows]
    axes.broken_barh(taken, (row - 0.07, 0.14), color=BLUE, linewidth=0.4)


def _row_label(group: WeightGroup) -> str:
    return f"$G_{{{group.number}}}$ (${short(group.size)}$ agent{'s' * (group.size > 1)})"


def draw_costs(figure: Figure, hard: LowerBound, i: int) -> None:
    """Figure 2: what each type of item costs an agent of G_i in Theorem 4's instance."""
    axes = figure.add_subplot()
    floor = floor_log2(hard.weight(hard.k)) - 3
    for place, item in enumerate(hard.counts):
        cost = hard.cost(i, item)
        height = floor_log2(cost) - floor if cost else 0
        axes.bar(place, height, width=0.86, color=BLUE if item in hard.blocked(i) else PALE_BLUE)
        axes.text(place, height + 0.2, f"${_in_weights(hard, cost)}$", ha="center", va="bottom")
    labels = [f"${_item_name(item)}$\n${short(count)}$" for item, count in hard.counts.items()]
    axes.set_xticks(range(len(labels)), labels)
    axes.set(yticks=[], xlabel="type of item, and how many there are", ylabel=f"$v_{i}(e)$, on a log scale")
    axes.margins(x=0.01, y=0.14)
    axes.legend(handles=[Patch(color=BLUE, label=f"$B_{i}$: costs twice her weight")])


def _item_name(item: ItemType) -> str:
    if item.level == 1:
        return "M_1"
    return {"T": "T", "T'": r"T^{\,\prime}", "M2": "M^2"}[item.part] + f"_{item.level}"


def _in_weights(hard: LowerBound, cost: Fraction) -> str:
    forms = {Fraction(2): "2w_{}", Fraction(1): "w_{}", Fraction(1, 2): "w_{}/2"}
    names = {factor * hard.weight(j): form.format(j) for factor, form in forms.items() for j in hard.groups}
    return names.get(cost, str(cost))


def draw_curve(figure: Figure) -> None:
    """Figure 3: f(α), and beside it the best ratio that exact search finds on Lemma 3's instances."""
    axes = figure.add_subplot(xlim=(0.95, 6.05), xlabel=r"weight ratio $\alpha$", ylabel="best ratio")
    alphas = sorted([*(Fraction(n, 50) for n in range(50, 301)), *BREAKPOINTS], key=float)
    axes.plot([float(a) for a in alphas], [float(curve(a)) for a in alphas], color=BLUE, label=r"$f(\alpha)$")
    tried = [Fraction(n, 4) for n in range(4, 25)]
    best = [float(allocate(hard_instance(alpha), method="optimal").ratio.upper) for alpha in tried]
    dots = "best allocation of the hard instance"
    axes.plot([float(a) for a in tried], best, "o", color=INK, markersize=4, mfc="white", label=dots)
    for alpha in BREAKPOINTS:
        axes.vlines(float(alpha), 1, float(curve(alpha)), color=INK, linewidth=0.6, linestyle=":")
    names = (r"$\frac{\sqrt{5}+1}{2}$", r"$\sqrt{2}{+}1$   ", r"   $\sqrt{3}{+}1$")
    axes.set_xticks([1, *map(float, BREAKPOINTS), 4, 5, 6], ["1", *names, "4", "5", "6"])
    axes.set_ylim(bottom=0.99)
    axes.legend()
