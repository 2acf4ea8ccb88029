"""What the planner should know about the values that a plan takes over from today's controls."""

from __future__ import annotations

from collections.abc import Iterator

from ...locale.numerals import brief
from ...locale.translation import tr
from ...network.model import Network
from .actions import Action, on_actions, shuts
from .decisions import Decisions


def control_notices(network: Network, decisions: Decisions) -> Iterator[str]:
    for interlocked in decisions.interlocked_links:
        link, pumps = interlocked.link, ", ".join(interlocked.pumps)
        running, resting = (decisions.interlocked_action(interlocked, on) for on in (True, False))
        if not any(shuts(network, link, action) for action in (running, resting)):
            message = tr(
                "{link} is interlocked with {pumps}: it is set to {running} while they run, "
                "and to {resting} while they rest."
            )
        elif interlocked.open_while_running:
            message = tr("{link} is interlocked with {pumps}: it is open while they run.")
        else:
            message = tr("{link} is interlocked with {pumps}: it is shut while they run.")
        yield message.format(link=link, pumps=pumps, running=_said(running), resting=_said(resting))
    switched = [v.id for v in decisions.timed if v.can_stop and v.id not in network.pumps]
    switched += [driven.link for driven in decisions.triggered]
    for link in [*switched, *(interlocked.link for interlocked in decisions.interlocked_links)]:
        ways = on_actions(network, link)
        if len(ways) > 1:
            message = tr(
                "Today's controls give {id} several speeds or settings ({values}). "
                "The plan uses only the first of them."
            )
            yield message.format(id=link, values="; ".join(map(_said, ways)))


def _said(action: Action) -> str:
    return tr("fully open") if isinstance(action, str) else brief(action)
