"""The yearly bill, the advice on tariff and contract, and the real bills, as tables and words."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ..locale.numerals import brief, fixed, written
from ..locale.translation import tr
from ..operation.long_run.summary import LongRun, Year
from ..study.study import Study
from ..tariffs.advice import CLOSE_ENOUGH_PCT, MeterYear, Offer
from ..tariffs.calendar import MONTHS, month_name
from ..tariffs.charges import EVERY_CHARGE, charge_caption
from ..tariffs.presets import leftover_warning
from .subject import Grid

Sides = Mapping[str, Year]  # today's first, by their headings
_UNDER = "\u2013 "  # begins a row that belongs to the one above


def years_of(long_run: LongRun | None) -> dict[str, Year]:
    days = {tr("Today"): long_run.today, tr("Plan"): long_run.plan} if long_run else {}
    return {title: day.year for title, day in days.items() if day and day.year}


def year_sheet(study: Study, sides: Sides) -> list[tuple[str, Grid]]:
    """Tables with their headings. Real bills are set beside today's operation only."""
    found = []
    for place, meter in enumerate(study.meters if sides else ()):
        own = {title: year.meters[place] for title, year in sides.items()}
        today = own.get(tr("Today"))
        tables = [
            (
                tr("{meter}: today's operation and the real bills"),
                _check_grid(today) if today else None,
            ),
            (tr("{meter}: the year by month"), _month_grid(own)),
            (tr("{meter}: the year by charge"), _charge_grid(own)),
            (tr("{meter}: tariffs and contracts"), _offer_grid(own, study.contract_margin_pct)),
        ]
        found += [(t.format(meter=meter.name), grid) for t, grid in tables if grid and grid.rows]
    return found


def advice(study: Study, year: Year) -> Iterator[str]:
    """A sentence for each meter that has a choice of tariff or contract."""
    for meter in year.meters:
        if not meter.offers or not (best := meter.offers[0]).is_eligible:
            continue
        text = tr("For {meter}, the cheapest tariff is {tariff}, at {cost} a year against {now}.")
        if best.contracts_kw:
            text = tr(
                "For {meter}, take {tariff} and contract {kw}: {cost} a year, against {now} on the "
                "present terms. That allows for peaks {margin} % above the simulated ones."
            )
        yield text.format(
            meter=meter.name,
            tariff=best.tariff or tr("the present tariff"),
            kw=_contracts(best),
            cost=f"{study.currency} {fixed(best.cost, 0)}".strip(),
            now=fixed(meter.cost, 0),
            margin=brief(study.contract_margin_pct),
        )


def bill_doubts(study: Study, today: Year | None) -> list[str]:
    """Why a figure of money is not to be believed yet."""
    lines = [leftover_warning(t) for m in study.meters for t in (m.tariff, *m.other_tariffs)]
    for own in study.meters:
        if (
            any(own.solar_kw)
            and len({t.pays_for_exports for t in (own.tariff, *own.other_tariffs)}) > 1
        ):
            text = tr("Only some of the tariffs compared for {meter} pay for exported energy.")
            lines.append(text.format(meter=own.name))
    if today is None and any(meter.real_bills for meter in study.meters):
        lines.append(tr("There was no long run, so the real bills were not compared."))
    words = {"kwh": tr("energy"), "peak_kw": tr("peak power"), "amount": tr("amount")}
    for meter in today.meters if today else ():
        gaps = [(abs(g), g, key, c) for c in meter.checks for key, g in c.gaps_pct().items()]
        if gaps and (worst := max(gaps, key=lambda gap: gap[0]))[0] > CLOSE_ENOUGH_PCT:
            text = tr(
                "Today's operation in the model differs from the real bill of {meter} for {month} "
                "by {gap} % in {figure}. Check the model and the tariff before you rely on a "
                "saving or a contract."
            )
            month, gap = worst[3].real.month, written(worst[1], "+.0f")
            lines.append(
                text.format(meter=meter.name, month=month, gap=gap, figure=words[worst[2]])
            )
    return list(dict.fromkeys(filter(None, lines)))


