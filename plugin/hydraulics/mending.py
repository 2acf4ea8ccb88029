"""Changes without which every EPANET runs something else than the model means.

They go into the exported file.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from ..errors import NetworkError
from ..locale.translation import tr
from ..network.model import Network, Tank
from ..network.options import set_option
from ..network.syntax import is_keyword, words_of
from ..network.times import format_duration

if TYPE_CHECKING:
    from .layout import Layout


def mended(network: Network) -> Network:
    """A copy that shares what did not change. A tank that cannot be simulated is refused."""
    tanks = {name: _usable(network, tank) for name, tank in network.tanks.items()}
    network = replace(network, tanks=tanks, sections=dict(network.sections))
    if disabled_controls(network):
        # EPANET 2.2 obeys a control that is marked DISABLED.
        lines = network.sections["CONTROLS"]
        network.sections["CONTROLS"] = [";" * _is_disabled(line) + line for line in lines]
    return network


def disabled_controls(network: Network) -> list[str]:
    return [line for line in network.sections.get("CONTROLS", []) if _is_disabled(line)]


def with_steps_on_pattern_changes(network: Network, layout: Layout) -> Network:
    """With a pattern start, EPANET steps past changes of price and demand unless it reports there.

    A report step that would shorten the hydraulic step is not set. The bill is right without it.
    """
    step_s = math.gcd(layout.pattern_start_s, layout.pattern_step_s, layout.report_step_s)
    if not layout.pattern_start_s or step_s == layout.report_step_s or step_s < layout.step_s:
        return network
    network = replace(network, sections=dict(network.sections))
    set_option(network, "TIMES", ("REPO", "TIME"), f" Report Timestep {format_duration(step_s)}")
    return network


def with_room_after_quotes(network: Network) -> Network:
    sections = {
        name: [room_after_quotes(line) for line in lines]
        for name, lines in network.sections.items()
        if name not in ("", "TITLE", "LABELS", "END") and any('"' in line for line in lines)
    }
    return replace(network, sections={**network.sections, **sections})


def room_after_quotes(line: str) -> str:
    """After an ID in quotes, EPANET reads on past the end of the line. Let it read blanks."""
    data, _, comment = line.partition(";")
    blanks = " " * sum(len(word) + 2 for word in words_of(data) if " " in word)
    return line if comment.startswith(blanks) else f"{data.rstrip()} ;{blanks}{comment}"


def _is_disabled(line: str) -> bool:
    words = words_of(line)
    return len(words) > 6 and is_keyword(words[-1], "DISABLED")


def _usable(network: Network, tank: Tank) -> Tank:
    curve = network.curves.get(tank.volume_curve)
    if curve is None or not curve.points:
        if tank.diameter <= 0 and not tank.volume_curve:
            message = tr(
                "Tank {id} has a diameter of 0, so EPANET would take it for a reservoir that never "
                "empties. Give it a diameter or a volume curve, or make it a reservoir."
            )
            raise NetworkError(message.format(id=tank.id))
        return tank
    levels, volumes = zip(*curve.points)
    falls = any(after < before for before, after in zip(volumes, volumes[1:]))
    if falls or volumes[-1] <= volumes[0]:
        message = tr(
            "The volume curve {curve} of tank {id} does not rise with the level. "
            "Correct it: the level goes in the first column, and the volume in the second."
        )
        raise NetworkError(message.format(curve=curve.id, id=tank.id))
    if tank.diameter > 0 or levels[-1] <= levels[0]:
        return tank
    # With a diameter of 0 EPANET takes it for a reservoir. With any other, it follows the curve.
    area = (volumes[-1] - volumes[0]) / (levels[-1] - levels[0])
    return replace(tank, diameter=float(f"{math.sqrt(4 * area / math.pi):.4g}"))
