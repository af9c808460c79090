"""Objective, starting values, solvers, intervals, diagnostics and validation."""
