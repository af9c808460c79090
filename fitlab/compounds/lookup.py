"""Looks up a compound's constants in `chemicals`, by an identifier that means one thing only."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from fitlab.compounds.refrigerants import refrigerant_cas
from fitlab.errors import DataError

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
_ELEMENTS = {"H2", "D2", "N2", "O2", "F2", "Cl2", "Br2", "He", "Ne", "Ar", "Kr", "Xe"}
# The synonym lists hold trade names and codes: "liquid" is there, as methyl parathion.
_LABEL = re.compile(
    r"(?i)[a-z]{1,3}|[a-z]?[ -]?\d+|(sample|liquid|fluid|compound|substance|solvent|mixture"
    r"|product|unknown|test|run|alcohol|standard|control|reference)[ _#-]*(\d*|[a-z])"
)
# In a chemical name a number is a locant, as in 1-butene or butene-1. Any other makes a code.
_CODE = re.compile(r"(?i).*\d{3}.*|(?![a-z]{5,}-\d$)[a-z]+[ #_-]*\d+ ?[a-z]{0,4}\d?(\([ez]\))?")
_MIXTURE = re.compile(
    r".*(?:[aeiy]ne|ol)s|.*\b(?:petroleum|naphtha|spirits?|oil|benzine?|mixed|mixture|isomers)\b.*"
)
_ENDING = re.compile(r".*(?:[aeiyo]ne|[ao]le?|[aiy][dtl]e|yl|an|in|form|acid|ether|ester)|steam")
_WELL_KNOWN = 10  # synonyms are listed roughly by how common they are
_PLACE = r"(?:[\d,]+|[omp]|cis|trans|alpha|beta|\([ez]\))-"
_PLACES = ("cis", "trans", "o", "m", "p", "alpha", "beta", *"1234", "1,1", "1,2", "1,3", "1,4")
_CHAIN = re.compile(
    r"(?:meth|eth|prop|but|pent|hex|hept|oct|non|[a-z]{0,5}dec|e?icos)(?:anol|ene|yne|anethiol)"
)
_CAS = re.compile(r"\d{2,10}-\d\d-\d")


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


def cas_of(identifier: str) -> str | None:
    """The CAS number that a name, CAS number or InChI stands for, if it is known."""
    if _CAS.fullmatch(identifier.strip()):
        return identifier.strip()
    if cas := refrigerant_cas(identifier):
        return cas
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
    text = refrigerant_cas(text) or text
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
    name = text.lower()
    if not text or any(pattern.fullmatch(name) for pattern in (_LABEL, _CODE, _MIXTURE)):
        return None
    entry = database.search_name(name, False) or database.search_name(text)
    entry = entry or database.search_name(name)
    if not entry or _one_of_several(database, entry, name):
        return None
    own = name in (entry.common_name.lower(), entry.iupac_name.lower())
    return entry if own or _is_credible(entry, name) else None


def _one_of_several(database: Any, entry: Any, name: str) -> bool:
    """Whether the name lacks the prefix that tells this compound from an isomer."""
    # By convention "butanol" and "butyl alcohol" mean the normal isomer.
    normal = re.match(r"[a-z]+yl(?: |amine$)", name) and f"n-{name}" in entry.synonyms
    if normal or _CHAIN.fullmatch(name):
        return False
    prefixed = re.compile(_PLACE + re.escape(name), re.IGNORECASE)
    if prefixed.fullmatch(entry.common_name):
        return True
    if not any(map(prefixed.fullmatch, entry.synonyms)):
        return False
    # Thymol is one compound although there is an o-thymol; decalin is not.
    places = ("cis", "trans") if name == entry.common_name.lower() else _PLACES
    others = (database.search_name(f"{place}-{name}") for place in places)
    skeleton = entry.InChI_key[:14]
    return any(
        other.formula == entry.formula
        and other.CASs != entry.CASs
        # An entry that leaves cis and trans open is right for a name that does.
        and (other.InChI_key[:14] != skeleton or not _is_unspecified(database, entry, name))
        for other in others
        if other
    )


def _is_unspecified(database: Any, entry: Any, name: str) -> bool:
    forms = (database.search_name(f"{form}-{name}") for form in ("cis", "trans"))
    return all(form.CASs != entry.CASs for form in forms if form)


def _is_credible(entry: Any, synonym: str) -> bool:
    """A synonym must be common or look like a chemical name, and must agree with the formula."""
    from chemicals.elements import nested_formula_parser

    common = synonym in (name.lower() for name in entry.synonyms[:_WELL_KNOWN])
    if not (common or _ENDING.fullmatch(synonym) or re.search(r"\d[,-]", synonym)):
        return False
    atoms = nested_formula_parser(entry.formula)
    halogens = {"F": "fluor", "Cl": "chlor", "Br": "brom", "I": "iod"}
    if any(stem in synonym and atom not in atoms for atom, stem in halogens.items()):
        return False
    ends = sum(atoms.get(atom, 0) for atom in ("H", "D", *halogens))
    saturated = ends == 2 * atoms.get("C", 0) + 2 + atoms.get("N", 0)
    return not (saturated and re.search(r"(?<!phosg)[ey]ne$", synonym))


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
