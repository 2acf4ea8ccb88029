"""Main stage: local search by linear steps, with sensitivities from EPANET."""
