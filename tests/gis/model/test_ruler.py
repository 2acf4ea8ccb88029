from concurrent.futures import ThreadPoolExecutor

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsPointXY, QgsProject

from pump_planner.gis.model.ruler import ruler_of


@pytest.mark.parametrize(
    ("code", "line"),
    [
        ("EPSG:31983", [(3e5, 74e5), (3.1e5, 74.1e5), (3.1e5, 74e5)]),
        ("EPSG:4674", [(-46.6, -23.5), (-46.7, -23.6)]),
        ("EPSG:3089", [(4.95e6, 3.9e6), (4.99e6, 3.91e6)]),
        ("EPSG:3857", [(0, 8.4e6), (2e4, 8.42e6)]),
        ("EPSG:22185", [(5.5e6, 6.1e6), (5.5e6, 6.11e6)]),
    ],
)
def test_lengths_are_those_of_qgis_in_one_thread_after_another(qgis_app, code, line):
    crs, lengths = QgsCoordinateReferenceSystem(code), []
    for _ in range(2):
        with ThreadPoolExecutor(1) as thread:
            lengths.append(thread.submit(lambda: ruler_of(crs)(line)).result())
    geodesic = QgsDistanceArea()
    geodesic.setSourceCrs(crs, QgsProject.instance().transformContext())
    geodesic.setEllipsoid(crs.ellipsoidAcronym())
    expected = geodesic.measureLine([QgsPointXY(*point) for point in line])
    assert lengths == pytest.approx([expected] * 2, rel=1e-5)
