"""From power over time to a bill."""
