"""Picking and marking elements on the map."""
