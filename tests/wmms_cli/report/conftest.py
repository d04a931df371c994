import pytest

from wmms_cli.report.page import page


@pytest.fixture(scope="session")
def full_page(full_audit):
    return page(full_audit)
