"""Pumps that spend today's operation far from where they should work."""

from __future__ import annotations

from collections.abc import Collection, Iterator

import numpy as np

from ..hydraulics.pump_curve import design_flow
from ..locale.translation import tr
from ..network.model import Pump
from .case import Case
from .finding import Cause, Finding, listed
from .trial import Trial

_LOW_FLOW = 0.2  # of the flow in the middle of the curve
_MOST_OF_THE_TIME, _A_GOOD_PART = 0.5, 0.1
_SPARE_LIFT_M = 200


def duty_faults(case: Case, today: Trial, named: Collection[str]) -> Iterator[Finding]:
    """`named` are the pumps that another finding accounts for."""
    throttled: dict[str, str] = {}
    beyond: dict[str, str] = {}
    units, elevation = case.units, case.layout.elevation
    # No pump has a reason to lift much more than from the lowest node to the highest.
    absurd_lift = 2 * np.ptp(elevation) + _SPARE_LIFT_M / units.m_per_length
    for column, pump in enumerate(case.network.pumps.values()):
        hours = today.hours * today.pump_on[:, column]
        if pump.id in named or hours.sum() < 1:
            continue
        share, lift = hours / hours.sum(), today.pump_lift[:, column]
        flow, speed = today.pump_flow[:, column], today.pump_speed[:, column].clip(min=1e-9)
        figures = {"id": pump.id, "flow": units.flow, "length": units.length}
        if pump.power:
            if share @ (over := (lift > absurd_lift) & (flow > 0)) > _A_GOOD_PART:
                message = tr(
                    "Pump {id} keeps running when its water has nowhere to go. It has a constant "
                    "power and no curve, so its lift rises to {lift:,.0f} {length}."
                )
                throttled[pump.id] = message.format(lift=np.median(lift[over]), **figures)
            continue
        middle, last = _curve_flows(case, pump)
        if share @ (low := flow / speed < _LOW_FLOW * middle) > _MOST_OF_THE_TIME:
            message = tr(
                "Pump {id} works near shut-off for {hours:.1f} h a day: it gives {rate:,.1f} "
                "{flow}, and the middle of its curve is at {middle:,.1f} {flow}."
            )
            throttled[pump.id] = message.format(
                hours=24 * (hours @ low) / today.hours.sum(),
                rate=np.average(flow, weights=hours * low),
                middle=middle,
                **figures,
            )
        elif share @ (far := flow / speed > 1.1 * last) > _MOST_OF_THE_TIME:
            message = tr(
                "Pump {id} works beyond the end of its curve: it gives {rate:,.1f} {flow}, and "
                "its curve ends at {last:,.1f} {flow}. Its head and its energy there are a guess."
            )
            rate = np.average(flow, weights=hours * far)
            beyond[pump.id] = message.format(rate=rate, last=last, **figures)
    for cause, texts in ((Cause.PUMP_DEAD_HEAD, throttled), (Cause.PUMP_OFF_CURVE, beyond)):
        if texts:
            first, *others = texts
            same = tr("These pumps do the same: {ids}.").format(ids=listed(others))
            yield cause.found(texts[first], same * bool(others), blocks=False, links=texts)


def _curve_flows(case: Case, pump: Pump) -> tuple[float, float]:
    """In the middle of its curve, and at the end."""
    points = case.network.curves[pump.head_curve].points
    return design_flow(points), points[-1][0] * (2 if len(points) == 1 else 1)
