"""Fronts of plans, and the choice among them."""
