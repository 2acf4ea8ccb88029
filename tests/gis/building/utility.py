"""A model as a utility would hold it: shapefiles that say nothing of what joins what."""

import random
import tempfile
import warnings
from pathlib import Path

from epanet import toolkit
from osgeo import ogr, osr

from pump_planner.network.model import Link
from pump_planner.network.writer import write_inp

# By layer, the role of each field, and the attribute that fills it.
FIELDS = {
    "pipes": ("id", "diameter", "roughness", "length", "minor_loss", "status"),
    "junctions": ("id", "elevation", "demand", "pattern"),
    "reservoirs": ("id", "head", "pattern"),
    "tanks": ("id", "elevation", "initial_level", "min_level", "max_level", "diameter"),
    "pumps": ("id", "head_curve", "power", "status"),
    "valves": ("id", "kind", "diameter", "setting", "status"),
}


def write_layer(path, epsg, rows):
    """Each row is WKT, and a dict of cells."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg or 4326)
    driver = ogr.GetDriverByName("ESRI Shapefile" if path.suffix == ".shp" else "GPKG")
    file = driver.CreateDataSource(str(path))
    shape = ogr.CreateGeometryFromWkt(rows[0][0]).GetGeometryType()
    options = ["ENCODING=UTF-8"] * (path.suffix == ".shp")
    table = file.CreateLayer(path.stem, crs if epsg else None, shape, options)
    for name in rows[0][1]:
        is_text = any(isinstance(cells[name], str) for _, cells in rows)
        table.CreateField(ogr.FieldDefn(name, ogr.OFTString if is_text else ogr.OFTReal))
    for wkt, cells in rows:
        row = ogr.Feature(table.GetLayerDefn())
        row.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        for place, value in enumerate(cells.values()):
            row[place] = value
        table.CreateFeature(row)
    return path


def export(network, folder, epsg, jitter, seed=1):
    """Returns the parameters of the algorithm. The rows are shuffled and the pipes' ends moved.

    Pipes are turned at random, and a pump without length becomes a point.
    """
    rng, parameters = random.Random(seed), {}

    def end(name):
        return [value + rng.uniform(-jitter, jitter) for value in network.node(name).position]

    for kind, roles in FIELDS.items():
        rows, elements = [], list(getattr(network, kind).values())
        for element in rng.sample(elements, len(elements)):
            values = dict(vars(element))
            if kind == "junctions":
                (demand,) = element.demands
                values.update(demand=demand.base, pattern=demand.pattern)
            points = [values.get("position")]
            if isinstance(element, Link):
                points = [end(element.start), *element.vertices, end(element.end)]
                if kind == "pipes" and element.status != "CV" and rng.random() < 0.5:
                    points.reverse()
                if network.node(element.start).position == network.node(element.end).position:
                    points = points[:1]
            text = ", ".join(f"{x!r} {y!r}" for x, y in points)
            wkt = f"{'LINESTRING' if points[1:] else 'POINT'} ({text})"
            rows.append((wkt, {role[:10].upper(): values[role] for role in roles}))
        if rows:
            parameters[kind.upper()] = str(write_layer(folder / f"{kind}.shp", epsg, rows))
            parameters |= {f"{kind}_{role}".upper(): role[:10].upper() for role in roles}
    return parameters


def pressures(network, hours=24):
    """By junction and full hour, from stock EPANET."""
    found = {}
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        write_inp(network, Path(folder, "in.inp"))
        project = toolkit.createproject()
        toolkit.open(project, str(Path(folder, "in.inp")), str(Path(folder, "in.rpt")), "")
        toolkit.settimeparam(project, toolkit.DURATION, hours * 3600)
        nodes = {name: toolkit.getnodeindex(project, name) for name in network.junctions}
        toolkit.openH(project)
        toolkit.initH(project, 0)
        while True:
            time_s = toolkit.runH(project)
            for name, node in nodes.items() if time_s % 3600 == 0 else ():
                found[name, time_s] = toolkit.getnodevalue(project, node, toolkit.PRESSURE)
            if toolkit.nextH(project) <= 0:
                break
        toolkit.closeH(project)
        toolkit.deleteproject(project)
    return found
