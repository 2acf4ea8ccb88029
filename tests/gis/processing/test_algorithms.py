import json
import re
import shutil
from pathlib import Path

import pytest
from install.machines import ROOT
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsVectorLayer,
    edit,
)

from pump_planner.cli.main import main
from pump_planner.example import EXAMPLE_CRS, example_network_path, example_studies
from pump_planner.gis.model.documents import PLAN, Documents
from pump_planner.gis.model.layers import ModelLayers
from pump_planner.gis.model.study_store import StudyStore
from pump_planner.gis.processing.operate import METHODS
from pump_planner.hydraulics.loading import load_network
from pump_planner.network.writer import format_inp
from pump_planner.operation.plan import Plan
from pump_planner.solvers.registry import methods
from pump_planner.study.study import Study

INP = example_network_path()
STUDY = INP.with_name("1-pumps.json")
QUICK = {"METHOD": "dds", "MAX_EVALUATIONS": 40, "WORKERS": 1}
LIFT = {"STATIC_HEAD_M": 50, "LENGTH_M": 2000, "DAILY_DEMAND_M3": 1000}
# Users' models and scripts hold these. Add to them; never remove or rename one.
OPERATION = "INPUT STUDY_NAME STUDY MIN_PRESSURE MAX_STARTS HOURS ENCODING OUTPUT PRESSURES PUMPS "
OPERATION += "VIOLATIONS FEASIBLE COST ENERGY_KWH RESERVE_PCT"
PUBLIC = {
    "import": "INPUT CRS ENCODING LOAD_LAYERS OVERWRITE OUTPUT JUNCTIONS RESERVOIRS TANKS PIPES "
    "PUMPS VALVES",
    "build": "PIPES PIPES_ID PIPES_DIAMETER PIPES_DIAMETER_UNIT PIPES_MATERIAL PIPES_YEAR "
    "PIPES_AGE PIPES_ROUGHNESS PIPES_LENGTH PIPES_LENGTH_UNIT PIPES_STATUS "
    "PIPES_MINOR_LOSS PIPES_START_ELEVATION PIPES_START_ELEVATION_UNIT "
    "PIPES_END_ELEVATION PIPES_END_ELEVATION_UNIT RESERVOIRS RESERVOIRS_ID "
    "RESERVOIRS_HEAD RESERVOIRS_HEAD_UNIT RESERVOIRS_PATTERN TANKS TANKS_ID "
    "TANKS_ELEVATION TANKS_ELEVATION_UNIT TANKS_INITIAL_LEVEL "
    "TANKS_INITIAL_LEVEL_UNIT TANKS_MIN_LEVEL TANKS_MIN_LEVEL_UNIT TANKS_MAX_LEVEL "
    "TANKS_MAX_LEVEL_UNIT TANKS_DIAMETER TANKS_DIAMETER_UNIT TANKS_VOLUME_CURVE PUMPS "
    "PUMPS_ID PUMPS_FLOW PUMPS_FLOW_UNIT PUMPS_HEAD PUMPS_HEAD_UNIT PUMPS_HEAD_CURVE "
    "PUMPS_POWER PUMPS_POWER_UNIT PUMPS_STATUS VALVES VALVES_ID VALVES_KIND "
    "VALVES_DIAMETER VALVES_DIAMETER_UNIT VALVES_SETTING VALVES_SETTING_UNIT "
    "VALVES_STATUS VALVES_MINOR_LOSS JUNCTIONS JUNCTIONS_ID JUNCTIONS_ELEVATION "
    "JUNCTIONS_ELEVATION_UNIT JUNCTIONS_DEMAND JUNCTIONS_DEMAND_UNIT "
    "JUNCTIONS_PATTERN TOLERANCE_M CONNECTIONS KEEP_DUPLICATES RASTER RASTER_UNIT "
    "ROUGHNESS YEAR DEFAULT_DIAMETER DEFAULT_ROUGHNESS INPUT UNDO OUTPUT OVERWRITE "
    "LOAD_LAYERS CRS FLOW_UNITS HEADLOSS TEMPLATE NOTES ERROR_COUNT",
    "allocate": "INPUT CUSTOMERS CUSTOMERS_ID CUSTOMERS_CONSUMPTION CUSTOMERS_CONSUMPTION_UNIT "
    "CUSTOMERS_POPULATION CUSTOMERS_CATEGORY LITRES_A_PERSON_DAY METHOD "
    "MAX_DISTANCE_M MAX_DIAMETER_MM PATTERNS PATTERN KEEP_MEAN LOSSES_PCT LOSSES_BY "
    "REPLACE_DEMANDS NAME UNDO NOTES OUTPUT ALLOCATED LOSSES LEFT_OUT LEFT_OUT_COUNT",
    "export": "INPUT OVERWRITE OUTPUT",
    "check": "INPUT FAIL_ON_ERROR OUTPUT VALID ERROR_COUNT WARNING_COUNT",
    "diagnose": "INPUT STUDY_NAME STUDY MIN_PRESSURE MAX_STARTS HOURS ENCODING OUTPUT "
    "OBSTACLE_COUNT WARNING_COUNT RESERVE_PCT",
    "simulate": f"{OPERATION} OVERWRITE TABLES",
    "optimize": f"{OPERATION} TIME_LIMIT_S STORE_PLAN METHOD MAX_EVALUATIONS SLOT_MINUTES SEED "
    "WORKERS OVERWRITE BASELINE_COST OPTIMIZED_INP SCHEDULE PLAN",
    "rules": f"{OPERATION.replace('HOURS', '')} TIME_LIMIT_S STORE_PLAN MAX_EVALUATIONS SEED "
    "WORKERS OVERWRITE BASELINE_COST OPTIMIZED_INP PLAN SET_POINTS SAVING_PCT "
    "SAVING_A_YEAR",
    "design": "INPUT DESIGN_NAME DESIGN CATALOGUE PIPES PLANNED MIN_PRESSURE MAX_VELOCITY "
    "NBR_12218 TIME_LIMIT_S STORE_DESIGN PUMP_CATALOGUE STUDY_NAME STUDY METHOD GROWTH_PCT "
    "FRONT_POINTS MAX_EVALUATIONS SEED WORKERS ENCODING OVERWRITE OUTPUT WORKS VIOLATIONS "
    "FEASIBLE CAPITAL_COST TOTAL_COST DESIGNED_INP REPORT",
    "size": "STATIC_HEAD_M LENGTH_M DAILY_DEMAND_M3 GROWTH_PCT PEAK_DAY_FACTOR FC YEARS "
    "INTEREST_PCT ENERGY_INFLATION_PCT LIFT DEMAND_CURVE CATALOGUE PUMP_COSTS TANK_COSTS STUDY "
    "SEED OVERWRITE OUTPUT DIAMETER_MM TANK_M3 DUTY_FLOW_M3H DUTY_HEAD_M TOTAL_COST "
    "RECOMMENDED_DIAMETER_MM RECOMMENDED_TANK_M3 RECOMMENDED_DUTY_FLOW_M3H "
    "RECOMMENDED_DUTY_HEAD_M RECOMMENDED_TOTAL_COST",
}


