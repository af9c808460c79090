"""One fit for each group of rows, with groups of about one size solved together."""
