"""How building from layers and allocating demand grow with the town.

    python benchmarks/building_scale.py [PIPES]

From shapefiles to the written GeoPackage, in a second thread as in the panel, with 50,000 pipes
and four customers a pipe, and with a tenth of that. Exits 1 if ten times the size takes over 14
times the processor time or the memory, or if the result is not the town that was drawn.
"""

from __future__ import annotations

import math
import random
import sys
import tempfile
import time
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any, Callable

from import_speed import peak_mb
from osgeo import gdal, ogr, osr
from qgis.core import QgsApplication, QgsCoordinateTransformContext, QgsRasterLayer, QgsVectorLayer

from pump_planner.building.options import AllocationOptions, BuildOptions
from pump_planner.building.progress import Progress
from pump_planner.gis.building.ground import raster_input
from pump_planner.gis.building.inputs import layer_input
from pump_planner.gis.building.runs import NewModel, allocate_demand, import_layers
from pump_planner.network.blank import blank_network

MAX_GROWTH = 14
WEST, SOUTH, BLOCK_M = 300_000, 7_400_000, 100
FIELDS = {"diameter": "DN", "material": "MATERIAL", "year": "YEAR"}
METERS = {"consumption": "VOLUME", "category": "CATEGORY"}


def write_layer(
    path: Path, crs: Any, shape: int, fields: Iterable[str], rows: Iterable[Any]
) -> None:
    file = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(path))
    table = file.CreateLayer(path.stem, crs, shape)
    for name in fields:
        table.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    for wkt, *cells in rows:
        row = ogr.Feature(table.GetLayerDefn())
        row.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        for place, cell in enumerate(cells):
            row.SetFieldString(place, cell)
        table.CreateFeature(row)


def write_town(folder: Path, pipes: int) -> None:
    """A grid with loose ends. A street from west to east is one line for two blocks."""
    rng, crs, side = random.Random(1), osr.SpatialReference(), 2 * math.ceil((pipes / 6) ** 0.5)
    crs.ImportFromEPSG(31983)

    def at(x: float, y: float) -> str:
        east, north = (BLOCK_M * value + rng.uniform(-0.15, 0.15) for value in (x, y))
        return f"{WEST + east} {SOUTH + north}"

    ends = [(x, y, x + 2, y) for y in range(side + 1) for x in range(0, side, 2)]
    ends += [(x, y, x, y + 1) for x in range(side + 1) for y in range(side)]
    lines = (
        (
            f"LINESTRING ({at(a, b)}, {at(0.7 * a + 0.3 * c, 0.7 * b + 0.3 * d)}, {at(c, d)})",
            rng.choice(["DN 50", "100", '6"']),
            rng.choice(["PVC", "FoFo"]),
            str(rng.randint(1950, 2020)),
        )
        for a, b, c, d in ends
    )
    meters = (
        (f"POINT ({at(rng.uniform(0, side), rng.uniform(0, side))})", "8,64", rng.choice("RRRC"))
        for _ in range(4 * pipes)
    )
    write_layer(folder / "pipes.shp", crs, ogr.wkbLineString, FIELDS.values(), lines)
    write_layer(folder / "meters.shp", crs, ogr.wkbPoint, METERS.values(), meters)
    write_layer(folder / "source.shp", crs, ogr.wkbPoint, ["ID"], [(f"POINT ({at(0, 0)})",)])
    cells = 3 * side + 6
    raster = gdal.GetDriverByName("GTiff").Create(str(folder / "dem.tif"), cells, cells)
    raster.SetGeoTransform((WEST - 100, 100 / 3, 0, SOUTH + (side + 1) * 100, 0, -100 / 3))
    raster.SetProjection(crs.ExportToWkt())
    raster.GetRasterBand(1).Fill(200)


def timed(work: Callable[[], Any]) -> tuple[Any, float, float]:
    """The result, processor seconds, and the longest time for which the main thread stood still."""
    start, pause = time.process_time(), 0.0
    with ThreadPoolExecutor(1) as thread:
        running = thread.submit(work)
        while not running.done():
            before = time.perf_counter()
            time.sleep(0.02)
            pause = max(pause, time.perf_counter() - before)
    return running.result(), time.process_time() - start, pause


def run(folder: Path, pipes: int) -> tuple[float, float, float]:
    layers = [QgsVectorLayer(str(folder / f"{name}.shp")) for name in ("pipes", "source", "meters")]
    network = [layer_input("pipes", layers[0], fields=FIELDS), layer_input("reservoirs", layers[1])]
    meters = layer_input("customers", layers[2], fields=METERS, units={"consumption": "m³/d"})
    dem = QgsRasterLayer(str(folder / "dem.tif"))
    raster, path, context = (
        raster_input(dem, "m"),
        folder / "m.gpkg",
        QgsCoordinateTransformContext(),
    )
    new, options = NewModel(blank_network()), AllocationOptions(losses_pct=30)
    outcome, build_s, one = timed(
        lambda: import_layers(path, network, raster, BuildOptions(), new, context, Progress())
    )
    (_, result), allocate_s, other = timed(
        lambda: allocate_demand(path, meters, options, context, Progress())
    )
    total = sum(demand.base for demands in result.demands.values() for demand in demands)
    if not math.isclose(total, 4 * pipes * 0.1 / 0.7) or any(
        note.topic in ("fault", "crossing", "near_miss", "touching") for note in outcome.notes
    ):
        raise SystemExit("The model is not the town that was drawn.")
    if pipes > 100:
        print(f"{layers[0].featureCount():,} lines. {outcome.summary[0]}")
    return build_s, allocate_s, max(one, other)


def cost(folder: Path, warm_up: Path, pipes: int) -> tuple[float, float, float]:
    application = QgsApplication([], False)
    application.initQgis()
    run(warm_up, 100)
    (warm_up / "m.gpkg").unlink()
    before = peak_mb()
    build_s, allocate_s, pause_s = run(folder, pipes)
    memory = peak_mb() - before
    print(
        f"  build {build_s:.1f} s, {4 * pipes:,} customers {allocate_s:.1f} s, {memory:.0f} MB; "
        f"the main thread waited at most {pause_s:.2f} s",
        flush=True,
    )
    return build_s, allocate_s, memory


def main() -> int:
    largest, costs = int(sys.argv[1]) if sys.argv[1:] else 50_000, []
    with tempfile.TemporaryDirectory() as warm_up:
        write_town(Path(warm_up), 100)
        for pipes in (largest // 10, largest):
            with tempfile.TemporaryDirectory() as folder:
                write_town(Path(folder), pipes)
                with ProcessPoolExecutor(1, get_context("spawn")) as process:
                    costs.append(process.submit(cost, Path(folder), Path(warm_up), pipes).result())
    factors = [large / small for small, large in zip(*costs)]
    print("ten times the size: build x{:.1f}, customers x{:.1f}, memory x{:.1f}".format(*factors))
    return int(any(factor > MAX_GROWTH for factor in factors))


if __name__ == "__main__":
    sys.exit(main())
