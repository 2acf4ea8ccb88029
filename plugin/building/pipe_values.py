"""A layer's row to a pipe: its diameter, roughness and status."""

from __future__ import annotations

import math
import statistics
from contextlib import suppress

from ..errors import NetworkError
from ..locale.numerals import brief
from ..locale.translation import tr
from ..network.model import Pipe
from .cells import text_of, word_in, year_of
from .roughness import RoughnessTable
from .sources import Cells, Feature

ABANDONED = "ABANDONED"
_STATUSES = {
    ABANDONED: "abandon*, desativ*, removed, removid*, retired, retirad*",
    "CV": "cv, check*, retenc*",
    "CLOSED": "closed, fechad*, cerrad*, off, desligad*, apagad*, inactiv*, inativ*, "
    "out of service, not in service, fora de*, fuera de*",
    "OPEN": "open, abert*, abiert*, on, ligad*, encendid*, in service, em operacao, en servicio",
    "ACTIVE": "activ*, ativ*, exist*",
}
_USUAL_DIAMETERS_M = (0.0125, 2.0)
_OLDEST_YEARS = 200
_PLACEHOLDER_YEARS = (1899, 1900)  # what databases write for an empty date


def status_of(cells: Cells, feature: Feature, usual: str, *others: str) -> str:
    """`usual`, one of `others`, or ABANDONED."""
    text = cells.text(feature, "status")
    status = word_in(text, _STATUSES) if text else usual
    if status in (ABANDONED, *others):
        return status
    if status not in ("OPEN", "ACTIVE"):
        cells.replaced(feature, "status", tr("Open"))
    return usual


def says_open(cells: Cells, feature: Feature) -> bool:
    return word_in(text_of(cells.cell(feature, "status")), _STATUSES) == "OPEN"


def check_diameter(cells: Cells, feature: Feature, diameter: float) -> None:
    least, most = _USUAL_DIAMETERS_M
    if not least <= diameter * cells.units.m_per_diameter <= most:
        cells.odd(feature, "diameter", diameter)


class PipeValues:
    def __init__(self, cells: Cells, table: RoughnessTable, this_year: int) -> None:
        self._cells, self._table, self._this_year = cells, table, this_year
        features = cells.source.features
        sizes = [size for f in features if (size := cells.given(f, "diameter") or 0) > 0]
        if not sizes and (cells.default("diameter") or 0) <= 0:
            message = tr(
                "No pipe of {layer} has a diameter. Choose the field that holds it, or give a "
                "diameter for empty cells."
            )
            raise NetworkError(message.format(layer=cells.source.name))
        self._usual_diameter = statistics.median_low(sizes) if sizes else None
        ages = [age for f in features if (age := self._given_age(f)) is not None]
        self._usual_age = statistics.median_high(ages) if ages else 0.0

    def pipe(self, feature: Feature, status: str) -> Pipe:
        cells = self._cells
        diameter = cells.number(feature, "diameter", self._usual_diameter, above=0) or math.nan
        check_diameter(cells, feature, diameter)
        cell = cells.cell(feature, "diameter")
        is_worded = isinstance(cell, str) and cell.strip("0123456789., ")
        if is_worded and cells.given(feature, "diameter") == diameter:
            cells.note("nominal", feature, f'"{cell}" → {cells.shown(diameter, "diameter")}')
        length = cells.number(feature, "length", above=0)
        if length is None and cells.has("length"):
            cells.replaced(feature, "length", tr("from the map"))
        material = cells.text(feature, "material")
        return Pipe(
            text_of(cells.cell(feature, "id")),
            description=material,
            length=length or math.nan,
            diameter=diameter,
            roughness=self._roughness(feature, material),
            minor_loss=cells.optional(feature, "minor_loss"),
            status=status,
        )

    def _roughness(self, feature: Feature, material: str) -> float:
        cells, table = self._cells, self._table
        value = cells.given(feature, "roughness") or 0
        if value <= 0 and material and table.lookup(material, 0):
            age = self._age(feature)
            value = table.lookup(material, age) or 0
            detail = tr("{material}, {age:g} years: {roughness:g}")
            cells.note(
                "roughness", feature, detail.format(material=material, age=age, roughness=value)
            )
        elif value <= 0 and cells.has("material"):
            value = cells.default("roughness") or table.usual
            cells.replaced(feature, "material", f"{tr('Roughness')} {brief(value)}")
        elif value <= 0:
            value = cells.number(feature, "roughness", table.usual, above=0) or 0
        if not table.is_plausible(value):
            cells.odd(feature, "roughness", value)
        return value

    def _age(self, feature: Feature) -> float:
        cells, age = self._cells, self._given_age(feature)
        if age is not None:
            return age
        age, role = self._usual_age, "year" if cells.has("year") else "age"
        with suppress(ValueError):
            age = max(self._this_year - year_of(cells.source.defaults.get("year")), 0)
        age = cells.source.defaults.get("age", age)
        if cells.has(role):
            cells.replaced(feature, role, tr("{age:g} years").format(age=age))
        return age

    def _given_age(self, feature: Feature) -> float | None:
        age = self._cells.given(feature, "age")
        if age is None and (cell := self._cells.cell(feature, "year")) is not None:
            with suppress(ValueError):
                year = year_of(cell)
                age = None if year in _PLACEHOLDER_YEARS else max(self._this_year - year, 0)
        return age if age is not None and 0 <= age <= _OLDEST_YEARS else None
