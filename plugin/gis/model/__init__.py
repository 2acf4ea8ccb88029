"""A network as a GeoPackage, and as layers of the QGIS project."""
