import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import pytest

from proofs import Verdict, prove
from proofs.core.isolation import NoAnswerError, isolated
from wmms_ref.deadline import Deadline

FERMAT = ["a^3 + b^3 != c^3 or a*b*c == 0", "--int", "a,b,c"]
on_linux = pytest.mark.skipif(sys.platform != "linux" or os.cpu_count() < 2, reason="needs /proc and workers")


def test_a_time_limit_ends_a_hopeless_formula():
    finding = prove(FERMAT[0], integers="a b c", time_limit=1)
    assert finding.verdict is Verdict.UNDECIDED
    assert finding.reason.endswith("in time")


def test_a_call_that_never_returns_is_killed_and_the_next_one_works():
    with pytest.raises(NoAnswerError):
        isolated(sum, range(10**15), seconds=0.1, deadline=Deadline())
    with pytest.raises(NoAnswerError):
        isolated(time.sleep, 1000, seconds=1000, deadline=Deadline(0.2))
    assert isolated(sum, range(4), seconds=10, deadline=Deadline()) == 6


def test_threads_can_prove_side_by_side():
    formulas = [f"x*x + {shift} > 0" for shift in range(-8, 8)] + ["x**3 != 2"] * 4
    with ThreadPoolExecutor(4) as pool:
        verdicts = [finding.verdict for finding in pool.map(lambda f: prove(f, time_limit=60), formulas)]
    assert verdicts == [Verdict.REFUTED] * 9 + [Verdict.PROVED] * 7 + [Verdict.REFUTED] * 4


def state_and_parent(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].split()[:2]
    except OSError:
        return "Z", None


def children(pid):
    every = (int(path.name) for path in Path("/proc").glob("[0-9]*"))
    return [other for other in every if state_and_parent(other)[1] == str(pid)]


def is_alive(pid):
    return state_and_parent(pid)[0] != "Z"


def eventually(condition):
    deadline = Deadline(60)
    while not (result := condition()):
        assert not deadline.expired()
        time.sleep(0.05)
    return result


@contextmanager
def running(*arguments):
    command = [sys.executable, "-m", "wmms_cli", *arguments]
    # A shell starts a background job with Ctrl-C ignored, and the command would inherit that.
    heeding = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    options = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, "preexec_fn": heeding}
    with subprocess.Popen(command, text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def workers(pid):
    """The audit's workers that have a solver."""
    return [worker for worker in children(pid) if children(worker)]


@on_linux
@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM], ids=["Ctrl-C", "SIGTERM"])
@pytest.mark.parametrize("arguments", [["prove", *FERMAT, "--time-limit", "900"], ["audit", "theorem-6"]])
def test_a_signal_leaves_no_process_behind(arguments, sent):
    with running(*arguments) as process:
        started = eventually(lambda: (workers if arguments[0] == "audit" else children)(process.pid))
        started += [solver for worker in started for solver in children(worker)]
        process.send_signal(sent)
        assert "Traceback" not in process.communicate(timeout=60)[1]
        assert process.returncode not in (0, 1)
        eventually(lambda: not any(map(is_alive, started)))


@on_linux
def test_the_audit_outlives_a_killed_worker():
    with running("audit", "theorem-6") as process:
        os.kill(eventually(lambda: workers(process.pid))[0], signal.SIGKILL)
        assert "Traceback" not in process.communicate(timeout=200)[1]
    assert process.returncode == 0
