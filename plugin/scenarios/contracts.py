"""A scenario's tariff and contracted demand.

While the excess costs no less than the contract, the cheapest contract for any schedule is that
schedule's own peak. So one search that pays for each kW it draws finds both together.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, Optional

from ..common.records import require
from ..locale.translation import tr
from ..operation.outcome import Outcome
from ..study.study import Study
from ..tariffs.tariff import Band, DemandCharge, Meter, Tariff
from .batch import Scenario, require_known


@dataclass(frozen=True)
class Contract:
    meter: str
    band: str  # empty for the whole day
    kw: float


def tariffs_by_name(study: Study, tariffs: Sequence[Tariff]) -> dict[str, Tariff]:
    every = (*(meter.tariff for meter in study.meters), *tariffs)
    return {tariff.name: tariff for tariff in every if tariff.name}


def billed_as(study: Study, scenario: Scenario, tariffs: Sequence[Tariff]) -> Study:
    meters = study.meters
    if scenario.meter is not None:
        message = tr('The study has no meter "{name}".')
        require_known(scenario.meter, {meter.name: meter for meter in meters}, message)
    if scenario.tariff is not None:
        known = tariffs_by_name(study, tariffs)
        require_known(scenario.tariff, known, tr('There is no tariff "{name}".'))
        tariff = known[scenario.tariff]
        meters = tuple(
            replace(meter, tariff=tariff) if scenario.meter in (None, meter.name) else meter
            for meter in meters or [Meter(tr("All pumps"), tariff)]
        )
    study = replace(study, meters=meters)
    if scenario.best_contract:
        require(bool(meters), _no_demand_charge())
        return _contracted(study, scenario, lambda *_: 0.0)
    if not scenario.has_contract:
        return study
    require(
        scenario.meter is not None or len(meters) < 2,
        tr("The study has several meters. Say which one the contracted demand is for."),
    )
    charged = [m for m in meters if scenario.meter in (None, m.name) and any(_charges(m.tariff))]
    require(bool(charged), _no_demand_charge())

    def asked_kw(_meter: Meter, band: Optional[Band]) -> Optional[float]:
        return scenario.peak_contracted_kw if band and band.hours else scenario.contracted_kw

    return _contracted(study, scenario, asked_kw)


def with_best_contract(study: Study, scenario: Scenario, outcome: Outcome) -> Study:
    """`outcome` was billed without contracts. Each becomes its peak, up to the next whole kW."""
    peaks = {(x.meter, x.band): x.quantity or 0 for x in outcome.bill if x.charge == "demand"}

    def peak_kw(meter: Meter, band: Optional[Band]) -> float:
        return float(math.ceil(peaks.get((meter.name, band.name if band else ""), 0) - 1e-9))

    return _contracted(study, scenario, peak_kw)


def contracts_of(study: Study) -> tuple[Contract, ...]:
    return tuple(
        Contract(meter.name, band, charge.contracted_kw)
        for meter in study.meters
        for band, charge in _charges(meter.tariff)
        if charge.contracted_kw is not None
    )


def is_eligible(study: Study, outcome: Outcome) -> bool:
    """Whether every meter may take its tariff, at the power that it draws or contracts."""
    for meter, summary in zip(study.meters, outcome.meters):
        tariff = meter.tariff
        kw = max([summary.peak_kw, *(charge.contracted_kw or 0 for _, charge in _charges(tariff))])
        for value, limit in ((kw, tariff.only_below_kw), (meter.supply_kv, tariff.only_below_kv)):
            if limit is not None and (value or 0) >= limit:
                return False
    return True


def _no_demand_charge() -> str:
    return tr("A contracted demand needs a tariff with a demand charge.")


def _charges(tariff: Tariff) -> Iterator[tuple[str, DemandCharge]]:
    yield from ((owner.name if owner else "", prices) for owner, prices in tariff.demand_charges())


def _contracted(
    study: Study, scenario: Scenario, kw_of: Callable[[Meter, Optional[Band]], Optional[float]]
) -> Study:
    """Where `kw_of` gives None, the tariff's own contract stays."""

    def charge(meter: Meter, band: Optional[Band]) -> Optional[DemandCharge]:
        old = (band or meter.tariff).demand
        if old is None or (kw := kw_of(meter, band)) is None:
            return old
        return replace(old, contracted_kw=kw)

    def contracted(meter: Meter) -> Meter:
        bands = tuple(replace(band, demand=charge(meter, band)) for band in meter.tariff.bands)
        return replace(meter, tariff=replace(meter.tariff, bands=bands, demand=charge(meter, None)))

    meters = (contracted(m) if scenario.meter in (None, m.name) else m for m in study.meters)
    return replace(study, meters=tuple(meters))
