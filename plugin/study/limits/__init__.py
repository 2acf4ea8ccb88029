"""The kinds of limit. Each is declared once; docs/architecture.md says how to add one."""
