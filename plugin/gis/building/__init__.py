"""A model from the utility's layers, and its demand from customers. `runs.py` is the one way in."""
