import json
from pathlib import Path

from qgis.core import QgsVectorLayer

from pump_planner.api import load_network
from pump_planner.cli.main import main
from pump_planner.gis.design.store import DesignStore
from pump_planner.gis.model.documents import Documents
from pump_planner.gis.model.geopackage import write_model

TOWN = """[JUNCTIONS]
 A 10 20
 B 15 10
[RESERVOIRS]
 R 50
[PIPES]
 RA R A 1000 50 130
 AB A B 500 50 130
[OPTIONS]
 Units LPS
[COORDINATES]
 R 500000 7000000
 A 501000 7000000
 B 501500 7000000
"""


def test_it_agrees_with_the_command_and_stores_a_design_for_the_panel(toolbox, tmp_path):
    town, prices, model = tmp_path / "town.inp", tmp_path / "pipes.csv", tmp_path / "town.gpkg"
    town.write_text(TOWN)
    prices.write_text("Diameter (mm),Price per m\n100,50\n150,80\n200,120\n")
    write_model(load_network(town), model, "EPSG:31982")
    flags = ["--pipes", "all", "--planned", "--min-pressure", "20", "--max-evaluations", "50"]
    main(["design", str(town), "--catalogue", str(prices), "--out", str(tmp_path / "cli"), *flags])
    given = {"CATALOGUE": prices, "PIPES": "RA; AB", "PLANNED": True, "MAX_EVALUATIONS": 50}
    where = {"INPUT": model, "OUTPUT": tmp_path / "out", "WORKS": tmp_path / "works.gpkg"}
    assert "needs a minimum pressure" in toolbox.refusal("design", **where, **given)
    outputs = toolbox.run("design", **where, **given, MIN_PRESSURE=20, STORE_DESIGN=True)
    cost = json.loads((tmp_path / "cli" / "result.json").read_text())["capital_cost"]
    assert outputs["FEASIBLE"] and outputs["CAPITAL_COST"] == cost == 145000
    assert "Bill of quantities" in Path(outputs["REPORT"]).read_text("utf-8")
    works = QgsVectorLayer(outputs["WORKS"])
    assert {f["id"]: f["new_size"] for f in works.getFeatures()} == {"RA": 200, "AB": 100}

    store = DesignStore(Documents(model))
    (name,) = store.names()
    assert store.result(name).design.capital_cost == cost
    again = {"INPUT": model, "OUTPUT": tmp_path / "out"}
    assert not toolbox.run("design", **again, DESIGN_NAME=name, MIN_PRESSURE=39)["FEASIBLE"]
    assert 'no design "Other"' in toolbox.refusal("design", **again, DESIGN_NAME="Other")
