"""Printed coefficients as parameter sets."""
