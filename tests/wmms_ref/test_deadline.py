import signal
from concurrent.futures import ThreadPoolExecutor
from math import inf, nan

import pytest

from wmms_ref import InputError, deadline
from wmms_ref.deadline import Deadline, ctrl_c_ends_search


def test_a_deadline_and_its_parts_follow_the_clock(monkeypatch):
    monkeypatch.setattr(deadline, "monotonic", lambda: 100)
    whole = Deadline(8)
    quarter = whole.part(0.25)
    monkeypatch.setattr(deadline, "monotonic", lambda: 103)
    assert (whole.remaining(), whole.expired()) == (5, False)
    assert (quarter.remaining(), quarter.expired()) == (0, True)
    assert Deadline().part(0.5).remaining() == inf


@pytest.mark.parametrize("seconds", [-1, nan, "3"])
def test_a_bad_time_limit_is_refused(seconds):
    with pytest.raises(InputError, match="time limit"):
        Deadline(seconds)


def test_ctrl_c_is_time_up_once_and_only_inside_the_block():
    before, endless = signal.getsignal(signal.SIGINT), Deadline()
    with ctrl_c_ends_search() as interrupted:
        assert not endless.expired()
        signal.raise_signal(signal.SIGINT)
        assert interrupted.is_set()
        assert endless.expired()
        assert endless.remaining() == 0
        with pytest.raises(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)
    assert not endless.expired()
    assert signal.getsignal(signal.SIGINT) is before


def test_the_block_can_be_entered_off_the_main_thread():
    def enter():
        with ctrl_c_ends_search() as interrupted:
            return interrupted.is_set()

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(enter).result() is False
