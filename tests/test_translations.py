"""The catalogues, the choice of a language, and what must not change with it."""

import json
import os
import re
import runpy
import shutil
import sys
import sysconfig
from dataclasses import replace
from string import Formatter
from xml.etree import ElementTree

import pytest
from install.machines import ROOT, profile_with_plugin, run
from operation.tiny import LIFT
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QLocale
from scenarios.town import STUDY, write_batch

from pump_planner import classFactory
from pump_planner.cli.main import main
from pump_planner.errors import StudyError
from pump_planner.example import example_network_path, example_studies
from pump_planner.gis.model.documents import Documents
from pump_planner.gis.model.example_town import write_example
from pump_planner.gis.model.geopackage import read_model
from pump_planner.gis.model.study_store import StudyStore
from pump_planner.hydraulics.loading import load_network
from pump_planner.locale.languages import follow_system, language_in_use, use_language
from pump_planner.locale.numerals import Marks, fixed, use_marks
from pump_planner.locale.translation import tr
from pump_planner.network.writer import format_inp
from pump_planner.operation.plan import read_plan
from pump_planner.reports.results import write_results
from pump_planner.scenarios.batch import Batch, LiftSweep
from pump_planner.scenarios.jobs import jobs_of
from pump_planner.sizing.lift import Lift
from pump_planner.solvers.optimize import optimize
from pump_planner.study.study import SearchOptions, Study

TOOL = runpy.run_path(str(ROOT / ".ci" / "update_translations.py"))
QGIS_PROCESS = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
BAD_STUDY = '{"limits": {"min_pressure": 12.5, "max_pressure": 2.25}}'
REFUSAL = "min_pressure (12,5) é maior que max_pressure (2,25)."

every_language = pytest.mark.parametrize("language", TOOL["LANGUAGES"])


@pytest.fixture(scope="module")
def texts():
    return TOOL["source_texts"]()


def speak(language):
    use_language(language)
    use_marks(Marks() if language == "en" else Marks(",", "."))


@every_language
def test_no_text_is_missing_unfinished_or_stale(language, texts):
    translated = TOOL["translations"](language)
    assert [text for text in texts if not translated.get(text)] == [], "see docs/languages.md"
    assert [text for text in translated if text not in texts] == [], "run: make translations"
    catalogue = ElementTree.parse(TOOL["catalogue_path"](language))
    assert not catalogue.findall(".//translation[@type]")


@every_language
def test_placeholders_flags_and_file_patterns_are_kept(language):
    def fixed_parts(text):
        fields = {part[1:] for part in Formatter().parse(text) if part[1] is not None}
        return fields, set(re.findall(r"--[a-z-]+|\*\.\w+|;;|</?\w+>|\[[A-Z]+\]|%", text))

    pairs = TOOL["translations"](language).items()
    assert [new for old, new in pairs if fixed_parts(old) != fixed_parts(new)] == []


@every_language
def test_the_plugin_reads_every_text_as_an_xml_parser_does(language):
    use_language(language)
    translated = TOOL["translations"](language)
    assert {text: tr(text) for text in translated} == translated
    assert tr("Tariffs…") == "Tarifas…"


def test_numbers_take_the_readers_marks_and_ids_do_not():
    speak("pt_BR")
    line = tr("{id}: {cost:,.2f} in {year}, {hours:g} h")
    shown = line.format(id="12.1", cost=1234567.891, year=2026, hours=1.5)
    assert shown == "12.1: 1.234.567,89 in 2026, 1,5 h"
    assert (fixed(-0.001), fixed(-1234.5, 1)) == ("0,00", "-1.234,5")
    # PyQt would put a subclass into a model or a feature as an opaque object.
    assert type(shown) is type(tr("Pumps")) is str


@pytest.mark.parametrize(
    ("variables", "language", "number"),
    [
        ({}, "en", "0.5"),
        ({"LANG": "pt_PT.UTF-8"}, "pt_BR", "0,5"),
        ({"LANG": "pt_BR.UTF-8", "LC_ALL": "C"}, "en", "0.5"),
        ({"LANG": "C", "LC_MESSAGES": "es_AR"}, "es", "0.5"),
        ({"LANG": "C", "LANGUAGE": "gl:es:en"}, "es", "0.5"),
        ({"LANG": "es_AR.UTF-8", "PUMP_PLANNER_LANGUAGE": "en"}, "en", "0.5"),
        ({"PUMP_PLANNER_LANGUAGE": "es_MX"}, "es", "0.5"),
        ({"PUMP_PLANNER_LANGUAGE": "pt-BR"}, "pt_BR", "0,5"),
        ({"PUMP_PLANNER_LANGUAGE": "../fr"}, "en", "0.5"),
    ],
)
def test_the_command_line_follows_the_system(monkeypatch, variables, language, number):
    for name in [name for name in os.environ if re.match("LANG|LC_|PUMP_PLANNER_LANG", name)]:
        monkeypatch.delenv(name)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    follow_system()
    assert (language_in_use(), fixed(0.5, 1)) == (language, number)


