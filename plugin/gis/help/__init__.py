"""The manual inside QGIS. It needs only QGIS itself, so the installer can offer it too."""