def result(folder):
    return json.loads((folder / "result.json").read_text())


def test_the_public_names_are_kept_and_documented(toolbox):
    manual = set(re.findall(r"`([\w:-]+)`", (ROOT / "docs" / "processing.md").read_text()))
    assert {algorithm.name() for algorithm in toolbox.provider.algorithms()} == PUBLIC.keys()
    for algorithm in toolbox.provider.algorithms():
        items = (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())
        names = {item.name() for item in items}
        assert names == set(PUBLIC[algorithm.name()].split())
        assert {f"pumpplanner:{algorithm.name()}", *names} <= manual
        assert algorithm.shortHelpString()
    assert set(METHODS) == methods().keys()


def test_import_and_export_keep_the_network_and_replace_nothing_unasked(toolbox, tmp_path):
    model, copy = tmp_path / "vila.gpkg", tmp_path / "vila.inp"
    outputs = toolbox.run("import", INPUT=INP, CRS=EXAMPLE_CRS, OUTPUT=model)
    pumps = QgsVectorLayer(outputs["PUMPS"])
    assert pumps.featureCount() == 4 and pumps.crs().authid() == EXAMPLE_CRS
    assert len(toolbox.context.layersToLoadOnCompletion()) == 6
    assert "already exists" in toolbox.refusal("import", INPUT=INP, OUTPUT=model)
    copy.write_text("mine")
    assert "already exists" in toolbox.refusal("export", INPUT=model, OUTPUT=copy)
    assert copy.read_text() == "mine"
    toolbox.run("export", INPUT=model, OUTPUT=copy, OVERWRITE=True)
    assert format_inp(load_network(copy)) == format_inp(load_network(INP))


