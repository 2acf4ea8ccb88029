"""Random search, for triggers, coarse slots, penalties and the last small gains."""
