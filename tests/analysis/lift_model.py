"""A pump, a main, a tank and a town, and what stock EPANET makes of a network."""

import tempfile
import warnings
from pathlib import Path

from epanet import toolkit

from pump_planner.api import load_network, write_inp

CASES = Path(__file__).parents[1] / "data" / "cases"


def lift():
    """B1 lifts 45 L/s by 48 m from R1 through P1 to T1, which gives J2 a mean of 20 L/s."""
    network = load_network(CASES / "island.inp")
    del network.junctions["J8"], network.junctions["J9"], network.pipes["P9"]
    return network


def hours_empty(network, days=7):
    """Of each tank that is empty after the first two days, in stock EPANET."""
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        write_inp(network, Path(folder, "in.inp"))
        project = toolkit.createproject()
        try:
            toolkit.open(project, str(Path(folder, "in.inp")), str(Path(folder, "in.rpt")), "")
            return _hours_empty(project, network.tanks, days)
        finally:
            toolkit.deleteproject(project)


def _hours_empty(project, tanks, days):
    toolkit.settimeparam(project, toolkit.DURATION, days * 86400)
    toolkit.setoption(project, toolkit.UNBALANCED, 10)
    toolkit.openH(project)
    toolkit.initH(project, 0)
    hours, step_s = {}, 1
    while step_s:
        time_s = toolkit.runH(project)
        empty = [
            name
            for name, tank in tanks.items()
            if toolkit.getnodevalue(project, toolkit.getnodeindex(project, name), toolkit.HEAD)
            < tank.elevation + tank.min_level + 0.001
        ]
        step_s = toolkit.nextH(project)
        for name in empty if time_s >= 2 * 86400 else ():
            hours[name] = hours.get(name, 0) + step_s / 3600
    toolkit.closeH(project)
    assert time_s >= days * 86400
    return hours