def test_a_core_error_in_portuguese_on_the_command_line(tmp_path):
    (tmp_path / "study.json").write_text(BAD_STUDY)
    program = "import sys; from pump_planner.cli.main import main; sys.exit(main())"
    command = ("simulate", example_network_path(), "--study", "study.json", "--out", "out")
    brazil = {"LANGUAGE": "", "LC_ALL": "pt_BR.UTF-8"}
    done = run(sys.executable, "-c", program, *command, cwd=tmp_path, status=2, **brazil)
    assert REFUSAL in done.stderr


def test_a_core_error_in_portuguese_in_qgis(qgis_app):
    settings, before, plugin = QgsSettings(), QLocale(), classFactory(None)
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", "pt_PT")
    QLocale.setDefault(QLocale("pt_BR"))
    try:
        plugin.initProcessing()
        with pytest.raises(StudyError, match=re.escape(REFUSAL)):
            Study.from_json(BAD_STUDY)
    finally:
        plugin.unload()
        QLocale.setDefault(before)
        settings.remove("locale")
    assert (tr("Pumps"), fixed(0.5)) == ("Pumps", "0.50")


@pytest.mark.skipif(not QGIS_PROCESS, reason="needs qgis_process")
@pytest.mark.slow
def test_a_core_error_in_portuguese_in_qgis_process(tmp_path):
    profile_with_plugin(tmp_path)
    (tmp_path / "study.json").write_text(BAD_STUDY)
    variables = {"QGIS_CUSTOM_CONFIG_PATH": tmp_path, "PYTHONPATH": sysconfig.get_path("purelib")}
    variables |= {"LANGUAGE": "", "LC_ALL": "pt_BR.UTF-8"}
    parameters = (f"INPUT={example_network_path()}", "STUDY=study.json", "OUTPUT=out")
    command = (QGIS_PROCESS, "run", "pumpplanner:simulate", "--", *parameters)
    done = run(*command, cwd=tmp_path, status=1, **variables)
    assert re.search(r"\(12,5\) \S+ maior que", done.stdout + done.stderr)


@pytest.mark.slow
def test_a_plan_is_the_same_for_programs_in_any_language(tmp_path):
    search = SearchOptions("dds", max_evaluations=4, workers=1)
    study = replace(example_studies()["3-triggers"], search=search, check_step_s=0)
    network = load_network(example_network_path())
    for language in ("en", "pt_BR"):
        speak(language)
        plan = optimize(network, study)
        write_results(plan, tmp_path / language)
    for name in ("optimized.inp", "schedule.csv"):
        assert (tmp_path / "en" / name).read_bytes() == (tmp_path / "pt_BR" / name).read_bytes()
    results = [json.loads((tmp_path / x / "result.json").read_bytes()) for x in ("en", "pt_BR")]
    assert results[0].keys() == results[1].keys()
    assert results[0]["cost"] == results[1]["cost"]
    assert "Níveis de comando" in (tmp_path / "pt_BR" / "report.html").read_text(encoding="utf-8")
    speak("es")
    assert read_plan(tmp_path / "pt_BR" / "plan.json").cost == plan.cost


def test_a_model_and_its_studies_open_in_another_language(qgis_app, tmp_path):
    speak("pt_BR")
    write_example(tmp_path / "vila.gpkg")
    made, network = list(example_studies().values()), format_inp(read_model(tmp_path / "vila.gpkg"))
    speak("en")
    study_store = StudyStore(Documents(tmp_path / "vila.gpkg"))
    assert study_store.names()[0] == "Ligar e desligar bombas"
    assert [study_store.get(name) for name in study_store.names()] == made
    assert format_inp(read_model(tmp_path / "vila.gpkg")) == network


def test_a_batch_resumes_in_another_language(tmp_path, monkeypatch, capsys):
    scenarios = [{"name": "a", "demand_growth_pct": 2.5}, {"name": "b", "out_of_service": ["x"]}]
    batch = write_batch(tmp_path, scenarios, LIFT, max_evaluations=10)
    command = ["batch", batch, "--out", str(tmp_path / "out"), "--workers"]
    monkeypatch.setenv("PUMP_PLANNER_LANGUAGE", "pt_BR")
    main([*command, "2"])
    assert "A rede não tem bomba" in "".join(capsys.readouterr())  # from a worker's process
    monkeypatch.setenv("PUMP_PLANNER_LANGUAGE", "en")
    main([*command, "1"])
    assert "Taken from an earlier run: 1." in "".join(capsys.readouterr())


def test_the_default_tariffs_name_does_not_make_a_lift_new_work():
    def key(language):
        speak(language)
        return jobs_of(Batch(lifts=(LiftSweep("lift", Lift(50, 2000, 1000)),)), None, STUDY)[0].key

    assert key("en") == key("pt_BR")
