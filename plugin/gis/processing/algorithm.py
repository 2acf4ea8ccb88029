"""What the algorithms share: declaring parameters, and turning our errors into Processing's."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtGui import QIcon

from ...common.files import resource
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ..compat import moved_enum
from ..install.packages import missing_message, missing_packages
from .call import Call

_ADVANCED = moved_enum(
    "ProcessingParameterFlag.Advanced", QgsProcessingParameterDefinition, "FlagAdvanced"
)
_NUMBER_TYPES = {
    float: moved_enum(
        "ProcessingNumberParameterType.Double", QgsProcessingParameterNumber, "Double"
    ),
    int: moved_enum(
        "ProcessingNumberParameterType.Integer", QgsProcessingParameterNumber, "Integer"
    ),
}
_POINTS = moved_enum("ProcessingSourceType.VectorPoint", QgsProcessing, "TypeVectorPoint")


class Algorithm(QgsProcessingAlgorithm):
    ID: ClassVar[str]

    def work(self, call: Call) -> dict[str, Any]:
        """The outputs by name."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def createInstance(self) -> Algorithm:
        return type(self)()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(resource("icon.svg"))

    def tags(self) -> list[str]:
        return tr("epanet,water,network,pump").split(",")

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        """Looks at the project's layers now, since `work` runs in another thread."""
        layers = context.project().mapLayers().values() if context.project() else ()
        self.being_edited = {
            Path(layer.source().partition("|")[0]).resolve()
            for layer in layers
            if layer.providerType() == "ogr" and layer.isModified()
        }
        return True

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        if missing := missing_packages():
            advice = tr("In QGIS, choose Plugins > Pump Planner > Install packages.")
            raise QgsProcessingException(f"{missing_message(missing)} {advice}")
        try:
            with Call(self, parameters, context, feedback) as call:
                return self.work(call)
        except PumpPlannerError as error:
            message = str(error)
        # Outside the handler, or Processing would print the traceback of the cause.
        raise QgsProcessingException(message)

    def add(self, parameter: Any, advanced: bool = False) -> None:
        if advanced:
            parameter.setFlags(parameter.flags() | _ADVANCED)
        self.addParameter(parameter)

    def add_file(
        self, name: str, label: str, kinds: str, optional: bool = False, advanced: bool = False
    ) -> None:
        file_filter = f"{kinds};;" + tr("All files (*.*)")
        parameter = QgsProcessingParameterFile(name, label, optional=optional)
        parameter.setFileFilter(file_filter)
        self.add(parameter, advanced)

    def add_number(
        self, name: str, label: str, kind: type, least: float = 0, advanced: bool = False
    ) -> None:
        """An optional one. `least` is where its arrows start; the core checks its true range."""
        parameter = QgsProcessingParameterNumber(
            name, label, _NUMBER_TYPES[kind], None, True, least
        )
        parameter.setMetadata({"widget_wrapper": {"decimals": 2}})
        self.add(parameter, advanced)

    def add_text(self, name: str, label: str, advanced: bool = False) -> None:
        self.add(QgsProcessingParameterString(name, label, optional=True), advanced)

    def add_switch(self, name: str, label: str, default: bool = False) -> None:
        self.add(QgsProcessingParameterBoolean(name, label, default))

    def add_encoding(self) -> None:
        label = tr("Encoding of the EPANET file, such as cp1252")
        self.add_text("ENCODING", label, advanced=True)

    def add_folder(self) -> None:
        self.add_switch("OVERWRITE", tr("Replace other results in the folder"))
        self.add(QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder for the results")))

    def add_points(self, name: str, label: str) -> None:
        self.add(QgsProcessingParameterFeatureSink(name, label, _POINTS, None, True, True))
