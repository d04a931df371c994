import pytest

from lean_bridge import project
from lean_bridge.mirroring import default_target
from tests.lean_bridge.lean_project import Project


@pytest.fixture(scope="session")
def exported(full_audit):
    return project(full_audit)


@pytest.fixture(scope="session")
def checked(exported):
    """The whole export, parsed and type-checked."""
    return Project(exported)


@pytest.fixture(scope="session")
def definitions():
    """The same for the default target, which needs no audit."""
    return Project(default_target())
