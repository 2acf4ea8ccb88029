"""The Processing algorithms. Their IDs, parameters, outputs and fields are public for ever.

They are listed at every start of QGIS, even where packages are missing, so each imports the code
that does its work only when it runs.
"""
