"""A network from a utility's lines and points, and its demand from customers."""
