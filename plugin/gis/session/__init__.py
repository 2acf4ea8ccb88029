"""What the planner is working on, shared by the panel, sizing and scenarios."""
