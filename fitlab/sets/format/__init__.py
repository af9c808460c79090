"""A set as YAML: its text, its schema and its integrity."""
