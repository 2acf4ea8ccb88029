"""Step 1: the catalogue, and what may be done with which pipes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...common.wording import listed
from ...design.catalogue import pipes_in, read_pipe_catalogue
from ...design.design_study import DesignStudy, PipeGroup
from ...design.products import CataloguePipe
from ...locale.numerals import brief
from ...locale.translation import tr
from ...reports.design_tables import action_names
from ...reports.subject import Grid
from ..widgets.inputs import Choice, Tick, number
from ..widgets.parts import button, heading, row, stack
from .map_ids import MapIds, Picker
from .parts import CatalogueBox, Editor, Records, names

_NOTHING = ("",)  # the IDs of a group that has no pipes yet, since none would mean all


class PipesPage(QWidget):
    def __init__(self, picker: Picker) -> None:
        super().__init__()
        about = tr(
            "A table with a row for each size, under headings such as: Material, DN, Inside "
            "diameter (mm), Hazen-Williams C, Class (bar), Price per m. US units are read too."
        )
        self.catalogue = CatalogueBox(read_pipe_catalogue, pipes_in, _catalogue_grid, about)
        self.groups = Records(lambda group: _GroupEditor(group, picker))
        tip = tr("For pipes with other choices. A pipe in several groups follows the last.")
        self.add_button = button(tr("Add a group"), self.add_group, tip=tip)
        title = heading(tr("Pipes to design"))
        buttons = row(title, self.add_button, self.groups.remove_button, stretch=title)
        stack(self, heading(tr("Pipe catalogue")), self.catalogue, buttons, self.groups)
        self.layout().setStretchFactor(self.groups, 1)

    def load(self, study: DesignStudy) -> None:
        self.catalogue.set_value(study.catalogue)
        self.groups.clear()
        self.groups.append([(_title(group), group) for group in study.pipes])
        if not study.pipes:
            self.add_group()

    def applied_to(self, study: DesignStudy) -> DesignStudy:
        groups = tuple(group for group in self.groups.records() if group.ids != _NOTHING)
        return replace(study, catalogue=self.catalogue.value(), pipes=groups)

    def add_group(self, ids: Sequence[str] = (), planned: bool = True) -> None:
        group = PipeGroup(tuple(ids) or _NOTHING, planned)
        self.groups.append([(_title(group), group)])


def _title(group: PipeGroup) -> str:
    if group.ids == _NOTHING:
        return tr("Nothing is picked.")
    if not group.ids:
        return tr("All pipes")
    return tr("Pipes ({count}): {ids}").format(count=len(group.ids), ids=listed(group.ids))


def _catalogue_grid(pipes: Sequence[CataloguePipe]) -> Grid:
    def cell(value: float | None) -> str:
        return "" if value is None else brief(round(value, 3))

    rows = [
        (
            pipe.label,
            cell(pipe.diameter_mm),
            cell(pipe.hazen_williams_c or pipe.roughness_mm or pipe.manning_n),
            cell(pipe.cost_per_m) or tr("by the curve"),
        )
        for pipe in pipes
    ]
    return Grid((tr("Item"), tr("Inside (mm)"), tr("Roughness"), tr("Price per m")), rows)


class _Actions(QWidget):
    def __init__(self) -> None:
        super().__init__()
        titles, layout = {"keep": tr("Keep"), **action_names()}, QGridLayout(self)
        tips = {
            "keep": tr("As it is, at no cost"),
            "renew": tr("A new pipe of the same size"),
            "replace": tr("A new pipe of any size"),
            "reline": tr("A lining inside the old pipe"),
            "parallel": tr("A new pipe beside the old one"),
        }
        layout.setContentsMargins(0, 0, 0, 0)
        self.ticks = {key: Tick(titles[key]) for key in tips}
        for place, (key, tick) in enumerate(self.ticks.items()):
            tick.setToolTip(tips[key])
            layout.addWidget(tick, *divmod(place, 3))

    def set_value(self, actions: Sequence[str]) -> None:
        self._given = tuple(actions)
        for key, tick in self.ticks.items():
            tick.set_value(key in actions)

    def value(self) -> tuple[str, ...]:
        ticked = tuple(key for key, tick in self.ticks.items() if tick.value())
        return self._given if set(ticked) == set(self._given) else ticked


class _GroupEditor(Editor):
    def __init__(self, group: PipeGroup, picker: Picker) -> None:
        super().__init__(group)
        self.ids = MapIds(picker, ("pipes",), tr("IDs, with ; between them"))
        self.all_pipes, self.actions = Tick(tr("All pipes")), _Actions()
        self.state = Choice(
            {
                (True, False): tr("Planned: each must be laid"),
                (True, True): tr("Planned: each may be left out"),
                (False, False): tr("Already in the ground"),
            }
        )
        form, more = self.form, self.more
        form.rows.addRow(row(self.ids, self.all_pipes, stretch=self.ids))
        form.rows.addRow(self.state)
        form.add("actions", "", self.actions)
        form.add("reline_cost_per_m", tr("Lining's price per m"), number())
        form.add(
            "reline_roughness", tr("Roughness once lined"), number(tr("as the model takes it"))
        )
        form.add("lining_mm", tr("Lining's thickness (mm)"), number(required=True))
        more.add("materials", tr("Materials"), names(), tr("Names, with ; between them"))
        more.add("min_diameter_mm", tr("Smallest size (mm)"), number(required=True))
        tip = tr("Above 1 where laying costs more, such as under a main road")
        more.add("cost_factor", tr("Factor on the prices"), number(required=True), tip)
        form.load(group)
        self.load(PipeGroup())
        self.ids.set_value(group.ids)
        self.all_pipes.set_value(not group.ids)
        self.state.set_value((group.planned, group.optional))
        for signal in (
            self.ids.changed,
            self.all_pipes.toggled,
            self.state.currentIndexChanged,
            self.actions.ticks["reline"].toggled,
        ):
            signal.connect(self._refresh)
        self._refresh()

    def value(self) -> PipeGroup:
        planned, optional = self.state.value()
        values = self.form.values() | ({"actions": PipeGroup.actions} if planned else {})
        return self.applied(ids=self._ids(), planned=planned, optional=optional, **values)

    def _ids(self) -> tuple[str, ...]:
        return () if self.all_pipes.value() else self.ids.value() or _NOTHING

    def _refresh(self) -> None:
        is_built = not self.state.value()[0]
        self.ids.setEnabled(not self.all_pipes.value())
        self.form.show_row("actions", is_built)
        for key in ("reline_cost_per_m", "reline_roughness", "lining_mm"):
            self.form.show_row(key, is_built and "reline" in self.actions.value())
        self.retitled.emit(_title(PipeGroup(self._ids())))
