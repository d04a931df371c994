import pytest

from proofs.coq.development import development


@pytest.fixture(scope="session")
def coq_run(tmp_path_factory):
    """What Coq prints for a file that imports from the development."""
    folder = tmp_path_factory.mktemp("theories")
    return lambda source: development().with_file("Trial.v", source).build("Trial.v", folder, workers=2)
