"""Finding one's way among the models and sets."""
