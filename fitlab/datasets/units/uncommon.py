"""Units outside the everyday table, from Pint, wherever Pint reads them as the field does."""

import re
from functools import cache, lru_cache
from typing import Any

from fitlab.datasets.units.everyday import RATIOS, Unit, is_gauge, plain, readings

_LONGEST = 60  # characters
# To Pint, gr is the grain and a barrel holds 31.5 gallons.
_IN_THE_FIELD = {r"\bgrs?\b": "gram", r"\b(?:bbl|barrel)s?\b": "oil_barrel"}
_TERM = r"\(?[^\W\d]\w*(?:\*\*-?\d)?\)?"  # cm**3
_PRODUCT = re.compile(rf"(?:1/)?{_TERM}(?:(?: ?[/*] ?| ){_TERM})*")  # dyn/cm**2

# Pint puts any prefix on any unit, which makes mt a millitonne and MBtu a million Btu, where the
# field means a tonne and a thousand. So only metric units take one, and only some of them mega.
_TAKE_MEGA = ("pascal", "newton", "joule", "calorie", "watt", "electron_volt", "gram")
_METRIC = (
    *_TAKE_MEGA,
    *("meter", "liter", "mol", "kelvin", "second", "bar", "torr", "standard_atmosphere"),
    *("dyne", "erg", "force_gram", "international_calorie", "fifteen_degree_calorie"),
)
_PREFIXES = ("nano", "micro", "milli", "centi", "deci", "deca", "hecto", "kilo")


@lru_cache(maxsize=256)
def uncommon_unit(text: str) -> Unit | None:
    text = plain(text)
    if (expression := _expression(text)) is None:
        return None
    try:
        zero, one = (_registry().Quantity(x, expression) for x in (0.0, 1.0))
        for si in ("K", "Pa", *RATIOS):
            if one.is_compatible_with(target := si.replace("m3", "m**3")):
                offset = zero.m_as(target)
                unit = Unit(text, si, one.m_as(target) - offset, offset)
                return unit if all(map(_is_meant, re.findall(r"[^\W\d]\w*", expression))) else None
    except Exception:  # Pint's parser raises errors of many kinds
        return None
    return Unit(text, "?")


def uncommon_conversion(source: str, target: str) -> tuple[float, float] | None:
    """The factor and offset between two units of any dimension."""
    old, new = _expression(source), _expression(target)
    if not (old and new):
        return None
    try:
        zero, one = (_registry().Quantity(x, old).m_as(new) for x in (0, 1))
    except Exception:  # Pint's parser raises errors of many kinds
        return None
    return float(one - zero), float(zero)


def _expression(text: str) -> str | None:
    """Pint evaluates arithmetic, so let only names and one-digit powers reach it."""
    text = plain(text)
    if len(text) > _LONGEST or is_gauge(text) or readings(text):
        return None
    expression = re.sub(r"(?<=[a-zA-Z])\^?(-?\d)(?!\w)", r"**\1", text)  # m3
    expression = re.sub(r"[·⋅]|\.(?=[a-zA-Z])", "*", expression)  # N.m
    for word, meaning in _IN_THE_FIELD.items():
        expression = re.sub(word, meaning, expression)
    if not _PRODUCT.fullmatch(expression):
        return None
    # All after the first slash divides: W/m K is W/(m K).
    above, slash, below = expression.partition("/")
    return expression if "(" in expression or not slash else f"{above}/({below.replace('/', '*')})"


def _is_meant(word: str) -> bool:
    """Whether Pint's reading of one word, in the unit of one of our quantities, is the writer's."""
    registry = _registry()
    prefix, name, _ = registry.parse_unit_name(word)[0]
    if not registry.get_dimensionality(name):  # the angle in 'grad K', or the % in '% atm'
        return False
    if prefix in ("mega", "giga"):
        return bool(name.startswith(_TAKE_MEGA))
    return not prefix or (prefix in _PREFIXES and name.startswith(_METRIC))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
