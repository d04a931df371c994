import json
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wmms_ref import Instance, load
from wmms_ref.files import json_text, read_json

TYPES = '"item_types": [["big", 2]]'


def test_decimals_are_exact(tmp_path):
    path = tmp_path / "numbers.json"
    path.write_text("[0.1, 1e30, 2.0, 0.10000000000000000001]")
    assert read_json(path) == [Fraction(1, 10), 10**30, 2, Fraction(10**19 + 1, 10**20)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encodings_percentages_and_notes(read, encoding):
    text = '{"about":1,"witness":{},\r"agents": ["Zoë", "B"], "weights": ["75%", "25%"], "costs": [[], []]}'
    assert read(text.encode(encoding), "no-suffix") == Instance(["3/4", "1/4"], [[], []], agents=["Zoë", "B"])


def test_every_example_loads(examples):
    sizes = {path.name: load(path).n for path in examples.glob("*.json")}
    assert sizes["two-delegates.json"] == 9


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ('{"weights": [1],\n "costs": [[1]]', "line 2, column 16: not valid JSON"),
        ('{"about": "NaN", "weights":\n [NaN]}', "line 2, column 3: 'NaN' is not a number"),
        ('{"weights": [1], "weights": [2]}', "the key 'weights' is given more than once"),
        ("[1, 2]", "expected {"),
        ('{"format": 2, "new": 1}', "this is format 2, and this release reads up to format 1; upgrade"),
        ('{"format": 2, "instance": {}}', "this is format 2"),
        ('{"format": true}', "format: True is not a number"),
        ('{"instance": {"weights": [1]}}', "instance: the key 'costs' is missing"),
        ('{"Weights": [1], "costs": [[1]]}', "unknown key 'Weights'; did you mean 'weights'?"),
        ('{"group": []}', "unknown key 'group'; did you mean 'groups'?"),
        ('{"weights": [1], "costs": [[1]], "groups": []}', "unknown key 'groups'"),
        ('{"weights": [1], "costs": [[-1, 1]]}', "cost of chore 'e1' to agent 'a1': -1 is negative"),
        ('{"weights": [1, 1], "costs": [[1], []]}', "costs of agent 'a2': expected 1"),
        ('{"weights": ["50%", 50], "costs": [[], []]}', "weight 2: 50 stands among percentages"),
        ('{"weights": [1], "costs": [[]], "agents": ["\\ud800"]}', "the name '\\ud800' holds the control"),
        ('{"groups": [{"weight": 1, "copy": 2, "runs": []}]}', "group 1: unknown key 'copy'; did you mean"),
        ('{"groups": [{"weight": 1, "runs": [[1, 0.5]]}]}', "group 1: run 1, count: must be a whole number"),
        ('{"groups": [{"weight": 1, "costs": [1]}]}', 'group 1: a group gives "costs" if'),
        ("{" + TYPES + ', "groups": [{"weight": 1, "runs": []}]}', 'group 1: a group gives "costs" if'),
        ("{" + TYPES + ', "groups": [{"weight": 1, "costs": [1, 2]}]}', "group 1: costs: expected 1"),
        ("{" + TYPES + ', "groups": [{"weight": 1, "costs": [-1]}]}', "group 1: cost of item type 'big'"),
        ('{"item_types": [[2, "big"]], "groups": []}', "item type 1: a name must be text"),
    ],
)
def test_a_bad_document_is_refused_with_its_place(refusal, text, start):
    assert refusal(text, "in.json").startswith(start)


@given(
    st.recursive(
        st.none() | st.booleans() | st.integers() | st.text(max_size=3),
        lambda values: st.lists(values) | st.dictionaries(st.text(max_size=3), values),
        max_leaves=10,
    )
)
def test_the_layout_changes_no_value(value):
    assert json.loads(json_text(value)) == value
