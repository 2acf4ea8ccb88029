"""The search for pipe sizes: linear programming on split pipes, then catalogue sizes."""
