"""A model with values for its coefficients: values, bands and derived quantities."""
