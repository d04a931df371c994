"""Algorithm 1 on any instance, with what it took to make it canonical and the analysis of the run."""

from dataclasses import dataclass

from wmms_ref.analysis import Delegation, Labelling, Timeline, delegation, labelling
from wmms_ref.canonical import Violation, in_weight_units, why_not_canonical, with_sorted_rows
from wmms_ref.greedy import PAPER_THRESHOLD, algorithm_1
from wmms_ref.grouped import AnyInstance, GroupedInstance, as_grouped
from wmms_ref.numbers import Rational
from wmms_ref.reduction import Reduction, reduce_to_canonical
from wmms_ref.run import Run

__all__ = ["CanonicalForm", "Trace", "trace"]


@dataclass(frozen=True)
class CanonicalForm:
    """An instance that is canonical up to scale, with its costs in the unit of its weights."""

    instance: GroupedInstance
    violation: Violation | None
    """Why the source was not canonical, or None if it is used as it is."""
    reduction: Reduction | None
    """The five steps, or None if the source needed at most the last of them."""


@dataclass(frozen=True)
class Trace:
    form: CanonicalForm
    run: Run
    timeline: Timeline
    delegates: Delegation
    labels: Labelling | None
    """The labels after the last round. With one delegate there are none."""


def canonical_form(instance: AnyInstance, *, time_limit: float | None = None) -> CanonicalForm:
    """Do as little as it takes: nothing, sorting the rows, or the whole reduction."""
    scaled = in_weight_units(instance)
    violation = why_not_canonical(instance, up_to_scale=True)
    if violation is None:
        return CanonicalForm(scaled, None, None)
    ordered = with_sorted_rows(scaled)
    if why_not_canonical(ordered, up_to_scale=True) is None:
        return CanonicalForm(ordered, violation, None)
    reduction = reduce_to_canonical(instance.listed(), time_limit=time_limit)
    return CanonicalForm(as_grouped(reduction.canonical), violation, reduction)


def trace(
    instance: AnyInstance, *, threshold: Rational | str = PAPER_THRESHOLD, time_limit: float | None = None
) -> Trace:
    """Run Algorithm 1 on the canonical form of an instance, and analyse the run.

    `time_limit` bounds the search for shares, if the instance has to be reduced.
    """
    form = canonical_form(instance, time_limit=time_limit)
    run = algorithm_1(form.instance, threshold=threshold)
    timeline = Timeline(run)
    delegates = delegation(timeline)
    labels = labelling(delegates, len(delegates) - 1) if len(delegates) > 1 else None
    return Trace(form, run, timeline, delegates, labels)
