"""The editor of a model's options, controls, rules and other sections that are kept as text."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

from qgis.PyQt.QtGui import QFontDatabase
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QPlainTextEdit,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ...locale.translation import tr
from ...network.model import Network
from ...network.options import get_option, set_option
from ...network.syntax import SECTIONS, format_id, words_of
from ...network.units import headloss_formula, units_of
from ...network.unread import UNREAD
from ..model.dialogs import choice, flow_unit_captions, headloss_captions, note, ok_cancel
from ..model.messages import confirm


def _text_pages() -> dict[str, tuple[str, str]]:
    """By section: its title, and lines that show how it is written."""
    rule = "RULE 1\nIF TANK T1 LEVEL BELOW 1.5\nTHEN PUMP PU1 STATUS IS OPEN"
    return {
        "CONTROLS": (
            tr("Controls"),
            "LINK PU1 OPEN IF NODE T1 BELOW 1.5\nLINK PU1 CLOSED AT CLOCKTIME 6 PM",
        ),
        "RULES": (tr("Rules"), rule),
        "OPTIONS": (tr("All options"), "TRIALS 200"),
        "TIMES": (tr("All times"), "REPORT TIMESTEP 0:30"),
        "ENERGY": (tr("Energy"), "GLOBAL PRICE 0.45"),
        "LEAKAGE": (tr("Leakage"), "P1 1.0 0.1"),
        "QUALITY": (tr("Initial quality"), "R1 1.0"),
        "SOURCES": (tr("Quality sources"), "R1 CONCEN 1.2"),
        "REACTIONS": (tr("Reactions"), "GLOBAL BULK -0.5"),
        "MIXING": (tr("Tank mixing"), "T1 FIFO"),
        "REPORT": (tr("Report"), "STATUS YES"),
        "TITLE": (tr("Title"), ""),
        "LABELS": (tr("Map labels"), '120 45 "North"'),
    }


def _pages_in_use(settings: Network) -> Iterator[tuple[str, str, str]]:
    """Section, title and hint of the pages that only some models need."""
    if settings.sections.get(UNREAD):
        hint = tr(
            "What the import could not read, or read by a guess. Enter each line's values in the "
            "model, then delete the line here. Lines that start with a semicolon are only notes."
        )
        yield UNREAD, tr("Import notes"), hint
    for section in SECTIONS:
        if section not in _text_pages() and any(map(words_of, settings.sections.get(section, []))):
            if section == "END":
                yield section, tr("Not simulated"), tr("This text is exported after [END].")
            else:
                yield section, f"[{section}]", tr("Lines that belong to no element on the map.")


def _typed_options() -> Iterator[tuple[str, str, str, str]]:
    """Caption, section, keywords, and EPANET's default."""
    yield tr("Duration (h:mm)"), "TIMES", "DURATION", "0:00"
    yield tr("Hydraulic step (h:mm)"), "TIMES", "HYDRAULIC TIMESTEP", "1:00"
    yield tr("Pattern step (h:mm)"), "TIMES", "PATTERN TIMESTEP", "1:00"
    yield tr("Clock time at the start"), "TIMES", "START CLOCKTIME", "0:00"
    yield tr("Demand multiplier"), "OPTIONS", "DEMAND MULTIPLIER", "1"
    yield tr("Energy price (per kWh)"), "ENERGY", "GLOBAL PRICE", "0"
    yield tr("Pump efficiency (%)"), "ENERGY", "GLOBAL EFFICIENCY", "75"


def _stems(keywords: str) -> tuple[str, ...]:
    """Files shorten keywords, and EPANET looks only at their first letters."""
    return tuple(word[:5] if word == "HEADLOSS" else word[:4] for word in keywords.split())


