"""Phrases about a set that the terminal, the tables and the exports share."""

from collections.abc import Iterator, Mapping
from typing import Any

from fitlab.quantities import QUANTITIES, unit_of
from fitlab.sets.parameter_set import ParameterSet

_OF_A_CRYSTAL = {
    "P": "sublimation pressure",
    "Hvap": "enthalpy of sublimation",
    "Uvap": "energy of sublimation",
    "rho": "solid density",
    "V": "solid molar volume",
}


def property_of(one: ParameterSet, quantity: str | None = None) -> str:
    """'vapor pressure', or a crystal's 'sublimation pressure'; a user's own quantity as it is."""
    quantity = quantity or one.model.predicts
    if one.phase != "liquid" and quantity in _OF_A_CRYSTAL:
        return _OF_A_CRYSTAL[quantity]
    return QUANTITIES[quantity].label if quantity in QUANTITIES else quantity


def unit_in(one: ParameterSet, name: str) -> str:
    """Of an input or the result: SI, or for a user's own quantity what its file said."""
    return one.units.get(name, unit_of(name))


def left_out(one: ParameterSet, settings: Mapping[str, Any]) -> Iterator[str]:
    for name, limits in settings.get("within", {}).items():
        for side, limit in zip(("below", "above"), limits, strict=True):
            if limit is not None:
                yield f"data points with {name} {side} {limit:.8g} {unit_in(one, name)}".rstrip()
    for excluded in settings.get("exclude", ()):
        yield f"line {excluded}" if isinstance(excluded, int) else f"the data points of {excluded}"


def size_in_words(name: str, size: float | str) -> str:
    """'0.05 K' or '0.2 %'."""
    return size.replace("%", " %") if isinstance(size, str) else f"{size:g} {unit_of(name)}".strip()


def prior_in_words(prior: Mapping[str, Any]) -> str:
    slope, curvature = (f"{100 * prior['share'][name]:.0f} %" for name in ("slope", "curvature"))
    return (
        f"The prior is {prior['source']}. In the middle of the data, it has a weight of {slope} "
        f"in the slope and {curvature} in the curvature."
    )
