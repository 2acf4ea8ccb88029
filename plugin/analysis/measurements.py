"""Measured pressures, flows and levels beside the model's, with their errors."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..common.clock import DAY_S
from ..common.files import FilePath
from ..common.records import require
from ..common.table import naming_file, read_table
from ..locale.translation import tr
from .elements import ElementResults
from .measurement_file import measurements_in


@dataclass(frozen=True)
class Fit:
    """One element's measurements. Values are in the model's unit; an error is model - measured."""

    element: str
    quantity: str  # "pressure", "flow" or "level"
    times_s: np.ndarray = field(repr=False)
    measured: np.ndarray = field(repr=False)
    modelled: np.ndarray = field(repr=False)  # at the same times

    @property
    def errors(self) -> np.ndarray:
        errors: np.ndarray = self.modelled - self.measured
        return errors

    @property
    def mean_error(self) -> float:
        return float(self.errors.mean())

    @property
    def mean_absolute_error(self) -> float:
        return float(abs(self.errors).mean())

    @property
    def rms_error(self) -> float:
        return float(np.sqrt((self.errors**2).mean()))

    @property
    def largest_error(self) -> float:
        return float(self.errors[abs(self.errors).argmax()])


@dataclass(frozen=True)
class Fits:
    fits: list[Fit]
    notices: list[str]  # what was left out or assumed


def compare_measurements(
    results: ElementResults,
    path: FilePath,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Fits:
    """Read a CSV file or workbook of measurements, and set each beside the model's value.

    Its columns are "time" and one for each element; or "time", "id", "quantity" and "value".
    """
    results.require_whole()
    table = read_table(path, encoding, sheet)
    end_s = int(results.times_s[-1])
    fits, outside, later = [], 0, 0
    with naming_file(path):
        read = measurements_in(table, results.run.layout)
        for element, quantity, times_s, values in read.series:
            inside = (times_s >= 0) & (times_s <= end_s)
            if end_s % DAY_S == 0:
                later += int((~inside).sum())
                times_s = np.where(inside, times_s, times_s % end_s)
            else:
                outside += int((~inside).sum())
                times_s, values = times_s[inside], values[inside]
            if len(values):
                modelled = _at(results, element, quantity, times_s)
                fits.append(Fit(element, quantity, times_s, values, modelled))
        require(bool(fits), tr("No measurement lies within the simulated hours."))
    notices = read.notices
    if later:
        message = tr(
            "Measurements from outside the {hours:g} h that are simulated: {count:,}. They are "
            "compared as if those hours repeated."
        )
        notices.append(message.format(count=later, hours=end_s / 3600))
    if outside:
        message = tr("Measurements outside the simulated hours, left out: {count:,}.")
        notices.append(message.format(count=outside))
    for fit in fits:
        if fit.quantity == "flow" and fit.measured @ fit.modelled < 0:
            message = tr(
                "The flow in {id} is measured the other way. In the model it is positive from the "
                "link's start node to its end node."
            )
            notices.append(message.format(id=fit.element))
    return Fits(fits, notices)


def model_series(results: ElementResults, element: str, quantity: str) -> np.ndarray:
    if quantity == "level":
        return results.run.tank_level[:, results.run.layout.tank_ids.index(element)]
    return results.series(quantity, element)


def _at(results: ElementResults, element: str, quantity: str, times_s: np.ndarray) -> np.ndarray:
    """A level moves within a step. Pressures and flows hold until the next."""
    series = model_series(results, element, quantity)
    if quantity == "level":
        return np.interp(times_s, results.times_s, series)
    return series[results.times_s.searchsorted(times_s, side="right") - 1]
