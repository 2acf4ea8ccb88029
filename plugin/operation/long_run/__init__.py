"""Weeks of operation under demand that differs from the forecast."""
