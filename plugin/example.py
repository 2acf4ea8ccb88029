"""Vila Serena, the invented town that ships with the plugin."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from .common.files import resource
from .locale.translation import tr
from .operation.metering import band_label
from .study.study import Study, read_study
from .tariffs.tariff import Meter

EXAMPLE_CRS = "EPSG:31982"


def example_network_path() -> Path:
    """The INP file of Vila Serena, the invented town that comes with Pump Planner."""
    return resource("example/vila-serena.inp")


def example_rules() -> Study:
    """The study of operating rules, with which the town opens."""
    return _translated(read_study(resource("example/rules.json")))


def example_studies() -> dict[str, Study]:
    """The timetables, by file name without its ending, the simplest first."""
    paths = sorted(resource("example").glob("[0-9]-*.json"))
    return {path.stem: _translated(read_study(path)) for path in paths}


def _translated(study: Study) -> Study:
    meters = tuple(map(_translated_meter, study.meters))
    return replace(study, name=_label(study.name), meters=meters)


def _translated_meter(meter: Meter) -> Meter:
    bands = tuple(replace(band, name=band_label(band.name)) for band in meter.tariff.bands)
    tariff = replace(meter.tariff, name=_label(meter.tariff.name), bands=bands)
    return replace(meter, name=_label(meter.name), tariff=tariff)


def _label(name: str) -> str:
    return {
        "Operating rules for the pumps": tr("Operating rules for the pumps"),
        "Pumps on and off": tr("Pumps on and off"),
        "Variable speeds, with demand charges": tr("Variable speeds, with demand charges"),
        "Trigger levels for each tariff band, and starting levels": tr(
            "Trigger levels for each tariff band, and starting levels"
        ),
        "Works production and the tank inlet": tr("Works production and the tank inlet"),
        "Least leakage": tr("Least leakage"),
        "Main station": tr("Main station"),
        "Booster station": tr("Booster station"),
        "Green": tr("Green"),
        "Blue": tr("Blue"),
    }.get(name, name)
