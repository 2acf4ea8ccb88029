"""Widgets that know no model and no study."""
