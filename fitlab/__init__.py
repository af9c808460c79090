"""fitlab: fit thermophysical correlations, and keep the result as a parameter set."""

import lazy_loader

# __init__.pyi lists the public names. Each is imported on first use, so that evaluating a set
# never loads the fitting libraries.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
