"""A small network that behaves like the real one, for searches that simulate many days."""

from .patterns import with_coarser_patterns
from .reduce import reduce_network

__all__ = ["reduce_network", "with_coarser_patterns"]
