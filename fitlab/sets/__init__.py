"""The parameter-set format, its versioned store, and evaluation. NumPy and YAML only."""
