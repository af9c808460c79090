"""Whether a fit deserves trust: statistics, warnings and validation."""
