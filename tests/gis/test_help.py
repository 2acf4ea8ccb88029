"""Help on every screen, and the manual that it opens."""

import ast
import re
import runpy
import zipfile
from importlib import import_module
from pathlib import Path

import pytest
from qgis.PyQt.QtCore import QPoint, QUrl
from qgis.PyQt.QtGui import QTextDocument
from qgis.PyQt.QtWidgets import QDialog

from pump_planner.gis.help.markdown import to_html
from pump_planner.gis.help.sections import CONTENTS, SECTIONS, screen_name, section_of
from pump_planner.gis.help.window import ManualWindow, show_manual
from pump_planner.locale.languages import use_language

ROOT = Path(__file__).parents[2]
SOURCES = {
    ".".join(path.relative_to(ROOT / "plugin").with_suffix("").parts): path.read_text("utf-8")
    for path in sorted((ROOT / "plugin" / "gis").rglob("[!_]*.py"))
}
MAKES_A_BUTTON = re.compile(r"\b(HelpButton|help_row|with_help|ok_cancel)\(")


@pytest.fixture(scope="module")
def classes(qgis_app):
    """Each class of gis, with its code."""
    return {
        getattr(import_module(f"pump_planner.{module}"), node.name): "\n".join(
            text.splitlines()[node.lineno : node.end_lineno]
        )
        for module, text in SOURCES.items()
        for node in ast.parse(text).body
        if isinstance(node, ast.ClassDef)
    }


def test_every_dialog_has_a_button_and_a_section(classes):
    dialogs = [kind for kind in classes if issubclass(kind, QDialog) and kind is not ManualWindow]
    assert len(dialogs) > 20
    for kind in dialogs:
        assert any(MAKES_A_BUTTON.search(classes.get(base, "")) for base in kind.__mro__), kind
        assert kind.__subclasses__() or section_of(kind), kind
    for module, text in SOURCES.items():
        for function in re.findall(r"\bQDialog\((?s:.*?)(?=\bdef |\Z)", text):
            assert MAKES_A_BUTTON.search(function), module


def test_the_table_names_only_screens_that_exist(classes):
    named = re.findall(r'setObjectName\("(\w+)"\)', "".join(SOURCES.values()))
    assert SECTIONS.keys() - {*named, *map(screen_name, classes)} == set()


def test_every_section_and_picture_is_in_the_zip(tmp_path):
    archive = runpy.run_path(str(ROOT / ".ci" / "build_zip.py"))["build"](tmp_path)
    with zipfile.ZipFile(archive) as files:
        files.extractall(tmp_path, [name for name in files.namelist() if name[-3:] != ".py"])
    docs = tmp_path / "pump_planner" / "docs"
    pages = {page: to_html(page.read_text("utf-8")) for page in docs.parent.rglob("*.md")}
    links = [(docs / "help", section) for section in (CONTENTS, *SECTIONS.values())]
    for page, html in pages.items():
        links += [(page, link) for link in re.findall(r'(?:href|src)="([^":#]+)["#]', html)]
    for page, link in links:
        name, _, anchor = link.partition("#")
        target = (page.parent / name).resolve()
        assert target.is_file(), link
        assert not anchor or f'<a name="{anchor}">' in pages[target], link


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda p: p.name
)
def test_qt_shows_every_word_of_a_page_and_no_markup(qgis_app, page):
    source, shown = page.read_text("utf-8"), QTextDocument()
    shown.setHtml(to_html(source))
    words = re.sub(r"!\[.*?\]\(.*?\)|\]\([^)\s]*\)|^```\w*", " ", source, flags=re.M)
    assert re.findall(r"\w+", shown.toPlainText()) == re.findall(r"\w+", words)
    assert not re.search(r"\*\*\w|\]\(|\| ---|`", shown.toPlainText())


def top_line(window):
    return window.text.cursorForPosition(QPoint(20, 8)).block().text()


def test_the_window_opens_at_the_section_follows_links_and_goes_back(iface):
    window = show_manual(iface.mainWindow(), "panel.md#picking")
    assert top_line(window) == "Picking" and not window.back_button.isEnabled()
    window.text.anchorClicked.emit(QUrl("study.md#limits"))
    assert top_line(window) == "Limits"
    window.back_button.click()
    assert top_line(window) == "Picking" and not window.in_english.isVisible()
    picture = window.text.document().resource(2, QUrl("images/panel.png"))
    assert 500 < picture.width() < window.text.viewport().width()
    assert show_manual(iface.mainWindow(), "gone.md") is window
    assert "gone.md cannot be read" in window.text.toPlainText()


@pytest.mark.parametrize(
    ("language", "page", "is_foreign"),
    [("pt", "tutorial.pt_BR.md", False), ("es", "tutorial.md", True)],
)
def test_the_tutorial_is_in_the_readers_language_if_we_have_it(iface, language, page, is_foreign):
    use_language(language)
    try:
        window = show_manual(iface.mainWindow(), "tutorial.md")
    finally:
        use_language("en")
    assert (window.page.name, window.in_english.isVisible()) == (page, is_foreign)
