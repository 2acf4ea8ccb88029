"""The network and the study that an algorithm is given, from a model or from files."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ...common.records import require
from ...errors import StudyError, did_you_mean
from ...hydraulics.loading import load_network
from ...locale.translation import tr
from ...network.model import Network
from ...study.study import Study, read_study
from ..model.database import opened
from ..model.documents import Documents
from ..model.geopackage import crs_in, read_model
from ..model.study_store import StudyStore
from .call import Call


def is_model(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def network_of(call: Call) -> Network:
    if is_model(call.source):
        return saved_network(call)
    network = load_network(call.source, call.text("ENCODING") or None)
    call.warn(*network.notices)
    return network


def saved_network(call: Call) -> Network:
    warn_of_unsaved_edits(call)
    return read_model(call.source)


def warn_of_unsaved_edits(call: Call) -> None:
    if call.source.resolve() in call.algorithm.being_edited:
        call.warn(tr("The model has unsaved edits, which are left out. Save them and run again."))


def crs_of(path: Path) -> QgsCoordinateReferenceSystem:
    if is_model(path):
        with opened(path) as database:
            return crs_in(database)
    return QgsCoordinateReferenceSystem()


def study_of(call: Call) -> Study:
    """The file, or else the model's study of that name, or else the one last used in the panel."""
    file, name = call.file("STUDY"), call.text("STUDY_NAME")
    require(not (file and name), tr("Give a study file or the name of a study, but not both."))
    if file:
        return read_study(file)
    if not is_model(call.source):
        require(not name, tr("An EPANET file holds no studies. Give a model, or a study file."))
        return Study()
    study_store = StudyStore(Documents(call.source))
    if name and name not in study_store.names():
        message = tr('The model has no study "{name}".').format(name=name)
        raise StudyError(message + did_you_mean(name, study_store.names()))
    name = name or study_store.last_used() or ""
    if not name:
        return Study()
    call.say(tr("Study: {name}").format(name=name))
    return study_store.get(name)
