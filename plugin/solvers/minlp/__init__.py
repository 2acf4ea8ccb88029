"""Almeida's (2001) mixed-integer non-linear programme, with EPANET as the state solver."""

from .tree import minlp

__all__ = ["minlp"]
