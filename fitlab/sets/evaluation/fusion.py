"""The Gibbs energy of fusion, which leads from a crystal's vapor pressure to its liquid's."""

from collections.abc import Mapping

import numpy as np

from fitlab.models.equation import Value
from fitlab.quantities import R

# The melting point, and there the liquid's H, Cp and dCp/dT less the crystal's.
FUSION = ("Tfus", "Hfus", "dCp_fus", "dCp_dT_fus")


def changes_on_melting(T: Value, fusion: Mapping[str, Value]) -> tuple[Value, Value, Value]:
    """Of G, H and Cp at T, each over the vapor's dZ at the triple point."""
    Tfus, Hfus, dCp, slope = (fusion[name] for name in FUSION)
    rise, ln_ratio = T - Tfus, np.log(T / Tfus)
    H = Hfus + dCp * rise + slope * rise * rise / 2
    S = Hfus / Tfus + dCp * ln_ratio + slope * (rise - Tfus * ln_ratio)
    return (H - T * S) / fusion["dZ"], H / fusion["dZ"], (dCp + slope * rise) / fusion["dZ"]


def ln_liquid_over_crystal(T: Value, fusion: Mapping[str, Value]) -> Value:
    return changes_on_melting(T, fusion)[0] / (R * T)
