"""Real worker processes: budgets, directories, interruptions and a Dask cluster."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from proofs import ConjectureError, search
from wmms_ref import InputError, load

FROZEN = Path(__file__).parent / "format_1"

CONJECTURE = """
import os, pathlib, time

def holds(instance):
    # Says which process runs it, and waits for as long as the test wants.
    here = pathlib.Path(__file__).parent
    if (here / "slow").exists():
        (here / f"{os.getppid()}.busy").touch()
        time.sleep(0.002)
    return 1 + abs(sum(map(sum, instance.costs)) - 7777) % 1009
"""


@pytest.fixture
def conjecture(tmp_path):
    (tmp_path / "mine.py").write_text(CONJECTURE)
    return f"{tmp_path / 'mine.py'}:holds"


@contextmanager
def started(*arguments, **options):
    with subprocess.Popen([sys.executable, "-m", *map(str, arguments)], text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_for(condition):
    end = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.02)


def saved(directory):
    file = directory / "campaign.json"
    return json.loads(file.read_text()) if file.exists() else {"batches": 0}


def test_the_result_depends_on_the_seed_and_not_on_the_workers():
    def rare(instance):
        return sum(map(sum, instance.costs)) % 1000 != 617

    one, three = (search(rare, cases=3000, seed=0, workers=workers) for workers in (1, 3))
    assert one == three
    assert one.verdict == "refuted" and one.cases > 540  # The third batch has it, and so may later ones.
    assert search(rare, cases=3000, seed=5, workers=1).cases != one.cases


def test_an_error_carries_its_instance():
    with pytest.raises(ConjectureError, match="ZeroDivisionError") as raised:
        search(lambda instance: 1 // (instance.n - 2) ** 2, cases=200, workers=1)
    assert raised.value.instance.n == 2


def test_a_campaign_killed_midway_resumes_to_the_same_result(conjecture, tmp_path):
    out = tmp_path / "campaign"
    (tmp_path / "slow").touch()
    with started("wmms_cli", "search", conjecture, "--cases", 10**6, "--workers", 2, "--out", out):
        wait_for(lambda: saved(out)["batches"] >= 1)
    (tmp_path / "slow").unlink()
    budget = saved(out)["total"]["cases"] + 600
    assert search(conjecture, cases=budget, workers=1, out=out) == search(conjecture, cases=budget, workers=1)
    with pytest.raises(InputError, match="this campaign had seed 0, not 1"):
        search(conjecture, cases=budget, seed=1, out=out)
    (tmp_path / "mine.py").write_text(CONJECTURE.replace("7777", "7778"))
    with pytest.raises(InputError, match="ran other code"):
        search(conjecture, cases=budget, out=out)


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_reports_and_saves_what_was_done(conjecture, tmp_path):
    (tmp_path / "slow").touch()
    arguments = ["--seconds", 600, "--workers", 1, "--json", "--out", tmp_path / "out"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with started("wmms_cli", "search", conjecture, *arguments, start_new_session=True, **pipes) as process:
        wait_for(lambda: any(tmp_path.glob("*.busy")))
        os.killpg(process.pid, signal.SIGINT)
        out, err = process.communicate(timeout=120)
    result, kept = json.loads(out), saved(tmp_path / "out")
    assert (process.returncode, result["verdict"], result["interrupted"]) == (0, "tested", True)
    assert 0 < result["cases"] == sum(tally["cases"] for tally in [kept["total"], *kept["open"]])
    assert "Traceback" not in err


def test_a_format_1_campaign_gives_up_its_counterexample(tmp_path):
    """It was stopped after the find and before the shrinking. No time is left to find it again."""
    out = shutil.copytree(FROZEN, tmp_path / "out")
    result = search("theorem-3", threshold=1, engine="climb", seconds=0, out=out)
    assert (result.verdict, result.witness.n, result.shrunk) == ("refuted", 2, True)
    assert result.cases == sum(tally["cases"] for tally in [saved(FROZEN)["total"], *saved(FROZEN)["open"]])
    assert load(out / "witness.json") == result.witness


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2}, "upgrade wmms-ref"),
        ({"total": {}}, "the key 'cases' is missing"),
        ({"open": 3}, "not a campaign's file"),
    ],
)
def test_a_campaign_that_cannot_be_read_is_left_alone(tmp_path, change, message):
    (tmp_path / "campaign.json").write_text(text := json.dumps(saved(FROZEN) | change))
    with pytest.raises(InputError, match=message):
        search("theorem-3", threshold=1, engine="climb", out=tmp_path)
    assert (tmp_path / "campaign.json").read_text() == text


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def test_a_cluster_that_loses_a_worker_gives_the_same_result(conjecture, tmp_path, wmms):
    pytest.importorskip("distributed")
    address, quiet = f"tcp://127.0.0.1:{free_port()}", {"stderr": subprocess.DEVNULL, "cwd": tmp_path}
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    arguments = ["search", conjecture, "--cases", 1200, "--json"]
    (tmp_path / "slow").touch()
    with ExitStack() as stack:
        stack.enter_context(started("dask", "scheduler", *local, "--port", address.split(":")[-1], **quiet))
        worker = ["dask", "worker", address, *local, "--no-nanny", "--nthreads", 1, "--local-directory", "."]
        workers = [stack.enter_context(started(*worker, **quiet)) for _ in range(2)]
        client = stack.enter_context(
            started("wmms_cli", *arguments, "--scheduler", address, stdout=subprocess.PIPE)
        )
        wait_for(lambda: any(tmp_path.glob("*.busy")) or client.poll() is not None)
        busy = int(next(tmp_path.glob("*.busy")).stem)
        [victim] = [worker for worker in workers if worker.pid == busy]
        victim.kill()
        (tmp_path / "slow").unlink()
        out, _ = client.communicate(timeout=120)
    assert json.loads(out) == wmms(*arguments, "--workers", 1).json
    assert json.loads(out)["cases"] == 1200


def test_a_scheduler_that_does_not_answer(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("proofs.searching.campaigns.cluster.CONNECT_SECONDS", 0.2)
    with pytest.raises(InputError, match="no Dask scheduler answers"):
        search("theorem-3", scheduler=f"tcp://127.0.0.1:{free_port()}")
