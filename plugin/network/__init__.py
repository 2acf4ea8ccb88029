"""INP text to a Network and back, with its units and its checks."""
