"""When to stop searching: a time limit, or Ctrl-C. All timed code asks a `Deadline`."""

from __future__ import annotations

import signal
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from time import monotonic
from typing import TypeVar

from wmms_ref.errors import InputError
from wmms_ref.numbers import shown

T = TypeVar("T")

_interrupted = threading.Event()
_enforced: ContextVar[Deadline | None] = ContextVar("enforced", default=None)


class OutOfTimeError(Exception):
    """An enforced deadline has passed."""


class Deadline:
    """The moment `seconds` from now; with `None`, never.

    >>> Deadline().expired(), Deadline(0).expired()
    (False, True)
    """

    __slots__ = ("_end",)

    def __init__(self, seconds: float | None = None) -> None:
        try:
            valid = seconds is None or seconds >= 0
        except (TypeError, ValueError):
            valid = False
        if not valid:
            raise InputError(f"the time limit must be a number of seconds, 0 or more, not {shown(seconds)}")
        self._end = inf if seconds is None else monotonic() + seconds

    def remaining(self) -> float:
        """Seconds left: 0 once time is up, and infinity without a limit."""
        return 0.0 if _interrupted.is_set() else max(0.0, self._end - monotonic())

    def expired(self) -> bool:
        return _interrupted.is_set() or monotonic() >= self._end

    def part(self, fraction: float) -> Deadline:
        """A deadline for one stage, which may use this positive fraction of the time that is left."""
        return Deadline(self.remaining() * fraction)

    @contextmanager
    def enforced(self) -> Iterator[None]:
        """For work that has no answer until it ends: once time is up, `in_time` raises `OutOfTimeError`."""
        token = _enforced.set(self)
        try:
            yield
        finally:
            _enforced.reset(token)


def in_time(items: Iterable[T]) -> Iterable[T]:
    """The items, with a look at the enforced deadline, if there is one, before each."""
    if (deadline := _enforced.get()) is None:
        return items

    def watched() -> Iterator[T]:
        for item in items:
            if deadline.expired():
                raise OutOfTimeError
            yield item

    return watched()


@contextmanager
def ctrl_c_ends_search() -> Iterator[threading.Event]:
    """Inside this block Ctrl-C makes every deadline expire, so searches return their best answer so far.

    The event yielded is set from then until the block ends. A second Ctrl-C interrupts as usual.
    """
    if threading.current_thread() is not threading.main_thread():  # Only the main thread gets signals.
        yield _interrupted
        return

    def time_is_up(*_: object) -> None:
        if _interrupted.is_set():
            raise KeyboardInterrupt
        _interrupted.set()

    previous = signal.signal(signal.SIGINT, time_is_up)
    try:
        yield _interrupted
    finally:
        signal.signal(signal.SIGINT, previous)
        _interrupted.clear()
