"""First stage: plans from models of the tanks, by linear or dynamic programming."""
