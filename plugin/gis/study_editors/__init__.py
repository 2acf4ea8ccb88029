"""The dialogs that edit one part of a study each, and the inputs that they are made of."""
