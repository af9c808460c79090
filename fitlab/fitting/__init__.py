"""`fit`, `fit_each` and their results."""
