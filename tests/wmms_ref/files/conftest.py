import pytest

from wmms_ref import InputError, load


@pytest.fixture
def read(tmp_path):
    """Load text or bytes from a file with the given name."""

    def run(content, name="in.csv"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return load(path)

    return run


@pytest.fixture
def refusal(read, tmp_path):
    """The message with which a file is refused, after the file's name that must start it."""

    def run(content, name="in.csv", *, error=InputError):
        with pytest.raises(error) as caught:
            read(content, name)
        path, _, message = str(caught.value).partition(": ")
        assert path == str(tmp_path / name)
        return message

    return run
