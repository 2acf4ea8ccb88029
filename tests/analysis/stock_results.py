"""Every result of an INP file from stock EPANET 2.3, solved as its own program does."""

import tempfile
import warnings
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from epanet import toolkit as en

from pump_planner.api import write_inp

_OF_NODES = {"head": en.HEAD, "pressure": en.PRESSURE, "demand": en.DEMAND}
_OF_LINKS = {"flow": en.FLOW, "velocity": en.VELOCITY, "headloss": en.HEADLOSS, "status": en.STATUS}


@contextmanager
def opened(network):
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        write_inp(network, Path(folder, "in.inp"))
        project = en.createproject()
        try:
            en.open(project, str(Path(folder, "in.inp")), str(Path(folder, "in.rpt")), "")
            yield project
        finally:
            en.deleteproject(project)


def stock_results(network, hours=24):
    """Arrays of steps x elements by quantity, and "times_s". All water begins with age 0."""
    with opened(network) as project:
        en.settimeparam(project, en.DURATION, hours * 3600)
        nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
        links = range(1, en.getcount(project, en.LINKCOUNT) + 1)
        rows = {name: [] for name in ("times_s", "age", *_OF_NODES, *_OF_LINKS)}
        en.openH(project)
        en.initH(project, en.SAVE)
        step_s = 1
        while step_s:
            rows["times_s"].append(en.runH(project))
            for name, code in _OF_NODES.items():
                rows[name].append([en.getnodevalue(project, i, code) for i in nodes])
            for name, code in _OF_LINKS.items():
                rows[name].append([en.getlinkvalue(project, i, code) for i in links])
            step_s = en.nextH(project)
        en.closeH(project)
        en.setqualtype(project, en.AGE, "", "", "")
        for i in nodes:
            en.setnodevalue(project, i, en.INITQUAL, 0)
        en.openQ(project)
        en.initQ(project, 0)
        step_s = 1
        while step_s:
            en.runQ(project)
            rows["age"].append([en.getnodevalue(project, i, en.QUALITY) for i in nodes])
            step_s = en.nextQ(project)
        en.closeQ(project)
    return {name: np.array(values) for name, values in rows.items()}
