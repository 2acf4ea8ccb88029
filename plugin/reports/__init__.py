"""Tables, charts and result files."""
