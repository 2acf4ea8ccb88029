"""The `pump-planner` command. Exit status: 0 done, 1 no feasible plan, 2 bad input."""

from __future__ import annotations

import argparse
import io
import sys
import time
from collections.abc import Sequence
from typing import NoReturn

from .. import __version__
from ..errors import PumpPlannerError
from ..locale.languages import follow_system
from ..locale.translation import tr
from . import IMPORTED_AT, batch, geopackage, operate, rank, size

BAD_INPUT = 2


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        hint = tr("See {command} --help.").format(command=self.prog)
        self.exit(BAD_INPUT, f"pump-planner: {message}. {hint}\n")


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows console may lack a model's letters
            stream.reconfigure(errors="replace")
    follow_system()
    parser = _Parser(
        prog="pump-planner", description=tr("Pump scheduling for EPANET water networks.")
    )
    parser.add_argument("--version", action="version", version=__version__)
    parser.set_defaults(began=IMPORTED_AT if arguments is None else time.perf_counter())
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in (operate, rank, size, batch, geopackage):
        module.add_commands(commands)
    options = parser.parse_args(arguments)
    try:
        return options.run(options)
    except PumpPlannerError as error:
        print(f"pump-planner: {error}", file=sys.stderr)
        return BAD_INPUT
