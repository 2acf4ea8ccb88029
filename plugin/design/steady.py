"""One loading case held open in EPANET, and solved for one set of pipe sizes after another."""

from __future__ import annotations

from collections.abc import Sequence
from ctypes import Array, byref, c_double, c_long
from typing import NamedTuple

import numpy as np

from ..hydraulics import codes
from ..hydraulics.corrections import corrected
from ..hydraulics.engine import Engine
from ..hydraulics.project import Project
from .loading import Loaded

_DIAMETER, _ROUGHNESS, _INITIAL_STATUS = 0, 2, 4
_KEEP_FLOWS = 0


class Flows(NamedTuple):
    head: np.ndarray
    flow: np.ndarray
    is_balanced: bool


class Steady:
    def __init__(self, loaded: Loaded, sized: Sequence[str], engine: Engine) -> None:
        network = loaded.network
        self.project = Project(corrected(network, engine), engine)
        self.node_ids, self.link_ids = self.project.node_ids(), self.project.link_ids()
        self.link_column = {name: i for i, name in enumerate(self.link_ids)}
        self._indices = [self.link_column[name] + 1 for name in sized]
        pipes = [network.pipes[name] for name in sized]
        self._may_open = [pipe.status == "OPEN" for pipe in pipes]
        self._diameter = np.array([pipe.diameter for pipe in pipes], dtype=float)
        self._roughness = np.array([pipe.roughness for pipe in pipes], dtype=float)
        self._accuracy = self.project.number("getoption", codes.ACCURACY)
        self._heads = (c_double * len(self.node_ids))()
        self._flows = (c_double * len(self.link_ids))()
        self._time, self._is_warm = c_long(), False

    def close(self) -> None:
        self.project.close()

    def solve(self, diameter: np.ndarray, roughness: np.ndarray, afresh: bool = False) -> Flows:
        """A diameter of 0 shuts the pipe. Unless `afresh`, it starts from the last flows."""
        self._resize(diameter, roughness)
        project, engine = self.project, self.project.engine
        is_warm = self._is_warm and not afresh
        engine.quick.EN_initH(project.quick_handle, _KEEP_FLOWS if is_warm else codes.INITFLOW)
        code = engine.library.EN_runH(project.quick_handle, byref(self._time))
        self._is_warm = (
            code <= codes.LAST_WARNING
            and code != codes.UNBALANCED
            and project.number("getstatistic", codes.RELATIVEERROR) <= self._accuracy
        )
        if is_warm and not self._is_warm:
            return self.solve(diameter, roughness, afresh=True)
        head = self._read("node", codes.HEAD, self._heads)
        flow = self._read("link", codes.FLOW, self._flows)
        if not np.isfinite(head.sum() + flow.sum()):
            self._is_warm, head, flow = False, np.zeros(len(head)), np.zeros(len(flow))
        return Flows(head, flow, self._is_warm)

    def link_values(self, code: int, columns: Sequence[int]) -> np.ndarray:
        return np.array([self.project.number("getlinkvalue", i + 1, code) for i in columns])

    def _resize(self, diameter: np.ndarray, roughness: np.ndarray) -> None:
        call = self.project.call
        for row in np.flatnonzero(diameter != self._diameter).tolist():
            index, size = self._indices[row], diameter[row]
            if size:
                call("setlinkvalue", index, _DIAMETER, c_double(size))
            if self._may_open[row] and not (size and self._diameter[row]):
                call("setlinkvalue", index, _INITIAL_STATUS, c_double(bool(size)))
        for row in np.flatnonzero(roughness != self._roughness).tolist():
            call("setlinkvalue", self._indices[row], _ROUGHNESS, c_double(roughness[row]))
        self._diameter, self._roughness = diameter, roughness

    def _read(self, kind: str, code: int, buffer: Array[c_double]) -> np.ndarray:
        engine, handle = self.project.engine, self.project.quick_handle
        if engine.has_bulk_getters:
            getattr(engine.quick, f"EN_get{kind}values")(handle, code, buffer)
        else:
            get = getattr(engine.quick, f"EN_get{kind}value")
            for i in range(len(buffer)):
                get(handle, i + 1, code, byref(buffer, 8 * i))
        return np.frombuffer(buffer).copy()  # type: ignore[call-overload]
