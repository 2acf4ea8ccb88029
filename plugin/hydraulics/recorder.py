"""Copies each step's solution out of EPANET. This is the hot loop, so calls go unchecked."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import byref, c_double, sizeof
from typing import Any, Callable

import numpy as np

from . import codes
from .layout import Layout
from .project import Project
from .run import Readings, Run, StepWarning

# A chattering tank can force a step every second; this bounds the memory that such a run takes.
_MAX_VALUES = 40_000_000
_MAX_STEPS = 500_000


class Recorder:
    """Has EPANET write a step into one reused row, and keeps that row's bytes."""

    def __init__(self, project: Project, layout: Layout, readings: Readings) -> None:
        self._project, self._layout = project, layout
        nodes, links = len(layout.node_ids), len(layout.link_ids)
        self._pumps = pumps = layout.link_columns(layout.pump_ids).tolist()
        self._unsure: set[int] = set()  # the pumps whose state and speed may have changed
        widths = {
            "pressure": nodes,
            "outflow": nodes * readings.outflows,
            "tank_inflow": len(layout.tank_ids),
            "deficit": nodes * layout.is_pressure_driven,
            "link_flow": links * readings.link_flows,
            "link_state": len(readings.decided_links),
            "link_setting": len(readings.decided_links),
            "pump_speed": len(pumps),
            "pump_flow": len(pumps),
            "pump_kw": len(pumps),
            "pump_efficiency": len(pumps) * readings.efficiency,
        }
        usual_width = sum(widths.values())
        if readings.by_element:
            widths.update(node_head=nodes, every_link_state=links)
        if readings.age:
            widths.update(age_h=nodes)
        ends = np.cumsum(list(widths.values())).tolist()
        self._parts = {name: slice(end - widths[name], end) for name, end in zip(widths, ends)}
        self._row = (c_double * ends[-1])()
        # A run that could be checked can also be shown by element.
        self.max_rows = min(_MAX_VALUES // usual_width, _MAX_STEPS)
        self.warnings: list[StepWarning] = []
        self.times_s: list[int] = []
        self._rows = bytearray()
        self._accuracy = project.number("getoption", codes.ACCURACY)
        self._trials = project.number("getoption", codes.TRIALS)
        self._may_fail = [*layout.pump_ids, *layout.valve_ids] if readings.warned_links else []
        self.record = self._compile(readings)

    def clear(self) -> None:
        self.times_s.clear()
        self.warnings.clear()
        self._rows.clear()

    def note_restart(self) -> None:
        self._unsure.update(self._pumps)

    def note_switch(self, link_column: int) -> None:
        if link_column in self._pumps:
            self._unsure.add(link_column)

    def note_warning(self, code: int, time_s: int) -> int:
        """Keeps a step's warning and those that it hides. Gives the gravest."""
        ask, note = self._project.number, self.warnings.append
        if not ask("getstatistic", codes.RELATIVEERROR) <= self._accuracy:
            code = codes.UNBALANCED
        elif code != codes.UNSTABLE and ask("getstatistic", codes.ITERATIONS) > self._trials:
            note(StepWarning(time_s, codes.UNSTABLE))
        note(StepWarning(time_s, code))
        for name in self._may_fail if code in (codes.PUMP_FAILS, codes.VALVE_FAILS) else ():
            state = ask("getlinkvalue", self._layout.link_column[name] + 1, codes.PUMP_STATE)
            if state in (codes.LACKS_HEAD, codes.BEYOND_CURVE):
                note(StepWarning(time_s, codes.PUMP_FAILS, name))
            elif state in (codes.LACKS_FLOW, codes.LACKS_PRESSURE):
                note(StepWarning(time_s, codes.VALVE_FAILS, name))
        return code

    def finish(self, start_s: int, duration_s: int, fault: tuple[str, int] | None) -> Run:
        table = np.frombuffer(bytes(self._rows)).reshape(len(self.times_s), -1)
        times_s = np.array(self.times_s, dtype=np.int64)
        if times_s[-1] > duration_s:
            starts = [self._parts[p].start for p in ("pressure", "node_head") if p in self._parts]
            levels = np.concatenate([start + self._layout.tank_columns for start in starts])
            table = _cut_last_step(table, times_s, duration_s, levels)
        durations_s = np.zeros(len(times_s))
        # The clock goes back between the cases of a batch.
        np.maximum(times_s[1:] - times_s[:-1], 0, out=durations_s[:-1])
        parts: dict[str, Any] = {name: table[:, part] for name, part in self._parts.items()}
        run = Run(self._layout, times_s + start_s, durations_s, fault=fault, **parts)
        if self.warnings:
            run.warnings = tuple(self.warnings)
            if start_s:
                run.warnings = tuple(w._replace(time_s=w.time_s + start_s) for w in self.warnings)
            if fault:
                run.unbalanced_s = float(durations_s @ run.warned_steps(codes.UNBALANCED))
        return run

    def _cell(self, part: str, place: int = 0) -> Any:
        return byref(self._row, (self._parts[part].start + place) * sizeof(c_double))

    def _reads(self, kind: str, code: int, part: str, columns: Iterable[int]) -> list[Any]:
        """The calls that fill a whole part of the row: one where EPANET can read in bulk."""
        engine, handle = self._project.engine, self._project.quick_handle
        if engine.has_bulk_getters:
            get_all = getattr(engine.quick, f"EN_get{kind}values")
            return [(get_all, (handle, code, self._cell(part)))]
        get = getattr(engine.quick, f"EN_get{kind}value")
        return [(get, (handle, i + 1, code, self._cell(part, i))) for i in columns]

    def _compile(self, readings: Readings) -> Callable[[int], None]:
        layout, handle, row = self._layout, self._project.quick_handle, self._row
        get_link = self._project.engine.quick.EN_getlinkvalue
        every_node = range(len(layout.node_ids))
        wanted = layout.node_ids if readings.pressure_nodes is None else readings.pressure_nodes
        columns = sorted({layout.node_column[name] for name in (*wanted, *layout.tank_ids)})
        reads = self._reads("node", codes.PRESSURE, "pressure", columns)
        if readings.outflows:
            reads += self._reads("node", codes.DEMAND, "outflow", every_node)
        if layout.is_pressure_driven:
            junctions = range(layout.junction_count)
            reads += self._reads("node", codes.DEMANDDEFICIT, "deficit", junctions)
        get_node = self._project.engine.quick.EN_getnodevalue
        for place, column in enumerate(layout.tank_columns.tolist()):
            cell = self._cell("tank_inflow", place)
            reads.append((get_node, (handle, column + 1, codes.DEMAND, cell)))
        if readings.link_flows:
            reads += self._reads("link", codes.FLOW, "link_flow", range(len(layout.link_ids)))
        if readings.by_element:
            every_link = range(len(layout.link_ids))
            reads += self._reads("node", codes.HEAD, "node_head", every_node)
            reads += self._reads("link", codes.PUMP_STATE, "every_link_state", every_link)
        if readings.age:
            reads += self._reads("node", codes.QUALITY, "age_h", every_node)
        for place, name in enumerate(readings.decided_links):
            index = layout.link_column[name] + 1
            for part, code in (("link_state", codes.PUMP_STATE), ("link_setting", codes.SETTING)):
                reads.append((get_link, (handle, index, code, self._cell(part, place))))

        duty = {"pump_flow": codes.FLOW, "pump_kw": codes.ENERGY}
        if readings.efficiency:
            duty["pump_efficiency"] = codes.PUMP_EFFIC
        pump_reads = {
            column: (
                (handle, column + 1, codes.PUMP_STATE, self._cell("pump_speed", place)),
                (handle, column + 1, codes.SETTING, self._cell("pump_speed", place)),
                [self._parts[p].start + place for p in ("pump_speed", "pump_flow", "pump_kw")],
                [(handle, column + 1, code, self._cell(p, place)) for p, code in duty.items()],
            )
            for place, column in enumerate(self._pumps)
        }
        add_time, add_row, switched_off = self.times_s.append, self._rows.extend, codes.SWITCHED_OFF
        row_bytes = memoryview(row).cast("B")
        scheduled = layout.link_columns(list(readings.scheduled_pumps)).tolist()
        unsure, automatic = self._unsure, set(self._pumps) - set(scheduled)
        running: dict[int, list[Any]] = {}

        def record(time_s: int) -> None:
            for get, arguments in reads:
                get(*arguments)
            if unsure:
                for column in unsure:
                    state, speed, (speed_place, flow_place, kw_place), duty_reads = pump_reads[
                        column
                    ]
                    get_link(*state)
                    if row[speed_place] != switched_off:
                        get_link(*speed)
                    else:
                        row[speed_place] = 0.0
                    if row[speed_place] > 0:
                        running[column] = duty_reads
                    else:
                        row[flow_place] = row[kw_place] = 0.0
                        running.pop(column, None)
                unsure.intersection_update(automatic)
            for duty_reads in running.values():
                for arguments in duty_reads:
                    get_link(*arguments)
            add_time(time_s)
            add_row(row_bytes)

        return record


def _cut_last_step(
    table: np.ndarray, times_s: np.ndarray, duration_s: int, tank_columns: np.ndarray
) -> np.ndarray:
    """EPANET may step past the duration. Bring the last row's time and tank levels back to it."""
    table = table.copy()
    share = (duration_s - times_s[-2]) / (times_s[-1] - times_s[-2])
    before, after = table[-2, tank_columns], table[-1, tank_columns]
    table[-1, tank_columns] = before + share * (after - before)
    times_s[-1] = duration_s
    return table
