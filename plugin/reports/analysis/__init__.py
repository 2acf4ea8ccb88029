"""The analyses as tables, notes and charts."""
