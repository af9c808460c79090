"""Refit scripts: what a source's recipe reproduces, what our fit improves, and what changes."""
