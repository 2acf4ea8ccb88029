"""The search for operating rules. docs/rules.md describes it."""
