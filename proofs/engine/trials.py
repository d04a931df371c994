"""Checking steps on cases. This is where `bounded` and `tested` come from."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from proofs.core.verdicts import Coverage, Finding, Sides, Verdict
from proofs.engine.families import AnyCase, Family, OutOfReachError
from proofs.engine.steps import Reading, Step
from proofs.language.exact import UndefinedError, Values, compiled
from proofs.language.formula import all_of, variables
from proofs.language.text import text
from wmms_ref import TooLargeError
from wmms_ref.grouped import AnyInstance


def size_in_words(instance: AnyInstance) -> str:
    n, m = instance.n, instance.m
    return f"{n:,} agent{'s' * (n != 1)} and {m:,} chore{'s' * (m != 1)}"


class Check:
    """A step, compiled, so that it can be tried on many readings."""

    def __init__(self, step: Step) -> None:
        self.step = step
        self.claim = all_of([*step.facts, step.printed])
        self._given = [compiled(hypothesis) for hypothesis in step.given]
        self._claim = compiled(self.claim)

    def hypotheses_met(self, values: Values) -> int:
        """How many of the hypotheses hold, from the first on."""
        return next((index for index, holds in enumerate(self._given) if not holds(values)), len(self._given))

    def applies(self, values: Values) -> bool:
        return self.hypotheses_met(values) == len(self._given)

    def holds(self, values: Values) -> bool:
        return bool(self._claim(values))

    def fair_refutation(self, case: AnyCase, values: Values) -> Finding | None:
        """For values that meet the hypotheses and break the claim: a refutation that the step allows."""
        fair, reading = self.step.fair, self.step.reading
        for other in fair(case) if fair else [case]:
            for found in [values] if other is case or reading is None else reading.read(other):
                if self.applies(found) and not self.holds(found):
                    return self._refutation(other, found)
        return None

    def _refutation(self, case: AnyCase, values: Values) -> Finding:
        mentioned = [variable.name for variable in variables(self.step.formula)]
        witness = {name: values[name] for name in (*_PLACES, *mentioned) if name in values}
        reason = f"false on an instance with {size_in_words(case.instance)}, in exact arithmetic"
        return Finding(Verdict.REFUTED, reason, (), witness, Sides.of(self.claim, values), case.instance)


_PLACES = ("agent", "h", "i", "j", "s")
"""Values that say where in a case a reading was taken. A witness keeps them, whatever the formula needs."""


@dataclass
class _Tally:
    check: Check
    reached: list[int]
    """`reached[j]`: the cases with a reading that met the first j hypotheses."""
    met_among_small: bool = False
    refutation: Finding | None = None
    doubt: Finding | None = None
    """A case that neither refutes the step nor lets it pass."""
    obstacle: str | None = None

    def record(self, case: AnyCase, readings: Sequence[Values], *, small: bool) -> None:
        furthest, failing = -1, None
        for values in readings:
            met = self.check.hypotheses_met(values)
            furthest = max(furthest, met)
            settled = self.refutation or failing is not None
            if met == len(self.reached) - 1 and not settled and not self.check.holds(values):
                failing = values
        if failing is not None:
            self.refutation = self.check.fair_refutation(case, failing)
            reason = "it fails, but only on an instance that breaks a hypothesis of its source"
            self.doubt = self.doubt or Finding(Verdict.UNDECIDED, reason, instance=case.instance)
        for count in range(furthest + 1):
            self.reached[count] += 1
        self.met_among_small |= small and furthest == len(self.reached) - 1


@dataclass
class Trial:
    """All the steps that are read off one family, tried together so that each case is worked out once."""

    family: Family
    steps: Sequence[Step]
    cases: int = 0
    _tallies: dict[Reading, list[_Tally]] = field(default_factory=dict)
    _small_complete: bool = True

    def __post_init__(self) -> None:
        for step in self.steps:
            if step.reading is not None:
                tally = _Tally(Check(step), [0] * (len(step.given) + 1))
                self._tallies.setdefault(step.reading, []).append(tally)

    def run(self, case: AnyCase, *, small: bool) -> None:
        self.cases += 1
        for reading, tallies in self._tallies.items():
            try:
                readings = list(reading.read(case))
            except (OutOfReachError, TooLargeError) as error:
                self._small_complete &= not small
                for tally in tallies:
                    tally.obstacle = str(error)
                continue
            for tally in tallies:
                try:
                    tally.record(case, readings, small=small)
                except UndefinedError as error:
                    reason = f"it has no value on an instance with {size_in_words(case.instance)}: {error}"
                    tally.doubt = tally.doubt or Finding(Verdict.UNDECIDED, reason, instance=case.instance)

    def findings(self) -> dict[Step, Finding]:
        return {t.check.step: self._finding(t, r) for r, tallies in self._tallies.items() for t in tallies}

    def _finding(self, tally: _Tally, reading: Reading) -> Finding:
        names = map(text, tally.check.step.given)
        met = tally.reached[-1]
        coverage = Coverage(self.cases, met, dict(zip(names, tally.reached[1:], strict=True)), reading.over)
        if failure := tally.refutation or tally.doubt:
            return failure.with_coverage(coverage)
        if not met:
            return Finding(
                Verdict.UNDECIDED, tally.obstacle or "no case met the hypotheses", coverage=coverage
            )
        if tally.met_among_small and self._small_complete and not reading.sampled:
            further = ", and on larger generated ones" if self.family.draw else ""
            return Finding(Verdict.BOUNDED, f"holds on {self.family.size}{further}", coverage=coverage)
        return Finding(Verdict.TESTED, "holds on every case that met its hypotheses", coverage=coverage)
