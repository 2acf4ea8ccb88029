"""The `pump-planner` command. Exit status: 0 done, 1 no feasible plan, 2 bad input."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence

from .. import __version__
from ..errors import PumpPlannerError
from ..translation import tr

BAD_INPUT = 2


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="pump-planner", description=tr("Pump scheduling for EPANET water networks.")
    )
    parser.add_argument("--version", action="version", version=__version__)
    parser.add_subparsers(required=True, metavar="COMMAND")
    options = parser.parse_args(arguments)
    try:
        return options.run(options)
    except PumpPlannerError as error:
        print(f"pump-planner: {error}", file=sys.stderr)
        return BAD_INPUT
