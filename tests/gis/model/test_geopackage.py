import importlib
import json
import shutil
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing

import pytest
from hypothesis import given, settings
from network.generated import networks
from network.stock import SAMPLE, seen_by_epanet

from pump_planner.cli.main import main
from pump_planner.errors import FileError, PumpPlannerError
from pump_planner.gis.model.documents import Documents
from pump_planner.gis.model.geopackage import ImportCancelled, read_model, write_model
from pump_planner.network.reader import read_inp

pytestmark = pytest.mark.usefixtures("qgis_app")


@pytest.fixture
def stored(tmp_path):
    return shutil.copy(SAMPLE.with_name("format-1.gpkg"), tmp_path / "model.gpkg")


def round_trip(source, folder):
    model, exported = folder / "model.gpkg", folder / "exported.inp"
    assert main(["import", str(source), str(model), "--overwrite"]) == 0
    assert main(["export", str(model), str(exported), "--overwrite"]) == 0
    return exported


def test_every_section_survives_import_and_export(tmp_path):
    assert seen_by_epanet(round_trip(SAMPLE, tmp_path)) == seen_by_epanet(SAMPLE)
    assert read_model(tmp_path / "model.gpkg") == read_inp(SAMPLE)


@pytest.mark.parametrize("folder", ["corpus", "large", "benchmarks"])
@pytest.mark.slow
def test_public_networks_come_out_unharmed(reference, folder, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(reference / "tools")
    reference_tool = importlib.import_module("same_hydraulics")
    sources = [
        p for p in (reference / "networks" / folder).glob("*.inp") if "epanet22" not in p.name
    ]
    assert sources
    for source in sources:
        a, b = str(source), str(round_trip(source, tmp_path))
        assert not reference_tool.data_lines(a) - reference_tool.data_lines(b), source.name
        assert (
            reference_tool.first_difference(reference_tool.results(a), reference_tool.results(b))
            is None
        ), source.name


def test_the_file_that_only_epanet_2_2_reads_gives_the_same_heads(reference, tmp_path):
    from wntr.epanet.toolkit import ENepanet

    def heads(path):
        epanet = ENepanet(version=2.2)
        epanet.ENopen(str(path), str(tmp_path / "report"), "")
        epanet.ENopenH()
        epanet.ENinitH(0)
        epanet.ENrunH()
        found = [epanet.ENgetnodevalue(i + 1, 10) for i in range(epanet.ENgetcount(0))]
        epanet.ENcloseH()
        epanet.ENclose()
        return sorted(found)

    source = reference / "networks" / "corpus" / "wolf-initial-fig.epanet22.inp"
    assert heads(round_trip(source, tmp_path)) == pytest.approx(heads(source), abs=1e-3)


@settings(max_examples=20, derandomize=True, deadline=None, database=None)
@given(networks())
def test_generated_networks_read_back_equal(tmp_path_factory, network):
    path = tmp_path_factory.mktemp("generated") / "model.gpkg"
    write_model(network, path)
    assert read_model(path) == network


def test_a_model_of_format_1_opens_whole(stored):
    """Users have such files. Never write format-1.gpkg again: make the code read it."""
    assert read_model(stored) == read_inp(SAMPLE)
    documents = Documents(stored)
    assert json.loads(documents.get("study", "Verão")) == {"link_limits": {"P1": {}}}
    assert documents.list("plan") == ["Verão"]


def test_documents(stored):
    documents, name = Documents(stored), "d'água' OR '1'='1"
    documents.put("study", name, "1")
    documents.put("study", name, '"ç"')
    assert documents.list("study") == ["Verão", name]
    assert documents.get("study", name) == '"ç"'
    documents.delete("study", name)
    assert documents.list("study") == documents.list("plan") == ["Verão"]
    with pytest.raises(FileError, match="holds nothing named"):
        documents.get("study", name)


@pytest.mark.parametrize(
    ("damage", "told"),
    [
        ("UPDATE pump_planner SET value = 7 WHERE key = 'format_version'", "format version 7"),
        ("UPDATE patterns SET multipliers = 'x'", "damaged"),
        ("ALTER TABLE pipes RENAME COLUMN length TO len", "pipes.length"),
        ("DELETE FROM junctions WHERE id = 'J5'", "node J5 is not on the map"),
    ],
)
def test_newer_and_damaged_files_are_refused(stored, damage, told):
    with closing(sqlite3.connect(stored)) as database, database:
        database.execute(damage)
    with pytest.raises(PumpPlannerError, match=told):
        read_model(stored)


def test_a_file_that_is_cut_short_is_called_damaged(stored):
    whole = stored.read_bytes()
    for size in (0, 10, 99, 1024, 4096, 9000, len(whole) // 2, len(whole) - 4096, len(whole) - 1):
        stored.write_bytes(whole[:size])
        with pytest.raises(FileError, match="is damaged"):
            read_model(stored)
        with pytest.raises(FileError, match="is damaged"):
            Documents(stored).put("study", "new", "{}")
        assert stored.read_bytes() == whole[:size]


def test_an_unreadable_page_does_not_pass_for_an_empty_table(stored):
    with closing(sqlite3.connect(stored)) as database:
        (page,) = database.execute("SELECT rootpage FROM sqlite_master WHERE name = 'valves'")
        (size,) = database.execute("PRAGMA page_size").fetchone()
    with stored.open("r+b") as file:
        file.seek((page[0] - 1) * size)
        file.write(bytes(size))
    with pytest.raises(FileError, match="is damaged"):
        read_model(stored)


def test_another_kind_of_file_is_refused():
    with pytest.raises(FileError, match="not a Pump Planner model"):
        read_model(SAMPLE)


def test_a_refused_cancelled_or_failed_write_leaves_the_old_file(stored):
    before, network, cancelled = stored.read_bytes(), read_inp(SAMPLE), threading.Event()
    with pytest.raises(FileError, match="already exists"):
        write_model(network, stored)
    with pytest.raises(ImportCancelled):
        write_model(
            network, stored, overwrite=True, cancelled=cancelled, progress=lambda _: cancelled.set()
        )
    network.pipes["P3"].length = object()
    with pytest.raises(TypeError):
        write_model(network, stored, overwrite=True)
    assert stored.read_bytes() == before
    assert list(stored.parent.iterdir()) == [stored]


@pytest.mark.parametrize(
    ("crs", "told"), [("EPSG:4326", "is in degrees"), ("EPSG:0", "not a known CRS")]
)
def test_a_wrong_crs(crs, told, tmp_path, capsys):
    assert main(["import", str(SAMPLE), str(tmp_path / "model.gpkg"), "--crs", crs]) == 2
    assert told in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_the_command_runs_on_its_own_and_overwrites_only_when_told(tmp_path):
    script = "import sys; from pump_planner.cli.main import main; sys.exit(main())"
    arguments = ["import", str(SAMPLE), str(tmp_path / "model.gpkg"), "--crs", "EPSG:31983"]
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments], capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert main(arguments) == 2
