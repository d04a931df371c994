import pytest

from lean_bridge import project
from lean_bridge.templates import templates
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
    """The same for the files that need no audit."""
    return Project(templates())
