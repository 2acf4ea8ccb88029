"""Helpers that know nothing of water: files, text, clock times, JSON records, tables."""
