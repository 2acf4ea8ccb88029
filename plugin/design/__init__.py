"""Pipes, tanks and pumps for a real network, at the least cost that keeps its limits."""
