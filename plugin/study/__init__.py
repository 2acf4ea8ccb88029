"""What the user states: the study, its kinds of limit and of decision, and its validation."""
