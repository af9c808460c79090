"""Refit scripts: printed against refitted, with verdicts."""
