"""Variations on a study, each given its own schedule and then compared; and the stress test."""
