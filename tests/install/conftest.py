import pytest
from install.machines import WHEELS


@pytest.fixture(scope="session")
def wheels():
    assert any(WHEELS.glob("wntr-*.whl")), "run `make setup`, which downloads wheels.txt"
    return WHEELS
