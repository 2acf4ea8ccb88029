"""A cost that no feasible plan can go below. docs/lower-bound.md gives the reasoning."""
