"""Shortages that come from how the pumps are operated, and end when they run for longer."""

from __future__ import annotations

from ..locale.translation import tr
from .case import Case
from .control_faults import dead_triggers, trigger_sentences
from .finding import Cause, Finding, listed
from .trial import Trial

_ALWAYS = 0.99  # of the time


def operating_faults(case: Case, today: Trial, best: Trial, lost: set[str]) -> list[Finding]:
    """`best` has every pump running that can help. Nothing helps the nodes in `lost`."""
    column, minimum = case.layout.node_column, case.conditions.min_pressure
    # A junction that only lacks some pressure today is no fault of the model.
    if not today.failing - lost:
        return []
    dry = [n for n in today.low_junctions if today.least_margin[column[n]] < -minimum[column[n]]]
    short = [name for name in (*_emptying(case, today), *dry) if name not in lost]
    feeding = case.zones.feeding_pumps(short, past_storage=False)
    shut = [name for name in feeding if not today.runs_share(name)]
    findings = []
    if shut and any(0 < today.runs_share(name) < _ALWAYS for name in case.network.pumps):
        started = Trial(case.running(today.network, shut), case.conditions)
        still = case.zones.grouped(started.failing.intersection(short) - best.failing)
        cured = [n for n in short if n not in started.failing and case.zones.of[n] not in still]
        cured *= started.is_complete
        if shut := [p for p in case.zones.feeding_pumps(cured, past_storage=False) if p in shut]:
            findings.append(_too_little_pumping(case, today, shut, cured))
            short = [name for name in short if name not in set(cured)]
    cured = [name for name in short if name not in best.failing]
    for past_storage in (False, True):
        feeding = case.zones.feeding_pumps(cured, past_storage=past_storage)
        if resting := [name for name in feeding if today.runs_share(name) < _ALWAYS]:
            findings.append(_too_little_pumping(case, today, resting, cured))
            break
    return findings


def _emptying(case: Case, today: Trial) -> list[str]:
    """Once a tank is really empty, it no longer keeps up the others of its zone."""
    zones = case.zones.grouped(today.short_tanks)
    if all(len(zone.tanks) == len(names) for zone, names in zones.items()):
        return today.short_tanks
    real = Trial(today.network, case.conditions, may_empty=today.short_tanks)
    also = [name for name in real.short_tanks if case.zones.of[name] in zones]
    return list(dict.fromkeys([*today.short_tanks, *also]))


def _too_little_pumping(case: Case, today: Trial, pumps: list[str], cured: list[str]) -> Finding:
    hours = {name: 24 * today.runs_share(name) for name in pumps}
    shut = [name for name in pumps if not hours[name]]
    each = tr("{id} ({hours:.1f} h a day)")
    resting = [each.format(id=name, hours=hours[name]) for name in pumps if hours[name]]
    triggers = [trigger for trigger in dead_triggers(case.network) if trigger.link in pumps]
    cause = Cause.PUMP_SHUT if shut else Cause.CONTROLS_FALL_SHORT
    never = tr("Pumps that are shut for the whole run: {ids}.")
    seldom = tr("Pumps that today's controls run too little or too late: {ids}.")
    return (Cause.CONTROL_UNREACHABLE if triggers else cause).found(
        *(trigger_sentences(case.network, triggers) if triggers else ()),
        never.format(ids=listed(shut)) * bool(shut),
        seldom.format(ids=listed(resting)) * bool(resting),
        case.consequence(cured),
        _outlook(case, pumps),
        blocks=not case.decided.intersection(pumps),
        links=[*shut, *pumps],
        nodes=[trigger.tank for trigger in triggers],
        affected=cured,
    )


def _outlook(case: Case, pumps: list[str]) -> str:
    if case.decided.intersection(pumps):
        return tr("More pumping ends the shortage, so a plan may cost more than today.")
    return tr("More pumping ends the shortage, but the study does not decide these pumps.")