def year_basis(study: Study) -> str:
    text = tr(
        "A year is twelve monthly bills, each with its own prices, working days and peak. The "
        "demand for water and the way of operating are the same in every month."
    )
    if any(meter.tariff.hourly_prices_per_kwh for meter in study.meters):
        text += " " + tr("The hourly prices of the first two weeks stand for the whole year.")
    return text


def _month_grid(sides: Mapping[str, MeterYear]) -> Grid:
    """The energy and the peak are those of the last side."""
    last = list(sides.values())[-1].months
    rows = [
        (
            month_name(month),
            *(fixed(year.months[month - 1].amount, 0) for year in sides.values()),
            *(fixed(bill.kwh, 0), fixed(bill.peak_kw, 1)),
        )
        for month, bill in zip(MONTHS, last)
    ]
    totals = (fixed(sum(bill.kwh for bill in last), 0), fixed(max(b.peak_kw for b in last), 1))
    rows.append((tr("Year"), *(fixed(year.cost, 0) for year in sides.values()), *totals))
    if len(sides) == 1:
        return Grid(["", tr("Amount"), "kWh", "kW"], rows)
    return Grid(["", *sides, *(f"{unit}\n({list(sides)[-1]})" for unit in ("kWh", "kW"))], rows)


def _charge_grid(sides: Mapping[str, MeterYear]) -> Grid:
    order = [charge.name for charge in EVERY_CHARGE]
    costs = [{(x.charge, x.band): x.cost for x in year.lines} for year in sides.values()]
    keys = sorted(dict.fromkeys(k for own in costs for k in own), key=lambda k: order.index(k[0]))
    rows = [
        (
            ", ".join(filter(None, (charge_caption(key[0]), key[1]))),
            *(fixed(own.get(key, 0), 0) for own in costs),
        )
        for key in keys
    ]
    return Grid(["", *sides], [*rows, (tr("Year"), *(fixed(y.cost, 0) for y in sides.values()))])


def _offer_grid(sides: Mapping[str, MeterYear], margin_pct: float) -> Grid:
    """In the last side's order, the cheapest first."""
    by_name = [{offer.tariff: offer for offer in year.offers} for year in sides.values()]
    raised = tr("Peaks +{margin} %").format(margin=brief(margin_pct))
    rows: list[Sequence[str]] = []
    for name in by_name[-1]:
        own = [offers[name] for offers in by_name]
        rows.append([name or tr("the present tariff"), *(fixed(o.cost, 0) for o in own)])
        if not all(offer.is_eligible for offer in own):
            barred = (tr("no") if offer.is_eligible else tr("yes") for offer in own)
            rows.append([_UNDER + tr("Tariff not allowed"), *barred])
        for band in own[0].contracts_kw:
            label = ", ".join(filter(None, (tr("Contracted kW"), band)))
            rows.append([_UNDER + label, *(brief(o.contracts_kw[band]) for o in own)])
        rows.append([_UNDER + raised, *(fixed(o.cost_with_margin, 0) for o in own)])
    return Grid([tr("Cost a year"), *sides], rows)


def _contracts(offer: Offer) -> str:
    pairs = offer.contracts_kw.items()
    return "; ".join(f"{brief(kw)} kW" + f" ({name})" * bool(name) for name, kw in pairs)


def _check_grid(year: MeterYear) -> Grid:
    units = {"kwh": "kWh", "peak_kw": "kW", "amount": tr("amount")}
    rows = [
        (
            f"{check.real.month}, {units[key]}",
            *(
                fixed(getattr(side, key), int(key == "peak_kw"))
                for side in (check.real, check.model)
            ),
            f"{written(round(gap, 1) + 0.0, '+.1f')} %",
        )
        for check in year.checks
        for key, gap in check.gaps_pct().items()
    ]
    return Grid(["", tr("Real bill"), tr("Model"), tr("Difference")], rows)
