"""What a model is, the decorator that makes one, and the built-in equations. NumPy only."""
