"""What a diagnosis gives: findings, their causes, and the next step that each offers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum

from ..locale.translation import tr
from ..study.study import Limits, Study

_MOST_NAMED = 5


class NextStep(Enum):
    SIZE_MAIN = "size_main"
    SIZE_TANK_OR_PUMP = "size_tank_or_pump"
    ACCEPT_TODAY = "accept_today"
    EDIT_MODEL = "edit_model"
    SEARCH = "search"

    @property
    def words(self) -> str:
        return {
            NextStep.SIZE_MAIN: tr("Size this main"),
            NextStep.SIZE_TANK_OR_PUMP: tr("Size the tank or pump"),
            NextStep.ACCEPT_TODAY: tr("Accept today's shortfall here"),
            NextStep.EDIT_MODEL: tr("Check these elements in the model"),
            NextStep.SEARCH: tr("Let a plan decide these pumps"),
        }[self]


@dataclass(frozen=True)
class Finding:
    """One cause of trouble. Its message has volumes in m3, and the rest in the model's units.

    `elements` are IDs, with those at fault first. A node and a link may share an ID, so `nodes`
    and `links` tell them apart. `affected` are the tanks and junctions that fall short.
    """

    cause: str
    elements: tuple[str, ...]
    message: str
    nodes: tuple[str, ...]
    links: tuple[str, ...]
    affected: tuple[str, ...]
    blocks: bool  # it stands in the way of a plan; otherwise it is a warning
    next_step: NextStep


class Cause(Enum):
    """Each with its key, which never changes, and its next step. The gravest come first."""

    NO_SOURCE = "no_source", NextStep.EDIT_MODEL
    RUN_STOPS = "run_stops", NextStep.EDIT_MODEL
    SUPPLY_SHORTFALL = "supply_shortfall", NextStep.SIZE_TANK_OR_PUMP
    WATER_RETURNS = "water_returns", NextStep.EDIT_MODEL
    BOTTLENECK = "bottleneck", NextStep.SIZE_MAIN
    VALVE_THROTTLES = "valve_throttles", NextStep.EDIT_MODEL
    TANK_TOO_HIGH = "tank_too_high", NextStep.SIZE_TANK_OR_PUMP
    PEAK_SHORTFALL = "peak_shortfall", NextStep.SIZE_TANK_OR_PUMP
    CONTROL_UNREACHABLE = "control_unreachable", NextStep.EDIT_MODEL
    PUMP_SHUT = "pump_shut", NextStep.SEARCH
    CONTROLS_FALL_SHORT = "controls_fall_short", NextStep.SEARCH
    JUNCTIONS_TOO_HIGH = "junctions_too_high", NextStep.ACCEPT_TODAY
    LOW_PRESSURE = "low_pressure", NextStep.ACCEPT_TODAY
    TANK_STARTS_LOW = "tank_starts_low", NextStep.EDIT_MODEL
    TANK_STARTS_HIGH = "tank_starts_high", NextStep.ACCEPT_TODAY
    PUMP_DEAD_HEAD = "pump_dead_head", NextStep.SEARCH
    PUMP_SPEED = "pump_speed", NextStep.EDIT_MODEL
    PUMP_OFF_CURVE = "pump_off_curve", NextStep.EDIT_MODEL
    INCOMPLETE = "incomplete", NextStep.EDIT_MODEL

    def __init__(self, key: str, next_step: NextStep) -> None:
        self.key, self.next_step = key, next_step

    def found(
        self,
        *sentences: str,
        blocks: bool,
        links: Iterable[str] = (),
        nodes: Iterable[str] = (),
        affected: Iterable[str] = (),
        nodes_first: bool = False,
    ) -> Finding:
        """The affected nodes count among the elements."""
        links, affected = tuple(dict.fromkeys(links)), tuple(affected)
        nodes = tuple(dict.fromkeys([*nodes, *affected]))
        elements = tuple(dict.fromkeys(nodes + links if nodes_first else links + nodes))
        message = " ".join(filter(None, sentences))
        return Finding(self.key, elements, message, nodes, links, affected, blocks, self.next_step)


def by_importance(findings: Iterable[Finding]) -> list[Finding]:
    """Obstacles, then warnings of a shortage, then the other warnings; each by cause."""
    place = {cause.key: place for place, cause in enumerate(Cause)}
    return sorted(
        findings, key=lambda f: (not f.blocks, not (f.blocks or f.affected), place[f.cause])
    )


def accepting_today(study: Study, finding: Finding) -> Study:
    """The study with the finding's tanks and junctions held to no worse than today."""
    limits = dict(study.node_limits)
    for name in finding.affected:
        limits[name] = replace(limits.get(name, Limits()), no_worse_than_today=True)
    return replace(study, node_limits=limits)


def headline(findings: Sequence[Finding]) -> str:
    if not findings:
        return tr("The diagnosis found no problem.")
    blocking = sum(finding.blocks for finding in findings)
    if not blocking:
        return tr("Diagnosis. Warnings: {count}.").format(count=len(findings))
    message = tr("Diagnosis. Obstacles to a plan: {blocking}. Warnings: {count}.")
    return message.format(blocking=blocking, count=len(findings) - blocking)


def labelled(finding: Finding) -> str:
    message = tr("Obstacle: {text}") if finding.blocks else tr("Warning: {text}")
    return message.format(text=finding.message)


def listed(ids: Iterable[str]) -> str:
    names = list(ids)
    if len(names) <= _MOST_NAMED + 1:
        return ", ".join(names)
    more = tr("and {count} more").format(count=len(names) - _MOST_NAMED)
    return f"{', '.join(names[:_MOST_NAMED])} {more}"
