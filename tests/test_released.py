"""What programs were written against. Names may be added to the sample, but never taken out."""

import inspect
import json
import re
import threading
from pathlib import Path

import pytest

from pump_planner import api
from pump_planner.cli.main import main

RELEASED = json.loads((Path(__file__).parent / "data" / "released-interface.json").read_text())


@pytest.mark.parametrize("name", RELEASED["api"])
def test_a_public_name_keeps_its_parameters_and_needs_no_new_one(name):
    released, parameters = RELEASED["api"][name], inspect.signature(getattr(api, name)).parameters
    assert list(parameters)[: len(released)] == released
    added = list(parameters.values())[len(released) :]
    assert all(parameter.default is not parameter.empty for parameter in added)


def test_a_cancelled_sizing_raises_the_public_exception():
    cancelled = threading.Event()
    cancelled.set()
    with pytest.raises(api.Cancelled):
        api.size_lift(api.Lift(10, 100, 755), cancelled=cancelled)


def test_the_other_cancelled_calls_return_what_they_have(tmp_path):
    cancelled = threading.Event()
    cancelled.set()
    town = api.load_network(api.example_network_path())
    plan = api.optimize(town, cancelled=cancelled)
    assert plan.search.cancelled
    assert api.stress_test(plan, cancelled=cancelled).trials == 1
    assert api.size_network(town, pipes=["RisingMain"], cancelled=cancelled).designs_tried == 1
    batch = api.Batch(scenarios=(api.Scenario("As it is"),))
    comparison = api.run_batch(batch, tmp_path, network=town, workers=1, cancelled=cancelled)
    assert [case.state for case in comparison.cases] == ["waiting"]


@pytest.mark.parametrize("command", RELEASED["commands"])
def test_a_command_keeps_its_flags(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    assert set(RELEASED["commands"][command]) <= set(
        re.findall(r"--[\w-]+", capsys.readouterr().out)
    )


@pytest.mark.parametrize("name", api.__all__)
def test_a_public_name_is_pinned_and_has_a_docstring(name):
    public = getattr(api, name)
    assert name in RELEASED["api"] or public is api.PumpPlannerError
    # A dataclass without a docstring gets its signature as one.
    assert public.__doc__ and not public.__doc__.startswith(f"{name}(")
