"""Refrigerant numbers (ASHRAE 34) of pure fluids. Synonym lists take them for other codes."""

import re
from dataclasses import dataclass

from fitlab.compounds.formulas import molar_mass

_TABLE = """
    10 56-23-5, 11 75-69-4, 12 75-71-8, 12B1 353-59-3, 13 75-72-9, 13B1 75-63-8, 13I1 2314-97-8,
    14 75-73-0, 20 67-66-3, 21 75-43-4, 22 75-45-6, 23 75-46-7, 30 75-09-2, 31 593-70-4,
    32 75-10-5, 40 74-87-3, 41 593-53-3, 50 74-82-8,
    113 76-13-1, 114 76-14-2, 115 76-15-3, 116 76-16-4, 123 306-83-2, 124 2837-89-0, 125 354-33-6,
    134 359-35-3, 134a 811-97-2, 141b 1717-00-6, 142b 75-68-3, 143 430-66-0, 143a 420-46-2,
    150 107-06-2, 152a 75-37-6, 160 75-00-3, 161 353-36-6, 170 74-84-0,
    E143a 421-14-7, E170 115-10-6,
    218 76-19-7, 227ea 431-89-0, 236ea 431-63-0, 236fa 690-39-1, 245ca 679-86-7, 245cb 1814-88-6,
    245fa 460-73-1, 290 74-98-6, C270 75-19-4, C318 115-25-3, 365mfc 406-58-6,
    600 106-97-8, 600a 75-28-5, 601 109-66-0, 601a 78-78-4, 610 60-29-7, 611 107-31-3,
    630 74-89-5, 631 75-04-7,
    702 1333-74-0, 704 7440-59-7, 717 7664-41-7, 718 7732-18-5, 720 7440-01-9, 728 7727-37-9,
    732 7782-44-7, 740 7440-37-1, 744 124-38-9, 744A 10024-97-2, 764 7446-09-5,
    1123 359-11-5, 1130(E) 156-60-5, 1132a 75-38-7, 1132(E) 1630-78-0, 1132(Z) 1630-77-9,
    1150 74-85-1, 1216 116-15-4, 1224yd(Z) 111512-60-8, 1233zd(E) 102687-65-0,
    1234yf 754-12-1, 1234ze(E) 29118-24-9, 1234ze(Z) 29118-25-0, 1243zf 677-21-4,
    1270 115-07-1, 1336mzz(E) 66711-86-2, 1336mzz(Z) 692-49-9
"""
REFRIGERANTS = dict(re.findall(r"(\S+) (\d+-\d\d-\d)", _TABLE))
_PREFIX = re.compile(
    r"(?:r|refrigerantr?|freon|h?cfc|hfc|hc?fo|pfc|hc)(?=[ce]?\d)"
)  # the "hfc" of "hfc32"


@dataclass(frozen=True)
class Unlisted:
    """A fluid that `chemicals` lacks or takes for its isomer, with the fields of its entries."""

    common_name: str
    CASs: str
    formula: str
    InChI_key: str

    @property
    def MW(self) -> float:
        return 1000 * (molar_mass(self.formula) or 0.0)


_UNLISTED = (
    Unlisted("trans-1,2-difluoroethene", "1630-78-0", "C2H2F2", "WFLOTYSKFUPZQB-OWOJBTEDSA-N"),
    Unlisted("cis-1,2-difluoroethene", "1630-77-9", "C2H2F2", "WFLOTYSKFUPZQB-UPHRSURJSA-N"),
    Unlisted(
        "trans-1,1,1,4,4,4-hexafluoro-2-butene",
        "66711-86-2",
        "C4H2F6",
        "NLOLSXYRJFEOTA-OWOJBTEDSA-N",
    ),
)
_UNLISTED_BY = {
    key: one for one in _UNLISTED for key in (one.common_name, one.CASs, one.InChI_key.lower())
}
_PUNCTUATION = re.compile(r"[\s()_‐‑–−-]")
# In SI, from the reference equations of state as CoolProp has them
REFERENCE_CONSTANTS = {
    "1630-78-0": {"Tb": 220.512, "Tc": 348.82, "Pc": 5.1737e6, "Vc": 1 / 6793, "omega": 0.245},
    "66711-86-2": {"Tb": 281.019, "Tc": 403.53, "Pc": 2.779e6, "Vc": 1 / 3129, "omega": 0.4128},
}
REFERENCE_SOURCE = "Akasaka's reference equation of state, by way of CoolProp"


def unlisted_refrigerant(identifier: str) -> Unlisted | None:
    """By CAS number, InChIKey or name: 'trans-1,2-difluoroethene', '(E)-1,2-difluoroethylene'."""
    text = identifier.lower()
    if "fluoro" in text:
        text = re.sub(r"^\(\d?e\)", "trans", re.sub(r"^\(\d?z\)", "cis", text))
        text = text.replace("ethylene", "ethene").replace("but-2-ene", "-2-butene")
    return _UNLISTED_BY.get(text)


def _key(text: str) -> str:
    return _PUNCTUATION.sub("", text).lower()


_BY_KEY = {_key(number): cas for number, cas in REFRIGERANTS.items()}


def refrigerant_cas(name: str) -> str | None:
    """The CAS number of 'R32', 'R-134a' or 'HFO-1234ze(E)'."""
    prefix = _PREFIX.match(key := _key(name))
    return _BY_KEY.get(key[prefix.end() :]) if prefix else None
