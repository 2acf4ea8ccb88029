"""What was mended in a model, where EPANET's versions part, and what went on in a run."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..common.clock import DAY_S, format_length, format_moment
from ..common.wording import listed
from ..hydraulics import codes
from ..hydraulics.corrections import bottomless_tanks, overpowered_pumps
from ..hydraulics.mending import disabled_controls
from ..locale.translation import tr
from ..network.options import get_time_s
from ..network.units import units_of
from ..study.limits.tanks import full_levels
from .cross_check import epanet_22
from .objectives import emitter_intake_m3
from .outcome import Outcome
from .problem import Problem

_LEAST_INTAKE_M3 = 0.05


def engine_notices(problem: Problem, outcome: Outcome, is_rules: bool = False) -> Iterator[str]:
    if outcome.cross_check.warning:
        yield outcome.cross_check.warning
    elif outcome.cross_check.status == "refused":
        yield tr("EPANET 2.2 cannot open this model, so the results were not checked in it.")
    elif epanet_22() is None:
        yield tr(
            "The results were not checked in EPANET 2.2. It comes with the Python package wntr, "
            "which is not installed."
        )
    yield from _corrections(problem, outcome)
    yield from _mendings(problem)
    yield from _pressure_units(problem)
    if not is_rules:
        yield from _longer_model(problem)
    yield from _warnings(problem, outcome)
    yield from _stray_water(outcome)


def _corrections(problem: Problem, outcome: Outcome) -> Iterator[str]:
    network, engine = problem.network, problem.engine
    if pumps := overpowered_pumps(network, engine):
        yield tr(
            "{engine} makes these constant-power pumps 34 % too strong: {ids}. The results here "
            "are corrected. The exported file has your own values, so run it in EPANET 2.2."
        ).format(engine=engine.name, ids=listed(pumps))
    full = full_levels(problem.checker.scope)
    highest = np.maximum(*(o.run.tank_level.max(axis=0) for o in (outcome, problem.baseline)))
    filled = {name for name, level in zip(full, highest) if level >= full[name]}
    if tanks := [name for name in bottomless_tanks(network, engine) if name in filled]:
        yield tr(
            "{engine} lets water vanish into these tanks when they are full: {ids}. The results "
            "here are corrected. The exported file has your own values, so run it in EPANET 2.2."
        ).format(engine=engine.name, ids=listed(tanks))


def _mendings(problem: Problem) -> Iterator[str]:
    if tanks := [name for name, tank in problem.source.tanks.items() if tank.diameter <= 0]:
        yield tr(
            "EPANET takes a tank of diameter 0 for a reservoir. These were given a diameter, also "
            "in the exported file, so that they follow their volume curves: {ids}."
        ).format(ids=listed(tanks))
    if disabled_controls(problem.source):
        yield tr(
            "EPANET 2.2 obeys controls that are marked DISABLED, so the exported file has them as "
            "comments."
        )


def _pressure_units(problem: Problem) -> Iterator[str]:
    stated = units_of(problem.source)
    read = stated.as_in_epanet_22()
    if stated != read:
        yield tr(
            "The model gives pressures in {stated} with flows in {flow}. EPANET 2.3 reads them so, "
            "but EPANET 2.2 cannot and uses {read}, also for valve settings. These results are in "
            "{used}."
        ).format(
            stated=stated.pressure,
            flow=stated.flow,
            read=read.pressure,
            used=problem.layout.units.pressure,
        )
    if read.pressure == "kPa" and any(j.emitter for j in problem.network.junctions.values()):
        yield tr(
            "The model has emitters and pressures in kPa. EPANET 2.2 reads an emitter's "
            "coefficient for 1 kPa and EPANET 2.3 for 1 m, so they lose much more water in 2.2. "
            "These results are from {engine}. With pressures in metres, both agree."
        ).format(engine=problem.engine.name)


def _longer_model(problem: Problem) -> Iterator[str]:
    duration_s, layout = get_time_s(problem.source, "DURA"), problem.layout
    if duration_s <= problem.horizon_s:
        return
    message = tr("The model runs for {model:g} h, and only {hours:g} h of it are studied.")
    message = message.format(model=duration_s / 3600, hours=problem.study.hours)

    def mean_demand(start_s: int, length_s: int) -> float:
        times_s = np.arange(start_s, start_s + length_s, min(layout.pattern_step_s, 3600))
        return float(layout.total_demand(times_s).mean())

    days_s = range(0, min(duration_s, 366 * DAY_S) - DAY_S + 1, DAY_S)
    heaviest = max((mean_demand(start_s, DAY_S) for start_s in days_s), default=0)
    studied = mean_demand(0, problem.horizon_s)
    if heaviest > 1.02 * studied > 0:
        heavier = tr("On its heaviest day the mean demand is {share:.0f} % higher.")
        message += " " + heavier.format(share=100 * (heaviest / studied - 1))
    yield message


def _warnings(problem: Problem, outcome: Outcome) -> Iterator[str]:
    words = {
        codes.UNSTABLE: tr("links keep opening and shutting, so the results may be wrong"),
        codes.DISCONNECTED: tr("junctions with demand are cut off"),
        codes.PUMP_FAILS: tr("pumps cannot give the head or the flow asked of them"),
        codes.VALVE_FAILS: tr("valves cannot give the flow or the pressure that they are set to"),
        codes.NEGATIVE_PRESSURE: tr("junctions with demand have negative pressures"),
    }
    for warning in outcome.warnings:
        if warning.code in words:  # an unbalanced step is a broken limit
            yield tr("EPANET warns from {start}, for {length} in all: {warning}.").format(
                start=format_moment(
                    warning.start_s, problem.layout.start_clock_s, problem.horizon_s
                ),
                length=format_length(warning.seconds),
                warning=words[warning.code] + f" ({listed(warning.links)})" * bool(warning.links),
            )


def _stray_water(outcome: Outcome) -> Iterator[str]:
    if spills := outcome.spilled_m3:
        message = tr("{m3:,.0f} m³ spill from these tanks: {ids}.")
        yield message.format(m3=max(sum(spills.values()), 1), ids=listed(list(spills)))
    intake = emitter_intake_m3(outcome.network, outcome.run)
    if sum(intake.values()) > _LEAST_INTAKE_M3:
        yield tr(
            "Where the pressure is negative, EPANET lets leaks draw water in: {m3:,.1f} m³ at "
            "{ids}. Real leaks do not, so the real network needs that much more water."
        ).format(m3=sum(intake.values()), ids=listed(list(intake)))
