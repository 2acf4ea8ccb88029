"""Price files as markets publish them and as people type them. `reader.py` is the way in."""
