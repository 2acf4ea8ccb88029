"""Argument parsing and printing."""

import time

IMPORTED_AT = time.perf_counter()  # before the slow imports, which count against a time limit
