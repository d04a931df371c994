"""Calls that may never return are made in another process, where they can be killed.

The processes are fresh interpreters, started without `multiprocessing`, so a script needs no `__main__` guard
and a pool's worker may have them too. Each serves one thread at a time, and is kept for the next call.
"""

import atexit
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any, TypeVar, cast

from wmms_ref.deadline import Deadline

T = TypeVar("T")

_GRACE = 0.25
"""Seconds in which a call that watches its own limit can still return, which saves a new process."""

# The package is entered without its `__init__`, which loads every statement and takes most of a second.
_PROGRAM = """import importlib.util, sys
sys.path[:] = sys.argv[2:]
sys.modules["proofs"] = importlib.util.module_from_spec(importlib.util.find_spec("proofs"))
from proofs.core.isolation import serve
serve(int(sys.argv[1]))"""

# Z3 takes and frees megabytes for each query. glibc would hand them back to the system every time.
_ALLOCATOR = {"MALLOC_TRIM_THRESHOLD_": str(2**27), "MALLOC_MMAP_THRESHOLD_": str(2**25)}

_POSIX = os.name == "posix"


class NoAnswerError(Exception):
    """The call ran out of time, or its process died."""


class _Process:
    def __init__(self) -> None:
        # Nothing is ever written to this pipe. The system closes our end when we die, however we die.
        theirs, self._lifeline = os.pipe()
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-c", _PROGRAM, str(theirs), *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=_ALLOCATOR | dict(os.environ),
                pass_fds=[theirs] if _POSIX else [],
                start_new_session=True,  # Ctrl-C is ours to handle.
            )
        finally:
            os.close(theirs)
        self._requests: SimpleQueue[bytes | None] = SimpleQueue()
        self._replies: SimpleQueue[tuple[Any, Exception | None] | None] = SimpleQueue()
        threading.Thread(target=self._relay, daemon=True).start()

    def _relay(self) -> None:
        """A pipe can block without limit, so only this thread touches them."""
        assert self._process.stdin and self._process.stdout
        try:
            with (
                suppress(OSError, EOFError, pickle.UnpicklingError),
                self._process.stdin as requests,
                self._process.stdout as replies,
            ):
                while request := self._requests.get():
                    requests.write(request)
                    requests.flush()
                    self._replies.put(pickle.load(replies))
        finally:
            self._replies.put(None)

    def call(self, request: bytes, patience: float) -> tuple[Any, Exception | None]:
        self._requests.put(request)
        with suppress(Empty):
            if reply := self._replies.get(timeout=min(patience, threading.TIMEOUT_MAX)):
                return reply
        raise NoAnswerError

    def alive(self) -> bool:
        return self._process.poll() is None

    def end(self) -> None:
        self._process.kill()
        self._process.wait()
        self._requests.put(None)
        os.close(self._lifeline)


_idle: list[_Process] = []
_serving = False


def isolated(function: Callable[..., T], *arguments: object, seconds: float, deadline: Deadline) -> T:
    """`function(*arguments)`, unless it takes over `seconds` of processor time, or passes the deadline.

    Processor time does not grow when the machine is busy, so only the deadline can make an outcome vary.
    """
    if _serving:
        return function(*arguments)
    if deadline.expired():
        raise NoAnswerError
    request = pickle.dumps((function, arguments, seconds + _GRACE))
    # Windows has no timer for processor time, so there the clock stands in, with time to start.
    patience = deadline.remaining() if _POSIX else min(deadline.remaining(), seconds + 2)
    process = _take()
    try:
        value, error = process.call(request, patience)
    except BaseException:
        process.end()
        raise
    _idle.append(process)
    if error:
        raise error
    return cast("T", value)


def _take() -> _Process:
    with suppress(IndexError):
        while not (process := _idle.pop()).alive():
            process.end()
        return process
    return _Process()


@atexit.register
def _end_idle() -> None:
    while _idle:
        _idle.pop().end()


def _disown() -> None:
    """After a fork they are still the parent's, and must die with it."""
    while _idle:
        os.close(_idle.pop()._lifeline)


if _POSIX:
    os.register_at_fork(after_in_child=_disown)


def serve(lifeline: int) -> None:
    """The other process. Signals end it, as a solver may hold the interpreter's lock for ever."""
    global _serving
    _serving = True
    sys.set_int_max_str_digits(0)
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What a solver prints must not mix with the replies.
    if _POSIX:
        _die_with_parent(lifeline)
    else:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
    while True:
        function, arguments, seconds = pickle.load(sys.stdin.buffer)
        if _POSIX:
            signal.setitimer(signal.ITIMER_PROF, seconds)
        try:
            reply = pickle.dumps((function(*arguments), None))
        except (MemoryError, RecursionError):
            reply = pickle.dumps((None, NoAnswerError()))
        except Exception as error:
            reply = pickle.dumps((None, error))
        if _POSIX:
            signal.setitimer(signal.ITIMER_PROF, 0)
        replies.write(reply)
        replies.flush()


def _die_with_parent(lifeline: int) -> None:
    """Linux sends SIGIO, which is fatal, when the pipe closes. Elsewhere the timer ends an orphan."""
    import fcntl
    import select

    for fatal in (signal.SIGIO, signal.SIGPROF):
        signal.signal(fatal, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_SETMASK, [])
    fcntl.fcntl(lifeline, fcntl.F_SETOWN, os.getpid())
    fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)
    closed = select.poll()
    closed.register(lifeline)
    if closed.poll(0):
        sys.exit()