def test_check_puts_a_point_on_the_faulty_element(toolbox, town):
    assert toolbox.run("check", INPUT=town)["VALID"]
    pipes = QgsVectorLayer(f"{town}|layername=pipes")
    pipe = next(pipes.getFeatures())
    with edit(pipes):
        pipes.changeAttributeValue(pipe.id(), pipes.fields().indexOf("diameter"), -1)
    outputs = toolbox.run("check", INPUT=town, OUTPUT="memory:")
    assert (outputs["VALID"], outputs["ERROR_COUNT"]) == (False, 1)
    (point,) = toolbox.layer(outputs["OUTPUT"]).getFeatures()
    assert point.attributes()[:3] == ["error", "pipes", pipe["id"]]
    assert point.geometry().distance(pipe.geometry()) < 1e-6
    assert "Errors: 1" in toolbox.refusal("check", INPUT=town, FAIL_ON_ERROR=True)
    assert not QgsProject.instance().mapLayers()


def test_simulate_agrees_with_the_command_line_and_maps_what_breaks(toolbox, town, tmp_path):
    main(["simulate", str(INP), "--min-pressure", "30", "--out", str(tmp_path / "cli")])
    layers = dict.fromkeys(("PRESSURES", "PUMPS", "VIOLATIONS"), "memory:")
    outputs = toolbox.run("simulate", INPUT=town, MIN_PRESSURE=30, OUTPUT=tmp_path, **layers)
    assert result(tmp_path) == result(tmp_path / "cli")
    assert outputs["COST"] == result(tmp_path)["cost"] and not outputs["FEASIBLE"]
    pressures, pumps, broken = (list(toolbox.layer(outputs[n]).getFeatures()) for n in layers)
    assert sum(pump["energy_kwh"] for pump in pumps) == pytest.approx(outputs["ENERGY_KWH"])
    low = {f["id"]: f.geometry().asWkt() for f in pressures if f["min_pressure"] < 30}
    marked = {f["id"]: f.geometry().asWkt() for f in broken if f["limit"] == "min_pressure"}
    for violation in result(tmp_path)["violations"]:
        if violation["check_step_s"]:  # the layer holds the file's own steps
            marked.pop(violation["element"], None)
    assert marked and marked.items() <= low.items()
    assert toolbox.layer(outputs["PUMPS"]).crs().authid() == EXAMPLE_CRS


def test_simulate_writes_the_command_lines_tables(toolbox, tmp_path):
    main(["simulate", str(INP), "--tables", "--out", str(tmp_path / "cli")])
    toolbox.run("simulate", INPUT=INP, TABLES=True, OUTPUT=tmp_path)
    for name in ("nodes.csv", "links.csv"):
        assert (tmp_path / name).read_bytes() == (tmp_path / "cli" / name).read_bytes()


def test_a_model_gives_its_studies_and_warns_of_unsaved_edits(toolbox, town, tmp_path):
    study_store = StudyStore(Documents(town))
    study_store.put("Day", Study())
    study_store.put("Night", Study(hours=6))
    study_store.remember("Night")
    pipes = ModelLayers(town).layer("pipes")
    pipes.startEditing()
    pipes.deleteFeature(1)
    night = toolbox.run("simulate", INPUT=town, OUTPUT=tmp_path)
    day = toolbox.run("simulate", INPUT=town, STUDY_NAME="Day", OUTPUT=tmp_path)
    assert night["COST"] == toolbox.run("simulate", INPUT=INP, HOURS=6, OUTPUT=tmp_path)["COST"]
    assert day["COST"] > night["COST"] and "unsaved edits" in toolbox.feedback.textLog()
    said = toolbox.refusal("simulate", INPUT=town, STUDY_NAME="Nigth", OUTPUT=tmp_path)
    assert 'Did you mean "Night"?' in said


@pytest.mark.slow
def test_optimize_finds_the_plan_of_the_command_line_and_stores_it(toolbox, town, tmp_path):
    flags = "--method dds --max-evaluations 40 --workers 1 --seed 3 --max-starts 4 --slot 120"
    main(
        ["optimize", str(INP), "--study", str(STUDY), *flags.split(), "--out", str(tmp_path / "c")]
    )
    given = {**QUICK, "SEED": 3, "MAX_STARTS": 4, "SLOT_MINUTES": 120, "STORE_PLAN": True}
    outputs = toolbox.run("optimize", INPUT=town, STUDY=STUDY, OUTPUT=tmp_path, **given)
    assert {**result(tmp_path), "seconds": 0} == {**result(tmp_path / "c"), "seconds": 0}
    assert Path(outputs["SCHEDULE"]).read_bytes() == (tmp_path / "c/schedule.csv").read_bytes()
    (name,) = Documents(town).list(PLAN)
    assert name.startswith(example_studies()["1-pumps"].name)
    assert Plan.from_json(Documents(town).get(PLAN, name)).cost == outputs["COST"]


