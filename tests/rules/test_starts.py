"""The rules that a search starts from, and the station that it blames for a breach."""

import threading

from operation.tiny import changed
from rules.lifts import BY_LEVEL, LIFT, rules_for

from pump_planner.api import Limits, Study
from pump_planner.network.reader import parse_inp
from pump_planner.operation.rules.setup import problem_for_rules
from pump_planner.solvers.rules.prices import PriceBand
from pump_planner.solvers.rules.quick_model import sample_days
from pump_planner.solvers.rules.styles import OFF_AT_PEAK, Role, levels_in_style
from pump_planner.solvers.rules.units import Units

HOUR = 3600
# Q lifts from T to U, and E lies just below U, so that only U's level sets its pressure.
BOOSTED = f"""{LIFT}{BY_LEVEL}
[JUNCTIONS]
 K 20 0
 E 55 4
[TANKS]
 U 56 3 0 4 14
[PIPES]
 up K U 100 300 130
 down U E 100 300 130
[PUMPS]
 Q D K HEAD h
[CONTROLS]
 LINK Q OPEN IF NODE U BELOW 2.8
 LINK Q CLOSED IF NODE U ABOVE 3.6
"""


def test_a_junction_below_a_tank_belongs_to_the_station_that_fills_it():
    problem = problem_for_rules(parse_inp(BOOSTED), Study())
    units = Units(problem, sample_days(problem, problem.network, 1, threading.Event()))
    assert units.owners[False, "E"] == units.owners[True, "Q"] != units.owners[True, "P"]
    assert units.neighbours() == [{1}, {0}]


def test_of_three_busy_pumps_the_last_is_the_first_to_sit_out_the_peak():
    bands = [PriceBand(18 * HOUR, 3 * HOUR, 1), PriceBand(21 * HOUR, 21 * HOUR, 0)]
    by_rank = [list(levels_in_style(OFF_AT_PEAK, Role(k, 2.95, 0.1), bands)) for k in range(3)]
    at_peak, otherwise = ([levels[place][1] for levels in by_rank] for place in (0, 1))
    assert at_peak == sorted(at_peak, reverse=True) and at_peak[2] < 0.2 < 0.7 < min(otherwise)


def test_a_station_that_needs_more_energy_for_the_same_tank_is_left_off():
    wasteful = changed(LIFT, (" R 0", " R 0\n Deep -20"), (" h 38 30", " h 38 30\n high 38 50"))
    wasteful += """[TANKS]\n U 28 2 0 4 20\n[JUNCTIONS]\n K 0 0\n[PUMPS]\n Q Deep K HEAD high
[PIPES]\n up K U 100 300 130\n across K J 10 400 130
[CONTROLS]\n LINK Q OPEN IF NODE U BELOW 3\n LINK Q CLOSED IF NODE U ABOVE 3.5\n"""
    plan = rules_for(wasteful + BY_LEVEL, 40, limits=Limits(max_starts=4, reserve_pct=10))
    assert plan.long_run.today.pumps["Q"].hours > 3
    assert plan.feasible and plan.long_run.plan.pumps["Q"].hours < 0.2
