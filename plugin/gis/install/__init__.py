"""Installs the Python packages that QGIS lacks. All here runs without them."""
