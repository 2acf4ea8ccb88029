"""The panel's Help follows what is on screen."""

from qgis.PyQt.QtWidgets import QApplication

from pump_planner.gis.help.window import HelpButton, ManualWindow


def help_of(screen):
    (found,) = (b for b in screen.findChildren(HelpButton) if b.window() is screen)
    assert found.isVisible()
    return found


def test_each_page_of_the_panel_opens_its_own_section(planner):
    panel, opened = planner.panel, []
    for place in range(panel.tabs.count()):
        panel.tabs.setCurrentIndex(place)
        opened.append(help_of(panel).section())
    assert opened == [
        "tutorial.md",
        "panel.md#picking",
        "panel.md#running",
        "panel.md#reading-a-result",
        "scenarios.md#in-the-panel",
    ]


def test_a_modal_editor_opens_the_section_of_its_tab_in_a_window_that_it_does_not_block(planner):
    planner.panel.run_page.edit_buttons["meters"].click()
    dialog = QApplication.activeModalWidget()
    assert help_of(dialog).section() == "tariffs.md"
    dialog.body.setCurrentIndex(dialog.body.count() - 1)
    assert help_of(dialog).section() == "tariffs.md#the-yearly-bill"
    help_of(dialog).click()
    manual = dialog.findChild(ManualWindow)
    assert dialog.isVisible() and manual.isVisible() and manual.page.name == "tariffs.md"
    dialog.reject()
