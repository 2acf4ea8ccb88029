"""From decisions to EPANET controls: the variables, what they replace, and the export."""
