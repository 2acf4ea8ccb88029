"""The example town as a model of the user's own, with its studies."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication

from ...example import EXAMPLE_CRS, example_network_path, example_rules, example_studies
from ...hydraulics.loading import load_network
from ...study.study import Study
from .documents import Documents
from .geopackage import write_model
from .study_store import StudyStore


def write_example(path: Path, overwrite: bool = False, first: Study | None = None) -> None:
    """The model opens with `first`, which comes before the studies of timetables."""
    write_model(load_network(example_network_path()), path, EXAMPLE_CRS, overwrite=overwrite)
    study_store = StudyStore(Documents(path))
    for study in filter(None, (first, *example_studies().values())):
        study_store.put(study.name, study)


def fresh_example() -> Path:
    path = free_example_path(example_network_path().stem)
    write_example(path, first=example_rules())
    return path


def free_example_path(stem: str) -> Path:
    """A new copy in the QGIS profile each time, since an earlier one may hold the user's work."""
    folder = Path(QgsApplication.qgisSettingsDirPath(), "pump_planner")
    path, number = folder / f"{stem}.gpkg", 1
    while path.exists():
        number += 1
        path = folder / f"{stem}-{number}.gpkg"
    return path
