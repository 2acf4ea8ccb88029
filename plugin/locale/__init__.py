"""The reader's language, and the reader's way of writing numbers."""
