"""A set as the keywords of thermo's `add_correlation`."""

import json
from collections.abc import Callable
from typing import Any

from chemicals import dippr, vapor_pressure, volume

from fitlab.errors import SetError, listing
from fitlab.reports.exports.antoine import (
    FAMILY,
    Convention,
    converted,
    held_constants,
    temperature_range,
)
from fitlab.reports.exports.probes import confirm
from fitlab.sets.parameter_set import ParameterSet

# By model: thermo's name, the function that thermo calls for it, and where thermo's keywords
# differ from ours, all of them in that function's order.
_MODELS: dict[str, tuple[str, Callable[..., float], dict[str, str]]] = {
    "antoine": ("Antoine", vapor_pressure.Antoine, {}),
    "extended-antoine": ("TRC_Antoine_extended", vapor_pressure.TRC_Antoine_extended, {}),
    "wagner-25": ("Wagner", vapor_pressure.Wagner, {}),
    "wagner-36": ("Wagner_original", vapor_pressure.Wagner_original, {}),
    "dippr-101": ("DIPPR101", dippr.EQ101, {}),
    "dippr-105": ("DIPPR105_reciprocal", dippr.EQ105_reciprocal, {}),
    "dippr-106": ("DIPPR106", dippr.EQ106, {}),
    "watson": ("DIPPR106", dippr.EQ106, {"Tc": "Tc", "A": "A", "B": "n"}),
    "rackett": ("Rackett_fit", volume.Rackett, {"Tc": "Tc", "Pc": "Pc", "Z_RA": "Z_RA"}),
    "costald": (
        "COSTALD_fit",
        volume.COSTALD,
        {"Tc": "Tc", "COSTALD_Vchar": "V_star", "COSTALD_omega": "omega_SRK"},
    ),
}


def to_thermo(one: ParameterSet) -> str:
    if not (one.model.built_in and one.model.name in _MODELS | FAMILY):
        raise SetError(
            f"thermo has no form of {one.model.name}; it has {listing(sorted(_MODELS | FAMILY))}. "
            "Export to python, and give that function to thermo's add_method."
        )
    ours: dict[str, Any] = held_constants(one, "thermo") | one.coefficients
    model, function, renamed = _MODELS.get(one.model.name, _MODELS["antoine"])
    if one.model.name in FAMILY:
        ours = {**converted(one, Convention.of(10, "Pa", "K")).coefficients, "base": 10.0}
    if model == "TRC_Antoine_extended":
        ours["to"] = ours.pop("T0") - 273.15
    if not (span := temperature_range(one)):
        raise SetError(f"thermo needs a range of T, and {one.name} states none. Give it a `range`.")
    M = None
    if one.model.predicts == "rho":  # thermo works in molar volume
        if "M" not in one.compound_constants:
            raise SetError(
                f"thermo needs the molar mass, which {one.name} does not hold. Fit again with "
                "--compound NAME or --set M=…."
            )
        M = one.compound_constants["M"]["value"]
        ours["A"] /= M
    keywords = {theirs: ours[name] for theirs, name in renamed.items()} or ours

    def in_thermo(T: float) -> float:
        value = function(T, *keywords.values()) if renamed else function(T, **keywords)
        return value if M is None else M / value

    confirm(one, "thermo", in_thermo)
    about = {"name": f"{one.name}@{one.version}", "model": model, "Tmin": span[0], "Tmax": span[1]}
    return json.dumps(about | keywords, indent=2) + "\n"
