"""A network held open in EPANET and simulated again and again, without touching a file.

One Simulation serves one thread at a time. ctypes releases the GIL, so several run in parallel.
"""

from __future__ import annotations

import threading
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from ctypes import byref, c_double, c_long
from typing import Callable, NamedTuple

import numpy as np

from ..common.clock import DAY_S
from ..errors import StudyError
from ..locale.translation import tr
from ..network.model import Network
from . import codes
from .corrections import corrected
from .engine import Engine
from .layout import Layout
from .mending import mended
from .project import Project
from .recorder import Recorder
from .run import Readings, Run
from .water_age import AgeSolver, tracing_age

_NEVER = 2**62
_EXTRA_TRIALS = 10  # as in EPANET's UNBALANCED CONTINUE 10
_RULE_STEPS_IN_A_STEP = 10  # EPANET's default
_NO_LINK = -1
_ALL_DEMANDS = -2  # in place of a link: the switch sets the demand multiplier


class Switch(NamedTuple):
    """What a timed control would do: at this time, give a link a status or a setting."""

    time_s: int
    link_column: int
    code: int  # codes.STATUS or codes.SETTING
    value: float


class Watch(NamedTuple):
    """Is shown the run so far after these numbers of steps, and can end it."""

    after_steps: Container[int]
    is_hopeless: Callable[[Run], bool]


