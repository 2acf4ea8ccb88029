import math

import numpy as np
import pytest
from analysis.lift_model import lift

from pump_planner.analysis.power_failure import supply_after_power_failure
from pump_planner.hydraulics.simulation import Simulation
from pump_planner.network.model import Demand, Junction, Pump


def day_of(network, engine, day=0):
    with Simulation(network, engine) as simulation:
        return list(simulation.run_days([1] * 24 * (day + 1), step_s=3600, max_steps_a_day=99))[day]


def by_hand(network, run, lowest_level=0.5, base_l_s=20):
    """The fewest hours in which the town draws the tank down to a level, and from when."""
    factors, area = network.patterns["day"].multipliers, math.pi * 9**2
    times_s = 3600 * np.arange(24 * 9)
    drawn = np.cumsum([0, *(3.6 * base_l_s * factors[hour % 24] for hour in range(24 * 9 - 1))])
    stored = area * (run.tank_level[:-1, 0] - lowest_level)
    starts_s = run.times_s[:-1]
    lasting_s = np.interp(np.interp(starts_s, times_s, drawn) + stored, drawn, times_s) - starts_s
    return lasting_s.min() / 3600, starts_s[lasting_s.argmin()]


@pytest.mark.parametrize("day", [0, 3])
def test_the_tank_lasts_as_by_hand(engine, day):
    network = lift()
    run = day_of(network, engine, day)
    failure, (hours, time_s) = (
        supply_after_power_failure(network, engine, run),
        by_hand(network, run),
    )
    assert (failure.tank, failure.time_s, failure.at_once) == ("T1", time_s, ())
    assert failure.hours == pytest.approx(hours, abs=0.01)
    assert f"{failure.clock}, supply lasts {hours:.1f} h" in failure.message


def test_a_zone_without_a_tank_is_told_apart(engine):
    network = lift()
    network.junctions["Hill"] = Junction("Hill", elevation=70, demands=[Demand(5)])
    network.pumps["B2"] = Pump("B2", "J2", "Hill", head_curve="C1")
    run = day_of(network, engine)
    failure = supply_after_power_failure(network, engine, run)
    assert (failure.tank, failure.at_once) == ("T1", ("Hill",))
    assert failure.hours == pytest.approx(by_hand(network, run)[0], abs=0.01)


def test_a_high_junction_loses_its_water_before_the_tank_is_empty(engine):
    network = lift()
    network.junctions["J2"].elevation = 51.5
    network.pipes["P2"].diameter = 1000  # so that no head is lost
    run = day_of(network, engine)
    failure = supply_after_power_failure(network, engine, run)
    assert (failure.tank, failure.junctions) == ("", ("J2",))
    assert 0 <= failure.hours - by_hand(network, run, lowest_level=1.5)[0] <= 0.25


def test_a_large_tank_gives_a_lower_bound(engine):
    network = lift()
    network.tanks["T1"].diameter = 100
    failure = supply_after_power_failure(network, engine, day_of(network, engine))
    assert failure.message == "If the power fails, supply lasts for more than 48 h."


@pytest.mark.parametrize(("level", "words"), [(0.5, "T1 is empty at 00:00"), (0.505, " min. Then")])
def test_a_tank_with_little_or_no_water_never_lasts_zero_hours(engine, level, words):
    network = lift()
    network.tanks["T1"].initial_level = level
    assert words in supply_after_power_failure(network, engine, day_of(network, engine)).message
