"""Why a network cannot keep its limits, by its structure and a few simulations."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..common.clock import DAY_S
from ..locale.translation import tr
from ..network.model import Network
from ..operation.balancing import with_remedies
from ..operation.problem import Problem
from ..study.study import Study
from ..study.validation import check_study
from .capacity import capacity_faults
from .case import Case, decided_links
from .changes import with_start_levels
from .control_faults import dead_triggers, impossible_speeds, unreachable_controls
from .finding import Cause, Finding, by_importance
from .operating_faults import operating_faults
from .pressures import beyond_any_head, pressure_faults
from .pump_duty import duty_faults
from .restrictions import restrictions
from .sources import without_dry_parts
from .start_levels import dipping_early, never_refilled, start_faults
from .supply_zones import SupplyZones
from .trial import Interrupted, Trial, stores_water

_SINKING_A_DAY = 0.002  # of a tank's operating range


def diagnose(
    network: Network, study: Study | None = None, *, cancelled: threading.Event | None = None
) -> list[Finding]:
    """What stands in the way of a plan, and what looks wrong, with the most important first.

    Each Finding has `cause`, `elements`, `message`, `nodes`, `links`, `affected`, `blocks` and
    `next_step`. Messages give volumes in m3, and the rest in the model's units. An empty list
    does not prove that a plan exists. Once `cancelled` is set, it returns what it has so far.
    """
    study = study or Study()
    check_study(study, network)
    runnable, findings = without_dry_parts(SupplyZones(network, decided_links(network, study)))
    findings += impossible_speeds(network)
    if network.reservoirs or network.tanks:
        with suppress(Interrupted):
            for finding in _by_simulation(Case(runnable, study, cancelled)):
                findings.append(finding)
            findings = _after_acceptance(runnable, study, findings)
    told = {n for f in findings if f.cause == Cause.CONTROL_UNREACHABLE.key for n in f.links}
    triggers = [trigger for trigger in dead_triggers(network) if trigger.link not in told]
    return by_importance([*findings, *unreachable_controls(network, triggers)])


def _by_simulation(case: Case) -> Iterator[Finding]:
    today = _todays_operation(case)
    if not today.is_complete and today.fault and today.fault[0] != "chatter":
        message = tr(
            "EPANET cannot solve the network at {time}, even with tanks that never run empty. "
            "Look for valves that work against each other, and for extreme values."
        )
        text = message.format(time=case.clock(today.fault[1]))
        yield Cause.RUN_STOPS.found(text, blocks=True)
        return
    lasting = _in_the_long_run(case, today)
    limited = [n for n in case.network.pumps if case.study.limits_of_link(n).unavailable]
    # Today's operation proves nothing for a pump that the study stops at some hours.
    failing = [*(case.network.tanks if limited else lasting.tanks_down_to(case.floors))]
    failing += today.low_junctions
    doubtful = [*failing, *dipping_early(case, today), *never_refilled(case, today)]
    pumps = case.zones.feeding_pumps(doubtful, past_storage=True)
    best = case.trial(case.running(today.network, pumps)) if doubtful else today
    at_best = _in_the_long_run(case, best) if doubtful else today
    findings: list[Finding] = []
    if at_best.is_complete:
        findings += _shortages(case, today, best, at_best, set(failing))
        lost = {name for finding in findings for name in finding.affected}
        findings += operating_faults(case, lasting, at_best, lost)
    elif lasting.short_tanks or today.low_junctions:
        short = [*lasting.short_tanks, *today.low_junctions]
        unknown = tr("The cause is not known: EPANET cannot finish a run with all pumps running.")
        findings.append(
            Cause.INCOMPLETE.found(case.consequence(short), unknown, blocks=False, affected=short)
        )
    yield from findings
    unfilled = [n for f in findings if f.blocks for n in f.affected if n in case.network.tanks]
    if best.is_complete:
        zones = case.zones.grouped(unfilled)
        yield from start_faults(case, today, best, {name for z in zones for name in z.tanks})
    # A pump that cannot fill its tank works off its curve for that reason.
    yield from duty_faults(case, today, case.zones.feeding_pumps(unfilled, past_storage=False))


def _todays_operation(case: Case) -> Trial:
    today = Trial(case.network, case.conditions)
    if today.fault and today.fault[0] in ("unbalanced", "stopped"):
        network, _ = next(with_remedies(case.network))
        again = Trial(network, case.conditions)
        if not again.fault or again.days > today.days:
            return again
    return today


def _in_the_long_run(case: Case, trial: Trial) -> Trial:
    """A tank may take weeks to empty. One that sinks every day is tried again from low down."""
    midnights = np.searchsorted(trial.times_s, DAY_S * np.arange(trial.days // 2, trial.days + 1))
    levels = {}
    for tank in filter(stores_water, trial.network.tanks.values()):
        floor, depth = trial.floors[tank.id], tank.max_level - tank.min_level
        daily = trial.levels(tank.id)[midnights]
        sinks = len(daily) > 2 and (np.diff(daily) < -_SINKING_A_DAY * depth).all()
        if sinks and tank.id not in trial.short_tanks:
            # As low as it can start without its daily swing alone taking it to the floor.
            swing = daily[-1] - trial.levels(tank.id)[midnights[-2] :].min()
            levels[tank.id] = min(floor + swing + float(daily[-2] - daily[-1]), tank.max_level)
    if not levels:
        return trial
    ends = {
        tank.id: float(
            np.clip(trial.levels(tank.id)[midnights[-1]], tank.min_level, tank.max_level)
        )
        for tank in trial.network.tanks.values()
    }
    again = Trial(with_start_levels(trial.network, ends | levels), case.conditions, trial.floors)
    if not again.is_complete or not set(again.short_tanks) & set(levels):
        return trial
    return again


def _shortages(
    case: Case, today: Trial, best: Trial, lasting: Trial, failing: set[str]
) -> list[Finding]:
    """Of what fails today, that which still fails with all pumps running."""
    tanks = [name for name in lasting.short_tanks if name in failing]
    junctions = [name for name in best.low_junctions if name in failing]
    too_high = beyond_any_head(case, junctions) if junctions else {}
    junctions = [name for name in junctions if name not in too_high]
    findings, mended = restrictions(case, lasting, [*tanks, *junctions, *too_high])
    explained = {name for finding in findings for name in finding.affected}
    findings += capacity_faults(case, mended, [name for name in tanks if name in mended.failing])
    too_high = {name: most for name, most in too_high.items() if name not in explained}
    # Where a tank is empty, low pressure is only its consequence.
    starved = case.zones.grouped(
        name for f in findings if f.cause == Cause.SUPPLY_SHORTFALL.key for name in f.affected
    )
    junctions = [n for n in junctions if n not in explained and case.zones.of[n] not in starved]
    return [*findings, *pressure_faults(case, today, best, junctions, too_high)]


def _after_acceptance(network: Network, study: Study, findings: list[Finding]) -> list[Finding]:
    """A shortfall is only a warning once the study accepts it, and today keeps the eased limits."""
    asked = [
        finding
        for finding in findings
        if finding.blocks
        and finding.affected
        and finding.cause != Cause.NO_SOURCE.key
        and all(study.limits_of_node(name).no_worse_than_today for name in finding.affected)
    ]
    if not asked:
        return findings
    broken = {v.element for v in Problem(network, study).baseline.violations if not v.is_link}

    def accepted(finding: Finding) -> Finding:
        if broken.intersection(finding.affected):
            refusal = tr('"Accept no worse than today" is not enough here.')
            return replace(finding, message=f"{finding.message} {refusal}")
        acceptance = tr('The study has "Accept no worse than today" set here.')
        return replace(finding, message=f"{finding.message} {acceptance}", blocks=False)

    return [accepted(finding) if finding in asked else finding for finding in findings]
