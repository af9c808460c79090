"""Looks up a compound's melting point and enthalpy of fusion in `chemicals`."""

from typing import Any

_ESTIMATES = {"JOBACK"}


def tabulated_melting(cas: str) -> dict[str, dict[str, Any]]:
    """Those of Ttriple and Hfus that have been measured, each with its source."""
    import chemicals

    found = {}
    for name, theirs in (("Ttriple", "Tm"), ("Hfus", "Hfus")):
        methods = [m for m in getattr(chemicals, f"{theirs}_methods")(cas) if m not in _ESTIMATES]
        # The CRC Handbook's melting point goes with its enthalpy of fusion.
        for method in sorted(methods, key=lambda method: not method.startswith("CRC"))[:1]:
            value = float(getattr(chemicals, theirs)(cas, method=method))
            found[name] = {"value": value, "source": f"chemicals {chemicals.__version__}, {method}"}
    return found
