"""Small networks for operating rules, and their exports run for days in stock EPANET."""

import numpy as np
from operation.tiny import stock

from pump_planner.api import Band, Limits, Meter, SearchOptions, Study, Tariff, find_rules
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.rules.setup import exported, problem_for_rules

# The pump lifts about 38 L/s, so it needs 6 hours a day for the 9 L/s that leave the tank.
# The tank holds 1,257 m3, and a day's demand is 778.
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
 h 38 30
[ENERGY]
 Global Efficiency 75
[TIMES]
 Duration 24:00
 Hydraulic Timestep 1:00
[OPTIONS]
 Units LPS
"""
BY_LEVEL = "[CONTROLS]\n LINK P OPEN IF NODE T BELOW 2.5\n LINK P CLOSED IF NODE T ABOVE 3.5\n"
NIGHT = Band("night", 0.1, ("22:00-06:00",))
TIME_OF_USE = (Meter("all", Tariff(bands=(NIGHT, Band("day", 0.3)))),)


def rules_for(text, evaluations=120, seed=0, workers=1, **study):
    search = SearchOptions(seed=seed, max_evaluations=evaluations, workers=workers)
    given = {"meters": TIME_OF_USE, "limits": Limits(max_starts=4, reserve_pct=10), **study}
    return find_rules(parse_inp(text), Study(search=search, **given))


def for_days(network, days=6):
    """Only the duration and the step of the exported file are changed."""
    more = f"[TIMES]\n Duration {24 * days}:00\n Hydraulic Timestep 0:10\n"
    return stock(format_inp(network).split("[END]")[0] + more)


def by_hand(text, rules, days=6, **study):
    return for_days(exported(problem_for_rules(parse_inp(text), Study(**study)), rules), days)


def switches(trace, link, on):
    """The rows at which a link begins to carry water, or stops."""
    flowing = trace.flow[link] > 1e-3
    return np.flatnonzero((flowing[1:] == on) & (flowing[:-1] != on)) + 1
