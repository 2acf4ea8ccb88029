"""Tariffs to start from. Their prices are dated examples, and each one's note says so."""

from __future__ import annotations

from ..locale.translation import tr
from .tariff import Band, DemandCharge, Tariff

_PEAK_HOURS = ("18:00-21:00",)


def tariff_presets() -> dict[str, Tariff]:
    """Example tariffs by key: flat, time_of_use, conventional, green and blue.

    Prices are per kWh and per kW-month. The last three are in R$, from Almeida (2001).
    """
    made_up = tr("Example prices. Enter those on your own electricity bill.")
    dated = tr("Prices in R$ from Almeida (2001). Enter those on your own electricity bill.")
    peak, off_peak, all_day = tr("peak"), tr("off-peak"), tr("all day")
    return {
        "flat": Tariff(tr("Flat"), (Band(all_day, 0.15),), note=made_up),
        "time_of_use": Tariff(
            tr("Time of use"),
            (
                Band(peak, 0.30, _PEAK_HOURS),
                Band(tr("night"), 0.08, ("22:00-06:00",)),
                Band(tr("day"), 0.15),
            ),
            note=made_up,
        ),
        "conventional": Tariff(
            tr("Brazil, conventional"),
            (Band(all_day, 0.0901085),),
            demand=DemandCharge(6.154),
            only_below_kw=300,
            only_below_kv=69,
            note=dated,
        ),
        "green": Tariff(
            tr("Brazil, green"),
            (
                Band(peak, 0.482647, _PEAK_HOURS, 0.474725, working_days_only=True),
                Band(off_peak, 0.050728, (), 0.0448205),
            ),
            demand=DemandCharge(5.4145),
            only_below_kv=69,
            note=dated,
        ),
        "blue": Tariff(
            tr("Brazil, blue"),
            (
                Band(peak, 0.1066835, _PEAK_HOURS, 0.0987105, True, DemandCharge(16.252)),
                Band(off_peak, 0.050728, (), 0.0448205, demand=DemandCharge(5.4145)),
            ),
            note=dated,
        ),
    }
