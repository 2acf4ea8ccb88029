"""Applies what a study changes in the network itself, for today's operation and the plan alike."""

from __future__ import annotations

import copy
from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

from ..common.clock import DAY_S, format_clock, parse_clock
from ..common.records import require
from ..errors import StudyError
from ..hydraulics import codes
from ..hydraulics.engine import Engine
from ..hydraulics.run import Readings, Run
from ..hydraulics.simulation import Simulation
from ..locale.translation import tr
from ..network.model import Curve, Network
from ..network.options import set_option
from ..network.times import format_duration
from ..study.equipment import ThreePointPump
from ..study.study import Study
from .controls.actions import Action
from .controls.timed_rules import links_of_timed_rules
from .controls.timers import with_timers_repeated
from .objectives import emitter_flow

_CURVE_POINTS = 41


def prepare_network(network: Network, study: Study, engine: Engine) -> Network:
    """A copy with the study's horizon, start, pump curves and leakage.

    Timed controls and rules repeat over the horizon, and keep their clock times.
    """
    network = copy.deepcopy(network)
    if study.start_clock is None:
        network = with_timers_repeated(network, study.horizon_s)
    else:
        start_clock_s = parse_clock(study.start_clock) % DAY_S
        network = _started_at(network, start_clock_s, study.horizon_s, engine)
    set_option(network, "TIMES", ("DURA",), f" Duration {format_duration(study.horizon_s)}")
    for pump, data in study.pumps.items():
        if data.three_points:
            _give_curves(network, pump, data.three_points)
    if study.leakage_pct:
        network = fit_leakage(network, study.leakage_pct, study.horizon_s, engine)
    return network


def fit_leakage(network: Network, share_pct: float, horizon_s: int, engine: Engine) -> Network:
    """A copy whose emitters, spread by pipe length, lose this share of supply as run today."""
    length = dict.fromkeys(network.junctions, 0.0)
    for pipe in network.pipes.values():
        for end in (pipe.start, pipe.end):
            if end in length:
                length[end] += pipe.length / 2
    total_length = sum(length.values())
    require(total_length > 0, tr("Leakage cannot be fitted to a network without pipes."))

    def leaking(coefficient: float) -> Network:
        junctions = {
            name: replace(junction, emitter=coefficient * length[name] / total_length)
            for name, junction in network.junctions.items()
        }
        return replace(network, junctions=junctions)

    def run_of(trial: Network) -> Run:
        with Simulation(trial, engine) as simulation:
            return simulation.run(horizon_s)

    def excess_pct(log_coefficient: float) -> float:
        trial = leaking(float(np.exp(log_coefficient)))
        run = run_of(trial)
        lost = run.hours @ emitter_flow(trial, run.layout)(run)
        used = run.hours @ run.layout.required_demand(run.times_s).clip(min=0).sum(axis=1)
        return float(100 * lost / max(lost + used, 1e-12) - share_pct)

    # Upwards from a trickle, since a large coefficient drains the tanks and the pressure with them.
    for low in np.arange(-20.0, 12.0, 1.0):
        if excess_pct(low + 1) >= 0 > excess_pct(low):
            fitted = leaking(float(np.exp(brentq(excess_pct, low, low + 1, xtol=1e-5))))
            run = run_of(fitted)
            pressure = run.pressure[:, : run.layout.junction_count][:, run.layout.has_demand]
            # A fit to a day that was mostly dry would say nothing about a day with water.
            if not run.fault and run.hours @ (pressure > 0).mean(axis=1) > 0.9 * horizon_s / 3600:
                return fitted
            break
    message = tr(
        "Leakage is fitted to today's operation, which cannot supply the network with {share:g} % "
        "lost. Give the model controls that keep it under pressure, or ask for less leakage."
    )
    raise StudyError(message.format(share=share_pct))


def _give_curves(network: Network, pump_id: str, pump: ThreePointPump) -> None:
    flows = np.linspace(0, max(2 * pump.best_flow, pump.other_flow), _CURVE_POINTS).tolist()
    heads = [pump.head(flow) for flow in flows]
    # EPANET wants a head that falls all the way, so a hump near shut-off is left out.
    falling: list[tuple[float, float]] = []
    for flow, head in list(zip(flows, heads))[int(np.argmax(heads[: _CURVE_POINTS // 2])) :]:
        if head > 0 and (not falling or head < falling[-1][1]):
            falling.append((flow, head))
    efficiencies = [(flow, max(pump.efficiency_pct(flow), 1.0)) for flow in flows]
    element = network.pumps[pump_id]
    element.power = None
    element.head_curve = add_curve(network, "head", falling, f"PUMP: {pump_id}")
    element.efficiency_curve = add_curve(network, "eff", efficiencies, f"EFFICIENCY: {pump_id}")


def add_curve(network: Network, stem: str, points: list[tuple[float, float]], about: str) -> str:
    names = (f"{stem}{number}" for number in range(1, len(network.curves) + 2))
    name = next(name for name in names if name not in network.curves)
    network.curves[name] = Curve(name, points, description=about)
    return name


def _started_at(network: Network, start_clock_s: int, horizon_s: int, engine: Engine) -> Network:
    """Start later in the day, with demands, prices and timed controls keeping their clock times."""
    with Simulation(network, engine) as simulation:
        layout = simulation.layout
    shift_s = (start_clock_s - layout.start_clock_s) % DAY_S
    if not shift_s:
        return with_timers_repeated(network, horizon_s)
    message = tr("start_clock must be a whole number of pattern steps ({step} min) after {clock}.")
    require(
        shift_s % layout.pattern_step_s == 0,
        message.format(step=layout.pattern_step_s // 60, clock=format_clock(layout.start_clock_s)),
    )
    states = _states_at(network, links_of_timed_rules(network), shift_s, engine)
    network = with_timers_repeated(network, horizon_s, shift_s, states)
    pattern_start = format_duration(layout.pattern_start_s + shift_s)
    set_option(network, "TIMES", ("PATT", "STAR"), f" Pattern Start {pattern_start}")
    set_option(network, "TIMES", ("STAR",), f" Start ClockTime {format_duration(start_clock_s)}")
    # With a pattern start, EPANET steps onto pattern changes only if it reports there.
    if layout.pattern_step_s % layout.report_step_s:
        step = format_duration(layout.pattern_step_s)
        set_option(network, "TIMES", ("REPO", "TIME"), f" Report Timestep {step}")
    return network


def _states_at(
    network: Network, links: list[str], time_s: int, engine: Engine
) -> dict[str, Action]:
    """How the file's own operation has left these links."""
    if not links:
        return {}
    others = tuple(link for link in links if link not in network.pumps)
    with Simulation(network, engine, Readings(decided_links=others)) as simulation:
        run = simulation.run(time_s)
    speeds = zip(network.pumps, run.pump_speed[-1].tolist())
    states: dict[str, Action] = {pump: speed or "CLOSED" for pump, speed in speeds if pump in links}
    for link, state, setting in zip(others, run.link_state[-1], run.link_setting[-1].tolist()):
        if link in network.valves and network.valves[link].kind != "GPV" and setting:
            states[link] = setting
        else:
            states[link] = "CLOSED" if state == codes.SWITCHED_OFF else "OPEN"
    return states
