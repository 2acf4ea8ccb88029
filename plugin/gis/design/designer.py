"""The design in hand: its stated problem, its result, and whether the map still agrees with it."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...design.design_study import DesignStudy
from ...errors import NetworkError, PumpPlannerError
from ...locale.translation import tr
from ...network.model import Network
from ...network.writer import format_inp
from ..jobs import Job
from ..lookup import snapshot
from ..model.connections import Connections
from ..model.messages import telling_errors
from ..model.study_store import free_name
from ..session.session import Session
from .store import DesignStore, Found
from .work_layers import mark_works_stale, remove_works, show_works

# What the map holds: the network that was designed for, that with the works, or another.
Standing = Literal["current", "applied", "stale"]


class Designer(QObject):
    leaving = pyqtSignal()  # the last moment to hand over edits to this design
    study_changed = pyqtSignal()  # another design is in hand
    result_changed = pyqtSignal()
    standing_changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.name, self.study = session, "", DesignStudy()
        self.turn = 0  # counts the designs that have been in hand
        self.store: DesignStore | None = None
        self.found: Found | None = None
        self.standing: Standing = "current"
        self._opening = Job(self._show, session.report)
        self._comparison = Job(self._set_standing, lambda _: self._set_standing("stale"))
        self._connections = Connections()
        self._connections.add(session.model_changed, self._follow_model)
        self._connections.add(session.map_changed, self._compare)
        self._follow_model()

    @property
    def is_busy(self) -> bool:
        return self._opening.is_running or self._comparison.is_running

    def names(self) -> list[str]:
        with telling_errors(self.session.iface):
            return list(dict.fromkeys([*self.store.names(), self.name])) if self.store else []
        return [self.name]

    def state(self, study: DesignStudy) -> None:
        """Store an edit. If that fails it stays in memory, and can be saved as a file."""
        if study != self.study and self.store is not None:
            self.study = study
            with telling_errors(self.session.iface):
                self.store.put_study(self.name, study)

    def switch(self, name: str) -> None:
        self.leaving.emit()
        self._open(name)
        if self.store is not None:
            self.store.remember(name)

    def add(self, name: str, study: DesignStudy) -> None:
        self.leaving.emit()
        if self.store is not None:
            name = free_name(name, self.store.names())
            self.store.put_study(name, replace(study, name=name))
            self.switch(name)

    def delete(self) -> None:
        if self.store is not None:
            self.store.delete(self.name)
            self._open(self.store.last_used())

    def take(self, found: Found) -> None:
        """A result that has just been found, in place of this design's earlier one."""
        self._opening.drop()
        with telling_errors(self.session.iface):
            if self.store is not None:
                self.store.put_study(self.name, self.study)
                self.store.put_result(self.name, found)
                self.store.remember(self.name)
        self._show(found)

    def close(self) -> None:
        self._connections.close()
        self._opening.close()
        self._comparison.close()

    def _follow_model(self) -> None:
        self.leaving.emit()
        model, name = self.session.model, None
        self.store = DesignStore(model.documents) if model else None
        with telling_errors(self.session.iface):
            name = self.store.last_used() if self.store else None
        self._open(name)

    def _open(self, name: str | None) -> None:
        self._opening.close()
        self._comparison.close()
        self.turn += 1
        store, self.found = self.store, None
        self.name = tr("New design")
        try:
            if store is not None and name in store.names():
                self.name, self.study = name or "", store.study(name or "")
                self._opening.start(tr("Opening the design"), lambda _: store.result(name or ""))
            else:
                self.study = self.new_study(self.name)
                self._show(None)
        except PumpPlannerError as error:
            # One that cannot be read keeps its name, so that it is never written over.
            self.session.report(str(error))
            self.name = free_name(tr("New design"), self.names())
            self.study = self.new_study(self.name)
        self.study_changed.emit()
        self.result_changed.emit()

    def new_study(self, name: str) -> DesignStudy:
        return DesignStudy(name, min_pressure_at="demand")

    def _show(self, found: Found | None) -> None:
        self.found, self.standing, model = found, "current", self.session.model
        if model is not None and found is not None:
            show_works(model, found.built, found.design)
            self._compare()
        elif model is not None:
            remove_works(model.project)
        self.result_changed.emit()

    def _compare(self) -> None:
        found, model = self.found, self.session.model
        if found is None or model is None:
            return
        try:
            network = snapshot(model)
        except NetworkError:
            self._set_standing("stale")
            return
        title = tr("Comparing the result with the map")
        self._comparison.start(title, lambda _: standing_of(found, network()))

    def _set_standing(self, standing: Standing) -> None:
        if self.session.model is not None:
            mark_works_stale(self.session.model.project, standing == "stale")
        self.standing = standing
        self.standing_changed.emit()


def standing_of(found: Found, network: Network) -> Standing:
    text = format_inp(network)
    if text == format_inp(found.network):
        return "current"
    # A layer lists its new features in another order once they are saved.
    lines = (sorted(each.splitlines()) for each in (text, format_inp(found.built)))
    return "applied" if next(lines) == next(lines) else "stale"
