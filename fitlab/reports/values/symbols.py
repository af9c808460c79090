"""The symbols that a paper prints for fitlab's quantities."""

from fitlab.sets.evaluation.curve import Curve
from fitlab.sets.evaluation.derived import transition_of

# Changes on vaporization or sublimation: what follows the Δ and its subscript.
CHANGES = {"Hvap": "H", "Hsub": "H", "Uvap": "U", "dH": "H°", "dS": "S°", "dG": "G°"}


def symbol_of(name: str, curve: Curve) -> str:
    """'ΔvapH°' for dH."""
    if name in CHANGES:
        return f"Δ{transition_of(curve)[:3]}{CHANGES[name]}"
    return {"rho": "ρ", "expansivity": "α"}.get(name, name)