class SettingsDialog(QDialog):
    """Edits `settings` in place. `validate` gives the reasons why EPANET would refuse them."""

    def __init__(
        self, parent: QWidget, settings: Network, validate: Callable[[Network], list[str]]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Controls, rules and options"))
        self.resize(820, 520)
        self.settings, self._validate = settings, validate
        self._units = (units_of(settings).flow_name, headloss_formula(settings))
        self.fields: dict[tuple[str, str], Any] = {}
        self._shown: dict[tuple[str, str], str] = {}
        self.editors: dict[str, QPlainTextEdit] = {}
        self.titles, self._pages, self.message = QListWidget(), QStackedWidget(), note()
        self.titles.setMaximumWidth(170)
        self.message.setStyleSheet("color: #c0392b")
        self._add_page(tr("Main options"), self._options_form())
        for section, (title, example) in _text_pages().items():
            hint = tr("Written as in EPANET's [{section}], with decimal points. For example:")
            hint = f"{hint.format(section=section)}\n{example}" if example else ""
            self._add_page(title, self._text_page(section, hint))
        for section, title, hint in _pages_in_use(settings):
            self._add_page(title, self._text_page(section, hint))
        body = QHBoxLayout()
        body.addWidget(self.titles)
        body.addWidget(self._pages, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(body, 1)
        layout.addWidget(self.message)
        layout.addWidget(ok_cancel(self))
        self._show_settings()
        self.titles.setCurrentRow(0)
        self.titles.currentRowChanged.connect(self._turn_page)

    def accept(self) -> None:
        self._take_settings()
        self._show_settings()
        faults = self._validate(self.settings)
        self.message.setText("\n".join(faults[:4]))
        if faults:
            return
        question = tr(
            "The numbers in the model are not converted: they will be read in the new units or "
            "formula as they stand. Go on?"
        )
        units = (units_of(self.settings).flow_name, headloss_formula(self.settings))
        if units == self._units or confirm(self, question):
            super().accept()

    def _add_page(self, title: str, page: QWidget) -> None:
        self.titles.addItem(title)
        self._pages.addWidget(page)

    def _options_form(self) -> QWidget:
        page = QWidget()
        form = QFormLayout(page)
        patterns = {"": tr("(none)"), **{format_id(name): name for name in self.settings.patterns}}
        models = {"DDA": tr("Demand driven"), "PDA": tr("Pressure driven")}
        for caption, section, keywords, choices in (
            (tr("Flow units"), "OPTIONS", "UNITS", flow_unit_captions()),
            (tr("Head-loss formula"), "OPTIONS", "HEADLOSS", headloss_captions()),
            (tr("Demand model"), "OPTIONS", "DEMAND MODEL", models),
            (tr("Default demand pattern"), "OPTIONS", "PATTERN", patterns),
            (tr("Energy price pattern"), "ENERGY", "GLOBAL PATTERN", patterns),
        ):
            self.fields[section, keywords] = choice(choices)
            form.addRow(caption, self.fields[section, keywords])
        for caption, section, keywords, default in _typed_options():
            self.fields[section, keywords] = QLineEdit()
            self.fields[section, keywords].setPlaceholderText(default)
            form.addRow(caption, self.fields[section, keywords])
        return page

    def _text_page(self, section: str, hint: str) -> QWidget:
        editor = self.editors[section] = QPlainTextEdit()
        editor.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        if section != UNREAD:
            editor.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(editor, 1)
        if hint:
            layout.addWidget(note(hint))
        return page

    def _turn_page(self, row: int) -> None:
        """The form and the text pages show the same lines, so each turn brings both up to date."""
        self._take_settings()
        self._show_settings()
        self._pages.setCurrentIndex(row)

    def _show_settings(self) -> None:
        settings = self.settings
        for section, editor in self.editors.items():
            text = "\n".join(settings.sections.get(section, []))
            if text != editor.toPlainText():
                editor.setPlainText(text)
            editor.document().setModified(False)
        implied = {"UNITS": units_of(settings).flow_name, "HEADLOSS": headloss_formula(settings)}
        for (section, keywords), field in self.fields.items():
            value = " ".join(map(format_id, get_option(settings, section, *_stems(keywords))))
            if keywords == "DEMAND MODEL":
                value = value.upper()
            elif keywords == "PATTERN":
                value = value or "1"
            if isinstance(field, QComboBox):
                field.setCurrentIndex(max(field.findData(implied.get(keywords, value)), 0))
            else:
                field.setText(value)
            self._shown[section, keywords] = _value(field)

    def _take_settings(self) -> None:
        """Only what the user changed is rewritten."""
        settings = self.settings
        for section, editor in self.editors.items():
            if editor.document().isModified():
                lines = [line.rstrip() for line in editor.toPlainText().strip("\n").split("\n")]
                settings.sections[section] = lines if any(lines) else []
        for (section, keywords), field in self.fields.items():
            value = _value(field)
            if value == self._shown[section, keywords]:
                continue
            # Without the line, EPANET would fall back on a pattern named 1.
            if keywords == "PATTERN" and not value and "1" in settings.patterns:
                value = "(none)"
            line = f" {keywords} {value}" if value else ""
            set_option(settings, section, _stems(keywords), line)
            settings.sections[section] = list(filter(None, settings.sections[section]))


def _value(field: Any) -> str:
    if isinstance(field, QComboBox):
        return field.currentData()
    return field.text().strip().replace(",", ".")
