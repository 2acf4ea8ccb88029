import importlib.util
import os
import sys
from collections import Counter
from pathlib import Path

import pytest

from pump_planner.hydraulics.engine import load_engine
from pump_planner.locale.languages import use_language
from pump_planner.locale.numerals import Marks, use_marks

ROOT = Path(__file__).resolve().parent.parent

# The tests, and the programs that they start, speak English whatever the developer does.
os.environ.update(LANGUAGE="en", LC_ALL="C.UTF-8", PUMP_PLANNER_LANGUAGE="en")

HAS_OWA_EPANET = bool(importlib.util.find_spec("epanet"))
if not HAS_OWA_EPANET:
    sys.path.append(str(ROOT / "tests" / "stand_in"))


def pytest_terminal_summary(terminalreporter):
    """Says what was not tested, so that a green run is not taken for a full one."""
    skipped = Counter(
        (report.longrepr[2].removeprefix("Skipped: "), report.nodeid.split("::")[0])
        for report in terminalreporter.stats.get("skipped", [])
    )
    if skipped:
        terminalreporter.section("skipped")
    for (reason, file), count in sorted(skipped.items()):
        terminalreporter.line(f"{count} in {file}: {reason}")


@pytest.fixture(autouse=True)
def _english_again():
    yield
    use_language("en")
    use_marks(Marks())


@pytest.fixture(scope="session")
def reference():
    """The folder of public networks and independent checks, which is not part of the project."""
    folder = Path(os.environ.get("PUMP_PLANNER_REFERENCE", ROOT.parent / "shared"))
    if not (folder / "networks").is_dir():
        pytest.skip("the reference folder is absent; set PUMP_PLANNER_REFERENCE (docs/testing.md)")
    return folder.resolve()


@pytest.fixture(scope="session")
def referees(reference):
    """The folder of the independent checks, which run as programs of their own."""
    if sys.platform != "linux" or not HAS_OWA_EPANET:
        pytest.skip("the referees need Linux and owa-epanet")
    return reference / "tools"


@pytest.fixture(params=["2.3", "2.2"])
def engine(request, monkeypatch):
    """Runs a test on each EPANET that users have, as the default and as a value."""
    monkeypatch.setenv("PUMP_PLANNER_ENGINE", request.param)
    return load_engine()