class Simulation:
    def __init__(
        self,
        network: Network,
        engine: Engine,
        readings: Readings | None = None,
        *,
        as_written: bool = False,
    ) -> None:
        """`as_written` gives what stock EPANET makes of the file, with its faults."""
        if not as_written:
            network = corrected(mended(network), engine)
        traces_age = readings is not None and readings.age
        self.project = Project(tracing_age(network) if traces_age else network, engine)
        self._age = AgeSolver(self.project) if traces_age else None
        self.layout = Layout(network, self.project)
        self._rule_step_s = self.layout.rule_step_s
        self.steps_solved = 0
        self.record(readings or Readings())

    def close(self) -> None:
        if self._age:
            self._age.close()
        self.project.close()

    def __enter__(self) -> Simulation:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def record(self, readings: Readings) -> None:
        self._recorder = Recorder(self.project, self.layout, readings)
        self._solves_last = readings.closing_solution

    def set_tank_levels(self, levels: Mapping[str, float]) -> None:
        """Starting levels for the runs that follow."""
        for tank, level in levels.items():
            level += self.layout.min_level_drop[self.layout.tank_ids.index(tank)]
            self.project.set_node_value(self.layout.node_column[tank] + 1, codes.TANKLEVEL, level)

    def continue_from(self, levels: np.ndarray) -> None:
        """Start from levels that a run reached, which rounding may have put just past a limit."""
        project = self.project
        for column, level in zip(
            self.layout.tank_columns.tolist(), levels + self.layout.min_level_drop
        ):
            floor, top = (
                project.number("getnodevalue", column + 1, code)
                for code in (codes.MINLEVEL, codes.MAXLEVEL)
            )
            level = min(max(level, floor + 1e-9), top - 1e-9)
            project.set_node_value(column + 1, codes.TANKLEVEL, level)

    def lower_min_level(self, tank: str, drop: float) -> None:
        """Let a cylindrical tank's level fall past its floor, instead of stopping there.

        Levels are still given from the real floor, but rules on the level would be misled.
        """
        project, column = self.project, self.layout.node_column[tank]
        level, top = (
            project.number("getnodevalue", column + 1, code)
            for code in (codes.TANKLEVEL, codes.MAXLEVEL)
        )
        self.layout.min_level_drop[self.layout.tank_ids.index(tank)] = drop
        self.layout.elevation[column] -= drop
        project.set_node_value(column + 1, codes.ELEVATION, self.layout.elevation[column])
        self.set_max_level(tank, top)
        self.set_tank_levels({tank: level})

    def set_max_level(self, tank: str, level: float) -> None:
        level += self.layout.min_level_drop[self.layout.tank_ids.index(tank)]
        self.project.set_node_value(self.layout.node_column[tank] + 1, codes.MAXLEVEL, level)

    def set_rule_threshold(self, rule: int, premise: int, value: float) -> None:
        """Rules and premises count from 1."""
        self.project.call("setpremisevalue", rule, premise, c_double(value))

    def run(
        self,
        duration_s: int,
        switches: Sequence[Switch] = (),
        *,
        step_s: int | None = None,
        max_steps: int | None = None,
        cancelled: threading.Event | None = None,
        from_s: int = 0,
        watch: Watch | None = None,
    ) -> Run:
        """Simulate up to `duration_s`. `switches` are in order of time.

        With `from_s`, the caller sets the tank levels and the links as they were at that time.
        """
        self._recorder.clear()
        self._prepare_steps(duration_s, step_s)
        self.project.set_time_s(codes.DURATION, duration_s)
        self._restart()
        if from_s:
            self.project.set_time_s(codes.HTIME, from_s)
            # EPANET loses count of its report times, which end a step too.
            every_s = self.layout.report_step_s
            reports_s = range(from_s // every_s * every_s + every_s, duration_s, every_s)
            pauses = (Switch(time_s, _NO_LINK, 0, 0) for time_s in reports_s)
            switches = sorted([*switches, *pauses], key=lambda switch: switch.time_s)
        fault = self._integrate(from_s, duration_s, switches, step_s, max_steps, cancelled, watch)
        self.steps_solved += len(self._recorder.times_s)
        return self._recorder.finish(0, duration_s, fault)

    def run_days(
        self,
        hourly_factors: Sequence[float],
        *,
        step_s: int,
        max_steps_a_day: int,
        rule_step_s: int | None = None,
        cancelled: threading.Event | None = None,
    ) -> Iterator[Run]:
        """One unbroken run, given day by day, with every demand times the hour's factor.

        It goes on past a step that EPANET cannot balance, and ends after any other fault.
        Rules are looked at every `rule_step_s`: by default as the file says, and at least ten
        times in a step that is shorter than the file's.
        """
        project, multiplier = self.project, self.layout.demand_multiplier
        days = len(hourly_factors) // 24
        self._prepare_steps(DAY_S, step_s, rule_step_s)
        project.set_time_s(codes.DURATION, days * DAY_S)
        project.call("setoption", codes.EXTRA_TRIALS, c_double(_EXTRA_TRIALS))
        self._restart()
        for day in range(days):
            self._recorder.clear()
            switches = [
                Switch(3600 * hour, _ALL_DEMANDS, 0, multiplier * hourly_factors[hour])
                for hour in range(24 * day, 24 * day + 24)
            ]
            start_s, end_s = day * DAY_S, (day + 1) * DAY_S
            fault = self._integrate(
                start_s, end_s, switches, step_s, max_steps_a_day, cancelled, None
            )
            self.steps_solved += len(self._recorder.times_s)
            run = self._recorder.finish(0, end_s, fault)
            run.is_cycle = False
            yield run
            if run.times_s[-1] < end_s:
                return

    def run_spans(
        self,
        start_s: int,
        span_s: int,
        cases: Iterable[tuple[Sequence[float], Sequence[Switch]]],
        *,
        step_s: int | None = None,
        max_steps: int | None = None,
    ) -> tuple[Run, np.ndarray, np.ndarray]:
        """Simulate one stretch of the day from each of many tank levels, each with its switches.

        Gives the cases' rows one after another, each case's first row, and which cases failed.
        Switch times count from `start_s`, and so do the file's own timed controls.
        The last case's levels stay set.
        """
        project, recorder = self.project, self._recorder
        set_value, handle = project.engine.quick.EN_setnodevalue, project.handle
        tanks = (self.layout.tank_columns + 1).tolist()
        recorder.clear()
        self._prepare_steps(span_s, step_s)
        project.set_time_s(codes.DURATION, span_s)
        project.set_time_s(codes.PATTERNSTART, self.layout.pattern_start_s + start_s)
        first_rows = []
        failed: list[bool] = []
        for levels, switches in cases:
            first_rows.append(len(recorder.times_s))
            errors = [
                set_value(handle, tank, codes.TANKLEVEL, c_double(level))
                for tank, level in zip(tanks, levels)
            ]
            # The flows of the case before are a good first guess, unless it failed.
            project.engine.quick.EN_initH(
                handle, 0 if failed and not failed[-1] else codes.INITFLOW
            )
            fault = self._integrate(0, span_s, switches, step_s, max_steps, None, None)
            failed.append(fault is not None or any(errors))
        project.set_time_s(codes.PATTERNSTART, self.layout.pattern_start_s)
        self.steps_solved += len(recorder.times_s)
        return recorder.finish(start_s, span_s, None), np.array(first_rows), np.array(failed)

    def _restart(self) -> None:
        self.project.call("initH", codes.INITFLOW)
        if self._age:
            self._age.restart()

    def _prepare_steps(
        self, span_s: int, step_s: int | None, rule_step_s: int | None = None
    ) -> None:
        """Refuse a run that would not fit in memory, and give a shorter step its own rule step."""
        layout, most = self.layout, self._recorder.max_rows
        steps = span_s // min(step_s or layout.step_s, layout.report_step_s, layout.pattern_step_s)
        if steps >= most:
            message = tr(
                "A run of {hours:g} h at steps of {step} s has {steps:,} steps, and {most:,} is "
                "the most for this model. Shorten the horizon, or lengthen the model's time steps "
                "or the check step."
            )
            step = span_s // steps if steps else span_s
            raise StudyError(message.format(hours=span_s / 3600, step=step, steps=steps, most=most))
        if rule_step_s is None:
            rule_step_s = layout.rule_step_s
            if step_s and step_s < layout.step_s:
                rule_step_s = min(rule_step_s, max(step_s // _RULE_STEPS_IN_A_STEP, 1))
        if rule_step_s != self._rule_step_s:
            # EPANET cuts the rule step to the step in force, which a run may have left short.
            self.project.set_time_s(codes.HYDSTEP, max(layout.step_s, rule_step_s))
            self.project.set_time_s(codes.RULESTEP, rule_step_s)
            self._rule_step_s = rule_step_s

    def _integrate(
        self,
        time_s: int,
        duration_s: int,
        switches: Sequence[Switch],
        step_s: int | None,
        max_steps: int | None,
        cancelled: threading.Event | None,
        watch: Watch | None,
    ) -> tuple[str, int] | None:
        """Record every step, and give the run's fault if it has one.

        Switches are made from here, not as controls, because EPANET 2.2 cannot set a control
        that opens or shuts a valve. The steps come out the same as with timed controls.
        """
        library, handle = self.project.engine.quick, self.project.quick_handle
        solve: Callable[..., int] = self.project.engine.library.EN_runH
        advance: Callable[..., int] = library.EN_nextH
        if self._age:
            solve, advance = self._age.solve, self._age.advance
        set_time = library.EN_settimeparam
        record, solve_last = self._recorder.record, self._solves_last
        self._recorder.note_restart()
        clock = c_long()
        clock_ref = byref(clock)
        step_s = step_s or self.layout.step_s
        pending = iter(switches)
        switch = next(pending, None)
        switch_s = switch[0] if switch else _NEVER
        step_in_force, fault = 0, None
        for steps in range(min(max_steps or _NEVER, self._recorder.max_rows)):
            while switch and switch_s <= time_s:
                self._make(switch)
                switch = next(pending, None)
                switch_s = switch[0] if switch else _NEVER
            code = solve(handle, clock_ref) if solve_last or time_s < duration_s else 0
            record(time_s)
            if code > codes.LAST_WARNING:
                return fault or ("stopped", time_s)
            if time_s >= duration_s:
                return fault
            if code and self._recorder.note_warning(code, time_s) == codes.UNBALANCED and not fault:
                fault = ("unbalanced", time_s)
            if cancelled is not None and cancelled.is_set():
                return ("cancelled", time_s)
            if watch and steps in watch.after_steps:
                so_far = self._recorder.finish(0, duration_s, None)
                if watch.is_hopeless(so_far):
                    return ("hopeless", time_s)
            step = step_s if switch_s - time_s > step_s else switch_s - time_s
            if step != step_in_force:
                step_in_force = step
                set_time(handle, codes.HYDSTEP, c_long(step))
            if advance(handle, clock_ref) > codes.LAST_WARNING or clock.value <= 0:
                return fault or ("stopped", time_s)
            time_s += clock.value
        return ("chatter", time_s)

    def _make(self, switch: Switch) -> None:
        _, column, code, value = switch
        project = self.project
        if column == _ALL_DEMANDS:
            project.call("setoption", codes.DEMANDMULT, c_double(value))
        elif column != _NO_LINK:
            set_value = project.engine.quick.EN_setlinkvalue
            set_value(project.quick_handle, column + 1, code, c_double(value))
            self._recorder.note_switch(column)