def test_cancel_ends_the_search_and_keeps_its_best_plan(toolbox, tmp_path):
    toolbox.feedback.progressChanged.connect(toolbox.feedback.cancel)
    toolbox.run("optimize", INPUT=INP, OUTPUT=tmp_path, METHOD="dds", TIME_LIMIT_S=60, WORKERS=1)
    assert result(tmp_path)["cancelled"] and (tmp_path / "optimized.inp").exists()


@pytest.mark.slow
def test_size_agrees_with_the_command_line_and_spares_its_lift_file(toolbox, tmp_path):
    catalogue = tmp_path / "tubos.csv"
    catalogue.write_text("mm;preço\n150;210,5\n200;300\n")
    flags = "--static-head 50 --length 2000 --daily-demand 1000 --growth 0 --years 15"
    main(["size", *flags.split(), "--catalogue", str(catalogue), "--out", str(tmp_path / "cli")])
    given = {**LIFT, "GROWTH_PCT": 0, "YEARS": 15, "CATALOGUE": catalogue}
    outputs = toolbox.run("size", OUTPUT=tmp_path, **given)
    assert result(tmp_path) == result(tmp_path / "cli")
    assert outputs["TOTAL_COST"] == result(tmp_path)["total_cost"]
    said = toolbox.refusal("size", LIFT=tmp_path / "lift.json", YEARS=5, OUTPUT=tmp_path)
    assert "would overwrite" in said


@pytest.mark.parametrize(
    ("algorithm", "given", "cause"),
    [
        ("import", {"INPUT": INP, "CRS": "EPSG:999999"}, "not a known CRS"),
        ("import", {"INPUT": INP, "CRS": "EPSG:4326"}, "in degrees"),
        ("export", {"INPUT": INP}, "vila-serena.inp"),
        ("check", {"INPUT": "absent.gpkg"}, "absent.gpkg"),
        ("simulate", {"INPUT": STUDY}, "1-pumps.json"),
        ("simulate", {"INPUT": INP, "STUDY_NAME": "Day"}, "holds no studies"),
        ("simulate", {"INPUT": INP, "MIN_PRESSURE": "12,5"}, "MIN_PRESSURE must be a number"),
        ("optimize", {"INPUT": INP, "MAX_STARTS": 2.5}, "whole number"),
        ("optimize", {"INPUT": INP, "METHOD": "best"}, 'no method "best"'),
        ("optimize", {"INPUT": INP, "STORE_PLAN": True}, "only in a model"),
        ("size", {"LENGTH_M": 5}, "Give the static head"),
        ("size", {**LIFT, "LENGTH_M": -5}, "LENGTH_M"),
    ],
)
def test_bad_input_names_its_cause_and_writes_nothing(toolbox, tmp_path, algorithm, given, cause):
    assert cause in toolbox.refusal(algorithm, OUTPUT=tmp_path / "out.gpkg", **given)
    assert not any(tmp_path.iterdir())


def test_optimize_does_not_overwrite_its_input(toolbox, tmp_path):
    source = shutil.copy(INP, tmp_path / "optimized.inp")
    assert "would overwrite" in toolbox.refusal("optimize", INPUT=source, OUTPUT=tmp_path)


def test_they_chain_in_a_saved_model(toolbox, tmp_path):
    sources, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("chain")
    steps = {
        "import": {"INPUT": str(INP), "CRS": EXAMPLE_CRS, "LOAD_LAYERS": False},
        "check": {"INPUT": ("import", "OUTPUT"), "FAIL_ON_ERROR": True},
        "export": {"INPUT": ("import", "OUTPUT")},
        "optimize": {"INPUT": ("export", "OUTPUT"), **QUICK},
        "simulate": {"INPUT": ("optimize", "OPTIMIZED_INP")},
    }
    for name, parameters in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"pumpplanner:{name}")
        child.setChildId(name)
        for key, value in parameters.items():
            is_link = isinstance(value, tuple)
            source = sources.fromChildOutput(*value) if is_link else sources.fromStaticValue(value)
            child.addParameterSources(key, [source])
        if name == "simulate":
            output = QgsProcessingModelOutput("replay")
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"replay": output})
        model.addChildAlgorithm(child)
    assert model.toFile(str(tmp_path / "chain.model3"))
    reopened = QgsProcessingModelAlgorithm()
    assert reopened.fromFile(str(tmp_path / "chain.model3"))
    children = toolbox.run(reopened, **{"simulate:replay": tmp_path / "replay"})["CHILD_RESULTS"]
    assert children["check"]["VALID"]
    assert result(tmp_path / "replay")["cost"] == pytest.approx(children["optimize"]["COST"])
