"""An outcome on the map: layers that follow the Temporal Controller."""
