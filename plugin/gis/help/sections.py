"""Which section of the manual explains each screen."""

from __future__ import annotations

from pathlib import Path

from ...common.files import resource
from ...locale.languages import language_in_use

CONTENTS, TUTORIAL = "../README.md#manual", "tutorial.md"

# A screen is named by its package under gis and its class, or else by its objectName.
SECTIONS = {
    "install.InstallDialog": "install.md#in-qgis",
    "panel.ModelPage": TUTORIAL,
    "panel.PickPage": "panel.md#picking",
    "panel.RunPage": "panel.md#running",
    "panel.ResultPage": "panel.md#reading-a-result",
    "panel.ResultTabs": "panel.md#reading-a-result",
    "panel.HandEditor": "panel.md#changing-a-plan-by-hand",
    "panel.FrontView": "panel.md#choosing-from-a-front",
    "whyNoPlan": "no-plan.md",
    "model.TargetDialog": "models.md#coordinates",
    "model.EncodingDialog": "models.md#encodings",
    "editing.CheckDialog": "editing.md#commands",
    "editing.SettingsDialog": "editing.md#commands",
    "editing.SeriesDialog": "editing.md#pasting-from-a-spreadsheet",
    "rasterElevations": "editing.md#commands",
    "study_editors.StudyDialog": "panel.md#picking",
    "study_editors.MetersEditor": "tariffs.md",
    "study_editors.HourlyPrices": "prices.md",
    "study_editors.SourcesTable": "tariffs.md#water-sources-and-carbon",
    "study_editors.RealBills": "tariffs.md#real-bills",
    "study_editors.YearPage": "tariffs.md#the-yearly-bill",
    "study_editors.LimitsEditor": "study.md#limits",
    "study_editors.GovernorsForm": "rules.md#what-the-rules-say",
    "study_editors.PumpEditor": "study.md#pump-data",
    "study_editors.OptionsEditor": "panel.md#tariffs-limits-and-options",
    "study_editors.SearchEditor": "methods.md#which-to-choose",
    "scenarios.ScenariosPage": "scenarios.md#in-the-panel",
    "scenarios.ScenariosDialog": "scenarios.md#in-the-panel",
    "scenarios.ComparisonDialog": "scenarios.md#which-is-cheapest",
    "scenarios.StressDialog": "scenarios.md#the-stress-test",
    "analysis.AnalysisWindow": "analysis.md",
    "analysis.ProfilePage": "analysis.md#profile",
    "analysis.PumpPage": "analysis.md#pump-curves",
    "analysis.AgePage": "analysis.md#water-age",
    "analysis.FirePage": "analysis.md#fire-flow",
    "analysis.ZonePage": "analysis.md#zones",
    "analysis.MeasurementPage": "analysis.md#measurements",
    "design.DesignWindow": "design-panel.md",
    "design.PipesPage": "design-panel.md#stating-the-problem",
    "design.LoadsPage": "design.md#loading-cases",
    "design.TanksPage": "design.md#tanks",
    "design.PumpsPage": "design.md#pumps",
    "design.ResultPage": "design-panel.md#the-result",
    "sizing.CalculatorDialog": "sizing.md#the-calculator",
    "sizing.MapDialog": "sizing.md#from-the-map",
    "sizing.PricesDialog": "sizing.md#tables",
    "sizing.TariffDialog": "tariffs.md",
    "building.BuildDialog": "building.md#the-four-steps",
    "building.AllocationDialog": "building.md#demand-from-customers",
    "building.NotesDialog": "building.md#what-was-assumed",
    "building.UndoDialog": "building.md#undoing",
}


def manual_folder() -> Path:
    return resource("").with_name("docs")


def in_readers_language(page: Path) -> Path:
    """tutorial.md is tutorial.pt_BR.md for a reader of Portuguese."""
    translated = page.with_suffix(f".{language_in_use()}.md")
    return translated if translated.is_file() else page


def section_of(kind: type, object_name: str = "") -> str | None:
    names = [object_name, *map(screen_name, kind.__mro__)]
    return next((SECTIONS[name] for name in names if name in SECTIONS), None)


def screen_name(kind: type) -> str:
    package = kind.__module__.partition(".gis.")[2].partition(".")[0]
    return f"{package}.{kind.__name__}"
