"""The form of a plan that every stage works on, and the changes that can be made to it."""
