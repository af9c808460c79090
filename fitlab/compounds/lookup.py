"""Looks up a compound's constants in `chemicals`, by an identifier that means one thing only."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from fitlab.compounds.names import cas_of, identify
from fitlab.errors import DataError

__all__ = ["LOOKED_UP", "Compound", "cas_of", "identify", "lookup", "lookup_if_known"]

_IN_CHEMICALS = {name: name for name in ("Tb", "Tc", "Pc", "Vc", "Zc", "omega")}
_IN_CHEMICALS |= {"Ttriple": "Tt", "Ptriple": "Pt"}
LOOKED_UP = (*_IN_CHEMICALS, "M")
_ESTIMATES = {
    "JOBACK",
    "WILSON_JASPERSON",
    "FEDORS",
    "ACENTRIC_DEFINITION",
    "MELTING",
    "DEFINITION",
}
# These compilations fill their gaps with estimates and do not mark them.
_PARTLY_ESTIMATED = {"PSRK", "PINAMARTINES", "YAWS"}


@dataclass(frozen=True)
class Compound:
    """constants: for each one known, {"value": in SI, "source": text}."""

    name: str
    cas: str
    constants: dict[str, dict[str, Any]]


def lookup(name_or_cas: str) -> Compound:
    """Tc, Pc, Tb, omega, Vc, Zc, M and the triple point, as far as they are tabulated.

    Group-contribution estimates are left out. A label such as "A", a code other than a
    refrigerant number, or a formula or name that several isomers share, is refused.
    """
    entry = identify(str(name_or_cas))
    if entry is None:
        raise DataError(
            f"The look-up knows no single compound as {name_or_cas!r}. Give its full name or CAS "
            "number with --compound, or its constants with --set Tc=… --set Pc=… "
            '(constants={"Tc": …} in Python).'
        )
    constants = {
        name: {"value": value, "source": source}
        for name, value, source in _constants(entry.CASs, entry.MW)
    }
    return Compound(entry.common_name, entry.CASs, constants)


def lookup_if_known(name_or_cas: str) -> Compound | None:
    return lookup(name_or_cas) if identify(str(name_or_cas)) else None


@lru_cache(maxsize=4096)
def _constants(cas: str, grams_per_mole: float) -> tuple[tuple[str, float, str], ...]:
    import chemicals

    library = f"chemicals {chemicals.__version__}"
    found = {}
    for name, theirs in _IN_CHEMICALS.items():
        methods = [m for m in getattr(chemicals, f"{theirs}_methods")(cas) if m not in _ESTIMATES]
        if methods:
            value = float(getattr(chemicals, theirs)(cas, method=methods[0]))
            caution = " (may be an estimate)" * (methods[0] in _PARTLY_ESTIMATED)
            found[name] = (name, value, f"{library}, {methods[0]}{caution}")
    # Tables give carbon dioxide's sublimation point as its Tb, but no liquid boils there.
    if {"Tb", "Ttriple"} <= found.keys() and found["Tb"][1] < found["Ttriple"][1]:
        del found["Tb"]
    return (*found.values(), ("M", grams_per_mole / 1000, f"{library}, formula"))
