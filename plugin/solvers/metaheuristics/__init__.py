"""The published methods that search a vector of genes, one method a file."""
