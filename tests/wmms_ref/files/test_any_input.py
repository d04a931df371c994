"""Whatever a file holds, the result is an instance or our own error, in one printable line."""

import json

from hypothesis import example, given, settings
from hypothesis import strategies as st

from wmms_ref import InputError
from wmms_ref.files import instance_document, instance_from_document
from wmms_ref.files.formats import instance_from_bytes

SOUND = [
    b"agent,weight,x,y\nA,1,2.5,1/3\nB,2,0,sqrt(2)\n",
    b'Title\nagent;weight;x\n"A";40%;1.250,5\nB;60%;2,5\n',
    b'{"agents": ["A", "B"], "weights": [1, 2.5e1], "costs": [[1, "1/2"], [0, "1 + sqrt(3)"]]}',
    b'{"groups": [{"weight": 4, "copies": 2, "runs": [[4, 1], [1, 16]]}]}',
    b'{"item_types": [["t", 2]], "groups": [{"weight": 4, "copies": 2, "costs": [1]}]}',
]
KEYS = "format instance weights costs agents chores groups item_types weight copies runs".split()  # noqa: SIM905
values = st.recursive(
    st.sampled_from([None, True, -1, 0, 1, 2, 0.5, "", "A", "1/2", "5%", "%", "sqrt(2)", "sqrt(3)"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=3),
    max_leaves=6,
)


def check(data, suffix=""):
    try:
        instance = instance_from_bytes(data, [], suffix=suffix)
    except InputError as error:
        assert str(error).isprintable()
    else:
        assert instance_from_document(instance_document(instance)) == instance


@given(
    st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"PK\x03\x04", b'{"', b"agent,weight\n"]),
    st.binary(),
    st.sampled_from([".csv", ".json", ".xlsx"]),
)
def test_any_bytes(start, rest, suffix):
    check(start + rest, suffix)


@settings(max_examples=400)
@given(st.sampled_from(SOUND), st.integers(0, 90), st.integers(0, 5), st.binary(max_size=3))
def test_a_damaged_file(sound, start, length, patch):
    check(sound[:start] + patch + sound[start + length :])


@settings(max_examples=400)
@given(st.lists(st.sampled_from([*"0129.,/ -+eE%()'*²٣", "000", "sqrt(", "Jan"]), max_size=8).map("".join))
@example("-" + "9" * 3900 + "e1000")
def test_any_cell(cell):
    check(f"agent;weight;x\nA;1;{cell}".encode())


def containers(value):
    if isinstance(value, list | dict) and value:
        yield value
        for child in value.values() if isinstance(value, dict) else value:
            yield from containers(child)


@settings(max_examples=400)
@given(st.sampled_from(SOUND[2:]), values, st.data())
def test_any_value_in_any_place(sound, value, data):
    document = json.loads(sound)
    container = data.draw(st.sampled_from(list(containers(document))))
    keys = [*container, *KEYS[:2]] if isinstance(container, dict) else range(len(container))
    container[data.draw(st.sampled_from(keys))] = value
    check(json.dumps(document).encode())
