"""Equations, one module a property. NumPy only."""
