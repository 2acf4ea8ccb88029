"""Networks small enough to work out by hand, and stock EPANET to check them against."""

import functools
import itertools
import tempfile
import warnings
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from epanet import toolkit as en

from pump_planner.api import SearchOptions, Study, optimize
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp

PRICES = (1, 5, 2, 6, 3, 4)

# A pump of head 40 - 10 (Q / 20)^2 lifts about 20 L/s into a tank that 9 L/s leave. Each hour of
# pumping adds 0.23 m to the tank and each hour's demand takes 0.10 m, so 3 hours in 6 are needed.
LIFT = """
[JUNCTIONS]
 J 0 0
 D 10 9
[RESERVOIRS]
 R 0
[TANKS]
 T 28 2 0 4 20
[PIPES]
 main J T 100 300 130
 town T D 100 300 130
[PUMPS]
 P R J HEAD h
[CURVES]
 h 20 30
[PATTERNS]
 price 1 5 2 6 3 4
[ENERGY]
 Global Efficiency 75
 Global Price 1
 Global Pattern price
[TIMES]
 Duration 6:00
 Hydraulic Timestep 1:00
[OPTIONS]
 Units LPS
 Accuracy 0.00001
"""
TWO_PUMPS = LIFT + "[PUMPS]\n Q R J HEAD h\n"


def changed(text, *pairs):
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text


def best_plan(text, evaluations=500, search=None, **study):
    """`auto` on six hourly slots, unless the study says otherwise."""
    options = replace(search or SearchOptions(), max_evaluations=evaluations, workers=1)
    study = {"hours": 6, "slot_minutes": 60, "check_step_s": 0, "search": options, **study}
    return optimize(parse_inp(text), Study(**study))


def hourly(plan, name):
    """A decision's value in the middle of each hour."""
    timeline = plan.schedule.timelines[name]
    middles = range(1800, plan.study.horizon_s, 3600)
    return [[value for start, value in timeline if start <= t][-1] for t in middles]


@dataclass
class Trace:
    """Stock EPANET's results at each of its steps, by ID."""

    times: np.ndarray
    head: dict
    pressure: dict
    flow: dict
    velocity: dict
    kw: dict
    efficiency: dict

    @property
    def hours(self):
        return np.diff(self.times, append=self.times[-1]) / 3600

    def cost(self, prices=PRICES):
        return sum(self.kw.values()) * self.hours @ np.take(prices, self.times // 3600, mode="wrap")

    @property
    def kwh(self):
        return self.cost([1])

    def restores(self, tank="T"):
        return self.head[tank][-1] >= self.head[tank][0] - 2e-4


@functools.cache
def stock(text):
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        Path(folder, "in.inp").write_text(text, encoding="utf-8")
        project = en.createproject()
        en.open(project, str(Path(folder, "in.inp")), str(Path(folder, "in.rpt")), "")
        nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
        links = range(1, en.getcount(project, en.LINKCOUNT) + 1)
        columns = [
            (en.getnodevalue, {en.getnodeid(project, i): i for i in nodes}, code)
            for code in (en.HEAD, en.PRESSURE)
        ]
        pumps = [i for i in links if en.getlinktype(project, i) == en.PUMP]
        columns += [
            (en.getlinkvalue, {en.getlinkid(project, i): i for i in among}, code)
            for among, code in (
                (links, en.FLOW),
                (links, en.VELOCITY),
                (pumps, en.ENERGY),
                (pumps, en.PUMP_EFFIC),
            )
        ]
        times, tables = [], [{name: [] for name in ids} for _, ids, _ in columns]
        en.openH(project)
        en.initH(project, 0)
        while not times or en.nextH(project) > 0:
            times.append(en.runH(project))
            for table, (get, ids, code) in zip(tables, columns):
                for name, index in ids.items():
                    table[name].append(get(project, index, code))
        en.closeH(project)
        en.deleteproject(project)
    arrays = ({name: np.array(values) for name, values in table.items()} for table in tables)
    return Trace(np.array(times), *arrays)


def exported(plan):
    return stock(format_inp(plan.outcome.network))


def every_schedule(text, links=("P",), hours=6):
    """Each hourly on/off schedule, as states by link, with stock EPANET's run of it."""
    for bits in itertools.product((0, 1), repeat=len(links) * hours):
        states = {link: bits[k * hours : (k + 1) * hours] for k, link in enumerate(links)}
        controls = [
            f" LINK {link} {'OPEN' if on else 'CLOSED'} AT TIME {hour}"
            for link, own in states.items()
            for hour, on in enumerate(own)
        ]
        yield states, stock("\n".join([text, "[CONTROLS]", *controls, ""]))
