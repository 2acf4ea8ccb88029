"""What the algorithms that read a utility's layers share: fields, units, notes, and the model."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
)

from ...building.notes import ROUTINE, TOPICS, by_topic
from ...building.progress import Progress
from ...building.roles import ROLES, UNITS, unit_caption
from ...errors import FileError, NetworkError
from ...locale.translation import tr
from ..building.inputs import SHAPES, LayerInput, layer_input
from ..compat import LINE_GEOMETRY, POINT_GEOMETRY, POLYGON_GEOMETRY, moved_enum, plain
from .algorithm import Algorithm
from .call import Call

if TYPE_CHECKING:
    from ..building.outcome import Outcome

_SOURCE_TYPES = {
    shape: moved_enum(f"ProcessingSourceType.Vector{name}", QgsProcessing, f"TypeVector{name}")
    for shape, name in (
        (POINT_GEOMETRY, "Point"),
        (LINE_GEOMETRY, "Line"),
        (POLYGON_GEOMETRY, "Polygon"),
    )
}
_NOTES_IN_THE_LOG = 5


class MappedAlgorithm(Algorithm):
    changed_model: Path | None = None

    def add_layer(self, kind: str, title: str, main_roles: tuple[str, ...]) -> None:
        """The layer KIND, with KIND_ROLE for each field and KIND_ROLE_UNIT for its unit."""
        types = [_SOURCE_TYPES[shape] for shape in SHAPES[kind]]
        self.add(QgsProcessingParameterFeatureSource(kind.upper(), title, types, optional=True))
        for name, role in ROLES[kind].items():
            key, label = f"{kind}_{name}".upper(), f"{title}: {role.caption()}"
            field = QgsProcessingParameterField(key, label, None, kind.upper(), optional=True)
            self.add(field, name not in main_roles)
            if role.quantity in UNITS:
                captions = [unit_caption(unit) for unit in UNITS[role.quantity]]
                label = tr("{field}, unit").format(field=label)
                unit = QgsProcessingParameterEnum(f"{key}_UNIT", label, captions, optional=True)
                self.add(unit, name not in main_roles)

    def add_choice(self, name: str, label: str, captions: list[str], default: int = 0) -> None:
        self.add(QgsProcessingParameterEnum(name, label, captions, defaultValue=default))

    def chosen(self, call: Call, name: str, keys: Any) -> Any:
        return list(keys)[self.parameterAsEnum(call.parameters, name, call.context)]

    def layer_of(self, call: Call, kind: str, defaults: dict[str, Any]) -> LayerInput | None:
        if not is_given(call, kind.upper()):
            return None
        source = self.parameterAsSource(call.parameters, kind.upper(), call.context)
        if source is None:
            raise FileError(self.invalidSourceError(call.parameters, kind.upper()))
        fields, units = {}, {}
        for name, role in ROLES[kind].items():
            key = f"{kind}_{name}".upper()
            if call.text(key):
                fields[name] = call.text(key)
            if role.quantity in UNITS and is_given(call, f"{key}_UNIT"):
                units[name] = self.chosen(call, f"{key}_UNIT", UNITS[role.quantity])
        return layer_input(kind, source, fields=fields, units=units, defaults=defaults)

    def table_of(self, call: Call, name: str, width: int) -> list[list[str]]:
        cells = self.parameterAsMatrix(call.parameters, name, call.context)
        texts = ["" if plain(cell) is None else str(cell).strip() for cell in cells]
        if any(texts) and len(texts) % width:
            message = tr("{name} needs {count} values in each row.")
            raise NetworkError(message.format(name=name, count=width))
        rows = [texts[first : first + width] for first in range(0, len(texts), width)]
        return [row for row in rows if any(row)]

    def model_to_change(self, call: Call) -> Path:
        if not call.file("INPUT"):
            raise FileError(tr("Choose a model to work on."))
        if call.source.resolve() in self.being_edited:
            raise FileError(tr("The model has unsaved edits. Save them and run again."))
        self.changed_model = call.source
        call.say(tr("This changes {path} itself.").format(path=call.source))
        return call.source

    def report(self, call: Call, path: Path, outcome: Outcome) -> dict[str, Any]:
        from ..building.outcome import NOTE_COLUMNS
        from .sources import crs_of

        call.say(*outcome.summary)
        for name, notes in by_topic(outcome.notes).items():
            tell = call.say if TOPICS[name].severity == ROUTINE else call.warn
            some = [f"{n.subject} {n.detail}".strip() for n in notes[:_NOTES_IN_THE_LOG]]
            some += ["…"] * (len(notes) > len(some))
            tell(f"{TOPICS[name].caption()} ({len(notes)}): {'; '.join(some)}")
        return call.points("NOTES", NOTE_COLUMNS, crs_of(path), outcome.rows())

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """In the UI thread."""
        if self.changed_model is not None and context.project():
            from ..model.layers import reload_model

            reload_model(context.project(), self.changed_model)
        return {}


def is_given(call: Call, name: str) -> bool:
    return plain(call.parameters.get(name)) not in (None, "")


def progress_of(call: Call) -> Progress:
    return Progress(call.feedback.setProgress, call.cancelled)
