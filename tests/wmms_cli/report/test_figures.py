from fractions import Fraction
from xml.etree import ElementTree

import pytest
from matplotlib.figure import Figure

from wmms_cli.report import drawings
from wmms_cli.report.figures import save_windows
from wmms_ref import Instance, load
from wmms_ref.grouped import Group, GroupedInstance
from wmms_ref.hard import LowerBound
from wmms_ref.trace import trace
from wmms_ref.two_agents import curve


def drawn(draw, *arguments):
    figure = Figure()
    draw(figure, *arguments)
    return figure.axes[0]


@pytest.mark.parametrize(("name", "start"), [("a.svg", b"<?xml"), ("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF")])
def test_each_format_is_written_alike_every_time(wmms, examples, tmp_path, name, start):
    written = []
    for _ in range(2):
        assert wmms("trace", examples / "three-delegates.json", "--plot", tmp_path / name).status == 0
        written.append((tmp_path / name).read_bytes())
    assert written[0].startswith(start) and written[0] == written[1]
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize(
    ("name", "cause"),
    [("a.jpg", "must end in .svg, .png or .pdf"), ("a", "must end in"), ("no/a.svg", "cannot be written")],
)
def test_a_bad_file_name_is_refused(wmms, examples, tmp_path, name, cause):
    outcome = wmms("trace", examples / "three-delegates.json", "--plot", tmp_path / name)
    assert (outcome.status, outcome.out) == (2, "") and cause in outcome.err
    assert not list(tmp_path.iterdir())


EXTREMES = {
    "2·10^18 items": lambda examples: trace(load(examples / "final-inequality-fails.json")),
    "2^272 agents": lambda _: trace(LowerBound(17).instance()),
    "past any float": lambda _: trace(GroupedInstance([Group(1, 10**400, [(1, 10**400)])])),
    "no chores": lambda _: trace(Instance([1, 2], [[], []])),
    "no costs": lambda _: trace(Instance([1], [[0, 0]])),
    "stuck": lambda examples: trace(load(examples / "stuck-at-3-2.json"), threshold="3/2"),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", EXTREMES)
def test_any_trace_is_drawn(examples, tmp_path, name):
    save_windows(EXTREMES[name](examples), tmp_path / "plot.svg")
    assert ElementTree.parse(tmp_path / "plot.svg").getroot().tag.endswith("svg")
    assert ("stuck at item" in (tmp_path / "plot.svg").read_text("utf-8")) == (name == "stuck")


def test_the_bars_are_the_windows(examples):
    bars = drawn(drawings.draw_windows, trace(load(examples / "three-delegates.json"))).patches
    ends = [(round(45 * bar.get_x()), round(45 * (bar.get_x() + bar.get_width()))) for bar in bars]
    assert ends == [(0, 19), (1, 25), (3, 45)]


def test_an_axis_that_is_not_to_scale_keeps_neighbours_apart():
    at = drawings.ItemAxis.through([10**18, 10**18 + 1, 2 * 10**18])
    assert [at(mark) for mark in at.marks] == pytest.approx([0, 1 / 3, 2 / 3, 1])


def test_the_costs_are_those_of_section_5():
    labels = [label.get_text().strip("$") for label in drawn(drawings.draw_costs, LowerBound(4), 3).texts]
    assert labels == ["2w_3"] * 5 + ["0", "w_3", "w_4", "w_4", "w_4/2"]


def test_the_searched_ratios_lie_on_the_curve():
    _, dots = drawn(drawings.draw_curve).lines
    assert list(dots.get_ydata()) == [float(curve(Fraction(alpha))) for alpha in dots.get_xdata()]
