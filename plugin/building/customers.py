"""A layer of meters or of populated areas, as flows at points."""

from __future__ import annotations

import statistics
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import NetworkError
from ..locale.translation import tr
from ..network.model import Point
from .areas import spread
from .cells import folded, text_of
from .progress import Progress
from .roles import UNITS
from .sources import Cells, Feature

_ODD_TIMES_THE_USUAL = 1000


@dataclass
class Customers:
    features: list[Feature]
    flows: Any  # of each, in the model's unit
    categories: list[str]
    category: Any  # of each, as a place in `categories`
    # An area has many points. These are of the points.
    points: Any
    owner: Any
    weight: Any
    unplaced: float  # the flow of those without geometry


def read_customers(
    cells: Cells,
    litres_a_person_day: float | None,
    scale: Point,
    spacing: float,
    progress: Progress,
) -> Customers:
    role, factor = _amount(cells, litres_a_person_day)
    cells.refuse_unreadable_fields()
    features, flows, category, unplaced = [], [], [], 0.0
    names: dict[str, tuple[int, str]] = {}  # "Residencial" and "RESIDENCIAL " are one category
    points: list[Any] = []
    counts: list[int] = []
    weights: list[Any] = []
    for feature in progress.over(cells.source.features):
        amount = cells.given(feature, role)
        if amount is None:
            amount = cells.number(feature, role)
        if amount is None or amount < 0:
            cells.note("no_consumption", feature, f'"{text_of(cells.cell(feature, role))}"')
            continue
        if not feature.parts:
            cells.note("no_geometry", feature)
            unplaced += amount * factor
            continue
        name = cells.text(feature, "category")
        category.append(names.setdefault(folded(name), (len(names), name))[0])
        features.append(feature)
        flows.append(amount * factor)
        if cells.source.is_areas:
            places, shares = spread(feature.parts, scale, spacing)
            points.append(places)
            weights.append(shares)
            counts.append(len(shares))
        else:
            points += [part[0] for part in feature.parts]
            counts.append(len(feature.parts))
    if not features:
        message = tr("No feature of {layer} has a place and a usable number. Check the field.")
        raise NetworkError(message.format(layer=cells.source.name))
    usual = statistics.median([flow for flow in flows if flow] or [0])
    for feature, flow in zip(features, flows):
        if flow > _ODD_TIMES_THE_USUAL * usual:  # such as 999999 for "not read"
            cells.odd(feature, role, flow / factor)
    owner = np.repeat(np.arange(len(features)), counts)
    return Customers(
        features,
        np.array(flows),
        [name for _, name in names.values()],
        np.array(category),
        np.concatenate(points) if weights else np.array(points),
        owner,
        np.concatenate(weights) if weights else 1 / np.array(counts)[owner],
        unplaced,
    )


def _amount(cells: Cells, litres_a_person_day: float | None) -> tuple[str, float]:
    """The role that gives a customer's size, and the flow of one of its units."""
    if cells.has("consumption") == cells.has("population"):
        raise NetworkError(tr("Choose a field of consumption or of population, but not both."))
    if cells.has("consumption"):
        return "consumption", 1.0
    if not litres_a_person_day or litres_a_person_day < 0:
        raise NetworkError(tr("Give the consumption of one person, above zero."))
    return "population", litres_a_person_day * UNITS["flow"]["L/d"] / cells.units.m3s_per_flow
