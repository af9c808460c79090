"""Looks up a compound's constants in `chemicals`, by an identifier that means one thing only."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from fitlab.errors import DataError

_LOOKED_UP = ("Tc", "Pc", "Tb", "omega", "Vc", "Zc")
_ESTIMATES = {"JOBACK", "WILSON_JASPERSON", "FEDORS", "ACENTRIC_DEFINITION"}
# These compilations fill their gaps with estimates and do not mark them.
_PARTLY_ESTIMATED = {"PSRK", "PINAMARTINES", "YAWS"}
_ELEMENTS = {"H2", "D2", "N2", "O2", "F2", "Cl2", "Br2", "He", "Ne", "Ar", "Kr", "Xe"}
# The synonym lists hold trade names and codes: "liquid" is there, as methyl parathion.
_LABEL = re.compile(
    r"(?i)[a-z]{1,3}|[a-qs-z]?[ -]?\d+|r\d|(sample|liquid|fluid|compound|substance|solvent|mixture"
    r"|product|unknown|test|run|alcohol|standard|control|reference)[ _#-]*(\d*|[a-z])"
)
_CAS = re.compile(r"\d{2,10}-\d\d-\d")


@dataclass(frozen=True)
class Compound:
    """constants: for each one known, {"value": in SI, "source": text}."""

    name: str
    cas: str
    constants: dict[str, dict[str, Any]]


def lookup(name_or_cas: str) -> Compound:
    """Tc, Pc, Tb, omega, Vc, Zc and M of a compound, as far as they are tabulated.

    Group-contribution estimates are left out. A label such as "A", or a formula or name that
    several isomers share, is refused.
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


def cas_of(identifier: str) -> str | None:
    """The CAS number that a name, CAS number or InChI stands for, if it is known."""
    if _CAS.fullmatch(identifier.strip()):
        return identifier.strip()
    entry = identify(identifier)
    return entry.CASs if entry else None


def molar_mass(formula: str) -> float | None:
    """kg/mol, from a molecular formula."""
    from chemicals.elements import molecular_weight, nested_formula_parser

    try:
        return molecular_weight(nested_formula_parser(formula)) / 1000 or None
    except (ValueError, KeyError, IndexError):
        return None


@lru_cache(maxsize=4096)
def identify(identifier: str) -> Any:
    """The entry in `chemicals`, or None. Its own search also reads 'C' as carbon, so is avoided."""
    from chemicals.identifiers import get_pubchem_db

    database, text = get_pubchem_db(), " ".join(identifier.split())
    if _CAS.fullmatch(text):
        return database.search_CAS(text) or database.search_name(text) or None
    if text.startswith("InChI="):
        return database.search_InChI(text.partition("/")[2]) or None
    if re.fullmatch(r"[A-Z]{14}-[A-Z]{10}-[A-Z]", text):
        return database.search_InChI_key(text) or None
    if re.fullmatch(r"([A-Z][a-z]?\d*)+", text) and len(text) < 16 and molar_mass(text):
        if re.search(r"\d", text) or len(text) < 5:
            return _by_formula(database, text)
    elif re.fullmatch(r"(?i)c\d+h\d+([a-z]{1,2}\d*){0,3}", text):
        return _by_formula(database, text.upper())
    if not text or _LABEL.fullmatch(text):
        return None
    entry = database.search_name(text.lower(), False) or database.search_name(text)
    entry = entry or database.search_name(text.lower())
    # "butanol" means 1-butanol by convention, but "xylene" does not mean o-xylene.
    isomer = rf"(?i)(?!1-)([\d,]+|[omp]|cis|trans)-{re.escape(text)}"
    return entry if entry and not re.fullmatch(isomer, entry.common_name) else None


def _by_formula(database: Any, text: str) -> Any:
    from chemicals.elements import nested_formula_parser, serialize_formula

    if not molar_mass(text):
        return None
    atoms = nested_formula_parser(text)
    label = len(atoms) == 1 or (text.isalpha() and text.isupper() and text not in ("CO", "HF"))
    if label and text not in _ELEMENTS:
        return None
    formula = serialize_formula(text)
    if atoms.get("C", 0) < 2:
        entry = database.search_name(text.lower(), False)
        return (
            entry
            if entry and entry.formula == formula
            else (database.search_formula(formula, False) or None)
        )
    database.autoload_main_db()
    isomers = {e.CASs: e for e in database.CAS_index.values() if e.formula == formula}
    return isomers.popitem()[1] if len(isomers) == 1 else None


@lru_cache(maxsize=4096)
def _constants(cas: str, grams_per_mole: float) -> tuple[tuple[str, float, str], ...]:
    import chemicals

    library = f"chemicals {chemicals.__version__}"
    found = []
    for name in _LOOKED_UP:
        methods = [m for m in getattr(chemicals, f"{name}_methods")(cas) if m not in _ESTIMATES]
        if methods:
            value = float(getattr(chemicals, name)(cas, method=methods[0]))
            caution = " (may be an estimate)" * (methods[0] in _PARTLY_ESTIMATED)
            found.append((name, value, f"{library}, {methods[0]}{caution}"))
    return (*found, ("M", grams_per_mole / 1000, f"{library}, formula"))
