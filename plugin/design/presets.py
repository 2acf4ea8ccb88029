"""Limits and factors of a standard, as a starting point for a design file."""

from __future__ import annotations

from dataclasses import replace

from ..locale.translation import tr
from ..network.model import Network
from ..network.units import units_of
from ..study.study import Limits
from .design_study import DesignStudy, LoadingCase
from .units import pressure_per_m

_M_PER_KPA = 1 / 9.80665
_MIN_DYNAMIC_KPA, _MAX_STATIC_KPA, _MAX_VELOCITY_M_S, _MIN_DIAMETER_MM = 100, 400, 3.5, 50
_MAX_LOSS_M_PER_KM, _K1, _K2 = 10.0, 1.2, 1.5


def with_nbr_12218(study: DesignStudy, network: Network) -> DesignStudy:
    """The study with the limits of Brazil's NBR 12218, and the customary K1 and K2.

    That is 100 kPa, 10 m/km and 3.5 m/s at the peak hour, 400 kPa with no demand, and pipes from
    DN 50. Limits and factors that the study already gives are kept.
    """
    per_kpa = _M_PER_KPA * pressure_per_m(network)
    limits = Limits(
        min_pressure=round(_MIN_DYNAMIC_KPA * per_kpa, 3),
        max_velocity=round(_MAX_VELOCITY_M_S / units_of(network).m_per_length, 3),
    )
    highest = study.limits.max_pressure or round(_MAX_STATIC_KPA * per_kpa, 3)
    cases = (
        LoadingCase(tr("Peak hour"), max_loss_m_per_km=_MAX_LOSS_M_PER_KM),
        LoadingCase(tr("Static pressure"), "static", max_pressure=highest),
    )
    own = {case.name for case in study.cases}
    return replace(
        study,
        limits=study.limits.over(limits),
        cases=(*(case for case in cases if case.name not in own), *study.cases),
        pipes=tuple(
            replace(group, min_diameter_mm=group.min_diameter_mm or _MIN_DIAMETER_MM)
            for group in study.pipes
        ),
        peak_day_factor=_K1 if study.peak_day_factor == 1 else study.peak_day_factor,
        peak_hour_factor=study.peak_hour_factor or _K2,
    )
