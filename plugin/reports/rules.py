"""Operating rules in words and tables, for the panel and the reports alike."""

from __future__ import annotations

from ..locale.numerals import brief
from ..locale.translation import tr
from ..operation.plan import Plan
from ..operation.problem import Problem
from .link_words import action_words, crossing_words, setting_unit
from .set_points import SetPointRow, set_point_rows
from .subject import Grid

_PERIODS = ("set_points", "on", "off")


def set_point_grid(plan: Plan) -> Grid:
    """A row for each link and period, without the columns that no link needs."""
    problem, rows = plan.problem, [r for r in set_point_rows(plan) if r.type in _PERIODS]
    has_weekends = any(row.days != "all" for row in rows)
    columns = {
        tr("Element"): [row.id for row in rows],
        tr("Days"): [_days(row) * has_weekends for row in rows],
        tr("From"): [row.from_clock for row in rows],
        tr("To"): [row.to_clock for row in rows],
        tr("Governed by"): [_governor(row) for row in rows],
        tr("Start or open"): [_threshold(row, starts=True) for row in rows],
        tr("Stop or shut"): [_threshold(row, starts=False) for row in rows],
        tr("Speed or setting"): [_value(problem, row) for row in rows],
    }
    columns = {title: cells for title, cells in columns.items() if any(cells)}
    return Grid(list(columns), list(zip(*columns.values())), len(columns))


def condition_grid(plan: Plan) -> Grid:
    """What goes before the set-points: overrides, pumps in series, stops and interlocks."""
    rows = [row for row in set_point_rows(plan) if row.type not in _PERIODS]
    cells = [(row.id, _condition(plan.problem, row)) for row in rows]
    return Grid([tr("Element"), tr("Condition")], cells, 2)


def rule_grid(plan: Plan) -> Grid:
    """The whole operation as instructions: when, which element, and what to do."""
    rows = [(_when(row), row.id, _instruction(plan.problem, row)) for row in set_point_rows(plan)]
    return Grid([tr("When"), tr("Element"), tr("Action")], rows, 3)


def rule_sentences(plan: Plan, link: str) -> list[str]:
    """One link's instructions. Empty for a link that keeps its own controls."""
    return [f"{when}: {text}" for when, name, text in rule_grid(plan).rows if name == link]


def precedence_note() -> str:
    return tr(
        "These conditions go before the set-points. Where two disagree, the one that stops the "
        "element wins."
    )


def _instruction(problem: Problem, row: SetPointRow) -> str:
    if row.type not in _PERIODS:
        return _condition(problem, row)
    stop = action_words(problem, row.id, "CLOSED")
    if row.type != "set_points":
        return stop if row.type == "off" else _start(problem, row)
    start = _start(problem, row)
    start = crossing_words(problem, start, row.sensor, row.start_when, float(row.start_at))
    stop = crossing_words(problem, stop, row.sensor, row.stop_when, float(row.stop_at))
    return f"{start}; {stop}"


def _condition(problem: Problem, row: SetPointRow) -> str:
    pumps, stop = row.pumps.replace(";", ", "), action_words(problem, row.id, "CLOSED")
    if row.type == "force_start":
        first = crossing_words(
            problem, _start(problem, row), row.sensor, "below", float(row.start_at)
        )
        text = tr("{action}; never stop or shut it while {tank} is below {value} {unit}")
        return text.format(action=first, tank=row.sensor, value=_number(row.stop_at), unit=row.unit)
    if row.type == "force_stop":
        first = crossing_words(problem, stop, row.sensor, "below", float(row.stop_at))
        text = tr("{action}; never start or open it while {tank} is below {value} {unit}")
        value = _number(row.start_at)
        return text.format(action=first, tank=row.sensor, value=value, unit=row.unit)
    if row.type == "needs_one_of":
        text = tr("in series: run it only while one of these runs, and stop it with them: {pumps}")
        return text.format(pumps=pumps)
    if row.type == "unavailable":
        text = tr("keep it off from {start} to {end}, whatever the levels")
        return text.format(start=row.from_clock, end=row.to_clock)
    text = tr("{action} while any of these runs: {pumps}")
    if row.type == "while_none_runs":
        text = tr("{action} while none of these runs: {pumps}")
    return text.format(action=action_words(problem, row.id, row.setting), pumps=pumps)


def _start(problem: Problem, row: SetPointRow) -> str:
    if any(variable.id == row.id and variable.curve for variable in problem.timed):
        return tr("open to {value}").format(value=_number(row.value))
    return action_words(problem, row.id, row.setting)


def _when(row: SetPointRow) -> str:
    hours = f"{row.from_clock}\u2013{row.to_clock}"
    if (row.from_clock, row.to_clock) == ("00:00", "24:00"):
        hours = tr("all day")
    return hours if row.days == "all" else f"{_days(row)}, {hours}"


def _days(row: SetPointRow) -> str:
    return {
        "all": tr("Every day"),
        "working": tr("Monday to Friday"),
        "weekend": tr("Saturday and Sunday"),
    }[row.days]


def governor_words(node: str, is_tank: bool) -> str:
    return (tr("level of tank {id}") if is_tank else tr("pressure at {id}")).format(id=node)


def _governor(row: SetPointRow) -> str:
    return governor_words(row.sensor, row.measure == "level") if row.sensor else tr("the clock")


def _threshold(row: SetPointRow, starts: bool) -> str:
    if row.type != "set_points":
        return tr("the whole period") if starts == (row.type == "on") else ""
    side, value = (row.start_when, row.start_at) if starts else (row.stop_when, row.stop_at)
    text = tr("below {value} {unit}") if side == "below" else tr("above {value} {unit}")
    return text.format(value=_number(value), unit=row.unit)


def _value(problem: Problem, row: SetPointRow) -> str:
    value = row.setting if row.value == "" else row.value
    return "" if isinstance(value, str) else _number(value) + setting_unit(problem, row.id)


def _number(value: float | str) -> str:
    return brief(round(float(value), 4))
