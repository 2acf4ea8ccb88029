"""Timed controls and rules over other horizons and starts, against stock EPANET's first period."""

from pathlib import Path

import numpy as np
import pytest
from operation.tiny import LIFT, changed, stock

from pump_planner.api import Study, simulate
from pump_planner.hydraulics.engine import load_engine
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.controls.timers import with_clock_times
from pump_planner.operation.preparation import prepare_network

# The tank is so wide that the pump's flow shows its speed alone.
WIDE = changed(LIFT, ("0 4 20", "0 4 2000"), ("Duration 6:00", "Duration 24:00"))
RULE = "[RULES]\nRULE r\nIF SYSTEM TIME {}\nTHEN PUMP P STATUS IS CLOSED\n"
ELSE = "ELSE PUMP P STATUS IS OPEN\n"
OPERATIONS = [
    "[CONTROLS]\nLINK P CLOSED AT TIME 0\nLINK P OPEN AT TIME 5\nLINK P CLOSED AT TIME 14:00\n",
    "[STATUS]\nP 0.95\n[CONTROLS]\nLINK P CLOSED AT TIME 180 MIN\nLINK P 1.1 AT TIME 20\n",
    "[CONTROLS]\nLINK P CLOSED AT TIME 3\nLINK P CLOSED AT TIME 24\n",
    RULE.format(">= 5\nAND SYSTEM TIME < 21") + ELSE,
    RULE.format("BELOW 2\nOR TANK T LEVEL ABOVE 3\nOR SYSTEM TIME > 19") + ELSE,
    RULE.format(">= 4"),
    RULE.format("= 4") + "RULE s\nIF SYSTEM TIME = 15\nTHEN PUMP P SETTING IS 0.95\n",
]


def hourly_flows(text):
    trace = stock(text)
    middles = np.arange(1800, trace.times[-1], 3600)
    return trace.flow["P"][trace.times.searchsorted(middles) - 1]


def model(operation, hours=24):
    return changed(WIDE, ("Duration 24:00", f"Duration {hours}\n Start ClockTime 7 AM")) + operation


@pytest.mark.parametrize("operation", OPERATIONS)
@pytest.mark.parametrize("own_hours", [24, 48])
@pytest.mark.parametrize(("start", "shift"), [(None, 0), ("17:00", 10)])
def test_the_files_period_repeats_from_any_start(operation, own_hours, start, shift):
    text = model(operation, own_hours)
    network = prepare_network(parse_inp(text), Study(hours=100, start_clock=start), load_engine())
    expected = np.tile(hourly_flows(text), 5)[shift : shift + 100]
    assert np.ptp(expected) > 10
    assert hourly_flows(format_inp(network)) == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize("operation", OPERATIONS)
@pytest.mark.parametrize("hours", [24, 48])
def test_clock_times_work_for_any_duration(operation, hours):
    text = model(operation)
    network = prepare_network(parse_inp(text), Study(hours=hours), load_engine())
    written = format_inp(with_clock_times(network))
    assert "AT TIME" not in written
    longer = changed(written, (f"Duration {hours}:00:00", "Duration 96"))
    assert hourly_flows(longer) == pytest.approx(np.tile(hourly_flows(text), 4), abs=0.02)


def test_controls_that_differ_from_day_to_day_keep_their_elapsed_times():
    network = parse_inp(model("[CONTROLS]\nLINK P CLOSED AT TIME 30\n", 48))
    assert with_clock_times(network) == network


def test_two_days_of_a_days_timers_are_billed_as_two_such_days():
    text = (Path(__file__).parents[1] / "data/cases/timed-controls-two-days.inp").read_text()
    assert simulate(parse_inp(text), Study(hours=48)).cost == pytest.approx(277.30, abs=0.01)
