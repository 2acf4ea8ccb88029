"""Lists the algorithms in the Processing Toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ... import __version__
from ...common.files import resource
from .allocate import Allocate
from .build import Build
from .check import Check
from .design import Design
from .diagnose import Diagnose
from .exchange import Export, Import
from .operate import Optimize, Rules, Simulate
from .size import Size


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "pumpplanner"

    def name(self) -> str:
        return "Pump Planner"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(resource("icon.svg"))

    def loadAlgorithms(self) -> None:
        for algorithm in (Import, Export, Check, Diagnose, Simulate, Rules, Optimize, Design, Size):
            self.addAlgorithm(algorithm())
        for builder in (Build, Allocate):
            self.addAlgorithm(builder())
