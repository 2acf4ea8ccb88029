"""One open EPANET project, with checked calls for everything outside the hot loop."""

from __future__ import annotations

import ctypes
import locale
import os
import re
import shutil
import sys
import tempfile
import threading
import weakref
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from ctypes import byref, c_double, c_int, c_long
from pathlib import Path
from typing import Any

from ..errors import EngineError, NetworkError
from ..locale.translation import tr
from ..network.model import Network
from ..network.writer import encode_inp, inp_encoding
from . import codes
from .engine import Engine
from .mending import room_after_quotes, with_room_after_quotes

# EPANET's reader is not thread-safe (it uses strtok), and the locale belongs to the process.
_OPENING = threading.Lock()


class RefusedNetwork(NetworkError):
    """EPANET will not open the model. `reasons` pairs each of its errors with the line at fault."""

    def __init__(self, reasons: list[tuple[str, str]]) -> None:
        self.reasons = reasons
        first = " ".join(" ".join(reasons[0]).split())
        super().__init__(tr("EPANET refuses the network: {reason}").format(reason=first))


class Project:
    def __init__(self, network: Network, engine: Engine) -> None:
        if not any(network.links()):
            raise NetworkError(tr("The network has no pipe, pump or valve to simulate."))
        self.engine = engine
        self.handle = ctypes.c_void_p()
        self._encoding = inp_encoding(network)
        folder = Path(tempfile.mkdtemp(prefix="pump-planner-"))
        with _OPENING:
            engine.library.EN_createproject(byref(self.handle))
        # The handle as an argument that ctypes need not convert again at every call.
        self.quick_handle = ctypes.c_void_p.from_param(self.handle.value)
        self.close = weakref.finalize(self, _release, engine, self.handle, folder)
        try:
            self._open(encode_inp(with_room_after_quotes(network)), folder)
        except BaseException:
            self.close()
            raise

    def _open(self, inp: bytes, folder: Path) -> None:
        library = self.engine.library
        source, report = folder / "model.inp", folder / "model.rpt"
        source.write_bytes(inp)
        report.touch()
        with _OPENING, _decimal_point():
            code = library.EN_open(self.handle, _c_path(source), _c_path(report), b"")
        if code <= codes.LAST_WARNING:
            code = library.EN_openH(self.handle)
        if code > codes.LAST_WARNING:
            library.EN_close(self.handle)  # flushes the report
            reasons = _reasons(report.read_text(self._encoding, errors="replace"))
            raise RefusedNetwork(reasons or [(self.error_text(code), "")])
        self.call("setstatusreport", 0)
        self.call("setreport", b"MESSAGES NO")

    def call(self, function: str, *arguments: Any) -> None:
        code = getattr(self.engine.quick, f"EN_{function}")(self.handle, *arguments)
        if code > codes.LAST_WARNING:
            raise EngineError(f"EPANET, {function}: {self.error_text(code)}")

    def error_text(self, code: int) -> str:
        text = ctypes.create_string_buffer(256)
        self.engine.library.EN_geterror(code, text, 255)
        return text.value.decode("latin-1")

    def number(self, function: str, *arguments: Any) -> float:
        value = c_double()
        self.call(function, *arguments, byref(value))
        return value.value

    def integer(self, function: str, *arguments: Any) -> int:
        value = c_int()
        self.call(function, *arguments, byref(value))
        return value.value

    def time_s(self, code: int) -> int:
        value = c_long()
        self.call("gettimeparam", code, byref(value))
        return value.value

    def set_time_s(self, code: int, seconds: int) -> None:
        self.call("settimeparam", code, c_long(seconds))

    def set_node_value(self, index: int, code: int, value: float) -> None:
        self.call("setnodevalue", index, code, c_double(value))

    def add_rules(self, rules: Iterable[str]) -> None:
        """Each as its lines in [RULES]. They go after those that the project has."""
        with _OPENING, _decimal_point():
            for rule in rules:
                text = "\n".join(map(room_after_quotes, rule.split("\n")))
                self.call("addrule", text.encode(self._encoding))

    def is_pressure_driven(self) -> bool:
        model = c_int()
        self.call("getdemandmodel", byref(model), *(byref(c_double()) for _ in range(3)))
        return bool(model.value)

    def node_ids(self) -> list[str]:
        return self._ids("getnodeid", codes.NODECOUNT)

    def link_ids(self) -> list[str]:
        return self._ids("getlinkid", codes.LINKCOUNT)

    def _ids(self, function: str, count: int) -> list[str]:
        text = ctypes.create_string_buffer(64)
        ids = []
        for index in range(1, self.integer("getcount", count) + 1):
            self.call(function, index, text)
            ids.append(text.value.decode(self._encoding))
        return ids


def _release(engine: Engine, handle: ctypes.c_void_p, folder: Path) -> None:
    engine.library.EN_closeH(handle)
    engine.library.EN_deleteproject(handle)
    shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _decimal_point() -> Iterator[None]:
    """EPANET reads numbers by the C locale, so a decimal comma there breaks valid files."""
    if locale.localeconv()["decimal_point"] == ".":
        yield
        return
    users = locale.setlocale(locale.LC_NUMERIC)
    locale.setlocale(locale.LC_NUMERIC, "C")
    try:
        yield
    finally:
        locale.setlocale(locale.LC_NUMERIC, users)


def _c_path(path: Path) -> bytes:
    """The path of an existing file as C's fopen wants it."""
    if sys.platform == "win32":
        # fopen takes the ANSI code page, which may lack letters of the user's name.
        short = ctypes.create_unicode_buffer(1024)
        ctypes.windll.kernel32.GetShortPathNameW(str(path), short, len(short))
        return (short.value or str(path)).encode("mbcs", errors="replace")
    return os.fsencode(path)


def _reasons(report: str) -> list[tuple[str, str]]:
    lines = [line.strip() for line in report.split("\n")] + [""]
    return [
        (line, following if line.endswith(":") else "")
        for line, following in zip(lines, lines[1:])
        if re.match(r"(Input )?Error (?!200)\d+", line)
    ]
