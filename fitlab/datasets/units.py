"""Units as the field spells them. Everyday ones come from a table, because Pint is slow to load."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

import numpy as np

from fitlab.errors import DataError
from fitlab.quantities import ATM, BAR, CALORIE, QUANTITIES, unit_of

_POUND = 0.45359237
_PSI = _POUND * 9.80665 / 0.0254**2
_MMHG = 133.322387415  # the conventional column of mercury, 1.4e-7 more than a torr

# By SI unit: the spellings of each unit, the one for labels first, and its size.
_SIZES = {
    "K": {
        "K kelvin kelvins °K": 1,
        "mK": 1e-3,
        "°C C celsius centigrade": 1,
        "°F F fahrenheit": 5 / 9,
        "°R R rankine": 5 / 9,
    },
    "Pa": {
        "Pa pascal N/m2": 1,
        "mPa": 1e-3,
        "hPa": 100,
        "kPa kN/m2": 1e3,
        "MPa Mpa": 1e6,
        "bar bars": BAR,
        "mbar mb": 100,
        "atm": ATM,
        "Torr": ATM / 760,
        "mTorr": ATM / 760e3,
        "micron microns micronHg micronsHg μmHg umHg": _MMHG / 1000,
        "mmHg": _MMHG,
        "cmHg": 10 * _MMHG,
        "inHg": 25.4 * _MMHG,
        "psia psi lbf/in2 lb/in2 lbs/in2 lb/sqin": _PSI,
        "kgf/cm2 kg/cm2 kp/cm2 ata": 98066.5,  # the technical atmosphere
    },
    "kg": {"kg": 1, "g gm": 1e-3, "lb lbm lbs": _POUND},
    "mol": {"mol mole gmol": 1, "kmol kgmol kgmole": 1e3, "lbmol lbmole": 1e3 * _POUND},
    "m3": {"m3": 1, "dm3": 1e-3, "L": 1e-3, "cm3 cc": 1e-6, "mL": 1e-6, "ft3": 0.3048**3},
    "J": {"J": 1, "kJ": 1e3, "cal": CALORIE, "kcal": 1e3 * CALORIE, "Btu": 1055.056},
    "": {"%": 0.01},
}
_OFFSETS = {"°C": 273.15, "°F": 459.67 * 5 / 9}
_RATIOS = ("m3/mol", "mol/m3", "kg/m3", "m3/kg", "J/mol", "J/kg", "kg/mol")
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴-⁹]+")
_PRESSURE = r"(?i)(.*(?:pa|bar|psi|atm|torr|hg|/(?:cm|in)\^?2))[ ,_(]*"
_GAUGE = re.compile(_PRESSURE + r"(?:g|gauge|gage|ü|rel\.?|relative)\)?|atü")
_ABSOLUTE = re.compile(_PRESSURE + r"(?:a|abs\.?|absolute)\)?")
_SCALED = re.compile(r"[x×*]? ?(?:10\^|10(?=-)|1[eE])([+-]?\d{1,2})[ *·×]*(\D.*)")
_VALUE = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?)\s*((?![\d.,+_-]).*)")


@dataclass(frozen=True)
class Unit:
    """value in SI = factor × value + offset. `si` is '?' for a unit of nothing that we read."""

    text: str
    si: str
    factor: float = 1.0
    offset: float = 0.0


_EVERYDAY = {
    spelling: Unit(label := names.split()[0], si, size, _OFFSETS.get(label, 0.0))
    for si, sizes in _SIZES.items()
    for names, size in sizes.items()
    for spelling in names.split()
}
# Only its case tells mPa from MPa.
_ANY_CASE = {name.lower(): unit for name, unit in _EVERYDAY.items() if name.lower() != "mpa"}


def to_si(values: Any, unit: str, quantity: str) -> Any:
    """Values of a quantity such as 'T' in SI. An uncertainty, 'u_T', is a difference."""
    found = unit_for(unit, quantity)
    return np.asarray(values, dtype=float) * found.factor + found.offset


def from_si(values: Any, unit: str, quantity: str) -> Any:
    """The inverse of `to_si`."""
    found = unit_for(unit, quantity)
    return (np.asarray(values, dtype=float) - found.offset) / found.factor


def split_value(text: str) -> tuple[float, str]:
    """'25 degC' as (25.0, 'degC')."""
    match = _VALUE.fullmatch(plain(text))
    if not match or not np.isfinite(value := float(match[1].lower().replace("d", "e"))):
        raise DataError(
            f"{text!r} is not a number with a unit. Write it like 350, 350K or 1.5bar, "
            "with a decimal point."
        )
    return value, match[2]


def parse_value(text: str, quantity: str) -> float:
    """'41bar' in SI. A bare number is SI already."""
    return float(to_si(*split_value(text), quantity))


def unit_for(text: str, quantity: str) -> Unit:
    """The unit that `text` names, which must suit the quantity. No text means SI."""
    si = unit_of(quantity)
    if not text.strip():
        return Unit(si, si)
    if not si:
        raise DataError(f"{quantity} takes a bare number, without a unit such as {text!r}.")
    unit = find_unit(text)
    if unit is None or unit.si != si:
        raise DataError(f"{objection(text, quantity)}.")
    return replace(unit, offset=0.0) if quantity.startswith("u_") else unit


def objection(text: str, quantity: str) -> str:
    """Why `text` is no unit for this quantity."""
    if is_gauge(text):
        return f"{text!r} is a gauge pressure: add the barometric pressure to make it absolute"
    if text.strip().lower() == "mpa":
        return f"{text!r} could be MPa or mPa"
    known = QUANTITIES[quantity.removeprefix("u_")]
    return f"{text!r} is not a unit of {known.label}, as {known.unit or 'a bare number'} is"


def is_gauge(text: str) -> bool:
    return bool(_GAUGE.fullmatch(plain(text)))


def plain(text: str) -> str:
    """Text with ordinary signs, digits and spaces in place of typographic ones."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub(r"^\g<0>", text.replace("˚", "°")))
        text = re.sub("[\u200b\ufeff]", "", re.sub("[−–—‐]", "-", text)).replace("∆", "Δ")
    return " ".join(text.split())


