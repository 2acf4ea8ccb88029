"""The EPANET library, and a reusable in-memory simulation on it."""
