"""A claim is confirmed, refuted or left open, within the time that is allowed."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import inf
from time import monotonic

_NEEDS_TIME = "that needs a longer search"

Claim = tuple[str, str, Callable[[], bool]]
"""A topic, a statement, and a test of the statement."""


class OpenError(Exception):
    """A claim cannot be settled here. The message says why."""


class Clock:
    """Every search calls this at each step, and is cut off by it."""

    def __init__(self, stop: Callable[[], bool]) -> None:
        self.stop, self.until = stop, -inf

    def __call__(self) -> None:
        if monotonic() >= self.until or self.stop():
            raise OpenError(_NEEDS_TIME)


@dataclass
class Report:
    confirmed: list[str] = field(default_factory=list)
    refuted: list[str] = field(default_factory=list)
    unconfirmed: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    """Keys on which the checker has no opinion, such as the method's name."""

    @property
    def valid(self) -> bool | None:
        return False if self.refuted else None if self.unconfirmed else True

    @property
    def reason(self) -> str:
        if self.refuted:
            return f"it is false that {self.refuted[0]}"
        if self.unconfirmed:
            return f"nothing was found false, but it is not confirmed that {self.unconfirmed[0]}"
        return "every claim that was checked holds"


def claim(statement: str, test: Callable[[], bool]) -> Claim:
    return statement, statement, test


def left_open(statement: str, why: str) -> Claim:
    def test() -> bool:
        raise OpenError(why)

    return claim(statement, test)


def settle(claims: list[Claim], clock: Clock, end: float, report: Report) -> None:
    """Try each claim without search, then with ever longer ones, so that a hard claim hides no false one."""
    left, allowance = dict.fromkeys(claims, _NEEDS_TIME), 0.0
    false: list[Claim] = []
    while not false and (waiting := [each for each, why in left.items() if why == _NEEDS_TIME]):
        for each in waiting:
            if allowance and (monotonic() >= end or clock.stop()):
                break
            clock.until = min(end, monotonic() + allowance)
            try:
                false += [] if each[2]() else [each]
                del left[each]
            except OpenError as why:
                left[each] = str(why)
            except RecursionError:
                left[each] = "the instance is too large to search"
        if monotonic() >= end or clock.stop():
            break
        allowance = 4 * allowance or 0.05
    spoilt = {topic for topic, _, _ in [*false, *left]}
    report.confirmed = list(dict.fromkeys(topic for topic, _, _ in claims if topic not in spoilt))
    report.refuted = [statement for _, statement, _ in false]
    report.unconfirmed = list(dict.fromkeys(f"{statement}: {why}" for (_, statement, _), why in left.items()))
