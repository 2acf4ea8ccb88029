"""The example town with a new district to size, as a model of the user's own."""

from __future__ import annotations

from pathlib import Path

from ...common.files import resource
from ...design.catalogue import read_pipe_catalogue
from ...design.design_study import DesignStudy
from ...example import EXAMPLE_CRS, example_network_path, example_rules
from ...locale.translation import tr
from ...network.model import Network
from ...network.reader import parse_inp
from ..model.documents import Documents
from ..model.example_town import free_example_path
from ..model.geopackage import write_model
from ..model.study_store import StudyStore
from .store import DesignStore

_PRODUCTION_LPS = 90.0  # the treatment works are enlarged for the peak day with the district


def extended_town() -> Network:
    town = example_network_path().read_text(encoding="utf-8").partition("[END]")[0]
    district = resource("example/extension/district.txt").read_text(encoding="utf-8")
    network = parse_inp(town + district)
    network.valves["Production"].setting = _PRODUCTION_LPS
    controls = network.sections["CONTROLS"]
    controls[:] = [
        line.replace("Production 64", f"Production {_PRODUCTION_LPS:g}") for line in controls
    ]
    return network


def fresh_extension() -> Path:
    path, name = free_example_path("vila-serena-extension"), tr("New district")
    write_model(extended_town(), path, EXAMPLE_CRS)
    documents, study = Documents(path), example_rules()
    StudyStore(documents).put(study.name, study)
    catalogue = read_pipe_catalogue(resource("example/extension/pipes.csv"))
    DesignStore(documents).put_study(name, DesignStudy(name, catalogue, min_pressure_at="demand"))
    return path
