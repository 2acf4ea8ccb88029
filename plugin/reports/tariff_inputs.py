"""Every input of the bill, as tables for the report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..common.clock import format_clock
from ..locale.numerals import brief
from ..locale.translation import tr
from ..study.study import Study
from ..tariffs import captions
from ..tariffs.calendar import has_hours
from ..tariffs.presets import true_note
from ..tariffs.tariff import Band, Block, DemandWindow, Meter, Tariff
from .markup import heading, paragraph, table
from .subject import Grid

_MOST_LISTED_DAYS = 31  # no simulation is longer


def bill_inputs(study: Study) -> Iterator[str]:
    """As HTML."""
    for meter in study.meters:
        yield heading(tr("Meter: {name}").format(name=meter.name), 3)
        pumps = ", ".join(meter.pumps) or tr("every pump without another meter")
        line = tr("Tariff: {tariff}. Pumps: {pumps}.")
        yield paragraph(line.format(tariff=meter.tariff.name or meter.name, pumps=pumps))
        yield from _tariff_parts(meter.tariff, meter)
        for tariff in meter.other_tariffs:
            yield heading(tr("Tariff to compare: {name}").format(name=tariff.name), 3)
            yield from _tariff_parts(tariff)
    if study.sources:
        yield heading(tr("Water sources"), 3)
        yield table(_side_by_side(study.sources, captions.source_captions()))


def shown(value: Any) -> str:
    """Empty for what is not set."""
    if isinstance(value, tuple):
        return "; ".join(map(shown, value))
    if isinstance(value, Block):
        return f"{brief(value.above)}: {brief(value.price)}"
    if value is None or isinstance(value, bool):
        return tr("yes") if value else ""
    return value if isinstance(value, str) else brief(value)


def _tariff_parts(tariff: Tariff, meter: Meter | None = None) -> Iterator[str]:
    bands = {band.name: _times(band, tr("all other hours")) for band in tariff.bands}
    yield table(_side_by_side(bands, captions.band_captions()))
    demands = {}
    for owner, prices in tariff.demand_charges():
        values = _times(owner, tr("all day")) if isinstance(owner, DemandWindow) else {}
        values |= vars(prices) | {"least_contract_kw": prices.least_contract_kw or None}
        if prices.overrun_tolerance_pct is None:
            del values["overrun_multiple"]
        if prices.ratchet_pct is None:
            del values["ratchet_lookback_months"]
        demands[owner.name if owner else tr("Whole day")] = values
    yield table(_side_by_side(demands, captions.band_captions() | captions.demand_captions()))
    terms = vars(tariff) | (vars(meter) if meter else {})
    has_blocks = any(band.blocks for band in tariff.bands)
    terms["blocks_per"] = captions.block_sizes()[tariff.blocks_per] * has_blocks
    if not tariff.hourly_prices_per_kwh:
        del terms["price_step_minutes"]
    labels = captions.tariff_captions() | captions.meter_captions()
    rows = [(label, shown(terms.get(key))) for key, label in labels.items()]
    yield table(Grid((), [row for row in rows if row[1]], 2))
    yield table(_hourly_grid(tariff))
    yield paragraph(true_note(tariff))


def _times(timed: Band | DemandWindow, otherwise: str) -> dict[str, Any]:
    return vars(timed) | {"name": "", "hours": timed.hours if has_hours(timed) else otherwise}


def _side_by_side(records: Mapping[str, Any], labels: Mapping[str, str]) -> Grid:
    """A column for each record, or a row where they are many. What none of them has is left out."""
    values = [each if isinstance(each, dict) else vars(each) for each in records.values()]
    rows = ([label, *(shown(each.get(key)) for each in values)] for key, label in labels.items())
    cells: Sequence[Sequence[str]] = [["", *records], *(row for row in rows if any(row[1:]))]
    if len(records) >= len(cells):
        cells = list(zip(*cells))
    return Grid(cells[0], cells[1:])


def _hourly_grid(tariff: Tariff) -> Grid:
    """Six hours to a row, or fewer where the step is shorter."""
    prices, step_s = tariff.hourly_prices_per_kwh, 60 * tariff.price_step_minutes
    count, a_day = 6 if step_s == 3600 else 8, 86400 // step_s
    rows = [
        (
            f"{tr('Day {day}').format(day=at // a_day + 1)}, {format_clock(at * step_s)}",
            *(brief(round(price, 7)) for price in prices[at : at + count]),
        )
        for at in range(0, min(len(prices), _MOST_LISTED_DAYS * a_day), count)
    ]
    steps = (f"+{format_clock(place * step_s)}" for place in range(count))
    return Grid([tr("Hourly prices"), *steps], rows)
