"""What a model can and cannot do, found without a search."""
