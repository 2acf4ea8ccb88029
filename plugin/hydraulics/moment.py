"""One moment of a run, solved again and again with another demand or pump speed."""

from __future__ import annotations

import threading
from ctypes import byref, c_double, c_long

from ..common.cancelling import stop_if
from ..network.model import Network
from . import codes
from .engine import Engine
from .recorder import Recorder
from .run import Readings, Run
from .simulation import Simulation

_STEADY = b"pump-planner-steady"
_MOST_SOLUTIONS = 6
_SAME_HEAD_M = 0.002


class Moment:
    """Tank levels, demands and links stay as the run left them at that time. No control acts."""

    def __init__(
        self, network: Network, engine: Engine, time_s: int, cancelled: threading.Event | None
    ) -> None:
        """`time_s` is that of one of the run's steps."""
        self._simulation = simulation = Simulation(network, engine, Readings(pressure_nodes=()))
        self._project, self.layout = project, layout = simulation.project, simulation.layout
        self._cancelled = cancelled
        simulation.run(time_s, cancelled=cancelled)
        for index in range(project.integer("getcount", codes.CONTROLCOUNT), 0, -1):
            project.call("deletecontrol", index)
        project.call("addpattern", _STEADY)
        self._recorder = Recorder(project, layout, Readings())
        self._extra_demands: dict[int, int] = {}  # by node index, the number of its category

    def __enter__(self) -> Moment:
        return self

    def __exit__(self, *exception: object) -> None:
        self._simulation.close()

    def draw(self, junction: str, flow: float) -> None:
        """Besides the junction's own demand."""
        project, index = self._project, self.layout.node_column[junction] + 1
        if index not in self._extra_demands:
            project.call("adddemand", index, c_double(0), _STEADY, b"")
            self._extra_demands[index] = project.integer("getnumdemands", index)
        base = c_double(flow / self.layout.demand_multiplier)
        project.call("setbasedemand", index, self._extra_demands[index], base)

    def set_speed(self, pump: str, speed: float) -> None:
        index = self.layout.link_column[pump] + 1
        self._project.call("setlinkvalue", index, codes.LINKPATTERN, c_double(0))
        self._project.call("setlinkvalue", index, codes.SETTING, c_double(speed))

    def solve(self) -> Run | None:
        """A run of one row, or None if EPANET cannot balance it.

        EPANET's accuracy is for the sum of all flows, so in a large network it stops before a
        local change has settled. It is asked again until the pressures stay as they are.
        """
        stop_if(self._cancelled)
        project, recorder, layout = self._project, self._recorder, self.layout
        same = _SAME_HEAD_M / layout.units.m_per_length * layout.pressure_per_head
        run = None
        for _ in range(_MOST_SOLUTIONS):
            code = project.engine.library.EN_runH(project.handle, byref(c_long()))
            if code > codes.LAST_WARNING:
                return None
            recorder.clear()
            recorder.note_restart()
            recorder.record(0)
            if code and recorder.note_warning(code, 0) == codes.UNBALANCED:
                run = None
                continue
            before, run = run, recorder.finish(0, 0, None)
            if before and abs(run.pressure - before.pressure).max() < same:
                break
        return run
