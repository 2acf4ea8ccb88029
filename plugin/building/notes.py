"""What was assumed or left out, each with its place on the map."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable, NamedTuple

from ..locale.translation import tr
from ..network.model import Point

ERROR, WARNING, ROUTINE = "error", "warning", "info"


class Note(NamedTuple):
    topic: str  # a key of TOPICS
    subject: str  # an element, or a layer and its feature
    detail: str = ""
    position: Point | None = None


class Topic(NamedTuple):
    severity: str
    caption: Callable[[], str]


# In the order in which they are shown.
TOPICS = {
    "fault": Topic(ERROR, lambda: tr("To repair before the model can run")),
    "off_network": Topic(ERROR, lambda: tr("Left out: no pipe within the tolerance")),
    "too_far": Topic(ERROR, lambda: tr("Left out: customers too far from the network")),
    "no_consumption": Topic(ERROR, lambda: tr("Left out: consumption empty or unusable")),
    "no_geometry": Topic(ERROR, lambda: tr("Left out: no usable geometry")),
    "no_elevation": Topic(ERROR, lambda: tr("No elevation is known, so 0 was taken")),
    "odd_value": Topic(WARNING, lambda: tr("Unusual value, kept: check it and its unit")),
    "odd_length": Topic(WARNING, lambda: tr("Length from the field, far from that on the map")),
    "missing_value": Topic(WARNING, lambda: tr("Empty or unusable value, replaced")),
    "no_crs": Topic(WARNING, lambda: tr("No coordinate system, so the units were assumed")),
    "direction": Topic(WARNING, lambda: tr("Direction of flow assumed")),
    "which_pipe": Topic(WARNING, lambda: tr("Several pipes meet here, and one was chosen")),
    "interpolated": Topic(WARNING, lambda: tr("Elevation interpolated along the pipes")),
    "near_miss": Topic(WARNING, lambda: tr("Dead end near another pipe, not connected")),
    "touching": Topic(WARNING, lambda: tr("An end touches a pipe, but was not connected")),
    "shared_vertex": Topic(WARNING, lambda: tr("Pipes share a vertex, but were not connected")),
    "duplicate": Topic(WARNING, lambda: tr("Left out: drawn twice, or already in the model")),
    "overlap": Topic(WARNING, lambda: tr("Links on the same route, both kept")),
    "zero_length": Topic(WARNING, lambda: tr("Left out: lines without length")),
    "merged": Topic(WARNING, lambda: tr("Points joined into one node")),
    "first_part": Topic(WARNING, lambda: tr("Split pipe: a setting covers its first part only")),
    "other_demand": Topic(WARNING, lambda: tr("The model's other demands stay and add to these")),
    "pattern_mean": Topic(WARNING, lambda: tr("Simulated demand differs from the consumption")),
    "partly_far": Topic(WARNING, lambda: tr("Area partly out of reach: all went to the rest")),
    "not_in_use": Topic(ROUTINE, lambda: tr("Left out: abandoned, or not a valve in the line")),
    "renamed": Topic(ROUTINE, lambda: tr("ID changed, since it was taken or not allowed")),
    "no_field": Topic(ROUTINE, lambda: tr("No field chosen, so one value serves the layer")),
    "nominal": Topic(ROUTINE, lambda: tr("Diameter read from text, taken as the inner one")),
    "roughness": Topic(ROUTINE, lambda: tr("Roughness from material and age")),
    "short_pipe": Topic(ROUTINE, lambda: tr("Short pipe added")),
    "multi_part": Topic(ROUTINE, lambda: tr("Feature of several parts, taken part by part")),
    "snapped": Topic(ROUTINE, lambda: tr("Ends moved together")),
    "split": Topic(ROUTINE, lambda: tr("Pipe split at a connection")),
    "crossing": Topic(ROUTINE, lambda: tr("Pipes cross, and were not connected")),
}


def by_topic(notes: Iterable[Note]) -> dict[str, list[Note]]:
    """The most serious first."""
    groups: dict[str, list[Note]] = {topic: [] for topic in TOPICS}
    for note in notes:
        groups[note.topic].append(note)
    return {topic: found for topic, found in groups.items() if found}


def measured(value: float, unit: str) -> str:
    return tr("{value:,.2f} {unit}").format(value=value, unit=unit)
