"""The materials found in the pipe layers, each with a roughness that the user may change."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...building.cells import folded
from ...building.roughness import OLD_YEARS, RoughnessTable, Row
from ...locale.translation import tr
from ...network.model import Network
from ..model.captions import column_captions
from ..model.dialogs import note
from ..widgets import inputs
from ..widgets.form import naming
from ..widgets.parts import heading, scrolling, stack

_AGES = (0, 20, OLD_YEARS)


class RoughnessPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, list[inputs.Line]] = {}
        self._caption, self._intro, self._area = "", note(), scrolling(QWidget())
        stack(self, self._intro, self._area, grow=self._area)

    def show_materials(self, materials: Iterable[str], settings: Network) -> None:
        """What was typed stays, unless the head-loss formula or its unit has changed."""
        caption, table = column_captions("pipes", settings)["roughness"], RoughnessTable(settings)
        typed = {m: [box.text() for box in boxes] for m, boxes in self.boxes.items()}
        typed = typed if caption == self._caption else {}
        self._caption, self.boxes, holder = caption, {}, QWidget()
        grid = QGridLayout(holder)
        for line, material in enumerate({folded(m): m for m in materials}.values(), 1):
            grid.addWidget(note(material), line, 0)
            self.boxes[material] = []
            for column, age in enumerate(_AGES):
                typical = table.lookup(material, age)
                hint = (
                    tr("unknown material")
                    if typical is None
                    else tr("{value:g}").format(value=typical)
                )
                box = inputs.number(hint)
                box.setText(typed[material][column] if material in typed else "")
                self.boxes[material].append(box)
                grid.addWidget(box, line, column + 1)
        titles = [tr("Material"), *(tr("{age:g} years").format(age=age) for age in _AGES)]
        for column, title in enumerate(titles if self.boxes else ()):
            grid.addWidget(heading(title), 0, column)
        grid.setRowStretch(grid.rowCount(), 1)
        self._area.setWidget(holder)
        intro = tr(
            "{roughness}, for pipes without their own. The grey figures are typical values, not "
            "measurements: type yours over them. Ages in between are interpolated."
        )
        nothing = tr("No field of materials is chosen, so there is nothing to set here.")
        self._intro.setText(intro.format(roughness=caption) if self.boxes else nothing)
        self._typical = table

    def rows(self) -> list[Row]:
        """Of the materials for which something was typed, as the table shows them."""
        rows = []
        for material, boxes in self.boxes.items():
            with naming(material):
                values = [box.value() for box in boxes]
            for age, value in zip(_AGES, values) if values != [None] * len(_AGES) else ():
                value = self._typical.lookup(material, age) if value is None else value
                rows += [] if value is None else [(material, float(age), value)]
        return rows
