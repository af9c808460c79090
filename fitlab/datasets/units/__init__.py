"""Converts values between SI and the units that people write."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from fitlab.datasets.units.everyday import Unit, everyday_unit, is_gauge, plain, readings
from fitlab.datasets.units.uncommon import uncommon_conversion, uncommon_unit
from fitlab.errors import DataError
from fitlab.quantities import OPTIONAL, QUANTITIES, unit_of

# 1.2D-3MPa; what follows the number must not look like more of it, as in 1,5bar.
_VALUE = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?)\s*((?![\d.,+_-]).*)")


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
        raise DataError(f"{quantity} takes a bare number, so the unit {text!r} cannot be used.")
    unit = find_unit(text)
    if unit is None or unit.si != si:
        raise DataError(f"{objection(text, quantity)}.")
    return replace(unit, offset=0.0) if quantity.startswith("u_") else unit


def objection(text: str, quantity: str) -> str:
    """Why `text` is no unit for this quantity."""
    if is_gauge(text):
        return f"{text!r} is a gauge pressure: add the barometric pressure to make it absolute"
    if meanings := readings(text):
        return f"{text!r} could be {' or '.join(meanings)}"
    known = (QUANTITIES | OPTIONAL)[quantity.removeprefix("u_")]
    return (
        f"{text!r} is not a unit of {known.label} (expected {known.unit or 'a bare number'} or an "
        "equivalent)"
    )


def find_unit(text: str) -> Unit | None:
    """The unit that `text` names, from the table or else from Pint."""
    return everyday_unit(text) or uncommon_unit(text)


def conversion(source: str, target: str) -> tuple[float, float] | None:
    """The factor and offset that turn values in one unit into another, of any dimension."""
    if plain(source) == plain(target):
        return 1.0, 0.0
    old, new = everyday_unit(source), everyday_unit(target)
    if old and new and old.si == new.si:
        return old.factor / new.factor, (old.offset - new.offset) / new.factor
    return uncommon_conversion(source, target)
