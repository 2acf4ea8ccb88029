"""Which tank's level or junction's pressure starts and stops each pump, in operating rules."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...common.wording import listed
from ...locale.translation import tr
from ...reports.rules import governor_words
from ...study.decision_kinds import Form as DecisionForm
from ...study.study import Study
from ...study.validation import check_study
from ..model.messages import telling_errors
from ..session.asked import is_made_for, ruled_links
from ..session.session import Session
from ..widgets.form import Form
from ..widgets.parts import scrolling
from .dialog import StudyDialog


class GovernorBox(QComboBox):
    """Lists the tanks. A junction's ID is typed in."""

    def __init__(self, automatic: str, tanks: list[str]) -> None:
        super().__init__()
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.addItems([automatic, *tanks])

    def set_value(self, governor: str | None) -> None:
        self.setCurrentText(governor or self.itemText(0))

    def value(self) -> str | None:
        typed = self.currentText().strip()
        return None if typed in ("", self.itemText(0)) else typed


class GovernorsForm(Form):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._network, study, result = session.open_model.network(), session.study, session.result
        self._links, found = ruled_links(study, self._network), _found(session)
        if found and result and not session.is_stale and is_made_for(result, study):
            self._links = result.problem.study.decisions  # with the valves that the search added
        self.add_note(
            tr(
                "Each starts and stops on one tank's level, or on one junction's pressure. The "
                "search finds which. To correct it, choose a tank or type a junction's ID, and "
                "run again."
            )
        )
        for link in self._links:
            automatic = tr("found automatically")
            if link.id in found:
                automatic = tr("found automatically (last run: {id})").format(id=found[link.id])
            self.add(link.id, link.id, GovernorBox(automatic, list(self._network.tanks)))
            self.inputs[link.id].set_value(link.governed_by)

    def edited(self, study: Study) -> Study:
        values = self.values()
        links = [replace(link, governed_by=values[link.id]) for link in self._links]
        changed = {new.id: new for old, new in zip(self._links, links) if new != old}
        if not changed:
            return study
        if all(d.declared.form is DecisionForm.START_LEVEL for d in study.decisions):
            changed = {link.id: link for link in links}  # naming one would leave the others out
        kept = [d if d.declared.is_of_tank else changed.pop(d.id, d) for d in study.decisions]
        study = replace(study, decisions=(*kept, *changed.values()))
        check_study(study, self._network)
        return study


def edit_governors(parent: QWidget, session: Session) -> StudyDialog | None:
    with telling_errors(session.iface):
        form, title = GovernorsForm(session), tr("What governs each pump")
        dialog = StudyDialog(parent, session, title, scrolling(form), form.edited)
        return dialog.open_at(520, 380)
    return None


def summary(session: Session) -> str:
    governors = _found(session)
    governors |= {d.id: d.governed_by for d in session.study.decisions if d.governed_by}
    if not governors:
        return tr("Tanks or pressures, found automatically")
    return listed([_in_words(session, name) for name in dict.fromkeys(governors.values())])


def _in_words(session: Session, governor: str) -> str:
    """An ID alone, such as "2", would not say what it is."""
    plan = session.result.plan if session.result else None
    network = plan.problem.network if plan else None
    if network and (governor in network.tanks or governor in network.junctions):
        return governor_words(governor, governor in network.tanks)
    return governor


def _found(session: Session) -> dict[str, str]:
    """By the plan that is shown."""
    plan = session.result.plan if session.result else None
    if plan is None or plan.search.scenario:
        return {}
    return {rule.link: rule.governor or tr("the clock") for rule in plan.rules}
