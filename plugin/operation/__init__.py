"""From a Study (decisions, limits, objectives) to a Problem and a Plan."""