def find_unit(text: str) -> Unit | None:
    """The unit that `text` names, from the table or else from Pint."""
    return everyday_unit(text) or _from_pint(text)


@lru_cache(maxsize=4096)
def everyday_unit(text: str) -> Unit | None:
    """A unit from the table, a ratio of two, or either times a power of ten."""
    text = plain(text)
    if match := _SCALED.fullmatch(text):
        unit = everyday_unit(match[2])
        if unit is None or unit.offset:
            return None
        return Unit(f"1e{match[1]} {unit.text}", unit.si, unit.factor * 10.0 ** int(match[1]))
    if match := _ABSOLUTE.fullmatch(text):
        text = match[1]
    if text in ("of", "or"):
        return None
    # A wrong code page turns the degree sign into any other character.
    text = re.sub(r"(?i)^(?:deg(?:rees?)?[ ._]*|(?:[^ -~]{1,2}|o) ?(?=[CFR]$))", "", text)
    text = re.sub(r"\^|\*\*|[(){}]", "", text)
    if match := re.fullmatch(r"(\w+)[ .·⋅∙•*]+([a-zA-Z]+) ?-([123])", text):  # kg m-3
        text = f"{match[1]}/{match[2]}{match[3].strip('1')}"
    text = re.sub(r"[ _]per[ _]|_(?=[^hH])", "/", text)
    text = re.sub(r"[ _]|(?<=[a-z])-(?=mol)", "", text)
    if whole := _simple(text):
        return whole
    above, below = (_simple(part) for part in text.partition("/")[::2])
    if above and below and (si := f"{above.si}/{below.si}") in _RATIOS:
        return Unit(f"{above.text}/{below.text}", si, above.factor / below.factor)
    return None


def _simple(text: str) -> Unit | None:
    return _EVERYDAY.get(text) or _ANY_CASE.get(text.lower())


def conversion(source: str, target: str) -> tuple[float, float] | None:
    """The factor and offset that turn values in one unit into another, of any dimension."""
    if plain(source) == plain(target):
        return 1.0, 0.0
    old, new = everyday_unit(source), everyday_unit(target)
    if old and new and old.si == new.si:
        return old.factor / new.factor, (old.offset - new.offset) / new.factor
    expressions = _expression(source), _expression(target)
    if not all(expressions):
        return None
    try:
        zero, one = (_registry().Quantity(x, expressions[0]).m_as(expressions[1]) for x in (0, 1))
    except Exception:  # Pint's parser raises errors of many kinds
        return None
    return float(one - zero), float(zero)


def _expression(text: str) -> str | None:
    """Pint evaluates arithmetic, so let only names and one-digit powers reach it."""
    text = plain(text)
    expression = re.sub(r"(?<=[a-zA-Z])\^?(-?\d)(?!\w)", r"**\1", text)
    expression = re.sub(r"[·⋅]|\.(?=[a-zA-Z])", "*", expression)
    term = r"\(?[^\W\d]\w*(?:\*\*-?\d)?\)?"
    if len(text) > 60 or not re.fullmatch(rf"(?:1/)?{term}(?:(?: ?[/*] ?| ){term})*", expression):
        return None
    return None if is_gauge(text) or text.lower() == "mpa" else expression


@lru_cache(maxsize=256)
def _from_pint(text: str) -> Unit | None:
    text = plain(text)
    if (expression := _expression(text)) is None:
        return None
    registry = _registry()
    try:
        zero, one = (registry.Quantity(x, expression) for x in (0.0, 1.0))
        for si in ("K", "Pa", *_RATIOS):
            if one.is_compatible_with(target := si.replace("m3", "m**3")):
                offset = zero.m_as(target)
                return Unit(text, si, one.m_as(target) - offset, offset)
    except Exception:  # Pint's parser raises errors of many kinds
        return None
    return Unit(text, "?")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
