"""The decisions of a study on a network, and the translation of their values into actions."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.records import require
from ...locale.translation import tr
from ...network.model import Network
from ...study.decision_kinds import Form
from ...study.limits.scope import Scope
from ...study.limits.tanks import reserve_levels
from ...study.study import Study
from ..metering import Metering
from ..schedule import Candidate, Schedule, Timeline, Trigger, timeline_of, value_at
from .actions import Action, switching_actions
from .replaced import InterlockedLink, find_interlocked_links
from .variables import (
    LEVEL_GAP,
    LevelVariable,
    TimedVariable,
    TriggeredLink,
    decisions_of,
    driven_links,
    start_level_variable,
    timed_variable,
    trigger_variables,
)


class Decisions:
    def __init__(
        self, network: Network, study: Study, start_clock_s: int, metering: Metering
    ) -> None:
        self._network, self._horizon_s = network, study.horizon_s
        decisions = decisions_of(study, network)
        self.start_clock_s = start_clock_s
        reserves: dict[str, float] = {}
        if any(decision.declared.is_of_tank for decision in decisions):
            reserves = reserve_levels(Scope(network, study, metering.layout, []))
        self.timed: list[TimedVariable] = [
            timed_variable(decision, network, study, start_clock_s)
            for decision in decisions
            if not decision.declared.is_of_tank
        ]
        self.levels: list[LevelVariable] = [
            start_level_variable(d, network, study, reserves.get(d.id, 0))
            for d in decisions
            if d.declared.form is Form.START_LEVEL
        ]
        timed_ids = [variable.id for variable in self.timed]
        pairs = [
            (decision, link)
            for decision in decisions
            if decision.declared.form is Form.TRIGGERS
            for link in driven_links(decision, network)
            if decision.links or link not in timed_ids
        ]
        named = {*timed_ids, *(link for decision, link in pairs if decision.links)}
        pumps = [name for name in (*timed_ids, *(k for _, k in pairs)) if name in network.pumps]
        self.interlocked_links: list[InterlockedLink] = find_interlocked_links(
            network, pumps, named
        )
        self._interlocked_actions = {
            f.link: switching_actions(network, f.link) for f in self.interlocked_links
        }
        self.triggered: list[TriggeredLink] = []
        for decision, link in pairs:
            if link not in self._interlocked_actions:
                message = tr("{name} is decided twice.").format(name=link)
                require(link not in self.links, message)
                reserve = reserves.get(decision.id, 0)
                driven, levels = trigger_variables(
                    decision, link, network, study, metering, reserve
                )
                self.triggered.append(driven)
                self.levels += levels
        for decision in decisions:
            message = tr("Every link that tank {id} drives is scheduled, so it has no triggers.")
            unused = decision.declared.form is Form.TRIGGERS and all(
                d is not decision for d, _ in pairs
            )
            require(not unused, message.format(id=decision.id))

    @property
    def links(self) -> list[str]:
        """Every link that is decided, by the clock or by a tank's level."""
        return [v.id for v in self.timed] + [driven.link for driven in self.triggered]

    @property
    def shared_links(self) -> list[InterlockedLink]:
        """Interlocked with several pumps, of which one at least is on triggers. The clock cannot
        tell when the last of them stops."""
        triggered = {driven.link for driven in self.triggered}
        return [f for f in self.interlocked_links if len(f.pumps) > 1 and triggered & {*f.pumps}]

    def named(self, candidate: Candidate) -> Schedule:
        timelines = {v.id: timeline for v, timeline in zip(self.timed, candidate.timelines)}
        values = list(zip(self.levels, candidate.levels))
        starts = {variable.tank: level for variable, level in values if variable.role == "start"}
        pairs = values[len(starts) :]
        fills = {driven.link: driven.fills for driven in self.triggered}
        triggers = []
        for (variable, first), (_, second) in zip(pairs[::2], pairs[1::2]):
            gap = LEVEL_GAP * (variable.high - variable.low)
            lower = min(first, second, variable.high - gap)
            lower, upper = round(lower, 4), round(max(first, second, lower + gap), 4)
            on, off = (lower, upper) if fills[variable.link] else (upper, lower)
            triggers.append(Trigger(variable.tank, variable.link, variable.band, on, off))
        return Schedule(timelines, starts, tuple(triggers))

    def check(self, schedule: Schedule) -> None:
        """A schedule from a file must give every decision a value, and nothing else."""
        wanted = {("", "", v.id) for v in self.timed}
        wanted |= {(v.tank, v.band, v.link) for v in self.levels}
        given = {("", "", name) for name in schedule.timelines}
        given |= {(tank, "", "") for tank in schedule.start_levels}
        given |= {(t.tank, t.band, t.link) for t in schedule.triggers}
        odd = ", ".join(" ".join(filter(None, names)) for names in sorted(wanted ^ given))
        require(not odd, tr("The schedule does not match the study at: {names}.").format(names=odd))
        for name, timeline in schedule.timelines.items():
            times_s = [time_s for time_s, _ in timeline]
            message = tr("The times of {id} must start at 0 and rise.").format(id=name)
            require(times_s[:1] == [0] and times_s == sorted(set(times_s)), message)

    def candidate(self, schedule: Schedule, fallback: Candidate, slot_s: int) -> Candidate:
        """The nearest candidate to a schedule from elsewhere; what it lacks is `fallback`'s."""
        timelines = tuple(
            self._on_slots(variable, schedule.timelines.get(variable.id) or default, slot_s)
            for variable, default in zip(self.timed, fallback.timelines)
        )
        known = {("start", tank, "", ""): level for tank, level in schedule.start_levels.items()}
        for t in schedule.triggers:
            for role, level in zip(("lower", "upper"), sorted((t.on_level, t.off_level))):
                known[role, t.tank, t.link, t.band] = level
        levels = tuple(
            min(max(known.get((v.role, v.tank, v.link, v.band), default), v.low), v.high)
            for v, default in zip(self.levels, fallback.levels)
        )
        return Candidate(timelines, levels)

    def actions(self, schedule: Schedule) -> Iterator[tuple[int, str, Action]]:
        """What happens by the clock: the time, the link and its action."""
        for variable in self.timed:
            for time_s, value in schedule.timelines[variable.id]:
                yield time_s, variable.id, variable.action(value)
        running = dict(schedule.timelines)
        for driven in self.triggered:
            on = self._starts_on(driven, schedule)
            running[driven.link] = ((0, float(on)),)
            yield 0, driven.link, driven.when_on if on else driven.when_off
        shared = self.shared_links
        for interlocked in self.interlocked_links:
            leaders = [running[pump] for pump in interlocked.pumps]
            times_s = sorted({time_s for timeline in leaders for time_s, _ in timeline})
            any_on = [(t, float(any(value_at(line, t) for line in leaders))) for t in times_s]
            changes = timeline_of(any_on)
            if interlocked in shared:
                starts_s = {t for line in leaders for t, value in line if t and value}
                changes = (any_on[0], *((time_s, 1.0) for time_s in sorted(starts_s)))
            for time_s, state in changes:
                yield time_s, interlocked.link, self.interlocked_action(interlocked, bool(state))

    def interlocked_action(self, interlocked: InterlockedLink, running: bool) -> Action:
        opens = running == interlocked.open_while_running
        return self._interlocked_actions[interlocked.link][opens]

    def _starts_on(self, driven: TriggeredLink, schedule: Schedule) -> bool:
        # EPANET first looks at its rules one rule step into the day.
        level = self._network.tanks[driven.tank].initial_level
        level = schedule.start_levels.get(driven.tank, level)
        first_band = (driven.link, driven.spans[0][2])
        trigger = next(t for t in schedule.triggers if (t.link, t.band) == first_band)
        past_on, past_off = level - trigger.on_level, level - trigger.off_level
        if past_on * past_off < 0:
            return driven.starts_on
        return abs(past_on) < abs(past_off)

    def _on_slots(self, variable: TimedVariable, timeline: Timeline, slot_s: int) -> Timeline:
        changes = [(0, timeline[0][1])]
        changes += [(round(time_s / slot_s) * slot_s, value) for time_s, value in timeline]
        return timeline_of(
            (
                time_s,
                0.0 if variable.can_stop and not v else min(max(v, variable.low), variable.high),
            )
            for time_s, v in changes
            if time_s < self._horizon_s
        )
