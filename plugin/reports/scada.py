"""The rows of set_points.csv: every value to enter into SCADA."""

from __future__ import annotations

from collections.abc import Iterator

from ..operation.plan import Plan
from .alarms import alarms
from .set_points import SetPointRow, set_point_rows
from .tables import Rows


def scada_rows(plan: Plan) -> Rows:
    yield SetPointRow._fields
    yield from set_point_rows(plan)
    yield from _alarm_rows(plan)


def _alarm_rows(plan: Plan) -> Iterator[SetPointRow]:
    unit = plan.problem.layout.units.length
    for alarm in alarms(plan):
        row = SetPointRow(alarm.tank, "low_alarm", sensor=alarm.tank, measure="level", unit=unit)
        yield row._replace(value=alarm.low)
        if alarm.high is not None:
            yield row._replace(type="high_alarm", value=alarm.high)
