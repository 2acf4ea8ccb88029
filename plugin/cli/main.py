"""The `pump-planner` command. docs/command-line.md lists the exit statuses."""

from __future__ import annotations

import argparse
import errno
import io
import os
import sys
import time
import traceback
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

from .. import __version__
from ..errors import PumpPlannerError
from ..locale.languages import follow_system
from ..locale.translation import tr
from . import IMPORTED_AT

BAD_INPUT, UNEXPECTED_ERROR, INTERRUPTED, CLOSED_PIPE = 2, 3, 130, 141


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        hint = tr("See {command} --help.").format(command=self.prog)
        self.exit(BAD_INPUT, f"pump-planner: {message}. {hint}\n")


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows console may lack a model's letters
            stream.reconfigure(errors="replace")
    try:
        try:
            return _run(arguments)
        finally:
            print(end="", flush=True)  # a closed pipe shows itself here, not at exit
    except PumpPlannerError as error:
        _complain(str(error))
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:  # noqa: BLE001 (the last resort)
        if _is_closed_pipe(error):
            _discard_output()
            return CLOSED_PIPE
        _report(error, "--traceback" in (sys.argv if arguments is None else arguments))
        return UNEXPECTED_ERROR


def _run(arguments: Sequence[str] | None) -> int:
    follow_system()
    # Here, so that a broken installation does not exit with the status of an infeasible plan.
    from . import batch, bill, design, diagnose, geopackage, operate, prices, rank, rules, size

    parser = _Parser(
        prog="pump-planner", description=tr("Pump scheduling for EPANET water networks.")
    )
    parser.add_argument("--version", action="version", version=__version__)
    parser.set_defaults(began=IMPORTED_AT if arguments is None else time.perf_counter())
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in (operate, rules, diagnose, bill, prices, rank, size, design, batch, geopackage):
        module.add_commands(commands)
    for command in (parser, *commands.choices.values()):
        about = tr("after an unexpected error, show where it happened")
        command.add_argument("--traceback", action="store_true", help=about)
    options = parser.parse_args(arguments)
    return options.run(options)


def _report(error: Exception, with_traceback: bool) -> None:
    if isinstance(error, MemoryError):
        text = tr("The memory ran out. Choose a shorter horizon, longer steps or fewer workers.")
    else:
        cause = " ".join(f"{type(error).__name__}: {error}".split())[:200]
        text = tr("An unexpected error stopped the command ({cause}).").format(cause=cause)
    if with_traceback:
        _complain(f"{text}\n{traceback.format_exc().rstrip()}")
    else:
        _complain(f"{text} " + tr("Add --traceback to see the details for a bug report."))


def _complain(text: str) -> None:
    try:
        print(f"pump-planner: {text}", file=sys.stderr, flush=True)
    except OSError:
        _discard_output()


def _is_closed_pipe(error: Exception) -> bool:
    # Windows calls it an invalid argument.
    on_windows = os.name == "nt" and isinstance(error, OSError) and not error.filename
    return isinstance(error, BrokenPipeError) or (on_windows and error.args[:1] == (errno.EINVAL,))


def _discard_output() -> None:
    """Or Python would try to print the rest at exit, and complain."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            with suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
