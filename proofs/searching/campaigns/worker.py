"""A worker process. It reads jobs from its standard input, and ends when that is closed."""

import os
import pickle
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from queue import SimpleQueue
from typing import IO

from proofs.searching.campaigns.jobs import Desk, Job
from wmms_ref import WmmsError
from wmms_ref.grouped import AnyInstance

SERIAL_BYTES = 8


class Slate:
    """A file that says which call of a conjecture is under way: its serial number, or 0, and its instance.

    It can be read when the process hangs or has crashed, even inside C code.
    """

    def __init__(self, path: Path) -> None:
        self._file, self._serials = path.open("r+b", buffering=0), count(1)
        with suppress(OSError):  # Where an open file can lose its name, not even kill -9 leaves it behind.
            path.unlink()

    @contextmanager
    def watch(self, instance: AnyInstance | None, cases: int, met: int) -> Iterator[None]:
        self._write(next(self._serials), pickle.dumps((instance, cases, met)))
        try:
            yield
        finally:
            self._write(0, b"")

    def _write(self, serial: int, content: bytes) -> None:
        self._file.seek(0)
        self._file.write(serial.to_bytes(SERIAL_BYTES) + content)


def serve(slate_path: str) -> None:
    sys.set_int_max_str_digits(0)
    # A conjecture may print, or ask for input. Neither must touch the two pipes.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr

    slate, stop = Slate(Path(slate_path)), threading.Event()
    jobs: SimpleQueue[Job] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests, jobs, stop), daemon=True).start()
    desk = None
    while True:
        job = jobs.get()
        try:
            desk = desk or Desk(job.question, stop.is_set, slate.watch)
            reply: object = desk.do(job)
        except WmmsError as error:
            reply = error
        pickle.dump(reply, replies)
        replies.flush()


def _listen(requests: IO[bytes], jobs: SimpleQueue[Job], stop: threading.Event) -> None:
    """A message is a job, or None to cut the present one short."""
    try:
        while True:
            if (job := pickle.load(requests)) is None:
                stop.set()
            else:
                stop.clear()
                jobs.put(job)
    finally:
        os._exit(0)  # The campaign is gone, however it ended.
