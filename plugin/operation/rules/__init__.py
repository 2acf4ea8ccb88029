"""Operating rules: the set-points, and their form in EPANET. docs/rules.md describes them."""
