"""Tests of a fit that the user asks for: cross-validation, and the test of a published set."""
