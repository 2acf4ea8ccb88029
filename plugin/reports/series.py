"""What can be plotted through the day, for the whole network or for a few elements."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.elements import ElementResults
from ..analysis.quantities import QUANTITIES, status_captions
from ..locale.numerals import fixed
from ..locale.translation import tr
from ..operation.problem import Problem
from .classes import decimals_for
from .subject import Subject

Line = tuple[np.ndarray, np.ndarray]  # seconds and values


class Element(NamedTuple):
    id: str
    is_link: bool


class Curve(NamedTuple):
    element: str
    lines: list[Line]  # today's, then the plan's
    place: int = 0  # among the elements that are plotted, which gives it its colour


class Series(NamedTuple):
    title: str
    curves: list[Curve]
    limits: Sequence[float] = ()
    is_level: bool = False  # it changes steadily within a step, where other values hold
    span: Sequence[float] = ()  # that the chart must cover, such as a tank's working range
    words: Sequence[str] = ()  # for values that are codes
    in_rows: bool = False  # each element is drawn in a row of its own

    def texts_at(self, time_s: int | None) -> list[list[str]]:
        """For each curve, each line's value; or without a time, its lowest and its highest."""
        decimals = decimals_for(np.array([abs(c.lines[0][1]).max() for c in self.curves]))

        def written(value: float) -> str:
            if math.isnan(value):
                return "\u2013"
            return self.words[int(value)] if self.words else fixed(value, decimals)

        def text(times_s: np.ndarray, values: np.ndarray) -> str:
            if time_s is None:
                return " … ".join(dict.fromkeys(map(written, (values.min(), values.max()))))
            if time_s > times_s[-1]:  # the run ended early
                return written(math.nan)
            if self.is_level:
                return written(float(np.interp(time_s, times_s, values)))
            return written(values[np.searchsorted(times_s, time_s, side="right") - 1])

        return [[text(*line) for line in curve.lines] for curve in self.curves]


def power_series(subject: Subject) -> Series:
    factor = subject.problem.metering.kw_factor
    lines = [(o.run.times_s, np.nan_to_num(o.run.pump_kw @ factor)) for o in subject.sides.values()]
    return Series(tr("Power of all pumps (kW)"), [Curve("", lines)])


def tank_series(subject: Subject) -> Series:
    runs = [outcome.run for outcome in subject.sides.values()]
    curves = [
        Curve(name, [(run.times_s, run.tank_level[:, place]) for run in runs])
        for place, name in enumerate(subject.problem.layout.tank_ids)
    ]
    return Series("", curves, is_level=True, in_rows=True)


def element_series(
    problem: Problem, sides: Sequence[ElementResults], elements: Sequence[Element], first: str = ""
) -> list[Series]:
    """A chart for each quantity that suits any of the elements, beginning with the one asked for.

    An element that was drawn after the result was made is left out.
    """
    found: dict[str, list[Curve]] = {"unit_headloss": [], first: []} if first else {}
    for place, element in enumerate(elements):
        for quantity in _quantities(problem, element, first):
            lines = [(side.times_s, _values(problem, side, quantity, element.id)) for side in sides]
            found.setdefault(quantity, []).append(Curve(element.id, lines, place))
    return [_series(problem, quantity, curves) for quantity, curves in found.items() if curves]


def _quantities(problem: Problem, element: Element, first: str) -> list[str]:
    network, layout, name = problem.network, problem.layout, element.id
    if name not in (layout.link_column if element.is_link else layout.node_column):
        return []
    if not element.is_link:
        usual = [
            "pressure"
            if name in network.junctions
            else "level"
            if name in network.tanks
            else "supply"
        ]
    else:
        usual = ["flow", "power" if name in network.pumps else "velocity"]
    if not first or QUANTITIES[first].of_nodes == element.is_link or first == "velocity":
        return usual
    if first == "headloss" and name in network.pipes:  # as the map shows it
        first = "unit_headloss"
    return list(dict.fromkeys([first, *usual]))


def _values(problem: Problem, results: ElementResults, quantity: str, name: str) -> np.ndarray:
    layout = problem.layout
    if quantity == "level":
        values = results.run.tank_level[:, layout.tank_ids.index(name)]
    elif quantity == "power":
        pump = layout.pump_ids.index(name)
        values = results.run.pump_kw[:, pump] * problem.metering.kw_factor[pump]
    elif quantity == "supply":
        values = -results.series("demand", name)
    else:
        values = results.series(quantity, name)
    return np.nan_to_num(values)


def _series(problem: Problem, quantity: str, curves: list[Curve]) -> Series:
    units, names = problem.layout.units, [curve.element for curve in curves]
    others = {
        "level": tr("Level ({unit})").format(unit=units.length),
        "power": tr("Power (kW)"),
        "supply": tr("Supply ({unit})").format(unit=units.flow),
    }
    limits = {
        float(check.bound[check.ids.index(name)])
        for check in problem.checker.checks
        if check.limit in (f"min_{quantity}", f"max_{quantity}")
        for name in names
        if name in check.ids
    }
    tanks = [problem.network.tanks[name] for name in names if quantity == "level"]
    return Series(
        others.get(quantity) or QUANTITIES[quantity].title(units),
        curves,
        # Several tanks each have their own, and nothing would say whose a line is.
        sorted(limit for limit in limits if math.isfinite(limit) and len(tanks) < 2),
        is_level=bool(tanks),
        span=[level for tank in tanks for level in (tank.min_level, tank.max_level)],
        words=status_captions() if quantity == "status" else (),
    )
