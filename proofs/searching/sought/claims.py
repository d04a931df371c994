"""The audit's statements and steps as targets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from proofs.core.verdicts import Finding, Sides, Verdict
from proofs.engine.families import OutOfReachError
from proofs.engine.steps import Step
from proofs.engine.trials import Check, Trial
from proofs.language.exact import Values, evaluate
from proofs.language.formula import Compare, parts, walk
from proofs.language.text import text
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL
from proofs.searching.choosing.canonical import Canonical
from proofs.searching.choosing.listed import Listed
from proofs.searching.choosing.spaces import Size
from proofs.searching.choosing.target import Examined, Outcome
from proofs.searching.sought.margins import Margin, margin_of
from proofs.searching.sought.near_stuck import rooms
from wmms_ref import GroupedInstance, TooLargeError, WmmsError
from wmms_ref.analysis import Timeline, delegation, labelling
from wmms_ref.greedy import algorithm_1
from wmms_ref.grouped import AnyInstance, as_grouped
from wmms_ref.numbers import Number, Rational
from wmms_ref.trace import CanonicalForm, Trace

_SAY_THE_RUN_ENDS = ("theorem-3/statement", "lemma-1/statement")
"""Their formulas are equations, which give a climb no slope. The room that is left gives it one."""

_MOST_COSTS_TO_LIST = 5_000_000
_NO_READING = 1000
"""Higher than any case with a reading can be."""


def is_searchable(step: Step) -> bool:
    """Whether the step is read off instances that may be chosen freely."""
    return step.reading is not None and step.reading.family.draw is not None


class _CanonicalCase(Case):
    """A case from the canonical space, which need not be tested for being canonical."""

    @cached_property
    def trace(self) -> Trace:
        form = CanonicalForm(as_grouped(self.instance), None, None)
        timeline = Timeline(algorithm_1(form.instance, threshold=self.threshold))
        delegates = delegation(timeline)
        labels = labelling(delegates, len(delegates) - 1) if len(delegates) > 1 else None
        return Trace(form, timeline.run, timeline, delegates, labels)


class _Gauge:
    def __init__(self, step: Step) -> None:
        assert step.reading is not None
        self.step, self.reading, self.check = step, step.reading, Check(step)
        self.margin = margin_of(self.check.claim)
        self.conjuncts = [margin_of(part) for part in parts(self.check.claim)]
        self.hypotheses = [margin_of(hypothesis) for hypothesis in step.given]


class Claims:
    """Steps that must all hold. Canonical instances come grouped, and general ones listed."""

    def __init__(self, steps: Sequence[Step], threshold: Rational, size: Size) -> None:
        self._threshold = threshold
        gauges = [_Gauge(step) for step in steps]
        self._canonical = [gauge for gauge in gauges if gauge.reading.family is CANONICAL]
        self._general = [gauge for gauge in gauges if gauge.reading.family is not CANONICAL]
        self._about_room = any(step.id in _SAY_THE_RUN_ENDS for step in steps)
        self.spaces = [Canonical(size)] * bool(self._canonical) + [Listed(size)] * bool(self._general)

    def _gauges(self, instance: AnyInstance) -> list[_Gauge]:
        return self._canonical if isinstance(instance, GroupedInstance) else self._general

    def _readings(self, case: Case) -> Iterator[tuple[_Gauge, Values]]:
        gauges = self._gauges(case.instance)
        for reading in dict.fromkeys(gauge.reading for gauge in gauges):
            for values in reading.read(case):
                yield from ((gauge, values) for gauge in gauges if gauge.reading is reading)

    def judge(self, instance: AnyInstance) -> Outcome:
        canonical = isinstance(instance, GroupedInstance)
        case = (_CanonicalCase if canonical else Case)(instance, self._threshold)
        try:
            readings = list(self._readings(case))
        except (OutOfReachError, TooLargeError):
            return Outcome(met=False, out_of_reach=True)
        margins: dict[Margin, list[Number]] = {c: [] for g in self._gauges(instance) for c in g.conjuncts}
        distance: Number = _NO_READING
        applies = fails = False
        for gauge, values in readings:
            met = gauge.check.hypotheses_met(values)
            if met < len(gauge.hypotheses):
                distance = min(distance, 2 * (len(gauge.hypotheses) - met) - gauge.hypotheses[met](values))
            else:
                for conjunct in gauge.conjuncts:
                    margins[conjunct].append(conjunct(values))
                applies = True
                if not fails and not gauge.check.holds(values):
                    fails = gauge.check.fair_refutation(case, values) is not None
        if not applies:
            return Outcome(met=False, guides=(distance,))
        if self._about_room:
            spots = rooms(case.trace.run)
            spot = spots[-2] if len(spots) > 1 else spots[0]
            return Outcome(True, fails, min(each.part for each in spots), (spot.in_groups,), spot.groups)
        # What is always tight would hide the rest. So a climb follows one conjunct, and may look past ties.
        least = [min(found, default=1) for found in margins.values()]
        loose = [min(filter(None, found), default=1) for found in margins.values()]
        last = [found[-1] if found else 1 for found in margins.values()]
        depth = len(case.trace.delegates) if canonical else 0
        return Outcome(True, fails, min(least), (*loose, *last), depth)

    def examine(self, instance: AnyInstance) -> Examined:
        case = Case(instance, self._threshold)
        claims = self._run_claims(case) if isinstance(instance, GroupedInstance) else {}
        for gauge in self._gauges(instance):
            trial = Trial(gauge.reading.family, [gauge.step])
            trial.run(case, small=False)
            if (finding := trial.findings()[gauge.step]).verdict is Verdict.REFUTED:
                if isinstance(fair := finding.instance, GroupedInstance) and fair is not instance:
                    instance, claims = fair, self._run_claims(Case(fair, self._threshold))
                return Examined(instance, replace(finding, coverage=None), claims)
        return Examined(instance, self._miss(case), claims)

    def _run_claims(self, case: Case) -> dict[str, object]:
        run, instance = case.trace.run, case.instance
        if instance.n * instance.m <= _MOST_COSTS_TO_LIST and max(instance.n, instance.m) <= 100_000:
            plain = algorithm_1(instance.listed(), threshold=self._threshold)
            if (plain.stuck_at, plain.social_cost(instance.m)) != (run.stuck_at, run.social_cost(instance.m)):
                raise WmmsError("Algorithm 1 runs differently on the instance listed: please report this")
        return {} if run.stuck_at is None else {"stuck_at": run.stuck_at}

    def _miss(self, case: Case) -> Finding:
        if self._about_room:
            return Finding(Verdict.TESTED, str(min(rooms(case.trace.run), key=lambda room: room.part)))
        applying = [(gauge, values) for gauge, values in self._readings(case) if gauge.check.applies(values)]
        if not applying:
            return Finding(Verdict.UNDECIDED, "the instance does not meet the hypotheses")
        gauge, values = min(applying, key=lambda pair: pair[0].margin(pair[1]))
        margin = gauge.margin(values)
        comparisons = [part for part in walk(gauge.check.claim) if isinstance(part, Compare)]
        at_margin = (part for part in comparisons if margin_of(part)(values) in (margin, -margin))
        tight = next(at_margin, comparisons[0])
        sides = Sides(text(tight), evaluate(tight.left, values), evaluate(tight.right, values))
        return Finding(Verdict.TESTED, str(sides), sides=sides)
