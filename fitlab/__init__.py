"""fitlab: fit thermophysical correlations, and keep the result as a parameter set."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from fitlab.errors import (
    DataError,
    DomainError,
    ExtrapolationWarning,
    Finding,
    FitError,
    FitlabError,
    FitlabWarning,
    ModelError,
    SetError,
)
from fitlab.version import __version__

if TYPE_CHECKING:
    from fitlab.models.registry import model

# Each name is imported on first use, so that evaluating a set never loads the fitting libraries.
_HOMES = {
    "bundled": "resources",
    "Model": "models.equation",
    "model": "models.registry",
    "get_model": "models.registry",
    "list_models": "models.registry",
    "ParameterSet": "sets.parameter_set",
    "published": "sets.publishing",
    "load": "sets.loading",
    "list_sets": "sets.loading",
    "diff": "sets.difference",
    "Dataset": "datasets.dataset",
    "read": "datasets.reading",
    "lookup": "datasets.compounds",
    "Fit": "fitting.result",
    "fit": "fitting.single",
    "fit_each": "fitting.batch",
    "verify": "fitting.verification",
    "Study": "reports.study",
}

__all__ = ["__version__"]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'fitlab' has no attribute {name!r}")
    globals()[name] = value = getattr(import_module(f"fitlab.{_HOMES[name]}"), name)
    return value


def __dir__() -> list[str]:
    return sorted(__all__)
