"""Whether a curve could be that of its compound, or of any liquid."""
