"""`read`, the Dataset, units and pooling."""
