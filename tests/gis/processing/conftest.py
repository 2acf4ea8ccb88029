import shutil

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

from pump_planner.example import EXAMPLE_CRS, example_network_path
from pump_planner.gis.model.geopackage import write_model
from pump_planner.gis.processing.provider import Provider
from pump_planner.hydraulics.loading import load_network


class Toolbox:
    def __init__(self, provider):
        self.provider = provider
        self.context, self.feedback = QgsProcessingContext(), QgsProcessingFeedback()
        self.context.setProject(QgsProject.instance())

    def run(self, algorithm, **parameters):
        outputs, succeeded = self._run(algorithm, parameters)
        assert succeeded, self.feedback.textLog()
        return outputs

    def refusal(self, algorithm, **parameters):
        assert not self._run(algorithm, parameters)[1]
        assert "Traceback" not in self.feedback.textLog()
        return self.feedback.textLog()

    def layer(self, reference):
        return self.context.getMapLayer(reference)

    def _run(self, algorithm, parameters):
        if isinstance(algorithm, str):
            algorithm = self.provider.algorithm(algorithm)
        plain = {name: str(v) if hasattr(v, "parts") else v for name, v in parameters.items()}
        return algorithm.run(plain, self.context, self.feedback)


@pytest.fixture
def toolbox(iface):
    provider = Provider()
    assert QgsApplication.processingRegistry().addProvider(provider)
    yield Toolbox(provider)
    QgsApplication.processingRegistry().removeProvider(provider)


@pytest.fixture(scope="session")
def _town(qgis_app, tmp_path_factory):
    path = tmp_path_factory.mktemp("town") / "town.gpkg"
    write_model(load_network(example_network_path()), path, EXAMPLE_CRS)
    return path


@pytest.fixture
def town(_town, tmp_path):
    return shutil.copy(_town, tmp_path / "são joão.gpkg")
