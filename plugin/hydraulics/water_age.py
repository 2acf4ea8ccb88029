"""EPANET's water age, solved step by step beside the hydraulics."""

from __future__ import annotations

from ctypes import byref, c_long
from dataclasses import replace
from typing import Any

from ..network.model import Network
from ..network.options import get_option, set_option
from ..network.syntax import is_keyword
from . import codes
from .project import Project


def tracing_age(network: Network) -> Network:
    """A copy that asks for water age. Starting values stay only if they are ages already."""
    if is_keyword(next(iter(get_option(network, "OPTIONS", "QUAL")), ""), "AGE"):
        return network
    sections = {name: list(lines) for name, lines in network.sections.items()}
    network = replace(network, sections={**sections, "QUALITY": [], "SOURCES": []})
    set_option(network, "OPTIONS", ("QUAL",), " Quality Age")
    # With water age, EPANET 2.2 prints a line of its summary on the user's terminal.
    set_option(network, "REPORT", ("SUMM",), " Summary No")
    return network


class AgeSolver:
    """`solve` and `advance` stand in for EN_runH and EN_nextH, and carry the water along."""

    def __init__(self, project: Project) -> None:
        self._project, self._library = project, project.engine.library
        self._clock = byref(c_long())
        self._step_s = project.time_s(codes.QUALSTEP)
        self._is_open = False

    def restart(self) -> None:
        self.close()
        self._project.call("openQ")
        self._is_open = True
        self._project.call("initQ", 0)

    def close(self) -> None:
        if self._is_open:
            self._is_open = False
            self._project.call("closeQ")

    def solve(self, handle: Any, clock: Any) -> int:
        code: int = self._library.EN_runH(handle, clock)
        if code > codes.LAST_WARNING:
            return code
        return max(code, self._library.EN_runQ(handle, self._clock))

    def advance(self, handle: Any, clock: Any) -> int:
        # EPANET cuts the quality step to any shorter hydraulic step that is set, for good.
        self._project.set_time_s(codes.QUALSTEP, self._step_s)
        code: int = self._library.EN_nextH(handle, clock)
        if code > codes.LAST_WARNING:
            return code
        return max(code, self._library.EN_nextQ(handle, self._clock))
