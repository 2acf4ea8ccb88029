"""Reads measured pressures, flows and levels from a user's table. See docs/analysis.md."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..common.clock import DAY_S
from ..common.numbers import decimal_mark_of, is_unclear
from ..common.records import require
from ..common.table import Table, plain
from ..common.tabular import Row, cell_at, parse_numbers
from ..common.wording import listed
from ..errors import StudyError
from ..hydraulics.layout import Layout
from ..locale.translation import tr
from ..network.pressure_units import METRES_IN
from ..network.units import FLOW_UNITS, M_PER_FT
from ..tariffs.price_files.series import DAY_FIRST
from ..tariffs.price_files.stamps import parse_coded_stamp, parse_stamp

# Headings and quantities in English, Portuguese and Spanish, without accents.
_TIME = r"time|date|timestamp|hours?|horas?|horario|data|fecha|tempo|tiempo|datetime|instante"
_ROLES = {
    "id": r"id|element|elemento|node|link|no|nudo|ponto|punto|local|location|tag",
    "quantity": r"quantity|type|kind|parameter|variable|variavel|grandeza|tipo|magnitud",
    "value": r"value|valor|measured|medido|reading|leitura|lectura",
    "unit": r"units?|unidades?|unidad",
}
_QUANTITIES = {
    "pressure": r"pressure|pressao|presion",
    "flow": r"flow|vazao|caudal",
    "level": r"level|nivel",
}
_SECONDS = {"s": 1, "sec": 1, "min": 60, "h": 3600, "hour": 3600, "hours": 3600, "horas": 3600}
_MISSING = {"", "-", "--", "nan", "na", "n/a", "#n/a", "#n/d", "null", "none"}
_PRESSURES_M = {plain(unit): m for unit, m in METRES_IN.items()} | {"mca": 1.0, "mh2o": 1.0}
_PRESSURES_M["kgf/cm2"] = 10.0
_FLOWS_M3S = {
    plain(word): m3s for name, (label, m3s) in FLOW_UNITS.items() for word in (name, label)
}
_LEVELS_M = {"m": 1.0, "cm": 0.01, "ft": M_PER_FT}


class Measured(NamedTuple):
    element: str
    quantity: str  # "pressure", "flow" or "level"
    times_s: np.ndarray  # from the model's start; with dates, it may pass the horizon
    values: np.ndarray  # in the model's unit


@dataclass
class MeasurementFile:
    series: list[Measured] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


class _Label(NamedTuple):
    element: str
    quantity: str
    unit: str


def measurements_in(table: Table, layout: Layout) -> MeasurementFile:
    headings, rows = _split(table)
    time_columns = [place for place, heading in enumerate(headings) if _is_time(heading, layout)]
    times_s = _times_s(headings, rows, time_columns, layout.start_clock_s)
    cells: dict[_Label, list[tuple[int, str]]] = {}
    # Spreadsheets and SCADA change capitals, which matters only where the model has both.
    ids = {*layout.node_ids, *layout.link_ids}
    counts = Counter(name.lower() for name in ids)
    by_lower = {name.lower(): name for name in ids if counts[name.lower()] == 1}
    for line, label, cell in _cells(headings, rows, time_columns, layout):
        label = label._replace(element=by_lower.get(label.element.lower(), label.element))
        cells.setdefault(label, []).append((line, cell))
    read, unknown, blanks = MeasurementFile(), [], 0
    for label, column in cells.items():
        if not _exists(label.element, layout):
            unknown.append(label.element)
            continue
        filled = [(line, cell) for line, cell in column if cell.lower() not in _MISSING]
        blanks += len(column) - len(filled)
        if filled:
            quantity = _quantity(label, layout)
            values = _numbers(label, filled, read.notices) * _factor(label, quantity, layout)
            when_s = np.array([times_s[line] for line, _ in filled])
            read.series.append(Measured(label.element, quantity, when_s, values))
    left_out = ""
    if unknown:
        message = tr("These are not IDs of the model, and are left out: {ids}.")
        read.notices.append(left_out := message.format(ids=listed(list(dict.fromkeys(unknown)))))
    require(
        bool(read.series), f"{tr('The table has no measurement of this model.')} {left_out}".strip()
    )
    if blanks:
        read.notices.append(tr("Empty cells, left out: {count:,}.").format(count=blanks))
    return read


def _split(table: Table) -> tuple[list[str], list[Row]]:
    """Headings may be IDs such as 101, so they are told by the word for the time."""
    for place, (_, cells) in enumerate(table.rows[:-1]):
        if sum(map(bool, cells)) > 1 and any(map(_is_time, cells)):
            has_units = table.headings and table.data and table.rows[place + 2 :] == table.data
            rows = table.data if has_units else table.rows[place + 1 :]
            for line, found in rows:
                message = tr("Line {line} has more cells than there are headings.")
                require(not any(found[len(cells) :]), message.format(line=line))
            return (table.headings if has_units else cells), rows
    message = tr(
        'The table needs a row of headings with "time", and measurements below it. Give a column '
        'for each element, such as "J12 pressure (m)", or the columns "id" and "value".'
    )
    raise StudyError(message)


def _words(heading: str) -> list[str]:
    return re.findall(r"[a-z0-9]+", plain(heading))


def _is_time(heading: str, layout: Layout | None = None) -> bool:
    if layout and _exists(_label(heading, layout).element, layout):
        return False
    return any(re.fullmatch(_TIME, word) for word in _words(heading)[:2])


def _times_s(
    headings: list[str], rows: list[Row], columns: list[int], start_clock_s: int
) -> dict[int, float]:
    """By line."""
    texts = [(line, " ".join(cell_at(cells, c) for c in columns).strip()) for line, cells in rows]
    refusal = tr('Line {line}: "{cell}" is not a time such as 14:30 or 2025-03-10 14:30.')
    units = [_SECONDS[word] for c in columns for word in _words(headings[c]) if word in _SECONDS]
    if len(columns) == 1 and units and not any(re.search(r"[:/h]|\d-", text) for _, text in texts):
        return {line: units[0] * n for (line, _), n in zip(texts, parse_numbers(texts, refusal))}
    by_text = {
        text: parse_coded_stamp(text, True) or parse_stamp(text)
        for text in {text for _, text in texts}
    }
    minutes, dates = {}, {}
    for line, text in texts:
        stamp = by_text[text]
        # A spreadsheet writes midnight as the date alone.
        if stamp is None or (stamp.minute is None and stamp.day is None):
            raise StudyError(refusal.format(line=line, cell=text))
        minutes[line] = stamp.minute or 0
        if stamp.day:
            dates[line] = stamp.day
    message = tr("The table has dates but no times of day.")
    require(any(stamp and stamp.minute is not None for stamp in by_text.values()), message)
    if not dates:
        return {line: (60 * minute - start_clock_s) % DAY_S for line, minute in minutes.items()}
    readings = []
    for order in (DAY_FIRST, ""):
        with suppress(ValueError, KeyError):
            readings.append({line: dates[line].in_order(order).toordinal() for line in minutes})
    require(bool(readings), tr("Some dates are missing, or are no days of the calendar."))
    # 01/03 and 02/03 follow each other, so the shorter reading is the right one.
    days = min(readings, key=lambda days: max(days.values()) - min(days.values()))
    first = min(days.values())
    return {
        line: (days[line] - first) * DAY_S + 60 * minutes[line] - start_clock_s for line in days
    }


def _cells(
    headings: list[str], rows: list[Row], time_columns: list[int], layout: Layout
) -> Iterator[tuple[int, _Label, str]]:
    labels = {c: _label(h, layout) for c, h in enumerate(headings) if h and c not in time_columns}
    roles = {
        role: place
        for place, label in reversed(labels.items())
        for role, words in _ROLES.items()
        if re.fullmatch(rf"({words})( id)?", plain(label.element).replace("_", " "))
    }
    values = {
        c: label for c, label in labels.items() if not label.element or c == roles.get("value")
    }
    for line, cells in rows:
        if "id" not in roles or not values:
            yield from ((line, label, cell_at(cells, c)) for c, label in labels.items())
            continue
        given = {role: cell_at(cells, place) for role, place in roles.items()}
        quantity = _quantity_named(given.get("quantity", ""))
        if given.get("quantity") and not quantity:
            message = tr('Line {line}: "{cell}" is not pressure, flow or level.')
            raise StudyError(message.format(line=line, cell=given["quantity"]))
        for place, label in values.items():
            if cell_at(cells, place) or len(values) == 1:
                own = _Label(
                    given["id"], quantity or label.quantity, given.get("unit") or label.unit
                )
                yield line, own, cell_at(cells, place)


def _label(heading: str, layout: Layout) -> _Label:
    """Of "J12", "J12 pressure (m)" or "flow_P7"."""
    if _exists(heading, layout):
        return _Label(heading, "", "")
    found = re.fullmatch(r"(.*?)\s*(?:[(\[]([^()\[\]]*)[)\]])?", heading, re.DOTALL)
    rest, unit = (found[1], (found[2] or "").strip()) if found else (heading, "")
    if named := _quantity_named(unit):
        return _Label(rest, named, "")
    if not _exists(rest, layout):
        first = re.fullmatch(r"(?P<word>[^\W\d_]+)(?:[\s_:.-]+(?P<id>.+))?", rest)
        last = re.fullmatch(r"(?P<id>.+?)[\s_:.-]+(?P<word>[^\W\d_]+)", rest)
        for parts in (first, last):
            if parts and (named := _quantity_named(parts["word"])):
                return _Label(parts["id"] or "", named, unit)
    return _Label(rest, "", unit)


def _quantity_named(word: str) -> str:
    return next(
        (name for name, words in _QUANTITIES.items() if re.fullmatch(words, plain(word))), ""
    )


def _exists(name: str, layout: Layout) -> bool:
    return name in layout.node_column or name in layout.link_column


def _quantity(label: _Label, layout: Layout) -> str:
    name = label.element
    suits = {
        "pressure": layout.node_column.get(name, layout.junction_count) < layout.junction_count,
        "flow": name in layout.link_column,
        "level": name in layout.tank_ids,
    }
    possible = [q for q, suited in suits.items() if suited and label.quantity in ("", q)]
    if len(possible) > 1 and label.unit:
        possible = [q for q in possible if (q == "flow") == (_unit(label) in _FLOWS_M3S)]
    message = tr(
        "{id} does not suit its measurement. A pressure is at a junction, a level in a tank, and "
        "a flow in a pipe, pump or valve."
    )
    require(bool(possible), message.format(id=name))
    message = tr("{id} is both a node and a link. Say whether it is a pressure, a flow or a level.")
    require(len(possible) == 1, message.format(id=name))
    return possible[0]


def _unit(label: _Label) -> str:
    return re.sub(r"[ .^]", "", plain(label.unit))


def _factor(label: _Label, quantity: str, layout: Layout) -> float:
    units = layout.units
    known, models = {
        "pressure": (_PRESSURES_M, METRES_IN[units.pressure]),
        "flow": (_FLOWS_M3S, units.m3s_per_flow),
        "level": (_LEVELS_M, units.m_per_length),
    }[quantity]
    if not label.unit:
        return 1.0
    message = tr('The unit "{unit}" of {id} is not known. Use one of: {units}.')
    message = message.format(unit=label.unit, id=label.element, units=", ".join(known))
    require(_unit(label) in known, message)
    return known[_unit(label)] / models


def _numbers(label: _Label, cells: list[tuple[int, str]], notices: list[str]) -> np.ndarray:
    values = parse_numbers(cells, tr('Line {line}: "{cell}" is not a number.'))
    words = [cell for _, cell in cells]
    unclear = next((place for place, word in enumerate(words) if is_unclear(word)), None)
    if unclear is not None and not decimal_mark_of(words):
        message = tr('At {id}, "{cell}" is read as {value:g}: its mark is taken as a decimal mark.')
        notices.append(message.format(id=label.element, cell=words[unclear], value=values[unclear]))
    return np.array(values)
