"""What programs were written against. Names may be added to the sample, but never taken out."""

import inspect
import json
import re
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


@pytest.mark.parametrize("command", RELEASED["commands"])
def test_a_command_keeps_its_flags(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    assert set(RELEASED["commands"][command]) <= set(
        re.findall(r"--[\w-]+", capsys.readouterr().out)
    )
