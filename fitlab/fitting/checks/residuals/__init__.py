"""Whether the residuals are plain scatter, and if not, why."""
