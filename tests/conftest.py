import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(scope="session")
def reference():
    """The folder of public networks and independent checks, which is not part of the project."""
    folder = Path(os.environ.get("PUMP_PLANNER_REFERENCE", ROOT.parent / "shared"))
    if not (folder / "networks").is_dir():
        pytest.skip("the reference folder is absent; set PUMP_PLANNER_REFERENCE")
    return folder.resolve()
