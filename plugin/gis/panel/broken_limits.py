"""The limits that a result breaks, and the offer to accept "no worse than today"."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from qgis.core import QgsGeometry
from qgis.PyQt.QtWidgets import QListView, QWidget

from ...locale.numerals import fixed
from ...locale.translation import tr
from ...operation.violation import Violation, by_cause
from ...study.study import Limits, Study
from ..model.dialogs import note
from ..model.zoom import zoom_to
from ..result_layers.features import place_of
from ..session.result import Result
from ..session.session import Session
from ..widgets.parts import Banner, Sentences, button, stack, yielding


def eased(study: Study, violations: Iterable[Violation]) -> Study:
    """The study with these elements held to no worse than today, and their other limits kept."""
    nodes, links = dict(study.node_limits), dict(study.link_limits)
    for violation in violations:
        own = links if violation.is_link else nodes
        limits = own.get(violation.element, Limits())
        own[violation.element] = replace(limits, no_worse_than_today=True)
    return replace(study, node_limits=nodes, link_limits=links)


def _no_worse_than_today(result: Result) -> list[Violation]:
    """The limits that rules break, but no more than today's operation does on the same days."""
    long_run = result.plan.long_run if result.plan else None
    worse = {(limit, name) for limit, name, _ in long_run.worse_than_today} if long_run else set()
    today = {(v.limit, v.element) for v in result.problem.baseline.violations if v.element}
    return [
        v
        for v in result.outcome.violations
        if (v.limit, v.element) in today and not worse & {(v.limit, v.element), (v.limit, "")}
    ]


class BrokenLimits(QWidget):
    def __init__(self, session: Session, result: Result) -> None:
        super().__init__()
        self._session, self._result = session, result
        self._causes = by_cause(result.outcome.violations)
        self.list, self.banner = Sentences(), Banner()
        self.list.setLayoutMode(QListView.LayoutMode.Batched)
        self.list.addItems([cause.message for cause in self._causes])
        self.list.currentRowChanged.connect(self._show_on_map)
        infeasible = [violation for violation in result.outcome.violations if violation.unmendable]
        text = tr("Accept no worse than today for infeasible limits ({count})")
        if result.subject.is_rules:  # over weeks, today's own breaches are what can be accepted
            infeasible = _no_worse_than_today(result)
            text = tr("Accept no worse than today for limits broken today ({count})")
        self.infeasible_button = button(
            text.format(count=fixed(len(infeasible), 0)), lambda: self._ease(infeasible)
        )
        self.chosen_button = button(
            tr("Accept no worse than today here"),
            lambda: self._ease(self._broken_today(self.list.currentRow())),
        )
        hint = tr("Click one to see it on the map.") if self._causes else tr("None is broken.")
        offers = (self.infeasible_button, self.chosen_button, self.banner)
        stack(self, note(hint), yielding(self.list, 2), *offers, grow=self.list)
        self.infeasible_button.setVisible(bool(infeasible))
        self.chosen_button.hide()

    def _broken_today(self, place: int) -> list[Violation]:
        today = self._result.problem.baseline.violations
        broken = {(v.element, v.is_link) for v in today if v.element}
        return [v for v in self._causes[place].violations if (v.element, v.is_link) in broken]

    def _show_on_map(self, place: int) -> None:
        network = self._result.problem.source
        self.chosen_button.setVisible(bool(self._broken_today(place)))
        places = (place_of(network, v.element, v.is_link) for v in self._causes[place].violations)
        points = [point for point in places if not point.isEmpty()]
        if points and self._session.model is not None:
            canvas, layer = self._session.iface.mapCanvas(), self._session.model.layer("junctions")
            zoom_to(canvas, layer, QgsGeometry.collectGeometry(points).boundingBox())
            canvas.flashGeometries(points, layer.crs())

    def _ease(self, violations: list[Violation]) -> None:
        self._session.set_study(eased(self._session.study, violations))
        message = tr('The study "{name}" now accepts that. Run it again.')
        self.banner.say(message.format(name=self._session.study_name), "good")
