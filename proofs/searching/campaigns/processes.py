"""Worker processes on this machine, each watched by a thread.

They are fresh interpreters, started without `multiprocessing`. So one that hangs can be killed alone, a
script needs no `__main__` guard, and a Dask worker, which is a daemon, may have them too.
"""

import os
import pickle
import subprocess
import sys
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from tempfile import mkstemp
from time import monotonic
from typing import Literal, Protocol

from proofs.searching.campaigns.jobs import Batch, Find, Job, Tally
from proofs.searching.campaigns.worker import SERIAL_BYTES
from proofs.searching.choosing.target import Examined
from wmms_ref import InputError, WmmsError

Reply = Tally | Examined | Find

POLL_SECONDS = 0.05
LOADING_SECONDS = 60

# Ctrl-C is the campaign's to handle.
_PROGRAM = """import signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)
sys.path[:] = sys.argv[2:]
from proofs.searching.campaigns.worker import serve
serve(sys.argv[1])"""


class Pool(Protocol):
    """Where batches are run."""

    def capacity(self) -> int: ...

    def submit(self, job: Job) -> Future[Reply]: ...

    def wind_down(self) -> None:
        """Ask the jobs under way to hand in what they have."""

    def close(self) -> None: ...


class _Worker:
    def __init__(self) -> None:
        handle, self._slate_path = mkstemp(prefix="wmms-")
        self._slate = os.fdopen(handle, "rb", buffering=0)
        self.process = subprocess.Popen(
            [sys.executable, "-c", _PROGRAM, self._slate_path, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        self._replies: SimpleQueue[Reply | WmmsError | None] = SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        assert self.process.stdout is not None
        try:
            with self.process.stdout as replies, suppress(EOFError, pickle.UnpicklingError):
                while True:
                    self._replies.put(pickle.load(replies))
        finally:
            self._replies.put(None)

    def _send(self, message: Job | None) -> None:
        assert self.process.stdin is not None
        with suppress(OSError):  # If it has died, `_listen` says so.
            self.process.stdin.write(pickle.dumps(message))
            self.process.stdin.flush()

    def do(self, job: Job, stop: threading.Event, case_seconds: float) -> Reply | WmmsError | None:
        """The reply, or None if the process died."""
        self._send(job)
        serial, since, told = 0, monotonic(), False
        while True:
            with suppress(Empty):
                return self._replies.get(timeout=POLL_SECONDS)
            if stop.is_set() and not told:
                self._send(None)
                told = True
            if (now := self._serial()) != serial or not serial:
                serial, since = now, monotonic()
            elif monotonic() - since > (limit := max(case_seconds, LOADING_SECONDS * (serial == 1))):
                self.process.kill()
                self.process.wait()
                if self._serial() == serial:
                    return self.blamed(job, "hung", f"gave no answer in {limit:g} s")

    def _serial(self) -> int:
        self._slate.seek(0)
        return int.from_bytes(self._slate.read(SERIAL_BYTES))

    def blamed(self, job: Job, kind: Literal["raised", "hung"], message: str) -> Reply | WmmsError:
        """What to report once the process is dead, by the call that was under way."""
        if not self._serial():
            return WmmsError(f"a worker process ended with status {self.process.wait()}")
        instance, cases, met = pickle.loads(self._slate.readall())
        if instance is None:
            return InputError(f"{job.question.target} cannot be loaded: it {message}")
        find = Find(kind, instance, message)
        return Tally(cases, met, find=find) if isinstance(job, Batch) else find

    def close(self) -> None:
        assert self.process.stdin is not None
        self.process.kill()
        self.process.wait()
        self._slate.close()
        with suppress(OSError):
            self.process.stdin.close()
        with suppress(OSError):
            Path(self._slate_path).unlink()


class Crew:
    """The worker processes of one campaign. They are started as they are needed."""

    def __init__(self, case_seconds: float) -> None:
        self.stop = threading.Event()
        self._case_seconds, self._lock, self._closed = case_seconds, threading.Lock(), False
        self._idle: list[_Worker] = []
        self._busy: set[_Worker] = set()

    def do(self, job: Job) -> Reply:
        """Any number of threads may call this at once."""
        # A process may have been killed from outside. A crash that is the job's own comes again.
        reply = self._attempt(job, last=False) or self._attempt(job, last=True)
        if reply is None or isinstance(reply, WmmsError):
            raise reply or WmmsError("the campaign is over")
        return reply

    def _attempt(self, job: Job, *, last: bool) -> Reply | WmmsError | None:
        with self._lock:
            if self._closed:
                return None
            self._busy.add(worker := self._idle.pop() if self._idle else _Worker())
        reply = worker.do(job, self.stop, self._case_seconds)
        if reply is None:
            worker.process.kill()
            status = worker.process.wait()
            reply = worker.blamed(job, "raised", f"ended its process with status {status}") if last else None
        with self._lock:
            self._busy.remove(worker)
            if self._closed or worker.process.poll() is not None:
                worker.close()
            else:
                self._idle.append(worker)
        return reply

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for worker in self._busy:
                worker.process.kill()
            while self._idle:
                self._idle.pop().close()


class LocalPool:
    def __init__(self, workers: int, case_seconds: float) -> None:
        self._workers, self._crew, self._threads = (
            workers,
            Crew(case_seconds),
            ThreadPoolExecutor(workers + 1),
        )

    def capacity(self) -> int:
        return self._workers

    def submit(self, job: Job) -> Future[Reply]:
        return self._threads.submit(self._crew.do, job)

    def wind_down(self) -> None:
        self._crew.stop.set()

    def resume(self) -> None:
        self._crew.stop.clear()

    def close(self) -> None:
        self._crew.close()
        self._threads.shutdown()
