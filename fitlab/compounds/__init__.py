"""Names, the look-up, and the one rule for which constant wins."""
