"""Vapors whose molecules pair up or form rings, which no corresponding-states rule describes."""

import re
from collections.abc import Mapping
from typing import Literal

import numpy as np

from fitlab.models.equation import Value
from fitlab.quantities import MMHG, R

Association = Literal["dimers", "other"]

# For a compound that was named by its number, or by a name that does not end in "acid".
CARBOXYLIC_ACIDS = {
    "64-18-6": "formic",
    "64-19-7": "acetic",
    "79-09-4": "propanoic",
    "107-92-6": "butanoic",
    "79-31-2": "isobutyric",
    "109-52-4": "pentanoic",
    "503-74-2": "isovaleric",
    "116-53-0": "2-methylbutanoic",
    "75-98-9": "pivalic",
    "142-62-1": "hexanoic",
    "111-14-8": "heptanoic",
    "124-07-2": "octanoic",
    "149-57-5": "2-ethylhexanoic",
    "112-05-0": "nonanoic",
    "334-48-5": "decanoic",
    "79-10-7": "acrylic",
    "79-41-4": "methacrylic",
    "65-85-0": "benzoic",
    "79-11-8": "chloroacetic",
    "79-43-6": "dichloroacetic",
    "76-03-9": "trichloroacetic",
    "76-05-1": "trifluoroacetic",
}
OTHERS = {
    "7664-39-3": "hydrogen fluoride",
    "10102-44-0": "nitrogen dioxide",
    "10544-72-6": "dinitrogen tetroxide",
    "7446-70-0": "aluminum chloride",
}
# "lauric acid" and "Acetic acid, glacial", but not "acetic acid ethyl ester" or "acid chloride".
_ACID = re.compile(r"ic acid(?!.*(?:ester|ide|ate|salt|nitrile)\b)")
# "nitric acid", "methanesulfonic acid", "carbolic acid": no carboxyl group.
_NOT_CARBOXYLIC = re.compile(
    r"(?:nitr|sul(?:f|ph)(?:ur|on|in|am)|phosph(?:or|on|in)|chlor|brom|iod|fluor|bor(?:on)?|cyan"
    r"|cyanur|azo|carbol|pruss|picr|cresyl|barbitur|ascorb)ic acid"
)
# J/mol. Acids differ in the energy of pairing, and so in the constant by a factor of about three.
_U_PAIRING = 3000.0


def association_of(compound: Mapping[str, str] | None) -> Association | None:
    """From the compound's name and CAS number, as a set records them."""
    if not compound:
        return None
    name, cas = compound["name"].lower(), compound.get("cas", compound["name"])
    if cas in OTHERS or name in OTHERS.values():
        return "other"
    by_name = _ACID.search(name) and not _NOT_CARBOXYLIC.search(name)
    return "dimers" if by_name or cas in CARBOXYLIC_ACIDS else None


def dimer_constant(T: Value, error: float = 0.0) -> Value:
    """P(dimer)/P(monomer)² in 1/Pa: acetic acid's, after Marek and Standart (1954).

    error: how many standard uncertainties to add.
    """
    return 10 ** (3166 / T - 10.4205) / MMHG * np.exp(error * _U_PAIRING / (R * T))


def monomer_fraction(K: Value, P: Value) -> Value:
    """The mole fraction of single molecules, in an ideal mixture of them and their pairs."""
    return 2 / (1 + np.sqrt(1 + 4 * K * P))
